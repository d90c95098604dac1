using static ResultantGen.Paths.Tests.Drawings;

namespace ResultantGen.Paths.Tests;

public class QueryTests
{
    [Theory]
    [InlineData("", 0, 0)]
    [InlineData("M0 0V2H3V0Z", 6, 6)]
    [InlineData("M0 0L2 2V0L0 2", 2, 2)]
    [InlineData("M0 0H2V2H0ZM1 1H3V3H1Z", 7, 6)]
    [InlineData("M0 0Q3 6 6 0", 12, 12)]
    [InlineData("M0 0C0 5 5 5 5 0", 15, 15)]
    [InlineData("M3 0A3 2 0 0 0-3 0A3 2 0 0 0 3 0", 6 * Math.PI, 6 * Math.PI)]
    [InlineData("M0 0H25A25 25 0 0 1 24 7Z", 88.68565912760244, 88.68565912760244)]
    [InlineData("M1e15 1e15h3v2h-3z", 6, 6)]
    public void TheAreaIsThatOfTheFilledRegion(string data, double nonZero, double evenOdd)
    {
        Assert.Equal(nonZero, Path2.Parse(data).Area, 1e-13);
        Assert.Equal(evenOdd, Path2.Parse(data, FillRule.EvenOdd).Area, 1e-13);
    }

    [Fact]
    public void BoundsFollowTheCurvesAndNotTheirHandles()
    {
        Assert.Equal(new(new(-1.25, 0.5), new(1.75, 3.5)), Disc(0.25, 2, 1.5).Bounds);
        Assert.Equal(3, Path2.Parse("M0 0C0 4 1 4 1 0").Bounds.Max.Y, 1e-13);
        Assert.Equal(Box(1, 2, 3, 4).Bounds, Path2.Empty.Bounds.Union(Box(1, 2, 3, 4).Bounds));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("M0 0H3V4", 7)]
    [InlineData("M0 0H3V4Z", 12)]
    [InlineData("M2 0A2 2 0 1 1 0-2", 3 * Math.PI)]
    [InlineData("M0 0Q4 0 0 0M0 0C1 0 2 0 3 0", 7)]
    public void TheLengthIsThatOfWhatWasDrawn(string data, double length) =>
        Assert.Equal(length, Path2.Parse(data).Length(), 1e-11);

    [Fact]
    public void AnImageFillsTheImagesOfThePoints()
    {
        Gen<Affine2> maps = Gen.Int[-3, 3]
            .Array[6]
            .Select(m => new Affine2(0.7 * m[0], m[1], m[2], m[3], m[4], 0.1 * m[5]));
        Gen.Select(Mixed, maps)
            .Holds(300, (path, map) =>
            {
                (Path2 image, double scale) = (path.Transform(map), Math.Abs(map.XX * map.YY - map.XY * map.YX));
                Assert.Equal(scale * path.Area, image.Area, 1e-10);
                Assert.Equal(image, Path2.Parse(image.ToString(), path.FillRule));
                if (scale > 0.01)
                    Assert.Equal(Probes.Select(path.Contains), Probes.Select(map.Apply).Select(image.Contains));
                Point2[] points = [.. path.Flatten(1e-3).SelectMany(line => line).Select(map.Apply)];
                if (!image.IsEmpty && scale > 0.01)
                    Assert.Equal(points.Max(p => p.X), image.Bounds.Max.X, 1e-2);
            });
    }

    [Theory]
    [InlineData(1, 0, 2, 0, 1, "M5 0A3 1 30 0 1 4 1")]
    [InlineData(0, 0, 7, 0, 0, "")]
    public void AMoveKeepsAnEllipseAndAPointHasNoSegments(
        double xx,
        double xy,
        double x,
        double yx,
        double yy,
        string image
    ) => Assert.Equal(image, Path2.Parse("M3 0A3 1 30 0 1 2 1").Transform(new(xx, xy, x, yx, yy, 0)).ToString());

