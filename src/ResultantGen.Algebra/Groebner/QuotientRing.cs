using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Groebner;

/// <summary>The polynomials modulo an ideal with finitely many solutions, as vectors over its standard monomials.</summary>
internal sealed class QuotientRing
{
    /// <summary>Exact linear algebra in more dimensions would take hours.</summary>
    public const int MaxDimension = 2000;

    private readonly List<OrderedPolynomial> _basis;
    private readonly Comparison<Exponents> _order;
    private readonly Dictionary<Exponents, int> _indices;
    private readonly Dictionary<Exponents, Fractions> _normalForms = [];

    public QuotientRing(List<OrderedPolynomial> basis, Comparison<Exponents> order, int variables)
    {
        (_basis, _order, Variables) = (basis, order, variables);
        CheckDimension(Count(basis, variables));
        Monomials = Staircase.Monomials(basis.ConvertAll(member => member.Leading), variables);
        _indices = Enumerable.Range(0, Monomials.Count).ToDictionary(i => Monomials[i]);
    }

    public int Variables { get; }

    /// <summary>The monomials that no leading monomial divides, by rising degree.</summary>
    public IReadOnlyList<Exponents> Monomials { get; }

    /// <summary>The number of standard monomials, which is that of the solutions; null if there are infinitely many.</summary>
    public static BigInteger? Count(IEnumerable<OrderedPolynomial> basis, int variables) =>
        Staircase.Count([.. basis.Select(member => member.Leading)], variables);

    public static void CheckDimension(BigInteger? count)
    {
        if (count > MaxDimension)
            throw new NotSupportedException(
                $"The system has over {MaxDimension} solutions, counted with multiplicity."
            );
    }

    public Fractions NormalForm(Exponents monomial)
    {
        if (_normalForms.TryGetValue(monomial, out Fractions known))
            return known;

        // Past the border of the staircase, a monomial is a variable times one that is known.
        int[] outside =
        [
            .. Enumerable
                .Range(0, monomial.Length)
                .Where(v => monomial[v] > 0 && !IsStandard(monomial / Exponents.Power(v))),
        ];
        bool isBorder =
            outside.Length < Enumerable.Range(0, monomial.Length).Count(v => monomial[v] > 0) || monomial.Length == 0;
        return _normalForms[monomial] = isBorder
            ? Divide(monomial)
            : Multiply(NormalForm(monomial / Exponents.Power(outside[0])), Multivariate.Variable(outside[0]));
    }

    public Fractions Multiply(Fractions vector, Multivariate linear) =>
        Fractions.Combine(
            from i in Enumerable.Range(0, Monomials.Count)
            where !vector.Numerators[i].IsZero
            from term in linear.Terms
            select (vector.Numerators[i] * term.Coefficient.Value, NormalForm(Monomials[i] * term.Monomial)),
            vector.Denominator,
            Monomials.Count
        );

    private bool IsStandard(Exponents monomial) => _indices.ContainsKey(monomial);

    private Fractions Divide(Exponents monomial)
    {
        (OrderedPolynomial remainder, Rational factor) = new OrderedPolynomial([monomial], [1]).Reduce(_basis, _order);
        var numerators = new BigInteger[Monomials.Count];
        for (int i = 0; i < remainder.Monomials.Length; i++)
            numerators[_indices[remainder.Monomials[i]]] = remainder.Coefficients[i] * factor.Denominator * factor.Sign;
        return new(numerators, BigInteger.Abs(factor.Numerator));
    }
}
