using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen;

/// <summary>Lengths and parts of curves of any degree, basis and dimension. None of these allocates.</summary>
/// <remarks>As extension methods, they give way to any member of the same name that a curve's type has.</remarks>
[SkipLocalsInit]
public static class CurveMembers
{
    /// <summary>The length of the segment, to 1e-12 of itself, cusps included.</summary>
    /// <exception cref="NotSupportedException">The segment has a pole.</exception>
    public static double Length<TCurve>(this TCurve curve)
        where TCurve : IParametricCurve => Length(curve, 0, 1);

    /// <summary>The length between two parameters, in either order.</summary>
    /// <exception cref="ArgumentException">A parameter is not in [0, 1].</exception>
    /// <exception cref="NotSupportedException">There is a pole between them.</exception>
    public static double Length<TCurve>(this TCurve curve, double t0, double t1)
        where TCurve : IParametricCurve
    {
        var polygon = WeightedPolygon.Of(ref curve, stackalloc double[WeightedPolygon.Size(ref curve)]);
        var hodograph = new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]);
        return CurveLength.Between(hodograph, Check.Parameter(t0, nameof(t0)), Check.Parameter(t1, nameof(t1)));
    }

    /// <summary>The parameter at a distance along the segment from its start.</summary>
    /// <exception cref="ArgumentException">The length is negative, or exceeds the segment's by more than 1e-9 of it.</exception>
    /// <exception cref="NotSupportedException">The segment has a pole.</exception>
    public static double ParameterAtLength<TCurve>(this TCurve curve, double length)
        where TCurve : IParametricCurve
    {
        var polygon = WeightedPolygon.Of(ref curve, stackalloc double[WeightedPolygon.Size(ref curve)]);
        var hodograph = new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]);
        (double t, double reached) = CurveLength.Walk(hodograph, length >= 0 ? length : double.PositiveInfinity);
        return length >= 0 && length <= reached * (1 + CurveLength.Excess)
            ? t
            : throw CurveLength.Beyond(length, reached);
    }

    /// <summary>The same points from the end to the start. For a Bézier curve this is exact.</summary>
    public static TCurve Reverse<TCurve>(this TCurve curve)
        where TCurve : IParametricCurve<TCurve> => Trim(curve, 1, 0);

    /// <summary>The rounded part from one parameter to another, which runs backward if that is the lesser.</summary>
    /// <remarks>Parts of a Bézier curve that end at the same parameter share that point exactly.</remarks>
    /// <exception cref="ArgumentException">A parameter is not in [0, 1].</exception>
    public static TCurve Trim<TCurve>(this TCurve curve, double t0, double t1)
        where TCurve : IParametricCurve<TCurve>
    {
        var polygon = WeightedPolygon.Of(ref curve, stackalloc double[WeightedPolygon.Size(ref curve)]);
        polygon.Trim(t0, t1);
        return curve.WithPoints(polygon.Points, polygon.Weights);
    }

    internal static Point3 Direction<TCurve>(ref TCurve curve, double t)
        where TCurve : IParametricCurve
    {
        var polygon = WeightedPolygon.Of(ref curve, stackalloc double[WeightedPolygon.Size(ref curve)]);
        return new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]).Tangent(t);
    }

    internal static (double Magnitude, Point3 Binormal) Bend<TCurve>(ref TCurve curve, double t)
        where TCurve : IParametricCurve
    {
        var polygon = WeightedPolygon.Of(ref curve, stackalloc double[WeightedPolygon.Size(ref curve)]);
        return new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]).Curvature(t);
    }

    internal static List<double> Vertices<TCurve>(TCurve curve, double tolerance)
        where TCurve : IParametricCurve =>
        Flattening.Parameters(
            WeightedPolygon.Of(ref curve, stackalloc double[WeightedPolygon.Size(ref curve)]),
            tolerance
        );

    internal static TShape Image<TShape>(ref TShape shape, in Affine3 map)
        where TShape : IControlNet<TShape>
    {
        var polygon = WeightedPolygon.Of(ref shape, stackalloc double[WeightedPolygon.Size(ref shape)]);
        polygon.Transform(map);
        return shape.WithPoints(polygon.Points, polygon.Weights);
    }
}
