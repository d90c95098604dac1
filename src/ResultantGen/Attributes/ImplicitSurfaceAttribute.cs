namespace ResultantGen;

/// <summary>Generates static methods that turn quadrics, given at run time as <see cref="Quadric3"/>, into rational biquadratic patches.</summary>
/// <param name="degree">The degree of the equation: 2.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ImplicitSurfaceAttribute(int degree) : Attribute
{
    /// <summary>The degree of the equation.</summary>
    public int Degree { get; } = degree;

    /// <summary>The basis of the points and weights that result. The default is <see cref="PolynomialBasis.Bezier"/>.</summary>
    public PolynomialBasis Basis { get; set; }
}
