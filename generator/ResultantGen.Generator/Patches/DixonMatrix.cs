using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;

namespace ResultantGen.Generator.Patches;

/// <summary>Records a patch's resultant matrix by its brackets, the determinants of three of its coefficients.</summary>
internal static class DixonMatrix
{
    /// <summary>The matrix at the origin, from the homogeneous coefficients.</summary>
    public static Expr[][] AtOrigin(Routine routine, PatchLayout layout, Expr[][] points)
    {
        Expr[] Bracket(int p, int q, int r) =>
            [
                routine.Name(
                    $"bracket{p}{q}{r}",
                    Determinant.Of<Expr>([.. new[] { p, q, r }.Select(k => points[k].Take(3).ToArray())])
                ),
            ];
        Expr[][][] matrix = Fill(layout, 1, Bracket, (axis, k) => [points[k][axis]]);
        return [.. matrix.Select(row => Array.ConvertAll(row, entry => entry[0]))];
    }

    /// <summary>The factors of x, y, z and 1 in each entry, by rows.</summary>
    public static Expr[][] Planes(Routine routine, PatchLayout layout, Expr[][] points)
    {
        Expr[] Bracket(int p, int q, int r) =>
            [
                .. Determinant
                    .Cofactors<Expr>([points[p], points[q], points[r], new Expr[4]])
                    .Select((factor, axis) => routine.Name($"plane{p}{q}{r}{"XYZW"[axis]}", factor)),
            ];
        Expr[] Equation(int axis, int k) =>
            [.. Enumerable.Range(0, 3).Select(other => other == axis ? -points[k][3] : default), points[k][axis]];
        return [.. Fill(layout, 4, Bracket, Equation).SelectMany(row => row)];
    }

    /// <summary>With symbols for the coefficients, an entry shows its brackets by their leading terms.</summary>
    private static Expr[][][] Fill(
        PatchLayout layout,
        int width,
        Func<int, int, int, Expr[]> bracket,
        Func<int, int, Expr[]> equation
    )
    {
        int n = layout.Count;
        Multivariate[][] symbols =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(axis => Enumerable.Range(axis * n, n).Select(Multivariate.Variable).ToArray()),
        ];
        var brackets = new Dictionary<(int, int, int), Expr[]>();
        Expr[]? Term(Exponents monomial) =>
            Enumerable.Range(0, 3 * n).Where(k => monomial[k] > 0).ToArray() switch
            {
                [int k] => equation(k / n, k % n),
                [int p, int q, int r] when p < q % n && q % n < r % n => brackets.TryGetValue(
                    (p, q, r),
                    out Expr[] known
                )
                    ? known
                    : brackets[(p, q, r)] = bracket(p, q % n, r % n),
                _ => null,
            };
        Expr[] Entry(Multivariate symbolic)
        {
            var sum = new Expr[width];
            foreach ((Exponents monomial, Integer count) in symbolic.Terms)
            {
                if (Term(monomial) is { } term)
                    sum = [.. sum.Zip(term, (a, b) => a + (long)count.Value * b)];
            }
            return sum;
        }
        return
        [
            .. new PatchResultant(layout)
                .Matrix(symbols, new Multivariate[3])
                .Select(row => Array.ConvertAll(row, Entry)),
        ];
    }
}