    [Fact]
    public void CirclesStayCirclesAndAFlattenedOneKeepsItsExtent()
    {
        Assert.Equal(
            "M-10 0A10 10 0 0 0 0 10",
            Path2.Parse("M5 0A5 5 0 0 1 0 5").Transform(Affine2.Scaling(-2, 2)).ToString()
        );
        Path2 flat = Disc(0, 0, 1).Transform(new(1, 1, 0, 0, 0, 0));
        Assert.Equal(4 * Math.Sqrt(2), flat.Length(), 1e-12);
        Assert.Equal(0, flat.Area);
    }

    [Fact]
    public void PolylinesStayWithinTheTolerance() => Mixed.Holds(40, path =>
        {
            Point2[][] lines = path.Flatten(0.01);
            Assert.Equal(path.Contours.Count, lines.Length);
            foreach ((Contour2 contour, Point2[] line) in path.Contours.Zip(lines))
            {
                Assert.Equal((contour.Segments[0].Start, contour.Segments[^1].End), (line[0], line[^1]));
                foreach (
                    Point2 p in contour.Segments.SelectMany(s =>
                        Enumerable.Range(0, 30).Select(k => s.Evaluate(k / 30.0))
                    )
                )
                    Assert.InRange(line.Zip(line[1..], (a, b) => Distance(p, a, b)).Min(), 0, 0.01);
            }

            static double Distance(Point2 p, Point2 a, Point2 b) =>
                Point2.Distance(
                    p,
                    a == b ? a : a + Math.Clamp(Point2.Dot(p - a, b - a) / Point2.Dot(b - a, b - a), 0, 1) * (b - a)
                );
        });

    [Fact]
    public void ContainsAgreesWithACountInIntegers() => Polygons.Holds(300, path =>
        {
            for (double x = -0.5; x <= Side; x += 0.5)
            for (double y = -0.5; y <= Side; y += 0.5)
            {
                (var p, int winding, bool isOn) = (new Point2(x, y), 0, false);
                foreach (Contour2 contour in path.Contours)
                foreach (
                    (Point2 a, Point2 b) in contour
                        .Segments.Select(s => (s.Start, s.End))
                        .Append((contour.Segments[^1].End, contour.Segments[0].Start))
                )
                {
                    int rise = (b.Y > y ? 1 : 0) - (a.Y > y ? 1 : 0);
                    winding += Math.Sign(Point2.Cross(a - p, b - p)) == rise ? rise : 0;
                    isOn |= Point2.Cross(a - p, b - p) == 0 && Point2.Dot(a - p, b - p) <= 0;
                }
                Assert.Equal(
                    isOn || (path.FillRule == FillRule.NonZero ? winding : winding % 2) != 0,
                    path.Contains(p)
                );
            }
        });

    [Fact]
    public void ContainsAgreesWithTheAngleThatTheCurvesSweep() => Mixed.Holds(60, path =>
        {
            Point2[][] rings =
            [
                .. path.Contours.Select(contour =>
                    contour
                        .Segments.SelectMany(s => Enumerable.Range(0, 1025).Select(k => s.Evaluate(k / 1024.0)))
                        .ToArray()
                ),
            ];
            foreach (Point2 p in Probes.Where(p => rings.All(ring => ring.All(q => Point2.Distance(p, q) > 0.01))))
            {
                double angle = rings.Sum(ring =>
                    ring.Zip([.. ring[1..], ring[0]], (a, b) =>
                            Math.Atan2(Point2.Cross(a - p, b - p), Point2.Dot(a - p, b - p))
                        )
                        .Sum()
                );
                double winding = Math.Round(angle / Math.Tau);
                Assert.Equal((path.FillRule == FillRule.NonZero ? winding : winding % 2) != 0, path.Contains(p));
            }
        });

