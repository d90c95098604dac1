using Rhino.Geometry;

namespace ResultantGen.Tests;

/// <summary>Curves of openNURBS, whose own evaluators and edits are the oracle.</summary>
internal static class RhinoCurves
{
    private static readonly Point3d[] s_corners =
    [
        new(0, 0, 0),
        new(3, 0, 1),
        new(4, 2, 0),
        new(2, 5, 2),
        new(-1, 3, 0),
        new(-2, 1, 1),
    ];

    public static TheoryData<string> Names => ["circle", "periodic", "quintic", "polyline", "uneven"];

    public static NurbsCurve Named(string name)
    {
        NurbsCurve curve = name switch
        {
            "circle" => new Circle(new Point3d(1, 2, 3), 2.5).ToNurbsCurve(),
            "periodic" => NurbsCurve.Create(periodic: true, 3, s_corners[..5]),
            "quintic" => NurbsCurve.Create(periodic: false, 5, s_corners),
            "polyline" => new PolylineCurve(s_corners).ToNurbsCurve(),
            _ => new NurbsCurve(3, rational: true, order: 4, s_corners.Length),
        };
        if (name == "uneven")
        {
            foreach ((int i, double knot) in new[] { -1, 0.2, 0.5, 1.4, 1.7, 3.1, 3.3, 5 }.Index())
                curve.Knots[i] = knot;
            foreach ((int i, Point3d corner) in s_corners.Index())
                curve.Points.SetPoint(i, corner, 0.5 + i % 3);
        }
        curve.Domain = new(0, 17.3);
        return curve;
    }

    public static Point3 Own(this Point3d p) => new(p.X, p.Y, p.Z);

    public static Point3 Own(this Vector3d v) => new(v.X, v.Y, v.Z);

    public static Quintic3.BSpline Own(this NurbsCurve curve) =>
        new(
            [.. curve.Points.Select(point => point.Location.Own())],
            [.. curve.Points.Select(point => point.Weight)],
            KnotVector.FromOpenNurbs(curve.Degree, [.. curve.Knots])
        );

    /// <summary>Both ends, and parameters between that are no knots.</summary>
    public static IEnumerable<double> Samples(this Interval domain) =>
        Enumerable.Range(0, 17).Select(i => domain.ParameterAt(i / 17.0)).Append(domain.T1);
}
