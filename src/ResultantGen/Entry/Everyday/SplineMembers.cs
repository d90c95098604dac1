using ResultantGen.CompilerServices;
using ResultantGen.Splines;

namespace ResultantGen;

/// <summary>Lengths, parts and polylines of splines in either dimension, in the spline's own parameter.</summary>
/// <remarks>As extension methods, they give way to any of the same name that a user wrote.</remarks>
public static class SplineMembers
{
    /// <summary>The length, to 1e-12 of itself, cusps included. A jump adds nothing.</summary>
    /// <remarks>The first call for any length measures every segment, and the spline keeps the results.</remarks>
    public static double Length<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline) =>
        ChainOf(spline).Length.Whole;

    /// <summary>The length between two parameters, in either order.</summary>
    /// <exception cref="ArgumentException">A parameter is outside the domain.</exception>
    public static double Length<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double t0, double t1) =>
        ChainOf(spline).Length.Between(ChainOf(spline).At(t0, nameof(t0)), ChainOf(spline).At(t1, nameof(t1)));

    /// <summary>The least parameter at a distance along the spline from its start.</summary>
    /// <exception cref="ArgumentException">The length is negative, or exceeds the spline's by more than 1e-9 of it.</exception>
    public static double ParameterAtLength<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double length) =>
        ChainOf(spline).Parameter(ChainOf(spline).Length.Reach(length));

    /// <summary>The tangent of length 1. At a corner or a standstill, that with which the spline leaves, or at its end arrives.</summary>
    /// <exception cref="ArgumentException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The spline never moves.</exception>
    public static TPoint Tangent<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double t) =>
        Of(spline).Narrowed(ChainOf(spline).Tangent(ChainOf(spline).At(t, nameof(t))));

    /// <summary>A polyline within a distance of the spline, with close to the fewest points. Corners and jumps are among them.</summary>
    /// <exception cref="ArgumentException">The tolerance is below 1e-11 of the spline's size, or the rounding of its coordinates.</exception>
    public static TPoint[] Flatten<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double tolerance) =>
        [.. ChainOf(spline).Flatten(tolerance).Select(Of(spline).Narrowed)];

    /// <summary>Writes the <see cref="KnotVector.PointCount"/> control points, and their weights if there is a span for them.</summary>
    /// <exception cref="ArgumentException">A span is too short.</exception>
    public static void CopyTo<TSegment, TPoint>(
        this SplineBase<TSegment, TPoint> spline,
        Span<TPoint> points,
        Span<double> weights = default
    )
    {
        int count = ChainOf(spline).Knots.PointCount;
        Check.Capacity(points.Length, count, nameof(points));
        Check.Capacity(weights.Length, weights.IsEmpty ? 0 : count, nameof(weights));
        for (int i = 0; i < count; i++)
            points[i] = Of(spline).Narrowed(Of(spline).Net.Points[i]);
        Of(spline).Net.Weights.AsSpan(0, weights.IsEmpty ? 0 : count).CopyTo(weights);
    }

    /// <summary>The same curve from its end to its start, over the same domain.</summary>
    /// <exception cref="NotSupportedException">Two knots are too close to be told apart at the other end of the domain.</exception>
    public static TSpline Reverse<TSegment, TPoint, TSpline>(this SplineCurve<TSegment, TPoint, TSpline> spline)
        where TSpline : SplineCurve<TSegment, TPoint, TSpline> => Given(spline).With(spline.Net.Reverse());

    /// <summary>The rounded part between two parameters, which keeps its parameters. It is reversed if the second is the lesser.</summary>
    /// <remarks>Parts that end at the same parameter share that point exactly, unless the spline jumps there.</remarks>
    /// <exception cref="ArgumentException">A parameter is outside the domain, or they are equal.</exception>
    public static TSpline Trim<TSegment, TPoint, TSpline>(
        this SplineCurve<TSegment, TPoint, TSpline> spline,
        double t0,
        double t1
    )
        where TSpline : SplineCurve<TSegment, TPoint, TSpline>
    {
        ChainOf(spline).At(t0, nameof(t0));
        ChainOf(spline).At(t1, nameof(t1));
        if (t0 == t1)
            throw new ArgumentException(
                "A spline needs a domain of some length, so the parameters must differ.",
                nameof(t1)
            );
        SplineNet part = new Refinement(spline.Net).Trim(ChainOf(spline), Math.Min(t0, t1), Math.Max(t0, t1)).Net;
        return spline.With(t0 < t1 ? part : part.Reverse());
    }

    /// <summary>The rounded parts before and after a parameter, which keep their parameters.</summary>
    /// <exception cref="ArgumentException">The parameter is not strictly inside the domain.</exception>
    public static (TSpline Left, TSpline Right) Split<TSegment, TPoint, TSpline>(
        this SplineCurve<TSegment, TPoint, TSpline> spline,
        double t
    )
        where TSpline : SplineCurve<TSegment, TPoint, TSpline>
    {
        ChainOf(spline).Knots.CheckInside(t, nameof(t));
        return (spline.Trim(spline.Knots.Start, t), spline.Trim(t, spline.Knots.End));
    }

    /// <summary>The same curve, but for rounding, with one more control point for each copy of a knot.</summary>
    /// <remarks>A periodic spline is clamped if the knot falls among those that its ends share, so that it stays closed.</remarks>
    /// <exception cref="ArgumentException">The knot is not strictly inside the domain, or would be there over degree + 1 times.</exception>
    public static TSpline InsertKnot<TSegment, TPoint, TSpline>(
        this SplineCurve<TSegment, TPoint, TSpline> spline,
        double knot,
        int count = 1
    )
        where TSpline : SplineCurve<TSegment, TPoint, TSpline>
    {
        KnotVector knots = ChainOf(spline).Knots;
        knots.CheckInside(knot, nameof(knot));
        var refinement = new Refinement(spline.Net);
        int room = knots.Degree + 1 - refinement.Multiplicity(knot);
        if (count < 0 || count > room)
            throw new ArgumentOutOfRangeException(
                nameof(count),
                count,
                $"This knot can be inserted 0 to {room} times."
            );
        for (int i = 0; i < count; i++)
            refinement.Insert(knot);
        TSpline refined = spline.With(refinement.Net);
        return refined.IsClosed || !spline.IsClosed
            ? refined
            : spline.With(refinement.Trim(ChainOf(spline), knots.Start, knots.End).Net);
    }

    internal static SplineCurve<TSegment, TPoint> Of<TSegment, TPoint>(SplineBase<TSegment, TPoint> spline) =>
        (SplineCurve<TSegment, TPoint>)Given(spline);

    internal static BezierChain ChainOf<TSegment, TPoint>(SplineBase<TSegment, TPoint> spline) => Of(spline).Chain;

    internal static TSpline Given<TSpline>(TSpline spline) =>
        spline ?? throw new ArgumentNullException(nameof(spline), "The spline is null.");

    internal static CurveHit[] SelfIntersect<TSegment, TPoint>(
        SplineCurve<TSegment, TPoint> spline,
        double tolerance,
        bool hasSides
    )
        where TSegment : IParametricCurve<TSegment>
    {
        BezierChain chain = ChainOf(spline);
        var buffer = new CurveHit[spline.Segments[0].MaxHits];
        OutlineHit[] hits = Outlines.Intersect(
            spline.Segments,
            chain.Boxes,
            spline.Segments,
            chain.Boxes,
            tolerance,
            static (in a, in b, hits, tolerance) => a.Intersect(b, hits, tolerance),
            static (in a, in _, hits, tolerance) => a.SelfIntersect(hits, tolerance),
            buffer
        );
        CurveHit[] Exact(int i, int j) =>
            [.. buffer.AsSpan(0, spline.Segments[i].Intersect(spline.Segments[j], buffer, 0))];
        return Stitching.JoinSelf(chain, hits, tolerance, hasSides ? Exact : null);
    }
}
