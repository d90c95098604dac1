namespace ResultantGen.Paths.Tests;

/// <summary>Paths on a grid so coarse that most of their contacts are degenerate, and ways to disturb them.</summary>
internal static class Drawings
{
    public const int Side = 4;

    private static readonly Gen<Point2> s_node = Gen.Select(Gen.Int[0, Side], Gen.Int[0, Side], (x, y) =>
        new Point2(x, y)
    );

    public static Gen<Path2> Polygons { get; } = Of(Gen.Const(0));

    public static Gen<Path2> Beziers { get; } = Of(Gen.Int[0, 3]);

    public static Gen<Path2> Mixed { get; } = Of(Gen.Int[0, 4]);

    /// <summary>Points that are on no edge of a drawing, nor within rounding of one, but by a chance of 1e-12.</summary>
    public static Point2[] Probes { get; } =
    [
        .. from k in Enumerable.Range(1, 60)
        select (Side + 1) * new Point2(k * Math.PI % 1, k * Math.E % 1) - new Point2(0.5, 0.5),
    ];

    public static Path2 Box(double x0, double y0, double x1, double y1) =>
        new PathBuilder()
            .MoveTo(new(x0, y0))
            .LineTo(new(x1, y0))
            .LineTo(new(x1, y1))
            .LineTo(new(x0, y1))
            .Close()
            .ToPath();

    public static Path2 Disc(double x, double y, double radius) =>
        new PathBuilder()
            .MoveTo(new(x + radius, y))
            .ArcTo(radius, radius, 0, false, true, new(x - radius, y))
            .ArcTo(radius, radius, 0, false, true, new(x + radius, y))
            .Close()
            .ToPath();

    public static Segment2[] Segments(this Path2 path) => [.. path.Contours.SelectMany(contour => contour.Segments)];

    /// <summary>The path with every control point moved.</summary>
    public static Path2 Map(this Path2 path, Func<Point2, Point2> map)
    {
        var builder = new PathBuilder();
        foreach (Contour2 contour in path.Contours)
        {
            builder.MoveTo(map(contour.Segments[0].Start));
            foreach (Segment2 s in contour.Segments)
            {
                _ = s.Kind switch
                {
                    SegmentKind.Line => builder.LineTo(map(s.End)),
                    SegmentKind.Cubic => builder.CubicTo(map(s.Control1), map(s.Control2), map(s.End)),
                    _ => builder.ConicTo(map(s.Control1), map(s.End), s.Weight),
                };
            }
            if (contour.IsClosed)
                builder.Close();
        }
        return builder.ToPath(path.FillRule);
    }

    /// <summary>A turn about the middle of the grid, whose rounding breaks every exact contact but the shared points.</summary>
    public static Point2 Turn(Point2 p) =>
        new(2 + 0.6 * (p.X - 2) - 0.8 * (p.Y - 2), 2 + 0.8 * (p.X - 2) + 0.6 * (p.Y - 2));

    private static Gen<Path2> Of(Gen<int> kinds) =>
        Gen.Select(
            Gen.Select(s_node, Gen.Select(kinds, s_node, s_node, s_node).Array[1, 5], Gen.Bool).Array[1, 2],
            Gen.Enum<FillRule>(),
            (contours, rule) =>
            {
                var builder = new PathBuilder();
                foreach ((Point2 start, (int, Point2, Point2, Point2)[] steps, bool isClosed) in contours)
                {
                    builder.MoveTo(start);
                    foreach ((int kind, Point2 a, Point2 b, Point2 end) in steps)
                    {
                        _ = kind switch
                        {
                            0 or 1 => builder.LineTo(end),
                            2 => builder.QuadraticTo(a, end),
                            3 => builder.CubicTo(a, b, end),
                            _ => builder.ArcTo(1 + a.X % 2, 1 + a.Y % 2, b.X > 3 ? 30 : 0, b.Y > 3, b.X % 2 == 0, end),
                        };
                    }
                    if (isClosed)
                        builder.Close();
                }
                return builder.ToPath(rule);
            }
        );
}
