using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Generated;
using ResultantGen.Numerics;

namespace ResultantGen.Tests;

/// <summary>That the generated bounds hold, against the same formulas run over the rationals.</summary>
public class ErrorBoundTests
{
    private static readonly Shape s_shape = Curves.Cubic with { Rational = true };

    /// <summary>Includes flat curves, which cancel; far ones; and sizes at which products underflow or overflow.</summary>
    private static readonly Gen<(Curve A, Curve B)> s_pairs = Gen.Select(
        Curves.Any(s_shape),
        Curves.Any(s_shape),
        Property.Among(1, 1, 1e-3, 1e-9),
        Property.Among(0, 0, 1e7),
        Property.Among(1, 1, 1, 1e-30, 1e-55, 1e-160, 1e30, 1e55),
        (a, b, flatness, offset, scale) =>
        {
            Point2 Map(Point2 p) => scale * new Point2(0.7 * p.X + flatness * p.Y + offset, 0.3 * p.X - flatness * p.Y);
            return (a.Map(Map), b.Map(Map));
        }
    );

    [Fact]
    public void TheEliminantIsWithinItsBoundInBothPrecisions()
    {
        double tightest = 0;
        s_pairs.Holds(300, (a, b) =>
        {
            Homogeneous<Rational>[] moving = Centred(a, b.Points[0]);
            var point = new Homogeneous<Univariate<Rational>>(
                new([.. moving.Select(h => h.X)]),
                new([.. moving.Select(h => h.Y)]),
                new([.. moving.Select(h => h.W)])
            );
            var matrix = PlaneElimination.MatrixAt(
                PlaneElimination.MovingLines(Centred(b, b.Points[0])),
                point,
                c => new Univariate<Rational>(c)
            );
            Rational[] exact = CurveForms.CentredToBernstein(Determinant.Of(matrix).ToArray(10));

            (double[] narrow, DoubleDouble[] wide) = (new double[10], new DoubleDouble[10]);
            Bound bound = default(PlaneRationalBezier3WithRationalBezier3).Eliminate(Kernel(a), Kernel(b), narrow);
            Bound precise = default(PlaneRationalBezier3WithRationalBezier3).EliminatePrecisely(
                Kernel(a),
                Kernel(b),
                wide
            );
            for (int i = 0; i < exact.Length; i++)
            {
                tightest = Math.Max(tightest, AssertWithin(bound.Error, exact[i], narrow[i]));
                AssertWithin(precise.Error, exact[i], wide[i]);
                AssertWithin(bound.Size, exact[i], 0);
            }
        });

        // Bounds that were infinite, or absurdly wide, would hold as well.
        Assert.InRange(tightest, 1e-4, 1);
    }

    [Fact]
    public void JetsAreWithinTheirBounds() =>
        Gen.Select(s_pairs, Curves.Unit)
            .Holds(300, (pair, t) =>
            {
                (Curve curve, Rational at, Rational step) = (
                    pair.A,
                    Rational.FromDouble(t),
                    Rational.FromDouble(1e-60)
                );
                Rational Offset(int k) => curve.At(at + k * step).Value.X - Rational.FromDouble(curve.Points[0].X);
                (Jet jet, PrecisePoint precise) = (Kernel(curve).JetAt(t), Kernel(curve).PreciseOffsetAt(t));
                AssertWithin(jet.Error, Offset(0), jet.Offset.X);
                AssertWithin(precise.Error, Offset(0), precise.X);
                AssertWithin(jet.VelocityError, (Offset(1) - Offset(0)) / step, jet.Velocity.X);
                AssertWithin(jet.Acceleration, (Offset(1) - 2 * Offset(0) + Offset(-1)) / step / step, 0);
            });

