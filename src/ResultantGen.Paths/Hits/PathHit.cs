namespace ResultantGen.Paths;

/// <summary>A point or stretch that the outlines of two paths share. A point on a joint is at 0 on the later segment.</summary>
public readonly record struct PathHit
{
    internal PathHit(
        HitKind kind,
        (Point2, PathPosition, PathPosition) start,
        (Point2, PathPosition, PathPosition) end
    ) => (Kind, (Point, First, Second), (EndPoint, FirstEnd, SecondEnd)) = (kind, start, end);

    /// <summary>How they meet. A point on a joint is <see cref="HitKind.Tangent"/> if any two of the segments there are.</summary>
    public HitKind Kind { get; }

    /// <summary>The point, or where the overlap starts. It is exact at the end of a segment, and otherwise rounded.</summary>
    public Point2 Point { get; }

    /// <summary>Its place on the path whose method was called.</summary>
    public PathPosition First { get; }

    /// <summary>Its place on the other path.</summary>
    public PathPosition Second { get; }

    /// <summary>Where an overlap ends; for a point, that point.</summary>
    public Point2 EndPoint { get; }

    /// <summary>The place of <see cref="EndPoint"/> on the first path. An overlap stops at the end of that path's contour.</summary>
    public PathPosition FirstEnd { get; }

    /// <summary>The place of <see cref="EndPoint"/> on the other path.</summary>
    public PathPosition SecondEnd { get; }

    /// <summary>The kind and the points, in every culture.</summary>
    public override string ToString() =>
        Kind == HitKind.Overlap ? $"Overlap from {Point} to {EndPoint}" : $"{Kind} at {Point}";
}
