using static ResultantGen.Tests.Hits;

namespace ResultantGen.Tests;

public class SpaceIntersectionTests
{
    public static readonly Gen<Point3> UnitPoint = Gen.Select(Curves.Unit, Curves.Unit, Curves.Unit, (x, y, z) =>
        new Point3(x, y, z)
    );
    public static readonly Gen<Cubic3> RandomCubic = UnitPoint.Array[4].Select(points => new Cubic3(points));
    public static readonly Gen<Cubic3> GridCubic = Gen.Int[0, 2].Select(k => (double)k).Array[12].Select(Cubic3.Of);

    private static readonly Cubic3 s_twisted = Cubic3.Of(0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1);

    [Fact]
    public void DusExamplesNeedATolerance()
    {
        PowerCubic3 p = Power(
            1.8448264,
            -13.781822,
            27.775270,
            -16.905831,
            1.4189839,
            -9.7137086,
            19.030943,
            -11.469593,
            1.0,
            -7.7359194,
            15.912610,
            -9.8347009,
            2.7043950,
            -20.562170,
            41.869267,
            -25.683240
        );
        PowerCubic3 q = Power(
            -0.61265987,
            2.5891510,
            -3.4319562,
            1.3599856,
            -0.26698886,
            1.0,
            -1.0454412,
            0.19785466,
            -0.45511876,
            1.8307656,
            -2.2626510,
            0.79152472,
            -0.97070784,
            3.9984676,
            -5.0996641,
            1.8809454
        );
        AssertSame(
            [Transversal(0.699999448682, 1, 0), Transversal(0.857143376568, 0.666668158956, 0)],
            p.Intersect(q, 1e-4),
            1e-9
        );
        Assert.Empty(p.Intersect(q, 0));

        p = Power(
            1.0,
            -4.4817827,
            6.6322672,
            -3.2439802,
            -1.2158106,
            4.5855138,
            -5.7185561,
            2.3557553,
            0.97756096,
            -4.5882078,
            7.0411514,
            -3.5435529,
            0.31245966,
            -2.1861032,
            4.2157628,
            -2.4674966
        );
        q = Power(
            -0.089112463,
            0.51508244,
            -0.85819763,
            0.44200280,
            -0.32053031,
            1.8553865,
            -3.1032929,
            1.6061408,
            -0.17482380,
            1.0,
            -1.6362521,
            0.82427232,
            -0.35745934,
            2.0727994,
            -3.4767756,
            1.8054237
        );
        AssertSame([Transversal(0.625000526594, 0.222362597952, 0)], p.Intersect(q, 1e-4), 1e-9);
        Assert.Empty(p.Intersect(q, 0));
        Assert.Equal(0.222362597952, p.ClosestApproach(q).T, 1e-9);
    }

    [Fact]
    public void RoundedRandomProblemsKeepTheirPlantedHits()
    {
        var random = new Random(2);
        for (int i = 0; i < 100; i++)
        {
            var problem = DuProblem.Draw(random, 3, i % 5, rational: i % 2 == 0);
            PowerCubic3 Round(Polynomial[] rows) =>
                DuProblem.Rounded(rows) is var (points, weights) ? new(points, weights) : default;
            AssertSame(
                problem.Planted.Select(pair => Transversal(pair.S.ToDouble(), pair.T.ToDouble(), 0)),
                Round(problem.First).Intersect(Round(problem.Second), 1e-7),
                1e-6
            );
        }
    }

    [Fact]
    public void PlaneCurvesMeetTheSameInATiltedPlane() =>
        Gen.OneOf(Curves.RelatedCubics(), Gen.Select(Curves.OnGrid(Curves.Cubic), Curves.OnGrid(Curves.Cubic)))
            .Where(pair =>
                pair.Item1.Points.Concat(pair.Item2.Points)
                    .All(p => double.IsInteger(65536 * p.X) && double.IsInteger(65536 * p.Y))
            )
            .Holds(300, (a, b) =>
            {
                AssertSame(a.Intersect(b), Tilted(a).Intersect(Tilted(b), 0), crossings: false);
                AssertSame(a.SelfIntersect(), Tilted(a).SelfIntersect(0), crossings: false);
            });

