using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Modular;

/// <summary>The determinant of a matrix of polynomials in one variable, from its values at points of prime fields.</summary>
internal static class ModularDeterminant
{
    public static IntegerPolynomial Of(IntegerPolynomial[][] matrix)
    {
        // No coefficient exceeds the product of the rows' sums of magnitudes.
        int degree = matrix.Sum(row => Math.Max(0, row.Max(entry => entry.Degree)));
        int bits =
            2
            + matrix.Sum(row =>
                row.SelectMany(entry => entry.Span.ToArray())
                    .Aggregate(BigInteger.Zero, (sum, c) => sum + BigInteger.Abs(c.Value))
                    .BitLength()
            );

        var coefficients = new Integer[degree + 1];
        var entries = new long[matrix.Length * matrix.Length];
        BigInteger modulus = BigInteger.One;
        foreach (
            (PrimeField field, long[][] images) in PrimeField
                .Reduce([.. matrix.SelectMany(row => row)])
                .TakeWhile(_ => modulus.BitLength() <= bits)
        )
        {
            Work.Spend((long)degree * entries.Length * matrix.Length / 32);
            var values = new long[degree + 1];
            for (int point = 0; point <= degree; point++)
            {
                for (int k = 0; k < entries.Length; k++)
                    entries[k] = Evaluate(field, images[k], point);
                values[point] = Eliminate(field, entries, matrix.Length);
            }
            new NewtonInterpolation(field, degree).OnLine(values);
            field.Lift(coefficients, modulus, values);
            modulus *= field.Prime;
        }
        return new(coefficients);
    }

    private static long Evaluate(PrimeField field, long[] polynomial, long point)
    {
        // The points are small, so a value can grow for some steps before it must be reduced.
        (long value, long room) = (0, (1L << 62) / (point + 1));
        for (int i = polynomial.Length - 1; i >= 0; i--)
            value = (value < room ? value : value % field.Prime) * point + polynomial[i];
        return value % field.Prime;
    }

    private static long Eliminate(PrimeField field, Span<long> matrix, int size)
    {
        // Rows are multiplied and not divided, so that one inverse at the end serves for all.
        (long product, long excess) = (1, 1);
        for (int k = 0; k < size; k++)
        {
            Span<long> top = matrix.Slice(k * size, size);
            for (int i = k + 1; i < size && top[k] == 0; i++)
            for (int j = k; j < size; j++)
                top[j] = (top[j] + matrix[i * size + j]) % field.Prime;
            if (top[k] == 0)
                return 0;

            (excess, product) = (field.MultiplyAdd(excess, product), field.MultiplyAdd(product, top[k]));
            for (int i = k + 1; i < size; i++)
            {
                Span<long> row = matrix.Slice(i * size, size);
                long factor = field.Prime - row[k];
                for (int j = k + 1; j < size; j++)
                    row[j] = field.MultiplyAdd(top[k], row[j], factor * top[j]);
            }
        }
        return field.MultiplyAdd(product, field.Inverse(excess));
    }
}
