namespace ResultantGen;

/// <summary>Eliminates the unknowns at compile time, and generates the condition on the parameters for a solution.</summary>
/// <param name="equations">One more than there are unknowns, each a polynomial or <c>left = right</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class EliminateAttribute(params string[] equations) : Attribute
{
    /// <summary>The equations.</summary>
    public IReadOnlyList<string> Equations { get; } = equations;

    /// <summary>The variables to eliminate, parted by commas.</summary>
    public string? Unknowns { get; set; }

    /// <summary>The other variables, parted by commas, in the order of the generated methods' arguments.</summary>
    public string? Parameters { get; set; }
}
