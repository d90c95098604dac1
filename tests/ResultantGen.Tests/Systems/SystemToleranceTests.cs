using ResultantGen.Equations;

namespace ResultantGen.Tests.Systems;

/// <summary>The overloads with a tolerance, at double roots that rounding broke and on measured surplus equations.</summary>
public partial class SystemToleranceTests
{
    private static readonly Gen<double> s_angle = Gen.Int[0, 1 << 20].Select(n => n * Math.Tau / 1_000_003);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e-14, 1)]
    [InlineData(-1e-14, 1)]
    [InlineData(1e-9, 0)]
    [InlineData(-1e-9, 2)]
    public void AnArmAtFullStretchHasOnePose(double excess, int count) => s_angle.Holds(100, angle =>
        {
            (double sine, double cosine) = Math.SinCos(angle);
            Arm.Solution[] poses = Arm.Solve(
                1.3,
                0.8,
                (2.1 + excess) * cosine,
                (2.1 + excess) * sine,
                tolerance: 1e-12
            );
            Assert.Equal((count, SystemRung.Unrolled), (poses.Length, SystemLadder.LastRung));
            Assert.All(poses, pose =>
                Assert.InRange(Math.Abs(pose[0] - cosine) + Math.Abs(pose[3] - sine), 0, count == 1 ? 1e-9 : 1e-3)
            );
        });

    /// <summary>The cylinder stands on the circle through the three points.</summary>
    [Fact]
    public void ACameraOnTheDangerCylinderIsFoundOnce() => s_angle.Holds(100, angle =>
        {
            static Point3 At(double angle, double height) => new(2 * Math.Cos(angle), 2 * Math.Sin(angle), height);
            Scene scene = Scenes.Camera([.. new[] { 0.3, 2.1, 4.4 }.Select(mark => At(mark, 0) - At(angle, 4))]);
            Assert.Single(CameraDistances.Solve(scene.Parameters, 1e-12), s =>
                Enumerable.Range(0, 3).All(k => Math.Abs(s[k] - scene.Truth[k]) < 1e-4)
            );
        });

    [Fact]
    public void AnExactDoubleRootAndATripleOneCountOnce()
    {
        Assert.Equal(1, Assert.Single(Arm.Solve(3, 2, 5, 0, 1e-12))[0], 1e-12);

        // (t - 0.1)³ (t² + 1).
        Assert.Equal(0.1, Assert.Single(QuinticRoots.Solve(1, -0.3, 1.03, -0.301, 0.03, -0.001, 1e-12)).T, 1e-4);
    }

    /// <summary>The two solutions are each other's mirror images, and come from one root.</summary>
    [Theory]
    [InlineData(1, 2, 3)]
    [InlineData(0.1, 0.7, 0.8)]
    [InlineData(0.1, 0.2, 0.3)]
    public void AContactOnAMirrorStaysInDoubles(double r, double s, double d)
    {
        (double x, double y) = Assert.Single(Touch.Solve(r, s, d, 1e-12));
        Assert.Equal((r, 0, SystemRung.Unrolled), (Math.Round(x, 12), y, SystemLadder.LastRung));
    }

    /// <summary>Two guesses at a simple root of x² + a x + b must not hide the other root.</summary>
    [Theory]
    [InlineData(-2, 1, true)]
    [InlineData(-3, 2, false)]
    [InlineData(-2.001, 1.001, false)]
    public void OnlyADoubleRootTakesTwoGuesses(double a, double b, bool isDouble)
    {
        var store = new CoefficientStore(new(["x^2 + a x + b"], ["x"], ["a", "b"]), null, 0);
        Assert.True(store.TryRound([a, b]));
        Assert.Equal(isDouble, new FoldTest(store).Holds([1], 1e-4, 1e-12));
    }

    [Fact]
    public void SimpleSolutionsStayAsTheyAre() =>
        Assert.All(Scenes.Of(nameof(GeneralizedPose), 50), scene =>
            SystemProperties.AssertSame(
                [.. GeneralizedPose.Solve(scene.Parameters).Select(s => new[] { s.A, s.B, s.C })],
                GeneralizedPose.Solve(scene.Parameters, 1e-13).Select(s => new[] { s.A, s.B, s.C })
            )
        );

    [Fact]
    public void MeasuredSurplusEquationsAgreeWithinTheTolerance() => s_angle.Holds(50, angle =>
        {
            var place = new Point2(3 * Math.Cos(angle), 2 * Math.Sin(angle));
            (double r, double s, double t) = (
                place.Length(),
                Point2.Distance(place, new(5, 0)),
                Point2.Distance(place, new(1, 7))
            );
            (double x, double y) = Assert.Single(Beacons.Solve(r, s, t, 1e-12));
            Assert.InRange(Point2.Distance(place, new(x, y)), 0, 1e-9);
            Assert.Empty(Beacons.Solve(r, s, t + 1e-6, 1e-12));
            Assert.Single(Beacons.Solve(r, s, t + 1e-6, 1e-5));
        });

    [Fact]
    public void WithoutAToleranceSurplusEquationsMustAgreeExactly()
    {
        Assert.Equal([new(1, 0)], Beacons.Solve(1, 4, 7));
        Assert.Empty(Beacons.Solve(1, 4, Math.BitIncrement(7)));
    }

    [Fact]
    public void ACurveOfSolutionsIsStillReported() =>
        Assert.False(Arm.TrySolve(2, 2, 0, 0, new Arm.Solution[2], 1e-12, out _));

    [Theory]
    [InlineData(-1e-9)]
    [InlineData(double.NaN)]
    public void ABadToleranceIsNamed(double tolerance) =>
        Assert.Equal(
            "tolerance",
            Assert.ThrowsAny<ArgumentException>(() => Arm.Solve(3, 2, 4, 0, tolerance)).ParamName
        );

    [PolynomialSystem(
        "x^2 + y^2 = r^2",
        "(x - 5)^2 + y^2 = s^2",
        "(x - 1)^2 + (y - 7)^2 = t^2",
        Unknowns = "x, y",
        Parameters = "r, s, t"
    )]
    private static partial class Beacons;

    [PolynomialSystem("x^2 + y^2 = r^2", "(x - d)^2 + y^2 = s^2", Unknowns = "x, y", Parameters = "r, s, d")]
    private static partial class Touch;
}
