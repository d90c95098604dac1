using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>Division and factors of integer polynomials in several variables.</summary>
internal static class SparseIntegers
{
    private static readonly Comparer<Exponents> s_lex = Comparer<Exponents>.Create(Exponents.CompareLex);

    public static Multivariate One { get; } = Ring.Integer<Multivariate>(1);

    /// <summary>The quotient, or null if there is a remainder.</summary>
    public static Multivariate? Divide(Multivariate dividend, Multivariate divisor)
    {
        var remainder = dividend.Terms.ToDictionary(term => term.Monomial, term => term.Coefficient);
        var pending = new SortedSet<Exponents>(remainder.Keys, s_lex);
        var quotient = new List<(Exponents, Integer)>();
        (Exponents leading, Integer scale) = divisor.Leading;
        for (int greatestDegree = dividend.Degree - divisor.Degree; pending.Count > 0; )
        {
            Exponents monomial = pending.Max;
            pending.Remove(monomial);
            if (remainder[monomial].IsZero)
                continue;
            if (
                !leading.Divides(monomial)
                || monomial.Degree - leading.Degree > greatestDegree
                || Integer.Divide(remainder[monomial], scale) is not { } factor
            )
                return null;

            Exponents shift = monomial / leading;
            quotient.Add((shift, factor));
            Work.Spend(divisor.Terms.Length, factor.Value.BitLength(), scale.Value.BitLength());
            foreach ((Exponents other, Integer coefficient) in divisor.Terms.AsSpan(1))
            {
                Exponents product = shift * other;
                if (!remainder.TryGetValue(product, out Integer present))
                    pending.Add(product);
                remainder[product] = present - factor * coefficient;
            }
        }
        return Multivariate.Of(quotient);
    }

    /// <summary>The quotient by a known factor.</summary>
    public static Multivariate Over(this Multivariate dividend, Multivariate factor) =>
        Divide(dividend, factor) ?? throw new ArgumentException("The division is not exact.", nameof(factor));

    public static BigInteger Content(this Multivariate p) =>
        BigIntegers.Gcd(p.Terms.Select(term => term.Coefficient.Value));

    /// <summary>The multiple with coprime coefficients, the first of them positive.</summary>
    public static Multivariate Primitive(this Multivariate p)
    {
        BigInteger content = p.Content() * p.Leading.Coefficient.Sign;
        return content.IsOne ? p : p.Map(c => c.Value / content);
    }

    /// <summary>The product of the distinct irreducible factors.</summary>
    public static Multivariate SquareFreePart(this Multivariate p) =>
        p.IsZero
            ? p
            : p.Over(
                    Enumerable
                        .Range(0, p.VariableCount)
                        .Select(p.Derivative)
                        .Aggregate(p.Primitive(), MultivariateGcd.Of)
                )
                .Primitive();

    /// <summary>The polynomial with an integer in place of a variable.</summary>
    public static Multivariate At(this Multivariate p, int variable, BigInteger value)
    {
        Work.Spend(p.Terms.Length);
        return Multivariate.Of(
            from term in p.Terms
            let power = term.Monomial[variable]
            select power == 0
                ? term
                : (
                    term.Monomial / Exponents.Power(variable, power),
                    term.Coefficient.Value * BigInteger.Pow(value, power)
                )
        );
    }

    /// <summary>The polynomial at exact values of all but its first variables, times the power of two that makes it integral.</summary>
    public static Multivariate At(this Multivariate p, int kept, Dyadic[] values) =>
        Integral(p.Collect(kept).Select(term => (term.Key, term.Value.Evaluate(values, c => new Dyadic(c.Value)))));

    /// <summary>Some terms, times the power of two that makes them integral.</summary>
    public static Multivariate Integral(IEnumerable<(Exponents Monomial, Dyadic Value)> terms)
    {
        var nonzero = terms.Where(term => !term.Value.IsZero).ToList();
        int unit = nonzero.Select(term => term.Value.Exponent).DefaultIfEmpty().Min();
        return Multivariate.Of(nonzero.Select(term => (term.Monomial, new Integer(term.Value.InUnitsOf(unit)))));
    }

    public static Integer At(this Multivariate p, Integer[] point) => p.Evaluate(point, c => c);

    /// <summary>The polynomial with others in place of all its variables.</summary>
    public static Multivariate Compose(this Multivariate p, params Multivariate[] values) =>
        p.Evaluate(values, c => new Multivariate(c));

    /// <summary>The derivative in a direction.</summary>
    public static Multivariate Along(this Multivariate p, IEnumerable<Integer> direction) =>
        Multivariate.Of(direction.SelectMany((step, axis) => p.Derivative(axis).Times(step).Terms));

    /// <summary>The polynomial less every factor that it shares with another.</summary>
    public static Multivariate Without(this Multivariate p, Multivariate other)
    {
        while (!p.IsZero && (other = MultivariateGcd.Of(p, other)) is { IsConstant: false })
            p = p.Over(other);
        return p;
    }

    /// <summary>The form of a polynomial, in one more variable.</summary>
    public static Multivariate Homogenize(this Multivariate f, int variable)
    {
        int degree = f.Degree;
        return f.Rename(monomial => monomial * Exponents.Power(variable, degree - monomial.Degree));
    }

    /// <summary>A polynomial in no more than its first variable.</summary>
    public static IntegerPolynomial ToUnivariate(this Multivariate p) => p.InFirst().Map(c => c.Leading.Coefficient);

    public static Multivariate InVariable(this IntegerPolynomial p, int variable) =>
        Multivariate.Of(p.Span.ToArray().Select((c, power) => (Exponents.Power(variable, power), c)));

    /// <summary>The inverse of <see cref="Sparse{T}.InFirst"/>.</summary>
    public static Multivariate Flatten(this Univariate<Multivariate> p) =>
        Multivariate.Of(
            p.Span.ToArray()
                .SelectMany(
                    (c, power) =>
                        c.Terms.Select(term => (new Exponents(power) * term.Monomial.Skip(-1), term.Coefficient))
                )
        );
}
