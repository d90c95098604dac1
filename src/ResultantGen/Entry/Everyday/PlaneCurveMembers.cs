using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen;

/// <summary>Directions, maps and polylines of plane curves of any degree and basis.</summary>
public static class PlaneCurveMembers
{
    /// <summary>The tangent of length 1. Where the curve stands still, that with which it leaves, or at 1 arrives.</summary>
    /// <exception cref="ArgumentException">The parameter is not finite, or is a pole.</exception>
    /// <exception cref="InvalidOperationException">The curve is a single point.</exception>
    public static Point2 Tangent<TCurve>(this TCurve curve, double t)
        where TCurve : IPlaneCurve => CurveMembers.Direction(ref curve, t).XY;

    /// <summary>The unit vector to the left of the tangent, with y upward.</summary>
    /// <exception cref="ArgumentException">The parameter is not finite, or is a pole.</exception>
    /// <exception cref="InvalidOperationException">The curve is a single point.</exception>
    public static Point2 Normal<TCurve>(this TCurve curve, double t)
        where TCurve : IPlaneCurve => Tangent(curve, t).Left;

    /// <summary>The curvature, positive in a turn to the left. Where the curve stands still, its limit, which is often infinite.</summary>
    /// <exception cref="ArgumentException">The parameter is not finite, or is a pole.</exception>
    /// <exception cref="InvalidOperationException">The curve is a single point.</exception>
    public static double Curvature<TCurve>(this TCurve curve, double t)
        where TCurve : IPlaneCurve
    {
        (double magnitude, Point3 binormal) = CurveMembers.Bend(ref curve, t);
        return binormal.Z < 0 ? -magnitude : magnitude;
    }

    /// <summary>The image under an affine map, with its points rounded.</summary>
    /// <exception cref="ArgumentException">The map is not finite.</exception>
    public static TCurve Transform<TCurve>(this TCurve curve, in Affine2 map)
        where TCurve : IPlaneCurve<TCurve> => CurveMembers.Image(ref curve, map.InSpace);

    /// <summary>A polyline from the start to the end, within a distance of the segment, with close to the fewest points.</summary>
    /// <exception cref="ArgumentException">The tolerance is below 1e-11 of the curve's size, or the rounding of its coordinates.</exception>
    /// <exception cref="NotSupportedException">The segment has a pole.</exception>
    public static Point2[] Flatten<TCurve>(this TCurve curve, double tolerance)
        where TCurve : IPlaneCurve => [.. CurveMembers.Vertices(curve, tolerance).Select(t => curve.Evaluate(t))];

    /// <summary>Writes the points P0, P1, and so on, and the weights if there is a span for them.</summary>
    /// <exception cref="ArgumentException">A span is too short.</exception>
    public static void CopyTo<TCurve>(this TCurve curve, Span<Point2> points, Span<double> weights = default)
        where TCurve : IPlaneCurve
    {
        Span<Point3> inSpace = stackalloc Point3[WeightedPolygon.Size(ref curve) / 4];
        Check.Capacity(points.Length, inSpace.Length, nameof(points));
        curve.CopyTo(inSpace, weights);
        for (int i = 0; i < inSpace.Length; i++)
            points[i] = inSpace[i].XY;
    }
}
