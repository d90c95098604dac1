namespace ResultantGen;

/// <summary>Makes a partial class, struct or record a patch over the triangle u, v ≥ 0, u + v ≤ 1, with its members generated for the degree.</summary>
/// <param name="degree">From 1 to 4.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class TrianglePatchAttribute(int degree) : ShapeAttribute
{
    /// <summary>The total degree. The points run (0, 0), (0, 1), … (0, n), (1, 0), … (n, 0), with the first index along u.</summary>
    public int Degree { get; } = degree;
}
