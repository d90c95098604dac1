using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;
using ResultantGen.Geometry;

namespace ResultantGen.Numerics;

/// <summary>A line or a plane, by its factors of x, y, z and 1, and a bound on the error of each.</summary>
internal readonly struct LinearEntry(in DoubleDouble4 factors, double error)
{
    public readonly DoubleDouble4 Factors = factors;

    public double Error { get; } = error;

    public double Norm { get; } = factors.High.XYZ.SumNorm + Math.Abs(factors.High.W);

    /// <summary>Half the entries of a polynomial curve are constants, which keeps its minors short.</summary>
    public int Degree { get; } = factors.High.XYZ == default ? 0 : 1;
}

/// <summary>The determinant of a matrix of lines or planes, as a polynomial with a rigorous error.</summary>
/// <remarks>
/// It is expanded by minors, one row after another. Each minor's size is measured, so the bound follows cancellation,
/// and a row that is small throughout costs no accuracy.
/// </remarks>
internal static class LinearDeterminant
{
    /// <summary>More coefficients of minors than this are kept in a rented array.</summary>
    private const int MostOnStack = 1200;

    /// <summary>Writes the coefficients up to a degree, of a matrix that is stored by rows.</summary>
    [SkipLocalsInit]
    public static Bound Expand(
        ReadOnlySpan<LinearEntry> matrix,
        int size,
        Monomials monomials,
        bool precise,
        Span<DoubleDouble> coefficients
    )
    {
        int room = 0;
        for (int rows = 0, sets = 1; rows <= size; sets = sets * (size - rows) / ++rows)
            room = Math.Max(room, sets * monomials.Below(Math.Min(rows, monomials.Degree) + 1));
        DoubleDouble[]? rented = 2 * room > MostOnStack ? ArrayPool<DoubleDouble>.Shared.Rent(2 * room) : null;
        Span<DoubleDouble> store = rented ?? stackalloc DoubleDouble[2 * room];
        Bound bound = Expand(matrix, size, monomials, precise, store.Slice(0, 2 * room), coefficients);
        if (rented is not null)
            ArrayPool<DoubleDouble>.Shared.Return(rented);
        return bound;
    }

    [SkipLocalsInit]
    [MethodImpl(Compile.Apart)]
    private static Bound Expand(
        ReadOnlySpan<LinearEntry> matrix,
        int size,
        Monomials monomials,
        bool precise,
        Span<DoubleDouble> store,
        Span<DoubleDouble> coefficients
    )
    {
        // The minor of each set of columns, as a bit mask. Two halves of the store take turns to hold them.
        Span<Minor> minors = stackalloc Minor[1 << size];
        Span<DoubleDouble4> sums = stackalloc DoubleDouble4[monomials.Count];
        Span<int> counts = stackalloc int[monomials.Degree + 1];
        for (int degree = 0; degree < counts.Length; degree++)
            counts[degree] = monomials.Below(degree + 1);
        (store[0], minors[0]) = (1, new(0, 0, 1, 0));
        for (int row = 0; row < size; row++)
        {
            // A term is rounded as two factors, a product, a sum for each column, and three sums of its kind.
            double rounding = (row + 8) * (precise ? DoubleDouble.Unit : FloatingPoint.Unit);
            int start = row % 2 == 0 ? store.Length / 2 : 0;
            for (int set = (2 << row) - 1; set < minors.Length; set = NextSet(set))
            {
                (double error, double sign, int degree, int used) = (0, row % 2 == 0 ? 1 : -1, 0, 0);
                for (int rest = set; rest != 0; rest &= rest - 1, sign = -sign)
                {
                    int column = Bits.Lowest((ulong)rest);
                    ref readonly LinearEntry entry = ref matrix[row * size + column];
                    Minor minor = minors[set ^ (1 << column)];
                    error += entry.Norm * (minor.Error + rounding * minor.Size) + 4 * entry.Error * minor.Size;
                    degree = Math.Max(degree, minor.Degree + entry.Degree);

                    ReadOnlySpan<DoubleDouble> terms = store.Slice(minor.Start, counts[minor.Degree]);
                    for (; used < terms.Length; used++)
                        sums[used] = default;
                    AddMultiples(new(sign * entry.Factors.High, sign * entry.Factors.Low), terms, precise, sums);
                }
                (error, degree) = (
                    (1 + 64 * FloatingPoint.Unit) * error + FloatingPoint.Tiny,
                    Math.Min(degree, monomials.Degree)
                );
                double peak = Collect(
                    sums.Slice(0, used),
                    monomials.Dimension,
                    precise,
                    store.Slice(start, counts[degree])
                );

                // The ceiling spoils the bound before a value can overflow.
                minors[set] = new(
                    start,
                    degree,
                    peak < 1e200 ? (1 + 4 * FloatingPoint.Unit) * peak + error : double.NaN,
                    error
                );
                start += counts[degree];
            }
        }
        Minor whole = minors[minors.Length - 1];
        coefficients.Clear();
        store.Slice(whole.Start, counts[whole.Degree]).CopyTo(coefficients);
        return new(FloatingPoint.IsFinite(whole.Size) ? whole.Error : double.PositiveInfinity, whole.Size);
    }

