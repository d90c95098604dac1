using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Algebra.Varieties;

namespace ResultantGen.Algebra;

/// <summary>The real solutions of any system: in integers while that is quick, and else modulo primes.</summary>
internal static class RealPoints
{
    /// <summary>Products of small terms: about a tenth of a second.</summary>
    private const long QuickBudget = 500_000;

    /// <exception cref="ArgumentException">They are infinitely many, or may be.</exception>
    public static List<double[]> Of(Multivariate[] polynomials, int variables)
    {
        // Fewer equations than variables have no isolated solution.
        if (polynomials.Length >= variables && OfFinite(polynomials, variables) is { } points)
            return points;
        return Work.Within(Work.ShortTry, () => new[] { RealLocus.Confine(polynomials, variables) }) switch
        {
            [{ } confined] => OfFinite(confined, variables)!,
            var outcome => throw new ArgumentException(
                outcome is null
                    ? "The system has infinitely many complex solutions, and is too large to tell how many are real. Add an equation, or fix a variable."
                    : "The system has infinitely many real solutions. Add an equation, or fix a variable.",
                nameof(polynomials)
            ),
        };
    }

    /// <summary>Null if the complex solutions are infinitely many.</summary>
    private static List<double[]>? OfFinite(Multivariate[] equations, int variables)
    {
        if (
            Work.Within(QuickBudget, () => new[] { RealSolver.Represent(Ideal.Basis(equations), variables) })
            is [var exact]
        )
            return exact is null ? null : RealSolver.Points(exact);

        Template template = Work.Limited(
            Ideal.BezoutBound(equations, variables) <= QuotientRing.MaxDimension,
            () => Template.Of(new(equations, variables), variables - 1),
            $"The degrees allow over {QuotientRing.MaxDimension} solutions, and a short try could not count them. Lower a degree, or eliminate a variable first."
        );
        QuotientRing.CheckDimension(template.Count);
        return template.Count is not { } count ? null
            : count.IsZero ? []
            : RealSolver.Points(ModularRepresentation.Of(template));
    }
}
