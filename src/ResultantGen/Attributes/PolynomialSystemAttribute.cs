namespace ResultantGen;

/// <summary>Studies a system of equations at compile time, and generates a solver for any values of its parameters.</summary>
/// <param name="equations">At least as many as there are unknowns, each a polynomial or <c>left = right</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PolynomialSystemAttribute(params string[] equations) : Attribute
{
    /// <summary>The equations.</summary>
    public IReadOnlyList<string> Equations { get; } = equations;

    /// <summary>The variables to solve for, parted by commas, in the order of a solution's coordinates.</summary>
    public string? Unknowns { get; set; }

    /// <summary>The other variables, if any, parted by commas, in the order of the generated methods' arguments.</summary>
    public string? Parameters { get; set; }
}
