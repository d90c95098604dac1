using System.Numerics;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.Curves;

namespace ResultantGen.Plane;

/// <summary>The irreducible implicit polynomial of a curve, in integers, positive to the left of the curve's middle.</summary>
internal sealed class ExactImplicit
{
    public ExactImplicit(ExactCurve curve)
    {
        if (curve.IsPoint)
            throw new InvalidOperationException("The curve is a single point, so it has no implicit equation.");

        (Integer[] graded, Degree) = CurveEquations.OfPlaneCurve(curve);
        Graded = LeftSide(curve, graded, Degree) > 0 ? graded : [.. graded.Select(c => -c)];
    }

    public int Degree { get; }

    /// <summary>The coprime coefficients, in graded order.</summary>
    public Integer[] Graded { get; }

    public Multivariate Equation => EquationOf(Graded, Degree);

    public static Multivariate EquationOf(Integer[] graded, int degree) =>
        Multivariate.Of(
            PlaneElimination.GradedPowers(degree).Zip(graded, (power, c) => (new Exponents(power.X, power.Y), c))
        );

    public int Side(ExactCurve point)
    {
        var at = new Homogeneous<Integer>(point.X[0], point.Y[0], point.W[0]);
        return PlaneElimination.Evaluate<Integer>(Graded, Degree, at).Sign * (Degree % 2 == 0 ? 1 : at.W.Sign);
    }

    public Polynomial ToPolynomial() =>
        new(
            PlaneElimination
                .GradedPowers(Degree)
                .Zip(Graded, (p, c) =>
                    (new NamedMonomial("x", p.X) * new NamedMonomial("y", p.Y), new Rational(c.Value, BigInteger.One))
                )
        );

    private static int LeftSide(ExactCurve curve, Integer[] graded, int degree)
    {
        IntegerPolynomial[] constants = [.. graded.Select(c => new IntegerPolynomial(c))];
        var point = new Homogeneous<IntegerPolynomial>(curve.X, curve.Y, curve.W);
        IntegerPolynomial side = PlaneElimination.LeftSide<IntegerPolynomial>(
            constants,
            degree,
            point,
            point.Map(p => p.Derivative())
        );
        return new RealRoot(new Dyadic(1, -1)).SignBeside(side, 1);
    }
}
