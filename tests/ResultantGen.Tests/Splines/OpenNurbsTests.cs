using Rhino.Geometry;

namespace ResultantGen.Tests;

/// <summary>Splines against the evaluators and the edits of openNURBS itself.</summary>
public class OpenNurbsTests
{
    private static void AssertNear(Point3 expected, Point3 actual, double accuracy = 2e-14) =>
        Assert.InRange(Point3.Distance(expected, actual), 0, accuracy);

    /// <summary>The same points at the same parameters, or at parameters moved by an offset.</summary>
    private static void AssertSame(Rhino.Geometry.Curve expected, Quintic3.BSpline actual, double offset = 0)
    {
        Assert.Equal(
            (expected.Domain.T0 + offset, expected.Domain.T1 + offset, expected.IsClosed),
            (actual.Knots.Start, actual.Knots.End, actual.IsClosed)
        );
        Assert.All(expected.Domain.Samples(), u => AssertNear(expected.PointAt(u).Own(), actual.Evaluate(u + offset)));
    }

    /// <summary>Gauss's rule with three nodes on many small steps of each span.</summary>
    private static double Length(NurbsCurve curve, double from, double to)
    {
        double[] cuts = [from, .. curve.Knots.Where(knot => knot > from && knot < to).Distinct(), to];
        double Speed(double u) => curve.DerivativeAt(u, 1)[1].Length;
        return cuts.Zip(cuts.Skip(1))
            .Sum(span =>
            {
                (double half, double node) = ((span.Second - span.First) / 512, Math.Sqrt(0.6));
                return Enumerable
                    .Range(0, 256)
                    .Select(i => span.First + (2 * i + 1) * half)
                    .Sum(u => half / 9 * (5 * Speed(u - node * half) + 8 * Speed(u) + 5 * Speed(u + node * half)));
            });
    }

    [Theory, MemberData(nameof(RhinoCurves.Names), MemberType = typeof(RhinoCurves))]
    public void PointsTangentsAndCurvaturesAgree(string name)
    {
        using NurbsCurve curve = RhinoCurves.Named(name);
        Quintic3.BSpline spline = curve.Own();
        AssertSame(curve, spline);
        foreach (double u in curve.Domain.Samples())
        {
            AssertNear(curve.TangentAt(u).Own(), spline.Tangent(u), 1e-13);
            Assert.Equal(curve.CurvatureAt(u).Length, spline.Curvature(u), 1e-11);
        }
    }

    [Theory, MemberData(nameof(RhinoCurves.Names), MemberType = typeof(RhinoCurves))]
    public void LengthsAgree(string name)
    {
        using NurbsCurve curve = RhinoCurves.Named(name);
        Quintic3.BSpline spline = curve.Own();
        Assert.Equal(1, spline.Length() / Length(curve, 0, 17.3), 1e-12);
        Assert.Equal(1, spline.Length(15.1, 0.7) / Length(curve, 0.7, 15.1), 1e-12);
        Assert.Equal(9.9, spline.ParameterAtLength(Length(curve, 0, 9.9)), 1e-10);
        Assert.Equal((0, 17.3), (spline.ParameterAtLength(0), spline.ParameterAtLength(spline.Length())));
    }

    [Theory, MemberData(nameof(RhinoCurves.Names), MemberType = typeof(RhinoCurves))]
    public void PartsAgreeAndShareTheirEnds(string name)
    {
        using NurbsCurve curve = RhinoCurves.Named(name);
        Quintic3.BSpline spline = curve.Own();
        AssertSame(curve.Trim(0.7, 1.1), spline.Trim(0.7, 1.1));
        AssertSame(curve.Trim(2.5, 15), spline.Trim(15, 2.5).Reverse());
        foreach (double u in spline.Knots.Breaks[1..^1].ToArray().Append(6.1))
        {
            (Quintic3.BSpline left, Quintic3.BSpline right) = spline.Split(u);
            AssertSame(curve.Trim(0, u), left);
            AssertSame(curve.Trim(u, 17.3), right);
            Assert.Equal((spline.Evaluate(u), spline.Evaluate(u)), (left.Segments[^1].P5, right.Segments[0].P0));
        }
    }

