using ResultantGen.Splines;
using static ResultantGen.SplineMembers;

namespace ResultantGen;

/// <summary>Directions, maps and self-intersections of plane splines, in the spline's own parameter.</summary>
public static class PlaneSplineMembers
{
    /// <summary>The unit vector to the left of the tangent, with y upward.</summary>
    /// <exception cref="ArgumentException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The spline never moves.</exception>
    public static TPoint Normal<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double t)
        where TSegment : IPlaneCurve =>
        Of(spline).Narrowed(ChainOf(spline).Tangent(ChainOf(spline).At(t, nameof(t))).XY.Left.InSpace);

    /// <summary>The curvature, positive in a turn to the left. At a knot, that of the segment which starts there.</summary>
    /// <exception cref="ArgumentException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The spline never moves.</exception>
    public static double Curvature<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double t)
        where TSegment : IPlaneCurve
    {
        (double magnitude, Point3 binormal) = ChainOf(spline).Curvature(ChainOf(spline).At(t, nameof(t)));
        return binormal.Z < 0 ? -magnitude : magnitude;
    }

    /// <summary>The image under an affine map, with its control points rounded.</summary>
    /// <exception cref="ArgumentException">The map is not finite.</exception>
    public static TSpline Transform<TSegment, TPoint, TSpline>(
        this SplineCurve<TSegment, TPoint, TSpline> spline,
        in Affine2 map
    )
        where TSegment : IPlaneCurve
        where TSpline : SplineCurve<TSegment, TPoint, TSpline> => Given(spline).With(spline.Net.Transform(map.InSpace));

    /// <summary>Where the spline meets itself, ascending, with S below T. Joints and the seam are no hits.</summary>
    /// <param name="spline">The spline.</param>
    /// <param name="tolerance">A distance, or 0 for the answer of exact arithmetic.</param>
    /// <exception cref="ArgumentException">The tolerance is negative.</exception>
    public static CurveHit[] SelfIntersect<TSegment, TPoint>(
        this SplineBase<TSegment, TPoint> spline,
        double tolerance = 0
    )
        where TSegment : IPlaneCurve<TSegment> => SplineMembers.SelfIntersect(Of(spline), tolerance, hasSides: true);
}
