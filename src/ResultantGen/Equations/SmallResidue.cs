using System.Numerics;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Equations;

/// <summary>An integer modulo a prime below 2^15, kept in a double: sums of products are exact, and vectors can hold it.</summary>
internal readonly struct SmallResidue : IField<SmallResidue>
{
    public const int Prime = 32_749;

    /// <summary>Adding this and taking it away again rounds to an integer.</summary>
    public const double Rounder = 3L << 51;

    private static readonly short[] s_reciprocals = Reciprocals();

    /// <summary>The value of the last place of a double, by its exponent field.</summary>
    private static readonly short[] s_places =
    [
        .. Enumerable
            .Range(0, 2047)
            .Select(field =>
                (short)
                    Residue
                        .Of(BitConverter.Int64BitsToDouble((long)field << 52 | 1), Prime)
                        .Subtract(Residue.Of(BitConverter.Int64BitsToDouble((long)field << 52), Prime))
                        .Value
            ),
    ];

    /// <summary>Reduces an integer below 2^51.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SmallResidue(double value) => Value = value - Prime * (value * (1.0 / Prime) + Rounder - Rounder);

    /// <summary>About half the prime at most, of either sign.</summary>
    public double Value { get; }

    public bool IsZero => Value == 0;

    public static SmallResidue Of(BigInteger value) => new((double)(value % Prime));

    /// <summary>The image of the fraction that a finite double is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallResidue Of(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        long field = bits >> 52 & 0x7FF;
        long mantissa = bits & ((1L << 52) - 1) | (field == 0 ? 0 : 1L << 52);
        return new((bits >> 63 | 1) * (long)((ulong)mantissa % Prime) * s_places[field]);
    }

    public SmallResidue Add(SmallResidue other) => new(Value + other.Value);

    public SmallResidue Subtract(SmallResidue other) => new(Value - other.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SmallResidue Multiply(SmallResidue other) => new(Value * other.Value);

    public SmallResidue Negate() => new(-Value);

    public SmallResidue FromInteger(long value) => new(value);

    public SmallResidue Reciprocal() => new(Math.Sign(Value) * s_reciprocals[(int)Math.Abs(Value)]);

    public bool Exceeds(SmallResidue other) => other.IsZero && !IsZero;

    /// <summary>From p = q i + r follows 1/i = -q/r, and r is less than i.</summary>
    private static short[] Reciprocals()
    {
        short[] table = [0, 1, .. new short[Prime / 2]];
        for (int i = 2; i < table.Length; i++)
            table[i] = (short)(-(Prime / i) * table[Prime % i] % Prime);
        return table;
    }
}