    [Fact]
    public void AToleranceMeansTheSameInATiltedPlane() =>
        Gen.OneOf(Curves.RelatedCubics(), Gen.Select(Curves.Any(Curves.Cubic), Curves.Any(Curves.Cubic)))
            .Holds(300, (a, b) =>
            {
                static void AssertAlike(CurveHit[] plane, CurveHit[] space) =>
                    AssertSame(plane.Select(Kindless), [.. space.Select(Kindless)], 2e-3);
                AssertAlike(a.Intersect(b, 1e-10), Tilted(a).Intersect(Tilted(b), 3e-10));
                AssertAlike(a.SelfIntersect(1e-10), Tilted(a).SelfIntersect(3e-10));
            });

    [Fact]
    public void GridCurvesMeetWhereTheExactAlgebraSays() =>
        Gen.Select(GridCubic, GridCubic)
            .Holds(400, (a, b) =>
            {
                RationalCurve Exact(Cubic3 c)
                {
                    Polynomial Row(int axis) =>
                        Polynomial.Parse(
                            $"{c.P0[axis]}(1-t)^3 + {3 * c.P1[axis]}t(1-t)^2 + {3 * c.P2[axis]}t^2(1-t) + {c.P3[axis]}t^3"
                        );
                    return new([Row(0), Row(1), Row(2)], 1);
                }
                if (Exact(a).Intersect(Exact(b)) is { IsOverlap: false } meetings)
                    AssertSame(
                        meetings
                            .Parameters.Where(p => p is (>= 0 and <= 1, >= 0 and <= 1))
                            .Select(p => Transversal(p.S, p.T, 0)),
                        [.. a.Intersect(b, 0).Select(Kindless)]
                    );
            });

    [Fact]
    public void AMeetingCountsOnceIfItsGapIsWithinTheTolerance() =>
        Gen.Select(Gen.Select(RandomCubic, RandomCubic, Curves.Unit, Curves.Unit), Property.Among(1e-12, 1e-9, 1e-5))
            .Holds(500, (drawn, tolerance) =>
            {
                (Cubic3 a, Cubic3 b, double s, double t) = drawn;
                Point3 normal = Point3.Cross(a.Derivative(s), b.Derivative(t)).Unit();
                Cubic3 At(double gap) =>
                    new([.. b.Points.Select(p => p + (a.Evaluate(s) - b.Evaluate(t) + gap * normal))]);
                CurveHit hit = Assert.Single(a.Intersect(At(0.9 * tolerance), tolerance));
                AssertSame([Transversal(s, t, 0)], [hit], 1e-9);
                Assert.Empty(a.Intersect(At(1.1 * tolerance), tolerance));
            });

    [Fact]
    public void ASplitPieceOverlapsAndARoundedTangencyIsOneHit()
    {
        AssertSame([CurveHit.Overlap(0.3, 0, 1, 1)], s_twisted.Intersect(s_twisted.Split(0.3).Right, 1e-9), 1e-8);
        (Point3 point, Point3 tangent) = (s_twisted.Evaluate(0.3), s_twisted.Derivative(0.3));
        AssertSame([Tangent(0.3, 0.5)], s_twisted.Intersect(new Line3(point - tangent, point + tangent), 1e-9), 1e-6);
        AssertSame([Tangent(1, 0)], s_twisted.Intersect(new Line3(new(1, 1, 1), new(1, 1, 2)), 1e-9));
        AssertSame([Transversal(1, 0, 0)], s_twisted.Intersect(new Line3(new(1, 1, 1), new(1, 2, 2)), 0));
    }

