using System.Numerics;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Generator.Equations;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using static System.FormattableString;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Systems;

/// <summary>The algebra behind <c>[PolynomialSystem]</c>: how many solutions there are, and the cheapest way to them.</summary>
internal sealed record SystemDerivation(TypeDeclaration Type, EquationSystem System) : Derivation(Type)
{
    /// <summary>Products of small terms that one study may take: a second or so.</summary>
    private const long Budget = 12_000_000;

    private const int MaxUnknowns = 16;

    private const int MaxSolutions = 64;

    private const string TooLong = "finding its elimination template takes too many products of terms";

    public override Outcome Run(CancellationToken cancellation)
    {
        Multivariate[] equations = System.Cleared();
        if (EliminationDerivation.Excess(equations) is { } excess)
            return OverBudget("the equations have " + excess);
        if (System.Unknowns.Count > MaxUnknowns)
            return OverBudget(Invariant($"it has over {MaxUnknowns} unknowns"));

        var system = new ParametricSystem(equations, System.Unknowns.Count);
        if (Within(Budget, () => Template.Of(system, system.Unknowns - 1), cancellation) is not { } template)
            return OverBudget(TooLong);
        if (template.Count is not { } count)
            return Outcome.Refusal(Diagnostics.InfinitelyMany, WhyInfinite(system, cancellation));
        if (count.IsZero)
            return Outcome.Refusal(Diagnostics.NoSolution, WhyNone(system));

        // Special parameters can silence the surplus equations, and leave the solutions of a square system.
        if (!system.IsSquare)
        {
            if (Within(Budget, () => Template.Of(Squared(system), 0), cancellation)?.Count is not { } bound)
                return OverBudget(TooLong);
            return Exactly(bound, "there are more equations than unknowns");
        }
        if (count > MaxSolutions)
            return TooMany(count);
        if (
            Within(2 * Budget, () => new[] { Formulation.Of(template, isGeneral: false) }, cancellation)
            is not [var first]
        )
            return OverBudget(TooLong);
        if (first is null)
            return Exactly(count, "some solution is multiple whatever the parameters");

        Formulation best = Cheapest(first, cancellation);
        bool isUnrolled = Within(Budget, () => UnrolledElimination.Of(best), cancellation) is not null;
        return Solver(
            best.Count,
            best.Template.Last,
            isUnrolled ? SystemMethod.Unrolled : SystemMethod.Loops,
            Describe(best, isUnrolled)
        );
    }

    /// <summary>As many general combinations of the equations as there are unknowns. They keep every isolated solution isolated.</summary>
    private static ParametricSystem Squared(ParametricSystem system)
    {
        var weights = new SeededIntegers(1 << 30);
        return new(
            Enumerable
                .Range(0, system.Unknowns)
                .Select(_ =>
                    system.Equations.Aggregate(default(Multivariate), (sum, p) => sum + p.Times(weights.Next()))
                ),
            system.Unknowns
        );
    }

    /// <summary>Tries each unknown as the last, while that is quick.</summary>
    private static Formulation Cheapest(Formulation best, CancellationToken cancellation)
    {
        ParametricSystem system = best.Template.System;
        for (int last = system.Unknowns - 2; last >= 0; last--)
        {
            if (
                Within(
                    Budget / 4 / system.Unknowns,
                    () => Formulation.Of(Template.Of(system, last), isGeneral: false),
                    cancellation
                )
                    is { } other
                && other.Cost < best.Cost
            )
                best = other;
        }
        return best;
    }

    private static Outcome TooMany(BigInteger count) =>
        OverBudget(Invariant($"it has up to {count} solutions, and the limit is {MaxSolutions}"));

    private static string WhyNone(ParametricSystem system) =>
        system.Equations.Length > system.Unknowns
            ? "there are more equations than unknowns. Remove an equation or make a parameter an unknown, or use [Eliminate] to find the parameters for which they agree"
            : "they contradict each other, even in complex numbers. Correct one, or make a parameter an unknown";

    private string WhyInfinite(ParametricSystem system, CancellationToken cancellation) =>
        system.Equations.Length < system.Unknowns
            ? "there are fewer equations than unknowns. Add an equation, or make an unknown a parameter"
        : Within(Budget / 2, System.CommonFactor, cancellation) is { } factor
        && System.Unknowns.Any(name => factor.DegreeIn(name) > 0)
            ? $"they all contain the factor ({factor}). Divide it out"
        : "one follows from the others, or all vanish on a curve, perhaps a complex one. Replace an equation, or exclude where some g is zero by a new unknown w and the equation w*g = 1";

    private Outcome Exactly(BigInteger count, string reason) =>
        count > MaxSolutions
            ? TooMany(count)
            : Solver(
                (int)count,
                0,
                SystemMethod.Exact,
                $"a new template on every call, which is slow, because {reason}."
            );

    private Outcome Solver(int count, int last, SystemMethod method, string description) =>
        Outcome.Of(new SystemFacade(Type, new(KernelName("System"), System, count, last, method), description));

    private string Describe(Formulation formulation, bool isUnrolled)
    {
        Template template = formulation.Template;
        string[] linear =
        [
            .. System.Unknowns.Where((_, i) => template.Leading.Contains(template.Swap(Exponents.Power(i)))),
        ];
        IEnumerable<string> sizes = template.Stages.Select(stage =>
            Invariant($"{stage.Rows + stage.Reducers}×{stage.Columns.Length}")
        );
        string form =
            formulation.Form.Length == 1 ? System.Unknowns.ElementAt(template.Last) : "a linear form in the unknowns";
        return $"an elimination template ({string.Join(", then ", sizes)})"
            + (linear.Length > 0 ? $", which removes {Commas(linear)} as linear," : "")
            + Invariant($" and the {formulation.Count}×{formulation.Count} action matrix of {form}, ")
            + (
                isUnrolled
                    ? $"unrolled in <c>{KernelName("System")}.Eliminate</c>."
                    : "in library loops, because that is too much to unroll."
            );
    }
}
