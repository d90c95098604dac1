using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>The second intersections of a conic or quadric with lines from one of its points, as a control net.</summary>
/// <remarks>
/// With the point as origin the equation reads L(d) + Q(d) = 0, so the line along d meets it again at -L(d) d / Q(d).
/// The directions are linear in t, or bilinear in u and v. Putting u = t³ and v = t makes both cases products in one
/// variable, with the coefficient of u^i v^j at 3i + j.
/// </remarks>
internal static class QuadricNet
{
    /// <summary>The coefficients of each numerator and then of the denominator.</summary>
    /// <param name="quadratic">The coefficients of Q: xx, xy, yy, or xx, xy, xz, yy, yz, zz.</param>
    /// <param name="gradient">The coefficients of L.</param>
    /// <param name="corners">The directions at t = 0 and 1, or at (0, 0), (0, 1), (1, 0) and (1, 1).</param>
    /// <param name="isBezier">Whether to give Bernstein coefficients, and not those of the powers.</param>
    public static T[][] Of<T>(T[] quadratic, T[] gradient, T[][] corners, bool isBezier)
        where T : struct, IRationalAlgebra<T>
    {
        Univariate<T> Direction(int axis)
        {
            T[] c = Array.ConvertAll(corners, corner => corner[axis]);
            for (int step = 1; step < c.Length && !isBezier; step *= 2)
            for (int i = 0; i < c.Length; i++)
                c[i] = (i & step) == 0 ? c[i] : c[i] - c[i - step];
            return c.Length == 2 ? new(c) : new(c[0], c[1], default, c[2], c[3]);
        }
        Univariate<T>[] d = [.. gradient.Select((_, axis) => Direction(axis))];

        (Univariate<T> l, Univariate<T> q) = (default, default);
        for (int i = 0, next = 0; i < d.Length; i++)
        {
            Univariate<T> row = default;
            for (int j = i; j < d.Length; j++)
                row += d[j].Times(quadratic[next++]);
            (l, q) = (l + d[i].Times(gradient[i]), q + d[i] * row);
        }

        T[] Net(Univariate<T> p) =>
            [
                .. p.ToArray(corners.Length == 2 ? 3 : 9)
                    .Select(
                        (c, k) =>
                            isBezier
                                ? Ring.Ratio<T>(1, Coefficients.Binomial(2, k / 3) * Coefficients.Binomial(2, k % 3))
                                    * c
                                : c
                    ),
            ];
        return [.. d.Select(component => Net(-l * component)), Net(q)];
    }
}
