namespace ResultantGen.Tests;

public class QuadricTests
{
    private static readonly Conic2 s_circle = Conic2.Circle(default, 1);
    private static readonly Gen<double> s_small = Gen.OneOf(
        Gen.Int[-2, 2].Select(i => (double)i),
        Gen.Int[-3000, 3000].Select(i => i / 1000.0)
    );

    [Fact]
    public void ACircleGivesAQuarterThatIntersects()
    {
        (Point2[] points, double[] weights) = BezierConics.Parameterize(s_circle, new(1, 0));
        Assert.Equal([new(1, 0), new(1, 1), new(0, 1)], points);
        Assert.Equal([1, 1, 2], weights);

        var arc = new Conic(points, weights);
        CurveHit hit = Assert.Single(arc.Intersect(new Cubic(new(0, 0), new(1, 1), new(2, 2), new(3, 3))));
        Assert.Equal(Math.Sqrt(0.5), arc.Evaluate(hit.S).X, 1e-15);
    }

    [Fact]
    public void AWindowOnTheConicGivesTheEnds()
    {
        Point2[] ends = [new(0.6, 0.8), new(0.8, -0.6)];
        (Point2[] points, _) = BezierConics.Parameterize(s_circle, new(-1, 0), ends);
        Assert.Equal(0, Point2.Distance(ends[0], points[0]) + Point2.Distance(ends[1], points[2]), 1e-15);

        // More than half a circle has no positive weights, but is one curve in the power basis.
        Point2[] wide = [new(-0.6, 0.8), new(-0.6, -0.8)];
        Assert.Equal(
            "window",
            Assert.Throws<ArgumentException>(() => BezierConics.Parameterize(s_circle, new(-1, 0), wide)).ParamName
        );
        (points, double[] weights) = PowerConics.Parameterize(s_circle, new(-1, 0), wide);
        Assert.Equal(0, Point2.Distance(new(1, 0), new RationalPowerConic(points, weights).Evaluate(0.5)), 1e-14);
    }

    [Fact]
    public void EveryConicGivesAnArcOfItself() =>
        s_small
            .Array[7]
            .Where(c => Math.Abs(c[0] * c[4] * c[4] - c[1] * c[3] * c[4] + c[2] * c[3] * c[3]) > 0.01)
            .Holds(300, c =>
            {
                var conic = new Conic2(c[0], c[1], c[2], c[3], c[4], 0, new(c[5], c[6]));
                (Point2[] points, double[] weights) = BezierConics.Parameterize(conic, conic.Origin);
                var arc = new Conic(points, weights);
                (points, weights) = PowerConics.Parameterize(conic, conic.Origin);
                Point2 middle = arc.Evaluate(0.4);
                double size = 1 + middle.Length();
                Assert.Equal(0, Point2.Distance(conic.Origin, arc.Evaluate(0)), 1e-11 * size);
                Assert.NotEqual(conic.Origin, middle);
                Assert.Equal(0, conic.Evaluate(middle), 1e-11 * size * size);
                Assert.Equal(
                    0,
                    Point2.Distance(middle, new RationalPowerConic(points, weights).Evaluate(0.4)),
                    1e-12 * size
                );
            });

