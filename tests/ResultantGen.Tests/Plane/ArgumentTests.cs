namespace ResultantGen.Tests;

public class ArgumentTests
{
    private static readonly Point2 s_nan = new(0, double.NaN);
    private static readonly Cubic s_loop = new(new(9, -18), new(-7, 26), new(-7, -26), new(9, 18));
    private static readonly Line s_line = new(new(1, -9), new(1, 9));
    private static readonly Point2[] s_three = [new(0, 0), new(1, 1), new(2, 0)];

    private static readonly Dictionary<string, (string Name, string Cause, Func<object> Call)> s_refusals = new()
    {
        ["NaN point"] = ("p1", "not finite", () => new Line(default, s_nan)),
        ["infinite point"] = ("points", "not finite", () => new Line([default, new(double.PositiveInfinity, 0)])),
        ["too few points"] = ("points", "4 values, not 3", () => new Cubic(s_three)),
        ["too few weights"] = ("weights", "3 values, not 2", () => new Conic(s_three, [1, 1])),
        ["zero weight"] = ("weights", "positive", () => new Conic(s_three, [1, 0, 1])),
        ["NaN weight"] = ("w1", "positive", () => new RationalLine(default, default, 1, double.NaN)),
        ["zero denominator"] = ("weights", "denominator", () => new RationalPowerConic(s_three, [0, 0, 0])),
        ["pole"] = ("t", "denominator is zero", () => new RationalPowerLine(new(1, 0), default, -1, 2).Evaluate(0.5)),
        ["NaN parameter"] = ("t", "not finite", () => s_loop.Derivative(double.NaN)),
        ["split outside"] = ("t", "[0, 1]", () => s_loop.Split(1.5)),
        ["negative tolerance"] = ("tolerance", "negative", () => s_loop.Intersect(s_line, -1)),
        ["NaN tolerance"] = ("tolerance", "finite", () => s_loop.SelfIntersect(double.NaN)),
        ["infinite tolerance"] = ("tolerance", "finite", () => s_loop.InvertAll(default, double.PositiveInfinity)),
        ["outline tolerance"] = ("tolerance", "negative", () => Cubic.SelfIntersectAll([], -1)),
        ["short hits"] = ("hits", "1 of the 2", () => s_loop.Intersect(s_line, new CurveHit[1])),
        ["short implicit hits"] = ("hits", "too short", () =>
            s_line.Intersect(Conic2.Circle(default, 2), new ImplicitHit[1])
        ),
        ["short parameters"] = ("parameters", "too short", () => s_loop.InvertAll(default, new double[1])),
        ["invert NaN"] = ("point", "(0, NaN) is not finite", () => s_loop.Invert(s_nan)),
        ["invert all of NaN"] = ("point", "(0, NaN) is", () => s_loop.InvertAll(s_nan)),
        ["NaN in Hermite data"] = ("end", "(0, NaN) is", () => Cubic.FromHermite(default, default, s_nan, default)),
        ["NaN in Catmull-Rom data"] = ("after", "(0, NaN) is", () =>
            Cubic.FromCatmullRom(default, default, default, s_nan)
        ),
        ["NaN in a spline"] = ("points", "(0, NaN) is", () => Cubic.BSpline.FromCatmullRom([default, s_nan])),
        ["NaN on a spline"] = ("point", "(0, NaN) is", () => Cubic.BSpline.FromCatmullRom(s_three).Invert(s_nan)),
        ["closest to NaN"] = ("point", "(0, NaN) is", () => s_loop.ClosestParameter(s_nan)),
        ["side of NaN"] = ("point", "not finite", () => s_loop.Implicitize().Side(s_nan)),
        ["negative power"] = ("yPower", "negative", () => s_loop.Implicitize().Coefficient(0, -1)),
        ["no direction"] = ("ray", "zero", () => s_loop.Intersect(default(Ray2))),
        ["NaN line"] = ("line", "not finite", () => s_loop.Intersect(new Line2(s_nan, new(1, 0)))),
        ["constant conic"] = ("conic", "coefficient", () => s_loop.Intersect(default(Conic2))),
        ["negative radius"] = ("radius", "radius", () => Conic2.Circle(default, -1)),
        ["default partner"] = ("other", "default", () => s_loop.Intersect(default(Conic))),
        ["default implicit"] = ("other", "default", () => s_loop.Intersect(default(Cubic.Implicit))),
        ["default in an outline"] = ("second", "default", () => Cubic.IntersectAll([s_loop], new Conic[1])),
        ["null partner"] = ("other", "null", () => new ConicRecord(s_three, [1, 2, 1]).Intersect((ConicRecord)null)),
    };

    public static TheoryData<string> Refusals => [.. s_refusals.Keys];

    [Theory]
    [MemberData(nameof(Refusals))]
    public void BadInputNamesTheArgumentAndTheCause(string refusal)
    {
        (string name, string cause, Func<object> call) = s_refusals[refusal];
        ArgumentException exception = Assert.ThrowsAny<ArgumentException>(call);
        Assert.Equal(name, exception.ParamName);
        Assert.Contains(cause, exception.Message);
    }

    [Fact]
    public void DefaultValuesThatDescribeNothingRefuseToAnswer()
    {
        Assert.Throws<InvalidOperationException>(() => default(Conic).Evaluate(0.5));
        Assert.Throws<InvalidOperationException>(() => default(Cubic.Implicit).Evaluate(default));
        Assert.Throws<InvalidOperationException>(() => default(Cubic.Implicit).ToPolynomial());
    }

    [Fact]
    public void DistancesAreRefusedOnlyWhereWeightsOutrunTheParameter()
    {
        Assert.Throws<NotSupportedException>(() => new Conic(s_three, [1, 1e40, 1]).ClosestParameter(default));
        Assert.Equal(0.5, new Conic(s_three, [1, 1e-40, 1]).ClosestParameter(new(1, 1)), 1e-15);
    }

    [Fact]
    public void ARecordComparesByItsPointsAndWeights()
    {
        Assert.Equal(new ConicRecord(s_three, [1, 2, 1]), new ConicRecord(s_three, [1, 2, 1]));
        Assert.NotEqual(new ConicRecord(s_three, [1, 2, 1]), new ConicRecord(s_three, [1, 3, 1]));
    }
}
