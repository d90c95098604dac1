using ResultantGen.Algebra;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Equations;

/// <summary>Equations in their canonical text, and their variables.</summary>
internal sealed record EquationSystem(
    EquatableArray<string> Equations,
    EquatableArray<string> Unknowns,
    EquatableArray<string> Parameters
)
{
    public IEnumerable<string> Variables => Unknowns.Concat(Parameters);

    public string Prose => string.Join(" and ", Equations.Select(text => text + " = 0"));

    public Multivariate[] Cleared() =>
        [.. Equations.Select(Polynomial.Parse).Select(new VariableOrder([], Variables).Cleared)];

    public Polynomial CommonFactor() =>
        new VariableOrder([], Variables)
            .Named(Cleared().Aggregate(default(Multivariate), MultivariateGcd.Of))
            .Primitive();
}
