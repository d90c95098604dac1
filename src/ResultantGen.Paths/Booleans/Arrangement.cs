using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>A place where a segment meets another, or itself.</summary>
/// <param name="Segment">The segment.</param>
/// <param name="T">The parameter.</param>
/// <param name="Vertex">The vertex there.</param>
/// <param name="Other">The other segment.</param>
/// <param name="Halves">The half turns that the other's path gains there, or 0 if this hit alone does not tell.</param>
/// <param name="Overlap">At either end of an overlap, its number, which is negative if the segments run opposite ways. Else 0.</param>
internal readonly record struct Cut(int Segment, double T, int Vertex, int Other, int Halves, int Overlap)
    : IComparable<Cut>
{
    public int CompareTo(Cut other) => T.CompareTo(other.T);
}

/// <summary>Finds where closed contours meet, but for the joints between neighbours. Vertex i is the start of segment i.</summary>
internal sealed class Arrangement(SegmentTree tree, Vertices vertices) : IPairVisitor
{
    /// <summary>So many are sorted by insertion sooner than the framework has set out.</summary>
    private const int FewCuts = 12;

    private readonly CurveHit[] _hits = new CurveHit[Segment2.MaxHits];

    private Buffer<Cut> _found = new();
    private Buffer<Cut> _sorted = new();
    private Buffer<int> _ends = new();

    /// <summary>In order along each segment, and segment by segment.</summary>
    public ReadOnlySpan<Cut> Cuts => _sorted.Span;

    public void Find()
    {
        _found.Count = 0;
        ReadOnlySpan<Segment2> segments = tree.Segments;
        vertices.Reset(segments);
        for (int i = 0; i < segments.Length; i++)
        {
            if (tree.NodeAt(i).SimpleOwner < 0)
                AddHits(i, i, segments[i].SelfIntersect(_hits));
        }
        if (segments.Length > 0)
            tree.VisitPairs(tree.Root, this);
        Sort();
    }

    public void Visit(int first, int second)
    {
        ref readonly Segment2 a = ref tree[first];
        ref readonly Segment2 b = ref tree[second];
        double size = tree.NodeAt(first).Box.Size + tree.NodeAt(second).Box.Size;
        bool isSettled =
            tree.Next(first) == second ? Apartness.OnlyJoin(a, b)
            : tree.Next(second) == first ? Apartness.OnlyJoin(b, a)
            : (Apartness.IsBeside(a, b, size) | Apartness.IsBeside(b, a, size)) || Apartness.AreOffset(a, b);
        if (!isSettled)
            Intersect(first, second, size);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Intersect(int first, int second, double size)
    {
        (int i, int j) = tree[first].Kind >= tree[second].Kind ? (first, second) : (second, first);
        int count = tree[i].Kind == SegmentKind.Line ? -1 : NearEnds.Intersect(tree[i], tree[j], size, _hits);
        AddHits(i, j, count >= 0 ? count : tree[i].Intersect(tree[j], _hits, 0));
    }

    private void Sort()
    {
        Span<int> ends = _ends.Fill(tree.Count + 1, 0);
        foreach (ref readonly Cut cut in _found.Span)
            ends[cut.Segment + 1]++;
        for (int i = 1; i < ends.Length; i++)
            ends[i] += ends[i - 1];
        Span<Cut> cuts = _sorted.Resize(_found.Count);
        foreach (ref readonly Cut cut in _found.Span)
            cuts[ends[cut.Segment]++] = cut;

        for (int start = 0, end; start < cuts.Length; start = end)
        {
            end = ends[cuts[start].Segment];
            if (end - start > FewCuts)
                _sorted.Sort(start, end - start);
            for (int i = start + 1; i < end; i++)
            for (int k = i; k > start && cuts[k].T < cuts[k - 1].T; k--)
                (cuts[k], cuts[k - 1]) = (cuts[k - 1], cuts[k]);
        }
    }

    private void AddHits(int i, int j, int count)
    {
        for (int k = 0; k < count; k++)
        {
            ref CurveHit hit = ref _hits[k];
            if (hit.Kind == HitKind.Overlap)
            {
                int overlap = (_found.Count + 1) * (RunsForward(hit, tree[i], tree[j]) ? 1 : -1);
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
        Limits.CheckMeetings(_found.Count / 2);
        (int first, int second) = (EndAt(i, s), EndAt(j, t));
        if (first < 0 && second < 0)
            first = AddCrossing(tree[i], s, tree[j], t, tree.NodeAt(i).Box.Size < tree.NodeAt(j).Box.Size);
        else if (first >= 0 && second >= 0)
            vertices.Unite(first, second);
        _found.Append() = new(i, s, first < 0 ? second : first, j, halves, overlap);
        _found.Append() = new(j, t, second < 0 ? first : second, i, -halves, overlap);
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
