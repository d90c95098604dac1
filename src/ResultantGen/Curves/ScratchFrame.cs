using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>A unit of length in which some curves and points have integer coordinates.</summary>
internal struct ScratchFrame()
{
    /// <summary>
    /// Past this range of exponents, schoolbook products and Euclid's algorithm lose to <c>BigInteger</c> and modular
    /// methods. It admits a rounded zero such as cos 90° beside numbers near 1, with weights as well.
    /// </summary>
    private const int MaxBits = 192;

    private Lattice _lattice = new();

    /// <summary>The unit is 2 to this power.</summary>
    public readonly int Exponent => _lattice.Exponent;

    public readonly ScratchInteger this[double coordinate] => _lattice[coordinate];

    public void Include(Point3 point)
    {
        _lattice.Include(point.X);
        _lattice.Include(point.Y);
        _lattice.Include(point.Z);
    }

    public void Include<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        for (int i = 0; i <= curve.Degree; i++)
            Include(curve.Coordinates(i));
    }

    /// <summary>
    /// Writes the numerators and then the denominator of a curve that was included, with no common factor and with the
    /// denominator positive on [0, 1]. Returns false if the numbers are too long, or if there may be a pole.
    /// </summary>
    [SkipLocalsInit]
    public readonly bool TryLoad<TCurve>(ref TCurve curve, Span<ScratchPolynomial> rows)
        where TCurve : struct, ICurveData
    {
        Ladder.LastRung = Rung.Scratch;
        (int n, bool bezier) = (curve.Degree, curve.Basis == PolynomialBasis.Bezier);

        // The numerators of the power basis hold the weights already, so they follow the weights' unit, which is at most 1.
        var weights = new Lattice();
        weights.Include(bezier ? curve.Weight(0) : 1);
        for (int i = 0; i <= n && curve.IsRational; i++)
            weights.Include(curve.Weight(i));
        if (_lattice.BitLength + weights.BitLength > MaxBits)
            return false;

        Span<ScratchInteger> w = stackalloc ScratchInteger[n + 1];
        Span<ScratchInteger> x = stackalloc ScratchInteger[n + 1];
        for (int i = 0; i <= n; i++)
            w[i] = (bezier ? Coefficients.Binomial(n, i) : 1) * weights[curve.Weight(i)];
        for (int axis = 0; axis <= curve.Dimension; axis++)
        {
            for (int i = 0; i <= n; i++)
                x[i] =
                    axis == curve.Dimension ? w[i]
                    : bezier ? w[i] * this[curve.Coordinates(i)[axis]]
                    : this[curve.Coordinates(i)[axis]] << -weights.Exponent;
            if (bezier)
                Coefficients.FormToPower(x);
            rows[axis] = new(x);
        }
        return !curve.IsRational || TryReduce(rows.Slice(0, curve.Dimension + 1));
    }

    private static bool TryReduce(Span<ScratchPolynomial> rows)
    {
        ScratchPolynomial common = default;
        foreach (ref ScratchPolynomial row in rows)
            common = ScratchPolynomial.Gcd(common, row);
        foreach (ref ScratchPolynomial row in rows)
            row = row.Over(common);

        ScratchPolynomial weight = rows[rows.Length - 1];
        foreach (ref ScratchPolynomial row in rows.Slice(0, weight[0].Sign < 0 ? rows.Length : 0))
            row = -row;
        return !weight[0].IsZero && !weight.At(1, 0).IsZero && weight.Form().Variations().Count == 0;
    }
}
