namespace ResultantGen;

/// <summary>Makes a partial class, struct or record a patch over the unit square, with its members generated for the degrees.</summary>
/// <param name="degreeU">From 1 to 9.</param>
/// <param name="degreeV">From 1 to 9.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class TensorPatchAttribute(int degreeU, int degreeV) : ShapeAttribute
{
    /// <summary>The degree in u.</summary>
    public int DegreeU { get; } = degreeU;

    /// <summary>The degree in v. Point (i, j) has the index i * (DegreeV + 1) + j.</summary>
    public int DegreeV { get; } = degreeV;
}
