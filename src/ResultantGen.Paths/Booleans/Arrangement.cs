using ResultantGen.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>A place where a segment meets another, or itself.</summary>
/// <param name="T">The parameter.</param>
/// <param name="Vertex">The vertex there.</param>
/// <param name="Other">The other segment.</param>
/// <param name="Halves">The half turns that the other's path gains there, or 0 if this hit alone does not tell.</param>
/// <param name="Overlap">At either end of an overlap, its number, which is negative if the segments run opposite ways. Else 0.</param>
internal readonly record struct Cut(double T, int Vertex, int Other, int Halves, int Overlap) : IComparable<Cut>
{
    public int CompareTo(Cut other) => T.CompareTo(other.T);
}

/// <summary>Finds where closed contours meet, but for the joints between neighbours. Vertex i is the start of segment i.</summary>
internal sealed class Arrangement(SegmentTree tree, Vertices vertices) : IPairVisitor
{
    private readonly CurveHit[] _hits = new CurveHit[Segment2.MaxHits];

    // The cuts of a segment are a linked list from its last one.
    private Buffer<(Cut Cut, int Previous)> _cuts = new();
    private Buffer<int> _lastCuts = new();
    private Buffer<Cut> _sorted = new();

    public int CutCount => _cuts.Count;

    public void Find()
    {
        _cuts.Count = _lastCuts.Count = 0;
        vertices.Clear();
        for (int i = 0; i < tree.Count; i++)
        {
            vertices.Add(tree[i].Start, isExact: true);
            _lastCuts.Add(-1);
        }
        for (int i = 0; i < tree.Count; i++)
            AddHits(i, i, tree[i].SelfIntersect(_hits));
        tree.VisitPairs(this);
    }

    /// <summary>The cuts of a segment by their parameters, until the next call.</summary>
    public ReadOnlySpan<Cut> CutsOf(int segment)
    {
        _sorted.Count = 0;
        for (int k = _lastCuts[segment]; k >= 0; k = _cuts[k].Previous)
            _sorted.Add(_cuts[k].Cut);
        if (_sorted.Count > 1)
            _sorted.Sort(0, _sorted.Count);
        return _sorted.Span;
    }

    public void Visit(int first, int second)
    {
        if (OnlyJoin(first, second) || OnlyJoin(second, first))
            return;
        (int i, int j) = tree[first].Kind >= tree[second].Kind ? (first, second) : (second, first);
        AddHits(i, j, tree[i].Intersect(tree[j], _hits, 0));
    }

    /// <summary>Whether j follows i, and a line along an axis through their joint parts them, with i on it nowhere else.</summary>
    private bool OnlyJoin(int i, int j)
    {
        if (tree.Next(i) != j)
            return false;
        ref readonly Node a = ref tree.NodeAt(i);
        ref readonly Node b = ref tree.NodeAt(j);
        (Point2 start, Point2 joint, Point2 end) = (tree[i].Start, tree[j].Start, tree[j].End);
        return (
                ((a.MaxX == b.MinX | a.MinX == b.MaxX) & (start.X != joint.X | end.X != joint.X))
                | ((a.MaxY == b.MinY | a.MinY == b.MaxY) & (start.Y != joint.Y | end.Y != joint.Y))
            )
            && start != joint
            && end != joint;
    }

    private void AddHits(int i, int j, int count)
    {
        for (int k = 0; k < count; k++)
        {
            ref CurveHit hit = ref _hits[k];
            if (hit.Kind == HitKind.Overlap)
            {
                int overlap = (_cuts.Count + 1) * (RunsForward(hit, tree[i], tree[j]) ? 1 : -1);
                AddCuts(i, hit.S, j, hit.T, 0, overlap);
                AddCuts(i, hit.SEnd, j, hit.TEnd, 0, overlap);
            }
            else if (
                !((hit.S, hit.T) == (1, 0) && tree.Next(i) == j) && !((hit.S, hit.T) == (0, 1) && tree.Next(j) == i)
            )
            {
                int ends = (hit.S is 0 or 1 ? 1 : 0) + (hit.T is 0 or 1 ? 1 : 0);
                AddCuts(i, hit.S, j, hit.T, hit.Kind == HitKind.Transversal ? (2 - ends) * (int)hit.Crossing : 0, 0);
            }
        }
    }

