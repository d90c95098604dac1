using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>An end point that two Bézier curves share exactly: the commonest degeneracy of real outlines.</summary>
/// <param name="S">The end of the first curve, 0 or 1.</param>
/// <param name="T">The end of the second curve, 0 or 1.</param>
internal readonly record struct Joint(int S, int T)
{
    /// <summary>Finds a joint among some ends: bit 0 of each mask admits the start, and bit 1 the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Joint? Find<TA, TB>(ref TA a, ref TB b, int aEnds = 3, int bEnds = 3)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData
    {
        if (a.Basis != PolynomialBasis.Bezier || b.Basis != PolynomialBasis.Bezier)
            return null;
        return Match(a.Point(a.Degree), b.Point(0), aEnds & 2, bEnds & 1) ? new(1, 0)
            : Match(a.Point(0), b.Point(b.Degree), aEnds & 1, bEnds & 2) ? new(0, 1)
            : Match(a.Point(0), b.Point(0), aEnds & 1, bEnds & 1) ? new(0, 0)
            : Match(a.Point(a.Degree), b.Point(b.Degree), aEnds & 2, bEnds & 2) ? new(1, 1)
            : null;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static bool Match(Point2 p, Point2 q, int first, int second) => Same(p, q) && first * second != 0;
    }

    /// <summary>How many control points repeat the first, and how many the last. The velocity has zeros of these orders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int AtStart, int AtEnd) Repeats<TCurve>(ref TCurve curve)
        where TCurve : struct, IPlaneCurveData
    {
        int n = curve.Degree;
        if (curve.Basis != PolynomialBasis.Bezier || n == 0)
            return (0, 0);
        return (
            Same(curve.Point(0), curve.Point(1)) ? Count(ref curve, 0) : 0,
            Same(curve.Point(n), curve.Point(n - 1)) ? Count(ref curve, 1) : 0
        );
    }

    /// <summary>Adds the hit if a line through the joint parts the control points, so that the curves meet nowhere else.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TrySettle<TA, TB>(ref TA a, ref TB b, ref HitList hits)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData
    {
        Point2 joint = a.Point(S * a.Degree);
        (Point2 u, Point2 v) = (Neighbour(ref a, S, out _) - joint, Neighbour(ref b, T, out _) - joint);
        Point2 normal = v / v.SumNorm - u / u.SumNorm;
        if (!IsAhead(ref a, S, joint, -normal) || !IsAhead(ref b, T, joint, normal))
            return false;
        hits.Add(Hit(ref a, ref b, 0));
        return true;
    }

    /// <summary>The hit, for curves that do not leave the joint in the same direction.</summary>
    public CurveHit Hit<TA, TB>(ref TA a, ref TB b, double tolerance)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData
    {
        Point2 joint = a.Point(S * a.Degree);
        (Point2 p, Point2 q) = (Neighbour(ref a, S, out bool aMoves), Neighbour(ref b, T, out bool bMoves));
        int turn = tolerance > 0 && IsNearlyStraight(p - joint, q - joint, tolerance) ? 0 : Orientation.Of(joint, q, p);
        HitKind kind = turn != 0 && aMoves && bMoves ? HitKind.Transversal : HitKind.Tangent;
        return new(S, T, kind, (Crossing)(S == T ? turn : -turn));
    }

    private static bool IsNearlyStraight(Point2 u, Point2 v, double tolerance) =>
        Math.Abs(Point2.Cross(u / u.Length(), v / v.Length())) * Math.Min(u.Length(), v.Length()) <= tolerance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Same(Point2 p, Point2 q) => p.X == q.X && p.Y == q.Y;

    private static Point2 FromEnd<TCurve>(ref TCurve curve, int end, int index)
        where TCurve : struct, IPlaneCurveData => curve.Point(end == 0 ? index : curve.Degree - index);

    private static int Count<TCurve>(ref TCurve curve, int end)
        where TCurve : struct, IPlaneCurveData
    {
        int repeats = 0;
        while (repeats < curve.Degree && Same(FromEnd(ref curve, end, repeats + 1), FromEnd(ref curve, end, 0)))
            repeats++;
        return repeats;
    }

    /// <summary>The first control point from an end that differs from it, and whether that is the next one.</summary>
    private static Point2 Neighbour<TCurve>(ref TCurve curve, int end, out bool isNext)
        where TCurve : struct, IPlaneCurveData
    {
        Point2 next = FromEnd(ref curve, end, 1);
        isNext = !Same(next, FromEnd(ref curve, end, 0));
        return isNext ? next : FromEnd(ref curve, end, Math.Min(Count(ref curve, end) + 1, curve.Degree));
    }

    private static bool IsAhead<TCurve>(ref TCurve curve, int end, Point2 joint, Point2 normal)
        where TCurve : struct, IPlaneCurveData
    {
        for (int i = 1; i <= curve.Degree; i++)
        {
            Point2 offset = FromEnd(ref curve, end, i) - joint;
            bool repeatsJoint = offset.SumNorm == 0 && i < curve.Degree;
            if (
                !(Point2.Dot(offset, normal) > 16 * FloatingPoint.Unit * offset.SumNorm + FloatingPoint.Tiny)
                && !repeatsJoint
            )
                return false;
        }
        return true;
    }
}
