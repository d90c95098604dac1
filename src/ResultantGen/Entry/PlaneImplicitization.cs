using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>The ladder behind <c>Implicitize</c>, and the members of the implicit form that need it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlaneImplicitization
{
    /// <summary>The error that a rung may leave in a coefficient, as a part of the largest.</summary>
    private const double Accuracy = 1e-10;

    /// <summary>Writes the graded coefficients of the irreducible polynomial, the largest in [1, 2).</summary>
    public static ImplicitFrame Implicitize<TCurve>(ref TCurve curve, Span<double> graded)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Frame frame = Frame.Around(ref curve);
        if (TryScale(ref curve, frame, out TCurve scaled))
        {
            Bound bound = scaled.Implicitize(graded, out int leftSide);
            if (TryNormalize(graded, bound.Error, leftSide, out double factor))
                return new(frame, curve.Degree, Math.Abs(factor) * bound.Error, factor, null, null);
        }
        return Climb(ref curve, frame, graded);
    }

    /// <summary>The exact sign at a point where doubles could not tell.</summary>
    public static int Side<TCurve>(ref TCurve curve, in ImplicitFrame form, Point2 point)
        where TCurve : struct, IPlaneCurveKernel<TCurve> =>
        IsPlainlyOn(ref curve, form.Degree, point) ? 0 : SidePrecisely(ref curve, form, point);

    /// <summary>The exact polynomial in x and y, with coprime integer coefficients.</summary>
    public static Polynomial ToPolynomial<TCurve>(ref TCurve curve)
        where TCurve : struct, IPlaneCurveData => new ExactImplicit(ExactCurve.Of(ref curve)).ToPolynomial();

    /// <summary>Intersects a curve with the implicit form of another.</summary>
    public static int Intersect<TCurve, TOther>(
        ref TCurve curve,
        ref TOther other,
        in ImplicitFrame form,
        Span<ImplicitHit> hits
    )
        where TCurve : struct, IPlaneCurveData
        where TOther : struct, IPlaneCurveKernel<TOther>
    {
        ReadOnlySpan<Ball> graded = Precise(ref other, form, stackalloc Ball[Count(form.Degree)]);
        int count = LevelSetRoots.TryImplicit(
            Workspace.Current.First.Load(ref curve, form.Frame),
            graded,
            form.Degree,
            hits
        );
        return count >= 0
            ? count
            : IntersectExactly(ref curve, form.Frame, Exact(ref other, form).Graded, form.Degree, hits);
    }

    /// <summary>Intersects a curve with a conic.</summary>
    public static int Intersect<TCurve>(ref TCurve curve, in Conic2 conic, Span<ImplicitHit> hits)
        where TCurve : struct, IPlaneCurveData
    {
        ReadOnlySpan<double> coefficients = [conic.Constant, conic.X, conic.Y, conic.XX, conic.XY, conic.YY];
        Span<Ball> graded = stackalloc Ball[coefficients.Length];
        bool isEquation = false;
        for (int i = 0; i < graded.Length; i++)
        {
            graded[i] = new(Check.Finite(coefficients[i], nameof(conic)));
            isEquation |= i > 0 && coefficients[i] != 0;
        }
        if (!isEquation)
            throw new ArgumentException("A conic needs a coefficient other than its constant.", nameof(conic));

        var frame = new Frame(Check.Finite(conic.Origin, nameof(conic)).InSpace, 1);
        int count = LevelSetRoots.TryImplicit(Workspace.Current.First.Load(ref curve, frame), graded, 2, hits);
        if (count >= 0)
            return count;
        var exact = new Univariate<Dyadic>([.. coefficients.ToArray().Select(Dyadic.FromDouble)]);
        return IntersectExactly(
            ref curve,
            frame,
            IntegerPolynomials.ClearDenominators(exact)[0].ToArray(graded.Length),
            2,
            hits
        );
    }

    /// <summary>The proofs in doubles that a point is on the curve: an end, a point of a line, or a simple fraction of the way.</summary>
    private static bool IsPlainlyOn<TCurve>(ref TCurve curve, int degree, Point2 point)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        if (degree > 1 || curve.Basis != PolynomialBasis.Bezier)
            return RationalParameter.TryFind(ref curve, point.InSpace, curve.Locate(point.InSpace, 0), out _);
        (Point2 start, Point2 end) = (curve.Point(0), curve.Point(curve.Degree));
        return start != end && Orientation.Cross(start, end, start, point) == 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SidePrecisely<TCurve>(ref TCurve curve, in ImplicitFrame form, Point2 point)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Ladder.LastRung = Rung.DoubleDouble;
        (Ball x, Ball y) = (form.Frame.ToLocal(point.InSpace, 0), form.Frame.ToLocal(point.InSpace, 1));
        ReadOnlySpan<Ball> graded = Precise(ref curve, form, stackalloc Ball[Count(form.Degree)]);
        int sign = PlaneElimination.Evaluate(graded, form.Degree, new(x, y, new Ball(1))).Sign;
        if (sign != 0)
            return sign;

        // A gcd finds the points on the curve far sooner than the determinant would.
        bool isOn = ScratchInversion.HasPreimage(ref curve, point.InSpace)
            ?? ExactCurve.Of(ref curve).Preimage(ExactCurve.Of(point)).Degree > 0;
        return isOn ? 0 : Exact(ref curve, form).Side(ExactCurve.Of(point).InFrame(form.Frame));
    }

    private static int Count(int degree) => PlaneElimination.GradedIndex(0, degree) + 1;

    /// <summary>Brings the curve to unit size for the generated formula, if there is one and the anchor scales with it.</summary>
    private static bool TryScale<TCurve>(ref TCurve curve, Frame frame, out TCurve scaled)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        scaled = curve.Scale(frame.Scale, Frame.WeightScale(ref curve));
        return curve.CanImplicitize && scaled.Anchor == frame.Scale * frame.Origin.XY;
    }

    private static ImplicitFrame Climb<TCurve>(ref TCurve curve, Frame frame, Span<double> graded)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Ladder.LastRung = Rung.DoubleDouble;
        Span<Ball> balls = stackalloc Ball[graded.Length];
        int leftSide = Determinant(ref curve, frame, balls);
        double error = Round(balls, graded);
        if (TryNormalize(graded, error, leftSide, out double factor))
        {
            Ball[]? precise = TryScale(ref curve, frame, out _) ? null : Multiply(balls, factor).ToArray();
            return new(frame, curve.Degree, Math.Abs(factor) * error, factor, precise, null);
        }

        return Round(new ExactImplicit(ExactCurve.Of(ref curve).InFrame(frame)), frame, graded);
    }

    private static ImplicitFrame Round(ExactImplicit exact, Frame frame, Span<double> graded)
    {
        int exponent = 1 - exact.Graded.Max(c => c.Value.BitLength());
        Ball[] rounded = [.. exact.Graded.Select(c => Ball.FromDyadic(new Dyadic(c.Value, exponent)))];
        graded.Clear();
        return new(frame, exact.Degree, Round(rounded, graded), 1, rounded, exact);
    }

    /// <summary>Writes the Bézout determinant in double-double, and returns its sign left of the curve, or 0.</summary>
    private static int Determinant<TCurve>(ref TCurve curve, Frame frame, Span<Ball> graded)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        if (TryScale(ref curve, frame, out TCurve scaled))
        {
            Span<DoubleDouble> centers = stackalloc DoubleDouble[graded.Length];
            Bound bound = scaled.ImplicitizePrecisely(centers, out int leftSide);
            for (int i = 0; i < graded.Length; i++)
                graded[i] = new(centers[i], bound.Error);
            return leftSide;
        }

        return Determinant(Workspace.Current.First.Load(ref curve, frame), graded);
    }

    private static int Determinant(LocalCurve curve, Span<Ball> graded)
    {
        Ball[][] rows =
        [
            .. new[] { curve.X.ToArray(), curve.Y.ToArray(), curve.W.ToArray() }.Select(CurveForms.BernsteinToCentred),
        ];
        Homogeneous<Ball>[] terms =
        [
            .. Enumerable
                .Range(0, curve.Degree + 1)
                .Select(i => new Homogeneous<Ball>(rows[0][i], rows[1][i], rows[2][i])),
        ];
        Ball[] coefficients = PlaneElimination.Graded(
            PlaneElimination.Implicit(PlaneElimination.MovingLines(terms)),
            curve.Degree
        );
        coefficients.CopyTo(graded);
        return PlaneElimination.LeftSide(coefficients, curve.Degree, terms[0], terms[1]).Sign;
    }

    private static ReadOnlySpan<Ball> Precise<TCurve>(
        ref TCurve curve,
        scoped in ImplicitFrame form,
        Span<Ball> scratch
    )
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        if (form.Precise is { } stored)
            return stored;
        Determinant(ref curve, form.Frame, scratch);
        return Multiply(scratch, form.Factor);
    }

    private static ExactImplicit Exact<TCurve>(ref TCurve curve, in ImplicitFrame form)
        where TCurve : struct, IPlaneCurveData => form.Exact ?? new(ExactCurve.Of(ref curve).InFrame(form.Frame));

    private static int IntersectExactly<TCurve>(
        ref TCurve curve,
        Frame frame,
        Integer[] graded,
        int degree,
        Span<ImplicitHit> hits
    )
        where TCurve : struct, IPlaneCurveData
    {
        ExactCurve exact = ExactCurve.Of(ref curve).InFrame(frame);
        Multivariate equation = Multivariate.Of(
            PlaneElimination.GradedPowers(degree).Zip(graded, (power, c) => (new Exponents(power.X, power.Y), c))
        );
        return ExactLevelSet.Write(exact, equation, hits);
    }

    private static bool TryNormalize(Span<double> graded, double error, int leftSide, out double factor)
    {
        double largest = 0;
        foreach (double c in graded)
            largest = Arithmetic.Max(largest, Math.Abs(c));
        factor = leftSide * FloatingPoint.UnitScale(largest);
        foreach (ref double c in graded)
            c *= factor;
        return leftSide != 0 && error < Accuracy * largest;
    }

    /// <summary>Rounds to doubles, and returns the greatest error.</summary>
    private static double Round(ReadOnlySpan<Ball> balls, Span<double> rounded)
    {
        double error = 0;
        for (int i = 0; i < balls.Length; i++)
            (rounded[i], error) = (balls[i].Center.High, Math.Max(error, balls[i].RoundedError));
        return error;
    }

    private static Span<Ball> Multiply(Span<Ball> balls, double factor)
    {
        foreach (ref Ball c in balls)
            c = (factor < 0 ? -c : c).Scale(Math.Abs(factor));
        return balls;
    }
}
