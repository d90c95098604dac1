using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>A <see cref="BoundedDeterminant"/> in doubles, four columns at a time.</summary>
/// <remarks>
/// Each row in turn gives its largest entry as the pivot, so nothing is exchanged and no branch depends on the data. Let e
/// hold the greatest entry of each row of E. Then x = |U⁻¹| |L⁻¹| e bounds the entries of each row of (LU)⁻¹ E, and with s
/// the sum of the x_i, its principal minors of order k add up to at most s^k. So the relative error is below s / (1 - s).
/// The inverses are first bounded by substitution without signs, which is nearly free but grows with the size.
/// </remarks>
[SkipLocalsInit]
internal static unsafe class LaneDeterminant
{
    /// <summary>The columns are the bits of a word.</summary>
    public const int MaxSize = 64;

    /// <summary>Of a matrix, stored by rows, whose entries are near 1 or below. The bound is no tighter than an accuracy needs.</summary>
    [MethodImpl(Compile.Apart)]
    public static BoundedDeterminant Of(ReadOnlySpan<double> matrix, int size, double entryError, double accuracy)
    {
        int width = WidthOf(size);
        Span<Double4> space = Double4.Align(stackalloc Double4[(size + 1) * width + 1]);
        Double4* rows = (Double4*)Unsafe.AsPointer(ref space[0]);
        Double4* unused = rows + size * width;
        Row* facts = stackalloc Row[size];
        double* multipliers = stackalloc double[size * size];
        entryError += 1e-180;
        for (int i = 0; i < size; i++)
        {
            Load(matrix.Slice(i * size, size), rows + i * width, width);
            facts[i].Carried = entryError;
        }
        for (int j = 0; j < width; j++)
            unused[j] = 1;
        int sign = Eliminate(rows, unused, multipliers, facts, size);
        if (sign == 0)
            return new(0, 0, double.PositiveInfinity);

        // No entry of a row of U exceeds its pivot.
        (double total, double greatest, double mantissa, int exponent) = (0, 0, sign, 0);
        for (int k = size - 1; k >= 0; k--)
        {
            double reciprocal = Math.Abs(facts[k].Reciprocal);
            double x = facts[k].Carried * reciprocal + Arithmetic.Min(total, facts[k].Others * reciprocal * greatest);
            (total, greatest, mantissa) = (total + x, Arithmetic.Max(greatest, x), mantissa * facts[k].Pivot);
            if (
                (k == 0 || Math.Abs(mantissa) is not (> 1e-100 and < 1e100))
                && FloatingPoint.UnitScale(mantissa) is var scale
            )
                (mantissa, exponent) = (mantissa * scale, exponent - FloatingPoint.Exponent(scale));
        }
        if (!(RelativeError(total, size) < accuracy))
            total = ByInverses(rows, multipliers, facts, size, entryError);
        return new(mantissa, exponent, RelativeError(total, size));
    }

    /// <summary>The vectors in a row. The first two are always there, and need no loop.</summary>
    private static int WidthOf(int size) => Math.Max(2, (size + 3) >> 2);

    /// <summary>The multiple of |L| |U| that bounds the rounding, given the four of a multiplier.</summary>
    private static double Rounding(int size) => (size + 5) * FloatingPoint.Unit;

    /// <summary>Leaves U in the rows, and returns the sign of the order of the pivots, or 0 if one is out of range.</summary>
    [MethodImpl(Compile.Apart)]
    private static int Eliminate(Double4* top, Double4* unused, double* multipliers, Row* fact, int size)
    {
        (int width, double rounding, ulong taken, int exchanges) = (WidthOf(size), Rounding(size), 0, 0);
        for (; top < unused; top += width, fact++, multipliers += size + 1)
        {
            int column = Pivot(top, unused, width, out double magnitude, out double sum);
            double pivot = ((double*)top)[column];

            // The division need not wait for the column.
            (double negative, double own) = (-1 / (magnitude * magnitude) * pivot, rounding * magnitude);
            if (Math.Abs(pivot) is not (> 1e-100 and < 1e100))
                return 0;
            unused[column >> 2] *= Without(column & 3);
            (exchanges, taken) = (exchanges + Bits.Count(taken >> column), taken | 1UL << column);
            (fact->Column, fact->Pivot, fact->Reciprocal) = (column, pivot, -negative);
            (fact->Others, fact->Carried) = (sum - 0.999 * Math.Abs(pivot), fact->Carried + own);

            (Double4 first, Double4 second, double carried) = (top[0], top[1], fact->Carried + own);
            double* multiplier = multipliers;
            Row* below = fact;
            for (Double4* row = top + width; row < unused; row += width)
            {
                double share = *++multiplier = negative * ((double*)row)[column];
                Double4 shares = share;
                row[0] = Double4.Fma(shares, first, row[0]);
                row[1] = Double4.Fma(shares, second, row[1]);
                for (nint j = 2; j < width; j++)
                    row[j] = Double4.Fma(shares, top[j], row[j]);
                below++;
                below->Carried = Arithmetic.Fma(Math.Abs(share), carried, below->Carried);
            }
        }
        return 1 - 2 * (exchanges & 1);
    }

