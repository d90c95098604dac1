using ResultantGen.Algebra;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Equations;

/// <summary>Equations in their plain spelling, and their variables.</summary>
internal sealed record EquationSystem(
    EquatableArray<string> Equations,
    EquatableArray<string> Unknowns,
    EquatableArray<string> Parameters
)
{
    /// <summary>More characters would bury the rest of a member's documentation.</summary>
    private const int MaxProse = 1000;

    public IEnumerable<string> Variables => Unknowns.Concat(Parameters);

    public string Prose =>
        Equations.Sum(text => text.Length) <= MaxProse
            ? string.Join(" and ", Equations.Select(text => text + " = 0"))
            : "the equations of the attribute";

    public Multivariate[] Cleared() =>
        [.. Equations.Select(Polynomial.Parse).Select(new VariableOrder([], Variables).Cleared)];

    public Polynomial CommonFactor() =>
        new VariableOrder([], Variables)
            .Named(Cleared().Aggregate(default(Multivariate), MultivariateGcd.Of))
            .Primitive();
}
