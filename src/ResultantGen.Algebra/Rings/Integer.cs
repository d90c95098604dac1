using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary><see cref="BigInteger"/> as a ring.</summary>
internal readonly record struct Integer(BigInteger Value) : IRing<Integer>
{
    public bool IsZero => Value.IsZero;

    public int Sign => Value.Sign;

    public static implicit operator Integer(BigInteger value) => new(value);

    public Integer Add(Integer other) => Value + other.Value;

    public Integer Subtract(Integer other) => Value - other.Value;

    public Integer Multiply(Integer other) => Value * other.Value;

    public Integer Negate() => -Value;

    public Integer FromInteger(long value) => new(value);

    /// <summary>The quotient by a known factor.</summary>
    public static Integer Over(Integer dividend, Integer factor) => dividend.Value / factor.Value;

    /// <summary>The quotient, or null if the division leaves a remainder.</summary>
    public static Integer? Divide(Integer dividend, Integer divisor)
    {
        BigInteger quotient = BigInteger.DivRem(dividend.Value, divisor.Value, out BigInteger remainder);
        return remainder.IsZero ? new Integer(quotient) : null;
    }
}
