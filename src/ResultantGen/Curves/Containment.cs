using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The commonest overlap within a tolerance: one polynomial curve is a trimmed or rounded copy of the other.</summary>
/// <remarks>If the longer curve never comes back to within three tolerances of itself, the copy is their only stretch.</remarks>
internal static class Containment
{
    /// <summary>Finds the overlap if the second curve is a part of the first.</summary>
    public static bool TryFind<TOuter, TInner>(
        ref TOuter outer,
        ref TInner inner,
        double tolerance,
        bool outerIsFirst,
        out CurveHit hit
    )
        where TOuter : struct, ICurveKernel<TOuter>
        where TInner : struct, ICurveKernel<TInner>
    {
        hit = default;
        if (tolerance == 0 || !IsPolynomialBezier(ref outer) || !IsPolynomialBezier(ref inner))
            return false;
        (Point3 start, Point3 end) = (inner.Coordinates(0), inner.Coordinates(inner.Degree));
        Bounds3 box = outer.Box;
        double slack =
            tolerance / 4 - 64 * outer.Degree * FloatingPoint.Unit * Math.Max(box.Min.MaxNorm, box.Max.MaxNorm);
        if (
            !(
                slack > 0
                && Point3.Distance(start, end) > 4 * tolerance
                && TryLocate(ref outer, start, slack, out double from)
                && TryLocate(ref outer, end, slack, out double to)
            )
        )
            return false;

        // The difference is a polynomial, which is nowhere over 2.7 times its greatest value at these points of Chebyshev.
        for (int k = 1, n = Math.Max(outer.Degree, inner.Degree); k < n; k++)
        {
            double t = (1 - Math.Cos(Math.PI * k / n)) / 2;
            if (!(Point3.Distance(outer.Evaluate(from + t * (to - from)), inner.Evaluate(t)) <= slack))
                return false;
        }
        hit =
            !outerIsFirst ? CurveHit.Overlap(0, from, 1, to)
            : from < to ? CurveHit.Overlap(from, 0, to, 1)
            : CurveHit.Overlap(to, 1, from, 0);
        return true;
    }

    private static bool IsPolynomialBezier<TCurve>(ref TCurve curve)
        where TCurve : struct, ICurveData => !curve.IsRational && curve.Basis == PolynomialBasis.Bezier;

    private static bool TryLocate<TCurve>(ref TCurve curve, Point3 point, double slack, out double t)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        t =
            Point3.Distance(point, curve.Coordinates(0)) <= slack ? 0
            : Point3.Distance(point, curve.Coordinates(curve.Degree)) <= slack ? 1
            : curve.Locate(point, 0).Parameter;
        if (t is > 0 and < 1 && curve.Derivative(t) is var velocity)
            t += Point3.Dot(point - curve.Evaluate(t), velocity) / Point3.Dot(velocity, velocity);
        return t is >= 0 and <= 1 && Point3.Distance(point, curve.Evaluate(t)) <= slack;
    }
}
