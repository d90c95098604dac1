using static ResultantGen.Tests.Hits;
using static ResultantGen.Tests.SplineCase;

namespace ResultantGen.Tests;

public class WholeCurveTests
{
    private static Gen<double[]> Grid(int points, int size) =>
        Gen.Int[0, size].Select(c => (double)c).Array[2 * points];

    private static Gen<Cubic> OpenCubic =>
        Grid(4, 2).Select(c => new Cubic(Points(c))).Where(cubic => cubic.P0 != cubic.P3);

    /// <summary>The same curve with the same parameter, cut at 1/2 and 3/4, which rounds nothing on a grid.</summary>
    private static Cubic.BSpline Cut(Cubic cubic)
    {
        (Cubic a, Cubic rest) = cubic.Split(0.5);
        (Cubic b, Cubic c) = rest.Split(0.5);
        return new(
            [a.P0, a.P1, a.P2, b.P0, b.P1, b.P2, c.P0, c.P1, c.P2, c.P3],
            new(3, [0, 0, 0, 0, 0.5, 0.5, 0.5, 0.75, 0.75, 0.75, 1, 1, 1, 1])
        );
    }

    [Fact]
    public void CuttingCurvesChangesNoExactHit() =>
        Gen.Select(OpenCubic, OpenCubic)
            .Holds(200, (a, b) =>
            {
                AssertSame(a.Intersect(b), Cut(a).Intersect(Cut(b)), 2e-15);
                AssertSame(a.Intersect(a), Cut(a).Intersect(Cut(a)), 2e-15);
                var line = new Line2(b.P0, b.P3 - b.P0);
                AssertSame(a.Intersect(line), Cut(a).Intersect(line), 2e-15);
                Assert.Equal(a.InvertAll(a.Evaluate(0.5)), Cut(a).InvertAll(a.Evaluate(0.5)), (s, t) =>
                    Math.Abs(s - t) < 2e-15
                );
            });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    public void CuttingACurveChangesNoSelfIntersection(double tolerance) =>
        Grid(4, 4)
            .Select(c => new Cubic(Points(c)))
            .Where(cubic => cubic.P0 != cubic.P3)
            .Holds(400, cubic =>
            {
                (CurveHit[] whole, CurveHit[] cut) = (
                    cubic.SelfIntersect(tolerance),
                    Cut(cubic).SelfIntersect(tolerance)
                );

                // A straight cubic that turns back twice has three overlaps, which a tolerance joins within a segment only.
                if (tolerance > 0 && cubic.SelfIntersect().Length > 1)
                    Assert.Equal([HitKind.Overlap], cut.Select(hit => hit.Kind).Distinct());
                else
                    AssertSame(whole, cut, tolerance == 0 ? 2e-15 : 1e-3);
            });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    public void SelfIntersectionsAreThoseWithACopyAboveTheDiagonal(double tolerance) =>
        Gen.Select(Grid(6, 3), Gen.Bool)
            .Holds(300, (c, closes) =>
            {
                Line.BSpline path = Polyline(closes ? [.. c, c[0], c[1]] : c);

                // With a tolerance, an overlap may start at either end of a standstill.
                double accuracy = tolerance > 0 && path.Segments.ToArray().Any(line => line.P0 == line.P1) ? 6 : 1e-8;
                AssertSame(path.Intersect(path).Where(hit => hit.S < hit.T), path.SelfIntersect(tolerance), accuracy);
            });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    public void AFigureOfEightCrossesItselfOnceEvenOnItsSeam(double tolerance)
    {
        AssertSame(
            [Transversal(0.5, 2.5, Crossing.LeftToRight)],
            Polyline(-1, -1, 1, 1, 1, -1, -1, 1, -1, -1).SelfIntersect(tolerance)
        );
        AssertSame(
            [Transversal(0, 3, Crossing.LeftToRight)],
            Polyline(0, 0, 1, 1, 1, -1, 0, 0, -1, 1, -1, -1, 0, 0).SelfIntersect(tolerance)
        );
        Assert.Empty(Circle(0, 0, 1).SelfIntersect(tolerance));
        Assert.Empty(
            new Cubic.BSpline(Points(0, 0, 2, 1, 1, 2, 0, 0), KnotVector.Clamped(3, 4)).SelfIntersect(tolerance)
        );
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(0.03)]
    [InlineData(0.2)]
    public void SegmentsAsShortAsTheToleranceAreNoSelfIntersections(double tolerance)
    {
        Point2[] points =
        [
            .. Enumerable
                .Range(-100, 201)
                .Select(i => i / 60.0)
                .Select(t => new Point2(3 * t * t, 3 * t * (t * t - 1))),
        ];
        CurveHit node = Assert.Single(Cubic.BSpline.FromCatmullRom(points).SelfIntersect(tolerance));
        AssertSame(
            [new(40, 160, HitKind.Transversal, Crossing.RightToLeft)],
            [new(node.S, node.T, HitKind.Transversal, node.Crossing)],
            1e-9
        );
    }

