using static ResultantGen.Tests.Surfaces;

namespace ResultantGen.Tests;

/// <summary>Points, rays and curves against whole surfaces.</summary>
public class WholeSurfaceTests
{
    private static Gen<Point3> Around => PatchCase.Point.Select(p => new Point3(2, 2, 0) + 3 * p);

    [Fact]
    public void ItsPointsAndDerivativesAreThoseOfItsPatches() =>
        Gen.Select(Rough, Curves.Unit, Curves.Unit)
            .Holds(20, given =>
            {
                (Nurbs.BSpline surface, double s, double t) = given;
                (double u, double v) = (s * surface.KnotsU.End, t * surface.KnotsV.End);
                ((int i, double x), (int j, double y)) = (surface.KnotsU.ToLocal(u), surface.KnotsV.ToLocal(v));
                Nurbs patch = surface.Patches[i * surface.KnotsV.SpanCount + j];
                double width = surface.KnotsV.Breaks[j + 1] - surface.KnotsV.Breaks[j];
                Assert.InRange(Point3.Distance(patch.Evaluate(x, y), surface.Evaluate(u, v)), 0, 1e-14);
                Assert.InRange(Point3.Distance(patch.Normal(x, y), surface.Normal(u, v)), 0, 1e-13);
                Assert.InRange(
                    Point3.Distance(patch.Derivatives(x, y).V / width, surface.Derivatives(u, v).V),
                    0,
                    1e-13
                );
                Assert.True(surface.Bounds.Contains(surface.Evaluate(u, v)));
            });