    [Fact]
    public void ATinyToleranceStillFindsAnExactMeeting() =>
        AssertSame(
            [Transversal(0.5, 1.0 / 3, 0)],
            s_twisted.Intersect(new Line3(new(-0.125, 0.5, 1.125), new(2.875, 0.5, -1.875)), 1e-22),
            1e-14
        );

    [Fact]
    public void NoSampledPairIsNearerThanTheClosestApproach() =>
        Gen.Select(Gen.OneOf(RandomCubic, GridCubic), Gen.OneOf(RandomCubic, GridCubic))
            .Holds(200, (a, b) =>
            {
                (double s, double t) = a.ClosestApproach(b);
                double Gap(double u) => Point3.Distance(a.Evaluate(u), b.Evaluate(b.ClosestParameter(a.Evaluate(u))));
                double least = Enumerable
                    .Range(0, 201)
                    .Select(i => i / 200.0)
                    .Concat([Math.Max(0, s - 1e-5), Math.Min(1, s + 1e-5)])
                    .Min(Gap);
                Assert.InRange(Point3.Distance(a.Evaluate(s), b.Evaluate(t)), 0, least + 1e-14);
            });

    [Fact]
    public void ConcentricArcsAndPlaneCurvesHaveAClosestApproach()
    {
        static Arc3 Quarter(double r) => new([new(r, 0, 0), new(r, r, 0), new(0, r, 0)], [1, Math.Sqrt(0.5), 1]);
        (double s, double t) = Quarter(1).ClosestApproach(Quarter(2));
        Assert.Equal(1, Point3.Distance(Quarter(1).Evaluate(s), Quarter(2).Evaluate(t)), 1e-15);
        Assert.Equal(
            (0.5, 0.25),
            new Quadratic(new(-1, 2), new(0, 0), new(1, 2)).ClosestApproach(new Line(new(-1, 0), new(3, 0)))
        );
    }

    [Fact]
    public void PlanesAndQuadricsAreMetExactly()
    {
        Assert.Equal(
            [new(0.5, HitKind.Transversal, Crossing.RightToLeft)],
            s_twisted.Intersect(new Plane3(new(9, 9, 0.125), new(0, 0, 2)))
        );
        Assert.Equal(
            [new(0, HitKind.Tangent, Crossing.RightToLeft)],
            s_twisted.Intersect(new Plane3(default, new(0, 0, 1)))
        );
        ImplicitHit hit = Assert.Single(s_twisted.Intersect(Quadric3.Sphere(default, 1)));
        Assert.Equal(Crossing.LeftToRight, hit.Crossing);
        Assert.Equal(1, s_twisted.Evaluate(hit.S).Length(), 1e-15);
        var circle = new Arc3([new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 1, 2]);
        Assert.Equal(HitKind.Overlap, Assert.Single(circle.Intersect(Quadric3.Sphere(default, 1))).Kind);
        Assert.Equal("plane", Assert.Throws<ArgumentException>(() => circle.Intersect(default(Plane3))).ParamName);
    }

    [Fact]
    public void OutlinesMeetInSpace()
    {
        Line3[] rungs = [.. Enumerable.Range(0, 50).Select(i => new Line3(new(-1, 0, i), new(1, 0, i)))];
        Assert.Equal(
            [3, 4],
            Line3.IntersectAll(rungs, [new(new(0, 0, 2.5), new(0, 0, 4.5))], 1e-9).Select(hit => hit.First)
        );
    }

    private static CurveHit Kindless(CurveHit hit) => hit.Kind == HitKind.Overlap ? hit : Transversal(hit.S, hit.T, 0);

    /// <summary>A similarity that triples lengths.</summary>
    private static Cubic3 Tilted(Curve curve) =>
        new([.. curve.Points.Select(p => p.X * new Point3(1, 2, 2) + p.Y * new Point3(2, 1, -2))]);

    private static PowerCubic3 Power(params double[] c) =>
        new([.. Enumerable.Range(0, 4).Select(k => new Point3(c[k], c[4 + k], c[8 + k]))], c.AsSpan(12));
}
