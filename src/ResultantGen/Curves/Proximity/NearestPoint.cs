using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The global minimum of the distance from a point, among all the roots of that distance's slope.</summary>
internal static class NearestPoint
{
    private const int MaxSlopeDegree = LocalCurve.MaxDegree + LocalCurve.MaxDirectionDegree;

    /// <summary>Returns false if the weights or the roots are too ill-conditioned for doubles.</summary>
    [SkipLocalsInit]
    public static bool TryInDoubles<TCurve, TBernstein>(ref TCurve curve, TBernstein kernel, Point3 point, out double t)
        where TCurve : struct, ICurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double>
    {
        t = double.NaN;
        Span<double> slope = stackalloc double[MaxSlopeDegree + 1];
        Span<RootBracket> brackets = stackalloc RootBracket[MaxSlopeDegree];
        slope = slope.Slice(0, kernel.Degree + 1);
        curve.DistanceSlope(point, slope);
        double size = 0;
        foreach (double c in slope)
            size += Math.Abs(c);
        int count =
            size is > 1e-200 and < 1e200 && HasEvenWeights(ref curve)
                ? BernsteinRoots.Isolate<double, TBernstein>(kernel, slope, -1, brackets)
                : -1;

        // An end is a candidate if the distance grows away from it. A zero there counts by its sign bit, as in the brackets.
        Point3 nearest = default;
        if (Arithmetic.SignChange(slope[0], 1) == 0)
            Consider(ref curve, 0, point, ref t, ref nearest);
        for (int i = 0; i < count; i++)
        {
            if (!brackets[i].Rises)
                continue;
            double root = BernsteinRoots.Refine<double, TBernstein>(
                kernel,
                slope,
                brackets[i],
                1e-9,
                out double curvature
            );
            if (!(curvature > size / (1 << 12)))
                return false;
            Consider(ref curve, root, point, ref t, ref nearest);
        }
        if (count >= 0 && Arithmetic.SignChange(slope[kernel.Degree], 1) == 1)
            Consider(ref curve, 1, point, ref t, ref nearest);
        return count >= 0;
    }

    /// <summary>The nearest parameter in [0, 1], or one outside if that is nearer by more than a margin.</summary>
    public static double InDoubleDouble<TCurve>(
        ref TCurve source,
        Point3 target,
        double margin = double.PositiveInfinity
    )
        where TCurve : struct, ICurveData
    {
        // From beyond 1e100 times the curve's size only the direction of the point matters.
        Frame frame = Frame.Around(ref source);
        Frame wide = frame with
        {
            Scale = Math.Min(frame.Scale, FloatingPoint.UnitScale((target - frame.Origin).MaxNorm / 1e100)),
        };

        Ladder.LastRung = Rung.DoubleDouble;
        LocalCurve curve = Workspace.Current.First.LoadForDistances(ref source, frame);
        if (curve.IsPoint)
            return 0;

        Span<Ball> slope = stackalloc Ball[curve.Degree + curve.DirectionDegree + 1];
        for (int axis = 0; axis < curve.Dimension; axis++)
            AddSlope(curve.Row(axis), curve.W, wide.ToLocal(target, axis), curve.Direction(axis), slope);
        Ball.FormToBernstein(slope);

        var point = new DoubleDouble4(
            wide.ToLocal(target, 0).Center,
            wide.ToLocal(target, 1).Center,
            wide.ToLocal(target, 2).Center
        );
        Span<double> candidates = stackalloc double[slope.Length + 3];
        int count = BernsteinRoots.SignChanges(slope, candidates.Slice(1, slope.Length));
        (candidates[0], candidates[count + 1], candidates[count + 2]) = (0, 1, 0.5);
        double inside = Nearest(curve, point, candidates.Slice(0, count + 3));
        if (!FloatingPoint.IsFinite(margin))
            return inside;

        // With alternating signs, the same coefficients describe the rest of the line, at t = u / (2u - 1).
        for (int i = 1; i < slope.Length; i += 2)
            slope[i] = -slope[i];
        count = BernsteinRoots.SignChanges(slope, candidates.Slice(1, slope.Length));
        foreach (ref double u in candidates.Slice(1, count))
            u = u == 0.5 ? 1 / FloatingPoint.Unit : u / (2 * u - 1);
        candidates[0] = inside;
        double outside = Nearest(curve, point, candidates.Slice(0, count + 1));
        double Distance(double t) => (curve.OffsetAt(t) - point).Rounded.Length();
        return Distance(outside) + margin * frame.Scale < Distance(inside) ? outside : inside;
    }

    /// <summary>Whether the weights are positive and within 256 of each other, so that speed varies mildly.</summary>
    private static bool HasEvenWeights<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData
    {
        if (!curve.IsRational)
            return true;
        (double least, double greatest) = (curve.Weight(0), curve.Weight(0));
        for (int i = 1; i <= curve.Degree; i++)
        {
            double weight = curve.Weight(i);
            (least, greatest) =
                curve.Basis == PolynomialBasis.Bezier
                    ? (Math.Min(least, weight), Math.Max(greatest, weight))
                    : (least + Math.Min(weight, 0), greatest + Math.Max(weight, 0));
        }
        return 256 * least > greatest && least > 1e-50;
    }

    // Here and below, |a - p|² - |b - p|² is taken as (a - b)·(a + b - 2p), which keeps its digits when p is far away.
    private static void Consider<TCurve>(ref TCurve curve, double t, Point3 point, ref double best, ref Point3 nearest)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        Point3 anchor = Frame.Anchor(ref curve);
        Point3 offset = curve.JetAbout(anchor, t, precise: false).Offset;
        if (double.IsNaN(best) || Point3.Dot(offset - nearest, offset + nearest - 2 * (point - anchor)) < 0)
            (best, nearest) = (t, offset);
    }

    private static double Nearest(LocalCurve curve, in DoubleDouble4 point, ReadOnlySpan<double> candidates)
    {
        (double best, DoubleDouble4 nearest) = (double.NaN, default);
        foreach (double t in candidates)
        {
            DoubleDouble4 offset = curve.OffsetAt(t);
            DoubleDouble4 terms = (offset - nearest) * (offset + nearest - (point + point));
            DoubleDouble excess = terms[0] + terms[1] + terms[2];
            if (offset.Rounded.IsFinite && (double.IsNaN(best) || excess.High < 0))
                (best, nearest) = (t, offset);
        }
        return best;
    }

    /// <summary>Adds the form of (x - point w) times one coordinate of the direction.</summary>
    private static void AddSlope(
        ReadOnlySpan<Ball> x,
        ReadOnlySpan<Ball> w,
        Ball point,
        ReadOnlySpan<Ball> direction,
        Span<Ball> slope
    )
    {
        Span<Ball> offset = stackalloc Ball[x.Length];
        for (int i = 0; i < x.Length; i++)
            offset[i] = x[i] - point * w[i];
        Coefficients.AddProduct<Ball>(
            LocalCurve.ToForm(offset, offset),
            LocalCurve.ToForm(direction, stackalloc Ball[direction.Length]),
            slope
        );
    }
}