    [Fact]
    public void TheInversionEnclosesTheParameterOfEveryPointWithinTheUncertainty() =>
        Gen.Select(s_pairs, Curves.Unit, Property.Among(0, 1e-12, 1e-6))
            .Holds(1000, drawn =>
            {
                ((Curve curve, _), double t, double nudge) = drawn;
                (Rational x, Rational y) = curve.At(Rational.FromDouble(t)).Value;
                var offset = new Point2(
                    (x - Rational.FromDouble(curve.Points[0].X)).ToDouble(),
                    (y - Rational.FromDouble(curve.Points[0].Y)).ToDouble()
                );
                double size = offset.MaxNorm;
                Inversion inversion = Kernel(curve)
                    .Invert(offset + nudge * new Point2(size, -size), (nudge + 4 * FloatingPoint.Unit) * size);
                Assert.False(inversion.MissesSegment);
                Assert.False(Math.Abs(inversion.Parameter - t) > inversion.Radius);
            });

    [Fact]
    public void ImplicitCoefficientsAreWithinTheirBound() => s_pairs.Holds(200, (curve, _) =>
        {
            Rational[] exact = PlaneElimination.Graded(
                PlaneElimination.Implicit(
                    PlaneElimination.MovingLines(Terms(curve, curve.Points[0], CurveForms.BernsteinToForm))
                ),
                3
            );
            (double[] narrow, DoubleDouble[] wide) = (new double[10], new DoubleDouble[10]);
            (Bound bound, Bound precise) = (
                Kernel(curve).Implicitize(narrow, out int _),
                Kernel(curve).ImplicitizePrecisely(wide, out int _)
            );
            for (int i = 0; i < exact.Length; i++)
            {
                AssertWithin(bound.Error, exact[i], narrow[i]);
                AssertWithin(precise.Error, exact[i], wide[i]);
            }
        });

    [Fact]
    public void DoubleDoubleOperationsKeepToTheirUnit()
    {
        Gen<DoubleDouble> number = Gen.Select(Gen.OneOf(Curves.Unit, Gen.Const(0.75)), Curves.Unit, (high, low) =>
            DoubleDouble.Sum(high + 0.5, (low - 0.5) * 4e-16)
        );
        Gen.Select(number, number)
            .Holds(2000, (a, b) =>
            {
                AssertWithin(DoubleDouble.Unit * (a.High + b.High), Exact(a) - Exact(b), a - b);
                AssertWithin(DoubleDouble.Unit * a.High * b.High, Exact(a) * Exact(b), a * b);
                AssertWithin(DoubleDouble.Unit * a.High / b.High, Exact(a) / Exact(b), a / b);
            });
    }

    private static PlaneRationalBezier3 Kernel(Curve c) =>
        new(c.Points[0], c.Points[1], c.Points[2], c.Points[3], c.Weights[0], c.Weights[1], c.Weights[2], c.Weights[3]);

    private static Homogeneous<Rational>[] Centred(Curve curve, Point2 origin) =>
        Terms(curve, origin, CurveForms.BernsteinToCentred);

    private static Homogeneous<Rational>[] Terms(Curve curve, Point2 origin, Func<Rational[], Rational[]> basis)
    {
        Rational[] Row(Func<Point2, Rational> part) =>
            basis([.. curve.Points.Zip(curve.Weights, (p, w) => part(p) * Rational.FromDouble(w))]);
        return
        [
            .. Row(p => Rational.FromDouble(p.X) - Rational.FromDouble(origin.X))
                .Zip(Row(p => Rational.FromDouble(p.Y) - Rational.FromDouble(origin.Y)), Row(_ => 1))
                .Select(h => new Homogeneous<Rational>(h.First, h.Second, h.Third)),
        ];
    }

    private static Rational Exact(DoubleDouble value) =>
        Rational.FromDouble(value.High) + Rational.FromDouble(value.Low);

    /// <summary>Returns the part of the bound that the error takes up. A bound that is not finite claims nothing.</summary>
    private static double AssertWithin(double bound, Rational exact, DoubleDouble computed)
    {
        if (!double.IsFinite(bound))
            return 0;
        Rational error = Rational.Abs(exact - Exact(computed));
        Assert.True(error <= Rational.FromDouble(bound), $"The error {error.ToDouble()} exceeds {bound}.");
        return error.IsZero ? 0 : error.ToDouble() / bound;
    }
}
