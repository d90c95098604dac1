using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>A search for the integer zeros of a form, in ever larger boxes.</summary>
internal static class SmallPoints
{
    /// <summary>The primitive zeros, each once, among about a given number of candidates.</summary>
    public static IEnumerable<Integer[]> Of(Hypersurface form, long candidates)
    {
        // Arithmetic modulo 2^64 discards nearly all candidates at the cost of a few machine products.
        (int Power, int[] Factors, long Coefficient)[] terms =
        [
            .. form.Polynomial.Terms.Select(term =>
                (
                    term.Monomial[0],
                    Enumerable
                        .Range(1, form.Variables - 1)
                        .SelectMany(v => Enumerable.Repeat(v, term.Monomial[v]))
                        .ToArray(),
                    unchecked((long)(ulong)(term.Coefficient.Value & ulong.MaxValue))
                )
            ),
        ];
        var cubic = new long[4];
        for (int box = 1; ; box *= 2)
        {
            var point = new long[form.Variables];
            do
            {
                if ((candidates -= 2 * box + terms.Length) < 0)
                    yield break;
                Work.Spend(1 + (2 * box + terms.Length) / 128);
                Array.Clear(cubic, 0, cubic.Length);
                foreach ((int power, int[] factors, long coefficient) in terms)
                    cubic[power] = unchecked(cubic[power] + Product(coefficient, factors, point));
                for (long x = -box; x <= box; x++)
                {
                    point[0] = x;
                    if (
                        unchecked(((cubic[3] * x + cubic[2]) * x + cubic[1]) * x + cubic[0]) == 0
                        && Accept(form, point, box) is { } zero
                    )
                        yield return zero;
                }
            } while (Advance(point, box));
        }
    }

    private static long Product(long coefficient, int[] factors, long[] point)
    {
        foreach (int variable in factors)
            coefficient = unchecked(coefficient * point[variable]);
        return coefficient;
    }

    private static Integer[]? Accept(Hypersurface form, long[] point, int box)
    {
        Work.Spend(1);
        if (point.Max(Math.Abs) <= box / 2 || point.Last(c => c != 0) < 0)
            return null;
        Integer[] exact = Array.ConvertAll(point, c => new Integer(c));
        return Nullspace.Primitive(exact) == exact && form.Polynomial.At(exact).IsZero ? exact : null;
    }

    /// <summary>An odometer through 0, 1, -1, 2, -2, ..., on all coordinates but the first. The last turns fastest, and is never negative.</summary>
    private static bool Advance(long[] point, int box)
    {
        for (int i = point.Length - 1; i > 0; i--)
        {
            point[i] = i == point.Length - 1 ? point[i] + 1 : (point[i] > 0 ? 0 : 1) - point[i];
            if (point[i] <= box)
                return true;
            point[i] = 0;
        }
        return false;
    }
}
