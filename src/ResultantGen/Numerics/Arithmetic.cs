using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics.Arm;
#endif

namespace ResultantGen.CompilerServices;

/// <summary>The scalar operations of generated code, each one instruction where the target has it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Arithmetic
{
#if NET
    internal static bool HasFma => System.Runtime.Intrinsics.X86.Fma.IsSupported || AdvSimd.Arm64.IsSupported;
#endif

    /// <summary>a * b + c, with one rounding or two. Every error bound allows for two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Fma(double a, double b, double c) =>
#if NET9_0_OR_GREATER
        double.MultiplyAddEstimate(a, b, c);
#elif NET
        HasFma ? Math.FusedMultiplyAdd(a, b, c) : a * b + c;
#else
        a * b + c;
#endif

    /// <summary>The greater value; either one if one is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(double a, double b) =>
#if NET10_0_OR_GREATER
        double.MaxNative(a, b);
#else
        a > b ? a : b;
#endif

    /// <summary>The lesser value; either one if one is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double a, double b) =>
#if NET10_0_OR_GREATER
        double.MinNative(a, b);
#else
        a < b ? a : b;
#endif

    /// <summary>The greatest magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxAbs(double a, double b) => Max(Math.Abs(a), Math.Abs(b));

    /// <summary>The greatest magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxAbs(double a, double b, double c) => Max(Max(Math.Abs(a), Math.Abs(b)), Math.Abs(c));

    /// <summary>The greatest magnitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxAbs(double a, double b, double c, double d) =>
        Max(Max(Math.Abs(a), Math.Abs(b)), Max(Math.Abs(c), Math.Abs(d)));

    /// <summary>a + t (b - a), exact for t = 0, for t = 1 and for a = b. Halves keep the difference from overflowing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lerp(double a, double b, double t) =>
        t < 0.5 ? Fma(2 * t, 0.5 * b - 0.5 * a, a) : Fma(2 * (t - 1), 0.5 * b - 0.5 * a, b);

    /// <summary>The sign if the magnitude exceeds the error, else 0.</summary>
    public static int CertainSign(double value, double error) =>
        value > error ? 1
        : value < -error ? -1
        : 0;

    /// <summary>1 if the sign bits differ, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SignChange(double a, double b) =>
        (int)((ulong)(BitConverter.DoubleToInt64Bits(a) ^ BitConverter.DoubleToInt64Bits(b)) >> 63);

    /// <summary>A magnitude for an error bound: at least 1 / range, and infinite from range upward.</summary>
    /// <remarks>The floor covers underflow, and the ceiling spoils the bound before a value can overflow.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SizeOf(double magnitude, double range) =>
        magnitude < range ? magnitude + 1 / range : double.PositiveInfinity;
}
