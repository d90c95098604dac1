namespace ResultantGen;

/// <summary>The options that all curves and patches have.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public abstract class ShapeAttribute : Attribute
{
    private protected ShapeAttribute() { }

    /// <summary>Whether the shape has weights, or in the power basis a denominator.</summary>
    public bool Rational { get; set; }

    /// <summary>What the points and weights mean. The default is <see cref="PolynomialBasis.Bezier"/>.</summary>
    public PolynomialBasis Basis { get; set; }

    /// <summary>A vector type for the members to take and return, in place of <see cref="Point2"/> or <see cref="Point3"/>.</summary>
    /// <remarks>It is a struct with public float or double coordinates and a matching constructor. Arithmetic stays in doubles.</remarks>
    public Type? Point { get; set; }
}
