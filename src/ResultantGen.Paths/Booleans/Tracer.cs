namespace ResultantGen.Paths;

/// <summary>Joins edges into closed contours. As many leave each vertex as arrive.</summary>
internal sealed class Tracer(SegmentTree tree, Vertices vertices)
{
    private const int None = -1;
    private const int Done = -2;

    private readonly ContourList _contours = new();

    // The edges that leave a vertex are a linked list.
    private Buffer<int> _firstLeaving = new();
    private Buffer<int> _nextLeaving = new();
    private Buffer<int> _successors = new();

    public Contour2[] Trace(Span<Edge> edges)
    {
        ReadOnlySpan<int> roots = vertices.Settle();
        edges = Merge(edges, roots);
        Span<int> successors = Link(edges, roots);
        for (int first = 0; first < edges.Length; first++)
        {
            if (successors[first] != Done)
                Draw(edges, successors, first);
        }
        Contour2[] contours = _contours.ToArray();
        _contours.Clear();
        return contours;
    }

    /// <summary>Undoes the cuts at which no other edge is kept, so that a curve that was only touched stays as it was.</summary>
    private Span<Edge> Merge(Span<Edge> edges, ReadOnlySpan<int> roots)
    {
        Span<int> leaving = _firstLeaving.Fill(roots.Length, 0);
        foreach (ref readonly Edge edge in edges)
            leaving[roots[edge.From]]++;
        int count = 0;
        foreach (ref readonly Edge edge in edges)
        {
            if (!edge.Adjoins || leaving[roots[edge.T0 < edge.T1 ? edge.From : edge.To]] > 1)
                edges[count++] = edge;
            else if (edge.T0 < edge.T1)
                edges[count - 1] = edges[count - 1] with { T1 = edge.T1, To = edge.To };
            else
                edges[count - 1] = edges[count - 1] with { T0 = edge.T0, From = edge.From };
        }
        return edges.Slice(0, count);
    }

    /// <summary>Each edge's successor turns farthest to the left, which keeps regions that only touch in contours of their own.</summary>
    private Span<int> Link(ReadOnlySpan<Edge> edges, ReadOnlySpan<int> roots)
    {
        Span<int> firsts = _firstLeaving.Fill(roots.Length, None);
        Span<int> nexts = _nextLeaving.Resize(edges.Length);
        for (int k = 0; k < edges.Length; k++)
        {
            ref int first = ref firsts[roots[edges[k].From]];
            (nexts[k], first) = (first, k);
        }

        Span<int> successors = _successors.Resize(edges.Length);
        for (int k = 0; k < edges.Length; k++)
        {
            ref int best = ref firsts[roots[edges[k].To]];
            if (nexts[best] != None)
                best = ref Leftmost(edges, edges[k], ref best);
            (successors[k], best) = (best, nexts[best]);
        }
        return successors;
    }

    private ref int Leftmost(scoped ReadOnlySpan<Edge> edges, scoped in Edge arriving, ref int first)
    {
        // Edges do not cross, so their order on a circle around the vertex is their order at it, tangent or not. With
        // two ways on, neither choice can make contours cross, and the circle is spared.
        Edge back = arriving with { T0 = arriving.T1, T1 = arriving.T0 };
        double radius = 0;
        if (_nextLeaving[_nextLeaving[first]] != None)
        {
            radius = Offset(back, 0.25).Length();
            for (int k = first; k != None; k = _nextLeaving[k])
                radius = Math.Min(radius, Offset(edges[k], 0.25).Length());
        }

        (double origin, double least) = (Bearing(back, radius), double.PositiveInfinity);
        ref int best = ref first;
        for (ref int link = ref first; link != None; link = ref _nextLeaving[link])
        {
            double clockwise = origin - Bearing(edges[link], radius);
            clockwise += clockwise < 0 ? 4 : 0;
            if (clockwise < least)
            {
                least = clockwise;
                best = ref link;
            }
        }
        return ref best;
    }

    /// <summary>Grows by 4 in a turn with the angle at which an edge leaves a circle, or for radius 0 of a point near its start.</summary>
    private double Bearing(in Edge edge, double radius)
    {
        double share = radius > 0 ? 0.25 : 1.0 / 64;
        for (double step = share / 2; radius > 0 && step > 1e-12; step /= 2)
            share += Offset(edge, share).Length() > radius ? -step : step;
        Point2 offset = Offset(edge, share);
        double slant = offset.X / (Math.Abs(offset.X) + Math.Abs(offset.Y) + double.Epsilon);
        return offset.Y < 0 ? slant - 1 : 1 - slant;
    }

    /// <summary>From the start of an edge to the point a share of the way along it. Simpson's rule needs no difference of points.</summary>
    private Point2 Offset(in Edge edge, double share)
    {
        ref readonly Segment2 segment = ref tree[edge.Segment];
        double step = share * (edge.T1 - edge.T0);
        return segment.Kind == SegmentKind.Line
            ? step * (segment.End - segment.Start)
            : step
                / 6
                * (
                    segment.Derivative(edge.T0)
                    + 4 * segment.Derivative(edge.T0 + step / 2)
                    + segment.Derivative(edge.T0 + step)
                );
    }

    private void Draw(ReadOnlySpan<Edge> edges, Span<int> successors, int first)
    {
        ReadOnlySpan<(Point2 Point, bool IsExact)> places = vertices.Places;
        ReadOnlySpan<Segment2> segments = tree.Segments;
        Point2 pen = places[edges[first].From].Point;
        for (int k = first; successors[k] != Done; (successors[k], k) = (Done, successors[k]))
        {
            ref readonly Edge edge = ref edges[k];
            ref readonly Segment2 segment = ref segments[edge.Segment];
            (Point2 start, Point2 end) = (places[edge.From].Point, places[edge.To].Point);

            // One vertex can have exact points a few units in the last place apart. The edges between them come back as a line.
            if (pen.X != start.X | pen.Y != start.Y)
                _contours.Add(new(pen, start));
            if (edge.T0 == 0 & edge.T1 == 1)
                _contours.Add(segment);
            else
                _contours.Add(segment.Part(edge.T0, edge.T1, start, end));
            pen = end;
        }

        // Rounding can leave of a sliver only a way there and back.
        if (
            _contours.Current is [{ Kind: SegmentKind.Line }]
            || (_contours.Current is [var there, var back] && there.Reversed == back)
        )
            _contours.Abandon();
        _contours.Finish(close: true);
    }
}
