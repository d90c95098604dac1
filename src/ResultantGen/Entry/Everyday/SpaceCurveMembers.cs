using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen;

/// <summary>Directions, frames, maps and polylines of space curves of any degree and basis.</summary>
public static class SpaceCurveMembers
{
    /// <summary>The tangent of length 1. Where the curve stands still, that with which it leaves, or at 1 arrives.</summary>
    /// <exception cref="ArgumentException">The parameter is not finite, or is a pole.</exception>
    /// <exception cref="InvalidOperationException">The curve is a single point.</exception>
    public static Point3 Tangent<TCurve>(this TCurve curve, double t)
        where TCurve : ISpaceCurve => CurveMembers.Direction(ref curve, t);

    /// <summary>The curvature. Where the curve stands still, its limit, which is often infinite.</summary>
    /// <exception cref="ArgumentException">The parameter is not finite, or is a pole.</exception>
    /// <exception cref="InvalidOperationException">The curve is a single point.</exception>
    public static double Curvature<TCurve>(this TCurve curve, double t)
        where TCurve : ISpaceCurve => CurveMembers.Bend(ref curve, t).Magnitude;

    /// <summary>Rotation-minimizing frames: the normal is carried along without twisting, however far apart they are.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="parameters">In [0, 1], ascending.</param>
    /// <param name="frames">One for each parameter.</param>
    /// <param name="normal">The first frame's normal is the nearest to this. Zero leaves the choice open.</param>
    /// <exception cref="ArgumentException">A parameter is out of range or order, the lengths differ, or the normal is along the tangent.</exception>
    /// <exception cref="InvalidOperationException">The curve is a single point.</exception>
    public static void Frames<TCurve>(
        this TCurve curve,
        ReadOnlySpan<double> parameters,
        Span<CurveFrame> frames,
        Point3 normal = default
    )
        where TCurve : ISpaceCurve
    {
        FrameTransport.CheckOrder(parameters, frames);
        var polygon = WeightedPolygon.Of(ref curve, stackalloc double[WeightedPolygon.Size(ref curve)]);
        var hodograph = new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]);
        FrameTransport frame = default;
        for (int i = 0; i < parameters.Length; i++)
        {
            double t = Check.Parameter(parameters[i], nameof(parameters));
            if (i == 0)
                frame = new(hodograph.Tangent(t), normal);
            else
                frame.Follow(hodograph, parameters[i - 1], t);
            frame.TurnTo(hodograph.Tangent(t));
            frames[i] = new(curve.Evaluate(t), frame.Tangent, frame.Normal);
        }
    }

    /// <summary>The image under an affine map, with its points rounded.</summary>
    /// <exception cref="ArgumentException">The map is not finite.</exception>
    public static TCurve Transform<TCurve>(this TCurve curve, in Affine3 map)
        where TCurve : ISpaceCurve<TCurve> => CurveMembers.Image(ref curve, map);

    /// <summary>A polyline from the start to the end, within a distance of the segment, with close to the fewest points.</summary>
    /// <exception cref="ArgumentException">The tolerance is below 1e-11 of the curve's size, or the rounding of its coordinates.</exception>
    /// <exception cref="NotSupportedException">The segment has a pole.</exception>
    public static Point3[] Flatten<TCurve>(this TCurve curve, double tolerance)
        where TCurve : ISpaceCurve => [.. CurveMembers.Vertices(curve, tolerance).Select(t => curve.Evaluate(t))];

    /// <summary>Writes the points P0, P1, and so on, and the weights if there is a span for them.</summary>
    /// <exception cref="ArgumentException">A span is too short.</exception>
    public static void CopyTo<TCurve>(this TCurve curve, Span<Point3> points, Span<double> weights = default)
        where TCurve : ISpaceCurve => curve.CopyTo(points, weights);
}
