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
    /// <summary>Up to this degree the determinant is so quick that a form does not keep it in double-double.</summary>
    private const int MaxQuickDegree = 4;

    /// <summary>Writes the graded coefficients of the irreducible polynomial, the largest in [1, 2).</summary>
    public static ImplicitFrame Implicitize<TCurve>(ref TCurve curve, Span<double> graded)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        (Frame frame, bool isDegenerate) = (Frame.Around(ref curve), false);
        if (TryScale(ref curve, frame, out TCurve scaled))
        {
            Bound bound = scaled.Implicitize(graded, out int leftSide);
            if (TryNormalize(graded, bound.Error, leftSide, out double factor))
                return new(frame, curve.Degree, Math.Abs(factor) * bound.Error) { Precise = Cache(curve.Degree) };
            isDegenerate = leftSide == 0 && curve.Degree <= BezoutMatrix.MaxDegreeInDoubles;
        }
        return Climb(ref curve, frame, isDegenerate, graded);
    }

    /// <summary>Expands a generated Bézout matrix in doubles, at the degrees at which they can be accurate enough.</summary>
    [SkipLocalsInit]
    public static Bound Expand<TCurve>(TCurve curve, Span<double> graded, out int leftSide)
        where TCurve : struct, IBezoutKernel
    {
        leftSide = 0;
        if (curve.Degree > BezoutMatrix.MaxDegreeInDoubles)
            return new(double.PositiveInfinity, double.PositiveInfinity);
        Span<DoubleDouble> expanded = stackalloc DoubleDouble[graded.Length];
        Bound bound = Expand(ref curve, precise: false, expanded, out leftSide);
        Round(expanded, bound, graded);
        return bound;
    }

    /// <summary>Expands a generated Bézout matrix in double-double.</summary>
    public static Bound Expand<TCurve>(TCurve curve, Span<DoubleDouble> graded, out int leftSide)
        where TCurve : struct, IBezoutKernel => Expand(ref curve, precise: true, graded, out leftSide);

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
        {
            // The formula of a curve that has lost degree is 0/0. The guess is checked exactly, so it needs no true bound.
            Inversion guess =
                degree < curve.Degree
                && QuickInversion.TryInvert(
                    ref curve,
                    point.InSpace,
                    QuickInversion.Rounding(ref curve, point.InSpace),
                    out double t
                )
                    ? new(2 * t - 1, 1, 1e-12)
                    : curve.Locate(point.InSpace, 0);
            return RationalParameter.TryFind(ref curve, point.InSpace, guess, out _);
        }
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

    private static StrongBox<Ball[]?>? Cache(int degree) => degree > MaxQuickDegree ? new() : null;

    [SkipLocalsInit]
    private static Bound Expand<TCurve>(ref TCurve curve, bool precise, Span<DoubleDouble> graded, out int leftSide)
        where TCurve : struct, IBezoutKernel
    {
        int n = curve.Degree;
        Span<DoubleDouble> values = stackalloc DoubleDouble[BezoutMatrix.CountOfValues(n)];
        (Bound lines, Bound middle) = curve.MovingLines(values);
        var matrix = BezoutMatrix.Of(n, values, lines.Error, middle.Error, stackalloc LinearEntry[n * n]);
        return matrix.Expand(precise, graded, out leftSide);
    }

    /// <summary>A determinant with no slope across the curve is as a rule that of one which is straight or has lost degree.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ImplicitFrame Climb<TCurve>(ref TCurve curve, Frame frame, bool isDegenerate, Span<double> graded)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        if (TryStraight(ref curve, frame, graded))
            return new(frame, 1, 4 * FloatingPoint.Unit) { IsReduced = true };
        Span<DoubleDouble> centers = stackalloc DoubleDouble[graded.Length];
        for (int rung = isDegenerate ? 0 : 1; rung < 3; rung++)
        {
            bool isReduced = rung != 1;
            (int degree, Bound bound, int leftSide) = Determinant(
                ref curve,
                frame,
                isReduced,
                precise: rung > 0,
                centers
            );
            double error = Round(centers, bound, graded);
            if (TryNormalize(graded, error, leftSide, out double factor))
                return new(frame, degree, Math.Abs(factor) * error)
                {
                    IsReduced = isReduced,
                    Precise = Cache(curve.Degree),
                };
        }
        return Round(new ExactImplicit(ExactCurve.Of(ref curve).InFrame(frame)), frame, graded);
    }

    /// <summary>Writes the line through the ends of a Bézier curve, if all its points are on it and it moves at t = 1/2.</summary>
    private static bool TryStraight<TCurve>(ref TCurve curve, Frame frame, Span<double> graded)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        (Point2 start, Point2 end) = (curve.Point(0), curve.Point(curve.Degree));
        if (curve.Basis != PolynomialBasis.Bezier)
            return false;
        for (int i = 1; i < curve.Degree; i++)
        {
            if (Orientation.Cross(start, end, start, curve.Point(i)) != 0)
                return false;
        }
        (Jet jet, Point2 chord) = (curve.JetAt(0.5), frame.ToLocal(end.InSpace).XY);
        double error = (jet.VelocityError + 4 * FloatingPoint.Unit * jet.Velocity.MaxNorm) * chord.SumNorm;
        graded.Clear();
        (graded[1], graded[2]) = (-chord.Y, chord.X);
        int side = Arithmetic.CertainSign(Point2.Dot(jet.Velocity, chord), error + FloatingPoint.Tiny);
        return TryNormalize(graded, FloatingPoint.Tiny, side, out _);
    }

    private static ImplicitFrame Round(ExactImplicit exact, Frame frame, Span<double> graded)
    {
        int exponent = 1 - exact.Graded.Max(c => c.Value.BitLength());
        Ball[] rounded = [.. exact.Graded.Select(c => Ball.FromDyadic(new Dyadic(c.Value, exponent)))];
        graded.Clear();
        for (int i = 0; i < rounded.Length; i++)
            graded[i] = rounded[i].Center.High;
        return new(frame, exact.Degree, rounded.Max(c => c.RoundedError)) { Precise = new(rounded), Exact = exact };
    }

    /// <summary>Writes the determinant of the true degree, or the generated one in double-double. A side of 0 proves nothing.</summary>
    private static (int Degree, Bound Bound, int LeftSide) Determinant<TCurve>(
        ref TCurve curve,
        Frame frame,
        bool isReduced,
        bool precise,
        Span<DoubleDouble> graded
    )
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        if (isReduced)
            return ReducedImplicit.Expand(ref curve, frame, precise, graded);
        Ladder.LastRung = Rung.DoubleDouble;
        return TryScale(ref curve, frame, out TCurve scaled)
            ? (curve.Degree, scaled.ImplicitizePrecisely(graded, out int leftSide), leftSide)
            : default;
    }

    private static ReadOnlySpan<Ball> Precise<TCurve>(
        ref TCurve curve,
        scoped in ImplicitFrame form,
        Span<Ball> scratch
    )
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        if (form.Precise?.Value is { } stored)
            return stored;
        Span<DoubleDouble> centers = stackalloc DoubleDouble[Count(curve.Degree)];
        (int degree, Bound bound, int leftSide) = Determinant(
            ref curve,
            form.Frame,
            form.IsReduced,
            precise: true,
            centers
        );

        // Any positive multiple serves. If this rung cannot give one, the balls decide nothing.
        double error = leftSide != 0 && degree == form.Degree ? bound.Error : double.PositiveInfinity;
        for (int i = 0; i < scratch.Length; i++)
            scratch[i] = new Ball(leftSide < 0 ? -centers[i] : centers[i], error).Scale(
                FloatingPoint.UnitScale(bound.Size)
            );
        form.Precise?.Value = scratch.ToArray();
        return scratch;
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
        return ExactLevelSet.Write(
            ExactCurve.Of(ref curve).InFrame(frame),
            ExactImplicit.EquationOf(graded, degree),
            hits
        );
    }

    private static bool TryNormalize(Span<double> graded, double error, int leftSide, out double factor)
    {
        double largest = 0;
        foreach (double c in graded)
            largest = Arithmetic.Max(largest, Math.Abs(c));
        factor = leftSide * FloatingPoint.UnitScale(largest);
        foreach (ref double c in graded)
            c *= factor;
        return leftSide != 0 && error < BezoutMatrix.Accuracy * largest;
    }

    /// <summary>Rounds to doubles, and returns the greatest error.</summary>
    private static double Round(ReadOnlySpan<DoubleDouble> centers, Bound bound, Span<double> rounded)
    {
        for (int i = 0; i < rounded.Length; i++)
            rounded[i] = centers[i].High;
        return 1.01 * (bound.Error + FloatingPoint.Unit * bound.Size);
    }
}
