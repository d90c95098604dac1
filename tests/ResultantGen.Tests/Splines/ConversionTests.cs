using static ResultantGen.Tests.SplineCase;

namespace ResultantGen.Tests;

public class ConversionTests
{
    [Fact]
    public void CurvesAgreeWithTheBasisFunctionsAndShareTheirEnds() =>
        (
            from knots in UpTo(5)
            from points in Point.Array[knots.PointCount]
            from weights in Weight.Array[knots.PointCount]
            select (knots, points, weights)
        ).Holds(60, data =>
        {
            var spline = new Quintic3.BSpline(data.points, data.weights, data.knots.Vector);
            Quintic3[] segments = spline.Segments.ToArray();
            Assert.Equal(segments[..^1].Select(s => (s.P5, s.W5)), segments[1..].Select(s => (s.P0, s.W0)));
            for (int span = 0; span < segments.Length; span++)
            {
                double u = spline.Knots.FromLocal(span, 0.3);
                Point3 expected = Mean(data.points, data.weights, i => data.knots.Basis(i, u));
                Assert.InRange(Point3.Distance(expected, spline.Evaluate(u)), 0, 1e-13);
                Point3 slope = (spline.Evaluate(u + 1e-6) - spline.Evaluate(u - 1e-6)) / 2e-6;
                Assert.InRange(Point3.Distance(slope, spline.Derivative(u)), 0, 1e-6);
            }

            var rhino = KnotVector.FromOpenNurbs(data.knots.Degree, data.knots.Knots.AsSpan()[1..^1]);
            Assert.Equal(segments, new Quintic3.BSpline(data.points, data.weights, rhino).Segments.ToArray());
        });

    [Fact]
    public void SurfacesAgreeWithTheBasisFunctionsAndShareTheirEdges() =>
        (
            from u in UpTo(2)
            from v in UpTo(2)
            from points in Point.Array[u.PointCount * v.PointCount]
            from weights in Weight.Array[points.Length]
            select (u, v, points, weights)
        ).Holds(15, data =>
        {
            (KnotVector u, KnotVector v) = (data.u.Vector, data.v.Vector);
            RationalPatch[,] patches = RationalPatch.FromBSpline(data.points, data.weights, u, v);
            Assert.Equal((u.SpanCount, v.SpanCount), (patches.GetLength(0), patches.GetLength(1)));
            for (int i = 0; i < u.SpanCount; i++)
            for (int j = 0; j < v.SpanCount; j++)
            {
                RationalPatch p = patches[i, j];
                Point3 expected = Mean(data.points, data.weights, k =>
                    data.u.Basis(k / v.PointCount, u.FromLocal(i, 0.2))
                    * data.v.Basis(k % v.PointCount, v.FromLocal(j, 0.7))
                );
                Assert.InRange(Point3.Distance(expected, p.Evaluate(0.2, 0.7)), 0, 1e-13);
                if (i > 0 && patches[i - 1, j] is var above)
                    Assert.Equal((above.P6, above.P7, above.P8, above.W7), (p.P0, p.P1, p.P2, p.W1));
                if (j > 0 && patches[i, j - 1] is var left)
                    Assert.Equal((left.P2, left.P5, left.P8, left.W5), (p.P0, p.P3, p.P6, p.W3));
            }
        });

