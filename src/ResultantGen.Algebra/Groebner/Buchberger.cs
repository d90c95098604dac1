namespace ResultantGen.Algebra;

/// <summary>Buchberger's algorithm, with the criteria of Gebauer and Möller, taking pairs by their sugar.</summary>
internal sealed class Buchberger
{
    private readonly Comparison<Exponents> _order;
    private readonly List<OrderedPolynomial> _basis = [];
    private readonly List<Pair> _pairs = [];

    private Buchberger(Comparison<Exponents> order) => _order = order;

    /// <summary>The reduced basis, primitive rather than monic, by rising leading monomials.</summary>
    public static List<OrderedPolynomial> Basis(IEnumerable<Multivariate> generators, Comparison<Exponents> order)
    {
        var run = new Buchberger(order);
        foreach (
            OrderedPolynomial generator in generators.Where(p => !p.IsZero).Select(p => OrderedPolynomial.Of(p, order))
        )
            run._pairs.Add(new(generator, null, generator.Leading, generator.Sugar));
        while (run._pairs.Count > 0)
            run.Take(run._pairs.Aggregate((best, pair) => run.Precedes(pair, best) ? pair : best));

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
        _pairs.Remove(pair);
        OrderedPolynomial s = pair.Second is null
            ? pair.First
            : pair.First.Times(pair.Lcm / pair.First.Leading).Cancel(0, pair.Second, _order, out _);
        if (s.Reduce(_basis, _order).Remainder is { IsZero: false } remainder)
            Add(remainder);
    }

    private void Add(OrderedPolynomial added)
    {
        Exponents leading = added.Leading;
        Work.Spend(_pairs.Count + (long)_basis.Count * _basis.Count / 8);

        // The chain criterion: a pair is redundant if the new member lies strictly between its two.
        _pairs.RemoveAll(pair =>
            pair.Second is not null
            && leading.Divides(pair.Lcm)
            && !leading.Lcm(pair.First.Leading).Equals(pair.Lcm)
            && !leading.Lcm(pair.Second.Leading).Equals(pair.Lcm)
        );

        // Of the new pairs, one for each minimal lcm is enough, and none if any such has coprime leading monomials.
        List<Pair> fresh = _basis.ConvertAll(other => Pair.Of(added, other));
        IEnumerable<Pair> minimal = fresh.Where(pair =>
            !fresh.Any(other => other.Lcm.Degree < pair.Lcm.Degree && other.Lcm.Divides(pair.Lcm))
        );
        _pairs.AddRange(
            minimal
                .GroupBy(pair => pair.Lcm)
                .Where(group => !group.Any(pair => pair.IsCoprime))
                .Select(group => group.First())
        );

        _basis.RemoveAll(other => leading.Divides(other.Leading));
        _basis.Add(added);

        // Tails that are kept reduced make every later reduction shorter, and its coefficients smaller.
        for (int i = 0; i < _basis.Count - 1; i++)
        {
            if (Array.Exists(_basis[i].Monomials, leading.Divides))
                _basis[i] = _basis[i].Reduce(_basis, _order, start: 1).Remainder;
        }
    }

    /// <summary>Two members and the lcm of their leading monomials, or one generator that is yet to be added.</summary>
    private sealed record Pair(OrderedPolynomial First, OrderedPolynomial? Second, Exponents Lcm, int Sugar)
    {
        public bool IsCoprime => Lcm.Degree == First.Leading.Degree + Second!.Leading.Degree;

        public static Pair Of(OrderedPolynomial a, OrderedPolynomial b)
        {
            Exponents lcm = a.Leading.Lcm(b.Leading);
            return new(a, b, lcm, lcm.Degree + Math.Max(a.Sugar - a.Leading.Degree, b.Sugar - b.Leading.Degree));
        }
    }
}
