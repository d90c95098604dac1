namespace ResultantGen.Paths;

/// <summary>Collects segments into contours. A segment that is a single point is dropped, and so is an empty contour.</summary>
internal sealed class ContourList
{
    private readonly List<Contour2> _finished = [];
    private Buffer<Segment2> _current = new();
    private Buffer<(int Index, Origin Origin)> _pieces = new();
    private int _count;

    /// <summary>The segments of the contour that is not finished.</summary>
    public ReadOnlySpan<Segment2> Current => _current.Span;

    public void Add(in Segment2 segment)
    {
        if (segment.IsPoint)
            return;

        // Rounding can widen an arc past what the parser takes for one conic.
        if (segment.Kind == SegmentKind.Conic && segment.Ellipse.IsWide(segment.Start, segment.End))
        {
            AddHalves(segment);
            return;
        }
        if (++_count > Limits.Segments)
            throw new NotSupportedException($"A path can have at most {Limits.Segments} segments.");
        _current.Add(segment);
    }

    public void Add(in Segment2 segment, in Origin origin)
    {
        int index = _current.Count;
        Add(segment);
        if (origin.Parent is not null && _current.Count == index + 1)
            _pieces.Add((index, origin));
    }

    public void Finish(bool close)
    {
        if (_current.Count == 0)
            return;
        if (close)
            Add(new(_current[_current.Count - 1].End, _current[0].Start));
        Origin[]? origins = _pieces.Count > 0 ? new Origin[_current.Count] : null;
        foreach (ref (int Index, Origin Origin) piece in _pieces.Span)
            origins![piece.Index] = piece.Origin;
        _finished.Add(new(Current.ToArray(), close, origins));
        Abandon();
    }

    public void Abandon() => _current.Count = _pieces.Count = 0;

    public Contour2[] ToArray() =>
        _current.Count == 0 ? [.. _finished] : [.. _finished, new(Current.ToArray(), false, null)];

    public void Clear()
    {
        _finished.Clear();
        _current.Count = _pieces.Count = _count = 0;
    }

    private void AddHalves(in Segment2 arc)
    {
        foreach (Segment2 half in arc.Ellipse.Arcs(arc.Start, arc.End, isLarge: false))
            Add(half);
    }
}
