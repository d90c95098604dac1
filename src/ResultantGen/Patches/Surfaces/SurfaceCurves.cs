using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>The hits of a spline curve on a whole surface: the stretches of its segments and patches, joined across the knots of both.</summary>
/// <remarks>Until they are handed out, places count the spans of the surface and of the curve.</remarks>
internal sealed class SurfaceCurves
{
    private readonly List<(CurveStretch Stretch, int Patch, int Segment)> _pieces = [];
    private readonly List<int> _near = [];

    // For each segment, the number of jumps of the curve before it.
    private readonly List<int> _runs = [];
    private readonly PatchGrid _grid;
    private readonly double _reach;
    private Point3 _lastPoint;

    public SurfaceCurves(PatchGrid grid, double tolerance) =>
        (_grid, _reach) = (grid, PatchData.CheckTolerance(tolerance) * grid.Frame.Scale);

    /// <summary>Takes the segments in their order.</summary>
    public void Add<TCurve>(int segment, ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        _runs.Add(segment == 0 ? 0 : _runs[segment - 1] + (curve.Coordinates(0) == _lastPoint ? 0 : 1));
        _lastPoint = curve.Coordinates(curve.Degree);
        CurveSearch search = CurveSearch.Current;
        _near.Clear();
        _grid.Tree!.Find(search.Second.LoadCurve(ref curve, _grid.Frame), _reach + 1e-13, _near);
        foreach (int patch in _near)
        {
            _grid.Load(patch, _grid.Frame, search.First);
            Double4 shift = new(_grid.Corner(patch).X, _grid.Corner(patch).Y, segment, 0);
            CurveStretch.Tip Shift(CurveStretch.Tip tip) =>
                new(tip.Place + shift, tip.Rise, tip.RunsOff && IsOnBoundary(tip.Place + shift));
            foreach (CurveStretch own in search.Find(_reach))
                _pieces.Add(
                    (
                        own with
                        {
                            Start = Shift(own.Start),
                            Best = own.Best + shift,
                            End = Shift(own.End),
                        },
                        patch,
                        segment
                    )
                );
        }
    }

    public CurvePatchHit[] Hits(KnotVector knots, bool isClosed)
    {
        _pieces.Sort(static (a, b) => a.Stretch.Start.Place.Z.CompareTo(b.Stretch.Start.Place.Z));
        List<(CurveStretch Stretch, int Patch, int Segment)> joined = [];
        foreach ((CurveStretch piece, int patch, int segment) in _pieces)
        {
            int index = joined.Count - 1;
            while (
                index >= 0
                && !(
                    piece.Start.Place.Z <= joined[index].Stretch.End.Place.Z && Continues(joined[index], patch, segment)
                )
            )
                index--;
            if (index < 0)
                joined.Add((piece, patch, segment));
            else if (piece.End.Place.Z > joined[index].Stretch.End.Place.Z)
                joined[index] = (Join(joined[index].Stretch, piece), patch, segment);
            else
                joined[index] = joined[index] with { Stretch = Join(joined[index].Stretch, piece) };
        }

        // A point on the seam of the curve is reported at its start.
        int last = knots.SpanCount;
        if (
            isClosed
            && joined.Count > 1
            && joined[0].Stretch is var first
            && joined[joined.Count - 1].Stretch is var final
        )
        {
            if (first.Start.Place.Z == 0 && final.End.Place.Z == last && !IsOverlap(final, last))
            {
                joined.RemoveAt(joined.Count - 1);
                CurveStretch.Tip start = first.Start with { Rise = final.Start.Rise };
                joined[0] = joined[0] with
                {
                    Stretch = (
                        final.Distance < first.Distance - _reach / 64 ? first with { Best = final.Best } : first
                    ) with
                    {
                        Start = start,
                    },
                };
            }
        }

        var hits = new CurvePatchHit[joined.Count];
        for (int k = 0; k < hits.Length; k++)
        {
            CurveStretch stretch = joined[k].Stretch;
            hits[k] = stretch.ToHit(IsOverlap(stretch, last), (Grid: _grid, Knots: knots), static (own, x) =>
                (PatchGrid.Parameter(own.Knots, x.Z), own.Grid.Parameters(x.X, x.Y))
            );
        }
        Array.Sort(hits, static (a, b) => (a.S, a.U, a.V).CompareTo((b.S, b.U, b.V)));
        return hits;
    }

    private static CurveStretch Join(in CurveStretch a, in CurveStretch b)
    {
        CurveStretch nearer = b.Distance < a.Distance ? b : a;
        (CurveStretch.Tip start, CurveStretch.Tip end) = (a.Start, b.End.Place.Z > a.End.Place.Z ? b.End : a.End);
        return nearer with { Start = start, End = end, IsLong = a.IsLong || b.IsLong };
    }

    /// <summary>A stretch that holds a whole segment is an overlap too, though the curve goes on.</summary>
    private static bool IsOverlap(in CurveStretch stretch, int last) =>
        stretch.IsOverlap(last)
        || (stretch.IsLong && Math.Floor(stretch.End.Place.Z) > Math.Ceiling(stretch.Start.Place.Z));

    /// <summary>Whether a piece may be on the same sheet as a stretch. Two of one patch and one segment were told apart already.</summary>
    private bool Continues((CurveStretch Stretch, int Patch, int Segment) known, int patch, int segment)
    {
        if (_runs[segment] != _runs[known.Segment])
            return false;
        (Point2 a, Point2 b) = (_grid.Corner(known.Patch), _grid.Corner(patch));
        bool AreNear(double x, double y, int spans, int direction) =>
            Math.Abs(x - y) <= 1 || (Math.Abs(x - y) == spans - 1 && _grid.Border!.IsClosed(direction, _reach));
        bool SharePole(double x, double y, int spans, SquareEdge least) =>
            x == y
            && (
                (x == 0 && _grid.Border!.IsCollapsed(least, _reach))
                || (x == spans - 1 && _grid.Border!.IsCollapsed(least + 1, _reach))
            );
        return patch == known.Patch && segment == known.Segment
            ? _grid.Border!.IsClosed(0, _reach) || _grid.Border.IsClosed(1, _reach)
            : (AreNear(a.X, b.X, _grid.SpansU, 0) && AreNear(a.Y, b.Y, _grid.SpansV, 1))
                || SharePole(a.X, b.X, _grid.SpansU, SquareEdge.LeastS)
                || SharePole(a.Y, b.Y, _grid.SpansV, SquareEdge.LeastT);
    }

    private bool IsOnBoundary(Double4 x) => _grid.Border!.IsBoundary(x.X, x.Y, _reach);
}
