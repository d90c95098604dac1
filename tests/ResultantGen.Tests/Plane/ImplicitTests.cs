using ResultantGen.Algebra.Formulas;

namespace ResultantGen.Tests;

public class ImplicitTests
{
    private static readonly Gen<Curve> s_curves = Gen.OneOf(
            Curves.SmallShape.SelectMany(Curves.Any),
            Curves.RelatedCubics().Select(pair => pair.B),
            Gen.Select(Curves.SmallShape.SelectMany(Curves.Any), Gen.Int[-500, 500], (curve, e) =>
                curve.Map(p => Math.ScaleB(1, e) * p)
            ),
            Curves.Any(Curves.Cubic).Select(curve => curve.Map(p => p + new Point2(1e9, -3e12)))
        )
        .Where(curve => !curve.Exact.IsPoint);

    [Fact]
    public void TheExactPolynomialVanishesOnTheCurveAndTheCoefficientsRoundIt() =>
        s_curves.Holds(400, curve => CheckImplicit(curve));

    [Fact]
    public void HighDegreesImplicitizeToo() =>
        Curves
            .AnyShape.Where(shape => shape.Degree > 5)
            .SelectMany(Curves.OnGrid)
            .Holds(4, curve => CheckImplicit(curve));

    [Fact]
    public void SideIsTheExactSignEvenNextToTheCurve() =>
        Gen.Select(s_curves, Gen.OneOf(Curves.Unit, Property.Among(0, 0.5, 1.0)), Property.Among(0, 0, 1e-13, 1e-3))
            .Where(drawn => drawn.Item1.At(Rational.FromDouble(drawn.Item2)) is not null)
            .Holds(600, drawn =>
            {
                (Curve curve, double t, double offset) = drawn;
                object form = curve.Call<object>("Implicitize");
                Point2 point = (1 + offset) * curve.Evaluate(t);
                Rational exact = Curve
                    .Call<Polynomial>(form, "ToPolynomial")
                    .Evaluate(("x", Rational.FromDouble(point.X)), ("y", Rational.FromDouble(point.Y)));
                Assert.Equal(exact.Sign, Curve.Call<int>(form, "Side", point));
            });

    [Fact]
    public void TheGradientPointsToTheLeftOfTheMiddle() =>
        Curves
            .SmallShape.SelectMany(Curves.Random)
            .Holds(300, curve =>
            {
                Point2 gradient = Curve.Call<Point2>(
                    curve.Call<object>("Implicitize"),
                    "Gradient",
                    curve.Evaluate(0.5)
                );
                Point2 velocity = curve.Call<Point2>("Derivative", 0.5);
                Assert.InRange(Point2.Cross(velocity, gradient) / velocity.Length() / gradient.Length(), 0.999, 1.001);
            });

    [Theory]
    [InlineData("y - 2x", 0, 0, 1, 2, 5, 10, 3, 6)]
    [InlineData("3y - x^2", -3, 3, -1, -1, 1, -1, 3, 3)]
    [InlineData("5 - x", 5, 0, 5, 0, 5, 1, 5, 1)]
    public void DegenerateCubicsHaveTheirTrueDegree(string expected, params int[] coordinates)
    {
        Cubic.Implicit form = new Cubic(Curve.Of([.. coordinates.Select(c => (double)c)]).Points).Implicitize();
        Assert.Equal(Polynomial.Parse(expected), form.ToPolynomial());
        Assert.Equal(Polynomial.Parse(expected).Degree, form.Degree);
        Assert.Equal(0, form.Coefficient(3, 0));
    }

    [Fact]
    public void APointHasNoEquation() => Assert.Throws<InvalidOperationException>(() => default(Cubic).Implicitize());

    [Theory]
    [InlineData(DoublePointKind.Node, 0.0, 0.0, 0.25, 0.75, 9, -18, -7, 26, -7, -26, 9, 18)]
    [InlineData(DoublePointKind.Cusp, 4.0, 6.0, 0.5, 0.5, 0, 0, 8, 8, 0, 8, 8, 0)]
    [InlineData(DoublePointKind.Isolated, 0.0, 0.0, null, null, 3, 0, 3, 1, 4, 2, 6, 6)]
    [InlineData(DoublePointKind.AtInfinity, null, null, null, null, 0, 0, 1, 0, 2, 0, 3, 1)]
    [InlineData(DoublePointKind.None, null, null, null, null, -3, 3, -1, -1, 1, -1, 3, 3)]
    [InlineData(DoublePointKind.None, null, null, null, null, 0, 0, 1, 2, 5, 10, 3, 6)]
    public void ACubicHasOneKindOfDoublePoint(
        DoublePointKind kind,
        double? x,
        double? y,
        double? s,
        double? t,
        params int[] coordinates
    )
    {
        DoublePoint found = new Cubic(Curve.Of([.. coordinates.Select(c => (double)c)]).Points).FindDoublePoint();
        Assert.Equal((kind, x, y, s, t), (found.Kind, found.Point?.X, found.Point?.Y, found.S, found.T));
    }

    internal static Polynomial CheckImplicit(Curve curve)
    {
        dynamic form = curve.Call<object>("Implicitize");
        Polynomial exact = form.ToPolynomial();
        Assert.Equal(exact.Degree, (int)form.Degree);
        (Rational x, Rational y) = curve.At(new Rational(22, 101)).Value;
        Assert.Equal(0, exact.Evaluate(("x", x), ("y", y)));

        // A power, unlike an irreducible polynomial, has no gradient anywhere on the curve.
        Assert.Contains(["x", "y"], variable => !exact.Derivative(variable).Evaluate(("x", x), ("y", y)).IsZero);

        (Point2 origin, Rational unit) = ((Point2)form.Origin, 1 / Rational.FromDouble((double)form.Scale));
        Polynomial local = exact
            .Substitute("x", Polynomial.Variable("x") * unit + Rational.FromDouble(origin.X))
            .Substitute("y", Polynomial.Variable("y") * unit + Rational.FromDouble(origin.Y));
        Rational largest = local.Terms.Max(term => Rational.Abs(term.Coefficient));
        var powers = PlaneElimination.GradedPowers(curve.Degree).ToList();
        double[] rounded = [.. powers.Select(p => (double)form.Coefficient(p.X, p.Y))];
        Assert.InRange(rounded.Max(Math.Abs), 1, 2);
        foreach (((int i, int j), double c) in powers.Zip(rounded))
        {
            Rational term = local
                .Terms.FirstOrDefault(t => t.Monomial.ExponentOf("x") == i && t.Monomial.ExponentOf("y") == j)
                .Coefficient;
            Assert.Equal((term / largest).ToDouble(), c / rounded.Max(Math.Abs), 1e-9);
        }
        return exact;
    }
}
