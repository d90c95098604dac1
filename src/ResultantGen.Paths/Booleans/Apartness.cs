using System.Runtime.CompilerServices;
using static ResultantGen.CompilerServices.Arithmetic;

namespace ResultantGen.Paths;

/// <summary>Proofs that two segments need not be intersected. They serve every kind alike, and spare the choice of a pair of types.</summary>
/// <remarks>A product of rounded differences has three roundings, and a sum of two such has four.</remarks>
internal static class Apartness
{
    private const double Rounding = 8 * Limits.Unit;

    /// <summary>Whether a line through the end of a, where b starts, has the rest of each on a side of its own.</summary>
    public static bool OnlyJoin(in Segment2 a, in Segment2 b)
    {
        Point2 joint = b.Start;
        Point2 normal = Parting(a.Start - joint, b.End - joint);
        return Lead(a.Start - joint, -normal) > 0
            & Lead(a.Control1 - joint, -normal) >= 0
            & Lead(a.Control2 - joint, -normal) >= 0
            & Lead(b.Control1 - joint, normal) >= 0
            & Lead(b.Control2 - joint, normal) >= 0
            & Lead(b.End - joint, normal) > 0;
    }

    /// <summary>The normal of a line between two directions, toward the second. It is so long that no lead underflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 Parting(Point2 first, Point2 second) =>
        1e100 * (second / SumNorm(second) - first / SumNorm(first));

    /// <summary>A lower bound on the dot product, which is 0 for no offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lead(Point2 offset, Point2 normal) =>
        Point2.Dot(offset, normal) - Rounding * SumNorm(normal) * SumNorm(offset);

    public static double SumNorm(Point2 vector) => Math.Abs(vector.X) + Math.Abs(vector.Y);

    /// <summary>Whether b is clear of the strip along the chord of a that holds a. No two control points are farther apart than the size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBeside(in Segment2 a, in Segment2 b, double size)
    {
        (Point2 origin, Point2 chord) = (a.Start, a.End - a.Start);
        (double a1, double a2) = (Point2.Cross(chord, a.Control1 - origin), Point2.Cross(chord, a.Control2 - origin));
        (double b0, double b1) = (Point2.Cross(chord, b.Start - origin), Point2.Cross(chord, b.Control1 - origin));
        (double b2, double b3) = (Point2.Cross(chord, b.Control2 - origin), Point2.Cross(chord, b.End - origin));
        double above = Min(Min(b0, b1), Min(b2, b3)) - Max(0, Max(a1, a2));
        double below = Min(0, Min(a1, a2)) - Max(Max(b0, b1), Max(b2, b3));
        return Max(above, below) > 2 * Rounding * size * SumNorm(chord) + Coordinates.Tiny;
    }

    /// <summary>Whether one Bézier curve is a copy of another, moved a little to one side. Subdivision is slow to part those.</summary>
    public static bool AreOffset(in Segment2 a, in Segment2 b)
    {
        if (a.Kind != b.Kind || a.Kind is SegmentKind.Line or SegmentKind.Conic)
            return false;

        // This only picks the proof to try.
        Point2 chord = a.End - a.Start;
        double near = 1e-4 * Point2.Dot(chord, chord);
        (Point2 along, Point2 against) = (b.Start - a.Start, b.End - a.Start);
        return Point2.Dot(along, along) < near
            ? MovesAside(a, b)
            : Point2.Dot(against, against) < near && MovesAside(a, b.Reversed);
    }

    /// <summary>
    /// If a(s) = b(t), then a(s) - a(t), a sum of all legs with factors of one sign, is b(t) - a(t), a mean of the moves of
    /// the control points. That cannot be if every move is to the same side of every leg, and strictly so of one.
    /// </summary>
    private static bool MovesAside(in Segment2 a, in Segment2 b)
    {
        int side = Side(a, b.Start - a.Start);
        return side != 0
            && Side(a, b.Control1 - a.Control1) == side
            && Side(a, b.Control2 - a.Control2) == side
            && Side(a, b.End - a.End) == side;
    }

    private static int Side(in Segment2 curve, Point2 move)
    {
        int? first = Turn(curve.Control1 - curve.Start, move);
        int? second = Turn(curve.Control2 - curve.Control1, move);
        int? third = Turn(curve.End - curve.Control2, move);
        return first >= 0 && second >= 0 && third >= 0 ? Math.Sign((int)(first + second + third))
            : first <= 0 && second <= 0 && third <= 0 ? Math.Sign((int)(first + second + third))
            : 0;
    }

    /// <summary>The sign of the cross product of two rounded differences, if it is certain.</summary>
    private static int? Turn(Point2 u, Point2 v)
    {
        (double left, double right) = (u.X * v.Y, u.Y * v.X);
        if (Math.Abs(left - right) > Rounding * (Math.Abs(left) + Math.Abs(right)) + Coordinates.Tiny)
            return left > right ? 1 : -1;
        return (u.X == 0 || v.Y == 0) && (u.Y == 0 || v.X == 0) ? 0 : null;
    }
}
