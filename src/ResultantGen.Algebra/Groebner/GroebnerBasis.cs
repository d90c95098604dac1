using System.Collections;
using System.Numerics;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra;

/// <summary>The reduced Gröbner basis of an ideal: monic polynomials, by rising leading monomials.</summary>
public sealed class GroebnerBasis : IReadOnlyList<Polynomial>
{
    private readonly VariableOrder _variables;
    private readonly List<OrderedPolynomial> _basis;
    private readonly Polynomial[] _members;

    private GroebnerBasis(IEnumerable<Multivariate> generators, VariableOrder variables, MonomialOrder order)
    {
        (_variables, Order) = (variables, order);

        // The other orders swell, so they start from degrevlex, and need only linear algebra if the solutions are few.
        _basis = Buchberger.Basis(generators, Exponents.CompareDegRevLex);
        SolutionCount = QuotientRing.Count(_basis, Variables.Count);
        if (order != MonomialOrder.DegRevLex)
        {
            _basis =
                SolutionCount > 0 && SolutionCount <= 1000
                    ? ChangeOfOrder.Basis(
                        new QuotientRing(_basis, Exponents.CompareDegRevLex, Variables.Count),
                        Comparison
                    )
                    : Buchberger.Basis(_basis.Select(member => member.ToMultivariate()), Comparison);
        }
        _members = [.. _basis.Select(member => variables.Named(member.ToMultivariate(), member.Coefficients[0]))];
    }

    /// <summary>The variables, greatest first.</summary>
    public IReadOnlyList<string> Variables => Array.AsReadOnly(_variables.Names);

    /// <summary>The monomial order.</summary>
    public MonomialOrder Order { get; }

    /// <summary>The number of complex solutions, with multiplicity; null if there are infinitely many.</summary>
    public BigInteger? SolutionCount { get; }

    /// <summary>Whether there is a complex solution.</summary>
    public bool IsSolvable => SolutionCount != 0;

    /// <summary>Whether the complex solutions are finitely many, or none.</summary>
    public bool IsFinite => SolutionCount is not null;

    /// <summary>The number of members.</summary>
    public int Count => _members.Length;

    private Comparison<Exponents> Comparison =>
        Order switch
        {
            MonomialOrder.Lex => Exponents.CompareLex,
            MonomialOrder.DegLex => Exponents.CompareDegLex,
            _ => Exponents.CompareDegRevLex,
        };

    /// <summary>One member.</summary>
    public Polynomial this[int index] => _members[index];

    /// <summary>Computes the basis of the ideal that some polynomials generate.</summary>
    /// <param name="polynomials">The generators.</param>
    /// <param name="variables">All their variables, greatest first.</param>
    /// <param name="order">The monomial order.</param>
    /// <param name="cancellationToken">Stops the computation, which can take exponentially long.</param>
    /// <exception cref="ArgumentException">A variable is missing or repeated, or the order is unknown.</exception>
    public static GroebnerBasis Compute(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        MonomialOrder order = MonomialOrder.DegRevLex,
        CancellationToken cancellationToken = default
    )
    {
        if (order is < MonomialOrder.Lex or > MonomialOrder.DegRevLex)
            throw new ArgumentOutOfRangeException(nameof(order), order, "The order is Lex, DegLex or DegRevLex.");
        Polynomial[] generators = Arguments.Polynomials(polynomials);
        VariableOrder numbered = Arguments.OnlyIn(generators, Arguments.Variables(variables));
        using var work = new Work(cancellationToken);
        return new(generators.Select(numbered.Cleared), numbered, order);
    }

    /// <summary>The remainder by the basis, which is the same for all polynomials that differ by a member of the ideal.</summary>
    /// <remarks>Variables that the basis does not have count as the least.</remarks>
    public Polynomial NormalForm(Polynomial polynomial, CancellationToken cancellationToken = default)
    {
        using var work = new Work(cancellationToken);
        var variables = new VariableOrder([Arguments.NotNull(polynomial, nameof(polynomial))], _variables.Names);
        (OrderedPolynomial remainder, Rational factor) = OrderedPolynomial
            .Of(variables.Cleared(polynomial), Comparison)
            .Reduce(_basis, Comparison);
        return variables.Named(
            remainder.ToMultivariate().Times(factor.Denominator),
            factor.Numerator * VariableOrder.Denominator(polynomial)
        );
    }

    /// <summary>Whether a polynomial belongs to the ideal.</summary>
    public bool IdealContains(Polynomial polynomial, CancellationToken cancellationToken = default) =>
        NormalForm(polynomial, cancellationToken).IsZero;

    /// <summary>The basis of the polynomials in the ideal that are free of some variables, in the other variables.</summary>
    /// <exception cref="ArgumentException">A variable is not one of the basis.</exception>
    public GroebnerBasis Eliminate(IReadOnlyList<string> variables, CancellationToken cancellationToken = default)
    {
        string[] eliminated = Arguments.Variables(variables);
        if (eliminated.Except(Variables).FirstOrDefault() is { } unknown)
            throw new ArgumentException($"'{unknown}' is not a variable of the basis.", nameof(variables));
        using var work = new Work(cancellationToken);
        var reordered = new VariableOrder([], [.. eliminated, .. Variables]);
        return new(
            Buchberger.Eliminate(_members.Select(reordered.Cleared), eliminated.Length),
            new([], Variables.Except(eliminated)),
            Order
        );
    }

    /// <inheritdoc/>
    public IEnumerator<Polynomial> GetEnumerator() => _members.AsEnumerable().GetEnumerator();

    /// <summary>The members, in braces.</summary>
    public override string ToString() => "{" + string.Join(", ", this) + "}";

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
