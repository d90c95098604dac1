using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>A <see cref="double"/>.</summary>
internal readonly struct DoubleReal(double value) : IReal<DoubleReal>
{
    private readonly double _value = value;

    public bool IsZero => _value == 0;

    public int Exponent => FloatingPoint.Exponent(Math.Abs(_value));

    public DoubleReal Add(DoubleReal other) => new(_value + other._value);

    public DoubleReal Subtract(DoubleReal other) => new(_value - other._value);

    public DoubleReal Multiply(DoubleReal other) => new(_value * other._value);

    public DoubleReal Negate() => new(-_value);

    public DoubleReal Reciprocal() => new(1 / _value);

    public DoubleReal Abs() => new(Math.Abs(_value));

    public DoubleReal Sqrt() => new(Math.Sqrt(_value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleReal MultiplyAdd(DoubleReal factor, DoubleReal addend) =>
        new(Arithmetic.Fma(_value, factor._value, addend._value));

    public bool Exceeds(DoubleReal other) => Math.Abs(_value) > Math.Abs(other._value);

    public DoubleReal IfExceeds(DoubleReal bound, DoubleReal then, DoubleReal otherwise) =>
        Exceeds(bound) ? then : otherwise;

    public double ToDouble() => _value;

    public DoubleReal FromInteger(long value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleReal From(double value, int exponent) =>
        new(exponent == 0 ? value : FloatingPoint.ScaleB(value, exponent));

    public DoubleReal FromParts(double high, double low) => new(high);
}
