namespace ResultantGen.Paths;

/// <summary>Collects segments into contours. A segment that is a single point is dropped, and so is an empty contour.</summary>
internal sealed class ContourList
{
    private readonly List<Contour2> _finished = [];
    private Buffer<Segment2> _current = new();
    private int _count;

    /// <summary>The segments of the contour that is not finished.</summary>
    public ReadOnlySpan<Segment2> Current => _current.Span;

    public void Add(in Segment2 segment)
    {
        if (segment.IsPoint)
            return;
        if (++_count > Limits.Segments)
            throw new NotSupportedException($"A path can have at most {Limits.Segments} segments.");
        _current.Add(segment);
    }

    public void Finish(bool close)
    {
        if (_current.Count == 0)
            return;
        if (close)
            Add(new(_current[_current.Count - 1].End, _current[0].Start));
        _finished.Add(new(Current.ToArray(), close));
        Abandon();
    }

    public void Abandon() => _current.Count = 0;

    public Contour2[] ToArray() => _current.Count == 0 ? [.. _finished] : [.. _finished, new(Current.ToArray(), false)];

    public void Clear()
    {
        _finished.Clear();
        (_current.Count, _count) = (0, 0);
    }
}