    [Theory]
    [InlineData(0.375, 1)]
    [InlineData(0, 1)]
    [InlineData(1.0 / (1L << 62), 1)]
    [InlineData(0.375, 1.0 / (1L << 62) / (1L << 62) / (1L << 62))]
    public void ContainsTellsNeighbouringDoublesApart(double x, double scale)
    {
        // The region above y = x².
        Path2 bowl = Path2.Parse("M-1 1Q0-1 1 1").Map(p => scale * p);
        Assert.True(bowl.Contains(new(scale * x, Math.BitIncrement(scale * x * x))));
        Assert.True(bowl.Contains(new(scale * x, scale * x * x)));
        Assert.False(bowl.Contains(new(scale * x, Math.BitDecrement(scale * x * x))));
    }

    [Theory]
    [InlineData("M0 0H2V2H0Z", "M-1-1L3 3", "Transversal at (0, 0); Transversal at (2, 2)")]
    [InlineData("M-1-1L3 3", "M0 0H2V2H0Z", "Transversal at (0, 0); Transversal at (2, 2)")]
    [InlineData("M0 0H2V2H0Z", "M2 2L5 3L3 5Z", "Transversal at (2, 2)")]
    [InlineData("M0 0H2V2", "M0 2L2 0", "Transversal at (2, 0)")]
    [InlineData("M1 0A1 1 0 0 0-1 0A1 1 0 0 0 1 0Z", "M-3 1H3", "Tangent at (0, 1)")]
    [InlineData("M0 0H2V2H0Z", "M1 0H2V1H3V-1H1Z", "Overlap from (1, 0) to (2, 1)")]
    [InlineData("M0 0H4V4H0Z", "M4 1V0H3H1V-1H5V1Z", "Overlap from (1, 0) to (4, 1)")]
    [InlineData("M0 0H2V2H0Z", "M2 2V0H0V2Z", "Overlap from (0, 0) to (0, 0)")]
    [InlineData("M0 0H2V2H0Z", "M0 1V0H1", "Overlap from (0, 0) to (1, 0); Overlap from (0, 1) to (0, 0)")]
    [InlineData("M0 0H2", "M1-1V1M1 1V-1", "Transversal at (1, 0); Transversal at (1, 0)")]
    [InlineData("M0 0H2", "", "")]
    public void AHitOnAJointComesOnce(string first, string second, string expected)
    {
        (Path2 a, Path2 b) = (Path2.Parse(first), Path2.Parse(second));
        Assert.Equal(expected, string.Join("; ", a.Intersect(b)));

        // Once rounding has broken the contacts, a tolerance finds them again.
        PathHit[] near = a.Map(Turn).Intersect(b.Map(p => Turn(p) + new Point2(1e-13, 2e-13)), 1e-9);
        Assert.Equal(a.Intersect(b).Select(hit => hit.Kind).Order(), near.Select(hit => hit.Kind).Order());
    }

    [Fact]
    public void HitsAreWhereTheySayAndTheSameFromEitherSide() =>
        Gen.Select(Mixed, Mixed)
            .Holds(300, (a, b) =>
            {
                PathHit[] hits = a.Intersect(b);
                foreach (PathHit hit in hits)
                {
                    AssertAt(hit.Point, a, hit.First);
                    AssertAt(hit.Point, b, hit.Second);
                    AssertAt(hit.EndPoint, a, hit.FirstEnd);
                    AssertAt(hit.EndPoint, b, hit.SecondEnd);
                }
                (PathPosition, PathPosition)[] points =
                [
                    .. hits.Where(hit => hit.Kind != HitKind.Overlap).Select(hit => (hit.First, hit.Second)),
                ];
                Assert.Equal(points.Length, b.Intersect(a).Count(hit => hit.Kind != HitKind.Overlap));

                static void AssertAt(Point2 point, Path2 path, PathPosition at) =>
                    Assert.InRange(
                        Point2.Distance(point, path.Contours[at.Contour].Segments[at.Segment].Evaluate(at.T)),
                        0,
                        1e-13
                    );
            });
}
