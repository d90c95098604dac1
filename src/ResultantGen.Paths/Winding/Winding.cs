using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>Exact winding numbers: in doubles, then in double-double, then in integers, as each rung fails to prove them.</summary>
internal sealed class Winding
{
    [ThreadStatic]
    private static Winding? s_ofThread;

    private readonly RayCount<Rounded> _rounded = new();
    private readonly RayCount<Doubled> _doubled = new();
    private readonly Coverage _ofPoint = new();

    public static Winding OfThread => s_ofThread ??= new();

    public bool Contains(SegmentTree tree, FillRule rule, Point2 point)
    {
        if (tree.Count == 0 || !tree.Root.Box.IsWithin(0, new(point, point)))
            return false;
        _ofPoint.Clear();
        _ofPoint.AddPath(rule, 1);
        if (!_rounded.TryWind(tree, point, _ofPoint))
        {
            if (tree.Holds(tree.Root, point))
                return true;
            _ = _doubled.TryWind(tree, point, _ofPoint) || new RayCount<Exact>().TryWind(tree, point, _ofPoint);
        }
        return _ofPoint.Depth > 0;
    }

    /// <summary>Sets the winding numbers to the left of a part of a segment that nothing meets but the passages all along it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void LeftOf(
        SegmentTree tree,
        int segment,
        double t0,
        double t1,
        ReadOnlySpan<Passage> passages,
        Coverage coverage
    )
    {
        // Off the middle, where symmetric drawings have their coincidences. A cubic has one cusp at most, so two tries do.
        foreach (double share in (ReadOnlySpan<double>)[0.43, 0.59])
        {
            double t = t0 + share * (t1 - t0);
            if (
                _rounded.TryWind(tree, segment, t, passages, coverage)
                || _doubled.TryWind(tree, segment, t, passages, coverage)
                || new RayCount<Exact>().TryWind(tree, segment, t, passages, coverage)
            )
                return;
        }
    }
}
