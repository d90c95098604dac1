using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Numerics;
using ResultantGen.Plane;

namespace ResultantGen.Tests;

/// <summary>Points that are exactly on a curve of a grid, or one unit in the last place beside it.</summary>
public class PointOnCurveProperties
{
    /// <summary>The curve is scaled until its point at a fraction, in or outside [0, 1], has integer coordinates.</summary>
    private static readonly Gen<(Curve Curve, Point2 Point, Rational T)> s_on = Gen.Select(
            Curves.SmallShape.SelectMany(Curves.OnGrid),
            Gen.Int[-2, 9],
            Gen.Int[1, 7],
            (curve, p, q) => (Curve: curve, T: new Rational(p, q))
        )
        .Where(drawn => drawn.Curve.At(drawn.T) is { } point && point != drawn.Curve.At(drawn.T + new Rational(1, 11)))
        .Select(drawn =>
        {
            (Rational x, Rational y) = drawn.Curve.At(drawn.T).Value;
            double scale = (double)(x.Denominator * y.Denominator);
            var point = new Point2((double)(x.Numerator * y.Denominator), (double)(y.Numerator * x.Denominator));
            return (drawn.Curve.Map(p => scale * p), point, drawn.T);
        });

    [Fact]
    public void SideAndInversionAgreeWithExactArithmetic() =>
        Gen.Select(s_on, Gen.Int[-1, 1], Property.Among(1, 1.0 / 1024, Math.ScaleB(1, -1060), Math.ScaleB(1, 900)))
            .Holds(1500, drawn =>
            {
                ((Curve whole, Point2 on, _), int nudge, double scale) = drawn;
                Curve curve = whole.Map(p => scale * p);
                double y = scale * on.Y;
                Point2 point = new(
                    scale * on.X,
                    nudge == 0 ? y
                        : nudge > 0 ? Math.BitIncrement(y)
                        : Math.BitDecrement(y)
                );
                Assert.Equal(new ExactImplicit(curve.Exact).Side(ExactCurve.Of(point)), Side(curve, point));
                Assert.Equal(
                    ExactIntersection.Of(curve.Exact, ExactCurve.Of(point)).Select(hit => hit.S),
                    curve.Call<double[]>("InvertAll", point, 0.0),
                    (expected, actual) => Math.Abs(expected - actual) <= 1e-15
                );
            });

    [Fact]
    public void APointOfABezierCurveNeedsNoBigIntegers() =>
        s_on.Where(drawn => drawn.Curve.Basis == PolynomialBasis.Bezier)
            .Holds(1000, drawn =>
            {
                object form = drawn.Curve.Call<object>("Implicitize");
                Ladder.LastRung = null;
                Assert.Equal(0, Curve.Call<int>(form, "Side", drawn.Point));
                Assert.NotEqual(Rung.Exact, Ladder.LastRung);
            });

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(216, 0, 1)]
    [InlineData(56, 78, 1.0 / 3)]
    [InlineData(97.875, 91.125, 0.5)]
    public void SimpleFractionsAreProvedInDoubles(double x, double y, double t)
    {
        Curve arch = Curve.Of(0, 0, 27, 108, 162, 135, 216, 0);
        Ladder.LastRung = null;
        Assert.Equal(0, Side(arch, new(x, y)));
        Assert.Equal([t], arch.Call<double[]>("InvertAll", new Point2(x, y), 0.0));
        Assert.Null(Ladder.LastRung);
    }

    private static int Side(Curve curve, Point2 point) =>
        Curve.Call<int>(curve.Call<object>("Implicitize"), "Side", point);
}
