using System.Numerics;
using ResultantGen.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>The arithmetic of one rung.</summary>
internal interface INumber<T>
    where T : struct, INumber<T>
{
    /// <summary>A bound on the error of one operation, as a part of its operands' size.</summary>
    double Unit { get; }

    /// <summary>How often to halve a curve before giving way to the next rung.</summary>
    int Halvings { get; }

    /// <summary>The power of two to divide by before rounding, for a type whose range is beyond a double's.</summary>
    int Exponent { get; }

    T From(double value);

    T Plus(T other);

    T Minus(T other);

    T Times(T other);

    T Half();

    /// <summary>The value over 2 to the exponent, within two units of a double's roundoff and with the same sign.</summary>
    double Round(int exponent);
}

internal readonly struct Rounded(double value) : INumber<Rounded>
{
    private readonly double _value = value;

    public double Unit => Limits.Unit;

    // A piece strays from its chord by the square of its length, so further halvings would be lost in the error.
    public int Halvings => 20;

    public int Exponent => 0;

    public Rounded From(double value) => new(value);

    public Rounded Plus(Rounded other) => new(_value + other._value);

    public Rounded Minus(Rounded other) => new(_value - other._value);

    public Rounded Times(Rounded other) => new(_value * other._value);

    public Rounded Half() => new(0.5 * _value);

    public double Round(int exponent) => _value;
}

internal readonly struct Doubled(DoubleDouble value) : INumber<Doubled>
{
    private readonly DoubleDouble _value = value;

    public double Unit => 32 * Limits.Unit * Limits.Unit;

    public int Halvings => 48;

    public int Exponent => 0;

    public Doubled From(double value) => new(value);

    public Doubled Plus(Doubled other) => new(_value + other._value);

    public Doubled Minus(Doubled other) => new(_value - other._value);

    public Doubled Times(Doubled other) => new(_value * other._value);

    public Doubled Half() => new(DoubleDouble.Sum(0.5 * _value.High, 0.5 * _value.Low));

    public double Round(int exponent) => _value.High;
}

/// <summary>An integer times a power of two.</summary>
internal readonly struct Exact(BigInteger digits, int power) : INumber<Exact>
{
    private readonly BigInteger _digits = digits;
    private readonly int _power = power;

    public double Unit => 0;

    public int Halvings => int.MaxValue;

    public int Exponent => _digits.IsZero ? int.MinValue / 2 : _power + Length;

    private int Length => (int)BigInteger.Log(BigInteger.Abs(_digits), 2);

    public Exact From(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        (int biased, long fraction) = ((int)(bits >> 52), bits & ((1L << 52) - 1));
        return new(Math.Sign(value) * (biased == 0 ? fraction : fraction | (1L << 52)), Math.Max(biased, 1) - 1075);
    }

    public Exact Plus(Exact other) =>
        _digits.IsZero ? other
        : other._digits.IsZero ? this
        : _power > other._power ? other.Plus(this)
        : new(_digits + (other._digits << (other._power - _power)), _power);

    public Exact Minus(Exact other) => Plus(new(-other._digits, other._power));

    public Exact Times(Exact other) => new(_digits * other._digits, _power + other._power);

    public Exact Half() => new(_digits, _power - 1);

    public double Round(int exponent)
    {
        if (_digits.IsZero)
            return 0;
        int length = Length;
        double leading = (double)(long)(BigInteger.Abs(_digits) >> (length - 60)) / (1L << 60);
        return _digits.Sign * Math.Max(leading * Math.Pow(2, _power + length - exponent), double.Epsilon);
    }
}
