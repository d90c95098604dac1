namespace ResultantGen.Plane;

/// <summary>The geometric rung: splits both curves until each cell is proved empty or proved to hold one hit.</summary>
/// <remarks>
/// It needs no implicit form, so it serves high degrees and the curves whose Bézout determinant vanishes: straight and
/// degree-raised ones. It gives up on tangencies, overlaps, and hits at an end that is not shared.
/// </remarks>
internal struct Subdivision<TA, TB>
    where TA : struct, IPlaneCurveKernel<TA>
    where TB : struct, IPlaneCurveKernel<TB>
{
    private const int MaxDepth = 40;

    private readonly Workspace _workspace;
    private readonly Frame _frame;
    private readonly double _tolerance;
    private TA _a;
    private TB _b;
    private int _budget;
    private bool _isSelf;

    /// <summary>Prepares to examine at most so many cells for each hit that the degrees allow.</summary>
    public Subdivision(ref TA a, ref TB b, double tolerance, int cellsPerHit)
    {
        (_a, _b, _tolerance, _budget) = (a, b, tolerance, cellsPerHit * (a.Degree * b.Degree + 4));
        _frame = Frame.Around(ref a, ref b);
        _workspace = Workspace.Current;
        _workspace.LastRung = Rung.Subdivision;
    }

    private readonly double LocalTolerance => _tolerance * _frame.Scale;

    public bool TryIntersect(ref HitList hits)
    {
        hits.Clear();
        Piece a = _workspace.Root(_workspace.First.Load(ref _a, _frame));
        Piece b = _workspace.Root(_workspace.Second.Load(ref _b, _frame));
        return Visit(a, b, 0, ref hits);
    }

    /// <summary>For when both curves are the same one.</summary>
    public bool TrySelfIntersect(ref HitList hits)
    {
        hits.Clear();
        _isSelf = true;
        return VisitSelf(_workspace.Root(_workspace.First.Load(ref _a, _frame)), 0, ref hits);
    }

    private static int Ends(Piece piece) => (piece.Start == 0 ? 1 : 0) | (piece.End == 1 ? 2 : 0);

    private bool VisitSelf(Piece piece, int depth, ref HitList hits)
    {
        // With all tangents at acute angles, the distance between two points grows as they part.
        if (piece.HasHull && piece.Agreement(piece) > 0)
            return true;
        if (piece.Depth == MaxDepth || --_budget < 0)
            return false;
        (Piece left, Piece right) = _workspace.Split(piece, depth);
        return VisitSelf(left, depth + 1, ref hits)
            && VisitSelf(right, depth + 1, ref hits)
            && Visit(left, right, depth + 1, ref hits);
    }

    private bool Visit(Piece a, Piece b, int depth, ref HitList hits)
    {
        if (a.HasHull && b.HasHull && (a.IsFartherThan(LocalTolerance, b) || TrySettle(a, b, ref hits)))
            return true;

        bool splitA = !a.HasHull || (b.HasHull && a.Size >= b.Size);
        if ((splitA ? a : b).Depth == MaxDepth || --_budget < 0)
            return false;
        (Piece left, Piece right) = _workspace.Split(splitA ? a : b, depth);
        return splitA
            ? Visit(left, b, depth + 1, ref hits) && Visit(right, b, depth + 1, ref hits)
            : Visit(a, left, depth + 1, ref hits) && Visit(a, right, depth + 1, ref hits);
    }

    private bool TrySettle(Piece a, Piece b, ref HitList hits)
    {
        if (_isSelf && a.End == b.Start)
            return MeetOnlyAt(new Joint(1, 0), a, b);
        if (Joint.Find(ref _a, ref _b, Ends(a), Ends(b)) is { } joint)
        {
            if (!MeetOnlyAt(joint, a, b))
                return false;
            hits.Add(joint.Hit(ref _a, ref _b, _tolerance));
            return true;
        }

        // Newton's method starts where the chords cross, and is not worth trying unless they do.
        double determinant = Point2.Cross(a.Chord, b.Chord);
        double u = Point2.Cross(b.First - a.First, b.Chord) / determinant;
        double v = Point2.Cross(b.First - a.First, a.Chord) / determinant;
        if (!(u is >= 0 and <= 1 && v is >= 0 and <= 1 && a.LeastSine(b) > 0))
            return false;
        (double s, double t) = (Arithmetic.Lerp(a.Start, a.End, u), Arithmetic.Lerp(b.Start, b.End, v));
        if (!NewtonRoot.TryFind(ref _a, ref _b, s, t, 8, out NewtonRoot root))
            return false;
        if (root.IsInside(a, b, _tolerance))
        {
            hits.Add(root.Hit);
            return true;
        }

        // A root that is in the cell but too near its edge will be so in every smaller cell.
        if (
            NewtonRoot.IsBetween(root.S, a.Start - 1e-14, a.End + 1e-14)
            && NewtonRoot.IsBetween(root.T, b.Start - 1e-14, b.End + 1e-14)
        )
            _budget = 0;
        return false;
    }

    /// <summary>Whether pieces that share an end meet, or come within the tolerance, only around it.</summary>
    private readonly bool MeetOnlyAt(Joint joint, Piece a, Piece b)
    {
        bool recede = a.Agreement(b) == (joint.S == joint.T ? -1 : 1);
        if (_tolerance == 0)
            return recede || a.LeastSine(b) > 0;
        return a.Agreement(a) > 0
            && b.Agreement(b) > 0
            && (recede || a.LeastSine(b) * Math.Min(a.Chord.Length(), b.Chord.Length()) > 4 * LocalTolerance);
    }
}
