using ResultantGen.Splines;
using static ResultantGen.SplineMembers;

namespace ResultantGen;

/// <summary>Frames, maps, self-intersections and sections of space splines, in the spline's own parameter.</summary>
public static class SpaceSplineMembers
{
    /// <summary>The curvature. At a knot, that of the segment which starts there.</summary>
    /// <exception cref="ArgumentException">The parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The spline never moves.</exception>
    public static double Curvature<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double t)
        where TSegment : ISpaceCurve => ChainOf(spline).Curvature(ChainOf(spline).At(t, nameof(t))).Magnitude;

    /// <summary>Rotation-minimizing frames. At a corner or a jump, the normal takes the least rotation.</summary>
    /// <param name="spline">The spline.</param>
    /// <param name="parameters">In its domain, ascending.</param>
    /// <param name="frames">One for each parameter.</param>
    /// <param name="normal">The first frame's normal is the nearest to this. Zero leaves the choice open.</param>
    /// <exception cref="ArgumentException">A parameter is out of range or order, the lengths differ, or the normal is along the tangent.</exception>
    /// <exception cref="InvalidOperationException">The spline never moves.</exception>
    public static void Frames<TSegment, TPoint>(
        this SplineBase<TSegment, TPoint> spline,
        ReadOnlySpan<double> parameters,
        Span<CurveFrame> frames,
        Point3 normal = default
    )
        where TSegment : ISpaceCurve => ChainOf(spline).Frames(parameters, frames, normal);

    /// <summary>The image under an affine map, with its control points rounded.</summary>
    /// <exception cref="ArgumentException">The map is not finite.</exception>
    public static TSpline Transform<TSegment, TPoint, TSpline>(
        this SplineCurve<TSegment, TPoint, TSpline> spline,
        in Affine3 map
    )
        where TSegment : ISpaceCurve
        where TSpline : SplineCurve<TSegment, TPoint, TSpline> => Given(spline).With(spline.Net.Transform(map));

    /// <summary>Where the spline meets itself, ascending, with S below T. Joints and the seam are no hits.</summary>
    /// <param name="spline">The spline.</param>
    /// <param name="tolerance">A distance, or 0 for the answer of exact arithmetic.</param>
    /// <exception cref="ArgumentException">The tolerance is negative.</exception>
    public static CurveHit[] SelfIntersect<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, double tolerance)
        where TSegment : ISpaceCurve<TSegment> => SplineMembers.SelfIntersect(Of(spline), tolerance, hasSides: false);

    /// <summary>Where the spline meets a plane, exactly and ascending, with a hit on a knot once.</summary>
    /// <returns>Hits with T = 0, of which an overlap lies in the plane from S to SEnd. Crossings are those of a segment.</returns>
    /// <exception cref="ArgumentException">The plane is not finite, or its normal is zero.</exception>
    public static CurveHit[] Intersect<TSegment, TPoint>(this SplineBase<TSegment, TPoint> spline, in Plane3 plane)
        where TSegment : ISpaceCurve
    {
        BezierChain chain = ChainOf(spline);
        ReadOnlySpan<TSegment> segments = Of(spline).Segments;
        var hits = new List<OutlineHit>();
        Span<ImplicitHit> found = stackalloc ImplicitHit[segments[0].MaxHits];
        for (int i = 0; i < chain.Count; i++)
        {
            foreach (ImplicitHit hit in found.Slice(0, segments[i].Intersect(plane, found)))
                hits.Add(
                    new(
                        i,
                        0,
                        hit.Kind == HitKind.Overlap
                            ? CurveHit.Overlap(0, 0, 1, 0)
                            : new(hit.S, 0, hit.Kind, hit.Crossing)
                    )
                );
        }
        return Stitching.Join(chain, new StraightChain(plane.Origin), hits, tolerance: 0);
    }
}
