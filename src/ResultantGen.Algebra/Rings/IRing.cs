namespace ResultantGen.Algebra.Rings;

/// <summary>An element of a commutative ring whose <c>default</c> value is zero.</summary>
/// <remarks>
/// Every formula is written against this interface. Over integers it gives exact answers, over balls enclosures,
/// and over the generator's expressions straight-line code.
/// </remarks>
internal interface IRing<T>
    where T : struct, IRing<T>
{
    /// <summary>Whether the element is known to be zero.</summary>
    bool IsZero { get; }

    T Add(T other);

    T Subtract(T other);

    T Multiply(T other);

    T Negate();

    /// <summary>The image of an integer. An instance member, because netstandard2.0 has no static ones.</summary>
    T FromInteger(long value);
}

/// <summary>A ring that contains the rational numbers.</summary>
internal interface IRationalAlgebra<T> : IRing<T>
    where T : struct, IRationalAlgebra<T>
{
    T FromRatio(long numerator, long denominator);
}

/// <summary>Operators and constants for any ring.</summary>
internal static class Ring
{
    public static T Integer<T>(long value)
        where T : struct, IRing<T> => default(T).FromInteger(value);

    public static T Ratio<T>(long numerator, long denominator)
        where T : struct, IRationalAlgebra<T> => default(T).FromRatio(numerator, denominator);

    public static T Power<T>(T value, int exponent)
        where T : struct, IRing<T>
    {
        if (exponent <= 1)
            return exponent == 0 ? Integer<T>(1) : value;
        T root = Power(value, exponent / 2);
        return exponent % 2 == 0 ? root * root : root * root * value;
    }

    extension<T>(T)
        where T : struct, IRing<T>
    {
        public static T operator +(T left, T right) => left.Add(right);

        public static T operator -(T left, T right) => left.Subtract(right);

        public static T operator *(T left, T right) => left.Multiply(right);

        public static T operator *(long left, T right) =>
            left == 1 ? right
            : left == -1 ? right.Negate()
            : right.FromInteger(left).Multiply(right);

        public static T operator -(T value) => value.Negate();
    }
}
