using static ResultantGen.Paths.Tests.Drawings;

namespace ResultantGen.Paths.Tests;

public class BooleanTests
{
    private static readonly (Func<Path2, Path2, Path2> Combine, Func<bool, bool, bool> Holds)[] s_operations =
    [
        ((a, b) => a.Union(b), (a, b) => a | b),
        ((a, b) => a.Intersection(b), (a, b) => a & b),
        ((a, b) => a.Difference(b), (a, b) => a & !b),
        ((a, b) => a.Xor(b), (a, b) => a ^ b),
    ];

    [Theory]
    [InlineData("M0 0H2V2H0Z", "M1 1H3V3H1Z", 0, "M0 0L2 0L2 1L3 1L3 3L1 3L1 2L0 2Z")]
    [InlineData("M0 0H2V2H0Z", "M1 1H3V3H1Z", 1, "M2 1L2 2L1 2L1 1Z")]
    [InlineData("M0 0H2V2H0Z", "M1 1H3V3H1Z", 3, "M0 0L2 0L2 1L1 1L1 2L0 2ZM2 2L2 1L3 1L3 3L1 3L1 2Z")]
    [InlineData("M0 0H1V1H0Z", "M1 0V1H2V0Z", 0, "M0 0L1 0L2 0L2 1L1 1L0 1Z")]
    [InlineData("M0 0H1V1H0Z", "M1 0V1H2V0Z", 1, "")]
    [InlineData("M0 0H1V1H0Z", "M1 1H2V2H1Z", 0, "M0 0L1 0L1 1L0 1ZM1 1L2 1L2 2L1 2Z")]
    [InlineData("M0 0H6V6H0Z", "M3 0L4 1H2Z", 0, "M0 0L6 0L6 6L0 6Z")]
    [InlineData("M0 0L9 3L0 3Z", "M2 0L5 3L9 0Z", 1, "M3 1L6.230769230769231 2.076923076923077L5 3Z")]
    [InlineData("M5 0A5 5 0 0 1-5 0", "M0 0H9V9H0Z", 1, "M5 0A5 5 0 0 1 0 5L0 0Z")]
    [InlineData("M0 0C9 0-5 0 2 0V2Z", "", 0, "M0 0L2 0L2 2Z")]
    [InlineData("M0 0Q1 2 2 0Q1 2 0 0", "", 0, "")]
    public void ResultsAreCutOnlyWhereTheyMustBe(string a, string b, int operation, string expected) =>
        Assert.Equal(expected, s_operations[operation].Combine(Path2.Parse(a), Path2.Parse(b)).ToString());

    [Fact]
    public void PolygonsOnAGrid() => Gen.Select(Polygons, Polygons).Holds(600, AssertAllFour);

    [Fact]
    public void CurvesOnAGrid() => Gen.Select(Mixed, Mixed).Holds(400, AssertAllFour);

    [Fact]
    public void ContactsThatRoundingBroke() =>
        Gen.Select(Mixed, Mixed).Holds(300, (a, b) => AssertAllFour(a.Map(Turn), b.Map(Turn)));

    [Fact]
    public void APathAgainstItselfMovedByOneUnitInTheLastPlace() =>
        Gen.Select(Mixed, Gen.Int[0, 3])
            .Holds(120, (path, way) =>
            {
                Path2 a = way == 0 ? path.Map(Turn) : path.Map(p => p + new Point2(1, 1));
                AssertAllFour(
                    a,
                    a.Map(p => new(way == 1 ? p.X : Math.BitIncrement(p.X), way == 2 ? p.Y : Math.BitDecrement(p.Y)))
                );
            });