    [Fact]
    public void TheNearestPointIsTheNearestOfAllPatches() =>
        Gen.Select(Rough, Around.Array[6])
            .Holds(20, (surface, points) =>
            {
                foreach (Point3 point in points)
                {
                    double Distance(Nurbs patch) =>
                        patch.Invert(point) is var (u, v) ? Point3.Distance(patch.Evaluate(u, v), point) : 0;
                    (double least, PatchPoint found) = (surface.Patches.ToArray().Min(Distance), surface.Invert(point));
                    Assert.Equal(least, Point3.Distance(surface.Evaluate(found.U, found.V), point), 1e-12);
                    Assert.True(surface.TryInvert(point, least * 1.000001, out _, out _));
                    Assert.False(surface.TryInvert(point, least * 0.999999, out _, out _));
                }
            });

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 0, 1)]
    [InlineData(0, 0, 0.3)]
    [InlineData(1e-9, -2e-9, 0)]
    [InlineData(-1e-8, -3e-8, 1)]
    [InlineData(1, -1e-9, 0)]
    [InlineData(3e9, 4e9, 1e9)]
    public void TheNearestPointOfASphereIsFoundAtItsCentrePoleAndSeam(double x, double y, double z)
    {
        (Nurbs.BSpline sphere, Point3 point) = (Sphere(), new Point3(x, y, z));
        (double u, double v) = sphere.Invert(point);
        Assert.Equal(
            Math.Abs(point.Length() - 1),
            Point3.Distance(sphere.Evaluate(u, v), point),
            1e-13 * (1 + point.Length())
        );
    }

    [Fact]
    public void APatchAboutAPointIsSettledToRounding()
    {
        (RationalPatch octant, var point) = (PatchCase.Octant(), new Point3(1e-9, 2e-9, 2e-9));
        (double u, double v) = octant.Invert(point);
        Assert.Equal(1 - 3e-9, Point3.Distance(octant.Evaluate(u, v), point), 1e-13);
    }

    [Fact]
    public void ARayHitsWhereItHitsThePatches() =>
        Gen.Select(Rough, Gen.Select(Around, Around).Array[10])
            .Holds(20, (surface, rays) =>
            {
                foreach (Ray3 ray in rays.Select(ends => new Ray3(ends.Item1, ends.Item2 - ends.Item1)))
                {
                    double[] expected =
                    [
                        .. surface.Patches.ToArray().SelectMany(p => p.Intersect(ray)).Select(hit => hit.T).Order(),
                    ];
                    RayHit[] hits = surface.Intersect(ray);
                    Assert.Equal(expected, hits.Select(hit => hit.T), (a, b) => Math.Abs(a - b) < 1e-9);
                    Assert.All(hits, hit =>
                        Assert.InRange(
                            Point3.Distance(surface.Evaluate(hit.U, hit.V), ray.Origin + hit.T * ray.Direction),
                            0,
                            1e-9
                        )
                    );
                    Assert.Equal(
                        hits.Length > 0 && hits[0].T <= 1,
                        surface.TryIntersectFirst(ray, 1, out RayHit first)
                    );
                    Assert.Equal(hits.FirstOrDefault(hit => hit.T <= 1).T, first.T, 1e-9);
                }
            });

    [Fact]
    public void ARayThroughKnotsAndSeamsOfATorusHitsFourTimes()
    {
        RayHit[] hits = Torus().Intersect(new Ray3(new(-4, 0, 0), new(1, 0, 0)));
        Assert.Equal([(1.5, 2, 0), (2.5, 2, 2), (5.5, 0, 2), (6.5, 0, 0)], hits.Select(hit => (hit.T, hit.U, hit.V)));
        Assert.All(hits, hit => Assert.Equal(HitKind.Transversal, hit.Kind));
    }

    [Fact]
    public void ARayFromInsideLeavesARoundedSphereOnceAtEveryKnotAndPole()
    {
        Nurbs.BSpline sphere = Sphere(map: Tilt);
        Assert.Equal((true, false), (sphere.IsClosedU, sphere.IsClosedV));
        var hits = new RayHit[2];
        Gen.Select(PatchCase.Point, Gen.Int[0, 8], Gen.Int[0, 4])
            .Holds(200, given =>
            {
                Point3 origin = Tilt(given.Item1 / 2);
                var ray = new Ray3(origin, sphere.Evaluate(given.Item2 / 2.0, given.Item3 / 2.0) - origin);
                Allocations.None(() => sphere.Intersect(ray, hits));
                Assert.Equal(1, Assert.Single(sphere.Intersect(ray)).T, 1e-10);
            });
    }

    [Fact]
    public void EdgesThatCloseUpToRoundingAreOneSeam()
    {
        Point3[] ring =
        [
            .. Enumerable.Range(0, 5).Select(k => new Point3(Math.Cos(k * Math.PI / 2), Math.Sin(k * Math.PI / 2), 0)),
        ];
        var prism = new Nurbs.BSpline(
            [.. ring.SelectMany(p => new[] { p, p + new Point3(0, 0, 1) })],
            KnotVector.Clamped(1, 5),
            KnotVector.Clamped(1, 2)
        );
        Assert.NotEqual(ring[0], ring[4]);
        Assert.Single(prism.Intersect(new Ray3(new(0, -1e-16, 0.5), new(1, 0, 0))));
    }

    [Fact]
    public void ARayTouchesACreaseOnceAndRunsAlongSpansAsOneOverlap()
    {
        Nurbs.BSpline roof = Terrain(1, 5, (i, _) => 2 - Math.Abs(i - 2));
        Assert.Equal(
            new(3, 2, 1.5, HitKind.Tangent),
            Assert.Single(roof.Intersect(new Ray3(new(-1, 1.5, 2), new(1, 0, 0))))
        );

        var ridge = new Ray3(new(2, -1, 2), new(0, 1, 0));
        RayHit along = Assert.Single(roof.Intersect(ridge));
        Assert.Equal((HitKind.Overlap, 1, 5, 0, 4), (along.Kind, along.T, along.TEnd, along.V, along.VEnd));
        Assert.True(roof.TryIntersectFirst(ridge, out RayHit first));
        Assert.Equal(along, first);
    }

    [Fact]
    public void QueriesOfPointsAndRaysAllocateNothing()
    {
        (Nurbs.BSpline torus, var hits) = (Torus(Tilt), new RayHit[4]);
        var ray = new Ray3(Tilt(new(-4, 0.1, 0.2)), Tilt(new(1, 0, 0)) - Tilt(default));
        Allocations.None(() =>
        {
            torus.Invert(Tilt(default));
            torus.Intersect(ray, hits);
            torus.TryIntersectFirst(ray, out _);
            torus.Normal(0.3, 1.2);
        });
    }

    [Fact]
    public void APolylineCrossesATorusOnceAtEachKnotOfEither()
    {
        var line = new Probe.BSpline([new(-4, 0, 0), new(-1.5, 0, 0), new(4, 0, 0)], KnotVector.Clamped(1, 3));
        CurvePatchHit[] hits = Torus().Intersect(line, 1e-9);
        Assert.Equal([0.6, 1, 1 + 3 / 5.5, 1 + 4 / 5.5], hits.Select(hit => hit.S), (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.All(hits, hit => Assert.Equal(HitKind.Transversal, hit.Kind));
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-9)]
    public void ACurveTouchesAPoleOnceAndLiesAcrossSpansAsOneOverlap(double tolerance)
    {
        Probe.BSpline Through(params Point3[] points) => new(points, KnotVector.Clamped(1, points.Length));
        CurvePatchHit touch = Assert.Single(Sphere().Intersect(Through(new(-1, -0.5, 1), new(1, 0.5, 1)), tolerance));
        Assert.Equal(HitKind.Tangent, touch.Kind);
        Assert.Equal(0.5, touch.S, 1e-4);

        Nurbs.BSpline flat = Terrain(2, 6, (_, _) => 0);
        CurvePatchHit hit = Assert.Single(
            flat.Intersect(Through(new(-1, 1, 0), new(1, 2, 0), new(4, 4, 0)), tolerance)
        );
        Assert.Equal((HitKind.Overlap, 2), (hit.Kind, hit.SEnd));
        Assert.Equal(0.5, hit.S, 2 * tolerance);

        CurvePatchHit[] loop = flat.Intersect(
            Through(new(1, 1, 0), new(1, 1, 1), new(3, 3, 1), new(3, 3, -1), new(1, 1, -1), new(1, 1, 0)),
            tolerance
        );
        Assert.Equal(
            [(0, HitKind.Transversal), (2.5, HitKind.Transversal)],
            loop.Select(h => (Math.Round(h.S, 9), h.Kind))
        );
    }

    [Fact]
    public void ALargePatchAndItsSplineAgree() =>
        Gen.Select(Curves.Unit.Array[42], Curves.Unit, Curves.Unit)
            .Holds(20, given =>
            {
                (double[] heights, double u, double v) = given;
                Point3[] points = [.. heights.Select((z, k) => new Point3(k / 6, k % 6, z))];
                var patch = new LargePatch(points);
                var spline = new LargePatch.BSpline(points, KnotVector.Clamped(6, 7), KnotVector.Clamped(5, 6));
                var ray = new Ray3(patch.Evaluate(u, v) + new Point3(0, 0, 2), new(0, 0, -1));
                foreach (RayHit hit in new[] { patch.Intersect(ray), spline.Intersect(ray) }.Select(Assert.Single))
                    Assert.InRange(new Point3(hit.T - 2, hit.U - u, hit.V - v).MaxNorm, 0, 1e-10);
            });

    [Fact]
    public void ThePartsOfALargePatchAreItsOwn() =>
        Gen.Select(PatchCase.Point.Array[42], Curves.Unit, Curves.Unit)
            .Holds(10, given =>
            {
                (Point3[] points, double s, double t) = given;
                void Check<T>(T patch, Func<T, (T, T)> splitU, Func<T, (T, T)> splitV)
                    where T : ResultantGen.IPatch
                {
                    static void Near(Point3 a, Point3 b) => Assert.InRange(Point3.Distance(a, b), 0, 1e-13);
                    Near(patch.Evaluate(0.3 * s, t), splitU(patch).Item1.Evaluate(s, t));
                    Near(patch.Evaluate(0.3 + 0.7 * s, t), splitU(patch).Item2.Evaluate(s, t));
                    Near(patch.Evaluate(s, 0.8 * t), splitV(patch).Item1.Evaluate(s, t));
                    Near(patch.Evaluate(s, 0.8 + 0.2 * t), splitV(patch).Item2.Evaluate(s, t));
                }
                Check(
                    new LargeRationalPatch(points, [.. points.Select(p => 2 + p.X)]),
                    p => p.SplitU(0.3),
                    p => p.SplitV(0.8)
                );
                Check(new LargePowerPatch(points.AsSpan(2)), p => p.SplitU(0.3), p => p.SplitV(0.8));
            });

    [Fact]
    public void ThePolynomialOfALargePatchIsRefused() =>
        PatchCase
            .Point.Array[42]
            .Holds(1, points =>
                Assert.Contains(
                    "degree 60",
                    Assert
                        .Throws<NotSupportedException>(() => new LargePatch(points).Implicitize().ToPolynomial())
                        .Message
                )
            );

    [Fact]
    public void BadInputIsRefused()
    {
        Nurbs.BSpline torus = Torus();
        KnotVector line = KnotVector.Clamped(1, 2);
        void Refuses(string cause, Action action) =>
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(action).Message);
        Refuses("2 by 2", () => _ = new Nurbs.BSpline(new Point3[3], line, line));
        Refuses("degree 4", () => _ = new Nurbs.BSpline(new Point3[10], KnotVector.Clamped(4, 5), line));
        Refuses("knotsV", () => _ = new Nurbs.BSpline(new Point3[4], line, null));
        Refuses("positive", () => _ = new Nurbs.BSpline(new Point3[4], [1, 1, 0, 1], line, line));
        KnotVector twice = new(1, [0, 0, 1, 1, 2, 2]);
        Point3[] Strips(double step) =>
            [.. Enumerable.Range(0, 8).Select(k => new Point3((k + 2) / 4, k % 2, k / 4 * step))];
        Refuses("jumps at the knot 1", () => _ = new Nurbs.BSpline(Strips(1e-3), twice, line));
        Assert.Single(new Nurbs.BSpline(Strips(0), twice, line).Intersect(new Ray3(new(1, 0.5, 1), new(0, 0, -1))));
        Refuses("outside the domain", () => torus.Evaluate(4.5, 0));
        Refuses("not finite", () => torus.Invert(new(double.NaN, 0, 0)));
        Refuses("direction is zero", () => torus.Intersect(default(Ray3)));
        Refuses("3 of the 4", () => torus.Intersect(new Ray3(new(-4, 0, 0), new(1, 0, 0)), new RayHit[3]));
        Refuses("normal is zero", () => torus.Intersect(default(Plane3), 1e-6));
        Refuses("positive", () => torus.Intersect(torus, 0));
        Refuses("null", () => torus.Intersect((SplineSurface)null, 1e-6));
    }
}
