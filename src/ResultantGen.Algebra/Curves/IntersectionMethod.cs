namespace ResultantGen.Algebra;

/// <summary>How <see cref="RationalCurve.Intersect"/> eliminates. All methods give the same answer.</summary>
public enum IntersectionMethod
{
    /// <summary>Resolvents where they apply, and otherwise projection.</summary>
    Automatic = 0,

    /// <summary>Substitutes the second curve into the implicit equations of projections of the first.</summary>
    Projection = 1,

    /// <summary>Substitutes one curve into Goldman's quadrics of the other, which must be a cubic that lies in no plane.</summary>
    Resolvent = 2,

    /// <summary>Eliminates the first curve's parameter with a Gröbner basis.</summary>
    Groebner = 3,
}