    [Theory, MemberData(nameof(RhinoCurves.Names), MemberType = typeof(RhinoCurves))]
    public void EditsAgree(string name)
    {
        using NurbsCurve curve = RhinoCurves.Named(name);
        Quintic3.BSpline spline = curve.Own();
        Assert.True(curve.Reverse());
        AssertSame(curve, spline = spline.Reverse(), offset: 17.3);

        Transform m = Transform.Translation(1, -2, 0.5) * Transform.Rotation(0.8, new(1, 2, 3), Point3d.Origin);
        Assert.True(curve.Transform(m));
        Affine3 map = new(m.M00, m.M01, m.M02, m.M03, m.M10, m.M11, m.M12, m.M13, m.M20, m.M21, m.M22, m.M23);
        AssertSame(curve, spline.Transform(map), offset: 17.3);
    }

    [Theory]
    [InlineData("circle", 1.3, 2)]
    [InlineData("quintic", 6.1, 4)]
    [InlineData("polyline", 6.1, 1)]
    [InlineData("uneven", 1.3, 1)]
    [InlineData("uneven", 16.1, 3)]
    public void InsertedKnotsGiveTheSameControlPoints(string name, double knot, int count)
    {
        using NurbsCurve curve = RhinoCurves.Named(name);
        Quintic3.BSpline spline = curve.Own().InsertKnot(knot, count);
        Assert.True(curve.Knots.InsertKnot(knot, count));
        (var points, var weights) = (new Point3[spline.Knots.PointCount], new double[spline.Knots.PointCount]);
        spline.CopyTo(points, weights);
        Assert.Equal([.. curve.Knots], spline.Knots.Values[1..^1]);
        Assert.Equal(curve.Points.Select(p => p.Weight), weights, (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal(curve.Points.Select(p => p.Location.Own()), points, (a, b) => Point3.Distance(a, b) < 1e-14);
    }

    [Theory, MemberData(nameof(RhinoCurves.Names), MemberType = typeof(RhinoCurves))]
    public void FramesAgreeWithManySmallRotations(string name)
    {
        using NurbsCurve curve = RhinoCurves.Named(name);
        var frames = new CurveFrame[3];
        curve.Own().Frames([0.5, 8.5, 17], frames, new(0.3, 0.1, 1));
        (Point3 n, double from) = (frames[0].Normal, 0.5);
        foreach ((double to, CurveFrame frame) in new[] { (8.5, frames[1]), (17, frames[2]) })
        {
            const int Steps = 8000;
            Vector3d normal = new(n.X, n.Y, n.Z);
            Vector3d Tangent(int i) => curve.TangentAt(from + (to - from) * i / Steps);
            for (int i = 0; i < Steps; i++)
            {
                (Vector3d a, Vector3d b) = (Tangent(i), Tangent(i + 1));
                normal -= normal * b / (1 + a * b) * (a + b);
            }
            (n, from) = (normal.Own(), to);
            AssertNear(n, frame.Normal, 1e-5);
            AssertNear(curve.PointAt(to).Own(), frame.Position);
        }
    }

    [Theory, MemberData(nameof(RhinoCurves.Names), MemberType = typeof(RhinoCurves))]
    public void SectionsAreWhereTheHeightChangesSign(string name)
    {
        using NurbsCurve curve = RhinoCurves.Named(name);
        var plane = new Plane3(new(1.1, 1.9, 0.7), new(1, 0.3, 0.2));
        double Height(double u) => Point3.Dot(curve.PointAt(u).Own() - plane.Origin, plane.Normal);
        CurveHit[] hits = curve.Own().Intersect(plane);
        int[] changes = [.. Enumerable.Range(0, 1730).Where(i => Height(i / 100.0) * Height((i + 1) / 100.0) < 0)];
        Assert.NotEmpty(changes);
        Assert.Equal(changes, hits.Select(hit => (int)(100 * hit.S)));
        Assert.All(hits, hit => Assert.Equal(0, Height(hit.S), 1e-13));
        Assert.All(hits, hit => Assert.Equal(Math.Sign(Height(hit.S + 1e-6)), (int)hit.Crossing));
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
            [.. net.Select(p => p.Location.Own())],
            [.. net.Select(p => p.Weight)],
            u,
            v
        );

        Assert.Equal(8, patches.Length);
        for (int i = 0; i < u.SpanCount; i++)
        for (int j = 0; j < v.SpanCount; j++)
        {
            Point3 expected = sphere.PointAt(u.FromLocal(i, 0.3), v.FromLocal(j, 0.8)).Own();
            Assert.InRange(Point3.Distance(expected, patches[i, j].Evaluate(0.3, 0.8)), 0, 1e-14);
        }
    }
}