    [Fact]
    public void EveryQuadricGivesAPatchOfItself() =>
        s_small
            .Array[9]
            .Where(c => c[6] != 0 && c[3] * c[6] * c[6] - c[1] * c[6] * c[7] + c[0] * c[7] * c[7] is > 0.01 or < -0.01)
            .Holds(300, c =>
                AssertPatch(new(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], 0, new(1, 2, 3)), new(1, 2, 3))
            );

    [Fact]
    public void ParaboloidsSaddlesConesAndCylindersGivePatches()
    {
        AssertPatch(new(1, 0, 0, 1, 0, 0, 0, 0, -1, 0), default);
        AssertPatch(new(0, 1, 0, 0, 0, 0, 0, 0, -1, 0), default);
        AssertPatch(new(1, 0, 0, 1, 0, -1, 0, 0, 0, 0), new(3, 4, 5));
        AssertPatch(new(1, 0, 0, 1, 0, 0, 0, 0, 0, -2), new(Math.Sqrt(2), 0, 7));
    }

    [Theory]
    [InlineData(1e-100, 0)]
    [InlineData(1, 1e6)]
    [InlineData(1e100, 0)]
    public void AWindowOnASphereOfAnySizeGivesTheCorners(double radius, double offset)
    {
        var center = new Point3(offset, offset, 0);
        Point3[] window =
        [
            .. new Point3[] { new(0, 0, 1), new(0, 0.6, 0.8), new(0.6, 0, 0.8), new(0.48, 0.64, 0.6) }.Select(p =>
                center + radius * p
            ),
        ];
        (Point3[] points, _) = BezierQuadrics.Parameterize(
            Quadric3.Sphere(center, radius),
            center + radius * new Point3(0.28, 0, -0.96),
            window
        );
        Assert.All(window.Zip([points[0], points[2], points[6], points[8]]), pair =>
            Assert.Equal(0, Point3.Distance(pair.First, pair.Second), 1e-14 * (radius + offset))
        );
    }

    [Fact]
    public void SpanMethodsAllocateNothing()
    {
        (var points, var weights, Quadric3 sphere) = (
            new Point3[BezierQuadrics.Count],
            new double[BezierQuadrics.Count],
            Quadric3.Sphere(default, 1)
        );
        BezierQuadrics.Parameterize(sphere, new(0, 0, 1), points, weights);
        long before = GC.GetAllocatedBytesForCurrentThread();
        BezierQuadrics.Parameterize(sphere, new(0, 0, 1), points, weights);
        BezierQuadrics.Parameterize(
            sphere,
            new(0, 0, 1),
            [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 0)],
            points,
            weights
        );
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        static void Refused(string name, string cause, Action call)
        {
            ArgumentException error = Assert.Throws<ArgumentException>(call);
            Assert.Equal(name, error.ParamName);
            Assert.Contains(cause, error.Message);
        }
        Refused("through", "not on the conic", () => BezierConics.Parameterize(s_circle, new(1.000001, 0)));
        Refused("through", "not finite", () => BezierConics.Parameterize(s_circle, new(double.NaN, 0)));
        Refused("conic", "not finite", () => BezierConics.Parameterize(new(1, double.NaN, 1, 0, 0, -1), new(1, 0)));
        Refused("conic", "linear", () => BezierConics.Parameterize(new(1, 0, -2, 0, 0, 0), new(Math.Sqrt(2), 1)));
        Refused("conic", "linear", () => BezierConics.Parameterize(new(0, 0, 0, 10, 10, 0), default));
        Refused("conic", "linear", () => PowerConics.Parameterize(default, default));
        Refused("quadric", "linear", () =>
            BezierQuadrics.Parameterize(new(0, 1, 0, 0, 0, 0, 0, 0, 0, 0), new(0, 1, 1))
        );
        Refused("through", "apex", () => BezierQuadrics.Parameterize(new(1, 0, 0, 1, 0, -1, 0, 0, 0, 0), default));
        Refused("window", "edge-on", () => PowerConics.Parameterize(s_circle, new(1, 0), [new(0, 0), new(-1, 0)]));
        Refused("window", "takes 2", () => PowerConics.Parameterize(s_circle, new(1, 0), [new(0, 0)]));
        Refused("weights", "takes 3", () =>
            PowerConics.Parameterize(s_circle, new(1, 0), new Point2[3], new double[2])
        );
    }

    private static void AssertPatch(Quadric3 quadric, Point3 through)
    {
        (Point3[] points, double[] weights) = BezierQuadrics.Parameterize(quadric, through);
        Assert.All(weights, weight => Assert.InRange(weight, 0.2, 5));
        Assert.NotEqual(default, Point3.Cross(points[2] - points[0], points[6] - points[0]));

        // At (u, v) = (0.25, 0.5).
        Point3 bezier = At(
            [.. points.Zip(weights, (p, w) => w * p)],
            weights,
            [0.5625, 0.375, 0.0625],
            [0.25, 0.5, 0.25]
        );
        (points, weights) = PowerQuadrics.Parameterize(quadric, through);
        double size = 1 + bezier.Length();
        Assert.Equal(0, quadric.Evaluate(bezier), 1e-12 * size * size);
        Assert.Equal(0, Point3.Distance(bezier, At(points, weights, [1, 0.25, 0.0625], [1, 0.5, 0.25])), 1e-12 * size);
    }

    private static Point3 At(Point3[] numerators, double[] weights, double[] inU, double[] inV) =>
        numerators.Select((p, k) => inU[k / 3] * inV[k % 3] * p).Aggregate((a, b) => a + b)
        / weights.Select((w, k) => inU[k / 3] * inV[k % 3] * w).Sum();
}
