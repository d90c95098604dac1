using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

internal static class Bits
{
    /// <summary>The place of the lowest bit that is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lowest(int mask) =>
#if NET
        System.Numerics.BitOperations.TrailingZeroCount(mask);
#else
        FloatingPoint.Exponent(mask & -mask);
#endif
}
