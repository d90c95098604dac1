namespace ResultantGen.Tests;

public class OutlineTests
{
    private static readonly Gen<Cubic[]> s_outline = Gen.Select(
        Curves.Any(Curves.Cubic),
        Curves.GridPoint,
        (curve, at) => new Cubic(curve.Map(p => p + 3 * at).Points)
    ).Array[0, 25];

    [Fact]
    public void TheBroadPhaseLosesNoHit() =>
        Gen.Select(s_outline, s_outline, Property.Among(0, 0.1))
            .Holds(12, drawn =>
            {
                (Cubic[] first, Cubic[] second, double tolerance) = drawn;
                IEnumerable<OutlineHit> expected =
                    from i in Enumerable.Range(0, first.Length)
                    from j in Enumerable.Range(0, second.Length)
                    from hit in first[i].Intersect(second[j], tolerance)
                    select new OutlineHit(i, j, hit);
                Assert.Equal(expected, Cubic.IntersectAll(first, second, tolerance));
            });

    [Fact]
    public void AnOutlineMeetsItselfOncePerPair() => s_outline.Holds(12, curves =>
        {
            IEnumerable<OutlineHit> expected =
                from i in Enumerable.Range(0, curves.Length)
                from j in Enumerable.Range(i, curves.Length - i)
                from hit in i == j ? curves[i].SelfIntersect() : curves[i].Intersect(curves[j])
                select new OutlineHit(i, j, hit);
            Assert.Equal(expected, Cubic.SelfIntersectAll(curves));
        });

    [Theory]
    [InlineData(300, 200)]
    [InlineData(300, 3)]
    [InlineData(3, 300)]
    [InlineData(0, 300)]
    public void ShuffledSegmentsWithEqualCentresLoseNoHit(int firstCount, int secondCount)
    {
        var random = new Random(1);
        Line[] Scatter(int count) =>
            [
                .. from _ in Enumerable.Range(0, count)
                let centre = new Point2(random.Next(12), random.Next(12))
                let half = new Point2(random.NextDouble(), random.NextDouble() - 0.5)
                select new Line(centre - half, centre + half),
            ];
        (Line[] first, Line[] second) = (Scatter(firstCount), Scatter(secondCount));
        IEnumerable<OutlineHit> expected =
            from i in Enumerable.Range(0, first.Length)
            from j in Enumerable.Range(0, second.Length)
            from hit in first[i].Intersect(second[j])
            select new OutlineHit(i, j, hit);
        Assert.Equal(expected, Line.IntersectAll(first, second));
    }

    [Fact]
    public void AHundredThousandSegmentsMeetAtTheirJoints()
    {
        Line[] zigzag = [.. Enumerable.Range(0, 100_000).Select(i => new Line(new(i, i % 2), new(i + 1, (i + 1) % 2)))];
        Assert.Equal(
            Enumerable.Range(0, 99_999).Select(i => (i, i + 1, 1.0, 0.0)),
            Line.SelfIntersectAll(zigzag).Select(h => (h.First, h.Second, h.Hit.S, h.Hit.T))
        );
    }

    [Fact]
    public void CurvesWithPolesAreNearEverything()
    {
        RationalPowerLine[] lines =
        [
            .. Enumerable.Range(0, 9).Select(i => new RationalPowerLine(new(1, -i), new(0, 2 * i), -1, 2)),
        ];
        Assert.Equal(9, RationalPowerLine.IntersectAll(lines, [new(new(1000, -1), new(0, 10), 1, 0)]).Length);
    }
}
