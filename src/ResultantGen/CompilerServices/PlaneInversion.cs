using System.ComponentModel;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>From a point to its parameters: the ladder behind <c>Invert</c> and <c>ClosestParameter</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlaneInversion
{
    /// <summary>A circle meets a curve of degree n at most 2n times, and the curve has two ends.</summary>
    private const int MaxParameters = LocalCurve.MaxDegree + 2;

    private enum Location
    {
        Found,
        Absent,
        Undecided,
    }

    /// <summary>The least parameter in [0, 1] that gives the point up to rounding, or else the nearest real one.</summary>
    public static double Invert<TCurve>(ref TCurve curve, Point2 point)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        double magnitude = Arithmetic.Max(Check.Finite(point, nameof(point)).MaxNorm, Frame.Extent(ref curve, default));
        double rounding = Arithmetic.Min(8 * (curve.Degree + 1) * Doubles.Unit * magnitude, double.MaxValue);
        return TryInvert(ref curve, point, rounding, out double t)
            ? t
            : NearestPoint.InDoubleDouble(ref curve, point, rounding);
    }

    /// <summary>The first result of <see cref="InvertAll"/>, if there is one.</summary>
    public static bool TryInvert<TCurve>(ref TCurve curve, Point2 point, double tolerance, out double t)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Location location = Locate(ref curve, point, tolerance, out t);
        if (location != Location.Undecided)
            return location == Location.Found;
        Span<double> parameters = stackalloc double[MaxParameters];
        bool found = Search(ref curve, point, parameters, tolerance) > 0;
        t = found ? parameters[0] : 0;
        return found;
    }

    /// <summary>One parameter for each stretch of the segment within the tolerance of the point, ascending.</summary>
    public static int InvertAll<TCurve>(ref TCurve curve, Point2 point, Span<double> parameters, double tolerance)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Location location = Locate(ref curve, point, tolerance, out double t);
        if (location != Location.Found)
            return location == Location.Absent ? 0 : Search(ref curve, point, parameters, tolerance);
        Check.Room(parameters.Length, 1, nameof(parameters));
        parameters[0] = t;
        return 1;
    }

    /// <summary>The parameter in [0, 1] of the point of the curve nearest to a point.</summary>
    public static double ClosestParameter<TCurve, TBernstein>(ref TCurve curve, TBernstein kernel, Point2 point)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double> =>
        NearestPoint.TryInDoubles(ref curve, kernel, Check.Finite(point, nameof(point)), out double t)
            ? t
            : NearestPoint.InDoubleDouble(ref curve, point);

    /// <summary>The inversion formula confines the answer to a short arc, on which Gauss-Newton steps finish.</summary>
    private static Location Locate<TCurve>(ref TCurve curve, Point2 point, double tolerance, out double t)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Check.Tolerance(tolerance);
        t = 0;
        PrecisePoint target = PrecisePoint.Between(curve.Anchor, Check.Finite(point, nameof(point)));
        Inversion inversion = curve.Invert(target.Rounded, tolerance + 2 * Doubles.Unit * target.Rounded.MaxNorm);
        if (inversion.MissesSegment)
            return Location.Absent;
        double radius = 2 * inversion.Radius;
        if (!(radius < Jet.Reach))
            return curve.Bounds.IsFartherThan(tolerance, new(point, point)) ? Location.Absent : Location.Undecided;

        double guess = Doubles.Clamp(inversion.Parameter, 0, 1);
        Jet jet = curve.JetAt(guess);
        PrecisePoint gap = target.Minus(curve.PreciseOffsetAt(guess));
        double step = Doubles.Clamp(
            Point2.Dot(gap.Rounded, jet.Velocity) / Point2.Dot(jet.Velocity, jet.Velocity),
            -guess,
            1 - guess
        );
        double distance = (gap.Rounded - step * jet.Velocity).Length();

        // On the arc the curve is within this much of its tangent, for which the distance is the least.
        double deviation =
            2 * (gap.Error + radius * (jet.VelocityError + radius * jet.Acceleration))
            + 8 * Doubles.Unit * gap.Rounded.SumNorm;
        double speedSquared = Point2.Dot(jet.Velocity, jet.Velocity);
        if (speedSquared is not (> 1e-250 and < 1e250))
            return Location.Undecided;
        if (distance - deviation > tolerance)
            return Location.Absent;

        // One step has converged if the curve hardly bends over it, and hardly at all as seen from the point.
        double bend = jet.Acceleration * (distance + Math.Abs(step) * jet.Velocity.SumNorm) / speedSquared;
        double error =
            2 * (gap.Error + Math.Abs(step) * (jet.VelocityError + Math.Abs(step) * jet.Acceleration))
            + 8 * Doubles.Unit * gap.Rounded.SumNorm;
        if (!(distance + error <= tolerance && bend < 0.01 && bend * Math.Abs(step) < 1e-12))
            return Location.Undecided;
        t = Doubles.Clamp(guess + step, 0, 1);
        return Location.Found;
    }

    private static int Search<TCurve>(ref TCurve curve, Point2 point, Span<double> parameters, double tolerance)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Span<CurveHit> hits = stackalloc CurveHit[MaxParameters];
        var list = new HitList(hits);
        var target = new SinglePoint(point);
        if (!ProximitySearch.TryIntersect(ref curve, ref target, tolerance, ref list))
            list.AddRange(ExactIntersection.Of(ExactCurve.Of(ref curve), ExactCurve.Of(point)));

        int count = list.Finish();
        Check.Room(parameters.Length, count, nameof(parameters));
        for (int i = 0; i < count; i++)
            parameters[i] = hits[i].S;
        return count;
    }
}
