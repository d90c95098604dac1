using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>An element of a prime field below 2^31, of either sign. With no prime it is a small integer, which fits any.</summary>
internal readonly struct Residue(long value, long prime) : IField<Residue>
{
    public long Value { get; } = prime == 0 ? value : value % prime;

    public long Prime { get; } = prime;

    public bool IsZero => Value == 0;

    public static Residue Of(BigInteger value, long prime) => new((long)(value % prime), prime);

    /// <summary>The image of the fraction that a finite double is.</summary>
    public static Residue Of(double value, long prime)
    {
        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        int exponent = Math.Max((int)(bits >> 52), 1) - 1075;
        long mantissa = bits - ((long)(exponent + 1074) << 52);
        return new Residue(Math.Sign(value) * mantissa, prime)
            * Ring.Power(new Residue(exponent < 0 ? (prime + 1) / 2 : 2, prime), Math.Abs(exponent));
    }

    /// <summary>A prime between 2^30 and 2^31 that a seed picks.</summary>
    public static long PrimeFrom(ulong seed)
    {
        // For a number of the form 4k + 3 the strong test is one power, and four bases decide it below 3e9.
        for (long candidate = (long)(seed >> 34) | (1L << 30) | 3; ; candidate -= 4)
        {
            bool Passes(int witness) =>
                Ring.Power(new Residue(witness, candidate), (int)(candidate / 2)).Value is var power
                && (power == 1 || power == candidate - 1);
            if (Passes(2) && Passes(3) && Passes(5) && Passes(7))
                return candidate;
        }
    }

    public Residue Add(Residue other) => new(Value + other.Value, Prime | other.Prime);

    public Residue Subtract(Residue other) => new(Value - other.Value, Prime | other.Prime);

    public Residue Multiply(Residue other) => new(Value * other.Value, Prime | other.Prime);

    public Residue Negate() => new(-Value, Prime);

    public Residue FromInteger(long value) => new(value, Prime);

    public Residue Reciprocal() => new(new PrimeField(Prime).Inverse(Value < 0 ? Value + Prime : Value), Prime);

    public bool Exceeds(Residue other) => !IsZero && other.IsZero;
}
