using System.Runtime.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>A <see cref="double"/>.</summary>
internal readonly struct Narrow(double value) : IReal<Narrow>
{
    private readonly double _value = value;

    public bool IsZero => _value == 0;

    public int Exponent => Doubles.Exponent(Math.Abs(_value));

    public Narrow Add(Narrow other) => new(_value + other._value);

    public Narrow Subtract(Narrow other) => new(_value - other._value);

    public Narrow Multiply(Narrow other) => new(_value * other._value);

    public Narrow Negate() => new(-_value);

    public Narrow Reciprocal() => new(1 / _value);

    public Narrow Abs() => new(Math.Abs(_value));

    public bool Exceeds(Narrow other) => Math.Abs(_value) > Math.Abs(other._value);

    public Narrow IfExceeds(Narrow bound, Narrow then, Narrow otherwise) => Exceeds(bound) ? then : otherwise;

    public double ToDouble() => _value;

    public Narrow FromInteger(long value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Narrow From(double value, int exponent) => new(exponent == 0 ? value : Doubles.ScaleB(value, exponent));
}
