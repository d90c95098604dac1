using System.Numerics;

namespace ResultantGen.Algebra.Rings;

/// <summary>Division, factors and values of polynomials with integer coefficients.</summary>
internal static class IntegerPolynomials
{
    public static IntegerPolynomial One { get; } = Ring.Integer<IntegerPolynomial>(1);

    /// <summary>The quotient, or null if there is a remainder.</summary>
    public static IntegerPolynomial? Divide(IntegerPolynomial dividend, IntegerPolynomial divisor) =>
        dividend.Divide(divisor, Integer.Divide);

    /// <summary>The quotient by a known factor.</summary>
    public static IntegerPolynomial Over(this IntegerPolynomial dividend, IntegerPolynomial factor) =>
        Divide(dividend, factor) ?? throw new ArgumentException("The division is not exact.", nameof(factor));

    /// <summary>The gcd of the coefficients and a seed.</summary>
    public static BigInteger Content(this IntegerPolynomial p, BigInteger seed = default) =>
        BigIntegers.Gcd(Enumerable.Range(0, p.Length).Select(i => p[p.Degree - i].Value).Prepend(seed));

    /// <summary>The positive multiple with coprime coefficients.</summary>
    public static IntegerPolynomial Primitive(this IntegerPolynomial p) => p.Over(p.Content());

    public static IntegerPolynomial Over(this IntegerPolynomial p, BigInteger factor) =>
        factor.IsOne ? p : p.Map<Integer>(c => c.Value / factor);

    /// <summary>The number of distinct complex roots of a nonzero polynomial.</summary>
    public static int DistinctRoots(this IntegerPolynomial p) => p.Degree - ModularGcd.Of(p, p.Derivative()).Degree;

    /// <summary>The coprime square-free factors of a nonzero polynomial, one for each multiplicity (Musser).</summary>
    public static IEnumerable<(IntegerPolynomial Factor, int Multiplicity)> SquareFreeFactors(this IntegerPolynomial p)
    {
        IntegerPolynomial repeated = ModularGcd.Of(p, p.Derivative());
        IntegerPolynomial distinct = p.Over(repeated);
        for (int multiplicity = 1; distinct.Degree > 0; multiplicity++)
        {
            IntegerPolynomial higher = ModularGcd.Of(distinct, repeated);
            if (higher.Degree < distinct.Degree)
                yield return (distinct.Over(higher), multiplicity);
            (distinct, repeated) = (higher, repeated.Over(higher));
        }
    }

    /// <summary>The f with f^exponent = p, or null; p has a positive leading coefficient.</summary>
    public static IntegerPolynomial? Root(this IntegerPolynomial p, int exponent)
    {
        BigInteger leading = p.Leading.Value.Root(exponent);
        if (p.Degree % exponent != 0 || BigInteger.Pow(leading, exponent) != p.Leading.Value)
            return null;

        // From the top down, exponent * p * f' = p' * f fixes one coefficient of f after another.
        int degree = p.Degree / exponent;
        var root = new Integer[degree + 1];
        root[degree] = leading;
        for (int k = 1; k <= degree; k++)
        {
            Integer sum = default;
            for (int j = 0; j < k; j++)
                sum = sum + (k - j - exponent * j) * (p[p.Degree - (k - j)] * root[degree - j]);
            if (Integer.Divide(sum, exponent * k * p.Leading) is not { } next)
                return null;
            root[degree - k] = next;
        }
        var candidate = new IntegerPolynomial(root);
        return (Ring.Power(candidate, exponent) - p).IsZero ? candidate : null;
    }

    public static Dyadic At(this IntegerPolynomial p, Dyadic point) => p.Map(c => new Dyadic(c.Value)).Evaluate(point);

    public static Enclosure At(this IntegerPolynomial p, Enclosure point) =>
        p.Map(c => new Enclosure(new Dyadic(c.Value))).Evaluate(point);

    /// <summary>The polynomials times the one power of two that makes all their coefficients the least integers.</summary>
    public static IntegerPolynomial[] ClearDenominators(params Univariate<Dyadic>[] polynomials)
    {
        int unit = int.MaxValue;
        foreach (Univariate<Dyadic> p in polynomials)
        foreach (Dyadic c in p.Span)
            unit = c.IsZero ? unit : Math.Min(unit, c.Exponent);
        return [.. polynomials.Select(p => p.Map<Integer>(c => c.IsZero ? BigInteger.Zero : c.InUnitsOf(unit)))];
    }

    /// <summary>The linear polynomial with a given root.</summary>
    public static IntegerPolynomial WithRoot(Dyadic root) =>
        ClearDenominators(new Univariate<Dyadic>(-root, new Dyadic(1)))[0].Primitive();
}
