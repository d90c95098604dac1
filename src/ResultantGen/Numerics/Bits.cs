using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>Operations on words that are one instruction each where the target has them.</summary>
internal static class Bits
{
    /// <summary>The place of the lowest bit that is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lowest(int mask) => Lowest((ulong)(uint)mask);

    /// <inheritdoc cref="Lowest(int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lowest(ulong mask) =>
#if NET
        System.Numerics.BitOperations.TrailingZeroCount(mask);
#else
        FloatingPoint.Exponent(mask & (~mask + 1));
#endif

    /// <summary>The least n for which a value is below 2^n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Length(ulong value) =>
#if NET
        64 - System.Numerics.BitOperations.LeadingZeroCount(value);
#else
        value >> 32 != 0 ? 33 + FloatingPoint.Exponent((long)(value >> 32))
        : value != 0 ? 1 + FloatingPoint.Exponent((long)value)
        : 0;
#endif

    /// <summary>The number of bits that are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong mask) =>
#if NET
        System.Numerics.BitOperations.PopCount(mask);
#else
        mask == 0 ? 0 : 1 + Count(mask & (mask - 1));
#endif

    /// <summary>The upper 64 bits of a product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong HighProduct(ulong a, ulong b)
    {
#if NET
        return System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported
            ? System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b)
            : Math.BigMul(a, b, out _);
#else
        (ulong aLow, ulong aHigh, ulong bLow, ulong bHigh) = ((uint)a, a >> 32, (uint)b, b >> 32);
        ulong middle = aHigh * bLow + (aLow * bLow >> 32);
        return aHigh * bHigh + (middle >> 32) + ((aLow * bHigh + (uint)middle) >> 32);
#endif
    }
}
