using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Equations;

/// <summary>A number of any range that keeps some leading bits. A result keeps as many as the better operand.</summary>
/// <remarks>An operation errs by less than 2^(2 - bits) of its result. The reciprocal of zero is zero.</remarks>
internal readonly struct BigFloat(Dyadic value, int bits) : IReal<BigFloat>
{
    private const int ConstantBits = 64;

    private readonly Dyadic _value = value.Truncate(bits);
    private readonly int _bits = bits;

    public bool IsZero => _value.IsZero;

    public int Exponent => _value.Magnitude;

    public BigFloat Add(BigFloat other)
    {
        int bits = Math.Max(_bits, other._bits);
        int gap = Exponent - other.Exponent;
        return new(
            gap > bits ? _value
                : gap < -bits ? other._value
                : _value + other._value,
            bits
        );
    }

    public BigFloat Subtract(BigFloat other) => Add(other.Negate());

    public BigFloat Multiply(BigFloat other)
    {
        if (IsZero || other.IsZero)
            return default;
        Work.Spend(1, _bits, other._bits);
        return new(_value * other._value, Math.Max(_bits, other._bits));
    }

    public BigFloat Negate() => new(-_value, _bits);

    public BigFloat Reciprocal()
    {
        int shift = 2 * _bits + 2;
        return IsZero ? this : new(new((BigInteger.One << shift) / _value.Mantissa, -shift - _value.Exponent), _bits);
    }

    public BigFloat Abs() => _value.Sign < 0 ? Negate() : this;

    public BigFloat Sqrt()
    {
        int shift = 2 * _bits + (_value.Exponent & 1);
        return IsZero ? this : new(new((_value.Mantissa << shift).Root(2), (_value.Exponent - shift) / 2), _bits);
    }

    public BigFloat MultiplyAdd(BigFloat factor, BigFloat addend) => Multiply(factor).Add(addend);

    public bool Exceeds(BigFloat other) =>
        Exponent != other.Exponent ? Exponent > other.Exponent : _value.Abs() > other._value.Abs();

    public BigFloat IfExceeds(BigFloat bound, BigFloat then, BigFloat otherwise) => Exceeds(bound) ? then : otherwise;

    public double ToDouble() => _value.ToDouble();

    public BigFloat FromInteger(long value) => new(new(value), ConstantBits);

    public BigFloat From(double value, int exponent) => new(Dyadic.FromDouble(value).Scale(exponent), ConstantBits);

    public BigFloat FromParts(double high, double low) =>
        new(Dyadic.FromDouble(high).Add(Dyadic.FromDouble(low)), 2 * ConstantBits);
}