    [Fact]
    public void ASpaceCurveMeetsItselfOnlyWithinTheTolerance()
    {
        var path = new Line3.BSpline(
            [new(-1, -1, 0), new(1, 1, 0), new(1, -1, 1e-4), new(-1, 1, 1e-4)],
            KnotVector.Clamped(1, 4)
        );
        Assert.Empty(path.SelfIntersect(1e-5));
        AssertSame([Transversal(0.5, 2.5, Crossing.None)], path.SelfIntersect(1e-3), 1e-12);
    }

    [Fact]
    public void APlaneMeetsAKnotOnceAndHoldsAStretchWhole()
    {
        double[] heights = [0, 1, 0, -1, 0, -1, 0, 0, 0, 1, -1];
        var path = new Line3.BSpline(
            [.. heights.Select((z, i) => new Point3(i, i * i, z)), default],
            KnotVector.Clamped(1, 12)
        );
        AssertSame(
            [
                Transversal(0, 0, Crossing.RightToLeft),
                Transversal(2, 0, Crossing.LeftToRight),
                Tangent(4, 0),
                CurveHit.Overlap(6, 0, 8, 0),
                Transversal(9.5, 0, Crossing.LeftToRight),
            ],
            path.Intersect(new Plane3(default, new(0, 0, 1)))
        );
    }

    [Fact]
    public void CuttingCurvesChangesNoNumberOfStretches() =>
        Gen.Select(OpenCubic, OpenCubic)
            .Holds(150, (a, b) =>
            {
                (CurveHit[] whole, CurveHit[] cut) = (a.Intersect(b, 1e-7), Cut(a).Intersect(Cut(b), 1e-7));
                Assert.True(whole.Length == cut.Length, $"{string.Join("; ", whole)}\n{string.Join("; ", cut)}");
                Assert.All(cut, hit =>
                    Assert.InRange(Point2.Distance(a.Evaluate(hit.S), b.Evaluate(hit.T)), 0, 1.01e-7)
                );
            });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    public void ClosedPolygonsCrossAsOftenEachWay(double tolerance) =>
        Gen.Select(Grid(4, 3), Grid(3, 3))
            .Holds(400, (a, b) =>
            {
                CurveHit[] hits = Polyline([.. a, a[0], a[1]]).Intersect(Polyline([.. b, b[0], b[1]]), tolerance);
                if (hits.All(hit => hit.Kind != HitKind.Overlap))
                    Assert.True(
                        hits.Sum(hit => (int)hit.Crossing) == 0,
                        $"{string.Join(",", a)} | {string.Join(",", b)} | {string.Join("; ", hits)}"
                    );
                Assert.Equal(hits.Length, hits.Distinct().Count());
            });

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    public void AHitOnAKnotComesOnce(double tolerance)
    {
        Line.BSpline vee = Polyline(-1, 1, 0, 0, 1, 1);
        void Gives(CurveHit expected, params double[] other) =>
            AssertSame([expected], vee.Intersect(Polyline(other), tolerance));

        Gives(Transversal(1, 0.5, Crossing.LeftToRight), 0, -1, 0, 1);
        Gives(Transversal(1, 1, Crossing.LeftToRight), 0, -1, 0, 0, 0, 1);
        Gives(Transversal(1, 1, Crossing.LeftToRight), 0, -1, 0, 0, 0, 0, 0, 1);
        Gives(Transversal(1, 1, Crossing.LeftToRight), -4, 1, 0, 0, 0, 1);
        Gives(Tangent(1, 0.5), -1, 0, 1, 0);
        Gives(Tangent(1, 1), -1, 4, 0, 0, 1, 4);
    }

