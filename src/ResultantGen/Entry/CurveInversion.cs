using System.ComponentModel;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>From a point to its parameters: the ladder behind <c>Invert</c> and <c>ClosestParameter</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CurveInversion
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
    public static double Invert<TCurve>(ref TCurve curve, Point3 point)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        double rounding = QuickInversion.Rounding(ref curve, Check.Finite(point, curve.Dimension, nameof(point)));
        return
            QuickInversion.TryInvert(ref curve, point, rounding, out double t)
            || TryInvert(ref curve, point, rounding, out t)
            ? t
            : NearestPoint.InDoubleDouble(ref curve, point, rounding);
    }

    /// <summary>The first result of <see cref="InvertAll"/>, if there is one.</summary>
    public static bool TryInvert<TCurve>(ref TCurve curve, Point3 point, double tolerance, out double t)
        where TCurve : struct, ICurveKernel<TCurve>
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
    public static int InvertAll<TCurve>(ref TCurve curve, Point3 point, Span<double> parameters, double tolerance)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        Location location = Locate(ref curve, point, tolerance, out double t);
        if (location != Location.Found)
            return location == Location.Absent ? 0 : Search(ref curve, point, parameters, tolerance);
        Check.Room(parameters.Length, 1, nameof(parameters));
        parameters[0] = t;
        return 1;
    }

    /// <summary>The parameter in [0, 1] of the point of the curve nearest to a point.</summary>
    public static double ClosestParameter<TCurve, TBernstein>(ref TCurve curve, TBernstein kernel, Point3 point)
        where TCurve : struct, ICurveKernel<TCurve>
        where TBernstein : struct, IBernsteinKernel<double> =>
        NearestPoint.TryInDoubles(ref curve, kernel, Check.Finite(point, curve.Dimension, nameof(point)), out double t)
            ? t
            : NearestPoint.InDoubleDouble(ref curve, point);

    /// <summary>The parameters in [0, 1] at which two curves are nearest to each other.</summary>
    public static (double S, double T) ClosestApproach<TA, TB>(ref TA a, ref TB b)
        where TA : struct, ICurveData
        where TB : struct, ICurveData => NearestPair.Of(ref a, ref b);

    /// <summary>The inversion formula confines the answer to a short arc, on which Gauss-Newton steps finish.</summary>
    private static Location Locate<TCurve>(ref TCurve curve, Point3 point, double tolerance, out double t)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        Check.Tolerance(tolerance);
        t = 0;
        Inversion inversion = curve.Locate(Check.Finite(point, curve.Dimension, nameof(point)), tolerance);
        if (inversion.MissesSegment)
            return Location.Absent;
        double radius = 2 * inversion.Radius;
        if (!(radius < Jet.Reach))
            return curve.Box.IsFartherThan(tolerance, new(point, point)) ? Location.Absent : Location.Undecided;

        if (tolerance == 0 && RationalParameter.TryFind(ref curve, point, inversion, out double exact))
        {
            t = exact is >= 0 and <= 1 ? exact : 0;
            return t == exact ? Location.Found : Location.Absent;
        }

        double guess = FloatingPoint.Clamp(inversion.Parameter, 0, 1);
        SpaceJet jet = curve.JetAbout(point, guess, precise: true);
        double speedSquared = Point3.Dot(jet.Velocity, jet.Velocity);
        double step = FloatingPoint.Clamp(-Point3.Dot(jet.Offset, jet.Velocity) / speedSquared, -guess, 1 - guess);
        double distance = (jet.Offset + step * jet.Velocity).Length();
        if (speedSquared is not (> 1e-250 and < 1e250))
            return Location.Undecided;

        // On the arc the curve stays near its tangent, for which the distance is the least.
        if (distance - jet.Deviation(radius) > tolerance)
            return Location.Absent;

        // One step has converged if the curve hardly bends over it, and hardly at all as seen from the point.
        double bend = jet.Acceleration * (distance + Math.Abs(step) * jet.Velocity.SumNorm) / speedSquared;
        if (!(distance + jet.Deviation(Math.Abs(step)) <= tolerance && bend < 0.01 && bend * Math.Abs(step) < 1e-12))
            return Location.Undecided;
        t = FloatingPoint.Clamp(guess + step, 0, 1);
        return Location.Found;
    }

    private static int Search<TCurve>(ref TCurve curve, Point3 point, Span<double> parameters, double tolerance)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        Span<CurveHit> hits = stackalloc CurveHit[MaxParameters];
        var list = new HitList(hits);
        var target = new SinglePoint(point, curve.Dimension);
        int count =
            tolerance == 0 && ScratchInversion.TryInvert(ref curve, point, ref list)
                ? list.Finish()
                : LastRungs.Intersect(ref curve, ref target, tolerance, ref list);
        Check.Room(parameters.Length, count, nameof(parameters));
        for (int i = 0; i < count; i++)
            parameters[i] = hits[i].S;
        return count;
    }
}
