using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>The Bézout (Cayley) matrix, of (f(t) g(s) - f(s) g(t)) / (t - s).</summary>
/// <remarks>
/// It is symmetric, and at a common root it annihilates (t^(n-1), ..., t, 1). For binary forms the same matrix
/// annihilates (t^(n-1), t^(n-2) (1 - t), ..., (1 - t)^(n-1)), which makes it the Bézier form.
/// </remarks>
internal static class Bezout
{
    public static T[][] Matrix<T>(Univariate<T> f, Univariate<T> g)
        where T : struct, IRing<T> => Matrix(Math.Max(f.Degree, g.Degree), (i, j) => f[i] * g[j] - f[j] * g[i]);

    /// <summary>The matrix from the brackets f_i g_j - f_j g_i, each of which is asked for once, with i &gt; j.</summary>
    public static T[][] Matrix<T>(int degree, Func<int, int, T> bracket)
        where T : struct, IRing<T>
    {
        T[][] matrix = [.. Enumerable.Range(0, degree).Select(_ => new T[degree])];
        for (int row = 0; row < degree; row++)
        for (int column = row; column < degree; column++)
        {
            // Each entry is a bracket plus its neighbour on the antidiagonal.
            T neighbour = row > 0 && column + 1 < degree ? matrix[row - 1][column + 1] : default;
            matrix[row][column] = matrix[column][row] = bracket(degree - row, degree - 1 - column) + neighbour;
        }
        return matrix;
    }
}
