using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>Takes the pairs of segments whose boxes are near.</summary>
internal interface IPairVisitor
{
    void Visit(int first, int second);
}

/// <summary>A segment, a run of one contour's segments, or a group of contours.</summary>
internal struct Node
{
    public Box Box;

    /// <summary>The heights at which it starts and ends. For closed contours they are equal.</summary>
    public double StartY;
    public double EndY;

    /// <summary>The first of the children, which are in a row. With none, the segment.</summary>
    public int First;
    public int Children;

    /// <summary>The number that a run's contour was added with.</summary>
    public int Owner;

    /// <summary>The owner of all below it, if there is one whose segments are known to meet only at their joints. Else -1.</summary>
    public int SimpleOwner;
}

/// <summary>The segments of some contours under a hierarchy of boxes: runs of one contour below, whole contours above.</summary>
/// <remarks>
/// Runs need no sorting, and a ray that passes through one crosses it as often, net, as it crosses its chord. Nodes are
/// wide, since testing all children without a branch costs less than one branch that the processor did not foresee.
/// </remarks>
internal sealed class SegmentTree
{
    public const int MostChildren = 1 << Halvings;

    private const int Halvings = 3;

    /// <summary>Past this depth contours are halved by count, so that no spacing can make the tree a list.</summary>
    private const int DeepestSplit = 48;

    private Buffer<Segment2> _segments = new();
    private Buffer<int> _next = new();
    private Buffer<Node> _nodes = new();
    private Buffer<int> _contourStarts = new();

    // The nodes whose siblings are not all built yet.
    private Buffer<Node> _waiting = new();

    /// <summary>The number of segments. Each is the node with its index.</summary>
    public int Count => _segments.Count;

    /// <summary>The top node, if there is any segment.</summary>
    public ref readonly Node Root => ref _waiting[0];

    public ReadOnlySpan<Segment2> Segments => _segments.Span;

    public ref readonly Segment2 this[int index] => ref _segments[index];

    public static SegmentTree OfFill(Contour2[] contours)
    {
        var tree = new SegmentTree();
        foreach (Contour2 contour in contours)
            tree.Add(contour, owner: 0, asFill: true);
        return tree.Build();
    }

    public ref readonly Node NodeAt(int index) => ref _nodes[index];

    public int Owner(int segment) => _nodes[segment].Owner;

    /// <summary>The segment that follows, or -1 at the end of an open contour.</summary>
    public int Next(int segment) => _next[segment];

    public void Clear() => _segments.Count = _next.Count = _nodes.Count = _contourStarts.Count = _waiting.Count = 0;

    /// <param name="contour">The segments to add.</param>
    /// <param name="owner">A number to know them by.</param>
    /// <param name="asFill">Whether to close an open contour.</param>
    /// <param name="isSimple">Whether pairs of the owner's segments need no visit.</param>
    public void Add(Contour2 contour, int owner, bool asFill, bool isSimple = false)
    {
        int first = Count;
        foreach (ref readonly Segment2 segment in contour.Items.AsSpan())
            Add(segment);
        if (asFill && contour.End != contour.Start)
            Add(new(contour.End, contour.Start));
        foreach (ref Node leaf in _nodes.Span.Slice(first))
            (leaf.Owner, leaf.SimpleOwner) = (owner, isSimple ? owner : -1);
        _next[Count - 1] = asFill || contour.IsClosed ? first : -1;
        _contourStarts.Add(first);
    }

    public SegmentTree Build()
    {
        int contours = _contourStarts.Count;
        for (int i = 0; i < contours; i++)
            Build(_contourStarts[i], i + 1 < contours ? _contourStarts[i + 1] : Count, isRun: true, depth: 0);
        if (contours > 1)
            Build(Settle(0), _nodes.Count, isRun: false, depth: 0);
        return this;
    }

    /// <summary>Of the nodes in a row, those within a distance of a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Near(int first, int count, Box box, double distance, Span<int> room)
    {
        int found = 0;
        foreach (ref readonly Node node in _nodes.Span.Slice(first, count))
        {
            room[found] = first++;
            found += node.Box.IsWithin(distance, box) ? 1 : 0;
        }
        return room.Slice(0, found);
    }

    /// <summary>Visits each pair of different segments below a node whose boxes share a point, once.</summary>
    public void VisitPairs(in Node node, IPairVisitor visitor)
    {
        if (node.SimpleOwner >= 0)
            return;
        Span<int> room = stackalloc int[MostChildren];
        for (int i = node.First, end = i + node.Children; i < end; i++)
        {
            ref Node child = ref _nodes[i];
            if (child.Children > 0)
                VisitPairs(child, visitor);
            foreach (int j in Near(i + 1, end - i - 1, child.Box, 0, room))
                VisitPairs(child, this, _nodes[j], 0, visitor);
        }
    }

