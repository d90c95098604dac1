using System.Runtime.CompilerServices;

namespace ResultantGen.Numerics;

/// <summary>Schoolbook arithmetic on natural numbers in 64-bit limbs, least significant first.</summary>
internal static class Limbs
{
    public static int Compare(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        if (a.Length != b.Length)
            return a.Length - b.Length;
        int i = a.Length - 1;
        while (i > 0 && a[i] == b[i])
            i--;
        return a[i].CompareTo(b[i]);
    }

    /// <summary>Writes a + b, in one limb more than a has. The second is no longer than the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> sum)
    {
        ulong carry = 0;
        for (int i = 0; i < a.Length; i++)
        {
            ulong partial = a[i] + (i < b.Length ? b[i] : 0);
            sum[i] = partial + carry;
            carry = (partial < a[i] ? 1UL : 0) | (partial + carry < carry ? 1UL : 0);
        }
        sum[a.Length] = carry;
    }

    /// <summary>Writes a - b, which is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> difference)
    {
        ulong borrow = 0;
        for (int i = 0; i < a.Length; i++)
        {
            ulong partial = a[i] - (i < b.Length ? b[i] : 0);
            difference[i] = partial - borrow;
            borrow = (partial > a[i] ? 1UL : 0) | (partial < borrow ? 1UL : 0);
        }
    }

    /// <summary>Writes a b, in as many limbs as both have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> product)
    {
        for (int j = 0; j < b.Length; j++)
        {
            ulong carry = 0;
            for (int i = 0; i < a.Length; i++)
                product[i + j] = MultiplyAdd(a[i], b[j], j == 0 ? 0 : product[i + j], ref carry);
            product[a.Length + j] = carry;
        }
    }

    /// <summary>Replaces the low limbs of a multiple of an odd divisor by the quotient, which must fit in them.</summary>
    /// <remarks>Jebelean's exact division: from the low end, each limb of the quotient is one product modulo 2^64.</remarks>
    public static void DivideExactly(Span<ulong> multiple, ReadOnlySpan<ulong> odd)
    {
        // An odd number is its own inverse in three bits, and each Newton step doubles them.
        ulong inverse = odd[0];
        for (int bits = 3; bits < 64; bits *= 2)
            inverse *= 2 - odd[0] * inverse;

        for (int j = 0; j < multiple.Length; j++)
        {
            (ulong digit, ulong carry) = (multiple[j] * inverse, 0);
            for (int i = 0; i + j < multiple.Length; i++)
            {
                ulong low = MultiplyAdd(i < odd.Length ? odd[i] : 0, digit, 0, ref carry);
                carry += multiple[i + j] < low ? 1UL : 0;
                multiple[i + j] -= low;
            }
            multiple[j] = digit;
        }
    }

    /// <summary>The 64 bits from a place upward. Places below 0 and above the top hold zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Window(ReadOnlySpan<ulong> a, int place)
    {
        (int index, int shift) = (place >> 6, place & 63);
        ulong low = (uint)index < (uint)a.Length ? a[index] : 0;
        ulong high = (uint)(index + 1) < (uint)a.Length ? a[index + 1] : 0;
        return (low >> shift) | (high << 1 << (63 - shift));
    }

    /// <summary>The low limb of a b + addend + carry; the high limb is the next carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MultiplyAdd(ulong a, ulong b, ulong addend, ref ulong carry)
    {
        ulong partial = a * b + addend;
        ulong low = partial + carry;
        carry = Bits.HighProduct(a, b) + (partial < addend ? 1UL : 0) + (low < partial ? 1UL : 0);
        return low;
    }
}
