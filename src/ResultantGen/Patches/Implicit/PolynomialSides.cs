using System.Numerics;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The sides of a patch as the sign of its exact polynomial, in doubles, in double-double and in integers.</summary>
internal sealed class PolynomialSides
{
    private readonly Frame _frame;
    private readonly Multivariate _exact;
    private readonly Monomials _monomials;
    private readonly double[] _rounded;
    private readonly double[] _magnitudes;
    private readonly Sparse<Ball> _precise;

    public PolynomialSides(ExactPatch patch, Frame frame, CancellationToken cancellation)
    {
        Multivariate f = patch.Equation(frame, cancellation);
        (_frame, _exact, _monomials) = (frame, Orientation(patch.InFrame(frame), f) > 0 ? f : -f, new(3, f.Degree));
        _rounded = _monomials.Round(_exact);
        int exponent = -f.Terms.Max(term => term.Coefficient.Value.BitLength());
        _precise = Sparse<Ball>.Of(
            _exact.Terms.Select(term => (term.Monomial, Ball.FromDyadic(new(term.Coefficient.Value, exponent))))
        );

        // The floor covers a coefficient or a product that underflows.
        _magnitudes = Array.ConvertAll(_rounded, c => Math.Abs(c) + 1e-200);
    }

    public int Side(Point3 point)
    {
        // A term is rounded as a coefficient, in each coordinate, and by Horner's rule.
        Point3 local = _frame.ToLocal(point);
        double value = _monomials.Evaluate(_rounded, local);
        double size = _monomials.Evaluate(_magnitudes, new(Math.Abs(local.X), Math.Abs(local.Y), Math.Abs(local.Z)));
        if (Math.Abs(value) > (3 * _monomials.Degree + 5) * FloatingPoint.Unit * size)
            return Math.Sign(value);

        Ladder.LastRung = Rung.DoubleDouble;
        Ball[] balls = [_frame.ToLocal(point, 0), _frame.ToLocal(point, 1), _frame.ToLocal(point, 2)];
        if (_precise.Evaluate(balls, c => c).Sign is not 0 and var sign)
            return sign;

        Ladder.LastRung = Rung.Exact;
        Dyadic Local(int axis) =>
            (Dyadic.FromDouble(point[axis]) - Dyadic.FromDouble(_frame.Origin[axis])).Scale(
                FloatingPoint.Exponent(_frame.Scale)
            );
        return _exact.Evaluate([Local(0), Local(1), Local(2)], c => new Dyadic(c.Value)).Sign;
    }

    /// <summary>
    /// The sign of the polynomial's slope along the normal at (1/3, 1/3). If that point is singular or a pole, a point
    /// beside it serves, in the direction from which Normal takes its limit. No algebraic curve holds all that are tried.
    /// </summary>
    private static int Orientation(ExactPatch patch, Multivariate f)
    {
        (Bivariate U, Bivariate V)[] slopes = [.. patch.Rows.Take(3).Select(patch.Slopes)];
        Multivariate form = f.Homogenize(3);
        for (int k = 0; ; k++)
        {
            Rational e = k == 0 ? 0 : new Rational(BigInteger.One, BigInteger.One << (40 + k));
            (Rational u, Rational v) = (new Rational(1, 3) - 7 * e, new Rational(1, 3) + 11 * e + k * e * e);
            Rational At(Bivariate p) => Value(p, u, row => Value(row, v, c => new Rational(c.Value, BigInteger.One)));

            // In integers, the gradient is spared a gcd for each term. It is then multiplied by a power of the weight.
            Rational[] point = Array.ConvertAll(patch.Rows, At);
            BigInteger common = point.Aggregate(BigInteger.One, (product, c) => product * c.Denominator);
            Integer[] whole = Array.ConvertAll(point, c => new Integer(c.Numerator * (common / c.Denominator)));
            Rational Slope(int axis) => new(form.Derivative(axis).Evaluate(whole, c => c).Value, BigInteger.One);
            Rational[][] rows =
            [
                [.. slopes.Select(slope => At(slope.U))],
                [.. slopes.Select(slope => At(slope.V))],
                [Slope(0), Slope(1), Slope(2)],
            ];
            int sign = Determinant.Of(rows).Sign * (f.Degree % 2 == 0 ? point[3].Sign : Math.Abs(point[3].Sign));
            if (sign != 0)
                return sign;
        }
    }

    private static Rational Value<T>(Univariate<T> p, Rational at, Converter<T, Rational> lift)
        where T : struct, IRing<T> => Coefficients.Evaluate<Rational>(Array.ConvertAll(p.ToArray(p.Length), lift), at);
}
