using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>What root finding needs of a <see cref="double"/> or a <see cref="DoubleDouble"/>. The JIT folds the tests.</summary>
internal static class Scalar
{
    public static double Unit<T>() => typeof(T) == typeof(double) ? Doubles.Unit : DoubleDouble.Unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Round<T>(T value) =>
        typeof(T) == typeof(double) ? Unsafe.As<T, double>(ref value) : Wide(value).High;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Difference<T>(T a, T b) =>
        typeof(T) == typeof(double) ? Round(a) - Round(b) : (Wide(a) - Wide(b)).High;

    /// <summary>(1 - t) a + t b, within 4 units of the greater magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Lerp<T>(T a, T b, double t)
    {
        if (typeof(T) == typeof(double))
        {
            double narrow = (1 - t) * Round(a) + t * Round(b);
            return Unsafe.As<double, T>(ref narrow);
        }
        DoubleDouble wide = Wide(a) * DoubleDouble.Difference(1, t) + Wide(b) * t;
        return Unsafe.As<DoubleDouble, T>(ref wide);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Wide<T>(T value) => Unsafe.As<T, DoubleDouble>(ref value);
}
