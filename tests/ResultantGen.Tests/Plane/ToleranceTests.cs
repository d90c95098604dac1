using ResultantGen.Algebra.Roots;
using ResultantGen.Curves;
using static ResultantGen.Tests.Hits;

namespace ResultantGen.Tests;

public class ToleranceTests
{
    private static readonly Gen<Curve> s_cubic = Curves.Random(Curves.Cubic);
    private static readonly Gen<double> s_inner = Curves.Unit.Select(t => 0.1 + 0.8 * t);
    private static readonly Gen<double> s_tolerance = Property.Among(1e-13, 1e-10, 1e-7);

    [Fact]
    public void ARoundedTJunctionIsOneHit() =>
        Gen.Select(s_cubic, s_cubic, s_inner, s_tolerance)
            .Holds(300, drawn =>
            {
                (Curve a, Curve other, double s, double tolerance) = drawn;
                Curve b = other.Map(p => p - other.Points[0] + a.Evaluate(s));
                CurveHit hit = Assert.Single(a.Intersect(b, tolerance), hit =>
                    hit.T < 1e-5 && Math.Abs(hit.S - s) < 1e-5
                );
                Assert.Equal(HitKind.Transversal, hit.Kind);
            });

    [Fact]
    public void ARoundedTangencyIsOneHitThatDoesNotCross() =>
        Gen.Select(s_cubic, s_inner, Property.Among(1e-13, 1e-10))
            .Where(drawn => IsClearOfInflections(drawn.Item1, drawn.Item2))
            .Holds(300, drawn =>
            {
                (Curve a, double s, double tolerance) = drawn;
                (Point2 point, Point2 velocity) = (a.Evaluate(s), a.Call<Point2>("Derivative", s));
                CurveHit[] hits = a.Intersect(new Curve([point - 0.3 * velocity, point + 0.1 * velocity]), tolerance);
                AssertSame([Tangent(s, 0.75)], [.. hits.Where(hit => Math.Abs(hit.S - s) < 1e-5)], 1e-5);
            });

    [Fact]
    public void APieceSplitOffInFloatingPointOverlapsItsParent() =>
        Gen.Select(
                Property
                    .Among(Curves.Cubic, Curves.Cubic with { Rational = true }, Curves.Cubic with { Degree = 5 })
                    .SelectMany(Curves.Random),
                s_inner,
                s_tolerance
            )
            .Holds(150, drawn =>
            {
                (Curve a, double t, double tolerance) = drawn;
                object left = a.Call<System.Runtime.CompilerServices.ITuple>("Split", t)[0];
                CurveHit[] hits = a.Call<CurveHit[]>("Intersect", left, tolerance);
                AssertSame([CurveHit.Overlap(0, 0, t, 1)], [.. hits.Where(hit => hit.Kind == HitKind.Overlap)], 1e-9);
            });

    [Fact]
    public void CurvesOverlapWhateverTheirParametrizations()
    {
        Curve line = Curve.Of(0.1, 0.2, 0.7, 1.1);
        Curve eased = new([line.Evaluate(0.9), line.Evaluate(0.9), line.Evaluate(0.3), line.Evaluate(0.3)]);
        AssertSame([CurveHit.Overlap(0.3, 1, 0.9, 0)], line.Intersect(eased, 1e-12), 1e-7);

        Curve arc = Curve.Of(1, 0, 1, 1, 0, 1).Weighted(1, Math.Sqrt(0.5), 1);
        AssertSame([CurveHit.Overlap(0, 0, 1, 1)], arc.Intersect(arc.Weighted(1, 1, 2), 1e-12), 1e-9);
    }

    [Theory]
    [InlineData(1e-20, 2e-20, 1)]
    [InlineData(2e-20, 1e-20, 0)]
    [InlineData(0.1, 0.11, 1)]
    [InlineData(0.1, 0.09, 0)]
    [InlineData(-0.01, 0.011, 1)]
    [InlineData(-0.01, 0.009, 2)]
    [InlineData(-1e-20, 2e-20, 1)]
    [InlineData(-2e-20, 1e-20, 2)]
    public void TheToleranceAloneDecidesBetweenNoneOneAndTwo(double gap, double tolerance, int count) =>
        Assert.Equal(count, Curve.Of(-1, 1, 0, -1, 1, 1).Intersect(Curve.Of(-2, -gap, 3, -gap), tolerance).Length);

