namespace ResultantGen.Paths;

/// <summary>Intersects two Bézier curves that leave nearly one point in different directions, as joints do that rounding broke.</summary>
/// <remarks>
/// They can meet only in a tiny part of each. Offsets from the ends are right to their own last places, however small, so
/// those parts can be magnified to the unit square with an error below 1e-14. What holds there within a far greater
/// tolerance holds for the true curves, and takes doubles where the whole curves take exact integers.
/// </remarks>
internal static class NearEnds
{
    private const double Tolerance = 1e-10;

    /// <summary>The least distance of a magnified parameter from an end, and the least cross product of the velocities.</summary>
    /// <remarks>Velocities are below 6, so the error moves such a parameter by less than 1.2e-10.</remarks>
    private const double Margin = 1e-3;

    /// <summary>Scales that back to under 3e-16.</summary>
    private const double LongestPart = 2e-6;

    /// <summary>Writes the exact hits and returns their number, or returns -1.</summary>
    public static int Intersect(in Segment2 a, in Segment2 b, double size, Span<CurveHit> hits)
    {
        double near = 1e-9 * size;
        bool atEndOfA = AreNear(a.End, b.Start, near) || AreNear(a.End, b.End, near);
        Point2 end = atEndOfA ? a.End : a.Start;
        bool atEndOfB = AreNear(end, b.End, near);
        if (!(atEndOfB || AreNear(end, b.Start, near)) || a.Kind == SegmentKind.Conic || b.Kind == SegmentKind.Conic)
            return -1;

        int count = Intersect(atEndOfA ? a.Reversed : a, atEndOfB ? b.Reversed : b, hits);
        foreach (ref CurveHit hit in hits.Slice(0, Math.Max(0, count)))
        {
            Crossing crossing = atEndOfA == atEndOfB ? hit.Crossing : (Crossing)(-(int)hit.Crossing);
            hit = new(From(atEndOfA, hit.S), From(atEndOfB, hit.T), hit.Kind, crossing);
        }
        return count;

        static double From(bool isEnd, double t) => isEnd ? 1 - Math.Max(t, Limits.Unit) : t;
    }

    private static bool AreNear(Point2 p, Point2 q, double near) =>
        Apartness.SumNorm(p - q) is var gap && gap < near & gap > 0;

    private static int Intersect(in Segment2 a, in Segment2 b, Span<CurveHit> hits)
    {
        Point2 normal = Apartness.Parting(a.End - a.Start, b.End - b.Start);
        Point2 gap = b.Start - a.Start;
        double depth = -Apartness.Lead(gap, normal);
        (double s, double t) = (Reach(a, -normal, Math.Abs(depth)), Reach(b, normal, Math.Abs(depth)));
        if (!(s is > 1e-50 and < LongestPart && t is > 1e-50 and < LongestPart))
            return -1;
        if (depth < 0)
            return 0;

        Point2 extent = Abs(gap) + Part(a, s, Abs).P3 + Part(b, t, Abs).P3;
        if (Math.Min(extent.X, extent.Y) < 1e-250)
            return -1;
        Cubic first = Magnify(Part(a, s, offset => offset), default, extent);
        Cubic second = Magnify(Part(b, t, offset => offset), gap, extent);

        // Only the true curves can tell the side of an end that is on the other curve but for the error.
        if (Touches(first, second.P0) || Touches(second, first.P0))
            return -1;
        int count = first.Intersect(second, hits);
        foreach (ref CurveHit hit in hits.Slice(0, count))
        {
            if (
                hit.Kind != HitKind.Transversal
                || Math.Max(Math.Abs(hit.S - 0.5), Math.Abs(hit.T - 0.5)) > 0.5 - Margin
                || Math.Abs(Point2.Cross(first.Derivative(hit.S), second.Derivative(hit.T))) < Margin
            )
                return -1;
            hit = new(s * hit.S, t * hit.T, hit.Kind, hit.Crossing);
        }

        // Those crossings are firm. Any near miss would be one more hit within the tolerance.
        return first.Intersect(second, stackalloc CurveHit[Cubic.MaxHits], Tolerance) == count ? count : -1;
    }

    private static bool Touches(in Cubic curve, Point2 point) =>
        Apartness.SumNorm(curve.Evaluate(curve.ClosestParameter(point)) - point) < Margin * Margin;

    /// <summary>A parameter from which on a curve is certainly more than a depth ahead of its start, if it is never behind.</summary>
    /// <remarks>The Bernstein polynomials from the second on sum to at least t, and those from the third on to at least t².</remarks>
    private static double Reach(in Segment2 curve, Point2 normal, double depth)
    {
        double first = Apartness.Lead(curve.Control1 - curve.Start, normal);
        double second = Apartness.Lead(curve.Control2 - curve.Start, normal);
        double last = Apartness.Lead(curve.End - curve.Start, normal);
        second = Math.Min(second, last);
        first = curve.Kind == SegmentKind.Line ? last : Math.Min(first, second);
        return first >= 0 ? 1.25 * Math.Min(depth / Math.Abs(first), Math.Sqrt(depth / Math.Abs(second))) : double.NaN;
    }

    /// <summary>The part up to t as a cubic from the origin. From the offsets' magnitudes, it bounds every term.</summary>
    private static Cubic Part(in Segment2 curve, double t, Func<Point2, Point2> map)
    {
        (Point2 b, Point2 c, Point2 d) = (
            map(curve.Control1 - curve.Start),
            map(curve.Control2 - curve.Start),
            map(curve.End - curve.Start)
        );
        (b, c) = curve.Kind switch
        {
            SegmentKind.Line => (d / 3, 2 * d / 3),
            SegmentKind.Quadratic => (2 * b / 3, (2 * c + d) / 3),
            _ => (b, c),
        };
        return new Cubic(default, b, c, d).Split(t).Left;
    }

    private static Cubic Magnify(in Cubic part, Point2 start, Point2 extent)
    {
        return new(Place(part.P0), Place(part.P1), Place(part.P2), Place(part.P3));

        Point2 Place(Point2 offset) => new((start.X + offset.X) / extent.X, (start.Y + offset.Y) / extent.Y);
    }

    private static Point2 Abs(Point2 vector) => new(Math.Abs(vector.X), Math.Abs(vector.Y));
}
