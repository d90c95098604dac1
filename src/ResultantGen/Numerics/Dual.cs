using ResultantGen.Algebra.Rings;

namespace ResultantGen.Numerics;

/// <summary>A rounded value and its derivative in one direction, as a ring.</summary>
internal readonly record struct Dual(double Value, double Slope = 0) : IRing<Dual>
{
    public bool IsZero => Value == 0 && Slope == 0;

    public Dual Add(Dual other) => new(Value + other.Value, Slope + other.Slope);

    public Dual Subtract(Dual other) => Add(other.Negate());

    public Dual Multiply(Dual other) => new(Value * other.Value, Value * other.Slope + Slope * other.Value);

    public Dual Negate() => new(-Value, -Slope);

    public Dual FromInteger(long value) => new(value);
}
