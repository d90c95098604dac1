using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>What the loops need of a <see cref="double"/> or a <see cref="DoubleDouble"/>. The JIT folds the tests.</summary>
internal static class Scalar
{
    public static double Unit<T>() => typeof(T) == typeof(double) ? FloatingPoint.Unit : DoubleDouble.Unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Round<T>(T value) => typeof(T) == typeof(double) ? As<T, double>(value) : Precise(value).High;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Difference<T>(T a, T b) =>
        typeof(T) == typeof(double) ? Round(a) - Round(b) : (Precise(a) - Precise(b)).High;

    /// <summary>(1 - t) a + t b, within 4 units of the greater magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Lerp<T>(T a, T b, double t) =>
        typeof(T) == typeof(double)
            ? As<double, T>((1 - t) * Round(a) + t * Round(b))
            : As<DoubleDouble, T>(Precise(a) * DoubleDouble.Difference(1, t) + Precise(b) * t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Precise<T>(T value) => As<T, DoubleDouble>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TTo As<TFrom, TTo>(TFrom value) =>
#if NET10_0_OR_GREATER
        Unsafe.BitCast<TFrom, TTo>(value);
#else
        Unsafe.As<TFrom, TTo>(ref value);
#endif
}
