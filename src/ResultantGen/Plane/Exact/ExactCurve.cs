namespace ResultantGen.Plane;

/// <summary>The curve (X / W, Y / W) that some doubles denote, as integer polynomials with no common factor.</summary>
internal sealed class ExactCurve
{
    private ExactCurve(IntegerPolynomial x, IntegerPolynomial y, IntegerPolynomial w)
    {
        IntegerPolynomial common = ModularGcd.Of(ModularGcd.Of(w, x), y);
        (X, Y, W) = common.Degree > 0 ? (x.Over(common), y.Over(common), w.Over(common)) : (x, y, w);
        (VelocityX, VelocityY) = (Slope(X, W), Slope(Y, W));
    }

    public IntegerPolynomial X { get; }

    public IntegerPolynomial Y { get; }

    public IntegerPolynomial W { get; }

    /// <summary>A positive multiple of x', the same as for <see cref="VelocityY"/>.</summary>
    public IntegerPolynomial VelocityX { get; }

    public IntegerPolynomial VelocityY { get; }

    /// <summary>The true degree of the parametrization.</summary>
    public int Degree => Math.Max(Math.Max(X.Degree, Y.Degree), W.Degree);

    public bool IsPoint => Degree == 0;

    /// <summary>The coefficient of each power of t.</summary>
    public Homogeneous<Integer>[] Terms =>
        [.. Enumerable.Range(0, Degree + 1).Select(i => new Homogeneous<Integer>(X[i], Y[i], W[i]))];

    public static ExactCurve Of<TCurve>(ref TCurve curve)
        where TCurve : struct, IPlaneCurveData
    {
        Ladder.LastRung = Rung.Exact;
        bool bezier = curve.Basis == PolynomialBasis.Bezier;
        Dyadic[][] rows = [new Dyadic[curve.Degree + 1], new Dyadic[curve.Degree + 1], new Dyadic[curve.Degree + 1]];
        for (int i = 0; i <= curve.Degree; i++)
        {
            Dyadic weight = rows[2][i] = Dyadic.FromDouble(curve.Weight(i));
            rows[0][i] = Dyadic.FromDouble(curve.Point(i).X) * (bezier ? weight : new Dyadic(1));
            rows[1][i] = Dyadic.FromDouble(curve.Point(i).Y) * (bezier ? weight : new Dyadic(1));
        }
        return FromDyadic([
            .. rows.Select(row => new Univariate<Dyadic>(bezier ? CurveForms.BernsteinToPower(row) : row)),
        ]);
    }

    public static ExactCurve Of(Point2 point) =>
        FromDyadic([new(Dyadic.FromDouble(point.X)), new(Dyadic.FromDouble(point.Y)), new(new Dyadic(1))]);

    /// <summary>The numerator of (x / w)'.</summary>
    public static IntegerPolynomial Slope(IntegerPolynomial x, IntegerPolynomial w) =>
        x.Derivative() * w - x * w.Derivative();

    /// <summary>The parameter as a double that is 0 or 1 only if the root is.</summary>
    public static double Parameter(RealRoot root) =>
        root.CompareTo(default(Dyadic)) == 0 ? 0
        : root.CompareTo(new Dyadic(1)) == 0 ? 1
        : Doubles.Clamp(root.ToDouble(), double.Epsilon, 1 - Doubles.Unit);

    /// <summary>The curve in the coordinates (point - origin) * 2^exponent.</summary>
    public ExactCurve InFrame(Point2 origin, int exponent)
    {
        Univariate<Dyadic> Lift(IntegerPolynomial p) => p.Map(c => new Dyadic(c.Value));
        Univariate<Dyadic> Local(IntegerPolynomial p, double offset) =>
            (Lift(p) - Lift(W).Times(Dyadic.FromDouble(offset))).Map(c => c.Scale(exponent));
        return FromDyadic([Local(X, origin.X), Local(Y, origin.Y), Lift(W)]);
    }

    /// <summary>The numerator of x(s) less the other curve's x(t).</summary>
    public Bivariate GapX(ExactCurve other) => Gap(X, other.X, other.W);

    public Bivariate GapY(ExactCurve other) => Gap(Y, other.Y, other.W);

    /// <summary>A polynomial whose roots are the parameters, complex ones too, at which this curve is at a point.</summary>
    public IntegerPolynomial Preimage(ExactCurve point) =>
        ModularGcd.Of(X * point.W - point.X * W, Y * point.W - point.Y * W);

    /// <summary>The parameters in [0, 1] at which this curve is at a point; only 0 if it never leaves the point.</summary>
    public IEnumerable<double> ParametersOf(ExactCurve point)
    {
        IntegerPolynomial preimage = Preimage(point);
        return preimage.IsZero ? [0] : RootIsolation.InUnitInterval(preimage).Select(Parameter);
    }

    /// <summary>The roots of a nonzero polynomial in [0, 1], less the poles.</summary>
    public IEnumerable<RealRoot> RootsOf(IntegerPolynomial p) =>
        RootIsolation.InUnitInterval(p).Where(root => !root.IsRootOf(W));

    private static ExactCurve FromDyadic(Univariate<Dyadic>[] rows)
    {
        IntegerPolynomial[] integers = IntegerPolynomials.ClearDenominators(rows);
        return new(integers[0], integers[1], integers[2]);
    }

    private Bivariate Gap(IntegerPolynomial numerator, IntegerPolynomial otherNumerator, IntegerPolynomial otherW) =>
        (Bivariates.InS(numerator).Times(otherW) - Bivariates.InS(W).Times(otherNumerator)).WithoutContent();
}
