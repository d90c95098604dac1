using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>The nearest point of each connected part of a patch that is within a tolerance of a point.</summary>
internal sealed class PreimageSearch : SubNetSearch
{
    private readonly List<(Double4 Place, double Distance)> _minima = [];
    private readonly List<PatchPoint> _results = [];

    [field: ThreadStatic]
    public static PreimageSearch Current => field ??= new();

    public List<PatchPoint> Find(double tolerance)
    {
        _minima.Clear();
        _results.Clear();
        Search(tolerance);
        foreach ((Double4 x, _) in _minima)
            _results.Add(First.ToPatch(x.X, x.Y));
        _results.Sort(static (a, b) => (a.U, a.V).CompareTo((b.U, b.V)));
        return _results;
    }

    protected override bool Settles(SubNet a, SubNet b, Double4 x, double distance)
    {
        Double4 minimum = x;
        double least = Pair.Descend(ref minimum, default, Pair.Top).Length();
        if (Connects(x, minimum))
            (x, distance) = (minimum, least);

        // A new minimum may join several that were known.
        (Double4 Place, double Distance) best = (x, distance);
        for (int i = _minima.Count - 1; i >= 0; i--)
        {
            if (!Connects(x, _minima[i].Place))
                continue;
            best = _minima[i].Distance <= best.Distance ? _minima[i] : best;
            _minima.RemoveAt(i);
        }
        _minima.Add(best);
        return a.Size <= Reach / 2 || (Regularity.IsOneToOne(a) && distance * a.Bend() < a.Size * a.Size / 32);
    }

    private bool Connects(Double4 from, Double4 to) => Pair.Connects(from, to, 1.01 * Reach + Rounding);
}
