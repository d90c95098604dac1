namespace ResultantGen.Algebra.Rings;

/// <summary>A sparse polynomial in numbered variables, with its terms in falling lexicographic order.</summary>
internal readonly struct Sparse<T> : IRing<Sparse<T>>
    where T : struct, IRing<T>
{
    private readonly (Exponents Monomial, T Coefficient)[]? _terms;

    public Sparse(T constant, Exponents monomial = default) => _terms = constant.IsZero ? null : [(monomial, constant)];

    private Sparse((Exponents, T)[] sorted) => _terms = sorted;

    public (Exponents Monomial, T Coefficient)[] Terms => _terms ?? [];

    public bool IsZero => Terms.Length == 0;

    public bool IsConstant => IsZero || Terms[0].Monomial.Length == 0;

    public (Exponents Monomial, T Coefficient) Leading => IsZero ? default : Terms[0];

    /// <summary>One more than the number of the last variable that occurs.</summary>
    public int VariableCount => IsZero ? 0 : Terms.Max(term => term.Monomial.Length);

    public int Degree => IsZero ? -1 : Terms.Max(term => term.Monomial.Degree);

    public static Sparse<T> Variable(int index) => new(Ring.Integer<T>(1), Exponents.Power(index));

    /// <summary>Collects like terms.</summary>
    public static Sparse<T> Of(IEnumerable<(Exponents Monomial, T Coefficient)> terms)
    {
        var sums = new Dictionary<Exponents, T>();
        foreach ((Exponents monomial, T coefficient) in terms)
            sums[monomial] = sums.TryGetValue(monomial, out T sum) ? sum + coefficient : coefficient;
        (Exponents, T)[] sorted = [.. sums.Where(sum => !sum.Value.IsZero).Select(sum => (sum.Key, sum.Value))];
        Array.Sort(sorted, (a, b) => Exponents.CompareLex(b.Item1, a.Item1));
        return new(sorted);
    }

    public int DegreeIn(int variable) => IsZero ? -1 : Terms.Max(term => term.Monomial[variable]);

    public Sparse<T> Add(Sparse<T> other)
    {
        if (IsZero || other.IsZero)
            return IsZero ? other : this;
        var sum = new List<(Exponents, T)>(Terms.Length + other.Terms.Length);
        (var left, var right) = (Terms, other.Terms);
        for (int i = 0, j = 0; i < left.Length || j < right.Length; )
        {
            int order =
                i == left.Length ? -1
                : j == right.Length ? 1
                : Exponents.CompareLex(left[i].Monomial, right[j].Monomial);
            (Exponents, T Coefficient) term =
                order > 0 ? left[i++]
                : order < 0 ? right[j++]
                : (left[i].Monomial, left[i++].Coefficient + right[j++].Coefficient);
            if (!term.Coefficient.IsZero)
                sum.Add(term);
        }
        return new([.. sum]);
    }

    public Sparse<T> Subtract(Sparse<T> other) => Add(other.Negate());

    public Sparse<T> Multiply(Sparse<T> other) => IsZero || other.IsZero ? default : Of(Products(other));

    public Sparse<T> Negate() => Map(c => -c);

    public Sparse<T> FromInteger(long value) => new(Ring.Integer<T>(value));

    public Sparse<T> Times(T factor) => Map(c => factor * c);

    public Sparse<T> Map(Func<T, T> map) =>
        new([.. Terms.Select(term => (term.Monomial, map(term.Coefficient))).Where(term => !term.Item2.IsZero)]);

    /// <summary>The polynomial with other monomials, which may coincide.</summary>
    public Sparse<T> Rename(Func<Exponents, Exponents> map) =>
        Of(Terms.Select(term => (map(term.Monomial), term.Coefficient)));

    public Sparse<T> Derivative(int variable) =>
        new([
            .. from term in Terms
            where term.Monomial[variable] > 0
            select (term.Monomial / Exponents.Power(variable), term.Monomial[variable] * term.Coefficient),
        ]);

    /// <summary>For each monomial in the first variables, its coefficient in the others, renumbered from 0.</summary>
    public Dictionary<Exponents, Sparse<T>> Collect(int count) =>
        Terms
            .GroupBy(term => term.Monomial.Take(count), term => (term.Monomial.Skip(count), term.Coefficient))
            .ToDictionary(group => group.Key, group => new Sparse<T>([.. group]));

    /// <summary>The polynomial in its first variable, with coefficients in the others, renumbered from 0.</summary>
    public Univariate<Sparse<T>> InFirst()
    {
        Dictionary<Exponents, Sparse<T>> powers = Collect(1);
        return Univariate<Sparse<T>>.Create(DegreeIn(0) + 1, i =>
            powers.TryGetValue(new(i), out Sparse<T> c) ? c : default
        );
    }

    /// <summary>The value in any ring, by Horner's rule in one variable after another.</summary>
    public TValue Evaluate<TValue>(IReadOnlyList<TValue> point, Func<T, TValue> lift)
        where TValue : struct, IRing<TValue>
    {
        (Exponents Monomial, T Coefficient)[] terms = Terms;
        TValue Horner(int start, int end, int variable)
        {
            if (terms[start].Monomial.Length <= variable)
                return lift(terms[start].Coefficient);
            TValue value = default;
            for (int next = start; start < end; start = next)
            {
                int power = terms[start].Monomial[variable];
                while (next < end && terms[next].Monomial[variable] == power)
                    next++;
                value = value + Horner(start, next, variable + 1);
                if (power > 0)
                    value =
                        value * Ring.Power(point[variable], power - (next < end ? terms[next].Monomial[variable] : 0));
            }
            return value;
        }
        return IsZero ? default : Horner(0, terms.Length, 0);
    }

    private IEnumerable<(Exponents, T)> Products(Sparse<T> other)
    {
        int otherBits = other.Terms.Max(term => Bits(term.Coefficient));
        foreach ((Exponents monomial, T coefficient) in Terms)
        {
            Work.Spend(other.Terms.Length, Bits(coefficient), otherBits);
            foreach ((Exponents otherMonomial, T otherCoefficient) in other.Terms)
                yield return (monomial * otherMonomial, coefficient * otherCoefficient);
        }

        static int Bits(T coefficient) => coefficient is Integer integer ? integer.Value.BitLength() : 0;
    }
}
