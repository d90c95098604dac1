#if NET
using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Equations;

/// <summary>Any number type of the framework as a ring, with its overflow checks on.</summary>
internal readonly record struct CheckedNumber<T>(T Value) : IRing<CheckedNumber<T>>
    where T : struct, INumberBase<T>
{
    public bool IsZero => T.IsZero(Value);

    public CheckedNumber<T> Add(CheckedNumber<T> other) => new(checked(Value + other.Value));

    public CheckedNumber<T> Subtract(CheckedNumber<T> other) => new(checked(Value - other.Value));

    public CheckedNumber<T> Multiply(CheckedNumber<T> other) => new(checked(Value * other.Value));

    public CheckedNumber<T> Negate() => new(checked(-Value));

    public CheckedNumber<T> FromInteger(long value) => new(T.CreateChecked(value));
}
#endif
