using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>What <see cref="BigInteger"/> lacks on some target.</summary>
internal static class BigIntegers
{
    /// <summary>The number of bits in the magnitude; 0 for zero.</summary>
    public static int BitLength(this BigInteger value)
    {
#if NET
        return (int)BigInteger.Abs(value).GetBitLength();
#else
        byte[] bytes = BigInteger.Abs(value).ToByteArray();
        int length = 8 * (bytes.Length - 1);
        for (int top = bytes[bytes.Length - 1]; top != 0; top >>= 1)
            length++;
        return length;
#endif
    }

    public static BigInteger Gcd(IEnumerable<BigInteger> values)
    {
        BigInteger gcd = BigInteger.Zero;
        foreach (BigInteger value in values.TakeWhile(_ => !gcd.IsOne))
            gcd = BigInteger.GreatestCommonDivisor(gcd, value);
        return gcd;
    }

    public static BigInteger Lcm(IEnumerable<BigInteger> positive) =>
        positive.Aggregate(BigInteger.One, (lcm, value) =>
            value.IsOne ? lcm : lcm * (value / BigInteger.GreatestCommonDivisor(lcm, value))
        );

    /// <summary>The largest integer whose power does not exceed a positive value.</summary>
    public static BigInteger Root(this BigInteger value, int exponent)
    {
        BigInteger root = BigInteger.One << (value.BitLength() / exponent + 1);
        while (true)
        {
            BigInteger next = ((exponent - 1) * root + value / BigInteger.Pow(root, exponent - 1)) / exponent;
            if (next >= root)
                return root;
            root = next;
        }
    }

    /// <summary>The double nearest to numerator / denominator * 2^exponent, ties to even.</summary>
    public static double Quotient(BigInteger numerator, BigInteger denominator, int exponent = 0)
    {
        int sign = numerator.Sign * denominator.Sign;
        if (sign == 0)
            return 0;
        (numerator, denominator) = (BigInteger.Abs(numerator), BigInteger.Abs(denominator));

        // The value lies in [2^top, 2^(top + 1)).
        int excess = numerator.BitLength() - denominator.BitLength();
        bool below = excess >= 0 ? numerator < denominator << excess : numerator << -excess < denominator;
        int top = excess - (below ? 1 : 0) + exponent;
        if (top > 1023)
            return sign * double.PositiveInfinity;
        if (top < -1075)
            return 0;

        int lastPlace = Math.Max(top - 52, -1074);
        int shift = exponent - lastPlace;
        (numerator, denominator) = shift >= 0 ? (numerator << shift, denominator) : (numerator, denominator << -shift);
        long mantissa = (long)BigInteger.DivRem(numerator, denominator, out BigInteger remainder);
        int half = (remainder << 1).CompareTo(denominator);
        if (half > 0 || (half == 0 && mantissa % 2 == 1))
            mantissa++;

        // The hidden bit and any carry from the rounding flow into the exponent field.
        return sign * BitConverter.Int64BitsToDouble(((long)(lastPlace + 1074) << 52) + mantissa);
    }
}