    [Fact]
    public void ASurfaceOfLowerAndUnequalDegreesIsRaised()
    {
        Point3[] net = [.. Enumerable.Range(0, 6).Select(k => new Point3(k / 3, k % 3, k == 4 ? 1 : 0))];
        Bicubic[,] patches = Bicubic.FromBSpline(net, KnotVector.Clamped(1, 2), KnotVector.Clamped(2, 3));
        Assert.InRange(Point3.Distance(new(0.25, 1, 0.125), patches[0, 0].Evaluate(0.25, 0.5)), 0, 1e-15);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-300)]
    [InlineData(2e307)]
    public void APeriodicCurveClosesAtAnyScale(double scale)
    {
        Point2[] points = [.. Points(0.1, 0, 6, 0.7, 5, 6, 0, 7, 0.1, 0, 6, 0.7, 5, 6).Select(p => scale * p)];
        var spline = new Cubic.BSpline(points, KnotVector.Uniform(3, 7));
        Assert.True(spline.IsClosed);
        Assert.Equal([0, 1, 2, 3, 4], spline.Knots.Breaks.ToArray());
        Assert.False(new Cubic.BSpline(points, KnotVector.Clamped(3, 7)).IsClosed);
    }

    [Fact]
    public void HermiteDataAreInterpolated()
    {
        (Point2[] points, Point2[] slopes) = (Points(0, 0, 3, 1, 4, 5), Points(3, 0, 0, 6, -3, 3));
        Cubic segment = Cubic.FromHermite(points[0], slopes[0], points[1], slopes[1]);
        Assert.Equal(Points(0, 0, 1, 0, 3, -1, 3, 1), new[] { segment.P0, segment.P1, segment.P2, segment.P3 });

        double[] times = [-1, 1, 1.5];
        RationalCubic.BSpline spline = RationalCubic.BSpline.FromHermite(points, slopes, times);
        Assert.Equal(points, times.Select(spline.Evaluate));
        Assert.Equal(slopes, times.Select(spline.Derivative));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void CatmullRomAgreesWithBarryAndGoldmansPyramid(double alpha)
    {
        Point2[] p = Points(0, 0, 1, 4, 1.5, 4.25, 7, -2);
        var knots = new double[4];
        for (int i = 1; i < 4; i++)
            knots[i] = knots[i - 1] + Math.Pow(Point2.Distance(p[i - 1], p[i]), alpha);
        double u = 0.7 * knots[1] + 0.3 * knots[2];
        Point2 Mix(Point2 a, Point2 b, int i, int j) => a + (u - knots[i]) / (knots[j] - knots[i]) * (b - a);
        Point2 Chord(int i) => Mix(p[i], p[i + 1], i, i + 1);
        Point2 expected = Mix(Mix(Chord(0), Chord(1), 0, 2), Mix(Chord(1), Chord(2), 1, 3), 1, 2);

        Assert.InRange(
            Point2.Distance(expected, Cubic.FromCatmullRom(p[0], p[1], p[2], p[3], alpha).Evaluate(0.3)),
            0,
            1e-14
        );
        Cubic.BSpline open = Cubic.BSpline.FromCatmullRom(p, alpha);
        Assert.InRange(Point2.Distance(expected, open.Evaluate(u)), 0, 1e-14);
        Assert.Equal(p, open.Knots.Breaks.ToArray().Select(open.Evaluate));

        Cubic.BSpline loop = Cubic.BSpline.FromCatmullRom(p, alpha, closed: true);
        Assert.Equal((true, 4), (loop.IsClosed, loop.Segments.Length));
        Assert.InRange(Point2.Distance(loop.Derivative(0), loop.Derivative(loop.Knots.End)), 0, 1e-14);
    }

    [Theory]
    [InlineData(0, new double[] { 0, 1 }, "at least 1")]
    [InlineData(int.MaxValue, new double[] { 0, 1 }, "knots, not 2")]
    [InlineData(2, new double[] { 0, 0, 0, 1, 1 }, "at least 6 knots, not 5")]
    [InlineData(1, new[] { 0, 0, double.NaN, 1 }, "Knot 2 is NaN")]
    [InlineData(1, new double[] { 0, 0, 2, 1.5, 3, 3 }, "knot 3 is 1.5 after 2")]
    [InlineData(1, new double[] { 0, 1, 1, 2 }, "no segment")]
    [InlineData(1, new double[] { 0, 0, 1, 1, 1, 2, 2 }, "1 is repeated more than 2 times")]
    [InlineData(1, new double[] { 0, 0, 0, 1, 1 }, "more than 2 times")]
    [InlineData(1, new[] { -1e308, -1e308, 1e308, 1e308 }, "Scale them down")]
    public void BadKnotsAreRefusedWithTheirCause(int degree, double[] knots, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => new KnotVector(degree, knots)).Message);

    [Fact]
    public void OtherBadArgumentsAreNamed()
    {
        static void Blames(string name, Func<object> call) =>
            Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(call).ParamName);
        (Point2[] three, KnotVector knots) = (Points(0, 0, 1, 1, 2, 0), KnotVector.Clamped(2, 3));
        var spline = new Conic.BSpline(three, knots);

        Blames("knots", () => KnotVector.FromOpenNurbs(2, [0, 0, 0, 1, 1, 1]));
        Blames("pointCount", () => KnotVector.Uniform(3, 3));
        Blames("span", () => knots.FromLocal(1, 0));
        Blames("knots", () => new Line.BSpline(three, knots));
        Blames("knots", () => new Line.BSpline(three, null));
        Blames("points", () => new Cubic.BSpline(three, KnotVector.Clamped(2, 4)));
        Blames("points", () => new Cubic.BSpline(Points(0, 0, 1, double.NaN, 2, 0), knots));
        Blames("weights", () => new Conic.BSpline(three, [], knots));
        Blames("weights", () => new Conic.BSpline(three, [1, 0, 1], knots));
        Blames("points", () => Bicubic.FromBSpline(new Point3[8], knots, knots));
        Blames("knotsV", () => Bilinear.FromBSpline(new Point3[6], KnotVector.Clamped(1, 2), knots));
        Blames("parameter", () => spline.Evaluate(1.5));
        Blames("parameter", () => spline.Derivative(double.NaN));
        Blames("point", () => spline.ClosestParameter(new(double.NaN, 0)));
        Blames("point", () => spline.Invert(new(double.NaN, 0)));
        Blames("tolerance", () => spline.InvertAll(new(9, 9), -1));
        Blames("tolerance", () => spline.Intersect(spline, -1));
        Blames("other", () => spline.Intersect((Conic.BSpline)null));
        Blames("t1", () => spline.Length(0, 2));
        Blames("length", () => spline.ParameterAtLength(9));
        Blames("length", () => spline.ParameterAtLength(double.NaN));
        Blames("t", () => spline.Tangent(-1));
        Blames("t1", () => spline.Trim(0.5, 0.5));
        Blames("t", () => spline.Split(1));
        Blames("knot", () => spline.InsertKnot(0));
        Blames("count", () => spline.InsertKnot(0.5, 4));
        Blames("map", () => spline.Transform(Affine2.Scaling(1, double.NaN)));
        Blames("tolerance", () => spline.Flatten(0));
        Blames("tolerance", () => spline.SelfIntersect(-1));
        Blames("spline", () => ((Conic.BSpline)null).Reverse());
        Blames("plane", () => new Line3.BSpline(new Point3[2], KnotVector.Clamped(1, 2)).Intersect(default(Plane3)));
        Blames("parameters", () => Cubic.BSpline.FromHermite(three, three, [0, 1, 1]));
        Blames("derivatives", () => Cubic.BSpline.FromHermite(three, [], [0, 1, 2]));
        Blames("alpha", () => Cubic.BSpline.FromCatmullRom(three, 2));
        Blames("points", () => Cubic.BSpline.FromCatmullRom(Points(0, 0)));
        Blames("points", () => Cubic.BSpline.FromCatmullRom(Points(0, 0, 1, 1, 1, 1), 0.5));
    }
}
