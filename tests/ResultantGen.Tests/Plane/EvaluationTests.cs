using System.Runtime.CompilerServices;

namespace ResultantGen.Tests;

public class EvaluationTests
{
    // Denominators in the power basis are kept away from zero, as rounding is otherwise unbounded.
    private static readonly Gen<Curve> s_curves = Curves
        .AnyShape.SelectMany(Curves.Any)
        .Select(curve =>
            curve is { IsRational: true, Basis: PolynomialBasis.Power }
                ? curve.Weighted([12, .. curve.Weights[1..]])
                : curve
        );

    [Fact]
    public void PointsAndDerivativesMatchTheDefinition() =>
        Gen.Select(s_curves, Curves.Unit)
            .Holds(600, (curve, t) =>
            {
                Rational step = Rational.FromDouble(1e-30);
                (Rational x, Rational y) = curve.At(Rational.FromDouble(t)).Value;
                (Rational nextX, Rational nextY) = curve.At(Rational.FromDouble(t) + step).Value;
                AssertNear(new(x.ToDouble(), y.ToDouble()), curve.Evaluate(t), 3e-14);
                AssertNear(
                    new(((nextX - x) / step).ToDouble(), ((nextY - y) / step).ToDouble()),
                    curve.Call<Point2>("Derivative", t),
                    1e-12
                );
            });

    [Fact]
    public void TheEndsOfABezierCurveAreExact() =>
        s_curves
            .Where(curve => curve.Basis == PolynomialBasis.Bezier)
            .Holds(300, curve =>
                Assert.Equal((curve.Points[0], curve.Points[^1]), (curve.Evaluate(0), curve.Evaluate(1)))
            );

    [Fact]
    public void TheHalvesOfASplitTraceTheCurve() =>
        Gen.Select(s_curves, Gen.OneOf(Curves.Unit, Property.Among(0, 1.0)))
            .Holds(400, (curve, t) =>
            {
                ITuple halves = curve.Call<ITuple>("Split", t);
                AssertNear(curve.Evaluate(0.3 * t), Curve.Call<Point2>(halves[0], "Evaluate", 0.3), 1e-13);
                AssertNear(curve.Evaluate(t + 0.3 * (1 - t)), Curve.Call<Point2>(halves[1], "Evaluate", 0.3), 1e-13);
            });

    [Fact]
    public void BothBoxesContainTheCurveAndTheTightOneTouchesIt() => s_curves.Holds(300, curve =>
        {
            (Bounds2 loose, Bounds2 tight) = (
                (Bounds2)((dynamic)curve.Value).Bounds,
                curve.Call<Bounds2>("TightBounds")
            );
            Assert.Equal(loose, loose.Union(tight));
            foreach ((Rational x, Rational y) in Enumerable.Range(0, 8).Select(i => curve.At(new Rational(i, 7)).Value))
            {
                Assert.InRange(x, Rational.FromDouble(tight.Min.X), Rational.FromDouble(tight.Max.X));
                Assert.InRange(y, Rational.FromDouble(tight.Min.Y), Rational.FromDouble(tight.Max.Y));
            }
            Assert.Equal(
                tight.Max.Y,
                curve.Evaluate(curve.Call<double>("ClosestParameter", new Point2(0, 1e15))).Y,
                1e-12
            );
            Assert.Equal(
                tight.Min.X,
                curve.Evaluate(curve.Call<double>("ClosestParameter", new Point2(-1e15, 0))).X,
                1e-12
            );
        });

    [Fact]
    public void ACurveWithAPoleHasNoFiniteBox()
    {
        var hyperbola = new RationalPowerLine(new(1, 0), new(0, 1), -1, 2);
        Assert.True(hyperbola.Bounds.Contains(new(1e308, -1e308)));
        Assert.Equal(hyperbola.Bounds, hyperbola.TightBounds());
    }

    [Fact]
    public void WeightsAndCoordinatesOfAnySizeEvaluate() =>
        AssertNear(
            new(1, 0.5),
            new Conic(new(0, 0), new(1e200, 1e200), new(2e200, 0), 1e200, 1e200, 1e200).Evaluate(0.5) / 1e200,
            1e-15
        );

    [Fact]
    public void DifferencesThatOverflowDoNotSpoilAFiniteResult()
    {
        var line = new Line(new(-1e308, 0), new(1e308, 0));
        Assert.Equal((line.P0, default, line.P1), (line.Evaluate(0), line.Evaluate(0.5), line.Evaluate(1)));
        Assert.Equal(default, line.Split(0.5).Left.P1);
        Assert.Throws<OverflowException>(() => line.Derivative(0.5));
    }

    private static void AssertNear(Point2 expected, Point2 actual, double accuracy) =>
        Assert.InRange(Point2.Distance(expected, actual), 0, accuracy);
}
