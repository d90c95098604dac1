using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>A balanced hierarchy of boxes, which finds the pairs that are near in about n log n steps plus the pairs.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 4;

    private readonly Bounds3[] _boxes;
    private readonly int[] _order;

    // Node k covers a range of the order, and its children 2k + 1 and 2k + 2 cover the halves.
    private readonly Bounds3[] _nodes;

    /// <summary>Boxes in the order of a curve need no sorting, and take n steps.</summary>
    public BoxTree(Bounds3[] boxes, bool areInOrder = false)
    {
        _boxes = boxes;
        _order = [.. Enumerable.Range(0, boxes.Length)];
        int leaves = 1;
        while ((long)leaves * LeafSize < boxes.Length)
            leaves *= 2;
        _nodes = new Bounds3[2 * leaves - 1];
        Build(0, 0, boxes.Length, areInOrder ? null : Array.ConvertAll(boxes, box => Centre(box)));
    }

    /// <summary>A search for what is nearest to a point, among things that lie in the boxes.</summary>
    public interface INearestSearch
    {
        /// <summary>The distance past which a box cannot matter.</summary>
        double Reach { get; }

        void Visit(int index);
    }

    /// <summary>Visits the boxes within the reach of a search, roughly the nearest first.</summary>
    public void Search<TSearch>(Point3 point, ref TSearch search)
        where TSearch : struct, INearestSearch => Search(0, 0, _order.Length, point, ref search);

    /// <summary>Adds the indices of the boxes within a distance of a box.</summary>
    public void Find(in Bounds3 box, double distance, List<int> found) =>
        Find(0, 0, _order.Length, box, distance, found);

    /// <summary>Each box with those of another tree that are within a distance of it.</summary>
    /// <remarks>Both trees are descended together. A search from the root for each box would miss the cache at most steps.</remarks>
    public IEnumerable<(int First, int Second)> Pairs(BoxTree other, double distance)
    {
        var open = new Stack<(Branch, Branch)>();
        Consider(new(0, 0, _order.Length), new(0, 0, other._order.Length));
        while (open.Count > 0)
        {
            (Branch a, Branch b) = open.Pop();
            if (!a.IsLeaf && (b.IsLeaf || Size(_nodes[a.Node]) >= Size(other._nodes[b.Node])))
            {
                Consider(a.Right, b);
                Consider(a.Left, b);
            }
            else if (!b.IsLeaf)
            {
                Consider(a, b.Right);
                Consider(a, b.Left);
            }
            else
            {
                for (int i = a.Start; i < a.End; i++)
                {
                    Bounds3 box = _boxes[_order[i]];
                    if (box.IsFartherThan(distance, other._nodes[b.Node]))
                        continue;
                    for (int j = b.Start; j < b.End; j++)
                    {
                        if (!box.IsFartherThan(distance, other._boxes[other._order[j]]))
                            yield return (_order[i], other._order[j]);
                    }
                }
            }
        }

        void Consider(Branch a, Branch b)
        {
            if (!_nodes[a.Node].IsFartherThan(distance, other._nodes[b.Node]))
                open.Push((a, b));
        }

        static double Size(in Bounds3 box) => box.Max.X - box.Min.X + (box.Max.Y - box.Min.Y) + (box.Max.Z - box.Min.Z);
    }

    private void Find(int node, int start, int end, in Bounds3 box, double distance, List<int> found)
    {
        if (_nodes[node].IsFartherThan(distance, box))
            return;
        if (end - start > LeafSize)
        {
            Find(2 * node + 1, start, Middle(start, end), box, distance, found);
            Find(2 * node + 2, Middle(start, end), end, box, distance, found);
            return;
        }
        for (int i = start; i < end; i++)
        {
            if (!_boxes[_order[i]].IsFartherThan(distance, box))
                found.Add(_order[i]);
        }
    }

    private void Search<TSearch>(int node, int start, int end, Point3 point, ref TSearch search)
        where TSearch : struct, INearestSearch
    {
        if (end - start <= LeafSize)
        {
            for (int i = start; i < end; i++)
            {
                if (!(Distance(_boxes[_order[i]], point) > search.Reach))
                    search.Visit(_order[i]);
            }
            return;
        }
        (double left, double right) = (Distance(_nodes[2 * node + 1], point), Distance(_nodes[2 * node + 2], point));
        for (int turn = 0, middle = Middle(start, end); turn < 2; turn++)
        {
            bool isLeft = left <= right == (turn == 0);
            if (!((isLeft ? left : right) > search.Reach))
                Search(2 * node + (isLeft ? 1 : 2), isLeft ? start : middle, isLeft ? middle : end, point, ref search);
        }
    }

    private static double Distance(in Bounds3 box, Point3 point)
    {
        (Point3 below, Point3 above) = (box.Min - point, point - box.Max);
        static double Gap(double a, double b) => Arithmetic.Max(Arithmetic.Max(a, b), 0);
        return new Point3(Gap(below.X, above.X), Gap(below.Y, above.Y), Gap(below.Z, above.Z)).Length();
    }

    private static int Middle(int start, int end) => start + (end - start) / 2;

    /// <summary>The centre of a box, or the origin if it is infinite.</summary>
    private static Point3 Centre(in Bounds3 box) =>
        box.Min / 2 + box.Max / 2 is { } centre && centre.IsFinite ? centre : default;

    private void Build(int node, int start, int end, Point3[]? centres)
    {
        Bounds3 union = Bounds3.Nothing;
        for (int i = start; i < end && end - start <= LeafSize; i++)
            union = union.Union(_boxes[_order[i]]);
        if (end - start > LeafSize)
        {
            if (centres is not null)
                Partition(start, end, centres);
            Build(2 * node + 1, start, Middle(start, end), centres);
            Build(2 * node + 2, Middle(start, end), end, centres);
            union = _nodes[2 * node + 1].Union(_nodes[2 * node + 2]);
        }
        _nodes[node] = union;
    }

    /// <summary>Parts a range at its median on the axis of the widest spread, by Hoare's selection. The centres move with the order.</summary>
    private void Partition(int start, int end, Point3[] centres)
    {
        Bounds3 spread = Bounds3.Nothing;
        for (int i = start; i < end; i += 1 + (end - start) / 64)
            spread = spread.Union(new(centres[i], centres[i]));
        Point3 extent = spread.Max - spread.Min;
        int axis =
            extent.X == extent.MaxNorm ? 0
            : extent.Y == extent.MaxNorm ? 1
            : 2;

        // Pivots are taken from scrambled places, so that no pattern of a drawing makes them all poor.
        (int low, int high, int middle) = (start, end - 1, Middle(start, end));
        for (uint scramble = (uint)end; low < high; )
        {
            scramble = 1_664_525 * scramble + 1_013_904_223;
            double pivot = centres[low + (int)((ulong)scramble * (uint)(high - low + 1) >> 32)][axis];
            (int i, int j) = (low, high);
            for (; i <= j; i++, j--)
            {
                while (centres[i][axis] < pivot)
                    i++;
                while (centres[j][axis] > pivot)
                    j--;
                if (i > j)
                    break;
                (centres[i], centres[j], _order[i], _order[j]) = (centres[j], centres[i], _order[j], _order[i]);
            }
            (low, high) = (j < middle ? i : low, middle < i ? j : high);
        }
    }

    /// <summary>A node, with the range of the order that it covers.</summary>
    private readonly record struct Branch(int Node, int Start, int End)
    {
        public bool IsLeaf => End - Start <= LeafSize;

        public Branch Left => new(2 * Node + 1, Start, Middle(Start, End));

        public Branch Right => new(2 * Node + 2, Middle(Start, End), End);
    }
}
