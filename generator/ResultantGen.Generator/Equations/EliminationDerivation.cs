using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Equations;

/// <summary>The algebra behind <c>[Eliminate]</c>.</summary>
internal sealed record EliminationDerivation(TypeDeclaration Type, EquationSystem System) : Derivation(Type)
{
    /// <summary>Products of small terms that elimination may take: a second or two.</summary>
    private const long Budget = 6_000_000;

    public override Outcome Run(CancellationToken cancellation)
    {
        Multivariate[] equations = System.Cleared();
        if (Excess(equations) is { } given)
            return OverBudget("the equations have " + given);
        if (Within(Budget, () => Eliminant.Of(equations, System.Parameters.Count), cancellation) is not { } eliminant)
            return OverBudget($"eliminating takes over {Budget / 1_000_000} million products of terms");
        if (eliminant.Polynomial.IsZero)
            return Outcome.Refusal(Diagnostics.AlwaysSolvable, WhyAlways(cancellation));
        if (eliminant.Polynomial.IsConstant)
            return Outcome.Refusal(Diagnostics.NoSingleCondition);
        if (Excess([eliminant.Polynomial]) is { } found)
            return OverBudget("the eliminant has " + found);

        // A formula only speeds inversion up, so one that is too large is done without.
        var parameters = new VariableOrder([], System.Parameters);
        Multivariate[] inverse =
            Within(Budget / 2, () => eliminant.Inverse(equations), cancellation) is { } parts && Excess(parts) is null
                ? parts
                : [];
        return Outcome.Of(
            new EliminationFacade(
                Type,
                new(
                    KernelName("Eliminant"),
                    System,
                    parameters.Named(eliminant.Polynomial).Primitive().ToString(),
                    eliminant.Method,
                    new(inverse.Select(part => parameters.Named(part).ToString()))
                )
            )
        );
    }

    /// <summary>What is too large about some polynomials that share a method, or null.</summary>
    private static string? Excess(Multivariate[] polynomials) =>
        polynomials.Sum(p => p.Terms.Length) > MaxTerms ? $"over {MaxTerms} terms"
        : polynomials.Any(p => p.Degree > MaxDegree) ? $"a degree over {MaxDegree}"
        : polynomials.SelectMany(p => p.Terms).Any(term => term.Coefficient.Value.BitLength() > MaxBits)
            ? "a coefficient too large for doubles"
        : null;

    private string WhyAlways(CancellationToken cancellation) =>
        Within(Budget, System.CommonFactor, cancellation) is { Degree: > 0 } factor
            ? $"they all contain the factor ({factor}). Divide it out to test whether they share another solution"
            : "one follows from the others, or they share a solution that the parameters do not affect. Replace or rewrite an equation";
}
