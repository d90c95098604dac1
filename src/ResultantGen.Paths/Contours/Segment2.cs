using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>A line, quadratic, conic or cubic of a path, in the Bézier basis on [0, 1].</summary>
public readonly record struct Segment2
{
    /// <summary>Room for the hits of any two segments.</summary>
    internal const int MaxHits = Cubic.MaxHits;

    internal Segment2(Point2 start, Point2 end)
        : this(SegmentKind.Line, start, start, end, end) { }

    internal Segment2(Point2 start, Point2 control, Point2 end)
        : this(SegmentKind.Quadratic, start, control, control, end) { }

    internal Segment2(Point2 start, Point2 control, Point2 end, double weight, in Ellipse ellipse)
        : this(SegmentKind.Conic, start, control, control, end, weight, ellipse) { }

    internal Segment2(Point2 start, Point2 control1, Point2 control2, Point2 end)
        : this(SegmentKind.Cubic, start, control1, control2, end) { }

    private Segment2(
        SegmentKind kind,
        Point2 start,
        Point2 control1,
        Point2 control2,
        Point2 end,
        double weight = 1,
        Ellipse ellipse = default
    ) =>
        (Kind, Start, Control1, Control2, End, Weight, Ellipse) = (
            kind,
            start,
            control1,
            control2,
            end,
            weight,
            ellipse
        );

    /// <summary>The type of curve.</summary>
    public SegmentKind Kind { get; }

    /// <summary>The point at 0.</summary>
    public Point2 Start { get; }

    /// <summary>The first control point between the ends. For a line, the start.</summary>
    public Point2 Control1 { get; }

    /// <summary>The last control point between the ends, which for a quadratic or conic is the first. For a line, the end.</summary>
    public Point2 Control2 { get; }

    /// <summary>The point at 1.</summary>
    public Point2 End { get; }

    /// <summary>The weight of a conic's control point, where those of its ends are 1. For the other kinds, 1.</summary>
    public double Weight { get; }

    internal Ellipse Ellipse { get; }

    internal bool IsPoint => Start == End && Start == Control1 && Start == Control2;

    /// <summary>Whether all the control points are exactly on one line.</summary>
    internal bool IsStraight =>
        Kind == SegmentKind.Line
        || (
            Point2.Orientation(Start, Control1, End) == 0
            && Point2.Orientation(Start, Control2, End) == 0
            && Point2.Orientation(Start, Control1, Control2) == 0
        );

    internal bool IsMonotoneInY => IsMonotone(Start.Y, Control1.Y, Control2.Y, End.Y);

    internal Segment2 Reversed =>
        new(Kind, End, Control2, Control1, Start, Weight, Kind == SegmentKind.Conic ? Ellipse.Reversed : default);

    private Line AsLine => new(Start, End);

    private Quadratic AsQuadratic => new(Start, Control1, End);

    private Conic AsConic => new(Start, Control1, End, 1, Weight, 1);

    private Cubic AsCubic => new(Start, Control1, Control2, End);

    /// <summary>The point at a parameter: rounded, and exact at the ends.</summary>
    /// <exception cref="ArgumentException">The parameter is not finite.</exception>
    public Point2 Evaluate(double t) =>
        Kind switch
        {
            SegmentKind.Line => AsLine.Evaluate(t),
            SegmentKind.Quadratic => AsQuadratic.Evaluate(t),
            SegmentKind.Conic => AsConic.Evaluate(t),
            _ => AsCubic.Evaluate(t),
        };

    /// <summary>The derivative at a parameter, rounded.</summary>
    /// <exception cref="ArgumentException">The parameter is not finite.</exception>
    public Point2 Derivative(double t) =>
        Kind switch
        {
            SegmentKind.Line => AsLine.Derivative(t),
            SegmentKind.Quadratic => AsQuadratic.Derivative(t),
            SegmentKind.Conic => AsConic.Derivative(t),
            _ => AsCubic.Derivative(t),
        };

    /// <summary>The kind and the control points, in every culture.</summary>
    public override string ToString() =>
        Kind switch
        {
            SegmentKind.Line => $"Line {Start} {End}",
            SegmentKind.Quadratic => $"Quadratic {Start} {Control1} {End}",
            SegmentKind.Conic => FormattableString.Invariant($"Conic {Start} {Control1} {End}, weight {Weight:R}"),
            _ => $"Cubic {Start} {Control1} {Control2} {End}",
        };

    internal Bounds2 TightBounds()
    {
        Bounds2 ends = AsLine.Bounds;
        return ends.Contains(Control1) && ends.Contains(Control2)
            ? ends
            : Kind switch
            {
                SegmentKind.Quadratic => AsQuadratic.TightBounds(),
                SegmentKind.Conic => AsConic.TightBounds(),
                _ => AsCubic.TightBounds(),
            };
    }

    internal double Length() =>
        Kind switch
        {
            SegmentKind.Line => Point2.Distance(Start, End),
            SegmentKind.Quadratic => AsQuadratic.Length(),
            SegmentKind.Conic => AsConic.Length(),
            _ => AsCubic.Length(),
        };

    internal Point2[] Flatten(double tolerance) =>
        Kind switch
        {
            SegmentKind.Line => [Start, End],
            SegmentKind.Quadratic => AsQuadratic.Flatten(tolerance),
            SegmentKind.Conic => AsConic.Flatten(tolerance),
            _ => AsCubic.Flatten(tolerance),
        };

    /// <summary>The signed area that a line from the origin sweeps on its way along the segment.</summary>
    internal double SweptArea(Point2 origin)
    {
        (Point2 a, Point2 b, Point2 c) = (Control1 - Start, Control2 - Start, End - Start);
        double bulge = Kind switch
        {
            SegmentKind.Line => 0,
            SegmentKind.Cubic => 0.3 * (Point2.Cross(a, b) + Point2.Cross(a, c) + 2 * Point2.Cross(b, c)),
            _ => Point2.Cross(a, c) * ShareOfTriangle(Weight),
        };
        return (Point2.Cross(Start - origin, c) + bulge) / 2;
    }

    /// <summary>The part between two places, in either order, with its ends moved to points that are there up to rounding.</summary>
    internal Segment2 Part(double t0, double t1, Point2 start, Point2 end)
    {
        if (Kind == SegmentKind.Line)
            return new(start, end);
        if (t0 > t1)
            return Part(t1, t0, end, start).Reversed;
        if (Kind == SegmentKind.Conic)
            return Ellipse.Arc(start, end);

        // The inner control points are values of the blossom. Trim would find the ends too, at several times the cost.
        if (Kind == SegmentKind.Quadratic)
            return new(start, Lerp(Lerp(Start, Control1, t0), Lerp(Control1, End, t0), t1), end);
        (Point2 a, Point2 b, Point2 c) = (
            Lerp(Start, Control1, t0),
            Lerp(Control1, Control2, t0),
            Lerp(Control2, End, t0)
        );
        (Point2 left, Point2 right) = (Lerp(a, b, t1), Lerp(b, c, t1));
        return new(start, Lerp(left, right, t0), Lerp(left, right, t1), end);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Point2 Lerp(Point2 p, Point2 q, double t) => t < 0.5 ? p + t * (q - p) : q + (1 - t) * (p - q);
    }

    /// <summary>The hits with a segment whose kind does not come later.</summary>
    internal int Intersect(in Segment2 other, Span<CurveHit> hits, double tolerance) =>
        (Kind, other.Kind) switch
        {
            (SegmentKind.Line, _) => AsLine.Intersect(other.AsLine, hits, tolerance),
            (SegmentKind.Quadratic, SegmentKind.Line) => AsQuadratic.Intersect(other.AsLine, hits, tolerance),
            (SegmentKind.Quadratic, _) => AsQuadratic.Intersect(other.AsQuadratic, hits, tolerance),
            (SegmentKind.Conic, SegmentKind.Line) => AsConic.Intersect(other.AsLine, hits, tolerance),
            (SegmentKind.Conic, SegmentKind.Quadratic) => AsConic.Intersect(other.AsQuadratic, hits, tolerance),
            (SegmentKind.Conic, _) => AsConic.Intersect(other.AsConic, hits, tolerance),
            (_, SegmentKind.Line) => AsCubic.Intersect(other.AsLine, hits, tolerance),
            (_, SegmentKind.Quadratic) => AsCubic.Intersect(other.AsQuadratic, hits, tolerance),
            (_, SegmentKind.Conic) => AsCubic.Intersect(other.AsConic, hits, tolerance),
            _ => AsCubic.Intersect(other.AsCubic, hits, tolerance),
        };

    /// <summary>The node of a segment that is not straight. Only a cubic that turns back in both x and y can have one.</summary>
    internal int SelfIntersect(Span<CurveHit> hits) =>
        Kind != SegmentKind.Cubic || IsMonotone(Start.X, Control1.X, Control2.X, End.X) || IsMonotoneInY
            ? 0
            : AsCubic.SelfIntersect(hits);

    /// <summary>Whether a point within the box of the control points is exactly on the segment.</summary>
    internal bool Holds(Point2 point) =>
        Kind == SegmentKind.Line
            ? Point2.Orientation(Start, End, point) == 0
            : point == Start || point == End || InvertAll(point, stackalloc double[MaxHits], 0) > 0;

    /// <summary>The parameters at which the segment passes through a point, or one for each stretch within a tolerance.</summary>
    internal int InvertAll(Point2 point, Span<double> parameters, double tolerance) =>
        Kind switch
        {
            SegmentKind.Line => AsLine.InvertAll(point, parameters, tolerance),
            SegmentKind.Quadratic => AsQuadratic.InvertAll(point, parameters, tolerance),
            SegmentKind.Conic => AsConic.InvertAll(point, parameters, tolerance),
            _ => AsCubic.InvertAll(point, parameters, tolerance),
        };

    private static bool IsMonotone(double a, double b, double c, double d) =>
        (a <= b & b <= c & c <= d) | (a >= b & b >= c & c >= d);

    /// <summary>The part of its control triangle that a conic of weight cos θ cuts off: cos θ (θ - sin θ cos θ) / sin³ θ.</summary>
    private static double ShareOfTriangle(double weight)
    {
        double sine2 = (1 - weight) * (1 + weight);
        if (sine2 > 0.25)
            return weight * (Math.Acos(weight) / Math.Sqrt(sine2) - weight) / sine2;

        // The difference cancels for a narrow arc. It is the integral of 2 x² / √(1 - x²) up to sin θ, term by term.
        (double sum, double term) = (0, 2);
        for (int k = 0; term > Limits.Unit; k++)
            (sum, term) = (sum + term / (2 * k + 3), term * sine2 * (2 * k + 1) / (2 * k + 2));
        return weight * sum;
    }
}