    /// <summary>Visits each segment with those of another tree whose boxes are within a distance of its own.</summary>
    public void VisitPairs(SegmentTree other, double distance, IPairVisitor visitor)
    {
        if (Count > 0 && other.Count > 0 && Root.Box.IsWithin(distance, other.Root.Box))
            VisitPairs(Root, other, other.Root, distance, visitor);
    }

    /// <summary>Whether a point is exactly on a segment below a node.</summary>
    public bool Holds(in Node node, Point2 point)
    {
        if (!node.Box.IsWithin(0, new(point, point)))
            return false;
        if (node.Children == 0)
            return _segments[node.First].Holds(point);
        foreach (ref readonly Node child in _nodes.Span.Slice(node.First, node.Children))
        {
            if (Holds(child, point))
                return true;
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void VisitPairs(in Node a, SegmentTree other, in Node b, double distance, IPairVisitor visitor)
    {
        if (a.SimpleOwner == b.SimpleOwner & a.SimpleOwner >= 0)
            return;
        if (a.Children + b.Children == 0)
            visitor.Visit(a.First, b.First);
        else
            Descend(a, other, b, distance, visitor);
    }

    private void Descend(in Node a, SegmentTree other, in Node b, double distance, IPairVisitor visitor)
    {
        Span<int> room = stackalloc int[MostChildren];
        if (b.Children == 0 || (a.Children > 0 && a.Box.Size >= b.Box.Size))
        {
            foreach (int i in Near(a.First, a.Children, b.Box, distance, room))
                VisitPairs(_nodes[i], other, b, distance, visitor);
        }
        else
        {
            foreach (int j in other.Near(b.First, b.Children, a.Box, distance, room))
                VisitPairs(a, other, other._nodes[j], distance, visitor);
        }
    }

    private void Add(in Segment2 segment)
    {
        ref Node leaf = ref _nodes.Append();
        leaf.Box = Box.Around(segment);
        (leaf.StartY, leaf.EndY) = (segment.Start.Y, segment.End.Y);
        (leaf.First, leaf.Children) = (Count, 0);
        _next.Add(_segments.Add(segment) + 1);
    }

    /// <summary>Makes one waiting node of those in a row.</summary>
    private void Build(int start, int end, bool isRun, int depth)
    {
        if (end - start == 1)
        {
            _waiting.Add(_nodes[start]);
            return;
        }
        if (end - start > MostChildren)
        {
            int siblings = _waiting.Count;
            Halve(start, end, isRun, depth);
            (start, end) = (Settle(siblings), _nodes.Count);
        }

        (Box box, int simpleOwner) = (_nodes[start].Box, _nodes[start].SimpleOwner);
        foreach (ref readonly Node child in _nodes.Span.Slice(start + 1, end - start - 1))
            (box, simpleOwner) = (box.Union(child.Box), child.SimpleOwner == simpleOwner ? simpleOwner : -1);
        ref Node parent = ref _waiting.Append();
        (parent.Box, parent.First, parent.Children) = (box, start, end - start);
        (parent.Owner, parent.SimpleOwner) = (_nodes[start].Owner, simpleOwner);
        (parent.StartY, parent.EndY) = isRun ? (_nodes[start].StartY, _nodes[end - 1].EndY) : default;
    }

    private void Halve(int start, int end, bool isRun, int depth)
    {
        int middle = isRun || depth >= DeepestSplit ? start : start + Partition(_nodes.Span.Slice(start, end - start));
        if (middle == start || middle == end)
            middle = (start + end) / 2;
        foreach ((int from, int to) in (ReadOnlySpan<(int, int)>)stackalloc[] { (start, middle), (middle, end) })
        {
            if (to - from <= MostChildren || (depth + 1) % Halvings == 0)
                Build(from, to, isRun, depth + 1);
            else
                Halve(from, to, isRun, depth + 1);
        }
    }

    /// <summary>Moves the waiting nodes from one on into a row, and returns where that starts.</summary>
    private int Settle(int first)
    {
        int start = _nodes.Count;
        foreach (ref readonly Node node in _waiting.Span.Slice(first))
            _nodes.Add(node);
        _waiting.Count = first;
        return start;
    }

    /// <summary>Puts first the nodes whose centres are in the lower half of the centres' longer extent, and counts them.</summary>
    private static int Partition(Span<Node> nodes)
    {
        var centres = new Box(nodes[0].Box.Centre, nodes[0].Box.Centre);
        foreach (ref readonly Node node in nodes)
            centres = centres.Union(new(node.Box.Centre, node.Box.Centre));
        (bool isWide, Point2 middle) = (centres.MaxX - centres.MinX >= centres.MaxY - centres.MinY, centres.Centre);
        int lower = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            Point2 centre = nodes[i].Box.Centre;
            if (isWide ? centre.X < middle.X : centre.Y < middle.Y)
                (nodes[i], nodes[lower], lower) = (nodes[lower], nodes[i], lower + 1);
        }
        return lower;
    }
}
