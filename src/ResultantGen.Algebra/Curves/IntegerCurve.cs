using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra.Curves;

/// <summary>A curve in any number of dimensions, as integer polynomials over one denominator, with no common factor.</summary>
internal class IntegerCurve
{
    public IntegerCurve(IEnumerable<IntegerPolynomial> numerators, IntegerPolynomial w)
    {
        IntegerPolynomial[] given = [.. numerators];
        IntegerPolynomial common = given.Aggregate(w, ModularGcd.Of);
        (Numerators, W) =
            common.Degree > 0 ? (Array.ConvertAll(given, p => p.Over(common)), w.Over(common)) : (given, w);
        Degree = Math.Max(W.Degree, Numerators.Max(p => p.Degree));
    }

    public IntegerPolynomial[] Numerators { get; }

    public IntegerPolynomial W { get; }

    /// <summary>The true degree of the parametrization.</summary>
    public int Degree { get; }

    public int Dimension => Numerators.Length;

    public bool IsPoint => Degree == 0;

    /// <summary>How many complex parameters give a general point of a curve that is not a point.</summary>
    public int Correspondence
    {
        get
        {
            // No point has fewer parameters than a general one, so one point as a rule settles it.
            Bivariate[] gaps = Gaps(this);
            IntegerPolynomial[] sample = [.. gaps.Select(gap => gap.AtS(new Dyadic(3)))];
            return sample.Any(p => p.Degree == Degree) && sample.Aggregate(ModularGcd.Of).Degree == 1
                ? 1
                : gaps.Aggregate(Bivariates.Gcd).Degree;
        }
    }

    /// <summary>One positive multiple of the derivatives of all coordinates.</summary>
    public IntegerPolynomial[] Velocity => field ??= Array.ConvertAll(Numerators, p => Slope(p, W));

    /// <summary>The coefficients of each numerator, and then those of the denominator.</summary>
    public Integer[][] Rows => [.. Numerators.Append(W).Select(p => p.ToArray(Degree + 1))];

    /// <summary>The coefficient of each power of t, for a plane curve.</summary>
    public Homogeneous<Integer>[] Terms =>
        [
            .. Enumerable
                .Range(0, Degree + 1)
                .Select(i => new Homogeneous<Integer>(Numerators[0][i], Numerators[1][i], W[i])),
        ];

    /// <summary>The numerator of (x / w)'.</summary>
    public static IntegerPolynomial Slope(IntegerPolynomial x, IntegerPolynomial w) =>
        x.Derivative() * w - x * w.Derivative();

    /// <summary>The numerator of one coordinate at s, less the other curve's at t.</summary>
    public Bivariate Gap(IntegerCurve other, int axis) =>
        (
            Bivariates.InS(Numerators[axis]).Times(other.W) - Bivariates.InS(W).Times(other.Numerators[axis])
        ).WithoutContent();

    public Bivariate[] Gaps(IntegerCurve other) => [.. Numerators.Select((_, axis) => Gap(other, axis))];

    /// <summary>A polynomial whose roots are the parameters, complex ones too, at which this curve is at a point.</summary>
    public IntegerPolynomial Preimage(IntegerCurve point) =>
        Numerators.Zip(point.Numerators, (own, other) => own * point.W - other * W).Aggregate(ModularGcd.Of);

    /// <summary>W^degree times a polynomial in the coordinates, along the curve.</summary>
    public IntegerPolynomial Substitute(Multivariate f) =>
        f.Homogenize(Dimension).Evaluate([.. Numerators, W], c => new IntegerPolynomial(c));
}
