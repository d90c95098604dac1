using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>Takes the pairs of segments whose boxes are near.</summary>
internal interface IPairVisitor
{
    void Visit(int first, int second);
}

/// <summary>The segments of some contours under a hierarchy of boxes: runs of one contour below, whole contours above.</summary>
/// <remarks>Runs need no sorting, and a ray that passes through one crosses it as often, net, as it crosses its chord.</remarks>
internal sealed class SegmentTree
{
    /// <summary>Past this depth contours are halved by count, so that no spacing can make the tree a list.</summary>
    private const int DeepestSplit = 48;

    private Buffer<Segment2> _segments = new();
    private Buffer<int> _next = new();
    private Buffer<Node> _nodes = new();
    private Buffer<int> _contourStarts = new();
    private Buffer<int> _roots = new();

    /// <summary>The number of segments. Each is the leaf with its index.</summary>
    public int Count => _segments.Count;

    /// <summary>The top node, if there is any segment.</summary>
    public int Root => _nodes.Count - 1;

    public ref readonly Segment2 this[int index] => ref _segments[index];

    public static SegmentTree OfFill(Contour2[] contours)
    {
        var tree = new SegmentTree();
        foreach (Contour2 contour in contours)
            tree.Add(contour, owner: 0, asFill: true, straightens: false);
        return tree.Build();
    }

    public ref readonly Node NodeAt(int index) => ref _nodes[index];

    public int Owner(int segment) => _nodes[segment].Owner;

    /// <summary>The segment that follows, or -1 at the end of an open contour.</summary>
    public int Next(int segment) => _next[segment];

    public void Clear() => _segments.Count = _next.Count = _nodes.Count = _contourStarts.Count = _roots.Count = 0;

    /// <param name="contour">The segments to add.</param>
    /// <param name="owner">A number to know them by.</param>
    /// <param name="asFill">Whether to close an open contour.</param>
    /// <param name="straightens">Whether a straight curve gives way to its chord. Then no segment retraces itself.</param>
    public void Add(Contour2 contour, int owner, bool asFill, bool straightens)
    {
        int first = Count;
        foreach (ref readonly Segment2 segment in contour.Items.AsSpan())
        {
            if (straightens && segment.Kind != SegmentKind.Line && segment.IsStraight)
                AddLine(segment.Start, segment.End, owner);
            else
                Add(segment, owner);
        }
        if (asFill)
            AddLine(contour.End, contour.Start, owner);
        if (Count == first)
            return;
        _next[Count - 1] = asFill || contour.IsClosed ? first : -1;
        _contourStarts.Add(first);
    }

    public SegmentTree Build()
    {
        for (int i = 0; i < _contourStarts.Count; i++)
            _roots.Add(BuildRun(_contourStarts[i], i + 1 < _contourStarts.Count ? _contourStarts[i + 1] : Count));
        if (Count > 0)
            BuildGroup(_roots.Span, depth: 0);
        return this;
    }

    /// <summary>Visits each pair of different segments whose boxes share a point, once.</summary>
    public void VisitPairs(IPairVisitor visitor)
    {
        for (int i = Count; i < _nodes.Count; i++)
        {
            ref Node node = ref _nodes[i];
            if (_nodes[node.Left].IsWithin(0, _nodes[node.Right]))
                VisitPairs(node.Left, this, node.Right, 0, visitor);
        }
    }

    /// <summary>Visits each segment with those of another tree whose boxes are within a distance of its own.</summary>
    public void VisitPairs(SegmentTree other, double distance, IPairVisitor visitor)
    {
        if (Count > 0 && other.Count > 0 && _nodes[Root].IsWithin(distance, other._nodes[other.Root]))
            VisitPairs(Root, other, other.Root, distance, visitor);
    }

    /// <summary>Whether a point is exactly on a segment below a node.</summary>
    public bool Holds(int index, Point2 point)
    {
        ref Node node = ref _nodes[index];
        if (!node.Box.Contains(point))
            return false;
        if (index >= Count)
            return Holds(node.Left, point) || Holds(node.Right, point);
        ref Segment2 segment = ref _segments[index];
        return segment.Kind == SegmentKind.Line
            ? Point2.Orientation(segment.Start, segment.End, point) == 0
            : point == segment.Start
                || point == segment.End
                || segment.InvertAll(point, stackalloc double[Segment2.MaxHits], 0) > 0;
    }

