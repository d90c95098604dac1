namespace ResultantGen;

/// <summary>Generates the resultant of n + 1 polynomials in n variables, whose coefficients arrive at run time.</summary>
/// <param name="degrees">The total degree of each polynomial, at least 1.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ResultantAttribute(params int[] degrees) : Attribute
{
    /// <summary>The total degree of each polynomial.</summary>
    public IReadOnlyList<int> Degrees { get; } = degrees;

    /// <summary>The names of the variables, parted by commas, such as <c>"x, y"</c>. Two polynomials need none.</summary>
    public string? Variables { get; set; }
}