    [Fact]
    public void AStretchAcrossKnotsComesOnce()
    {
        // The corner dips below the line by less than the tolerance.
        Line.BSpline dip = Polyline(-1, 1, 0, -1e-4, 1, 1),
            level = Polyline(-1, 0, 1, 0);
        Assert.Equal(2, dip.Intersect(level).Length);
        AssertSame([Tangent(1, 0.5)], dip.Intersect(level, 1e-3), 1e-3);

        // Circles that touch a little way past a knot of each, and miss by rounding or cross twice.
        foreach (double angle in new[] { 0, 1e-9, 1e-2 })
        foreach (double gap in new[] { -1e-12, 1e-12 })
        {
            Conic.BSpline other = Circle((2 + gap) * Math.Cos(angle), (2 + gap) * Math.Sin(angle), 1);
            AssertSame(
                [Tangent(0.707 * angle, 2 + 0.707 * angle)],
                [
                    .. Circle(0, 0, 1)
                        .Intersect(other, 1e-6)
                        .Select(hit => hit.S > 3 ? new(hit.S - 4, hit.T, hit.Kind, hit.Crossing) : hit),
                ],
                2e-3
            );
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    public void OverlapsRunAcrossKnotsButNotAcrossASeam(double tolerance)
    {
        AssertSame([CurveHit.Overlap(0, 0, 4, 4)], Circle(0, 0, 1).Intersect(Circle(0, 0, 1), tolerance), 1e-12);
        Line.BSpline square = Polyline(0, 0, 2, 0, 2, 2, 0, 2, 0, 0);
        AssertSame(
            [CurveHit.Overlap(0.5, 3, 2.5, 0)],
            square.Intersect(Polyline(1, 2, 2, 2, 2, 0, 1, 0), tolerance),
            1e-12
        );
        AssertSame(
            [CurveHit.Overlap(0, 1, 0.5, 2), CurveHit.Overlap(3.5, 0, 4, 1)],
            square.Intersect(Polyline(0, 1, 0, 0, 1, 0), tolerance),
            1e-12
        );
    }

    [Fact]
    public void ARoundedCopyWithOtherKnotsIsOneOverlap()
    {
        Cubic.BSpline spline = Cubic.BSpline.FromCatmullRom(Points(0, 0, 1, 2, 3, 2.5, 4, 0.3, 6, 1));
        double[] cuts = [0.3, 1, 1 + 1e-10, 1.6, 2, 3 - 3e-10, 3, 3.7];
        Cubic.BSpline copy = Cubic.BSpline.FromHermite(
            [.. cuts.Select(spline.Evaluate)],
            [.. cuts.Select(spline.Derivative)],
            cuts
        );
        AssertSame([CurveHit.Overlap(0.3, 0.3, 3.7, 3.7)], spline.Intersect(copy, 1e-8), 1e-8);
    }

    [Fact]
    public void SegmentsShorterThanTheToleranceStillOverlap()
    {
        Line.BSpline Dense(double from) =>
            Polyline([.. Enumerable.Range(0, 21).SelectMany(i => new[] { from + i / 20.0, 0 })]);
        AssertSame([CurveHit.Overlap(10, 0, 20, 10)], Dense(0).Intersect(Dense(0.5), 0.12), 1e-9);
    }

    [Fact]
    public void ANearMissPastAKnotDoesNotCross()
    {
        var a = new Cubic(Points(0.56, 0.46, 0.2935, 0.581, 0.564, 0.049, 0.614, 0.836));
        var b = new Cubic(Points(0.2, 0.999, 0.023, 0.274, 0.635, 0.405, 0.991, 0.332));
        CurveHit whole = Assert.Single(a.Intersect(b, 0.01));
        Assert.Equal((HitKind.Tangent, Crossing.None), (whole.Kind, whole.Crossing));
        AssertSame([whole], Cut(a).Intersect(Cut(b), 0.01), 1e-9);
    }

    [Fact]
    public void ARayThroughTheSeamHitsItOnce() =>
        AssertSame(
            [Transversal(0, 3, Crossing.RightToLeft), Transversal(2, 1, Crossing.LeftToRight)],
            Circle(0, 0, 1).Intersect(new Ray2(new(-2, 0), new(1, 0)))
        );

    [Fact]
    public void SpaceSplinesOfTwoTypesMeetOnAKnot()
    {
        Cubic3.BSpline helix = Cubic3.BSpline.FromCatmullRom([
            new(1, 0, 0),
            new(0, 1, 0.1),
            new(-1, 0, 0.2),
            new(0, -1, 0.3),
        ]);
        var wire = new Line3.BSpline([new(0, 0, 0.1), new(0, 3, 0.1)], new(1, [10, 10, 13, 13]));
        AssertSame([Transversal(1, 11, Crossing.None)], helix.Intersect(wire, 1e-9), 1e-12);
    }

    [Fact]
    public void InversionAndProjectionGiveTheSplinesOwnParameter() =>
        (
            from knots in UpTo(3)
            from points in Point.Array[knots.PointCount]
            from target in Point
            from t in Property.Among(0, 1e-9, 0.4, 1 - 1e-9, 1)
            select (knots, points, target, t)
        ).Holds(60, data =>
        {
            var spline = new Cubic3.BSpline(data.points, data.knots.Vector);
            double u = spline.Knots.FromLocal(spline.Knots.SpanCount / 2, data.t);
            Assert.Equal(u, spline.Invert(spline.Evaluate(u)), 1e-11);
            Assert.Equal(u, spline.ClosestParameter(spline.Evaluate(u)), 1e-11);
            Assert.Equal(u, Assert.Single(spline.InvertAll(spline.Evaluate(u), 1e-7)), 1e-11);

            double Distance(double at) => Point3.Distance(spline.Evaluate(at), data.target);
            double sampled = Enumerable
                .Range(0, 20 * spline.Knots.SpanCount)
                .Min(k => Distance(spline.Knots.FromLocal(k / 20, k % 20 / 19.0)));
            Assert.InRange(Distance(spline.ClosestParameter(data.target)), 0, sampled + 1e-14);
        });

    [Theory]
    [InlineData(1 - 1e-10)]
    [InlineData(1 + 1e-10)]
    public void TheNearestPointMayLieJustBesideAKnot(double x) =>
        Assert.Equal(x, Polyline(0, 0, 1, 0, 2, 0).ClosestParameter(new(x, 5)), 1e-14);

    [Fact]
    public void ASplineThatIsOnePointTakesItsFirstParameter()
    {
        Line.BSpline dot = Polyline(1, 1, 1, 1, 1, 1);
        AssertSame([Tangent(0, 1)], dot.Intersect(Polyline(0, 0, 1, 1, 2, 0)));
        Assert.Equal((0, 0, false), (dot.Invert(new(1, 1)), dot.ClosestParameter(new(5, 5)), dot.IsClosed));
    }
}