    [Fact]
    public void ANearMissIsReportedAtTheClosestApproach() =>
        AssertSame(
            [Tangent(0.5, 0.4)],
            Curve.Of(-1, 1, 0, -1, 1, 1).Intersect(Curve.Of(-2, -0.01, 3, -0.01), 0.02),
            1e-12
        );

    [Fact]
    public void AStretchNoLongerThanTheToleranceIsAHit()
    {
        Curve line = Curve.Of(0, 0, 1, 0);
        Assert.Equal(HitKind.Tangent, Assert.Single(line.Intersect(Curve.Of(1 - 0.5e-6, 0, 2, 0), 1e-6)).Kind);
        AssertSame([CurveHit.Overlap(1 - 2e-6, 0, 1, 2e-6)], line.Intersect(Curve.Of(1 - 2e-6, 0, 2, 0), 1e-6), 1e-11);
        AssertSame([Tangent(1, 0)], line.Intersect(Curve.Of(1 + 0.5e-6, 0, 2, 0), 1e-6));
    }

    [Fact]
    public void AStretchThatLeavesNoEndIsOneHitHoweverLong() =>
        Assert.NotEqual(
            HitKind.Overlap,
            Assert.Single(Curve.Of(0, 0, 1, 0).Intersect(Curve.Of(0, 0, 0.5, 0, 1, 1e-5), 1e-6)).Kind
        );

    [Fact]
    public void ACurveThatDoublesBackOverlapsUpToItsTurn()
    {
        CurveHit hit = Assert.Single(Curve.Of(0, 0, 1, 0.3).Intersect(Curve.Of(0.1, 0.03, 1.1, 0.33, 0.1, 0.03), 1e-9));
        Assert.Equal(HitKind.Overlap, hit.Kind);
        Assert.Equal(0.1, hit.S, 1e-8);
        Assert.Equal(0.6, hit.SEnd, 1e-8);
    }