    /// <summary>Below 1/4, s / (1 - s) is less than 4/3 of s. The rest covers the rounding of the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RelativeError(double total, int size) =>
        total < 0.25 ? 1.34 * total + 2 * size * FloatingPoint.Unit : double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Without(int lane) => Double4.Min(1, Double4.Abs(new Double4(0, 1, 2, 3) - lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Load(ReadOnlySpan<double> entries, Double4* row, int width)
    {
        ReadOnlySpan<Double4> whole = MemoryMarshal.Cast<double, Double4>(entries);
        for (int j = 0; j < width; j++)
            row[j] =
                j < whole.Length
                    ? whole[j]
                    : new(At(entries, 4 * j), At(entries, 4 * j + 1), At(entries, 4 * j + 2), 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static double At(ReadOnlySpan<double> entries, int index) => index < entries.Length ? entries[index] : 0;
    }

    /// <summary>Writes two vectors of a combination of some rows, whose sums stay in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Combine(Double4* result, Double4* rows, int j, int width, double* shares, int from, int to)
    {
        (Double4 first, Double4 second) = (0, 0);
        Double4* row = rows + from * width + j;
        for (int k = from; k < to; k++, row += width)
            (first, second) = (Double4.Fma(shares[k], row[0], first), Double4.Fma(shares[k], row[1], second));
        (result[j], result[j + 1]) = (first, second);
    }

    /// <summary>Clears what elimination left in the used columns, and finds the largest entry and the sum of all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pivot(Double4* row, Double4* unused, int width, out double magnitude, out double sum)
    {
        (Double4 first, Double4 second) = (Double4.Abs(row[0] *= unused[0]), Double4.Abs(row[1] *= unused[1]));
        (Double4 largest, Double4 sums) = (Double4.Max(first, second), first + second);
        for (nint j = 2; j < width; j++)
        {
            Double4 magnitudes = Double4.Abs(row[j] *= unused[j]);
            (largest, sums) = (Double4.Max(largest, magnitudes), sums + magnitudes);
        }
        largest = Double4.Max(largest, Double4.SwapHalves(largest));
        largest = Double4.Max(largest, Double4.SwapPairs(largest));
        ulong below = (uint)(Double4.Greater(largest, first) | Double4.Greater(largest, second) << 4);
        for (int j = 2; j < width; j++)
            below |= (ulong)Double4.Greater(largest, Double4.Abs(row[j])) << 4 * j;
        (magnitude, sum) = (largest.X, Double4.Sum(sums));

        // The largest is one of the entries, or else NaN, and so greater than none.
        return Bits.Lowest(~below);
    }

    /// <summary>The sum of the x_i, from the rows of the computed inverses.</summary>
    /// <remarks>
    /// A computed inverse X has |T X - I| below n + 5 units of |T| |X|. If that takes the vector v to at most θ v, then
    /// |T⁻¹| v is at most |X| v / (1 - θ).
    /// </remarks>
    [MethodImpl(Compile.Apart)]
    private static double ByInverses(Double4* upper, double* multipliers, Row* facts, int size, double entryError)
    {
        int width = WidthOf(size);
        Span<Double4> space = Double4.Align(stackalloc Double4[(size + 2) * width + 1]);
        Double4* inverse = (Double4*)Unsafe.AsPointer(ref space[0]);
        Double4* spread = inverse + size * width;
        Double4* carried = spread + width;
        double* shares = stackalloc double[size];
        space.Slice(size * width).Clear();

        (double lowerMiss, double upperMiss, double total) = (0, 0, 0);
        for (int i = 0; i < size; i++)
        {
            Double4* row = inverse + i * width;
            (double reach, double product) = (0, Math.Abs(facts[i].Pivot));
            for (int k = 0; k < i; k++)
            {
                double share = Math.Abs(shares[k] = multipliers[k * size + i]);
                (reach, product) = (reach + share * ((double*)carried)[k], product + share * Math.Abs(facts[k].Pivot));
            }
            double own = entryError + Rounding(size) * product;
            for (int j = 0; j < width; j += 2)
                Combine(row, inverse, Math.Min(j, width - 2), width, shares, 4 * Math.Min(j, width - 2), i);
            row[i >> 2] += 1 - Without(i & 3);
            spread[i >> 2] += own * (1 - Without(i & 3));
            reach += ((double*)carried)[i] = Magnitude(row, spread, width);
            lowerMiss = Arithmetic.Max(lowerMiss, reach / own);
        }
        double* x = (double*)spread;
        for (int i = size - 1; i >= 0; i--)
        {
            Double4* row = inverse + i * width;
            double* entries = (double*)(upper + i * width);
            (double reciprocal, double reach) = (facts[i].Reciprocal, 0);
            for (int k = i + 1; k < size; k++)
                reach += Math.Abs(shares[k] = -reciprocal * entries[facts[k].Column]) * x[k];
            for (int j = 0; j < width; j += 2)
                Combine(row, inverse, Math.Min(j, width - 2), width, shares, i + 1, Math.Min(size, 4 * j + 8));
            row[i >> 2] += reciprocal * (1 - Without(i & 3));
            total += x[i] = Magnitude(row, carried, width);
            upperMiss = Arithmetic.Max(upperMiss, (reach + x[i]) / Math.Abs(reciprocal * ((double*)carried)[i]));
        }
        double miss = Rounding(size) * (lowerMiss + upperMiss);
        return miss < 0.5 ? total / (1 - miss) : double.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Magnitude(Double4* row, Double4* vector, int width)
    {
        Double4 sum = 0;
        for (int j = 0; j < width; j++)
            sum = Double4.Fma(Double4.Abs(row[j]), vector[j], sum);
        return Double4.Sum(sum);
    }

    private struct Row
    {
        public int Column;
        public double Pivot;
        public double Reciprocal;

        /// <summary>A bound on the sum of the other magnitudes in its row of U.</summary>
        public double Others;

        /// <summary>A bound on its entry of |L⁻¹| e.</summary>
        public double Carried;
    }
}
