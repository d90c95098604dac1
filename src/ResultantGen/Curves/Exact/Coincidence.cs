using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Curves;

/// <summary>The real zeros in the unit square of the factor that two curves on one algebraic curve have in common.</summary>
/// <remarks>
/// Cutting both curves into pieces that are monotone in one coordinate cuts the square into cells. In each, the zeros
/// are at most one monotone arc, and its ends are among the vertices: the zeros on the cuts.
/// </remarks>
internal sealed class Coincidence
{
    private readonly ExactCurve _a;
    private readonly Bivariate _factor;
    private readonly List<CommonZero> _vertices;
    private readonly List<Arc> _arcs = [];

    public Coincidence(ExactCurve a, ExactCurve b, Bivariate factor)
    {
        (_a, _factor) = (a, factor);
        (IntegerPolynomial sCuts, IntegerPolynomial tCuts) = (Cuts(a), Cuts(b));
        _vertices =
        [
            .. CommonZero.InUnitSquare(factor, Bivariates.InS(sCuts)),
            .. CommonZero.InUnitSquare(factor, Bivariates.InT(tCuts)).Where(zero => !zero.S.IsRootOf(sCuts)),
        ];

        int[] columns = Ranks(_vertices.Select(vertex => vertex.S), sCuts);
        int[] rows = Ranks(_vertices.Select(vertex => vertex.T), tCuts);
        for (int i = 0; i < _vertices.Count; i++)
        for (int j = 0; j < _vertices.Count; j++)
        {
            if (SharePiece(columns[i], columns[j]) && SharePiece(rows[i], rows[j]))
                AddIfArc(_vertices[i], _vertices[j]);
        }
    }

    /// <summary>The longest chains of arcs along which t keeps its direction.</summary>
    public IEnumerable<(CommonZero Start, CommonZero End)> Stretches()
    {
        foreach (Arc first in _arcs.Where(arc => !_arcs.Any(arc.Continues)))
        {
            Arc last = first;
            while (_arcs.Find(arc => arc.Continues(last)) is { } next)
                last = next;
            yield return (first.Start, last.End);
        }
    }

    /// <summary>The finite vertices and the given points, each once, less those on an arc.</summary>
    public List<CommonZero> IsolatedPoints(List<CommonZero> points)
    {
        IEnumerable<CommonZero> vertices = _vertices.Where(vertex =>
            !vertex.S.IsRootOf(_a.W) && !points.Any(p => p.S.CompareTo(vertex.S) == 0 && p.T.CompareTo(vertex.T) == 0)
        );
        return [.. points.Concat(vertices).Where(point => !_arcs.Any(arc => arc.Spans(point)))];
    }

    /// <summary>Vanishes at the ends, at the poles, and where the monotone coordinate turns.</summary>
    private static IntegerPolynomial Cuts(ExactCurve curve)
    {
        IntegerPolynomial t = IntegerPolynomial.Variable;
        IntegerPolynomial turns = curve.Velocity.First(slope => !slope.IsZero);
        IntegerPolynomial cuts = t * (t - IntegerPolynomials.One);
        foreach (IntegerPolynomial p in new[] { turns, curve.W }.Where(p => RootIsolation.InUnitInterval(p).Count > 0))
            cuts = cuts * p.Primitive();
        return cuts;
    }

    /// <summary>For each value, 2k if it is cut k, and 2k + 1 if it lies between that cut and the next.</summary>
    private static int[] Ranks(IEnumerable<RealRoot> values, IntegerPolynomial cuts)
    {
        List<RealRoot> roots = RootIsolation.InUnitInterval(cuts);
        return [.. values.Select(value => roots.Sum(root => value.CompareTo(root) + 1) - 1)];
    }

    private static bool SharePiece(int rank, int other) =>
        (Math.Max(rank, other) + 1) / 2 - Math.Min(rank, other) / 2 == 1;

    /// <summary>Two vertices of a cell may also be the two ends of different arcs of the curve; a sample tells.</summary>
    private void AddIfArc(CommonZero start, CommonZero end)
    {
        if (start.S.CompareTo(end.S) >= 0)
            return;
        IntegerPolynomial partners = _factor.AtS((start.S.Upper + end.S.Lower).Scale(-1));
        if (RootIsolation.InUnitInterval(partners).Any(t => t.CompareTo(start.T) * t.CompareTo(end.T) < 0))
            _arcs.Add(new Arc(start, end, start.T.CompareTo(end.T) < 0));
    }

    private sealed record Arc(CommonZero Start, CommonZero End, bool Ascends)
    {
        public bool Continues(Arc other) => Start == other.End && Ascends == other.Ascends;

        /// <summary>Whether a pair of parameters with the same point lies on the arc. Pieces are one-to-one.</summary>
        public bool Spans(CommonZero point) =>
            point.S.CompareTo(Start.S) * point.S.CompareTo(End.S) <= 0
            && point.T.CompareTo(Start.T) * point.T.CompareTo(End.T) <= 0;
    }
}