    [Fact]
    public void AStretchBetweenTwoTurnsIsAnOverlap()
    {
        CurveHit hit = Assert.Single(Curve.Of(0, 0, 4, 0, 0, 0).Intersect(Curve.Of(3, 0, -1, 0, 3, 0), 1e-9));
        Assert.Equal(HitKind.Overlap, hit.Kind);
        Assert.Equal(0.5 - Math.Sqrt(0.125), hit.S, 1e-8);
        Assert.Equal(0.5 + Math.Sqrt(0.125), hit.SEnd, 1e-8);
        Assert.Equal(
            HitKind.Tangent,
            Assert.Single(Curve.Of(0, 0, 8, 8, 0, 8, 8, 0).Intersect(Curve.Of(4, 0, 4, 8), 1e-9)).Kind
        );
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-12)]
    [InlineData(1e-18)]
    [InlineData(1e-24)]
    public void AStationaryPointKeepsItsHitAndItsCrossing(double tolerance)
    {
        (Curve pauses, Curve across) = (Curve.Of(0, 0, 1, 1, 0, 0, 1, 1), Curve.Of(1, 0, 0.75, 0.25, 0.25, 0.75, 0, 1));
        AssertSame([Tangent(0.5, 0.5, Crossing.LeftToRight)], pauses.Intersect(across, tolerance), 1e-3);
        AssertSame([Tangent(0.5, 0.5, Crossing.RightToLeft)], across.Intersect(pauses, tolerance), 1e-3);
        AssertSame(
            [Tangent(0.5, 0.5)],
            Curve.Of(0, 0, 1, 0, 0, 2).Intersect(Curve.Of(1, 0, 0, 1, 1, 0), tolerance),
            1e-3
        );
        Assert.Empty(Curve.Of(1, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1).SelfIntersect(Math.Min(tolerance, 1e-12)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-16)]
    [InlineData(-1e-16)]
    public void ARetractedHandleIsTangentHoweverItsEndIsRounded(double y) =>
        Assert.Equal(
            HitKind.Tangent,
            Assert.Single(Curve.Of(0, 0, 0, 0, 1, 2, 1, 3).Intersect(Curve.Of(-1, y, 1, y), 1e-9)).Kind
        );

    [Fact]
    public void SwappingTheCurvesKeepsTheOverlaps() =>
        Gen.Select(
                Gen.Select(Curves.OnGrid(Curves.Cubic), Curves.OnGrid(Curves.Cubic)),
                Property.Among(1e-9, 0.11, 0.53)
            )
            .Holds(200, (pair, tolerance) =>
            {
                int Overlaps(Curve a, Curve b) => a.Intersect(b, tolerance).Count(hit => hit.Kind == HitKind.Overlap);
                Assert.Equal(Overlaps(pair.Item1, pair.Item2), Overlaps(pair.Item2, pair.Item1));
            });

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e-12)]
    [InlineData(1e-18)]
    public void AStretchEndsAtAPoleInOnePiece(double tolerance)
    {
        Curve cubic = Curve.Of(0, 1, 1, 0, 0, 1, 0, 1).Weighted(1, -3, 1, 1).InPowerBasis();
        Assert.Equal(HitKind.Overlap, Assert.Single(cubic.SelfIntersect(tolerance)).Kind);
        Curve hyperbola = Curve.Of(0, 1, -1, 0, 2, 0).Weighted(-1, 2, 0).InPowerBasis();
        AssertSame(
            [CurveHit.Overlap(0, 0, 0.5, 0.5), CurveHit.Overlap(0.5, 0.5, 1, 1)],
            hyperbola.Intersect(hyperbola, tolerance),
            1e-4
        );
    }

    [Fact]
    public void APoleIsNoObstacleToALargePartner()
    {
        Curve line = Curve.Of(1, 0, 0, 1, 0, 0).Weighted(-1, 2, 0).InPowerBasis();
        Assert.Equal(0.5 + 1e-9, line.Call<double>("Invert", line.Evaluate(0.5 + 1e-9)), 1e-15);
        Assert.Equal(0.6, Assert.Single(line.Intersect(Curve.Of(5, -1e9, 5, 1e9).Raised().Raised(), 1e-6)).S, 1e-7);
    }

    [Fact]
    public void SelfIntersectionForgivesRounding()
    {
        Assert.Empty(Curve.Of(0, 0, 0.8, 0.8, 0, 0.8, 0.8, 0).Map(p => p + new Point2(0.1, 0.3)).SelfIntersect(1e-9));
        AssertSame(
            [Transversal(0, 1, Crossing.RightToLeft)],
            Curve.Of(0, 0, -1, 1, -1, -1, -1e-12, -2e-12).SelfIntersect(1e-9),
            1e-11,
            crossings: false
        );
        AssertSame(
            [CurveHit.Overlap(1.0 / 3, 1, 1, 1.0 / 3)],
            Curve.Of(0, 0.1, 2, 0.7, 1, 0.4).SelfIntersect(1e-9),
            1e-8
        );
    }

    [Fact]
    public void CertifiedRungsAgreeWithTheFreeSpaceDiagram() =>
        Gen.Select(
                Gen.OneOf(
                    Gen.Select(s_cubic, s_cubic),
                    Gen.Select(Curves.OnGrid(Curves.Cubic), Curves.OnGrid(Curves.Cubic))
                ),
                Property.Among(1e-12, 1e-7, 1e-4)
            )
            .Holds(1500, (pair, tolerance) =>
            {
                (Generated.PlaneBezier3 a, Curve b) = (
                    new(pair.Item1.Points[0], pair.Item1.Points[1], pair.Item1.Points[2], pair.Item1.Points[3]),
                    pair.Item2
                );
                var buffer = new CurveHit[Cubic.MaxHits];
                var list = new HitList(buffer);
                Assert.True(ProximitySearch.TryIntersect(ref a, ref b, tolerance, ref list));
                AssertSame(buffer[..list.Finish()], pair.Item1.Intersect(b, tolerance), 1e-12);
            });

    [Fact]
    public void ASmallToleranceKeepsTheExactAnswerOnAGrid() =>
        Property
            .Among([.. Shape.Pairs.Where(pair => pair.A.Degree * pair.B.Degree <= 9)])
            .SelectMany(pair => Gen.Select(Curves.OnGrid(pair.A), Curves.OnGrid(pair.B)))
            .Holds(1500, (a, b) =>
            {
                CurveHit[] exact = a.Intersect(b);
                bool hasPoles = new[] { a, b }.Any(curve => RootIsolation.InUnitInterval(curve.Exact.W).Count > 0);
                if (!hasPoles && exact.All(hit => hit.Kind != HitKind.Overlap))
                    AssertSame(exact, a.Intersect(b, 1e-14), 1e-3, crossings: false);
                else
                    AssertCovers(exact, a.Intersect(b, 1e-14));
            });

    [Fact]
    public void EveryExactHitIsInAStretchAndEveryResultIsWithinTheTolerance() =>
        Gen.Select(Curves.RelatedCubics(), Property.Among(1e-22, 1e-15, 1e-9, 1e-3, 0.3))
            .Holds(600, (pair, tolerance) =>
            {
                CurveHit[] hits = pair.A.Intersect(pair.B, tolerance);
                Assert.True(hits.Length > 0 || pair.A.Intersect(pair.B).Length == 0);
                Assert.All(hits, hit =>
                {
                    Assert.InRange(
                        Point2.Distance(pair.A.Evaluate(hit.S), pair.B.Evaluate(hit.T)),
                        0,
                        tolerance + 1e-13
                    );
                    Assert.InRange(
                        Point2.Distance(pair.A.Evaluate(hit.SEnd), pair.B.Evaluate(hit.TEnd)),
                        0,
                        tolerance + 1e-13
                    );
                    Assert.Equal(hit.Kind == HitKind.Overlap, hit.S < hit.SEnd);
                });
            });

    [Fact]
    public void TheResultsAreAsManyAsTheComponentsOfASampledDiagram() =>
        Gen.Select(s_cubic, s_cubic)
            .Holds(60, (a, b) =>
            {
                // The count is compared only where a tenth more or less tolerance does not change it.
                const double Tolerance = 0.05;
                int[] counts =
                [
                    .. new[] { 0.9, 1, 1.1 }.Select(factor =>
                        Components(new Cubic(a.Points), new Cubic(b.Points), factor * Tolerance)
                    ),
                ];
                if (counts.Distinct().Count() == 1)
                    Assert.Equal(counts[1], a.Intersect(b, Tolerance).Length);
            });

    [Fact]
    public void ASmallToleranceKeepsTheSelfIntersectionsOnAGrid() =>
        Curves
            .SmallShape.Where(shape => shape.Basis == PolynomialBasis.Bezier)
            .SelectMany(shape => Gen.OneOf(Curves.OnGrid(shape), Curves.Straight(shape)))
            .Holds(500, curve => AssertCovers(curve.SelfIntersect(), curve.SelfIntersect(1e-13), exactly: true));

    private static bool IsClearOfInflections(Curve curve, double t)
    {
        double Turn(double from) =>
            Point2.Cross(curve.Call<Point2>("Derivative", from), curve.Call<Point2>("Derivative", from + 0.001));
        return Turn(t - 0.02) * Turn(t + 0.02) > 0;
    }

    private static void AssertCovers(CurveHit[] exact, CurveHit[] tolerant, bool exactly = false)
    {
        string message = $"Exact [{string.Join("; ", exact)}]\nTolerant [{string.Join("; ", tolerant)}]";
        foreach (double s in exact.Select(hit => hit.S + 0.47 * (hit.SEnd - hit.S)))
            Assert.True(tolerant.Any(hit => hit.S - 1e-3 <= s && s <= hit.SEnd + 1e-3), message);
        Assert.True(!exactly || tolerant.Length <= exact.Length, message);
    }

    private static int Components(Cubic a, Cubic b, double tolerance)
    {
        const int Size = 400;
        (Point2[] p, Point2[] q) = (Samples(a), Samples(b));
        var seen = new bool[Size + 1, Size + 1];
        bool Enter(int i, int j) =>
            i is >= 0 and <= Size
            && j is >= 0 and <= Size
            && !seen[i, j]
            && (seen[i, j] = Point2.Distance(p[i], q[j]) <= tolerance);

        int count = 0;
        var open = new Stack<(int I, int J)>();
        for (int k = 0; k < seen.Length; k++)
        {
            if (!Enter(k / (Size + 1), k % (Size + 1)))
                continue;
            count++;
            for (open.Push((k / (Size + 1), k % (Size + 1))); open.TryPop(out (int I, int J) at); )
            for (int step = 0; step < 9; step++)
            {
                if (Enter(at.I + step / 3 - 1, at.J + step % 3 - 1))
                    open.Push((at.I + step / 3 - 1, at.J + step % 3 - 1));
            }
        }
        return count;

        static Point2[] Samples(Cubic curve) =>
            [.. Enumerable.Range(0, Size + 1).Select(i => curve.Evaluate((double)i / Size))];
    }
}
