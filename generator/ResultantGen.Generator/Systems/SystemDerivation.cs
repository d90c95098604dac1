using System.Numerics;
using ResultantGen.Algebra;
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

    /// <summary>The products in the coefficients, which every call computes.</summary>
    private const int MaxProducts = 20_000;

    private const string TooLong = "finding its elimination template takes too many products of terms";

    public override Outcome Run(CancellationToken cancellation) =>
        System.Unknowns.Count > MaxUnknowns
            ? OverBudget(Invariant($"it has over {MaxUnknowns} unknowns"))
            : Derive(System.Equations, cancellation);

    private static string? Excess(ParametricSystem system) =>
        system.Terms == 0 ? null
        : system.Terms > MaxTerms ? Invariant($"over {MaxTerms} terms in the unknowns")
        : system.Coefficients.Products.Length > MaxProducts
            ? Invariant($"coefficients that take over {MaxProducts} products")
        : system.TotalDegree > MaxDegree ? Invariant($"a degree over {MaxDegree}")
        : system.Coefficients.ConstantBits > MaxBits
        || system
            .Coefficients.At(Enumerable.Repeat(new Integer(1), system.Coefficients.Parameters), c =>
                new(BigInteger.Abs(c))
            )
            .Any(c => c.Value.BitLength() > MaxBits + 16)
            ? "a coefficient too large for doubles"
        : null;

    /// <summary>The solver of the user's equations, or of combinations of them.</summary>
    private Outcome Derive(EquatableArray<string> solved, CancellationToken cancellation)
    {
        if (
            Within(
                Budget / 2,
                () => new ParametricSystem(solved, [.. System.Unknowns], [.. System.Parameters]),
                cancellation
            )
                is not { } system
            || Within(Budget, () => new[] { Excess(system) }, cancellation) is not [var excess]
        )
            return OverBudget("the equations are too large to multiply out in the unknowns");
        if (excess is not null)
            return OverBudget("the equations have " + excess);
        if (Within(Budget, () => Template.Of(system, system.Unknowns - 1), cancellation) is not { } template)
            return OverBudget(TooLong);
        if (template.Count is not { } count)
            return Outcome.Refusal(Diagnostics.InfinitelyMany, WhyInfinite(system, cancellation));
        if (count.IsZero)
        {
            return solved.Count > system.Unknowns && CanAgree(cancellation)
                ? Derive(Combinations(system), cancellation)
                : Outcome.Refusal(
                    Diagnostics.NoSolution,
                    "they contradict each other, even in complex numbers. Correct one, or make a parameter an unknown"
                );
        }
        if (count > MaxSolutions)
            return OverBudget(Invariant($"it has up to {count} solutions, and the limit is {MaxSolutions}"));
        if (Within(Budget, () => new[] { Formulation.Of(template, isGeneral: false) }, cancellation) is not [var first])
            return OverBudget(TooLong);

        Formulation? best = first is null ? null : Cheapest(first, cancellation);
        SystemMethod method =
            best is null ? SystemMethod.Exact
            : Within(Budget / 4, () => UnrolledElimination.Of(best), cancellation) is null ? SystemMethod.Loops
            : SystemMethod.Unrolled;
        string description =
            !solved.Equals(System.Equations)
                ? "a new template on every call, which is slow, because the equations agree only for special values. Measured values need the overload with a tolerance."
            : best is null
                ? "a new template on every call, which is slow, because some solution is multiple whatever the parameters."
            : Describe(best, method == SystemMethod.Unrolled);
        var kernel = new SystemKernel(
            KernelName("System"),
            System,
            solved,
            (int)count,
            new(best?.Mirror.Odd ?? 0, best?.Template.Last ?? 0),
            method
        );
        return Outcome.Of(
            new SystemFacade(Type, kernel, MostAtSmallIntegers(system, (int)count, cancellation), description)
        );
    }

    /// <summary>Whether any parameters give a solution. In doubt they do.</summary>
    private bool CanAgree(CancellationToken cancellation) =>
        Within(Budget / 20, () => Template.Of(new(System.Equations, [.. System.Variables], []), 0), cancellation)?.Count
        != 0;

    /// <summary>As many general combinations as there are unknowns. They keep every isolated solution isolated.</summary>
    /// <remarks>Only those of least degree are added to the others, so that no degree rises.</remarks>
    private EquatableArray<string> Combinations(ParametricSystem system)
    {
        int Degree(string text) =>
            new ParametricSystem([text], [.. System.Unknowns], [.. System.Parameters]).Supports is [var only]
                ? only[0].Degree
                : -1;
        string[] falling = [.. System.Equations.OrderByDescending(Degree)];
        var weights = new SeededIntegers(1 << 12);
        string Multiple(string text) => Invariant($" + {weights.Next().Value + (1 << 13)}/{1 << 14}*({text})");
        return new(
            falling
                .Take(system.Unknowns)
                .Select(text => text + string.Concat(falling.Skip(system.Unknowns).Select(Multiple)))
        );
    }

    /// <summary>Special parameters can make a surplus equation idle, and so give more solutions than general ones. The likely ones are tried.</summary>
    private static int MostAtSmallIntegers(ParametricSystem system, int most, CancellationToken cancellation)
    {
        ulong state = 0;
        Dyadic Draw() => new((long)((state = Hash.Mix(state)) >> 40) % 4 - 1);
        object Search()
        {
            for (int sample = 0; sample < 64 && !system.IsSquare; sample++)
            {
                ParametricSystem special = system.Specialize([
                    .. Enumerable.Range(0, system.Coefficients.Parameters).Select(_ => Draw()),
                ]);
                Work.Spend(system.Coefficients.Products.Length);
                if (Template.Of(special, 0) is var template && template.Count > most)
                    most = Math.Max(most, ModularRepresentation.Of(template).Values.Degree);
            }
            return most;
        }
        Within(Budget / 40, Search, cancellation);
        return most;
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

    private string WhyInfinite(ParametricSystem system, CancellationToken cancellation) =>
        system.Supports.Length < system.Unknowns
            ? "there are fewer equations than unknowns. Add an equation, or make an unknown a parameter"
        : System.Equations.All(text => Polynomial.TryParse(text, out _))
        && Within(Budget / 4, System.CommonFactor, cancellation) is { } factor
        && System.Unknowns.Any(name => factor.DegreeIn(name) > 0)
            ? $"they all contain the factor ({factor}). Divide it out"
        : "one follows from the others, or all vanish on a curve, perhaps a complex one. Replace an equation, or exclude where some g is zero by a new unknown w and the equation w*g = 1";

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
            formulation.Form.Length > 1
                ? "a general form"
                : System.Unknowns.ElementAt(template.Last) + If(formulation.Mirror.Changes(template.Last), "²");
        string[] odd = [.. System.Unknowns.Where((_, i) => formulation.Mirror.Changes(i))];
        return $"an elimination template ({string.Join(", then ", sizes)})"
            + (linear.Length > 0 ? $", which removes {Commas(linear)} as linear," : "")
            + Invariant($" and the {formulation.Roots}×{formulation.Roots} action matrix of {form}, ")
            + If(odd.Length > 0, $"on pairs of solutions with opposite {Commas(odd)}, ")
            + (
                isUnrolled
                    ? $"unrolled in <c>{KernelName("System")}.Eliminate</c>."
                    : "in library loops, because that is too much to unroll."
            );
    }
}
