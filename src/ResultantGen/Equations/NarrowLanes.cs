using System.Numerics;
using System.Runtime.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>As many doubles as the processor works on at once.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct NarrowLanes(Vector<double> value) : ILanes<NarrowLanes>
{
    private readonly Vector<double> _value = value;

    public bool IsZero => _value == Vector<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes Add(NarrowLanes other) => new(_value + other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes Subtract(NarrowLanes other) => new(_value - other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes Multiply(NarrowLanes other) => new(_value * other._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes Negate() => new(-_value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes Reciprocal() => new(Vector<double>.One / _value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes Abs() => new(Vector.Abs(_value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Exceeds(NarrowLanes other) => Vector.GreaterThanAll(Vector.Abs(_value), Vector.Abs(other._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes IfExceeds(NarrowLanes bound, NarrowLanes then, NarrowLanes otherwise) =>
        new(
            Vector.ConditionalSelect(
                Vector.GreaterThan(Vector.Abs(_value), Vector.Abs(bound._value)),
                then._value,
                otherwise._value
            )
        );

    public NarrowLanes FromInteger(long value) => From(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NarrowLanes From(double value, int exponent) => new(new(Real.Of<Narrow>(value, exponent).ToDouble()));
}
