namespace ResultantGen;

/// <summary>Finds a rational map onto a variety of degree 1 to 3 at compile time, and generates it with its Jacobian and inverse.</summary>
/// <param name="equations">One or more, each a polynomial or <c>left = right</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ParameterizeAttribute(params string[] equations) : Attribute
{
    /// <summary>The equations.</summary>
    public IReadOnlyList<string> Equations { get; } = equations;

    /// <summary>The coordinates, parted by commas.</summary>
    public string? Variables { get; set; }

    /// <summary>Exact points of the variety to try before any search, as in <c>"3/5, 0.8, 0; 0, 0, 1"</c>.</summary>
    public string? Through { get; set; }
}
