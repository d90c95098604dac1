using ResultantGen.Numerics;

namespace ResultantGen.Tests;

/// <summary>The shortcuts for plain curves, against the rungs that take none.</summary>
public partial class FastRungTests
{
    private static readonly double s_vast = Math.ScaleB(1, 500);

    /// <summary>Gentle arcs, some with a retracted handle, which are what the secant test settles.</summary>
    private static Gen<Point2[]> Arc(int degree) =>
        Gen.Select(
            Curves.UnitPoint,
            Curves.UnitPoint,
            Curves.UnitPoint.Array[degree + 1],
            Gen.Int[0, 3],
            (from, to, noise, style) =>
            {
                Point2[] points =
                [
                    .. noise.Select(
                        (offset, i) => from + (double)i / degree * (to - from) + 0.6 / degree * style * offset
                    ),
                ];
                points[Math.Min(1, degree - 1)] = style == 1 ? points[0] : points[Math.Min(1, degree - 1)];
                return points;
            }
        );

    [Fact]
    public void PairsInLanesHaveTheHitsOfExactArithmetic()
    {
        Check(3, 3, 600, (a, b) => new Three(a).Intersect(new Three(b)));
        Check(3, 1, 300, (a, b) => new Three(a).Intersect(new One(b)));
        Check(1, 1, 100, (a, b) => new One(a).Intersect(new One(b)));
        Check(3, 9, 40, (a, b) => new Three(a).Intersect(new Nine(b)));

        // At a vast scale every rung in doubles declines.
        static void Check(int m, int n, int count, Func<Point2[], Point2[], CurveHit[]> intersect) =>
            Gen.Select(Arc(m), Arc(n))
                .Holds(count, (a, b) =>
                {
                    Ladder.LastRung = null;
                    CurveHit[] hits = intersect(a, b);
                    Assert.Null(Ladder.LastRung);
                    CurveHit[] exact = intersect([.. a.Select(p => s_vast * p)], [.. b.Select(p => s_vast * p)]);
                    Assert.Equal(
                        exact.Select(hit => (hit.Kind, hit.Crossing)),
                        hits.Select(hit => (hit.Kind, hit.Crossing))
                    );
                    Assert.All(exact.Zip(hits), pair =>
                        Assert.InRange(
                            Math.Max(Math.Abs(pair.First.S - pair.Second.S), Math.Abs(pair.First.T - pair.Second.T)),
                            0,
                            6e-16
                        )
                    );
                });
    }

    [Fact]
    public void StretchesHaveTheNetCrossingOfTheirExactHits() =>
        Gen.Select(Curves.UnitPoint.Array[4], Curves.UnitPoint.Array[4])
            .Holds(1500, (p, q) =>
            {
                const double Tolerance = 0.02;
                (Three a, Three b) = (new(p), new(q));
                static bool EndsNear(Three curve, Three other) =>
                    other.TryInvert(curve.P0, 2 * Tolerance, out _) || other.TryInvert(curve.P3, 2 * Tolerance, out _);
                CurveHit[] hits = a.Intersect(b, Tolerance);
                if (!EndsNear(a, b) && !EndsNear(b, a) && hits.All(hit => hit.Kind != HitKind.Overlap))
                    Assert.Equal(a.Intersect(b).Sum(hit => (int)hit.Crossing), hits.Sum(hit => (int)hit.Crossing));
            });

    [Fact]
    public void ACopyOfALoopAlsoCrossesIt()
    {
        var loop = new Three(new(0, 0), new(3, 2), new(-1, 2), new(2, 0));
        Three half = loop.Split(0.5).Left;
        Assert.Equal([HitKind.Overlap, HitKind.Transversal], loop.Intersect(half, 1e-9).Select(hit => hit.Kind));

        var arch = new Three(new(0, 0), new(1, 2), new(2, 2), new(3, 0));
        Three part = arch.Split(0.3).Right;
        CurveHit overlap = Assert.Single(new Three(part.P3, part.P2, part.P1, part.P0).Intersect(arch, 1e-9));
        Assert.Equal((0, 1, 1, 0.3), (overlap.S, overlap.T, overlap.SEnd, Math.Round(overlap.TEnd, 12)));
    }

    [PlaneCurve(1)]
    private readonly partial struct One;

    [PlaneCurve(3), IntersectsWith(typeof(One), typeof(Nine))]
    private readonly partial struct Three;

    [PlaneCurve(9)]
    private readonly partial struct Nine;
}
