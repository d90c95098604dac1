using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Modular;

/// <summary>Replaces values at consecutive integers by coefficients, modulo a prime.</summary>
internal sealed class NewtonInterpolation(PrimeField field, int degree)
{
    /// <summary>At k, the inverse of k, up to the degree.</summary>
    public long[] Inverses { get; } = [0, .. Enumerable.Range(1, degree).Select(order => field.Inverse(order))];

    /// <summary>From the values at 0, 1, 2, and so on.</summary>
    public void OnLine(long[] values)
    {
        Differences(values);
        Expand(values, 0);
    }

    /// <summary>From the values at (x + i, y + j) with i + j up to the total degree, to the coefficients of X^i Y^j.</summary>
    public void OnTriangle(long[][] values, long x, long y)
    {
        // A short row lacks the higher terms of Newton's form, so nothing is expanded before all differences are known.
        Array.ForEach(values, Differences);
        ForColumns(values, Differences);
        ForColumns(values, column => Expand(column, x));
        Array.ForEach(values, row => Expand(row, y));
    }

    private static void ForColumns(long[][] triangle, Action<long[]> change)
    {
        for (int j = 0; j < triangle.Length; j++)
        {
            var column = new long[triangle.Length - j];
            for (int i = 0; i < column.Length; i++)
                column[i] = triangle[i][j];
            change(column);
            for (int i = 0; i < column.Length; i++)
                triangle[i][j] = column[i];
        }
    }

    private void Differences(long[] values)
    {
        for (int order = 1; order < values.Length; order++)
        for (int i = values.Length - 1; i >= order; i--)
            values[i] = field.MultiplyAdd(values[i] - values[i - 1] + field.Prime, Inverses[order]);
    }

    private void Expand(long[] values, long first)
    {
        for (int node = values.Length - 2; node >= 0; node--)
        {
            long factor = field.Negate((first + node) % field.Prime);
            for (int i = node; i < values.Length - 1; i++)
                values[i] = field.MultiplyAdd(factor, values[i + 1], values[i]);
        }
    }
}
