using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>Four double-doubles side by side, with the errors of <see cref="DoubleDouble"/>: as a rule a point and its weight.</summary>
internal readonly struct DoubleDouble4(Double4 high, Double4 low)
{
    public DoubleDouble4(DoubleDouble x, DoubleDouble y, DoubleDouble z, DoubleDouble w = default)
        : this(new Double4(x.High, y.High, z.High, w.High), new Double4(x.Low, y.Low, z.Low, w.Low)) { }

    public Double4 High { get; } = high;

    public Double4 Low { get; } = low;

    /// <summary>The first three lanes.</summary>
    public Point3 Rounded => High.XYZ;

    public DoubleDouble this[int lane] => DoubleDouble.Sum(High[lane], Low[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator DoubleDouble4(DoubleDouble value) => new(value.High, value.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble4 operator +(in DoubleDouble4 a, in DoubleDouble4 b)
    {
        Double4 sum = a.High + b.High;
        return Normalize(sum, SumError(a.High, b.High, sum) + (a.Low + b.Low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble4 operator -(in DoubleDouble4 a, in DoubleDouble4 b) =>
        a + new DoubleDouble4(-b.High, -b.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble4 operator *(in DoubleDouble4 a, in DoubleDouble4 b)
    {
        Double4 product = a.High * b.High;
        Double4 error = ProductError(a.High, b.High, product);
        return Normalize(product, Double4.Fma(a.High, b.Low, Double4.Fma(a.Low, b.High, error)));
    }

    /// <summary>Adds a product to a sum whose low part gathers the errors, and so may grow to a unit for each term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble4 Accumulate(in DoubleDouble4 sum, in DoubleDouble4 a, in DoubleDouble4 b)
    {
        Double4 product = a.High * b.High;
        Double4 error = Double4.Fma(a.High, b.Low, Double4.Fma(a.Low, b.High, ProductError(a.High, b.High, product)));
        Double4 high = sum.High + product;
        return new(high, sum.Low + error + SumError(sum.High, product, high));
    }

    /// <summary>Horner's rule, lowest power first. The errors are summed beside the value, which keeps the chain of steps short.</summary>
    [MethodImpl(Compile.Apart)]
    public static DoubleDouble4 Evaluate(ReadOnlySpan<DoubleDouble4> polynomial, DoubleDouble point)
    {
        (Double4 x, Double4 xLow) = (point.High, point.Low);
        (Double4 value, Double4 error) = (
            polynomial[polynomial.Length - 1].High,
            polynomial[polynomial.Length - 1].Low
        );
        for (int i = polynomial.Length - 2; i >= 0; i--)
        {
            (Double4 product, Double4 term) = (value * x, polynomial[i].High);
            Double4 sum = product + term;
            Double4 lost = ProductError(value, x, product) + SumError(product, term, sum) + polynomial[i].Low;
            (value, error) = (sum, Double4.Fma(error, x, Double4.Fma(value, xLow, lost)));
        }
        Double4 total = value + error;
        return new(total, SumError(value, error, total));
    }

    /// <summary>The Bernstein coefficients from one parameter to another, which may be the lesser.</summary>
    [MethodImpl(Compile.Apart)]
    public static void Restrict(ReadOnlySpan<DoubleDouble4> whole, double start, double end, Span<DoubleDouble4> part)
    {
        (double lower, double upper) = (Math.Min(start, end), Math.Max(start, end));
        whole.CopyTo(part);
        (DoubleDouble4 before, DoubleDouble4 after) = (DoubleDouble.Difference(1, upper), (DoubleDouble)upper);
        for (int level = 1; level < whole.Length; level++)
        for (int i = whole.Length - 1; i >= level; i--)
            part[i] = before * part[i - 1] + after * part[i];

        after = lower == upper ? 1 : DoubleDouble.Quotient(lower, upper);
        before = lower == upper ? 0 : DoubleDouble.Difference(upper, lower) / upper;
        for (int last = whole.Length - 1; last > 0; last--)
        for (int i = 0; i < last; i++)
            part[i] = before * part[i] + after * part[i + 1];
        if (end < start)
            part.Slice(0, whole.Length).Reverse();
    }

    /// <summary>Every lane over the last.</summary>
    [MethodImpl(Compile.Apart)]
    public DoubleDouble4 Project()
    {
        (Double4 weight, Double4 weightLow) = (High.W, Low.W);
        Double4 quotient = High / weight;
        Double4 product = quotient * weight;
        Double4 rest = High - product - ProductError(quotient, weight, product) + Low - quotient * weightLow;
        return Normalize(quotient, rest / weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble4 Normalize(Double4 high, Double4 low) => new(high + low, low - (high + low - high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 SumError(Double4 a, Double4 b, Double4 sum) => a - (sum - (sum - a)) + (b - (sum - a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 ProductError(Double4 a, Double4 b, Double4 product) =>
        Double4.IsFused() ? Double4.Fma(a, b, -product) : UnfusedError(a, b);

    private static Double4 UnfusedError(Double4 a, Double4 b) =>
        new(
            DoubleDouble.Product(a.X, b.X).Low,
            DoubleDouble.Product(a.Y, b.Y).Low,
            DoubleDouble.Product(a.Z, b.Z).Low,
            DoubleDouble.Product(a.W, b.W).Low
        );
}
