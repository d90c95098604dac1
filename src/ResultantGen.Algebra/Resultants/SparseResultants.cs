using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>Resultants of polynomials in the working form. The result's variables are the rest, renumbered from 0.</summary>
internal static class SparseResultants
{
    /// <summary>Each polynomial's total degree in the first variables, of which there is one less than polynomials.</summary>
    public static int[] Degrees(Multivariate[] polynomials) =>
        Array.ConvertAll(polynomials, p =>
            p.IsZero ? 0 : p.Terms.Max(term => term.Monomial.DegreeOfFirst(polynomials.Length - 1))
        );

    public static Multivariate[][] Coefficients(ResultantFormula formula, Multivariate[] polynomials) =>
        [
            .. polynomials
                .Select(p => p.Collect(formula.Variables))
                .Zip(formula.Supports, (collected, support) =>
                    Array.ConvertAll(support, monomial =>
                        collected.TryGetValue(monomial, out Multivariate c) ? c : default
                    )
                ),
        ];

    public static Multivariate Of(ResultantFormula formula, Multivariate[] polynomials) =>
        formula.Expand(Coefficients(formula, polynomials));

    /// <summary>The resultant for some formal degrees, and its degree in the coefficients of each polynomial.</summary>
    public static (Multivariate Resultant, long[] Degrees) Of(Multivariate[] polynomials, int[] degrees)
    {
        long[] weights =
        [
            .. degrees.Select(
                (_, i) => degrees.Where((_, j) => j != i).Aggregate(1L, (product, degree) => checked(product * degree))
            ),
        ];
        if (polynomials.Any(p => p.IsZero))
            return (default, new long[degrees.Length]);
        if (Array.IndexOf(degrees, 0) is >= 0 and var constant)
            return (
                Ring.Power(
                    polynomials[constant].Rename(m => m.Skip(degrees.Length - 1)),
                    checked((int)weights[constant])
                ),
                weights
            );
        return (Of(ResultantFormula.ForDegrees(degrees), polynomials), weights);
    }

    public static Multivariate Of(params Multivariate[] polynomials) => Of(polynomials, Degrees(polynomials)).Resultant;

    public static DixonFormula Dixon(Multivariate[] polynomials) =>
        new(Math.Max(1, polynomials.Max(p => p.DegreeIn(0))), Math.Max(1, polynomials.Max(p => p.DegreeIn(1))));
}
