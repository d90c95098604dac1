using System.Numerics;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra.Groebner;

/// <summary>One solution for each root of a square-free polynomial, with coordinates that are fractions in that root.</summary>
internal sealed record Representation(
    IntegerPolynomial Values,
    IntegerPolynomial Denominator,
    IntegerPolynomial[] Numerators
);

/// <summary>The real solutions of a system with finitely many, from Rouillier's rational univariate representation.</summary>
/// <remarks>
/// The trace of multiplication by a polynomial is the sum of its values at the solutions. So the traces of the powers
/// of a form u give the polynomial whose roots are the values of u, and those of x u^k give x as a fraction in u.
/// </remarks>
internal static class RealSolver
{
    /// <summary>The distinct real solutions in lexicographic order; null if there are infinitely many complex ones.</summary>
    public static List<double[]>? Solve(IEnumerable<Multivariate> system, int variables) =>
        Represent(Buchberger.Basis(system, Exponents.CompareDegRevLex), variables) is { } solutions
            ? Points(solutions)
            : null;

    /// <summary>All the distinct solutions, from a reduced degrevlex basis; null if there are infinitely many.</summary>
    public static Representation? Represent(List<OrderedPolynomial> basis, int variables)
    {
        if (QuotientRing.Count(basis, variables) is not { } count)
            return null;
        if (count.IsZero)
            return new(IntegerPolynomials.One, IntegerPolynomials.One, new IntegerPolynomial[variables]);

        var ring = new QuotientRing(basis, Exponents.CompareDegRevLex, variables);
        Fractions traces = Vector(
            ring.Monomials.Select(m => Sum(ring.Monomials.Select((other, j) => Entry(ring.NormalForm(m * other), j))))
        );
        Fractions TracesTimes(Exponents factor) =>
            Vector(ring.Monomials.Select(m => ring.NormalForm(m * factor).Dot(traces)));

        Fractions[]? hermite = null;
        for (int slope = 0; ; slope++)
        {
            Multivariate form = Multivariate.Of(
                Enumerable
                    .Range(0, variables)
                    .Select(v => (Exponents.Power(v), new Integer(BigInteger.Pow(slope, variables - 1 - v))))
            );
            List<Fractions> powers = [ring.NormalForm(default)];
            while (powers.Count <= count)
                powers.Add(ring.Multiply(powers[powers.Count - 1], form));
            IntegerPolynomial values = FromPowerSums([.. powers.Select(traces.Dot)]);
            values = values.Over(ModularGcd.Of(values, values.Derivative()));

            Fractions Numerator(Exponents factor) =>
                Weigh(values, [.. powers.Take(values.Degree).Select(TracesTimes(factor).Dot)]);
            IntegerPolynomial[] parts = OverOneDenominator([
                Numerator(default),
                .. Enumerable.Range(0, variables).Select(v => Numerator(Exponents.Power(v))),
            ]);
            var solutions = new Representation(values, parts[0], [.. parts.Skip(1)]);
            if (
                values.Degree == count
                || Separates(solutions, ring, powers, hermite ??= [.. ring.Monomials.Select(TracesTimes)])
            )
                return solutions;
        }
    }

    public static List<double[]> Sorted(IEnumerable<double[]> points) =>
        [
            .. points.OrderBy(
                point => point,
                Comparer<double[]>.Create(
                    (a, b) => a.Zip(b, (x, y) => x.CompareTo(y)).FirstOrDefault(order => order != 0)
                )
            ),
        ];

    public static List<double[]> Points(Representation solutions) =>
        Sorted(
            RootIsolation
                .OnRealLine(solutions.Values)
                .Select(root => Array.ConvertAll(solutions.Numerators, p => root.Evaluate(p, solutions.Denominator)))
        );

    private static IntegerPolynomial[] OverOneDenominator(Fractions[] polynomials)
    {
        BigInteger common = BigIntegers.Lcm(polynomials.Select(p => p.Denominator));
        return Array.ConvertAll(polynomials, p =>
            new IntegerPolynomial([.. p.Numerators.Select(c => new Integer(c))]).Times(common / p.Denominator)
        );
    }

    /// <summary>The sum over the roots r of weight(r) f(T) / (T - r), from the sums of weight(r) r^k.</summary>
    private static Fractions Weigh(IntegerPolynomial f, Rational[] sums)
    {
        Fractions moments = Vector(sums);
        BigInteger Coefficient(int j) =>
            Enumerable
                .Range(0, f.Degree - j)
                .Aggregate(BigInteger.Zero, (sum, k) => sum + f[j + k + 1].Value * moments.Numerators[k]);
        return new([.. Enumerable.Range(0, f.Degree).Select(Coefficient)], moments.Denominator);
    }

    /// <summary>Newton's identities.</summary>
    private static IntegerPolynomial FromPowerSums(Rational[] sums)
    {
        List<Rational> falling = [1];
        for (int k = 1; k < sums.Length; k++)
        {
            Work.Spend(k, sums[k].Numerator.BitLength(), sums[k].Denominator.BitLength());
            falling.Add(Vector(falling).Dot(Vector(Enumerable.Range(0, k).Select(i => sums[k - i]))) / -k);
        }
        falling.Reverse();
        return new([.. Vector(falling).Numerators.Select(c => new Integer(c))]);
    }

    /// <summary>Whether the fractions give the coordinates of every solution, as they do if the form tells them apart.</summary>
    /// <remarks>The kernel of Hermite's matrix of traces holds just the polynomials that vanish at all the solutions.</remarks>
    private static bool Separates(
        Representation solutions,
        QuotientRing ring,
        List<Fractions> powers,
        Fractions[] hermite
    )
    {
        Fractions AtForm(IntegerPolynomial p) =>
            Fractions.Combine(Enumerable.Range(0, p.Length).Select(k => (p[k].Value, powers[k])), 1, hermite.Length);
        Fractions denominator = AtForm(solutions.Denominator);
        return solutions
            .Numerators.Select(
                (p, v) =>
                    Fractions.Combine(
                        [(1, ring.Multiply(denominator, Multivariate.Variable(v))), (-1, AtForm(p))],
                        1,
                        hermite.Length
                    )
            )
            .All(difference => hermite.All(row => row.Dot(difference).IsZero));
    }

    private static Rational Entry(Fractions vector, int index) => new(vector.Numerators[index], vector.Denominator);

    private static Rational Sum(IEnumerable<Rational> terms) =>
        terms.Aggregate(Rational.Zero, (sum, term) => sum + term);

    private static Fractions Vector(IEnumerable<Rational> entries)
    {
        List<Rational> list = [.. entries];
        BigInteger denominator = BigIntegers.Lcm(list.Select(entry => entry.Denominator));
        return new([.. list.Select(entry => entry.Numerator * (denominator / entry.Denominator))], denominator);
    }
}
