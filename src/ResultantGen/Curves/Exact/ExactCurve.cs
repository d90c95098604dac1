using ResultantGen.Algebra.Curves;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The curve that some doubles denote, in integers, on the segment [0, 1].</summary>
internal sealed class ExactCurve : IntegerCurve
{
    /// <summary>From the numerators and then the denominator.</summary>
    private ExactCurve(IntegerPolynomial[] rows)
        : base(rows.Take(rows.Length - 1), rows.Last()) { }

    public IntegerPolynomial X => Numerators[0];

    public IntegerPolynomial Y => Numerators[1];

    public static ExactCurve Of<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        Ladder.LastRung = Rung.Exact;
        (TCurve source, bool bezier) = (curve, curve.Basis == PolynomialBasis.Bezier);
        Dyadic[] weights = [.. Enumerable.Range(0, curve.Degree + 1).Select(i => Dyadic.FromDouble(source.Weight(i)))];
        Dyadic[] Row(int axis) =>
            [
                .. weights.Select(
                    (weight, i) => Dyadic.FromDouble(source.Coordinates(i)[axis]) * (bezier ? weight : new Dyadic(1))
                ),
            ];
        return FromDyadic(
            Enumerable
                .Range(0, curve.Dimension)
                .Select(Row)
                .Append(weights)
                .Select(row => new Univariate<Dyadic>(bezier ? CurveForms.BernsteinToPower(row) : row))
        );
    }

    public static ExactCurve Of(Point2 point) => Of(new SinglePoint(point.InSpace, 2));

    public static ExactCurve Of(Point3 point) => Of(new SinglePoint(point, 3));

    /// <summary>The parameter as a double that is 0 or 1 only if the root is.</summary>
    public static double Parameter(RealRoot root) =>
        root.CompareTo(default(Dyadic)) == 0 ? 0
        : root.CompareTo(new Dyadic(1)) == 0 ? 1
        : FloatingPoint.Clamp(root.ToDouble(), double.Epsilon, 1 - FloatingPoint.Unit);

    /// <summary>The curve in local coordinates.</summary>
    public ExactCurve InFrame(Frame frame)
    {
        Univariate<Dyadic> Lift(IntegerPolynomial p) => p.Map(c => new Dyadic(c.Value));
        Univariate<Dyadic> Local(IntegerPolynomial p, int axis) =>
            (Lift(p) - Lift(W).Times(Dyadic.FromDouble(frame.Origin[axis]))).Map(c =>
                c.Scale(FloatingPoint.Exponent(frame.Scale))
            );
        return FromDyadic(Numerators.Select(Local).Append(Lift(W)));
    }

    /// <summary>The parameters in [0, 1] at which this curve is at a point; only 0 if it never leaves the point.</summary>
    public IEnumerable<double> ParametersOf(ExactCurve point)
    {
        IntegerPolynomial preimage = Preimage(point);
        return preimage.IsZero ? [0] : RootIsolation.InUnitInterval(preimage).Select(Parameter);
    }

    /// <summary>Another curve's velocity at t crossed with this one's at s, in the plane of two axes.</summary>
    public Bivariate Turn(ExactCurve other, int x, int y) =>
        Bivariates.InS(Velocity[y]).Times(other.Velocity[x]) - Bivariates.InS(Velocity[x]).Times(other.Velocity[y]);

    /// <summary>The roots of a nonzero polynomial in [0, 1], less the poles.</summary>
    public IEnumerable<RealRoot> RootsOf(IntegerPolynomial p) =>
        RootIsolation.InUnitInterval(p).Where(root => !root.IsRootOf(W));

    private static ExactCurve Of(SinglePoint point) => Of(ref point);

    private static ExactCurve FromDyadic(IEnumerable<Univariate<Dyadic>> rows) =>
        new(IntegerPolynomials.ClearDenominators([.. rows]));
}
