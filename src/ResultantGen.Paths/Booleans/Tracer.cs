using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>Joins edges into closed contours. As many leave each vertex as arrive.</summary>
internal sealed class Tracer(SegmentTree tree, Vertices vertices)
{
    private const int None = -1;
    private const int Done = -2;

    /// <summary>Room for some parts between two edges that were too short to keep.</summary>
    private const double LongestGap = 8 * Limits.Resolution;

    private readonly ContourList _contours = new();

    // The edges that leave a vertex are a linked list.
    private Buffer<int> _firstLeaving = new();
    private Buffer<int> _nextLeaving = new();
    private Buffer<int> _successors = new();

    // Whether an edge is the only one to leave its vertex.
    private Buffer<bool> _isAlone = new();
    private Buffer<Origin> _origins = new();

    public Contour2[] Trace(ReadOnlySpan<Edge> edges, ReadOnlySpan<Operand> operands)
    {
        Span<Origin> origins = _origins.Fill(tree.Count, default);
        foreach (Operand operand in operands)
        foreach (Contour2 contour in operand.Contours)
        {
            contour.Origins?.CopyTo(origins);
            origins = origins.Slice(contour.Items.Length);
        }

        Span<int> successors = Link(edges, vertices.Settle());
        for (int first = 0; first < edges.Length; first++)
        {
            if (successors[first] != Done)
                Draw(edges, successors, first);
        }
        Contour2[] contours = _contours.ToArray();
        _contours.Clear();
        return contours;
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

        Span<bool> isAlone = _isAlone.Resize(edges.Length);
        for (int k = 0; k < edges.Length; k++)
            isAlone[k] = nexts[firsts[roots[edges[k].From]]] == None;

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

    /// <summary>Whether an edge goes on along the curve of the one before it, with no other there. Such a cut is undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Continues(ReadOnlySpan<Edge> edges, int before, int after)
    {
        ref readonly Edge a = ref edges[before];
        ref readonly Edge b = ref edges[after];
        return (
                a.Segment == b.Segment
                || (_origins[a.Segment].Parent is { } parent && parent == _origins[b.Segment].Parent)
            )
            && _isAlone[after]
            && Adjoin(a, b);
    }

    private bool Adjoin(in Edge a, in Edge b)
    {
        (double start, double end) = PlacesOf(a);
        (double nextStart, double nextEnd) = PlacesOf(b);
        return Math.Abs(nextStart - end) <= LongestGap && (end - start) * (nextEnd - nextStart) > 0;
    }

    /// <summary>Where an edge starts and ends on the parent of its segment, which from now on has one.</summary>
    private (double From, double To) PlacesOf(in Edge edge)
    {
        ref readonly Segment2 segment = ref tree[edge.Segment];
        ref Origin origin = ref _origins[edge.Segment];
        if (origin.Parent is null)
            origin = Origin.Of(segment);
        return (origin.PlaceOf(segment, edge.T0), origin.PlaceOf(segment, edge.T1));
    }

    private void Draw(ReadOnlySpan<Edge> edges, Span<int> successors, int first)
    {
        // A contour starts where a curve does. Places cannot rise or fall all the way round, but for steps within the gap.
        int last = first;
        while (successors[last] != first)
            last = successors[last];
        for (int stop = last; first != stop && Continues(edges, last, first); )
            (last, first) = (first, successors[first]);

        ReadOnlySpan<(Point2 Point, bool IsExact)> places = vertices.Places;
        Point2 pen = places[edges[first].From].Point;
        for (int k = first, next; successors[k] != Done; k = next)
        {
            ref readonly Edge edge = ref edges[k];
            (next, successors[k]) = (successors[k], Done);
            while (next != first && Continues(edges, k, next))
            {
                k = next;
                (next, successors[k]) = (successors[k], Done);
            }
            (Point2 start, Point2 end) = (places[edge.From].Point, places[edges[k].To].Point);

            // One vertex can have exact points a few units in the last place apart. The edges between them come back as a line.
            if (pen.X != start.X | pen.Y != start.Y)
                _contours.Add(new(pen, start));
            Draw(edge, edges[k], start, end);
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

    /// <summary>Draws the run of edges from one to another as one segment.</summary>
    private void Draw(in Edge first, in Edge last, Point2 start, Point2 end)
    {
        ref readonly Segment2 segment = ref tree[first.Segment];
        if (first.Segment == last.Segment && _origins[first.Segment].Parent is null)
        {
            if (first.T0 == 0 & last.T1 == 1)
            {
                _contours.Add(segment);
                return;
            }
            if (first.T0 == 1 & last.T1 == 0)
            {
                _contours.Add(segment.Reversed);
                return;
            }
        }

        (double from, double to) = (PlacesOf(first).From, PlacesOf(last).To);
        Parent parent = _origins[first.Segment].Parent!;
        _contours.Add(
            parent.Curve.Part(from, to, start, end),
            Math.Abs(to - from) == 1 ? default : new(parent, from, to)
        );
    }
}