    private void AddCuts(int i, double s, int j, double t, int halves, int overlap)
    {
        Limits.CheckMeetings(_cuts.Count / 2);
        (int first, int second) = (EndAt(i, s), EndAt(j, t));
        if (first < 0 && second < 0)
            first = AddCrossing(tree[i], s, tree[j], t, tree.NodeAt(i).Size < tree.NodeAt(j).Size);
        else if (first >= 0 && second >= 0)
            vertices.Unite(first, second);
        _lastCuts[i] = _cuts.Add((new(s, first < 0 ? second : first, j, halves, overlap), _lastCuts[i]));
        _lastCuts[j] = _cuts.Add((new(t, second < 0 ? first : second, i, -halves, overlap), _lastCuts[j]));
    }

    private int EndAt(int segment, double t) =>
        t == 0 ? segment
        : t == 1 ? tree.Next(segment)
        : -1;

    /// <summary>The point is taken from the shorter segment, but a line along an axis gives its coordinate exactly.</summary>
    private int AddCrossing(in Segment2 a, double s, in Segment2 b, double t, bool aIsShorter)
    {
        double? x =
            IsUpright(a) ? a.Start.X
            : IsUpright(b) ? b.Start.X
            : null;
        double? y =
            IsLevel(a) ? a.Start.Y
            : IsLevel(b) ? b.Start.Y
            : null;
        if (x is not null && y is not null)
            return vertices.Add(new(x.Value, y.Value), isExact: true);
        if (a.Kind != SegmentKind.Line || !TryCrossLines(a, b, out Point2 point))
            point = aIsShorter ? a.Evaluate(s) : b.Evaluate(t);
        return vertices.Add(new(x ?? point.X, y ?? point.Y), isExact: false);

        static bool IsUpright(in Segment2 line) => line.Kind == SegmentKind.Line && line.Start.X == line.End.X;
        static bool IsLevel(in Segment2 line) => line.Kind == SegmentKind.Line && line.Start.Y == line.End.Y;
    }

    /// <summary>The crossing of two lines with 32 digits, so that one on a drawing's grid comes out on it.</summary>
    private static bool TryCrossLines(in Segment2 a, in Segment2 b, out Point2 point)
    {
        (DoubleDouble before, DoubleDouble after) = (Side(b, a.Start), Side(b, a.End));
        DoubleDouble sum = before - after;
        point = new(
            ((before * a.End.X - after * a.Start.X) / sum).High,
            ((before * a.End.Y - after * a.Start.Y) / sum).High
        );

        // Nearly parallel lines use up the extra digits, and sizes far from 1 the range.
        double size = Math.Abs(Point2.Dot(a.End - a.Start, b.End - b.Start));
        return Math.Abs(sum.High) is > 1e-100 and < 1e100 && Math.Abs(sum.High) > 1e-6 * size;

        static DoubleDouble Side(in Segment2 line, Point2 p) =>
            DoubleDouble.Difference(line.End.X, line.Start.X) * DoubleDouble.Difference(p.Y, line.Start.Y)
            - DoubleDouble.Difference(line.End.Y, line.Start.Y) * DoubleDouble.Difference(p.X, line.Start.X);
    }

    /// <summary>Whether overlapping segments run the same way. A stretch can be too short for its parameters to tell.</summary>
    private static bool RunsForward(in CurveHit overlap, in Segment2 a, in Segment2 b)
    {
        if (Math.Abs(overlap.TEnd - overlap.T) > Limits.Resolution || overlap.T is 0 or 1 || overlap.TEnd is 0 or 1)
            return overlap.TEnd > overlap.T;
        (Point2 u, Point2 v) = (a.Derivative((overlap.S + overlap.SEnd) / 2), b.Derivative(overlap.T));
        return Math.Abs(u.X) > Math.Abs(u.Y) ? u.X > 0 == v.X > 0 : u.Y > 0 == v.Y > 0;
    }
}