    /// <summary>The next greater mask with as many bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextSet(int set)
    {
        int carried = set + (set & -set);
        return carried | ((set ^ carried) >> (2 + Bits.Lowest((ulong)set)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiples(
        in DoubleDouble4 factors,
        ReadOnlySpan<DoubleDouble> minor,
        bool precise,
        Span<DoubleDouble4> sums
    )
    {
        sums = sums.Slice(0, minor.Length);
        if (precise)
        {
            for (int m = 0; m < sums.Length; m++)
                sums[m] = DoubleDouble4.Accumulate(sums[m], factors, minor[m]);
            return;
        }
        for (int m = 0; m < sums.Length; m++)
            sums[m] = new(Double4.Fma(factors.High, minor[m].High, sums[m].High), default(Double4));
    }

    /// <summary>Multiplies the lanes of each sum by x, y, z and 1, and collects like terms. Returns the greatest.</summary>
    [MethodImpl(Compile.Apart)]
    private static unsafe double Collect(
        ReadOnlySpan<DoubleDouble4> sums,
        int dimension,
        bool precise,
        Span<DoubleDouble> minor
    )
    {
        // The lanes are read from the stack: a high part, and four doubles on its low part.
        double* lanes = (double*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(sums));
        (bool inSpace, double peak) = (dimension == 3, 0);
        for (int degree = 0, m = 0, width = 0; m < minor.Length; degree++)
        {
            // The monomials of the degree below start this far back.
            int back = width;
            width = inSpace ? width + degree + 1 : degree + 1;
            for (int rest = 0; rest <= degree; rest++)
            for (int k = 0; k <= (inSpace ? rest : 0); k++, m++)
            {
                int overY = m - back - (inSpace ? rest : 1);
                DoubleDouble sum = m < sums.Length ? DoubleDouble.Of(lanes[8 * m + 3], lanes[8 * m + 7]) : default;
                if (rest < degree)
                    sum = Add(sum, lanes, 8 * (m - back), precise);
                if (k < rest)
                    sum = Add(sum, lanes, 8 * overY + 1, precise);
                if (k > 0)
                    sum = Add(sum, lanes, 8 * (overY - 1) + 2, precise);
                sum = precise ? DoubleDouble.Sum(sum.High, sum.Low) : sum;
                (minor[m], peak) = (sum, Arithmetic.Max(peak, Math.Abs(sum.High)));
            }
        }
        return peak;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe DoubleDouble Add(DoubleDouble sum, double* lanes, int high, bool precise)
    {
        if (!precise)
            return sum.High + lanes[high];
        var total = DoubleDouble.Sum(sum.High, lanes[high]);
        return DoubleDouble.Of(total.High, total.Low + (sum.Low + lanes[high + 4]));
    }

    /// <summary>Where its coefficients start in the store, and bounds on them. Those past its degree are taken as zero.</summary>
    private readonly record struct Minor(int Start, int Degree, double Size, double Error);
}