    private void VisitPairs(int first, SegmentTree other, int second, double distance, IPairVisitor visitor)
    {
        ref Node a = ref _nodes[first];
        ref Node b = ref other._nodes[second];
        if (first >= Count && (second < other.Count || a.Size >= b.Size))
        {
            if (_nodes[a.Left].IsWithin(distance, b))
                VisitPairs(a.Left, other, second, distance, visitor);
            if (_nodes[a.Right].IsWithin(distance, b))
                VisitPairs(a.Right, other, second, distance, visitor);
        }
        else if (second >= other.Count)
        {
            if (other._nodes[b.Left].IsWithin(distance, a))
                VisitPairs(first, other, b.Left, distance, visitor);
            if (other._nodes[b.Right].IsWithin(distance, a))
                VisitPairs(first, other, b.Right, distance, visitor);
        }
        else
            visitor.Visit(first, second);
    }

    private void AddLine(Point2 start, Point2 end, int owner)
    {
        if (start != end)
            Add(new(start, end), owner);
    }

    private void Add(in Segment2 segment, int owner)
    {
        (Point2 a, Point2 b, Point2 c, Point2 d) = (segment.Start, segment.Control1, segment.Control2, segment.End);
        _next.Add(_segments.Add(segment) + 1);
        Bounds2 box = new Bounds2(a, a).Union(new(b, b)).Union(new Bounds2(c, c).Union(new(d, d)));
        _nodes.Add(new(box, a.Y, d.Y, -1, -1, owner));
    }

    private int BuildRun(int start, int end)
    {
        if (end - start == 1)
            return start;
        int middle = (start + end) / 2;
        (int left, int right) = (BuildRun(start, middle), BuildRun(middle, end));
        return Join(left, right, _nodes[left].StartY, _nodes[right].EndY);
    }

    private int BuildGroup(Span<int> roots, int depth)
    {
        if (roots.Length == 1)
            return roots[0];
        int middle = roots.Length > 2 && depth < DeepestSplit ? Partition(roots) : 0;
        if (middle == 0 || middle == roots.Length)
            middle = roots.Length / 2;
        return Join(BuildGroup(roots.Slice(0, middle), depth + 1), BuildGroup(roots.Slice(middle), depth + 1), 0, 0);
    }

    /// <summary>Puts first the nodes whose centres are in the lower half of the centres' longer extent, and counts them.</summary>
    private int Partition(Span<int> roots)
    {
        var centres = new Bounds2(_nodes[roots[0]].Centre, _nodes[roots[0]].Centre);
        foreach (int root in roots)
            centres = centres.Union(new(_nodes[root].Centre, _nodes[root].Centre));
        (Point2 extent, Point2 middle) = (centres.Max - centres.Min, (centres.Max + centres.Min) / 2);
        int lower = 0;
        for (int i = 0; i < roots.Length; i++)
        {
            Point2 centre = _nodes[roots[i]].Centre;
            if (extent.X >= extent.Y ? centre.X < middle.X : centre.Y < middle.Y)
                (roots[i], roots[lower], lower) = (roots[lower], roots[i], lower + 1);
        }
        return lower;
    }

    private int Join(int left, int right, double startY, double endY) =>
        _nodes.Add(new(_nodes[left].Box.Union(_nodes[right].Box), startY, endY, left, right, _nodes[left].Owner));
}

/// <summary>A box around control points, with the heights at which its run starts and ends. For closed contours they are equal.</summary>
internal readonly struct Node(in Bounds2 box, double startY, double endY, int left, int right, int owner)
{
    public readonly double MinX = box.Min.X;
    public readonly double MinY = box.Min.Y;
    public readonly double MaxX = box.Max.X;
    public readonly double MaxY = box.Max.Y;
    public readonly double StartY = startY;
    public readonly double EndY = endY;
    public readonly int Left = left;
    public readonly int Right = right;

    /// <summary>The number that a run's contour was added with.</summary>
    public readonly int Owner = owner;

    public Bounds2 Box => new(new(MinX, MinY), new(MaxX, MaxY));

    public Point2 Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2);

    public double Size => MaxX - MinX + (MaxY - MinY);

    // Rounding is monotone, so a rounded gap above the distance proves a true one above it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWithin(double distance, in Node other) =>
        other.MinX - MaxX <= distance
        & MinX - other.MaxX <= distance
        & other.MinY - MaxY <= distance
        & MinY - other.MaxY <= distance;
}
