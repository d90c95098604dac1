using ResultantGen.Curves;

namespace ResultantGen.Tests;

public class InversionTests
{
    private static readonly Cubic s_loop = new(new(9, -18), new(-7, 26), new(-7, -26), new(9, 18));

    private static readonly Gen<Curve> s_curves = Gen.OneOf(
        Curves.AnyShape.SelectMany(Curves.Any),
        Curves.RelatedCubics().Select(pair => pair.B)
    );

    private static readonly Gen<double> s_parameter = Gen.OneOf(Curves.Unit, Property.Among(0, 0.5, 1.0));

    [Fact]
    public void APointOfTheSegmentInvertsToAParameterThatGivesIt() =>
        Gen.Select(s_curves, s_parameter, Property.Among(0, 0, -400, 400, -965))
            .Where(drawn => IsTame(drawn.Item1, drawn.Item2) && !IsNudgedPowerCurve(drawn.Item1))
            .Holds(3000, drawn =>
            {
                double scale = Math.ScaleB(1, drawn.Item3);
                Curve curve = drawn.Item1.Map(p => scale * p);
                Point2 point = curve.Evaluate(drawn.Item2);
                double t = curve.Call<double>("Invert", point);
                bool isSpeck = drawn.Item1.Points.All(p => Point2.Distance(p, drawn.Item1.Points[0]) < 1e-9);
                Assert.InRange(t, 0, isSpeck ? 1 : Math.Min(1, drawn.Item2 + 1e-3));
                Assert.InRange(Distance(curve, t, point) / scale, 0, 1e-11);
                double[] all = curve.Call<double[]>("InvertAll", point, 1e-9 * scale);
                Assert.NotEmpty(all);
                Assert.All(all, u => Assert.InRange(Distance(curve, u, point) / scale, 0, 1e-9));
            });

    [Fact]
    public void APointOfTheContinuationInvertsToo() =>
        Gen.Select(Curves.SmallShape.SelectMany(Curves.Random), Property.Among(-2, -0.25, 1.001, 3))
            .Where(drawn => IsTame(drawn.Item1, drawn.Item2))
            .Holds(500, (curve, t) => Assert.Equal(t, curve.Call<double>("Invert", curve.Evaluate(t)), 1e-7));

    [Fact]
    public void WithNoToleranceInversionIsExact() =>
        Gen.Select(Curves.SmallShape.SelectMany(Curves.Any), s_parameter)
            .Where(drawn => IsTame(drawn.Item1, drawn.Item2))
            .Holds(1000, (curve, t) =>
            {
                Point2 point = curve.Evaluate(t);
                Assert.Equal(
                    curve.Exact.ParametersOf(ExactCurve.Of(point)),
                    curve.Call<double[]>("InvertAll", point, 0.0)
                );
            });

    [Fact]
    public void ADoublePointHasTwoParametersAndInvertsToTheLesser()
    {
        Assert.Equal([0.25, 0.75], s_loop.InvertAll(default));
        Assert.Equal(0.25, s_loop.Invert(default), 1e-15);
        Assert.Equal(2, s_loop.InvertAll(new(1e-10, 0), 1e-9).Length);
        Assert.Empty(s_loop.InvertAll(new(1e-10, 0)));
    }

    [Fact]
    public void TryInvertTellsWhetherTheSegmentIsWithinTheTolerance() =>
        Gen.Select(s_curves, Curves.UnitPoint, Property.Among(1e-9, 1e-5, 1))
            .Where(drawn => IsTame(drawn.Item1, 0.4) && !IsNudgedPowerCurve(drawn.Item1))
            .Holds(1000, drawn =>
            {
                Curve curve = drawn.Item1;
                Point2 point = curve.Evaluate(0.4) + drawn.Item3 * drawn.Item2;
                double distance = Distance(curve, curve.Call<double>("ClosestParameter", point), point);
                Assert.True(curve.Call<bool>("TryInvert", point, 1.01 * distance + 1e-13, 0.0));
                Assert.False(distance > 1e-11 && curve.Call<bool>("TryInvert", point, 0.99 * distance, 0.0));
            });

    [Fact]
    public void NoSampleIsNearerThanTheClosestParameter() =>
        Gen.Select(
                s_curves,
                Gen.OneOf(Curves.UnitPoint, Curves.GridPoint, Curves.UnitPoint.Select(p => 1e6 * p)),
                Property.Among(0, 0, -600, 600)
            )
            .Holds(700, drawn =>
            {
                double scale = Math.ScaleB(1, drawn.Item3);
                (Curve curve, Point2 point) = (drawn.Item1, drawn.Item2);
                double t = curve.Map(p => scale * p).Call<double>("ClosestParameter", scale * point);
                Assert.InRange(t, 0, 1);
                double[] rivals =
                [
                    .. Enumerable.Range(0, 33).Select(i => i / 32.0),
                    Math.Max(0, t - 1e-5),
                    Math.Min(1, t + 1e-5),
                ];
                Assert.InRange(
                    Distance(curve, t, point),
                    0,
                    rivals.Min(u => Distance(curve, u, point)) * (1 + 1e-14) + 1e-14
                );
            });

    [Fact]
    public void TheClosestParameterIsGlobalAndSharp()
    {
        var parabola = new Quadratic(new(-1, 1), new(0, -1), new(1, 1));
        Assert.Equal(0.5 + Math.Sqrt(0.125), parabola.ClosestParameter(new(1e-12, 1)), 1e-11);
        Assert.Equal(0.5 - Math.Sqrt(0.125), parabola.ClosestParameter(new(-1e-12, 1)), 1e-11);
        Assert.Equal(0.5, parabola.ClosestParameter(new(0, -1e300)), 1e-15);

        var cusp = new Cubic(new(0, 0), new(8, 8), new(0, 8), new(8, 0));
        Assert.InRange(
            Point2.Distance(cusp.Evaluate(0.500001), cusp.Evaluate(cusp.ClosestParameter(cusp.Evaluate(0.500001)))),
            0,
            1e-14
        );
    }

    [Fact]
    public void AZeroOfTheDenominatorThatOnlyRoundingKeepsFromCancellingIsRefused() =>
        Assert.Throws<NotSupportedException>(() =>
            new RationalPowerLine(new(-1, 1), new(1, -0.9999999999999998), 2, -2).InvertAll(new(-0.5, 0.9), 0.1)
        );

    /// <summary>A nudge can turn a common factor into a pole too narrow for a tolerance.</summary>
    private static bool IsNudgedPowerCurve(Curve curve) =>
        curve is { IsRational: true, Basis: PolynomialBasis.Power }
        && curve.Points.Count(p => !double.IsInteger(p.Y)) == 1;

    /// <summary>Whether the denominator is far enough from zero for the point to be well rounded.</summary>
    private static bool IsTame(Curve curve, double t) =>
        curve.Basis == PolynomialBasis.Bezier
        || Math.Abs(Enumerable.Range(0, curve.Degree + 1).Sum(i => curve.Weight(i) * Math.Pow(t, i))) > 0.1;

    private static double Distance(Curve curve, double t, Point2 point)
    {
        // Just beside a zero of the denominator, a curve is either far away or at its limit.
        (Rational x, Rational y) = curve.At(Rational.FromDouble(t))
            ?? curve.At(Rational.FromDouble(t) + Rational.FromDouble(1e-40)).Value;
        return new Point2(
            (x - Rational.FromDouble(point.X)).ToDouble(),
            (y - Rational.FromDouble(point.Y)).ToDouble()
        ).Length();
    }
}
