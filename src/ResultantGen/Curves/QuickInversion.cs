using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The parameter of a point that is on a segment up to rounding, in plain doubles.</summary>
/// <remarks>
/// Either the inversion formula's bound or a monotone control polygon shows that only one short arc comes so near. Any
/// parameter that gives the point is then the answer, however it was found.
/// </remarks>
internal static class QuickInversion
{
    /// <summary>How far a point may be from a curve, and yet be a rounded point of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Rounding<TCurve>(ref TCurve curve, Point3 point)
        where TCurve : struct, ICurveData
    {
        double magnitude = Arithmetic.Max(point.MaxNorm, Frame.Extent(ref curve, default));
        return Arithmetic.Min(8 * (curve.Degree + 1) * FloatingPoint.Unit * magnitude, double.MaxValue);
    }

    /// <summary>False proves nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryInvert<TCurve>(ref TCurve curve, Point3 point, double rounding, out double t)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        t = 0;
        if (curve.IsRational && curve.Basis == PolynomialBasis.Power)
            return false;
        if (curve.Degree == 1 && !curve.IsRational)
        {
            Point3 velocity = curve.Derivative(0);
            t = Point3.Dot(point - curve.Coordinates(0), velocity) / Point3.Dot(velocity, velocity);
            return TryPolish(ref curve, point, rounding, ref t);
        }

        Inversion inversion = curve.Locate(point, rounding);
        t = inversion.Parameter;
        return (2 * inversion.Radius < Jet.Reach || TryMonotone(ref curve, point, out t))
            && TryPolish(ref curve, point, rounding, ref t);
    }

    /// <summary>
    /// Where a curve that advances steadily in some direction is level with a point. This serves straight curves and those
    /// of raised degree, whose formula is 0/0.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryMonotone<TCurve>(ref TCurve curve, Point3 point, out double t)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        (Point3 start, Point3 end) = (curve.Coordinates(0), curve.Coordinates(curve.Degree));
        Point3 direction = end - start;
        t = 0;
        if (curve.Basis != PolynomialBasis.Bezier)
            return false;
        if (!Advances(ref curve, direction))
        {
            direction = (curve.Coordinates(1) - start).Unit() + (end - curve.Coordinates(curve.Degree - 1)).Unit();
            if (!Advances(ref curve, direction))
                return false;
        }

        // Newton's method, kept within a bracket.
        (double lower, double upper) = (0, 1);
        t = FloatingPoint.Clamp(Point3.Dot(point - start, direction) / Point3.Dot(end - start, direction), 0, 1);
        for (int i = 0; i < 64 && t is > 0 and < 1; i++)
        {
            double height = Point3.Dot(curve.Evaluate(t) - point, direction);
            double step = height / Point3.Dot(curve.Derivative(t), direction);
            (lower, upper) = height > 0 ? (lower, t) : (t, upper);
            t = t - step >= lower && t - step <= upper ? t - step : 0.5 * (lower + upper);
            if (Math.Abs(step) < 1e-5)
                break;
        }
        return true;
    }

    /// <summary>Whether every leg lies in a cone about a direction. Every tangent does too, whatever the weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Advances<TCurve>(ref TCurve curve, Point3 direction)
        where TCurve : struct, ICurveData
    {
        (Point3 previous, double least) = (curve.Coordinates(0), direction.MaxNorm / 64);
        for (int i = 1; i <= curve.Degree; i++)
        {
            Point3 next = curve.Coordinates(i);
            if (!(Point3.Dot(next - previous, direction) >= least * (next - previous).MaxNorm))
                return false;
            previous = next;
        }
        return least is > 1e-100 and < 1e100;
    }

    /// <summary>Gauss-Newton steps, until the curve is at the point. Half the rounding is left for that of evaluating it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryPolish<TCurve>(ref TCurve curve, Point3 point, double rounding, ref double t)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        if (!FloatingPoint.IsFinite(t))
            return false;
        bool isBezier = curve.Basis == PolynomialBasis.Bezier;
        if (point == curve.Coordinates(0) || (isBezier && point == curve.Coordinates(curve.Degree)))
        {
            t = point == curve.Coordinates(0) ? 0 : 1;
            return true;
        }
        for (int steps = 0; ; steps++)
        {
            t = FloatingPoint.Clamp(t, 0, 1);
            Point3 gap = curve.Evaluate(t) - point;

            // A step is spared only if it could gain nothing.
            if (gap.SumNorm <= (steps == 0 ? rounding / (4 * curve.Degree + 4) : rounding / 8))
                return true;
            if (steps == 3)
                return gap.SumNorm <= rounding / 2;
            Point3 velocity = curve.Derivative(t);
            double speedSquared = Point3.Dot(velocity, velocity);
            if (speedSquared is not (> 1e-250 and < 1e250))
                return false;
            t -= Point3.Dot(gap, velocity) / speedSquared;
        }
    }
}
