namespace ResultantGen;

/// <summary>How two shapes meet.</summary>
public enum HitKind
{
    /// <summary>At a point, with linearly independent derivatives.</summary>
    Transversal = 0,

    /// <summary>At a point, with derivatives that are parallel or zero.</summary>
    Tangent = 1,

    /// <summary>Along a shared stretch.</summary>
    Overlap = 2,
}
