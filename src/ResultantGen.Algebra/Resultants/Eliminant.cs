using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>The hypersurface of parameters for which k + 1 equations have a solution in their k unknowns, which come first.</summary>
/// <param name="Polynomial">Square-free, in the parameters. Zero if there is always a solution, and constant if hardly ever.</param>
/// <param name="Method">How it was found.</param>
/// <param name="Formula">The resultant that it divides, if one was not zero.</param>
internal sealed record Eliminant(Multivariate Polynomial, string Method, ResultantFormula? Formula)
{
    public static Eliminant Of(Multivariate[] equations, int parameters)
    {
        int unknowns = equations.Length - 1;
        foreach (ResultantFormula formula in Formulas(equations).OrderBy(formula => formula.Size))
        {
            // One integer point tells a resultant that vanishes identically, at a fraction of the cost of expanding it.
            Multivariate[][] coefficients = SparseResultants.Coefficients(formula, equations);
            var random = new SeededIntegers(1 << 16);
            Integer[] point = [.. Enumerable.Range(0, parameters).Select(_ => random.Next())];
            if (
                formula
                    .Evaluate([
                        .. coefficients.Select(row => Array.ConvertAll(row, c => c.Evaluate(point, value => value))),
                    ])
                    .IsZero
            )
                continue;

            Multivariate resultant = formula.Expand(coefficients).SquareFreePart();
            return HasOnlyFiniteSolutions(equations, parameters, resultant)
                ? new(resultant, "the determinant of " + formula.Description, formula)
                : new(
                    ByGroebnerBasis(equations, unknowns),
                    "a Gröbner basis, as the resultant has factors that belong to solutions at infinity",
                    formula
                );
        }
        return new(ByGroebnerBasis(equations, unknowns), "a Gröbner basis, as no resultant applies", null);
    }

    /// <summary>A denominator and then each unknown's numerator, which give the solution where it is simple and alone.</summary>
    /// <remarks>Adding ε m to an equation changes the resultant by ε times the value of m at the solution, times a constant.</remarks>
    public Multivariate[]? Inverse(Multivariate[] equations)
    {
        if (Formula is null)
            return null;
        int unknowns = equations.Length - 1;
        int epsilon = equations.Max(equation => equation.VariableCount) - unknowns;
        int changed = Enumerable.Range(0, equations.Length).OrderBy(Formula.DegreeIn).First();
        Multivariate Change(Multivariate monomial)
        {
            Multivariate[] perturbed =
            [
                .. equations.Select(
                    (p, i) => i == changed ? p + monomial * Multivariate.Variable(unknowns + epsilon) : p
                ),
            ];
            return SparseResultants.Of(Formula, perturbed).Derivative(epsilon).At(epsilon, 0);
        }

        Multivariate[] parts =
        [
            Change(SparseIntegers.One),
            .. Enumerable.Range(0, unknowns).Select(i => Change(Multivariate.Variable(i))),
        ];
        if (parts[0].IsZero)
            return null;
        Multivariate common = parts
            .Aggregate(default(Multivariate), MultivariateGcd.Of)
            .Times(BigIntegers.Gcd(parts.Select(part => part.Content())));
        return Array.ConvertAll(parts, part => part.Over(common));
    }

    private static IEnumerable<ResultantFormula> Formulas(Multivariate[] equations)
    {
        int[] degrees = SparseResultants.Degrees(equations);
        if (!degrees.Contains(0))
            yield return ResultantFormula.ForDegrees(degrees);
        if (!degrees.Contains(0) && equations.Length == 3)
            yield return SparseResultants.Dixon(equations);
    }

    private static Multivariate ByGroebnerBasis(IEnumerable<Multivariate> equations, int unknowns) =>
        Buchberger.Eliminate(equations, unknowns).Aggregate(default(Multivariate), MultivariateGcd.Of).SquareFreePart();

    /// <summary>Whether every factor of a square-free resultant has solutions that are not at infinity.</summary>
    private static bool HasOnlyFiniteSolutions(Multivariate[] equations, int parameters, Multivariate resultant)
    {
        // Parameters that enter only constant terms do not move the points at infinity.
        int unknowns = equations.Length - 1;
        if (
            equations
                .SelectMany(p => p.Terms)
                .All(term => term.Monomial.Length <= unknowns || term.Monomial.DegreeOfFirst(unknowns) == 0)
        )
            return true;

        // Otherwise a general line must meet the true hypersurface as often as the resultant's degree says.
        var random = new SeededIntegers(1 << 10);
        Multivariate[] line =
        [
            .. Enumerable.Range(0, unknowns).Select(Multivariate.Variable),
            .. Enumerable
                .Range(0, parameters)
                .Select(_ => Multivariate.Variable(unknowns).Times(random.Next()) + new Multivariate(random.Next())),
        ];
        return ByGroebnerBasis(equations.Select(p => p.Evaluate(line, c => new Multivariate(c))), unknowns).Degree
            == resultant.Degree;
    }
}
