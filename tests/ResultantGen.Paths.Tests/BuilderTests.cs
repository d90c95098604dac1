namespace ResultantGen.Paths.Tests;

public class BuilderTests
{
    [Fact]
    public void ItDrawsMixedContoursAndCanGoOn()
    {
        PathBuilder builder = new PathBuilder()
            .MoveTo(new(0, 0))
            .LineTo(new(4, 0))
            .QuadraticTo(new(5, 1), new(4, 2))
            .ArcTo(1, 1, 0, largeArc: false, sweep: true, new(3, 3))
            .CubicTo(new(2, 4), new(1, 4), new(0, 3));
        Path2 open = builder.ToPath();
        Path2 both = builder.Close().Add(open.Contours[0]).ToPath(FillRule.EvenOdd);

        Assert.Equal("M0 0L4 0Q5 1 4 2A1 1 0 0 1 3 3C2 4 1 4 0 3", open.ToString());
        Assert.Equal($"{open}Z{open}", both.ToString());
        Assert.Equal(
            [(5, true), (4, false)],
            both.Contours.Select(contour => (contour.Segments.Count, contour.IsClosed))
        );
        Segment2 arc = open.Contours[0].Segments[2];
        Assert.Equal((SegmentKind.Conic, new Point2(4, 3), Math.Sqrt(0.5)), (arc.Kind, arc.Control1, arc.Weight));
    }

    [Fact]
    public void AConicIsTheCurveThatWasAskedFor()
    {
        Gen<Point2> point = Gen.Select(Gen.Int[-3, 3], Gen.Int[-3, 3], (x, y) => new Point2(x, y));
        Gen.Select(point, point, point, Property.Among(1e-6, 0.1, 0.5, 0.7, 0.99, 1 - 1e-15, 1))
            .Where(conic => conic.Item1 != conic.Item2)
            .Holds(500, conic =>
            {
                (Point2 a, Point2 b, Point2 c, double w) = conic;
                Path2 path = new PathBuilder().MoveTo(a).ConicTo(b, c, w).ToPath();
                Assert.Equal(path, Path2.Parse(path.ToString()));
                foreach (double t in new[] { 0.2, 0.5, 0.9 })
                {
                    (double wa, double wb, double wc) = ((1 - t) * (1 - t), 2 * w * t * (1 - t), t * t);
                    Point2 on = (wa * a + wb * b + wc * c) / (wa + wb + wc);
                    Assert.NotEmpty(
                        path.Intersect(new PathBuilder().MoveTo(on).LineTo(on + new Point2(1e-12, 0)).ToPath(), 1e-9)
                    );
                }
            });
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        PathBuilder builder = new PathBuilder().MoveTo(default);
        Assert.Throws<InvalidOperationException>(() => new PathBuilder().LineTo(new(1, 1)));
        Assert.Throws<InvalidOperationException>(() => new PathBuilder().Close());
        Assert.Throws<ArgumentException>("end", () => builder.LineTo(new(double.NaN, 0)));
        Assert.Throws<ArgumentException>("control2", () => builder.CubicTo(default, new(0, 1e151), default));
        Assert.Throws<ArgumentException>("degrees", () =>
            builder.ArcTo(1, 1, double.PositiveInfinity, true, true, new(1, 0))
        );
        Assert.Throws<ArgumentOutOfRangeException>("weight", () => builder.ConicTo(new(1, 1), new(2, 0), 2));
        Assert.Throws<ArgumentOutOfRangeException>("rule", () => builder.ToPath((FillRule)2));
        Assert.Throws<ArgumentNullException>("svgPathData", () => Path2.Parse(null));
        Assert.Throws<ArgumentNullException>("other", () => Path2.Empty.Union(null));
        Assert.Throws<ArgumentNullException>("paths", () => Path2.UnionAll([null]));
        Assert.Throws<ArgumentException>("point", () => Path2.Empty.Contains(new(0, double.NaN)));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Path2.Empty.Intersect(Path2.Empty, -1));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Path2.Empty.Flatten(0));
        Assert.Throws<ArgumentException>("map", () => Drawings.Box(0, 0, 9, 9).Transform(Affine2.Scaling(1e150, 1)));
        Assert.Throws<ArgumentException>("map", () => Drawings.Box(0, 0, 9, 9).Transform(Affine2.Rotation(double.NaN)));
        Assert.True(builder.ToPath().IsEmpty);
    }
}
