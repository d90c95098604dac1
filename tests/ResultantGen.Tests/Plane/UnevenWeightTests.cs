using static ResultantGen.Tests.Hits;

namespace ResultantGen.Tests;

/// <summary>Weights w_i r^i trace the same curve at another pace, which crowds evenly spaced parameters together.</summary>
public class UnevenWeightTests
{
    private static readonly Shape s_rationalCubic = Curves.Cubic with { Rational = true };
    private static readonly Gen<double> s_ratio = Gen.Int[-6, 6].Select(power => Math.ScaleB(1, power));

    [Fact]
    public void AWaveCrossesALineThreeTimes()
    {
        Curve wave = Curve.Of(0, 0, 1, 1.0 / 32, 2, -1.0 / 32, 3, 0).Weighted(1, 16, 256, 4096);
        Curve line = Curve.Of(-1, 0, 1, 0, 2, 0, 4, 0);
        CurveHit[] exact = wave.Intersect(line);
        Assert.Equal([0, 1.0 / 17, 1], exact.Select(hit => hit.S));
        AssertSame(exact, wave.Intersect(line, 1e-6), 1e-14);
        AssertSame(line.Intersect(wave), line.Intersect(wave, 1e-6), 1e-14);
        AssertSame(exact, Tilted(wave).Intersect(Tilted(line), 3e-6), 1e-14, crossings: false);
    }

    [Fact]
    public void ReparameterizingKeepsTheHits() =>
        Gen.Select(Pairs(), s_ratio, s_ratio, Property.Among(1e-12, 1e-9, 1e-6))
            .Holds(400, drawn =>
            {
                ((Curve a, Curve b), double p, double q, double tolerance) = drawn;
                (Curve skewedA, Curve skewedB) = (Skewed(a, p), Skewed(b, q));
                AssertAlike(a.Intersect(b, tolerance), skewedA.Intersect(skewedB, tolerance), p, q);
                AssertAlike(a.SelfIntersect(tolerance), skewedA.SelfIntersect(tolerance), p, p);
            });

    [Fact]
    public void ReparameterizingKeepsTheHitsInSpace() =>
        Gen.Select(Pairs(), s_ratio, s_ratio, Property.Among(1e-12, 1e-9, 1e-6))
            .Holds(150, drawn =>
            {
                ((Curve a, Curve b), double p, double q, double tolerance) = drawn;
                CurveHit[] skewed = Tilted(Skewed(a, p)).Intersect(Tilted(Skewed(b, q)), tolerance);
                AssertAlike(Tilted(a).Intersect(Tilted(b), tolerance), skewed, p, q);
            });

    [Fact]
    public void ReparameterizingKeepsTheClosestApproach() =>
        Gen.Select(Pairs(), s_ratio, s_ratio)
            .Holds(60, drawn =>
            {
                ((Curve a, Curve b), double p, double q) = drawn;
                static double Gap(Curve a, Curve b) =>
                    a.Call<(double, double)>("ClosestApproach", b.Value) is var (s, t)
                        ? Point2.Distance(a.Evaluate(s), b.Evaluate(t))
                        : 0;
                b = b.Map(point => point + new Point2(0, 1.0 / 64));
                Assert.Equal(Gap(a, b), Gap(Skewed(a, p), Skewed(b, q)), 1e-12);
            });

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    [InlineData(0.001)]
    public void ALoopIsLongHoweverFastItIsTraced(double ratio)
    {
        // The ends nearly meet, and the loop between them is three times as long as the tolerance.
        Curve loop = Curve.Of(0, 0, 2, 2, -2, 2, 0.001, 0).Weighted(1, 1, 1, 1);
        CurveHit hit = Assert.Single(Skewed(loop, ratio).SelfIntersect(1.25));
        Assert.InRange(Point2.Distance(loop.Evaluate(Even(hit.S, ratio)), loop.Evaluate(Even(hit.T, ratio))), 0, 0.001);
    }

    [Fact]
    public void ASlowEndIsNoRetractedHandle()
    {
        Curve slow = Curve.Of(0, 0, 1, 1, 2, 1, 3, 2).Weighted(1, 1e-3, 1e-6, 1e-9);
        Assert.Equal(HitKind.Transversal, Assert.Single(slow.Intersect(Curve.Of(-2, 0, -1, 0, 1, 0, 3, 0), 0.01)).Kind);
    }

    /// <summary>Curves that cross, touch or overlap, and shallow waves, on which few samples see no gap.</summary>
    private static Gen<(Curve A, Curve B)> Pairs()
    {
        Gen<Curve> wave = Gen.Select(Gen.Int[-1, 1].Array[4], Gen.Int[0, 2], (heights, start) =>
            new Curve([.. heights.Select((y, i) => new Point2(start + i, y / 32.0))], [1, 1, 1, 1])
        );
        Gen<Curve> onGrid = Curves.OnGrid(s_rationalCubic);
        return Gen.OneOf(
            Gen.Select(wave, wave),
            Gen.Select(onGrid, onGrid),
            Gen.Select(Curves.Random(s_rationalCubic), Curves.Random(s_rationalCubic)),
            Curves.Random(s_rationalCubic).Select(curve => (curve, curve.Reversed())),
            Curves
                .Random(Curves.Cubic)
                .Select(curve => (curve.Weighted(1, 1, 1, 1), curve.Part(0.25, 1.25).Weighted(1, 1, 1, 1)))
        );
    }

    private static Curve Skewed(Curve curve, double ratio) =>
        curve with
        {
            Weights = [.. curve.Weights.Select((weight, i) => weight * Math.Pow(ratio, i))],
        };

    /// <summary>The original curve's parameter of a point of the skewed one.</summary>
    private static double Even(double t, double ratio) => ratio * t / (1 - t + ratio * t);

    /// <summary>A tangent hit may be anywhere along its stretch, which near a cusp is long in the parameter.</summary>
    private static void AssertAlike(CurveHit[] expected, CurveHit[] skewed, double p, double q)
    {
        CurveHit Restored(CurveHit hit) =>
            hit.Kind == HitKind.Overlap
                ? CurveHit.Overlap(Even(hit.S, p), Even(hit.T, q), Even(hit.SEnd, p), Even(hit.TEnd, q))
                : new(Even(hit.S, p), Even(hit.T, q), hit.Kind, hit.Crossing);
        bool isPlain = expected.All(hit => hit.Kind == HitKind.Transversal);
        AssertSame(expected, [.. skewed.Select(Restored).OrderBy(hit => hit.S)], isPlain ? 1e-9 : 0.01);
    }

    /// <summary>A similarity that triples lengths.</summary>
    private static RationalCubic3 Tilted(Curve curve) =>
        new(
            [.. curve.Points.Select(p => p.X * new Point3(1, 2, 2) + p.Y * new Point3(2, 1, -2))],
            curve.Weights ?? [1, 1, 1, 1]
        );
}
