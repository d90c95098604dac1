using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>An exact integer of any size that makes no garbage. It lives until the scope of <see cref="ScratchSpace"/> ends.</summary>
/// <remarks>
/// It is one word, which has the integer's sign. An even word is twice the value, so that the small numbers of a
/// drawing on a grid stay in registers. An odd word holds a signed count of limbs above their place in the scratch space.
/// </remarks>
internal readonly struct ScratchInteger : IRing<ScratchInteger>
{
    /// <summary>Every magnitude below 2^62, and no other, is kept in the word.</summary>
    private const int SmallBits = 62;

    private readonly long _word;

    /// <summary>From the <see cref="Word"/> of another.</summary>
    public ScratchInteger(long word) => _word = word;

    /// <summary>The representation, for buffers that can only hold words.</summary>
    public long Word => _word;

    public bool IsZero => _word == 0;

    public int Sign => Math.Sign(_word);

    /// <summary>The least n for which the magnitude is below 2^n.</summary>
    public int BitLength =>
        IsSmall
            ? Bits.Length(SmallMagnitude)
            : 64 * (Length - 1) + Bits.Length(Magnitude(ScratchSpace.Current)[Length - 1]);

    private bool IsSmall => (_word & 1) == 0;

    private ulong SmallMagnitude => (ulong)Math.Abs(_word >> 1);

    private int Length => Math.Abs((int)(_word >> 32));

    private int Start => (int)((uint)_word >> 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ScratchInteger(long value) =>
        value is > -(1L << SmallBits) and < 1L << SmallBits ? new(2 * value) : OfLarge(value);

    /// <summary>The value times 2^bits. With a negative count, the bits that go must be zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScratchInteger operator <<(ScratchInteger value, int bits) =>
        value.IsZero ? value
        : value.IsSmall && bits >= 0 && Bits.Length(value.SmallMagnitude) + bits <= SmallBits ? new(value._word << bits)
        : value.ShiftLimbs(bits);

    /// <summary>The quotient to about an ulp, or as near as the range of doubles allows.</summary>
    public static double Ratio(ScratchInteger numerator, ScratchInteger denominator, int exponent = 0) =>
        FloatingPoint.ScaleB(
            (numerator.Leading() / denominator.Leading()).High,
            numerator.BitLength - denominator.BitLength + exponent
        );

    /// <summary>The value times 2^exponent, to about an ulp.</summary>
    public double ToDouble(int exponent) =>
        IsSmall
            ? FloatingPoint.ScaleB(_word >> 1, exponent)
            : FloatingPoint.ScaleB(Leading().High, BitLength - 106 + exponent);

    /// <summary>The value times 2^exponent.</summary>
    public Ball ToBall(int exponent)
    {
        if (IsZero)
            return default;
        double high = _word >> 1;
        (DoubleDouble leading, int shift) = IsSmall
            ? (DoubleDouble.Of(high, (_word >> 1) - (long)high), exponent)
            : (Leading(), BitLength - 106 + exponent);
        if (shift is < -1000 or > 900)
            return new(0, shift < 0 ? 1e-260 : double.PositiveInfinity);
        DoubleDouble center = leading.Scale(BitConverter.Int64BitsToDouble((long)(shift + 1023) << 52));
        return new(center, DoubleDouble.Unit * Math.Abs(center.High) + FloatingPoint.Tiny);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScratchInteger Add(ScratchInteger other)
    {
        long sum = _word + other._word;
        bool overflows = ((_word ^ sum) & (other._word ^ sum)) < 0 || sum == long.MinValue;
        return ((_word | other._word) & 1) == 0 && !overflows ? new(sum) : AddLimbs(this, other);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScratchInteger Subtract(ScratchInteger other) => Add(other.Negate());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScratchInteger Multiply(ScratchInteger other)
    {
        // The rounded product tells whether the true one fits, with a bit to spare.
        bool fits = Math.Abs((double)_word * other._word) < 1L << SmallBits;
        return ((_word | other._word) & 1) == 0 && fits ? new(_word * (other._word >> 1)) : MultiplyLimbs(this, other);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScratchInteger Negate() => new(IsSmall ? -_word : (-(_word >> 32) << 32) | (uint)_word);

    public ScratchInteger FromInteger(long value) => value;

    /// <summary>The quotient by a known factor.</summary>
    public ScratchInteger Over(ScratchInteger factor)
    {
        if (IsZero || (IsSmall && factor.IsSmall))
            return IsZero ? this : _word / factor._word;
        ScratchSpace space = ScratchSpace.Current;
        ReadOnlySpan<ulong> limbs = factor.Magnitude(space);
        int zeros = 0;
        while (limbs[zeros] == 0)
            zeros++;
        int twos = 64 * zeros + Bits.Lowest(limbs[zeros]);
        (ScratchInteger multiple, ScratchInteger odd) = twos == 0 ? (this, factor) : (this << -twos, factor << -twos);

        ReadOnlySpan<ulong> dividend = multiple.Magnitude(space);
        ReadOnlySpan<ulong> divisor = odd.Magnitude(space, operand: 1);
        Span<ulong> quotient = space.Room(dividend.Length - divisor.Length + 1);
        dividend.Slice(0, quotient.Length).CopyTo(quotient);
        Limbs.DivideExactly(quotient, divisor);
        return Take(space, quotient, (_word ^ factor._word) < 0);
    }

    private static ScratchInteger OfLarge(long value) => (new ScratchInteger(2 * (value >> 2)) << 2) + (value & 3);

    private static ScratchInteger AddLimbs(ScratchInteger a, ScratchInteger b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? b : a;
        ScratchSpace space = ScratchSpace.Current;
        ReadOnlySpan<ulong> x = a.Magnitude(space);
        ReadOnlySpan<ulong> y = b.Magnitude(space, operand: 1);
        bool cancels = (a._word ^ b._word) < 0;
        bool swaps = cancels ? Limbs.Compare(x, y) < 0 : x.Length < y.Length;
        Span<ulong> result = space.Room(Math.Max(x.Length, y.Length) + (cancels ? 0 : 1));
        if (cancels)
            Limbs.Subtract(swaps ? y : x, swaps ? x : y, result);
        else
            Limbs.Add(swaps ? y : x, swaps ? x : y, result);
        return Take(space, result, (swaps ? b : a)._word < 0);
    }

    private static ScratchInteger MultiplyLimbs(ScratchInteger a, ScratchInteger b)
    {
        if (a.IsZero || b.IsZero)
            return default;
        ScratchSpace space = ScratchSpace.Current;
        ReadOnlySpan<ulong> x = a.Magnitude(space);
        ReadOnlySpan<ulong> y = b.Magnitude(space, operand: 1);
        Span<ulong> product = space.Room(x.Length + y.Length);
        Limbs.Multiply(x.Length < y.Length ? y : x, x.Length < y.Length ? x : y, product);
        return Take(space, product, (a._word ^ b._word) < 0);
    }

    /// <summary>The integer whose magnitude was just written at the top of the space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ScratchInteger Take(ScratchSpace space, Span<ulong> limbs, bool isNegative)
    {
        int length = limbs.Length;
        while (length > 1 && limbs[length - 1] == 0)
            length--;
        if (length == 1 && limbs[0] >> SmallBits == 0)
            return new((isNegative ? -2 : 2) * (long)limbs[0]);
        long start = space.Top;
        space.Top += length;
        return new(((long)(isNegative ? -length : length) << 32) | (start << 1) | 1);
    }

    private ScratchInteger ShiftLimbs(int bits)
    {
        ScratchSpace space = ScratchSpace.Current;
        ReadOnlySpan<ulong> limbs = Magnitude(space);
        Span<ulong> shifted = space.Room(limbs.Length + (bits >> 6) + 1);
        for (int i = 0; i < shifted.Length; i++)
            shifted[i] = Limbs.Window(limbs, 64 * i - bits);
        return Take(space, shifted, _word < 0);
    }

    /// <summary>The leading 106 bits, as a number from 2^105 to 2^106 with the integer's sign.</summary>
    private DoubleDouble Leading()
    {
        int top = BitLength;
        ReadOnlySpan<ulong> limbs = Magnitude(ScratchSpace.Current);
        (double high, double low) = ((long)Limbs.Window(limbs, top - 53), (long)(Limbs.Window(limbs, top - 117) >> 11));
        return DoubleDouble.Sum(Sign * high * (1L << 53), Sign * low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<ulong> Magnitude(ScratchSpace space, int operand = 0)
    {
        if (!IsSmall)
            return space.Slice(Start, Length);
        Span<ulong> limb = space.Slice(operand, 1);
        limb[0] = SmallMagnitude;
        return limb;
    }
}
