namespace ResultantGen.Paths;

/// <summary>A part of a segment with the result on its left. T0 is above T1 if it runs against the segment.</summary>
/// <param name="Segment">The segment.</param>
/// <param name="T0">Where it starts.</param>
/// <param name="T1">Where it ends.</param>
/// <param name="From">The vertex at its start.</param>
/// <param name="To">The vertex at its end.</param>
internal readonly record struct Edge(int Segment, double T0, double T1, int From, int To);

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

    // The other segments that run along the current part, and the number of each one's overlap.
    private Buffer<Passage> _passages = new();
    private Buffer<int> _overlaps = new();

    public Span<Edge> Select(Operation operation)
    {
        ReadOnlySpan<Cut> cuts = arrangement.Cuts;
        Span<Edge> edges = _edges.Resize(tree.Count + cuts.Length);
        _passages.Count = _overlaps.Count = 0;
        (int count, int k, int way, bool isCounted, bool hasWay) = (0, 0, 0, false, false);
        for (int segment = 0; segment < tree.Count; segment++)
        {
            (double t0, int from, int next) = (0, segment, tree.Next(segment));
            while (true)
            {
                bool isCut = k < cuts.Length && cuts[k].Segment == segment;
                (double t1, int to) = isCut ? (cuts[k].T, cuts[k].Vertex) : (1, next);
                if (t1 - t0 > Limits.Resolution)
                {
                    if (!hasWay)
                        way = Way(operation, segment, t0, t1, ref isCounted);
                    if (way > 0)
                        edges[count++] = new(segment, t0, t1, from, to);
                    else if (way < 0)
                        edges[count++] = new(segment, t1, t0, to, from);
                    hasWay = true;
                }
                else if (from != to)
                    vertices.Unite(from, to);
                if (!isCut)
                    break;
                (t0, from, hasWay) = (t1, to, false);
                isCounted = Pass(cuts[k++], isCounted);
            }
            if (next != segment + 1)
                isCounted = hasWay = false;
        }
        return edges.Slice(0, count);
    }

    /// <summary>Returns whether the winding numbers are known beyond a cut.</summary>
    private bool Pass(in Cut cut, bool isCounted)
    {
        if (cut.Overlap != 0)
            Toggle(cut);
        if (!isCounted || cut.Halves == 0)
            return false;
        coverage.Wind(tree.Owner(cut.Other), cut.Halves);
        return true;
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

    /// <summary>1 if the result is on the left only, -1 if on the right only. Of segments that overlap, the first speaks for all.</summary>
    private int Way(Operation operation, int segment, double t0, double t1, ref bool isCounted)
    {
        ReadOnlySpan<Passage> passages = _passages.Span;
        foreach (Passage passage in passages)
        {
            if (passage.Segment < segment)
                return 0;
        }
        if (!isCounted)
            _winding.LeftOf(tree, segment, t0, t1, passages, coverage);
        isCounted = true;

        int left = operation.Fills(coverage.Depth);
        if (passages.IsEmpty)
            return left - operation.Fills(coverage.DepthAfter(tree.Owner(segment), -2));
        Cross(passages, -2);
        int right = operation.Fills(coverage.DepthAfter(tree.Owner(segment), -2));
        Cross(passages, 2);
        return left - right;
    }

    private void Cross(ReadOnlySpan<Passage> passages, int halves)
    {
        foreach (Passage passage in passages)
            coverage.Wind(tree.Owner(passage.Segment), halves * passage.Direction);
    }
}
