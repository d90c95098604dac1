namespace ResultantGen.Algebra.Polynomials;

/// <summary>A product of powers of named variables. The default value is 1.</summary>
internal readonly struct NamedMonomial : IEquatable<NamedMonomial>, IComparable<NamedMonomial>
{
    // In ordinal order of the names, with positive exponents.
    private readonly (string Variable, int Exponent)[]? _powers;

    public NamedMonomial(string variable, int exponent)
        : this(exponent == 0 ? [] : [(variable, exponent)]) { }

    private NamedMonomial((string Variable, int Exponent)[] powers)
    {
        _powers = powers;
        Degree = powers.Sum(power => power.Exponent);
        if (Degree > Polynomial.MaxDegree)
            throw new OverflowException($"The degree of a polynomial is limited to {Polynomial.MaxDegree}.");
    }

    public IReadOnlyList<(string Variable, int Exponent)> Powers => _powers ?? [];

    public int Degree { get; }

    public static NamedMonomial operator *(NamedMonomial left, NamedMonomial right)
    {
        var product = new List<(string Variable, int Exponent)>(left.Powers);
        int index = 0;
        foreach ((string variable, int exponent) in right.Powers)
        {
            while (index < product.Count && string.CompareOrdinal(product[index].Variable, variable) < 0)
                index++;
            if (index < product.Count && product[index].Variable == variable)
                product[index] = (variable, product[index].Exponent + exponent);
            else
                product.Insert(index, (variable, exponent));
        }
        return new([.. product]);
    }

    public int ExponentOf(string variable) => Powers.FirstOrDefault(power => power.Variable == variable).Exponent;

    public NamedMonomial Without(string variable) => new([.. Powers.Where(power => power.Variable != variable)]);

    /// <summary>By degree, then lexicographically, with the first name the greatest variable.</summary>
    public int CompareTo(NamedMonomial other)
    {
        int order = Degree.CompareTo(other.Degree);
        for (int i = 0; order == 0 && i < Powers.Count; i++)
        {
            order = string.CompareOrdinal(other.Powers[i].Variable, Powers[i].Variable);
            order = order != 0 ? order : Powers[i].Exponent.CompareTo(other.Powers[i].Exponent);
        }
        return order;
    }

    public bool Equals(NamedMonomial other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is NamedMonomial other && Equals(other);

    public override int GetHashCode() => Powers.Aggregate(0, (hash, power) => (hash, power).GetHashCode());
}
