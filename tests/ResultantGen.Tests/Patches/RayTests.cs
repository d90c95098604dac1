using ResultantGen.Numerics;

namespace ResultantGen.Tests;

public class RayTests
{
    public static TheoryData<string> Types => PatchCase.Types;

    private static Bilinear Saddle => new(new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1));

    [Theory]
    [MemberData(nameof(Types))]
    public void TheFastRungAgreesWithExactArithmetic(string type)
    {
        int count = type == nameof(HighPatch) ? 3 : 20;
        Gen.Select(PatchCase.Of(type), PatchCase.Parameters(type), PatchCase.Point)
            .Holds(count, given =>
            {
                (PatchCase data, (double u, double v), Point3 direction) = given;
                var ray = new Ray3(data.Patch.Evaluate(u, v) - 0.5 * direction, direction);
                RayHit[] hits = AssertAgreement(data, ray);
                Assert.Contains(hits, hit => Math.Abs(hit.T - 0.5) + Math.Abs(hit.U - u) + Math.Abs(hit.V - v) < 1e-9);

                // Rays that start on the patch, or aim at its edge, are off it by a rounding, which double-double resolves.
                Ray3[] rays =
                [
                    ray,
                    new(data.Patch.Evaluate(u, v), direction),
                    new(data.Patch.Evaluate(0, v) - Math.PI * direction, direction),
                ];
                Array.ForEach(rays[1..], near => AssertAgreement(data, near));
                Ladder.LastRung = null;
                Array.ForEach(rays, near => data.Patch.Intersect(near));
                Assert.NotEqual(Rung.Exact, Ladder.LastRung);
            });
    }

    /// <summary>Small integers give collapsed edges, flat and straight patches, tangencies and rays in the surface.</summary>
    [Theory]
    [MemberData(nameof(Types))]
    public void DegenerateHitsLieOnBoth(string type) =>
        Gen.Select(
                PatchCase.Of(type, PatchCase.GridPoint),
                PatchCase.GridPoint,
                PatchCase.GridPoint.Where(d => d != default)
            )
            .Holds(type == nameof(HighPatch) ? 6 : 120, given =>
            {
                (PatchCase data, Point3 origin, Point3 direction) = given;
                var ray = new Ray3(origin, direction);
                RayHit[] hits = AssertAgreement(data, ray);
                Assert.InRange(hits.Length, 0, data.Layout.Order + 2);
                foreach (RayHit hit in hits)
                {
                    Assert.InRange(Point3.Distance(ray.Evaluate(hit.T), data.Patch.Evaluate(hit.U, hit.V)), 0, 1e-9);
                    Assert.InRange(
                        Point3.Distance(ray.Evaluate(hit.TEnd), data.Patch.Evaluate(hit.UEnd, hit.VEnd)),
                        0,
                        1e-9
                    );
                }

                // The corner is an exact point of the patch.
                Point3 corner = data.Layout.IsBezier || data.Type == nameof(PowerPatch) ? data.Points[0] : default;
                if (corner != default)
                    Assert.Contains(data.Patch.Intersect(new(corner - direction, direction)), hit =>
                        hit.T <= 1 && 1 <= hit.TEnd
                    );
            });

    [Fact]
    public void NoRaySlipsThroughASharedEdge() =>
        Gen.Select(Curves.Unit.Array[28], Curves.Unit, PatchCase.Point)
            .Holds(60, given =>
            {
                (double[] heights, double v, Point3 tilt) = given;
                Point3[] grid = [.. heights.Select((z, k) => new Point3(k / 4 * 0.1, k % 4 * 0.1, z / 50))];
                (Bicubic left, Bicubic right) = (new(grid.AsSpan(0, 16)), new(grid.AsSpan(12)));
                Point3 direction = tilt + new Point3(0, 0, 3);
                var ray = new Ray3(left.Evaluate(1, 0.01 + 0.98 * v) - direction, direction);
                Assert.InRange(left.Intersect(ray).Length + right.Intersect(ray).Length, 1, 2);
            });

    [Fact]
    public void ARulingIsAnOverlapThatStartsNoEarlierThanTheRay()
    {
        static RayHit Overlap(double t, double v, double tEnd) =>
            new(new(t, 0.5, v, default), new(tEnd, 0.5, 1, default));
        Assert.Equal([Overlap(1, 0, 2)], Saddle.Intersect(new(new(0.5, -1, -0.5), new(0, 1, 0.5))));
        Assert.Equal([Overlap(0, 0.25, 0.75)], Saddle.Intersect(new(new(0.5, 0.25, 0.125), new(0, 1, 0.5))));
        Assert.Empty(Saddle.Intersect(new(new(0.5, 2, 1), new(0, 1, 0.5))));
    }

    [Fact]
    public void ARayInAFlatPatchOverlapsItFromEdgeToEdge()
    {
        RayHit hit = Assert.Single(PatchCase.Floor(0).Intersect(new(new(-3, 0, 0), new(1, 0.5, 0))));
        Assert.Equal((HitKind.Overlap, 1, 4), (hit.Kind, hit.T, hit.TEnd));
        hit = Assert.Single(
            new FlatTriangle(new(0, 0, 0), new(0, 4, 0), new(4, 0, 0)).Intersect(new(new(-1, 1, 0), new(1, 0, 0)))
        );
        Assert.Equal((HitKind.Overlap, 1, 4), (hit.Kind, hit.T, hit.TEnd));
    }

    [Fact]
    public void TheDeepestSearchFitsASmallStack()
    {
        var flat = new HighPatch([.. Enumerable.Range(0, 30).Select(k => new Point3(k / 5, k % 5, 0))]);
        RayHit hit = Assert.Single(SmallStack.Run(() => flat.Intersect(new(new(-1, 0.5, 0), new(1, 0.5, 0)))));
        Assert.Equal((HitKind.Overlap, 1, 6), (hit.Kind, hit.T, hit.TEnd));
    }

    [Fact]
    public void ATangentIsOneHitAndItsNeighboursAreTwoAndNone()
    {
        RayHit[] At(double z) => Saddle.Intersect(new(new(0, 0, z), new(1, 1, 1)));
        Assert.Equal([new RayHit(0.5, 0.5, 0.5, HitKind.Tangent)], At(-0.25));
        Assert.Equal(2, At(Math.BitIncrement(-0.25)).Length);
        Assert.Empty(At(Math.BitDecrement(-0.25)));
    }

    [Fact]
    public void APoleIsOneHit()
    {
        RationalPatch octant = PatchCase.Octant();
        Assert.Equal([new RayHit(2, 1, 0, HitKind.Tangent)], octant.Intersect(new(new(0, 0, 3), new(0, 0, -1))));
        Assert.Equal(0.5, Assert.Single(octant.Intersect(new(new(1e-9, 1e-9, 3), new(0, 0, -1)))).V, 1e-10);
        Assert.InRange(Point3.Distance(new(0, 0, -1), octant.Normal(1, 0.3)), 0, 1e-7);
    }

    [Fact]
    public void AParameterizedSphereIsAPatchThatRaysHit()
    {
        Point3[] window = [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 0)];
        (Point3[] points, double[] weights) = Spheres.Parameterize(
            Quadric3.Sphere(default, 1),
            new Point3(0, 0, -1),
            window
        );
        Assert.Equal(
            1 / 7.0,
            Assert.Single(new RationalPatch(points, weights).Intersect(new(default, new(2, 3, 6)))).T,
            1e-12
        );
    }

    [Fact]
    public void ATrianglesCornerIsTransversal() =>
        Assert.Equal(
            [new RayHit(1, 0, 1, HitKind.Transversal)],
            new FlatTriangle(new(0, 0, 0), new(0, 1, 0), new(1, 0, 0)).Intersect(new(new(0, 1, 1), new(0, 0, -1)))
        );

    [Fact]
    public void AZeroOfTheDenominatorIsNoHitAndMayEndAnOverlap()
    {
        // (1, v, 0) / (1 - 2u)
        var patch = new QuotientPatch([new(1, 0, 0), new(0, 1, 0), default, default], [1, 0, -2, 0]);
        Assert.Equal(0.75, Assert.Single(patch.Intersect(new(new(-2, -1, 1), new(0, 0, -1)))).U, 1e-10);
        RayHit hit = Assert.Single(patch.Intersect(new(new(0, 0.5, 0), new(1, 0, 0))));
        Assert.Equal((HitKind.Overlap, 1, double.PositiveInfinity), (hit.Kind, hit.T, hit.TEnd));
    }

    [Fact]
    public void AFarRayNeedsNoExactArithmeticAndNoAllocation()
    {
        Bicubic bowl = PatchCase.Paraboloid(1, 1);
        var ray = new Ray3(new(-1e8, 0.1, 0.5), new(1, 0, 0));
        Span<RayHit> hits = stackalloc RayHit[Bicubic.MaxRayHits];
        bowl.Intersect(ray, hits);
        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = bowl.Intersect(ray, hits);
        bool isHit = bowl.TryIntersectFirst(ray, 1e8 - 1, out _);
        Assert.Equal((before, 2, false), (GC.GetAllocatedBytesForCurrentThread(), count, isHit));
        Assert.Equal(0.15, hits[0].U, 1e-12);
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Throws<ArgumentException>("ray", () => Saddle.Intersect(default(Ray3)));
        Assert.Throws<ArgumentException>("ray", () => Saddle.Intersect(new(new(double.NaN, 0, 0), new(1, 0, 0))));
        Assert.Throws<ArgumentException>("hits", () => Saddle.Intersect(new(new(0.3, 0.3, 1), new(0, 0, -1)), []));
        Assert.Throws<ArgumentOutOfRangeException>("limit", () =>
            Saddle.TryIntersectFirst(new(default, new(0, 0, 1)), double.NaN, out _)
        );
        Assert.Throws<ArgumentException>("points", () => new Bicubic(new Point3[15]));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Saddle.Intersect(Saddle, 0));
        Assert.Throws<InvalidOperationException>(() => default(Bicubic).Implicitize());
        Assert.Throws<InvalidOperationException>(() => default(Bicubic).Normal(0.5, 0.5));
    }

    /// <summary>At a vast scale the fast rung declines, and the parameters stay the same.</summary>
    internal static RayHit[] AssertAgreement(PatchCase data, Ray3 ray)
    {
        double scale = Math.ScaleB(1, 340);
        RayHit[] hits = data.Patch.Intersect(ray);
        RayHit[] exact = (data with { Points = [.. data.Points.Select(p => scale * p)] }).Patch.Intersect(
            new(scale * ray.Origin, scale * ray.Direction)
        );
        Assert.Equal(exact.Length, hits.Length);
        Assert.All(exact, e =>
            Assert.Contains(hits, hit =>
                hit.Kind == e.Kind && new Point3(hit.T - e.T, hit.U - e.U, hit.V - e.V).MaxNorm <= 1e-10
            )
        );
        Assert.Equal(hits.Length > 0, data.Patch.TryIntersectFirst(ray, out RayHit first));
        Assert.Equal(hits.FirstOrDefault().T, first.T, 1e-10);
        return hits;
    }
}
