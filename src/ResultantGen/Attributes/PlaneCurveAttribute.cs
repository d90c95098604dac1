namespace ResultantGen;

/// <summary>Makes a partial class, struct or record a plane curve, with its members generated for the degree.</summary>
/// <param name="degree">From 1 to 12.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PlaneCurveAttribute(int degree) : Attribute
{
    /// <summary>The degree. The curve has one control point more.</summary>
    public int Degree { get; } = degree;

    /// <summary>Whether the curve has weights, or in the power basis a denominator.</summary>
    public bool Rational { get; set; }

    /// <summary>What the points and weights mean. The default is <see cref="PolynomialBasis.Bezier"/>.</summary>
    public PolynomialBasis Basis { get; set; }

    /// <summary>A vector type for the members to take and return, in place of <see cref="Point2"/>.</summary>
    /// <remarks>It is a struct with public float or double coordinates and a matching constructor. Arithmetic stays in doubles.</remarks>
    public Type? Point { get; set; }
}
