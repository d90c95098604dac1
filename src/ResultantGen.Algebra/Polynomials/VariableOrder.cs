using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>Numbers the variables of some polynomials, the chosen ones first, to convert to and from the working form.</summary>
internal sealed class VariableOrder
{
    private readonly Dictionary<string, int> _indices;

    public VariableOrder(IEnumerable<Polynomial> polynomials, params IEnumerable<string> first)
    {
        Names =
        [
            .. first
                .Concat(polynomials.SelectMany(p => p.Variables).OrderBy(name => name, StringComparer.Ordinal))
                .Distinct(),
        ];
        _indices = Enumerable.Range(0, Names.Length).ToDictionary(i => Names[i]);
    }

    public string[] Names { get; }

    /// <summary>The least positive integer that makes all coefficients integers.</summary>
    public static BigInteger Denominator(Polynomial p) =>
        BigIntegers.Lcm(p.Terms.Select(term => term.Coefficient.Denominator));

    /// <summary>Other names, each with as many underscores as keep it apart from these.</summary>
    public IEnumerable<string> Unused(IEnumerable<string> names) =>
        names.Select(name =>
            Enumerable.Range(0, Names.Length + 1).Select(count => name + new string('_', count)).Except(Names).First()
        );

    /// <summary>The polynomial times its <see cref="Denominator"/>.</summary>
    public Multivariate Cleared(Polynomial p)
    {
        BigInteger denominator = Denominator(p);
        return Multivariate.Of(
            p.Terms.Select(term =>
                (
                    Number(term.Monomial),
                    new Integer(denominator / term.Coefficient.Denominator * term.Coefficient.Numerator)
                )
            )
        );
    }

    /// <summary>The polynomial over a denominator, where its variable 0 is the one with a given number.</summary>
    public Polynomial Named(Multivariate p, BigInteger denominator, int firstVariable = 0) =>
        new(
            p.Terms.Select(term =>
                (Name(term.Monomial, firstVariable), new Rational(term.Coefficient.Value, denominator))
            )
        );

    public Polynomial Named(Multivariate p) => Named(p, BigInteger.One);

    private Exponents Number(NamedMonomial monomial)
    {
        var powers = new int[Names.Length];
        foreach ((string variable, int exponent) in monomial.Powers)
            powers[_indices[variable]] = exponent;
        return new(powers);
    }

    private NamedMonomial Name(Exponents exponents, int firstVariable) =>
        Enumerable
            .Range(0, exponents.Length)
            .Where(i => exponents[i] > 0)
            .Aggregate(default(NamedMonomial), (product, i) =>
                product * new NamedMonomial(Names[firstVariable + i], exponents[i])
            );
}
