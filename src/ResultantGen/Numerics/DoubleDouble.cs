using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.CompilerServices;

/// <summary>The unevaluated sum of two doubles: about 32 digits.</summary>
/// <remarks>A sum errs by at most 2^-101 (|a| + |b|), and a product or quotient by that part of its value.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DoubleDouble : IRing<DoubleDouble>
{
    internal const double Unit = 1.0 / (1L << 50) / (1L << 51);

    private DoubleDouble(double high, double low) => (High, Low) = (high, low);

    /// <summary>The value rounded to a double.</summary>
    public double High { get; }

    /// <summary>The rest.</summary>
    public double Low { get; }

    bool IRing<DoubleDouble>.IsZero => High == 0;

    /// <summary>Widens a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator DoubleDouble(double value) => new(value, 0);

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        double sum = a.High + b.High;
        return Normalize(sum, SumError(a.High, b.High, sum) + (a.Low + b.Low));
    }

    /// <summary>The difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    /// <summary>The negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a) => new(-a.High, -a.Low);

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double product = a.High * b.High;
        double error = ProductError(a.High, b.High, product);
        return Normalize(product, Arithmetic.Fma(a.High, b.Low, Arithmetic.Fma(a.Low, b.High, error)));
    }

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, double b)
    {
        double product = a.High * b;
        return Normalize(product, Arithmetic.Fma(a.Low, b, ProductError(a.High, b, product)));
    }

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(double a, DoubleDouble b) => b * a;

    /// <summary>The quotient.</summary>
    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double quotient = a.High / b.High;
        return Normalize(quotient, (a - b * quotient).High / b.High);
    }

    /// <summary>The exact sum of two doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b) => new(a + b, SumError(a, b, a + b));

    /// <summary>The exact difference of two doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Difference(double a, double b) => Sum(a, -b);

    /// <summary>The product of two doubles, exact unless it underflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Product(double a, double b) => new(a * b, ProductError(a, b, a * b));

    /// <summary>The quotient of two doubles.</summary>
    public static DoubleDouble Quotient(double a, double b) => (DoubleDouble)a / b;

    DoubleDouble IRing<DoubleDouble>.Add(DoubleDouble other) => this + other;

    DoubleDouble IRing<DoubleDouble>.Subtract(DoubleDouble other) => this - other;

    DoubleDouble IRing<DoubleDouble>.Multiply(DoubleDouble other) => this * other;

    DoubleDouble IRing<DoubleDouble>.Negate() => -this;

    DoubleDouble IRing<DoubleDouble>.FromInteger(long value) => (double)value;

    /// <summary>From the parts of another.</summary>
    internal static DoubleDouble Of(double high, double low) => new(high, low);

    internal DoubleDouble Scale(double powerOfTwo) => new(High * powerOfTwo, Low * powerOfTwo);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalize(double high, double low) => new(high + low, low - (high + low - high));

    // Knuth's two-sum.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumError(double a, double b, double sum) => a - (sum - (sum - a)) + (b - (sum - a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ProductError(double a, double b, double product)
    {
#if NET
        if (Arithmetic.HasFma)
            return Math.FusedMultiplyAdd(a, b, -product);
#endif
        return DekkerError(a, b, product);
    }

    private static double DekkerError(double a, double b, double product)
    {
        const double Veltkamp = (1 << 27) + 1;
        double aHigh = Veltkamp * a - (Veltkamp * a - a);
        double bHigh = Veltkamp * b - (Veltkamp * b - b);
        (double aLow, double bLow) = (a - aHigh, b - bHigh);
        return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }
}
