namespace ResultantGen.Algebra;

/// <summary>Why a variety was not parameterized.</summary>
public enum ParameterizationObstacle
{
    /// <summary>The equations have no complex solution.</summary>
    Empty,

    /// <summary>The degree is over 3.</summary>
    HighDegree,

    /// <summary>There are several components over the complex numbers.</summary>
    Reducible,

    /// <summary>The variety is a quadric without a smooth real point.</summary>
    NoRealPoint,

    /// <summary>The construction needs rational points, and the search found none that serve. There may be none.</summary>
    NoRationalPointFound,

    /// <summary>The variety is a smooth cubic curve or a cone over one, which no rational map covers.</summary>
    SmoothCubicCurve,
}
