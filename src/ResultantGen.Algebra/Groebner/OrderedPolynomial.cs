using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Groebner;

/// <summary>An integer polynomial with its terms falling in some monomial order.</summary>
internal sealed class OrderedPolynomial(Exponents[] monomials, BigInteger[] coefficients) : IBasisMember
{
    public Exponents[] Monomials { get; } = monomials;

    public BigInteger[] Coefficients { get; } = coefficients;

    public bool IsZero => Monomials.Length == 0;

    public Exponents Leading => Monomials[0];

    public int Sugar { get; init; }

    public static OrderedPolynomial Of(Multivariate p, Comparison<Exponents> order)
    {
        (Exponents Monomial, Integer Coefficient)[] terms = [.. p.Terms];
        Array.Sort(terms, (a, b) => order(b.Monomial, a.Monomial));
        return new(
            Array.ConvertAll(terms, term => term.Monomial),
            Array.ConvertAll(terms, term => term.Coefficient.Value)
        )
        {
            Sugar = p.Degree,
        };
    }

    public Multivariate ToMultivariate() => Multivariate.Of(Monomials.Zip(Coefficients, (m, c) => (m, new Integer(c))));

    public OrderedPolynomial Times(Exponents monomial) =>
        new(Array.ConvertAll(Monomials, m => m * monomial), Coefficients) { Sugar = Sugar + monomial.Degree };

    /// <summary>The remainder by some divisors, from a term on, without fractions: it is the true one times a factor.</summary>
    public (OrderedPolynomial Remainder, Rational Factor) Reduce(
        IReadOnlyList<OrderedPolynomial> divisors,
        Comparison<Exponents> order,
        int start = 0
    )
    {
        (OrderedPolynomial p, BigInteger multiplied, BigInteger divided, int growth) = (this, 1, 1, 0);
        for (int index = start; ; )
        {
            // Taking out the content costs gcds, so it waits until the multipliers have added some words.
            bool isDone = index >= p.Monomials.Length;
            if (
                (isDone || growth > 256)
                && !p.IsZero
                && BigIntegers.Gcd(p.Coefficients) * p.Coefficients[0].Sign is var content
            )
            {
                p = content.IsOne
                    ? p
                    : new(p.Monomials, Array.ConvertAll(p.Coefficients, c => c / content)) { Sugar = p.Sugar };
                (divided, growth) = (divided * content, 0);
            }
            if (isDone)
                return (p, new Rational(multiplied, divided));

            if (ShortestDivisor(divisors, p.Monomials[index]) is not { } divisor)
            {
                index++;
                continue;
            }
            p = p.Cancel(index, divisor, order, out BigInteger multiplier);
            (multiplied, growth) = (multiplied * multiplier, growth + multiplier.BitLength() - 1);
        }
    }

    /// <summary>The least multiple of this, less the multiple of a divisor that cancels one term.</summary>
    public OrderedPolynomial Cancel(
        int index,
        OrderedPolynomial divisor,
        Comparison<Exponents> order,
        out BigInteger multiplier
    )
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(Coefficients[index], divisor.Coefficients[0]);
        (BigInteger own, BigInteger other) = (
            multiplier = divisor.Coefficients[0] / common,
            -Coefficients[index] / common
        );
        Exponents shift = Monomials[index] / divisor.Leading;
        Work.Spend(Monomials.Length + divisor.Monomials.Length, other.BitLength(), divisor.Coefficients[0].BitLength());

        var monomials = new Exponents[Monomials.Length + divisor.Monomials.Length - 2];
        var coefficients = new BigInteger[monomials.Length];
        (int count, int next) = (0, 0);
        void Keep() =>
            (monomials[count], coefficients[count++]) = (
                Monomials[next],
                own.IsOne ? Coefficients[next++] : own * Coefficients[next++]
            );

        while (next < index)
            Keep();
        next++;
        for (int j = 1; j < divisor.Monomials.Length; j++)
        {
            (Exponents monomial, BigInteger coefficient) = (
                shift * divisor.Monomials[j],
                other * divisor.Coefficients[j]
            );
            int comparison = -1;
            while (next < Monomials.Length && (comparison = order(Monomials[next], monomial)) > 0)
                Keep();
            if (comparison == 0)
                coefficient += own * Coefficients[next++];
            if (!coefficient.IsZero)
                (monomials[count], coefficients[count++]) = (monomial, coefficient);
        }
        while (next < Monomials.Length)
            Keep();

        Array.Resize(ref monomials, count);
        Array.Resize(ref coefficients, count);
        return new(monomials, coefficients) { Sugar = Math.Max(Sugar, divisor.Sugar + shift.Degree) };
    }

    private static OrderedPolynomial? ShortestDivisor(IReadOnlyList<OrderedPolynomial> divisors, Exponents monomial)
    {
        OrderedPolynomial? shortest = null;
        for (int i = 0; i < divisors.Count; i++)
        {
            if (
                divisors[i].Leading.Divides(monomial)
                && (shortest is null || divisors[i].Monomials.Length < shortest.Monomials.Length)
            )
                shortest = divisors[i];
        }
        return shortest;
    }
}
