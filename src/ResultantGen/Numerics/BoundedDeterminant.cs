using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>A determinant Mantissa * 2^Exponent by elimination with partial pivoting, with a rigorous relative error.</summary>
/// <remarks>
/// The factors are exact for the matrix plus some E, so the determinant is off by det(I + (LU)^-1 E). The norm of that
/// perturbation is bounded through the inverses of the factors with all signs made unfavourable, in n² steps.
/// </remarks>
internal readonly record struct BoundedDeterminant(double Mantissa, int Exponent, double RelativeError)
{
    /// <summary>Overwrites a matrix, stored by rows, whose entries are near 1 or below and have an error.</summary>
    [SkipLocalsInit]
    public static BoundedDeterminant Of<T>(Span<T> matrix, int size, double entryError)
        where T : unmanaged
    {
        (double mantissa, int exponent) = (1, 0);
        for (int k = 0; k < size; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < size; i++)
                pivot = Magnitude(matrix[i * size + k]) > Magnitude(matrix[pivot * size + k]) ? i : pivot;
            Span<T> top = matrix.Slice(k * size, size);
            for (int j = 0; j < size && pivot != k; j++)
                (top[j], matrix[pivot * size + j]) = (matrix[pivot * size + j], top[j]);
            if (Magnitude(top[k]) is not (> 1e-100 and < 1e100))
                return new(0, 0, double.PositiveInfinity);

            mantissa *= pivot == k ? Scalar.Round(top[k]) : -Scalar.Round(top[k]);
            double scale = Doubles.UnitScale(mantissa);
            (mantissa, exponent) = (mantissa * scale, exponent - Doubles.Exponent(scale));
            for (int i = k + 1; i < size; i++)
            {
                Span<T> row = matrix.Slice(i * size, size);
                if (Magnitude(row[k]) == 0)
                    continue;
                T multiplier = row[k] = Scalar.Quotient(row[k], top[k]);
                for (int j = k + 1; j < row.Length; j++)
                    row[j] = Scalar.LessProduct(row[j], multiplier, top[j]);
            }
        }

        // While n times the norm is below 1/2, (1 + norm)^n - 1 is below twice that.
        double perturbation = size * Perturbation<T>(matrix, size, entryError);
        return new(
            mantissa,
            exponent,
            perturbation < 0.25 ? 2 * perturbation + 3 * size * Doubles.Unit : double.PositiveInfinity
        );
    }

    public static BoundedDeterminant operator /(BoundedDeterminant a, BoundedDeterminant b) =>
        new(a.Mantissa / b.Mantissa, a.Exponent - b.Exponent, a.RelativeError + 4 * b.RelativeError + Doubles.Unit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Magnitude<T>(T value) => Math.Abs(Scalar.Round(value));

    [SkipLocalsInit]
    private static double Perturbation<T>(ReadOnlySpan<T> factors, int size, double entryError)
    {
        Span<double> upperSums = stackalloc double[size];
        Span<double> spread = stackalloc double[size];
        for (int i = 0; i < size; i++)
        {
            // Row i of |L| |U| bounds the rounding, which forward substitution then carries on.
            ReadOnlySpan<T> row = factors.Slice(i * size, size);
            (double own, double rounding, double carried) = (0, 0, 0);
            for (int j = i; j < size; j++)
                own += Magnitude(row[j]);
            for (int j = 0; j < i; j++)
                (rounding, carried) = (
                    rounding + Magnitude(row[j]) * upperSums[j],
                    carried + Magnitude(row[j]) * spread[j]
                );
            upperSums[i] = own;
            spread[i] = (size + 2) * Scalar.Unit<T>() * (own + rounding) + size * (entryError + 1e-180) + carried;
        }

        double norm = 0;
        for (int i = size - 1; i >= 0; i--)
        {
            ReadOnlySpan<T> row = factors.Slice(i * size, size);
            for (int j = i + 1; j < size; j++)
                spread[i] += Magnitude(row[j]) * spread[j];
            norm = Math.Max(norm, spread[i] /= Magnitude(row[i]));
        }
        return norm;
    }
}
