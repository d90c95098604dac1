using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>Constants and small helpers of floating-point error analysis.</summary>
internal static class FloatingPoint
{
    /// <summary>The unit roundoff, 2^-53.</summary>
    public const double Unit = 1.0 / (1L << 53);

    /// <summary>Covers the underflow of any one operation, and is not itself subnormal, which would be slow.</summary>
    public const double Tiny = 1e-290;

    /// <summary>How far rounding to floats can move a point, relative to its largest coordinate.</summary>
    public const double FloatRounding = 1.0 / (1 << 23);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    /// <summary>The nearest value in [lower, upper]; lower for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Clamp(double value, double lower, double upper) =>
        value > upper ? upper
        : value > lower ? value
        : lower;

    /// <summary>The nearest value strictly between 0 and 1, for a parameter that is known not to be an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Interior(double parameter) => Clamp(parameter, double.Epsilon, 1 - Unit);

    /// <summary>The power of two that brings a magnitude into [1, 2), or as near as a normal double can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double UnitScale(double magnitude)
    {
        long exponent = (BitConverter.DoubleToInt64Bits(magnitude) >> 52) & 0x7FF;
        return BitConverter.Int64BitsToDouble(Math.Max(1, Math.Min(2045, 2046 - exponent)) << 52);
    }

    /// <summary>The exponent of a positive, normal double.</summary>
    public static int Exponent(double value) => (int)(BitConverter.DoubleToInt64Bits(value) >> 52) - 1023;

    /// <summary>The value, which is near 1, times any power of two.</summary>
    public static double ScaleB(double value, int exponent)
    {
        static double Power(int e) =>
            BitConverter.Int64BitsToDouble((long)(Math.Max(-1000, Math.Min(1000, e)) + 1023) << 52);
        return value * Power(exponent / 2) * Power(exponent - exponent / 2);
    }

    /// <summary>The next double below any finite one.</summary>
    public static double Below(double value) => value > 0 ? Next(value, -1) : -Next(Math.Abs(value), 1);

    /// <summary>The next double above or below a positive one.</summary>
    public static double Next(double value, int direction) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) + direction);
}
