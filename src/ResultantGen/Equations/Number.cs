#if NET
using System.Numerics;

namespace ResultantGen.Equations;

/// <summary>Any number type of the framework as a ring, with its overflow checks on.</summary>
internal readonly record struct Number<T>(T Value) : IRing<Number<T>>
    where T : struct, INumberBase<T>
{
    public bool IsZero => T.IsZero(Value);

    public Number<T> Add(Number<T> other) => new(checked(Value + other.Value));

    public Number<T> Subtract(Number<T> other) => new(checked(Value - other.Value));

    public Number<T> Multiply(Number<T> other) => new(checked(Value * other.Value));

    public Number<T> Negate() => new(checked(-Value));

    public Number<T> FromInteger(long value) => new(T.CreateChecked(value));
}
#endif
