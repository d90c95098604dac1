#if NET
using System.Runtime.CompilerServices;

namespace ResultantGen.CompilerServices;

// The same operations in lanes, so that an error bound reads the same in a batch.
public static partial class Arithmetic
{
    /// <summary>The greater values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T a, T b)
        where T : struct, ILanes<T> => T.Max(a, b);

    /// <summary>The greatest magnitudes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T MaxAbs<T>(T a, T b)
        where T : struct, ILanes<T> => T.Max(T.Abs(a), T.Abs(b));

    /// <summary>The greatest magnitudes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T MaxAbs<T>(T a, T b, T c)
        where T : struct, ILanes<T> => T.Max(MaxAbs(a, b), T.Abs(c));

    /// <summary>The greatest magnitudes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T MaxAbs<T>(T a, T b, T c, T d)
        where T : struct, ILanes<T> => T.Max(MaxAbs(a, b), MaxAbs(c, d));

    /// <summary>Magnitudes for an error bound: at least 1 / range, and infinite from range upward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SizeOf<T>(T magnitude, double range)
        where T : struct, ILanes<T> => T.IfBelow(magnitude, range, magnitude + 1 / range, double.PositiveInfinity);

    /// <summary>The values whose magnitudes are above a bound, and NaN for the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T IfAbove<T>(T value, T bound)
        where T : struct, ILanes<T> => T.IfBelow(bound, T.Abs(value), value, double.NaN);

    /// <summary>The signs of finite values, and 0 for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SignOf<T>(T value)
        where T : struct, ILanes<T> => T.IfBelow(0, value, 1, T.IfBelow(value, 0, -1, 0));

    /// <summary>The nearest values in [-1, 1].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ClampToUnit<T>(T value)
        where T : struct, ILanes<T> => -T.Max(-1, -T.Max(-1, value));
}
#endif
