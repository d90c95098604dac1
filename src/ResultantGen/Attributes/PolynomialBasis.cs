namespace ResultantGen;

/// <summary>The basis in which a shape's points and weights are given.</summary>
public enum PolynomialBasis
{
    /// <summary>Bézier control points, with positive weights.</summary>
    Bezier = 0,

    /// <summary>Coefficients of 1, t, t², and so on. The weights are those of the denominator, which may have zeros.</summary>
    Power = 1,
}
