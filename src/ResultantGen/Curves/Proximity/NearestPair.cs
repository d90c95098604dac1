using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>The closest approach of two curves, by branch and bound.</summary>
internal struct NearestPair()
{
    /// <summary>Pieces are split at least this often, so that samples also tell apart minima that the bounds take for equal.</summary>
    private const int LeastDepth = 7;
    private const int MaxDepth = 44;
    private const int Samples = 4;

    private readonly Workspace _workspace = Workspace.Current;
    private Approach _best = new(0, 0, double.MaxValue, default, false);

    public static (double S, double T) Of<TA, TB>(ref TA a, ref TB b)
        where TA : struct, ICurveData
        where TB : struct, ICurveData
    {
        (Frame frame, NearestPair search) = (Frame.Around(ref a, ref b), new());
        LocalCurve first = search._workspace.First.LoadForDistances(ref a, frame);
        LocalCurve second = search._workspace.Second.LoadForDistances(ref b, frame);
        search.Visit(search._workspace.Root(first), search._workspace.Root(second), 0);
        return (first.IsPoint ? 0 : search._best.S, second.IsPoint ? 0 : search._best.T);
    }

    private static bool IsReady(Piece piece) =>
        piece.HasHull
        && (
            (piece.Depth >= LeastDepth && piece.IsFlat && piece.IsEven)
            || piece.Depth >= MaxDepth
            || piece.IsStationary()
        );

    private void Visit(Piece a, Piece b, int depth)
    {
        if (a.IsLastAtPole || b.IsLastAtPole || _best.Distance < 1e-18)
            return;
        if (a.HasHull && b.HasHull)
        {
            if (a.IsFartherThan(_best.Distance, b))
                return;

            // With this margin, the pair gives way to one in double-double that is as near.
            double margin = 1e-12 * (a.Reach + b.Reach) + 2 * (a.Error + b.Error);
            Consider(new(a.Start, b.Start, Point3.Distance(a.First, b.First) + margin, default, false));
        }
        if (IsReady(a) && IsReady(b) && Settles(a, b))
            return;

        // The nearer half comes first, as its bound may spare the other.
        bool splitA = !a.HasHull || (b.HasHull && (IsReady(a) == IsReady(b) ? a.Size >= b.Size : IsReady(b)));
        (Piece near, Piece far) = _workspace.Split(splitA ? a : b, depth);
        if (
            (splitA ? b : a) is var other
            && (!near.HasHull || (far.HasHull && far.Separation(other) < near.Separation(other)))
        )
            (near, far) = (far, near);
        Visit(splitA ? near : a, splitA ? b : near, depth + 1);
        Visit(splitA ? far : a, splitA ? b : far, depth + 1);
    }

    /// <summary>Takes the local minima that samples show, and returns whether a bound rules out any much lower.</summary>
    private bool Settles(Piece a, Piece b)
    {
        var cell = new Cell(a.Arc, b.Arc);
        Consider(cell.NearestEdge());
        if (!a.IsFlat || !b.IsFlat)
            return true;

        // Between arcs that run along each other, a minimum lies where they are abreast.
        (Approach First, Approach Middle, Approach Last)? abreast = a.RunsAlong(b) ? cell.Abreast() : null;
        Examine(cell, cell.Edge(0), cell.Edge(1));
        if (abreast is var (from, _, to) && to.S - from.S < a.End - a.Start)
            Examine(cell, from, to);

        double floor = (1 - GapProfile.Resolution) * _best.Distance - 4 * (a.Error + b.Error);
        if (!(floor > 0) || Math.Max(a.Depth, b.Depth) >= MaxDepth || a.IsFartherThan(floor, b))
            return true;
        double swing = a.Swing(b);
        return 2 * swing * swing <= GapProfile.Resolution
            || (
                abreast is var (first, middle, last)
                    ? GapBounds.Of(a, b, first, middle, last).Least >= floor
                    : a.RunsAlong(b)
            );
    }

    private void Examine(in Cell cell, in Approach first, in Approach last)
    {
        Approach previous = first;
        for (int i = 1; i <= Samples; i++)
        {
            Approach pair = i == Samples ? last : cell.At(Arithmetic.Lerp(first.S, last.S, (double)i / Samples));
            if (cell.Recession(previous) <= 0 && cell.Recession(pair) >= 0)
                Consider(cell.Nearest(previous.S, pair.S));
            previous = pair;
        }
    }

    private void Consider(in Approach pair)
    {
        if (pair.Distance < _best.Distance)
            _best = pair;
    }
}
