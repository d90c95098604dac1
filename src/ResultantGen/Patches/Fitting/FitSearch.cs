using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>Looks for the polynomial of least degree whose zeros follow some pieces: it guesses at each degree, and proves.</summary>
internal sealed class FitSearch
{
    /// <summary>For one degree. A proof that fails can take milliseconds.</summary>
    private const int MaxProofs = 5;

    private readonly int _dimension;
    private readonly Func<Frame, FitPiece[]> _load;
    private readonly double _tolerance;
    private readonly Frame _frame;
    private readonly FitPiece[] _pieces;

    /// <summary>Centres the frame, which is at first that of one piece, on them all.</summary>
    public FitSearch(int dimension, Frame frame, Func<Frame, FitPiece[]> load, double tolerance)
    {
        Bounds3 box = Samples(load(frame), 1)
            .Select(sample => sample.Point)
            .Where(sample => sample.IsFinite)
            .Aggregate(Bounds3.Nothing, (all, sample) => all.Including(sample, 0));
        double radius = (0.5 * box.Max - 0.5 * box.Min).MaxNorm / frame.Scale;
        Point3 middle = frame.FromLocal(0.5 * box.Min + 0.5 * box.Max);
        _frame = middle.IsFinite ? new(middle, radius > 0 ? FloatingPoint.UnitScale(2 * radius) : 1) : frame;
        (_dimension, _load, _tolerance, _pieces) = (dimension, load, tolerance, load(_frame));
    }

    /// <summary>Where on the square the first piece's normal tells the positive side.</summary>
    public (double S, double T) Reference { get; init; } = (0.5, 0.5);

    /// <summary>A polynomial of one degree for which the tolerance is proved, or null.</summary>
    public FittedPolynomial? Fit(int degree)
    {
        var monomials = new Monomials(_dimension, degree);
        (double[] coefficients, Point3? obstacle) = Attempt(_pieces, monomials, 0);
        if (obstacle is not { } near)
            return Orient(new(_frame.Origin, _frame.Scale, monomials, coefficients));

        // At an apex or a node, rounded coefficients open a gap as wide as the root of their error. About that point
        // the terms of degrees 0 and 1 can be exactly zero.
        if (degree == 1 || SingularPoint(monomials, coefficients, near) is not { } singular)
            return null;
        Frame frame = _frame with { Origin = _frame.FromLocal(singular) };
        (coefficients, obstacle) = Attempt(_load(frame), monomials, 2);
        return obstacle is null ? Orient(new(frame.Origin, frame.Scale, monomials, coefficients)) : null;
    }

    /// <summary>The fit that a shape's exact polynomial is, given the way to that in a frame. It is zero if there is none.</summary>
    public FittedPolynomial? Exactly(Func<Frame, Multivariate> implicitize)
    {
        Multivariate exact = implicitize(_frame);
        if (exact.IsZero)
            return null;
        var monomials = new Monomials(_dimension, exact.Degree);
        double[] rounded = monomials.Round(exact);
        List<Sample> samples = Samples(_pieces, exact.Degree).FindAll(sample => sample.Point.IsFinite);
        double factor = new LeastSquaresFit(samples, monomials, 0).Normalizer(rounded) is > 0 and < 1e100 and var f
            ? f
            : 1;

        Dyadic unit = Dyadic.FromDouble(factor).Scale(1 - exact.Terms.Max(term => term.Coefficient.Value.BitLength()));
        var coefficients = new Dyadic[monomials.Count];
        foreach ((Exponents power, Integer c) in exact.Terms)
            coefficients[monomials.IndexOf(power[0], power[1], power[2])] = unit * new Dyadic(c.Value);
        return Orient(
            new(_frame.Origin, _frame.Scale, monomials, Array.ConvertAll(coefficients, c => c.ToDouble()), coefficients)
        );
    }

    private static List<Sample> Samples(FitPiece[] pieces, int degree)
    {
        List<Sample> samples = [];
        foreach (FitPiece piece in pieces)
            piece.AddSamples(degree, samples);
        return samples;
    }

    /// <summary>Newton's method on the gradient, from a point at which that is small.</summary>
    private static Point3? SingularPoint(Monomials monomials, double[] coefficients, Point3 point)
    {
        const double Nudge = 1e-5;
        for (int steps = 0; steps < 8; steps++)
        {
            Point3 gradient = monomials.Gradient(coefficients, point);
            if (!(gradient.Length() < 0.1))
                return null;
            Point3 Column(int axis) =>
                axis < monomials.Dimension
                    ? (monomials.Gradient(coefficients, point + Nudge * Point3.Axis(axis)) - gradient) / Nudge
                    : Point3.Axis(axis);
            (Point3 a, Point3 b, Point3 c) = (Column(0), Column(1), Column(2));
            static double Volume(Point3 p, Point3 q, Point3 r) => Point3.Dot(p, Point3.Cross(q, r));
            Point3 step =
                new Point3(Volume(gradient, b, c), Volume(a, gradient, c), Volume(a, b, gradient)) / Volume(a, b, c);
            point -= step;
            if (step.MaxNorm < 1e-12)
                return point;
        }
        return null;
    }

    /// <summary>A guess, and unless it is proved, a point at which it failed.</summary>
    private (double[] Coefficients, Point3? Obstacle) Attempt(FitPiece[] pieces, Monomials monomials, int lowestDegree)
    {
        // Any shape is within this of a plane through it.
        double tolerance = Math.Min(_tolerance * _frame.Scale, 1e6);
        List<Sample> samples = Samples(pieces, monomials.Degree);
        (double[] first, Point3 obstacle, int proofs) = ([], default, 0);

        // The first fit is the closest. The others give up some of that for a gradient that does not vanish.
        foreach (double pull in (ReadOnlySpan<double>)[0, tolerance, tolerance / 4])
        {
            var fit = new LeastSquaresFit(samples, monomials, lowestDegree);
            for (int round = 0; round < 6 && proofs < MaxProofs; round++)
            {
                double[] coefficients = pull == 0 ? fit.Solve() : fit.SolveAlongNormals(pull);
                (double distance, Point3 worst, double residual) = fit.Reweigh(coefficients);
                var proof = new FitProof(monomials, coefficients, tolerance);
                if (distance < tolerance && Array.TrueForAll(pieces, proof.Holds))
                    return (coefficients, null);
                proofs += distance < tolerance ? 1 : 0;
                if (first is [])
                {
                    (first, obstacle) = (coefficients, distance < tolerance ? proof.Obstacle : worst);
                    if (!(residual < 1.5 * tolerance))
                        return (first, obstacle);
                }

                // Other weights gain a small factor at most, and none where the samples are not to blame.
                if (!(distance < 3 * tolerance && distance > tolerance / 2))
                    break;
            }
        }
        return (first, obstacle);
    }

    private FittedPolynomial Orient(FittedPolynomial fit)
    {
        Sample reference = _pieces[0].SampleAt(Reference.S, Reference.T);
        Point3 gradient = fit.Monomials.Gradient(fit.Coefficients, reference.Point - _frame.ToLocal(fit.Origin));
        return Point3.Dot(gradient, reference.Normal) < 0
            ? fit with
            {
                Coefficients = Array.ConvertAll(fit.Coefficients, c => -c),
                Exact = fit.Exact?.Select(c => -c).ToArray(),
            }
            : fit;
    }
}
