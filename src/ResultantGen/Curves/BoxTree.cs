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
        Build(0, 0, boxes.Length, areInOrder ? null : new double[boxes.Length]);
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

    /// <summary>Adds the indices, from a first one up, of the boxes within a distance of a box.</summary>
    public void Find(in Bounds3 box, double distance, int first, List<int> found) =>
        Find(0, 0, _order.Length, box, distance, first, found);

    private void Find(int node, int start, int end, in Bounds3 box, double distance, int first, List<int> found)
    {
        if (_nodes[node].IsFartherThan(distance, box))
            return;
        if (end - start > LeafSize)
        {
            Find(2 * node + 1, start, Middle(start, end), box, distance, first, found);
            Find(2 * node + 2, Middle(start, end), end, box, distance, first, found);
            return;
        }
        for (int i = start; i < end; i++)
        {
            if (_order[i] >= first && !_boxes[_order[i]].IsFartherThan(distance, box))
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

    private void Build(int node, int start, int end, double[]? keys)
    {
        Bounds3 union = Bounds3.Nothing;
        for (int i = start; i < end && end - start <= LeafSize; i++)
            union = union.Union(_boxes[_order[i]]);
        if (end - start > LeafSize)
        {
            if (keys is not null)
                Sort(start, end, keys);
            Build(2 * node + 1, start, Middle(start, end), keys);
            Build(2 * node + 2, Middle(start, end), end, keys);
            union = _nodes[2 * node + 1].Union(_nodes[2 * node + 2]);
        }
        _nodes[node] = union;
    }

    /// <summary>Sorts a range along the axis on which its centres spread most.</summary>
    private void Sort(int start, int end, double[] keys)
    {
        Bounds3 centres = Bounds3.Nothing;
        for (int i = start; i < end; i++)
            centres = centres.Including(Centre(_boxes[_order[i]]));
        Point3 extent = centres.Max - centres.Min;
        int axis =
            extent.X == extent.MaxNorm ? 0
            : extent.Y == extent.MaxNorm ? 1
            : 2;
        for (int i = start; i < end; i++)
            keys[i] = Centre(_boxes[_order[i]])[axis];
        Array.Sort(keys, _order, start, end - start);
    }
}
