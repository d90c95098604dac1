using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>A determinant Mantissa * 2^Exponent by elimination with partial pivoting, with a rigorous relative error.</summary>
/// <remarks>
/// The factors are exact for the matrix plus some E, so the determinant is off by det(I + (LU)^-1 E). The norm of that
/// perturbation is bounded through the computed inverses of the two factors.
/// </remarks>
internal readonly record struct BoundedDeterminant(double Mantissa, int Exponent, double RelativeError)
{
    /// <summary>The sign if it is certain and not zero, else 0.</summary>
    public int Sign => RelativeError < 0.5 ? Math.Sign(Mantissa) : 0;

    /// <summary>In double-double. It overwrites a matrix, stored by rows, whose entries are near 1 or below and have an error.</summary>
    [SkipLocalsInit]
    public static BoundedDeterminant Of(Span<DoubleDouble> matrix, int size, double entryError)
    {
        (double mantissa, int exponent) = (1, 0);
        for (int k = 0; k < size; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < size; i++)
                pivot = Magnitude(matrix[i * size + k]) > Magnitude(matrix[pivot * size + k]) ? i : pivot;
            Span<DoubleDouble> top = matrix.Slice(k * size, size);
            for (int j = 0; j < size && pivot != k; j++)
                (top[j], matrix[pivot * size + j]) = (matrix[pivot * size + j], top[j]);
            if (Magnitude(top[k]) is not (> 1e-100 and < 1e100))
                return new(0, 0, double.PositiveInfinity);

            mantissa *= pivot == k ? top[k].High : -top[k].High;
            double scale = FloatingPoint.UnitScale(mantissa);
            (mantissa, exponent) = (mantissa * scale, exponent - FloatingPoint.Exponent(scale));
            for (int i = k + 1; i < size; i++)
            {
                Span<DoubleDouble> row = matrix.Slice(i * size, size);
                if (Magnitude(row[k]) == 0)
                    continue;
                DoubleDouble multiplier = row[k] /= top[k];
                for (int j = k + 1; j < row.Length; j++)
                    row[j] -= multiplier * top[j];
            }
        }

        // While n times the norm is below 1/2, (1 + norm)^n - 1 is below twice that.
        double perturbation = size * Perturbation(matrix, size, entryError);
        return new(
            mantissa,
            exponent,
            perturbation < 0.25 ? 2 * perturbation + 3 * size * FloatingPoint.Unit : double.PositiveInfinity
        );
    }

    public static BoundedDeterminant operator /(BoundedDeterminant a, BoundedDeterminant b) =>
        new(
            a.Mantissa / b.Mantissa,
            a.Exponent - b.Exponent,
            a.RelativeError + 4 * b.RelativeError + FloatingPoint.Unit
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Magnitude(DoubleDouble value) => Math.Abs(value.High);

    [SkipLocalsInit]
    private static double Perturbation(ReadOnlySpan<DoubleDouble> factors, int size, double entryError)
    {
        Span<double> upperSums = stackalloc double[size];
        Span<double> lowerSums = stackalloc double[size];
        Span<double> spread = stackalloc double[size];
        for (int i = 0; i < size; i++)
        {
            // Row i of |L| |U| bounds the rounding.
            ReadOnlySpan<DoubleDouble> row = factors.Slice(i * size, size);
            (double upper, double lower, double product) = (0, 1, 0);
            for (int j = i; j < size; j++)
                upper += Magnitude(row[j]);
            for (int j = 0; j < i; j++)
                (lower, product) = (lower + Magnitude(row[j]), product + Magnitude(row[j]) * upperSums[j]);
            (upperSums[i], lowerSums[i]) = (upper, lower);
            spread[i] = (size + 2) * DoubleDouble.Unit * (upper + product) + size * (entryError + 1e-180);
        }
        ApplyInverse(factors, spread, lowerSums, isUpper: false);
        return ApplyInverse(factors, spread, upperSums, isUpper: true);
    }

    /// <summary>Replaces a positive vector v by a bound on |T^-1| v for one factor T, and returns its greatest entry.</summary>
    [SkipLocalsInit]
    private static double ApplyInverse(
        ReadOnlySpan<DoubleDouble> factors,
        Span<double> vector,
        ReadOnlySpan<double> rowSums,
        bool isUpper
    )
    {
        int size = vector.Length;
        Span<double> inverse = stackalloc double[size];
        (double greatest, double condition, int step) = (0, 0, isUpper ? 1 : -1);
        for (int i = isUpper ? 0 : size - 1; (uint)i < (uint)size; i += step)
        {
            // Row i of the inverse, by substitution.
            inverse.Clear();
            inverse[i] = 1;
            (double sum, double product) = (0, 0);
            for (int k = i; (uint)k < (uint)size; k += step)
            {
                ReadOnlySpan<DoubleDouble> row = factors.Slice(k * size, size);
                double entry = isUpper ? inverse[k] / row[k].High : inverse[k];
                for (int j = isUpper ? k + 1 : 0, end = isUpper ? size : k; j < end; j++)
                    inverse[j] -= entry * row[j].High;
                (sum, product) = (sum + Math.Abs(entry) * vector[k], product + Math.Abs(entry) * rowSums[k]);
            }
            (vector[i], greatest, condition) = (sum, Math.Max(greatest, sum), Math.Max(condition, product));
        }

        // The computed inverse X has |X T - I| below n + 2 units of |X| |T|.
        double miss = (size + 2) * FloatingPoint.Unit * condition;
        double slack = miss < 0.5 ? 2 * miss * greatest : double.PositiveInfinity;
        foreach (ref double entry in vector)
            entry += slack;
        return greatest + slack;
    }
}
