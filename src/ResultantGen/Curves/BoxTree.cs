namespace ResultantGen.Curves;

/// <summary>A balanced hierarchy of boxes, which finds the pairs that are near in about n log n steps plus the pairs.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 4;

    private readonly Bounds3[] _boxes;
    private readonly int[] _order;

    // Node k covers a range of the order, and its children 2k + 1 and 2k + 2 cover the halves.
    private readonly Bounds3[] _nodes;

    public BoxTree(Bounds3[] boxes)
    {
        _boxes = boxes;
        _order = [.. Enumerable.Range(0, boxes.Length)];
        int leaves = 1;
        while ((long)leaves * LeafSize < boxes.Length)
            leaves *= 2;
        _nodes = new Bounds3[2 * leaves - 1];
        Build(0, 0, boxes.Length, new double[boxes.Length]);
    }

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

    private static int Middle(int start, int end) => start + (end - start) / 2;

    /// <summary>The centre of a box, or the origin if it is infinite.</summary>
    private static Point3 Centre(in Bounds3 box) =>
        box.Min / 2 + box.Max / 2 is { } centre && centre.IsFinite ? centre : default;

    private void Build(int node, int start, int end, double[] keys)
    {
        (Bounds3 union, Bounds3 centres) = (Bounds3.Nothing, Bounds3.Nothing);
        for (int i = start; i < end; i++)
            (union, centres) = (union.Union(_boxes[_order[i]]), centres.Including(Centre(_boxes[_order[i]])));
        _nodes[node] = union;
        if (end - start <= LeafSize)
            return;

        Point3 extent = centres.Max - centres.Min;
        int axis =
            extent.X == extent.MaxNorm ? 0
            : extent.Y == extent.MaxNorm ? 1
            : 2;
        for (int i = start; i < end; i++)
            keys[i] = Centre(_boxes[_order[i]])[axis];
        Array.Sort(keys, _order, start, end - start);
        Build(2 * node + 1, start, Middle(start, end), keys);
        Build(2 * node + 2, Middle(start, end), end, keys);
    }
}
