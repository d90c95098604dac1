using System.Runtime.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>A <see cref="DoubleDouble"/>.</summary>
internal readonly struct Wide(DoubleDouble value) : IReal<Wide>
{
    private readonly DoubleDouble _value = value;

    public bool IsZero => _value.High == 0;

    public int Exponent => Doubles.Exponent(Math.Abs(_value.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide Add(Wide other) => new(_value + other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide Subtract(Wide other) => new(_value - other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide Multiply(Wide other) => new(_value * other._value);

    public Wide Negate() => new(-_value);

    public Wide Reciprocal() => new(1 / _value);

    public Wide Abs() => _value.High < 0 ? Negate() : this;

    public bool Exceeds(Wide other) => Math.Abs(_value.High) > Math.Abs(other._value.High);

    public Wide IfExceeds(Wide bound, Wide then, Wide otherwise) => Exceeds(bound) ? then : otherwise;

    public double ToDouble() => _value.High;

    public Wide FromInteger(long value) => new((double)value);

    public Wide From(double value, int exponent) => new(Doubles.ScaleB(value, exponent));
}
