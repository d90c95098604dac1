using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>The number Mantissa * 2^Exponent. Every finite double is one, and their arithmetic needs no gcd.</summary>
internal readonly struct Dyadic(BigInteger mantissa, int exponent = 0) : IRing<Dyadic>
{
    public BigInteger Mantissa { get; } = mantissa;

    public int Exponent { get; } = exponent;

    public bool IsZero => Mantissa.IsZero;

    public int Sign => Mantissa.Sign;

    /// <summary>The least e with |value| &lt; 2^e; far below any other for zero.</summary>
    public int Magnitude => IsZero ? int.MinValue / 4 : Mantissa.BitLength() + Exponent;

    public static Dyadic FromDouble(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        int biased = (int)(bits >> 52) & 0x7FF;
        long mantissa = (bits & ((1L << 52) - 1)) | (biased == 0 ? 0 : 1L << 52);
        if (mantissa == 0)
            return default;
        int exponent = Math.Max(biased, 1) - 1075;
        for (; mantissa % 2 == 0; mantissa /= 2)
            exponent++;
        return new(bits < 0 ? -mantissa : mantissa, exponent);
    }

    public static bool operator <(Dyadic left, Dyadic right) => (left - right).Sign < 0;

    public static bool operator >(Dyadic left, Dyadic right) => right < left;

    public Dyadic Add(Dyadic other)
    {
        if (IsZero || other.IsZero)
            return IsZero ? other : this;
        int exponent = Math.Min(Exponent, other.Exponent);
        return new(InUnitsOf(exponent) + other.InUnitsOf(exponent), exponent);
    }

    public Dyadic Subtract(Dyadic other) => Add(other.Negate());

    public Dyadic Multiply(Dyadic other) => new(Mantissa * other.Mantissa, Exponent + other.Exponent);

    public Dyadic Negate() => new(-Mantissa, Exponent);

    public Dyadic FromInteger(long value) => new(value);

    public Dyadic Abs() => Sign < 0 ? Negate() : this;

    /// <summary>The value times 2^power.</summary>
    public Dyadic Scale(int power) => new(Mantissa, Exponent + power);

    /// <summary>The floor of value / 2^exponent.</summary>
    public BigInteger InUnitsOf(int exponent) => Mantissa << (Exponent - exponent);

    /// <summary>The value rounded down to some leading bits.</summary>
    public Dyadic Truncate(int bits) =>
        Magnitude - bits > Exponent ? new(InUnitsOf(Magnitude - bits), Magnitude - bits) : this;

    /// <summary>An integer within 2 of value / divisor * 2^bits, from the leading bits of both alone.</summary>
    public BigInteger ScaledQuotient(Dyadic divisor, int bits)
    {
        int unit = divisor.Magnitude - bits - 4 - Math.Max(0, Magnitude - divisor.Magnitude);
        return InUnitsOf(unit - bits) / divisor.InUnitsOf(unit);
    }

    public double ToDouble() => BigIntegers.Quotient(Mantissa, BigInteger.One, Exponent);
}
