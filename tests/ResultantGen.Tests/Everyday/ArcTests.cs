namespace ResultantGen.Tests;

public class ArcTests
{
    [Fact]
    public void AnArcRunsAlongItsEllipseBetweenItsAngles() =>
        Curves
            .Unit.Array[4]
            .Holds(300, r =>
            {
                (double start, double sweep, double rotation) = (20 * r[0] - 10, 4 * Math.PI * (r[1] - 0.5), 7 * r[2]);
                Affine2 map = Affine2.Translation(new(3, -1)) * Affine2.Rotation(rotation) * Affine2.Scaling(5, 2);
                void AssertAt(double angle, Point2 point) =>
                    Assert.InRange((map.Apply(new(Math.Cos(angle), Math.Sin(angle))) - point).Length(), 0, 1e-13);

                var spline = RationalCubic.BSpline.FromArc(new(3, -1), 5, 2, start, sweep, rotation);
                Assert.Equal(Math.Abs(sweep), spline.Knots.End);
                foreach (double knot in spline.Knots.Breaks)
                    AssertAt(start + Math.Sign(sweep) * knot, spline.Evaluate(knot));
                Assert.Equal(1, map.Inverse().Apply(spline.Evaluate(r[3] * spline.Knots.End)).Length(), 1e-14);

                var segment = Conic.FromArc(new(3, -1), 5, 2, start, sweep / 2, rotation);
                Assert.All([0, 0.5, 1], t => AssertAt(start + t * sweep / 2, segment.Evaluate(t)));
            });

    [Fact]
    public void ACircleOnAGridIsExact()
    {
        var wheel = Conic.BSpline.FromCircle(new(1, 2), 5);
        Assert.True(wheel.IsClosed);
        Assert.All(wheel.Segments.ToArray(), quarter =>
            Assert.Equal(HitKind.Overlap, quarter.Intersect(Conic2.Circle(new(1, 2), 5))[0].Kind)
        );
        Assert.Equal(HitKind.Tangent, Assert.Single(wheel.Intersect(Conic.BSpline.FromCircle(new(7, 10), 5))).Kind);
        Assert.Equal(
            new Conic(new(0, -1), new(-1, -1), new(-1, 0), 1, 1, 2),
            Conic.FromArc(default, 1, 3 * Math.PI / 2, -Math.PI / 2)
        );
    }

    [Fact]
    public void AWholeTurnClosesFromAnyAngle()
    {
        Assert.True(Conic.BSpline.FromArc(default, 1, 0.3, -2 * MathF.PI).IsClosed);
        var ring = Arc3.BSpline.FromEllipse(new(1, 1, 1), new(0, 3, 4), new(5, 0, 0));
        Assert.True(ring.IsClosed);
        Assert.Equal(10 * Math.PI, ring.Segments.ToArray().Sum(quarter => quarter.Length()), 1e-13);
        Assert.Equal(5, Arc3.FromArc(default, new(0, 3, 4), new(5, 0, 0), 2, 1).Length(), 1e-13);
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("radius", () => Conic.FromArc(default, 0, 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("sweepAngle", () => Conic.FromArc(default, 1, 0, Math.PI));
        Assert.Throws<ArgumentOutOfRangeException>("sweepAngle", () => Conic.BSpline.FromArc(default, 1, 0, 90));
        Assert.Throws<ArgumentOutOfRangeException>("sweepAngle", () => Conic.BSpline.FromArc(default, 1, 0, 0));
        Assert.Throws<ArgumentException>("yAxis", () => Arc3.FromArc(default, new(1, 0, 0), new(-2, 0, 0), 0, 1));
    }
}