    [Fact]
    public void APathAgainstItsOwnPieces() =>
        Gen.Select(Mixed, Mixed)
            .Holds(60, (a, b) =>
            {
                AssertAllFour(a, a.Difference(b));
                AssertAllFour(a.Xor(b), b.Union(a));

                // Text does not say what the pieces were cut from.
                AssertAllFour(a, Path2.Parse(a.Difference(b).ToString()));
            });

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.0)]
    public void ASliverOneUnitWideIsKept(double x)
    {
        Path2 sliver = Box(x, 0, 2, 1).Difference(Box(Math.BitIncrement(x), 0, 3, 1));
        Assert.Equal(Box(x, 0, Math.BitIncrement(x), 1).Bounds, sliver.Bounds);
        Assert.Equal(4, sliver.Segments().Length);
    }

    [Theory]
    [InlineData("M-1 1Q0-1 1 1Z", "M0 0Q.25 0 .5 .25V0Z")]
    [InlineData("M0 0C6 4-2 4 4 0Z", "M0 0C3 2 2.5 3 2 3L0 4Z")]
    [InlineData("M0 0C4 4 0 4 4 0Z", "M0 0C2 2 2 3 2 3L0 4Z")]
    [InlineData("M0 0C3 4-3 4 0 0", "M0 0C-3 4 3 4 0 0M0 1H1V2Z")]
    [InlineData("M0 0Q3 6 6 0Z", "M6 0C4 4 2 4 0 0L3 4Z")]
    [InlineData("M0 0Q2 4 4 0Z", "M5e-324 0Q2 4 4 0Z")]
    [InlineData("M0 1H4V4Z", "M2.0000000000000004 1H2L3 0Z")]
    public void CurvesThatSharePartOfTheirLength(string a, string b)
    {
        AssertAllFour(Path2.Parse(a), Path2.Parse(b));
        AssertAllFour(Path2.Parse(b), Path2.Parse(a, FillRule.EvenOdd));
    }

    [Fact]
    public void ManyCurvesThroughNearlyOnePoint()
    {
        Path2[] discs =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(k => Disc(2 + Math.Cos(k * Math.PI / 6), 2 + Math.Sin(k * Math.PI / 6), 1)),
        ];

        // Each disc adds a sector of 60° and a triangle with an angle of 150°, twice half.
        Assert.Equal(12 * (Math.PI / 6 + 0.5), Path2.UnionAll(discs).Area, 1e-12);
        AssertAllFour(Path2.UnionAll(discs[..5]), discs[5..].Aggregate((a, b) => a.Xor(b)));
    }

    [Fact]
    public void ContoursThatTouchAtATangencyDoNotCross()
    {
        // Five discs inside one another, all tangent at the origin: two crescents and a disc.
        string nested = string.Concat(Enumerable.Range(1, 5).Select(r => Disc(r, 0, r)));
        double[] areas =
        [
            .. Path2
                .Parse(nested, FillRule.EvenOdd)
                .Simplify()
                .Contours.Select(c => new PathBuilder().Add(c).ToPath().Area / Math.PI),
        ];
        Assert.Equal([1, 5, 9], areas.Order().Select(area => Math.Round(area, 12)));
    }

    [Fact]
    public void AUnionOfManyReadsEachUnderItsOwnRule() =>
        Mixed.Array[0, 6].Holds(60, paths => AssertIs(Path2.UnionAll(paths), p => paths.Any(path => path.Contains(p))));

    [Fact]
    public void APathThatWasUsedBeforeGivesWhatAFreshOneDoes() =>
        Gen.Select(Mixed, Mixed)
            .Holds(200, (a, b) =>
            {
                Path2 first = a.Xor(b);
                Assert.Equal(first, a.Xor(b));
                Assert.Equal(first, a.Xor(Path2.Parse(b.ToString(), b.FillRule)));
                Assert.True(a.Xor(a).IsEmpty);
            });

    [Fact]
    public void AUnionOfTilesIsTheirOutline()
    {
        Path2 floor = Path2.UnionAll(
            from x in Enumerable.Range(0, 70)
            from y in Enumerable.Range(0, 70)
            select Box(x, y, x + 1, y + 1)
        );
        Assert.Equal((4900, 280), (floor.Area, Assert.Single(floor.Contours).Segments.Count));
    }

    [Fact]
    public void AHundredOperationsInAChainStayRight() =>
        Gen.Select(Mixed.Array[8], Gen.Select(Gen.Int[0, 7], Gen.Int[0, 3]).Array[100])
            .Holds(3, (shapes, steps) =>
            {
                (Path2 path, bool[] inside) = (Path2.Empty, new bool[Probes.Length]);
                foreach ((int shape, int operation) in steps)
                {
                    path = s_operations[operation].Combine(path, shapes[shape]);
                    inside =
                    [
                        .. Probes.Select((p, k) => s_operations[operation].Holds(inside[k], shapes[shape].Contains(p))),
                    ];
                    Assert.Equal(inside, Probes.Select(path.Contains));
                }
            });

    [Fact]
    public void AChainThatMeetsTheSameCurvesAgainDoesNotGrow() =>
        Gen.Select(Mixed.Array[3], Gen.Select(Gen.Int[0, 2], Property.Among(0, 2, 3, 3)).Array[100])
            .Holds(4, (drawn, steps) =>
            {
                Path2[] shapes = [.. drawn.Select((shape, k) => shape.Transform(Affine2.Rotation(0.1 + k, new(2, 2))))];
                int parts =
                    3
                    * shapes.Sum(a =>
                        a.Simplify().Segments().Length + shapes.Sum(b => a == b ? 0 : a.Intersect(b).Length)
                    );
                Path2 path = Path2.Empty;
                foreach ((int shape, int operation) in steps)
                {
                    path = s_operations[operation].Combine(path, shapes[shape]);
                    Assert.InRange(path.Segments().Length, 0, parts);
                }
            });

    [Theory]
    [InlineData("M0 0C4 1 5 3 1 4Z", "M2-1Q5 2 2 5L3 2Z")]
    [InlineData("M3 0A3 3 0 0 1-3 0A3 3 0 0 1 3 0Z", "M1 1A2 1 20 1 0 3 3L.1 .2Z")]
    public void PiecesOfOneCurveJoinAgain(string first, string second)
    {
        (Path2 a, Path2 b) = (Path2.Parse(first).Simplify(), Path2.Parse(second));
        Assert.NotEmpty(a.Intersect(b));
        Assert.Equal(a.Segments().ToHashSet(), a.Xor(b).Xor(b).Segments().ToHashSet());
        Assert.Equal(a.Segments().ToHashSet(), a.Difference(b).Union(b.Intersection(a)).Segments().ToHashSet());
        Assert.True(a.Difference(b).Intersection(b).IsEmpty);
    }

    [Theory]
    [InlineData(-990)]
    [InlineData(-300)]
    [InlineData(490)]
    public void TheScaleDoesNotMatter(int exponent) =>
        Gen.Select(Beziers, Beziers)
            .Holds(10, (a, b) =>
            {
                double scale = Math.ScaleB(1, exponent);
                Path2 xor = a.Map(p => scale * p).Xor(b.Map(p => scale * p)).Map(p => p / scale);
                AssertIs(xor, p => a.Contains(p) ^ b.Contains(p));
            });

    private static void AssertAllFour(Path2 a, Path2 b)
    {
        Path2[] results = [.. s_operations.Select(operation => operation.Combine(a, b))];
        for (int k = 0; k < 4; k++)
            AssertIs(results[k], p => s_operations[k].Holds(a.Contains(p), b.Contains(p)));
        (double union, double common) = (results[0].Area, results[1].Area);
        Assert.Equal(a.Area + b.Area, union + common, 1e-11);
        Assert.Equal(a.Area - common, results[2].Area, 1e-11);
        Assert.Equal(union - common, results[3].Area, 1e-11);
    }

    private static void AssertIs(Path2 result, Func<Point2, bool> holds)
    {
        Assert.All(result.Contours, contour => Assert.True(contour.IsClosed));
        Assert.Equal(Probes.Select(holds), Probes.Select(result.Contains));
        Assert.Equal(result, Path2.Parse(result.ToString()));

        // A box that winds the other way cancels the region only where it winds exactly once.
        Path2 around = Path2.Parse($"M-20-20V20H20V-20Z{result}");
        Assert.Equal(1600 - result.Area, around.Area, 1e-10);
    }
}
