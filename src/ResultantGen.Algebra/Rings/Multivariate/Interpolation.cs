namespace ResultantGen.Algebra.Rings;

/// <summary>Integer polynomials from their values, which spares a computation the swell of its symbolic steps.</summary>
internal static class Interpolation
{
    /// <summary>Newton's form on consecutive integers, where every divided difference is an integer. Overwrites the values.</summary>
    public static IntegerPolynomial Through(Integer[] values, int first)
    {
        for (int order = 1; order < values.Length; order++)
        {
            Work.Spend(values.Length - order);
            for (int i = values.Length - 1; i >= order; i--)
                values[i] = (values[i] - values[i - 1]).Value / order;
        }
        for (int node = values.Length - 2; node >= 0; node--)
        for (int i = node; i < values.Length - 1; i++)
            values[i] = values[i] - (first + node) * values[i + 1];
        return new(values);
    }

    /// <summary>Whether a grid of integer points is a better way to a polynomial of these degrees than symbolic arithmetic.</summary>
    public static bool Suits(long[] degrees, int matrixSize)
    {
        double points = degrees.Aggregate(1.0, (product, degree) => product * (degree + 1));
        int variables = degrees.Count(degree => degree > 0);
        return variables == 0
            || (
                degrees.Max() <= 2000
                && matrixSize > 4
                && points
                    <= (
                        variables <= 2 ? 1e6
                        : matrixSize > 8 ? 1e5
                        : 0
                    )
            );
    }

    /// <summary>An integer polynomial function of some polynomials, given its degree in each of their variables.</summary>
    public static Multivariate Compose(Func<Integer[][], Integer> function, Multivariate[][] arguments, long[] degrees)
    {
        int variable = Array.FindLastIndex(degrees, degree => degree > 0);
        if (variable < 0)
            return new(
                function([
                    .. arguments.Select(row =>
                        Array.ConvertAll(row, p =>
                            p.Terms.LastOrDefault() is { Monomial.Length: 0 } constant ? constant.Coefficient : default
                        )
                    ),
                ])
            );

        int first = (int)-degrees[variable] / 2;
        long[] others = [.. degrees.Take(variable)];
        Multivariate At(int point) =>
            Compose(function, [.. arguments.Select(row => Array.ConvertAll(row, p => p.At(variable, point)))], others);
        Multivariate[] values =
        [
            Work.FirstOf(degrees[variable] + 1, () => At(first)),
            .. Enumerable.Range(first + 1, (int)degrees[variable]).Select(At),
        ];

        // The coefficient of each monomial in the other variables is interpolated by itself.
        return Multivariate.Of(
            values
                .SelectMany((value, index) => value.Terms.Select(term => (term.Monomial, index, term.Coefficient)))
                .GroupBy(sample => sample.Monomial)
                .SelectMany(samples =>
                {
                    var column = new Integer[values.Length];
                    foreach ((_, int index, Integer coefficient) in samples)
                        column[index] = coefficient;
                    return Through(column, first)
                        .InVariable(variable)
                        .Terms.Select(term => (samples.Key * term.Monomial, term.Coefficient));
                })
        );
    }
}
