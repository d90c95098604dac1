using ResultantGen.Algebra.Rings;
using Pair = ResultantGen.Algebra.Groebner.CriticalPairs<ResultantGen.Algebra.Groebner.OrderedPolynomial>.Pair;

namespace ResultantGen.Algebra.Groebner;

/// <summary>Buchberger's algorithm, taking pairs by their sugar.</summary>
internal sealed class Buchberger
{
    private readonly Comparison<Exponents> _order;
    private readonly CriticalPairs<OrderedPolynomial> _pairs;
    private readonly List<OrderedPolynomial> _basis;

    private Buchberger(IEnumerable<Multivariate> generators, Comparison<Exponents> order)
    {
        _pairs = new(generators.Where(p => !p.IsZero).Select(p => OrderedPolynomial.Of(p, order)));
        (_order, _basis) = (order, _pairs.Basis);
    }

    /// <summary>The reduced basis, primitive rather than monic, by rising leading monomials.</summary>
    public static List<OrderedPolynomial> Basis(IEnumerable<Multivariate> generators, Comparison<Exponents> order)
    {
        var run = new Buchberger(generators, order);
        while (run._pairs.Pending.Count > 0)
            run.Take(run._pairs.Pending.Aggregate((best, pair) => run.Precedes(pair, best) ? pair : best));

        run._basis.Sort((a, b) => order(a.Leading, b.Leading));
        for (int i = 0; i < run._basis.Count; i++)
            run._basis[i] = run._basis[i].Reduce(run._basis, order, start: 1).Remainder;
        return run._basis;
    }

    /// <summary>An order that eliminates the first variables: their total degree, and then degrevlex (Bayer and Stillman).</summary>
    public static Comparison<Exponents> Eliminating(int count) =>
        (a, b) =>
            a.DegreeOfFirst(count) - b.DegreeOfFirst(count) is not 0 and var order
                ? order
                : Exponents.CompareDegRevLex(a, b);

    /// <summary>Generators of the polynomials of an ideal that are free of the first variables, renumbered from 0.</summary>
    public static IEnumerable<Multivariate> Eliminate(IEnumerable<Multivariate> generators, int count) =>
        from member in Basis(generators, Eliminating(count))
        where member.Leading.DegreeOfFirst(count) == 0
        select member.ToMultivariate().Rename(monomial => monomial.Skip(count));

    private bool Precedes(Pair a, Pair b) => a.Sugar != b.Sugar ? a.Sugar < b.Sugar : _order(a.Lcm, b.Lcm) < 0;

    private void Take(Pair pair)
    {
        _pairs.Pending.Remove(pair);
        OrderedPolynomial s = pair.Second is null
            ? pair.First
            : pair.First.Times(pair.Lcm / pair.First.Leading).Cancel(0, pair.Second, _order, out _);
        if (s.Reduce(_basis, _order).Remainder is { IsZero: false } remainder)
            Add(remainder);
    }

    private void Add(OrderedPolynomial added)
    {
        _pairs.Add(added);

        // Tails that are kept reduced make every later reduction shorter, and its coefficients smaller.
        for (int i = 0; i < _basis.Count - 1; i++)
        {
            if (Array.Exists(_basis[i].Monomials, added.Leading.Divides))
                _basis[i] = _basis[i].Reduce(_basis, _order, start: 1).Remainder;
        }
    }
}
