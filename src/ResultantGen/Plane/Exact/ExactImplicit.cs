using System.Numerics;

namespace ResultantGen.Plane;

/// <summary>The irreducible implicit polynomial of a curve, in integers, positive to the left of the curve's middle.</summary>
internal sealed class ExactImplicit
{
    public ExactImplicit(ExactCurve curve)
    {
        if (curve.IsPoint)
            throw new InvalidOperationException("The curve is a single point, so it has no implicit equation.");

        // With x^i y^j written as z^(i + j stride), powers of the polynomial are powers of one in z.
        int stride = curve.Degree + 1;
        Bivariate determinant = PlaneElimination.Implicit(PlaneElimination.MovingLines(curve.Terms));
        IntegerPolynomial packed = IntegerPolynomial
            .Create(stride * stride, k => determinant[k / stride][k % stride])
            .Primitive();
        packed = packed.Leading.Sign < 0 ? -packed : packed;

        // A curve that is traced k times gives a k-th power.
        Degree = curve.Degree;
        for (int k = curve.Degree; k > 1 && Degree == curve.Degree; k--)
        {
            if (curve.Degree % k == 0 && packed.Root(k) is { } root && FitsDegree(root, stride, curve.Degree / k))
                (packed, Degree) = (root, curve.Degree / k);
        }

        Integer[] graded =
        [
            .. PlaneElimination.GradedPowers(Degree).Select(power => packed[power.X + power.Y * stride]),
        ];
        Graded = LeftSide(curve, graded, Degree) > 0 ? graded : [.. graded.Select(c => -c)];
    }

    public int Degree { get; }

    /// <summary>The coprime coefficients, in graded order.</summary>
    public Integer[] Graded { get; }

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
                    (new Monomial("x", p.X) * new Monomial("y", p.Y), new Rational(c.Value, BigInteger.One))
                )
        );

    private static bool FitsDegree(IntegerPolynomial packed, int stride, int degree) =>
        Enumerable.Range(0, packed.Length).All(k => packed[k].IsZero || k % stride + k / stride <= degree);

    private static int LeftSide(ExactCurve curve, Integer[] graded, int degree)
    {
        IntegerPolynomial[] constants = [.. graded.Select(c => new IntegerPolynomial(c))];
        var point = new Homogeneous<IntegerPolynomial>(curve.X, curve.Y, curve.W);
        IntegerPolynomial side = PlaneElimination.LeftSide(constants, degree, point, point.Map(p => p.Derivative()));
        return new RealRoot(new Dyadic(1, -1)).SignBeside(side, 1);
    }
}
