namespace ResultantGen.Paths;

/// <summary>The places where edges end, in sets that count as one.</summary>
internal sealed class Vertices
{
    private readonly DisjointSets _sets = new();
    private Buffer<(Point2 Point, bool IsExact)> _places = new();

    public ReadOnlySpan<(Point2 Point, bool IsExact)> Places => _places.Span;

    /// <summary>Starts again with the start of each segment.</summary>
    public void Reset(ReadOnlySpan<Segment2> segments)
    {
        _sets.Reset(segments.Length);
        Span<(Point2 Point, bool IsExact)> places = _places.Resize(segments.Length);
        for (int i = 0; i < segments.Length; i++)
            (places[i].Point, places[i].IsExact) = (segments[i].Start, true);
    }

    public int Add(Point2 point, bool isExact)
    {
        _places.Add((point, isExact));
        return _sets.Add();
    }

    public void Unite(int first, int second) => _sets.Unite(first, second);

    /// <summary>Returns the first vertex of each one's set, and moves the rounded points there. An exact point stays where it is.</summary>
    public ReadOnlySpan<int> Settle()
    {
        ReadOnlySpan<int> roots = _sets.Roots();
        Span<(Point2 Point, bool IsExact)> places = _places.Span;
        for (int i = 0; i < places.Length; i++)
        {
            if (!places[i].IsExact)
                places[i].Point = places[roots[i]].Point;
        }
        return roots;
    }
}
