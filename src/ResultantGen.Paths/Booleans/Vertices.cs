namespace ResultantGen.Paths;

/// <summary>The places where edges end, in sets that count as one.</summary>
internal sealed class Vertices
{
    private readonly DisjointSets _sets = new();
    private Buffer<(Point2 Point, bool IsExact)> _places = new();

    public int Count => _places.Count;

    public void Clear()
    {
        _sets.Clear();
        _places.Count = 0;
    }

    public int Add(Point2 point, bool isExact)
    {
        _places.Add((point, isExact));
        return _sets.Add();
    }

    public int Root(int vertex) => _sets.Root(vertex);

    public void Unite(int first, int second) => _sets.Unite(first, second);

    /// <summary>An exact point stays where it is. The rounded ones of a set all go to its first.</summary>
    public Point2 PointOf(int vertex) => _places[_places[vertex].IsExact ? vertex : Root(vertex)].Point;
}
