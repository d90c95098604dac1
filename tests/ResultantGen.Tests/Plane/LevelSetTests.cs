using ResultantGen.Curves;
using static ResultantGen.Tests.Hits;

namespace ResultantGen.Tests;

/// <summary>Rays, lines and implicit curves, checked against the separate solver for two segments.</summary>
public class LevelSetTests
{
    private static readonly Gen<Line2> s_line = Gen.Select(
        Gen.OneOf(Curves.GridPoint, Curves.UnitPoint),
        Curves.GridPoint.Where(d => d != default),
        (o, d) => new Line2(o, d)
    );

    private static readonly Gen<Curve> s_bounded = Curves
        .AnyShape.Where(shape => !shape.Rational || shape.Basis == PolynomialBasis.Bezier)
        .SelectMany(Curves.Any);

    [Fact]
    public void ARayHitsWhereALongSegmentDoes() =>
        Gen.Select(s_bounded, s_line)
            .Holds(500, (curve, line) =>
            {
                var segment = new Curve([line.Origin, 256 * line.Direction], Basis: PolynomialBasis.Power);
                IEnumerable<CurveHit> expected = ExactIntersection
                    .Of(curve.Exact, segment.Exact)
                    .Select(hit =>
                        hit.Kind == HitKind.Overlap
                            ? CurveHit.Overlap(hit.S, 256 * hit.T, hit.SEnd, 256 * hit.TEnd)
                            : new(hit.S, 256 * hit.T, hit.Kind, hit.Crossing)
                    );
                CurveHit[] hits = curve.Call<CurveHit[]>("Intersect", new Ray2(line.Origin, line.Direction));
                AssertSame(expected, hits, crossings: hits.All(hit => hit.T > 0));
            });

    [Fact]
    public void ALineHitsAsExactArithmeticSays() =>
        Gen.Select(Curves.AnyShape.SelectMany(Curves.Any), s_line)
            .Holds(1500, (curve, line) =>
                AssertSame(ExactLevelSet.Of(curve.Exact, line, isRay: false), curve.Call<CurveHit[]>("Intersect", line))
            );

    [Fact]
    public void TheCrossingsOfAClosedPathAndALineCancel() =>
        Gen.Select(Curves.GridPoint.Array[9], s_line)
            .Holds(1000, (points, line) =>
            {
                CurveHit[] hits =
                [
                    .. Enumerable
                        .Range(0, 3)
                        .SelectMany(i =>
                            new Cubic([.. points[(3 * i)..(3 * i + 3)], points[(3 * i + 3) % 9]]).Intersect(line)
                        ),
                ];
                Assert.Equal(0, hits.Sum(hit => (int)hit.Crossing * (hit.S is 0 or 1 ? 1 : 2)));
            });

    [Fact]
    public void AnImplicitParabolaIsHitWhereALongArcOfItIs() =>
        Gen.Select(Curves.Any(Curves.Cubic), Curves.GridPoint)
            .Holds(1500, (curve, vertex) =>
            {
                var parabola = new Quadratic(
                    vertex + new Point2(-8, 64),
                    vertex + new Point2(0, -64),
                    vertex + new Point2(8, 64)
                );
                var cubic = new Cubic(curve.Points);
                CurveHit[] expected = cubic.Intersect(parabola);
                foreach (
                    ImplicitHit[] hits in new[]
                    {
                        cubic.Intersect(parabola.Implicitize()),
                        cubic.Intersect(new Conic2(-1, 0, 0, 0, 1, 0, vertex)),
                    }
                )
                    AssertSame(
                        expected.Select(hit => new CurveHit(hit.S, 0, hit.Kind, hit.Crossing)),
                        [.. hits.Select(hit => new CurveHit(hit.S, 0, hit.Kind, hit.Crossing))]
                    );
            });

    [Fact]
    public void AnImplicitFormIncludesItsIsolatedPointAndItsOwnCurve()
    {
        var cubic = new Cubic(new(3, 0), new(3, 1), new(4, 2), new(6, 6));
        Assert.Equal(
            [new(0.5, HitKind.Tangent, Crossing.None)],
            new Line(new(0, -1), new(0, 1)).Intersect(cubic.Implicitize())
        );
        Assert.Equal([new(0, HitKind.Overlap, Crossing.None)], cubic.Split(0.5).Right.Intersect(cubic.Implicitize()));
    }

    [Fact]
    public void ACircleIsPositiveInside() =>
        Assert.Equal(
            [
                new(0.25, HitKind.Transversal, Crossing.RightToLeft),
                new(0.75, HitKind.Transversal, Crossing.LeftToRight),
            ],
            new Line(new(1e9 - 8, 3), new(1e9 + 8, 3)).Intersect(Conic2.Circle(new(1e9, 0), 5))
        );

    [Fact]
    public void AStraightCurveRunsAlongALineThroughItsPole() =>
        AssertSame(
            [
                CurveHit.Overlap(0, -1, 0.5, double.NegativeInfinity),
                CurveHit.Overlap(0.5, double.PositiveInfinity, 1, 1),
            ],
            new RationalPowerLine(new(1, 0), default, -1, 2).Intersect(new Line2(default, new(1, 0)))
        );
}
