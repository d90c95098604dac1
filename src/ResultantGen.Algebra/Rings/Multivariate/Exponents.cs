namespace ResultantGen.Algebra.Rings;

/// <summary>A monomial in numbered variables. The default value is 1.</summary>
internal readonly struct Exponents : IEquatable<Exponents>
{
    // Without trailing zeros, so that no number of variables has to be agreed on.
    private readonly int[]? _powers;

    /// <summary>Takes over an array of exponents.</summary>
    public Exponents(params int[] powers)
    {
        _powers = powers;
        for (int i = 0; i < powers.Length; i++)
        {
            if (powers[i] > 0)
                (Length, Degree, Support) = (i + 1, checked(Degree + powers[i]), Support | 1 << i);
        }
    }

    public int Length { get; }

    public int Degree { get; }

    /// <summary>A bit for each variable that occurs, modulo 32: a quick test against divisibility.</summary>
    public int Support { get; }

    public int this[int variable] => variable < Length ? _powers![variable] : 0;

    public static Exponents Power(int variable, int exponent = 1) =>
        Create(variable + 1, i => i == variable ? exponent : 0);

    public static Exponents Create(int length, Func<int, int> exponent)
    {
        var powers = new int[Math.Max(length, 0)];
        for (int i = 0; i < length; i++)
            powers[i] = exponent(i);
        return new(powers);
    }

    /// <summary>The monomials of a degree, in falling lexicographic order.</summary>
    public static IEnumerable<Exponents> OfDegree(int variables, int degree)
    {
        if (degree < 0 || variables == 1)
            return degree < 0 ? [] : [new(degree)];
        return from rest in Enumerable.Range(0, degree + 1)
            from tail in OfDegree(variables - 1, rest)
            select Create(variables, i => i == 0 ? degree - rest : tail[i - 1]);
    }

    public static Exponents operator *(Exponents a, Exponents b) =>
        a.Length == 0 ? b
        : b.Length == 0 ? a
        : Combine(a, b, 1);

    /// <summary>The quotient by a divisor.</summary>
    public static Exponents operator /(Exponents a, Exponents b) => Combine(a, b, -1);

    public static int CompareLex(Exponents a, Exponents b)
    {
        for (int i = 0, length = Math.Min(a.Length, b.Length); i < length; i++)
        {
            if (a._powers![i] != b._powers![i])
                return a._powers[i] - b._powers[i];
        }
        return a.Length - b.Length;
    }

    public static int CompareDegLex(Exponents a, Exponents b) =>
        a.Degree != b.Degree ? a.Degree - b.Degree : CompareLex(a, b);

    public static int CompareDegRevLex(Exponents a, Exponents b)
    {
        if (a.Degree != b.Degree || a.Length != b.Length)
            return a.Degree != b.Degree ? a.Degree - b.Degree : b.Length - a.Length;
        for (int i = a.Length - 1; i >= 0; i--)
        {
            if (a._powers![i] != b._powers![i])
                return b._powers[i] - a._powers[i];
        }
        return 0;
    }

    public bool Divides(Exponents other)
    {
        if ((Support & ~other.Support) != 0 || Length > other.Length)
            return false;
        for (int i = 0; i < Length; i++)
        {
            if (_powers![i] > other._powers![i])
                return false;
        }
        return true;
    }

    public Exponents Lcm(Exponents other)
    {
        Exponents self = this;
        return Create(Math.Max(Length, other.Length), i => Math.Max(self[i], other[i]));
    }

    /// <summary>The part in the first variables.</summary>
    public Exponents Take(int count)
    {
        Exponents self = this;
        return count >= Length ? this : Create(count, i => self[i]);
    }

    /// <summary>The part in the other variables, renumbered from 0; a negative count makes room instead.</summary>
    public Exponents Skip(int count)
    {
        Exponents self = this;
        return Create(Length - count, i => i + count < 0 ? 0 : self[i + count]);
    }

    public int DegreeOfFirst(int count)
    {
        int degree = 0;
        for (int i = 0; i < Math.Min(count, Length); i++)
            degree += _powers![i];
        return degree;
    }

    public bool Equals(Exponents other) => Degree == other.Degree && CompareLex(this, other) == 0;

    public override bool Equals(object? obj) => obj is Exponents other && Equals(other);

    public override int GetHashCode()
    {
        int hash = 0;
        for (int i = 0; i < Length; i++)
            hash = unchecked((hash + _powers![i] + 1) * -1_640_531_535);
        return hash;
    }

    private static Exponents Combine(Exponents a, Exponents b, int sign)
    {
        var powers = new int[Math.Max(a.Length, b.Length)];
        for (int i = 0; i < powers.Length; i++)
            powers[i] = checked(a[i] + sign * b[i]);
        return new(powers);
    }
}
