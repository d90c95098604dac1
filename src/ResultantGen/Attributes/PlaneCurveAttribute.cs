namespace ResultantGen;

/// <summary>Makes a partial class, struct or record a plane curve, with its members generated for the degree.</summary>
/// <param name="degree">From 1 to 12.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PlaneCurveAttribute(int degree) : ShapeAttribute
{
    /// <summary>The degree. The curve has one control point more.</summary>
    public int Degree { get; } = degree;
}
