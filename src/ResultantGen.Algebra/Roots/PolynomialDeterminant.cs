using System.Numerics;

namespace ResultantGen.Algebra;

/// <summary>Determinants of matrices of integer polynomials.</summary>
internal static class PolynomialDeterminant
{
    /// <summary>Above this size, interpolating integer determinants is faster than multiplying polynomials.</summary>
    private const int LargestExpanded = 4;

    public static IntegerPolynomial Of(IntegerPolynomial[][] matrix)
    {
        if (matrix.Length <= LargestExpanded)
            return Determinant.Of(matrix);

        int degree = matrix.Sum(row => Math.Max(0, row.Max(entry => entry.Degree)));
        int first = -degree / 2;
        var values = new BigInteger[degree + 1];
        for (int i = 0; i <= degree; i++)
        {
            var point = new Integer(first + i);
            values[i] = Bareiss([.. matrix.Select(row => row.Select(entry => entry.Evaluate(point).Value).ToArray())]);
        }
        return Interpolate(values, first);
    }

    /// <summary>Newton's form on consecutive integers, where every divided difference is an integer.</summary>
    private static IntegerPolynomial Interpolate(BigInteger[] values, int first)
    {
        for (int order = 1; order < values.Length; order++)
        for (int i = values.Length - 1; i >= order; i--)
            values[i] = (values[i] - values[i - 1]) / order;

        IntegerPolynomial result = default;
        for (int i = values.Length - 1; i >= 0; i--)
            result =
                result * new IntegerPolynomial(new Integer(-first - i), new Integer(1))
                + new IntegerPolynomial(values[i]);
        return result;
    }

    /// <summary>Fraction-free elimination, in place.</summary>
    private static BigInteger Bareiss(BigInteger[][] rows)
    {
        BigInteger previous = BigInteger.One;
        int sign = 1;
        for (int k = 0; k < rows.Length; k++)
        {
            int pivot = Array.FindIndex(rows, k, row => !row[k].IsZero);
            if (pivot < 0)
                return BigInteger.Zero;
            if (pivot != k)
                (rows[k], rows[pivot], sign) = (rows[pivot], rows[k], -sign);
            for (int i = k + 1; i < rows.Length; i++)
            for (int j = k + 1; j < rows.Length; j++)
                rows[i][j] = (rows[k][k] * rows[i][j] - rows[i][k] * rows[k][j]) / previous;
            previous = rows[k][k];
        }
        return sign * previous;
    }
}
