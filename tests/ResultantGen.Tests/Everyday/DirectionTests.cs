namespace ResultantGen.Tests;

public class DirectionTests
{
    [Fact]
    public void TheTangentAndTheCurvatureFollowTheDerivative() =>
        Gen.Select(Curves.SmallShape.SelectMany(Curves.Random).Where(Curves.HasNoPole), Curves.Unit)
            .Holds(1000, (curve, t) =>
            {
                const double Step = 1e-6;
                IPlaneCurve c = curve.Generic;
                (Point2 velocity, Point2 tangent) = (c.Derivative(t), c.Tangent(t));
                Assert.InRange((tangent - velocity / velocity.Length()).Length(), 0, 1e-10);
                Assert.Equal(new(-tangent.Y, tangent.X), c.Normal(t));
                double turn = Point2.Cross(c.Tangent(t - Step), c.Tangent(t + Step)) / (2 * Step);
                Assert.Equal(turn, c.Curvature(t) * velocity.Length(), 1e-5 * (1 + Math.Abs(turn)));
            });

    [Fact]
    public void ARetractedHandleGivesTheLimitFromInside()
    {
        var curve = new Cubic(new(0, 0), new(0, 0), new(3, 4), new(9, 4));
        Assert.Equal(new(0.6, 0.8), curve.Tangent(0));
        Assert.Equal(new(-0.6, -0.8), curve.Reverse().Tangent(1));
        Assert.Equal(double.NegativeInfinity, curve.Curvature(0));
        Assert.Equal(double.PositiveInfinity, curve.Reverse().Curvature(1));

        var straight = new Cubic(new(1, 1), new(1, 1), new(1, 5), new(1, 5));
        Assert.All([0, 0.5, 1], t => Assert.Equal((new Point2(0, 1), 0), (straight.Tangent(t), straight.Curvature(t))));
    }

    /// <summary>(t², t⁴) stands still at the vertex of the parabola y = x².</summary>
    [Fact]
    public void TheCurvatureOfASmoothPointIsFiniteWhateverTheSpeed() =>
        Assert.Equal(2, Curve.Of(0, 0, 0, 0, 1, 0, 0, 0, 0, 1).InPowerBasis().Generic.Curvature(0), 1e-14);

    [Fact]
    public void ACircleHasTheInverseOfItsRadius()
    {
        var arc = new Conic([new(4, 0), new(4, 4), new(0, 4)], [1, 1, 2]);
        Assert.Equal(0.25, arc.Curvature(0.3), 1e-15);
        Assert.Equal(-0.25, arc.Reverse().Curvature(0.3), 1e-15);
        Assert.Equal(0.25, new Arc3([new(0, 4, 0), new(0, 4, 4), new(0, 0, 4)], [2, 1, 1]).Curvature(0.8), 1e-15);
    }

    [Fact]
    public void APointHasNoDirection() =>
        Assert.Throws<InvalidOperationException>(() => new Line(new(1, 2), new(1, 2)).Tangent(0.5));

    /// <summary>The reference is the double reflection of Wang, Jüttler, Zheng and Liu, in fine steps.</summary>
    [Fact]
    public void FramesDoNotTwistHoweverFarApart() =>
        PatchCase
            .Point.Array[4]
            .Holds(40, points =>
            {
                const int Steps = 4000;
                static Point3 Reflect(Point3 v, Point3 n) => v - 2 * Point3.Dot(v, n) / Point3.Dot(n, n) * n;
                var curve = new RationalCubic3(points, [1, 2, 0.5, 1]);
                var frames = new CurveFrame[2];
                curve.Frames([0, 1], frames);

                Point3 normal = frames[0].Normal;
                for (double i = 0; i < Steps; i++)
                {
                    Point3 chord = curve.Evaluate((i + 1) / Steps) - curve.Evaluate(i / Steps);
                    Point3 turn = curve.Tangent((i + 1) / Steps) - Reflect(curve.Tangent(i / Steps), chord);
                    normal = Reflect(Reflect(normal, chord), turn);
                }
                Assert.InRange((normal - frames[1].Normal).Length(), 0, 1e-7);
                Assert.Equal((curve.P3, curve.Tangent(1)), (frames[1].Position, frames[1].Tangent));
            });

    [Fact]
    public void TheNormalOfAFlatCurveStaysOutOfItsPlane()
    {
        var cusp = Cubic3.Of(0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0);
        var frames = new CurveFrame[5];
        cusp.Frames([0, 0.2, 0.5, 0.5, 1], frames, normal: new(1, 1, 3));
        Assert.All(frames, frame => Assert.InRange((frame.Normal - new Point3(0, 0, 1)).Length(), 0, 1e-12));

        Assert.Throws<ArgumentException>("parameters", () => cusp.Frames([0.5, 0.2], new CurveFrame[2]));
        Assert.Throws<ArgumentException>("frames", () => cusp.Frames([0.5], frames));
        Assert.Throws<ArgumentException>("normal", () => cusp.Frames([0], new CurveFrame[1], new(2, 2, 0)));
    }
}
