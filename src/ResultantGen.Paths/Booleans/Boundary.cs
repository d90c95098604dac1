namespace ResultantGen.Paths;

/// <summary>A part of a segment with the result on its left. T0 is above T1 if it runs against the segment.</summary>
/// <param name="Segment">The segment.</param>
/// <param name="T0">Where it starts.</param>
/// <param name="T1">Where it ends.</param>
/// <param name="From">The vertex at its start.</param>
/// <param name="To">The vertex at its end.</param>
/// <param name="Adjoins">Whether the edge before it in the list is its neighbour on the segment, and runs the same way.</param>
internal readonly record struct Edge(int Segment, double T0, double T1, int From, int To, bool Adjoins);

/// <summary>Walks along every contour, and keeps the parts between cuts that have the result on just one side.</summary>
/// <remarks>
/// <para>
/// The winding numbers on the left are carried across crossings, whose directions are exact. After any other contact
/// they are counted anew, exactly, at a point of the next part. So no rule is needed for what happens at the contact.
/// </para>
/// <para>
/// Cuts that are too near for their parameters to be ordered become one vertex. Their sum is the same in any order, and
/// shrinking an edge to a point leaves a cycle a cycle, so the edges that are kept always close up.
/// </para>
/// </remarks>
internal sealed class Boundary(SegmentTree tree, Arrangement arrangement, Vertices vertices, Coverage coverage)
{
    private readonly Winding _winding = Winding.OfThread;
    private Buffer<Edge> _edges = new();

    // The segments that run along the current part, the walked one first, and the number of each one's overlap.
    private Buffer<Passage> _passages = new();
    private Buffer<int> _overlaps = new();
    private Operation _operation;
    private bool _isCounted;

    private bool IsFilled =>
        _operation switch
        {
            Operation.Union => coverage.Count > 0,
            Operation.Intersection => coverage.Count == coverage.Paths,
            Operation.Difference => coverage.Count == 1 && coverage.IsFilledBy(0),
            _ => coverage.Count % 2 == 1,
        };

    public Span<Edge> Select(Operation operation)
    {
        (_operation, _edges.Count) = (operation, 0);
        for (int i = 0; i < tree.Count; i++)
        {
            _isCounted &= i > 0 && tree.Next(i - 1) == i;
            Walk(i);
        }
        return _edges.Span;
    }

    private void Walk(int segment)
    {
        _passages.Count = _overlaps.Count = 0;
        _passages.Add(new(segment, 1));
        _overlaps.Add(0);
        (double t, int vertex, int way) = (0, segment, 0);
        foreach (ref readonly Cut cut in arrangement.CutsOf(segment))
        {
            Advance(segment, t, vertex, cut.T, cut.Vertex, ref way);
            (t, vertex) = (cut.T, cut.Vertex);
            _isCounted &= cut.Halves != 0;
            if (_isCounted)
                coverage.Wind(tree.Owner(cut.Other), cut.Halves);
            if (cut.Overlap != 0)
                Toggle(cut);
        }
        Advance(segment, t, vertex, 1, tree.Next(segment), ref way);
    }

    /// <summary>Starts or ends an overlap. Its two cuts may come in either order if they are one vertex.</summary>
    private void Toggle(in Cut cut)
    {
        int index = _overlaps.Span.IndexOf(cut.Overlap);
        if (index < 0)
        {
            _passages.Add(new(cut.Other, Math.Sign(cut.Overlap)));
            _overlaps.Add(cut.Overlap);
        }
        else
            (_passages[index], _overlaps[index]) = (_passages[--_passages.Count], _overlaps[--_overlaps.Count]);
    }

    private void Advance(int segment, double t0, int from, double t1, int to, ref int way)
    {
        if (t1 - t0 <= Limits.Resolution)
        {
            vertices.Unite(from, to);
            return;
        }
        (int before, way) = (way, Way(segment, t0, t1));
        if (way != 0)
            _edges.Add(
                way > 0 ? new(segment, t0, t1, from, to, way == before) : new(segment, t1, t0, to, from, way == before)
            );
    }

    /// <summary>1 if the result is on the left only, -1 if on the right only. Of segments that overlap, the first speaks for all.</summary>
    private int Way(int segment, double t0, double t1)
    {
        ReadOnlySpan<Passage> passages = _passages.Span;
        foreach (Passage passage in passages)
        {
            if (passage.Segment < segment)
                return 0;
        }
        if (!_isCounted)
            _winding.LeftOf(tree, segment, t0, t1, passages, coverage);
        _isCounted = true;

        bool left = IsFilled;
        Cross(passages, -2);
        bool right = IsFilled;
        Cross(passages, 2);
        return (left ? 1 : 0) - (right ? 1 : 0);
    }

    private void Cross(ReadOnlySpan<Passage> passages, int halves)
    {
        foreach (Passage passage in passages)
            coverage.Wind(tree.Owner(passage.Segment), halves * passage.Direction);
    }
}
