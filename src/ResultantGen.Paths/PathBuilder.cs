namespace ResultantGen.Paths;

/// <summary>Draws a <see cref="Path2"/> with a pen, as SVG path data does. Each method returns the builder.</summary>
/// <remarks>
/// A point with a coordinate that is not within ±1e150 raises <see cref="ArgumentException"/>, drawing before the first
/// <see cref="MoveTo"/> raises <see cref="InvalidOperationException"/>, and more than two million segments raise
/// <see cref="NotSupportedException"/>. A segment that is a single point is dropped.
/// </remarks>
public sealed class PathBuilder
{
    private readonly ContourList _contours = new();
    private Point2 _start;
    private Point2? _pen;

    internal Point2 Pen => _pen ?? throw new InvalidOperationException("The pen is nowhere yet. Call MoveTo first.");

    /// <summary>Starts a contour, and leaves the one before it open.</summary>
    public PathBuilder MoveTo(Point2 point)
    {
        _pen = _start = Limits.Checked(point, nameof(point));
        _contours.Finish(close: false);
        return this;
    }

    /// <summary>Draws a line.</summary>
    public PathBuilder LineTo(Point2 end) => Draw(new(Pen, Limits.Checked(end, nameof(end))));

    /// <summary>Draws a quadratic Bézier curve.</summary>
    public PathBuilder QuadraticTo(Point2 control, Point2 end) =>
        Draw(new(Pen, Limits.Checked(control, nameof(control)), Limits.Checked(end, nameof(end))));

    /// <summary>Draws a cubic Bézier curve.</summary>
    public PathBuilder CubicTo(Point2 control1, Point2 control2, Point2 end) =>
        Draw(
            new(
                Pen,
                Limits.Checked(control1, nameof(control1)),
                Limits.Checked(control2, nameof(control2)),
                Limits.Checked(end, nameof(end))
            )
        );

    /// <summary>Draws a quadratic whose control point has a weight, up to rounding: it is held as the arc that SVG can write.</summary>
    /// <param name="control">The control point.</param>
    /// <param name="end">Where it ends.</param>
    /// <param name="weight">Above 0 and at most 1. A greater one would give a hyperbola, which path data cannot hold.</param>
    public PathBuilder ConicTo(Point2 control, Point2 end, double weight)
    {
        if (weight is not (> 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(weight), weight, "The weight must be above 0 and at most 1.");
        if (weight == 1)
            return QuadraticTo(control, end);
        Point2 halfChord = (Limits.Checked(end, nameof(end)) - Pen) / 2;
        Point2 height = Limits.Checked(control, nameof(control)) - (Pen + end) / 2;
        double sine2 = (1 - weight) * (1 + weight);
        var ellipse = Ellipse.Spanned(weight / sine2 * height, halfChord / Math.Sqrt(sine2));
        if (sine2 <= Ellipse.Widest)
            return Draw(control, end, weight, ellipse);

        (Point2 first, Point2 second) = (
            (Pen + weight * control) / (1 + weight),
            (end + weight * control) / (1 + weight)
        );
        double halves = Math.Sqrt((1 + weight) / 2);
        return Draw(first, (first + second) / 2, halves, ellipse).Draw(second, end, halves, ellipse);
    }

    /// <summary>Draws an arc of an ellipse as one to four conics, by the rules of SVG's command A.</summary>
    /// <param name="radiusX">The first semi-axis. Radii too short to reach the end are scaled up, and a zero gives a line.</param>
    /// <param name="radiusY">The second semi-axis.</param>
    /// <param name="degrees">The angle from the x axis to the first semi-axis.</param>
    /// <param name="largeArc">Whether to take the arc of more than 180°.</param>
    /// <param name="sweep">Whether to run the way that angles grow, from the x axis to the y axis.</param>
    /// <param name="end">Where it ends. An arc that ends at its start draws nothing.</param>
    public PathBuilder ArcTo(double radiusX, double radiusY, double degrees, bool largeArc, bool sweep, Point2 end)
    {
        var ellipse = new Ellipse(
            Math.Abs(Finite(radiusX, nameof(radiusX))),
            Math.Abs(Finite(radiusY, nameof(radiusY))),
            Finite(degrees, nameof(degrees)),
            sweep
        );
        if (Limits.Checked(end, nameof(end)) == Pen || radiusX == 0 || radiusY == 0)
            return LineTo(end);
        Segment2[] arcs = [.. ellipse.Arcs(Pen, end, largeArc)];
        if (!Array.TrueForAll(arcs, arc => Limits.Admit(arc.Control1) && Limits.Admit(arc.End)))
            throw new ArgumentException("The arc does not stay within ±1e150.", nameof(radiusX));
        foreach (Segment2 arc in arcs)
            Draw(arc);
        return this;

        static double Finite(double value, string name) =>
            Math.Abs(value) <= double.MaxValue ? value : throw new ArgumentException("The number is not finite.", name);
    }

    /// <summary>Closes the contour, with a line if it needs one. The next one starts at the same point unless you move.</summary>
    public PathBuilder Close()
    {
        LineTo(_start);
        _contours.Finish(close: true);
        return this;
    }

    /// <summary>Adds a copy of a contour, and leaves the pen at its end.</summary>
    public PathBuilder Add(Contour2 contour)
    {
        MoveTo((contour ?? throw new ArgumentNullException(nameof(contour))).Start);
        foreach (Segment2 segment in contour.Items)
            Draw(segment);
        return contour.IsClosed ? Close() : this;
    }

    /// <summary>All that is drawn so far. The builder can go on.</summary>
    public Path2 ToPath(FillRule rule = FillRule.NonZero) => new(_contours.ToArray(), Path2.Checked(rule));

    /// <summary>Adds the image of a contour.</summary>
    internal void Add(Contour2 contour, Affine2 map)
    {
        MoveTo(Image(contour.Start));
        foreach (ref readonly Segment2 segment in contour.Items.AsSpan())
        {
            (Point2 control, Point2 end) = (Image(segment.Control1), Image(segment.End));
            _ = segment.Kind switch
            {
                SegmentKind.Line => LineTo(end),
                SegmentKind.Quadratic => QuadraticTo(control, end),
                SegmentKind.Conic => Draw(control, end, segment.Weight, segment.Ellipse.Transform(map)),
                _ => CubicTo(control, Image(segment.Control2), end),
            };
        }
        if (contour.IsClosed)
            Close();

        Point2 Image(Point2 point) => Limits.Checked(map.Apply(point), nameof(map));
    }

    /// <summary>Draws a conic as an arc of its ellipse, or as two lines if it is so flat that they are nearer to it.</summary>
    private PathBuilder Draw(Point2 control, Point2 end, double weight, in Ellipse ellipse)
    {
        Segment2 arc = ellipse.Arc(Pen, end);
        double reach = Math.Max(Point2.Distance(Pen, control), Point2.Distance(control, end));
        double width = Math.Abs(Point2.Cross((control - Pen) / reach, end - Pen));
        if (arc.Kind == SegmentKind.Conic && Point2.Distance(arc.Control1, control) < width)
            return Draw(arc);

        (Point2 min, Point2 max) = new Segment2(Pen, control, end, weight, ellipse).TightBounds();
        Point2 turn = new(Math.Min(Math.Max(control.X, min.X), max.X), Math.Min(Math.Max(control.Y, min.Y), max.Y));
        return LineTo(turn).LineTo(end);
    }

    private PathBuilder Draw(in Segment2 segment)
    {
        _contours.Add(segment);
        _pen = segment.End;
        return this;
    }
}
