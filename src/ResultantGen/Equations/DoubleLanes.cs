using System.Numerics;
using System.Runtime.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>As many doubles as the processor works on at once.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct DoubleLanes(Vector<double> value) : ILanes<DoubleLanes>
{
    private readonly Vector<double> _value = value;

    public bool IsZero => _value == Vector<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes Add(DoubleLanes other) => new(_value + other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes Subtract(DoubleLanes other) => new(_value - other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes Multiply(DoubleLanes other) => new(_value * other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes Negate() => new(-_value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes Reciprocal() => new(Vector<double>.One / _value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes Abs() => new(Vector.Abs(_value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Exceeds(DoubleLanes other) => Vector.GreaterThanAll(Vector.Abs(_value), Vector.Abs(other._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes IfExceeds(DoubleLanes bound, DoubleLanes then, DoubleLanes otherwise) =>
        new(
            Vector.ConditionalSelect(
                Vector.GreaterThan(Vector.Abs(_value), Vector.Abs(bound._value)),
                then._value,
                otherwise._value
            )
        );

    public DoubleLanes FromInteger(long value) => From(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleLanes From(double value, int exponent) => new(new(Real.Of<DoubleReal>(value, exponent).ToDouble()));
}
