using Rhino.Geometry;

namespace ResultantGen.Tests;

/// <summary>Conversions against the evaluators of openNURBS itself.</summary>
public class OpenNurbsTests
{
    private static Point3 Own(Point3d p) => new(p.X, p.Y, p.Z);

    [Fact]
    public void CurvesAgree()
    {
        Point3d[] corners = [new(0, 0, 0), new(3, 0, 1), new(4, 2, 0), new(2, 5, 2), new(-1, 3, 0), new(-2, 1, 1)];
        NurbsCurve[] curves =
        [
            new Circle(new Point3d(1, 2, 3), 2.5).ToNurbsCurve(),
            NurbsCurve.Create(periodic: true, 3, corners),
            NurbsCurve.Create(periodic: false, 5, corners),
            new PolylineCurve(corners).ToNurbsCurve(),
        ];
        Assert.All(curves, curve =>
        {
            var spline = new Quintic3.BSpline(
                [.. curve.Points.Select(point => Own(point.Location))],
                [.. curve.Points.Select(point => point.Weight)],
                KnotVector.FromOpenNurbs(curve.Degree, [.. curve.Knots])
            );
            Assert.Equal(
                (curve.Domain.T0, curve.Domain.T1, curve.IsClosed),
                (spline.Knots.Start, spline.Knots.End, spline.IsClosed)
            );
            foreach (double u in Enumerable.Range(0, 17).Select(i => curve.Domain.ParameterAt(i / 16.0)))
                Assert.InRange(Point3.Distance(Own(curve.PointAt(u)), spline.Evaluate(u)), 0, 1e-14);
        });
    }

    [Fact]
    public void ASphereAgrees()
    {
        using NurbsSurface sphere = new Sphere(new Point3d(0.1, 0.2, 0.3), 2).ToNurbsSurface();
        ControlPoint[] net =
        [
            .. from i in Enumerable.Range(0, sphere.Points.CountU)
            from j in Enumerable.Range(0, sphere.Points.CountV)
            select sphere.Points.GetControlPoint(i, j),
        ];
        var u = KnotVector.FromOpenNurbs(sphere.Degree(0), [.. sphere.KnotsU]);
        var v = KnotVector.FromOpenNurbs(sphere.Degree(1), [.. sphere.KnotsV]);
        RationalPatch[,] patches = RationalPatch.FromBSpline(
            [.. net.Select(p => Own(p.Location))],
            [.. net.Select(p => p.Weight)],
            u,
            v
        );

        Assert.Equal(8, patches.Length);
        for (int i = 0; i < u.SpanCount; i++)
        for (int j = 0; j < v.SpanCount; j++)
        {
            Point3 expected = Own(sphere.PointAt(u.FromLocal(i, 0.3), v.FromLocal(j, 0.8)));
            Assert.InRange(Point3.Distance(expected, patches[i, j].Evaluate(0.3, 0.8)), 0, 1e-14);
        }
    }
}
