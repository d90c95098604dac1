using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>A <see cref="DoubleDouble"/>.</summary>
internal readonly struct DoubleDoubleReal(DoubleDouble value) : IReal<DoubleDoubleReal>
{
    private readonly DoubleDouble _value = value;

    public bool IsZero => _value.High == 0;

    public int Exponent => FloatingPoint.Exponent(Math.Abs(_value.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleReal Add(DoubleDoubleReal other) => new(_value + other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleReal Subtract(DoubleDoubleReal other) => new(_value - other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleReal Multiply(DoubleDoubleReal other) => new(_value * other._value);

    public DoubleDoubleReal Negate() => new(-_value);

    public DoubleDoubleReal Reciprocal() => new(1 / _value);

    public DoubleDoubleReal Abs() => _value.High < 0 ? Negate() : this;

    public DoubleDoubleReal Sqrt() =>
        Math.Sqrt(_value.High) is > 0 and var root
            ? new(DoubleDouble.Sum(root, (_value - DoubleDouble.Product(root, root)).High / (2 * root)))
            : this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDoubleReal MultiplyAdd(DoubleDoubleReal factor, DoubleDoubleReal addend) =>
        new(_value * factor._value + addend._value);

    public bool Exceeds(DoubleDoubleReal other) => Math.Abs(_value.High) > Math.Abs(other._value.High);

    public DoubleDoubleReal IfExceeds(DoubleDoubleReal bound, DoubleDoubleReal then, DoubleDoubleReal otherwise) =>
        Exceeds(bound) ? then : otherwise;

    public double ToDouble() => _value.High;

    public DoubleDoubleReal FromInteger(long value) => new((double)value);

    public DoubleDoubleReal From(double value, int exponent) => new(FloatingPoint.ScaleB(value, exponent));

    public DoubleDoubleReal FromParts(double high, double low) => new(DoubleDouble.Sum(high, low));
}
