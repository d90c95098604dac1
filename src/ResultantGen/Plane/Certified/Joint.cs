using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>An end point that two Bézier curves share: the commonest degeneracy of real outlines.</summary>
/// <param name="S">The end of the first curve, 0 or 1.</param>
/// <param name="T">The end of the second curve, 0 or 1.</param>
internal readonly record struct Joint(int S, int T)
{
    /// <summary>This part of a tolerance counts as no distance, so that contacts which rounding broke keep their proofs.</summary>
    public const double Slack = 1.0 / 1024;

    /// <summary>Finds a joint among some ends: bit 0 of each mask admits the start, and bit 1 the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Joint? Find<TA, TB>(ref TA a, ref TB b, double tolerance, int aEnds = 3, int bEnds = 3)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData
    {
        if (a.Basis != PolynomialBasis.Bezier || b.Basis != PolynomialBasis.Bezier)
            return null;
        return AreNear(a.Point(a.Degree), b.Point(0), tolerance) && (aEnds & 2) * (bEnds & 1) != 0 ? new(1, 0)
            : AreNear(a.Point(0), b.Point(b.Degree), tolerance) && (aEnds & 1) * (bEnds & 2) != 0 ? new(0, 1)
            : AreNear(a.Point(0), b.Point(0), tolerance) && (aEnds & bEnds & 1) != 0 ? new(0, 0)
            : AreNear(a.Point(a.Degree), b.Point(b.Degree), tolerance) && (aEnds & bEnds & 2) != 0 ? new(1, 1)
            : null;
    }

    /// <summary>The first control point from an end that differs from it, and how many places from the end that is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 Neighbour<TCurve>(ref TCurve curve, int end, out int index)
        where TCurve : struct, IPlaneCurveData
    {
        Point2 next = FromEnd(ref curve, end, index = 1);
        return Same(next, FromEnd(ref curve, end, 0))
            ? FromEnd(ref curve, end, index = Math.Min(Count(ref curve, end) + 1, curve.Degree))
            : next;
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

    /// <summary>Whether the curves have the same points and weights from here on, and so are one curve.</summary>
    public bool JoinsCopies<TA, TB>(ref TA a, ref TB b, double tolerance)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData
    {
        int n = a.Degree;
        for (int i = 0; i <= n && n == b.Degree; i++)
        {
            int j = S == T ? i : n - i;
            if (!AreNear(a.Point(i), b.Point(j), tolerance) || a.Weight(i) != b.Weight(j))
                return false;
        }
        return n == b.Degree;
    }

    /// <summary>The hit. Curves that leave the joint in one direction need the side of the second to which the first bends.</summary>
    public CurveHit Hit<TA, TB>(ref TA a, ref TB b, double tolerance, int side = 0)
        where TA : struct, IPlaneCurveData
        where TB : struct, IPlaneCurveData
    {
        (Point2 aEnd, Point2 bEnd) = (a.Point(S * a.Degree), b.Point(T * b.Degree));
        (Point2 p, Point2 q) = (Neighbour(ref a, S, out int aIndex), Neighbour(ref b, T, out int bIndex));
        int turn =
            tolerance > 0 && IsNearlyStraight(p - aEnd, q - bEnd, tolerance)
                ? 0
                : Math.Sign(Orientation.Cross(bEnd, q, aEnd, p));
        bool isTransversal = turn != 0 && turn != -side && aIndex == 1 && bIndex == 1;
        side = side == 0 ? turn : side;
        return new(S, T, isTransversal ? HitKind.Transversal : HitKind.Tangent, (Crossing)(S == T ? side : -side));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreNear(Point2 p, Point2 q, double tolerance) =>
        Math.Abs(p.X - q.X) <= Slack * tolerance && Math.Abs(p.Y - q.Y) <= Slack * tolerance;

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
