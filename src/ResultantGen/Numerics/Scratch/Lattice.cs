using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>The multiples of the greatest power of two that divides some doubles. In that unit they are all integers.</summary>
internal struct Lattice()
{
    private int _top = -2048;

    /// <summary>The unit is 2 to this power.</summary>
    public int Exponent { get; private set; } = 2048;

    /// <summary>How many bits the greatest of the integers has.</summary>
    public readonly int BitLength => Math.Max(0, _top - Exponent);

    /// <summary>A finite double that was included, in units of the lattice.</summary>
    public readonly ScratchInteger this[double value]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (value == 0)
                return default;
            (long odd, int exponent) = Decompose(value);
            return (ScratchInteger)(value < 0 ? -odd : odd) << (exponent - Exponent);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Include(double value)
    {
        if (value == 0)
            return;
        (long odd, int exponent) = Decompose(value);
        (Exponent, _top) = (Math.Min(Exponent, exponent), Math.Max(_top, exponent + Bits.Length((ulong)odd)));
    }

    /// <summary>The magnitude of a nonzero double, as an odd integer times a power of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (long Odd, int Exponent) Decompose(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        int biased = (int)(bits >> 52) & 0x7FF;
        long significand = (bits & ((1L << 52) - 1)) | (biased == 0 ? 0 : 1L << 52);
        int zeros = Bits.Lowest((ulong)significand);
        return (significand >> zeros, Math.Max(biased, 1) - 1075 + zeros);
    }
}
