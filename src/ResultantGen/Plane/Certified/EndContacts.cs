using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>Proofs that the one hit in a cell of subdivision is at the end of a curve, where Newton's method can prove none.</summary>
internal static class EndContacts<TA, TPolygonA, TB, TPolygonB>
    where TA : struct, IPolygonSource<TPolygonA>
    where TPolygonA : struct, IPolygonKernel<TPolygonA>
    where TB : struct, IPolygonSource<TPolygonB>
    where TPolygonB : struct, IPolygonKernel<TPolygonB>
{
    /// <summary>Adds the hit at a joint, if the parts meet nowhere else.</summary>
    public static bool TryJoint(
        Joint joint,
        ref TA first,
        ref TB second,
        ref Hull<TPolygonA> a,
        ref Hull<TPolygonB> b,
        double tolerance,
        ref HitList hits
    )
    {
        int side = 0;
        if (
            !PartAt(joint, ref a, ref b, tolerance)
            && (side = SideOfBend(joint, ref first, ref second, ref a, ref b, tolerance)) == 0
        )
            return false;
        hits.Add(joint.Hit(ref first, ref second, tolerance, side));
        return true;
    }

    /// <summary>Whether the directions of parts that share an end let them come within the tolerance only around it.</summary>
    public static bool PartAt(Joint joint, ref Hull<TPolygonA> a, ref Hull<TPolygonB> b, double tolerance)
    {
        if (tolerance > 0 && !AreAcute(ref a, ref b))
            return false;

        // They recede from each other, or they part so widely that neither far end is near the other curve.
        double agreement = a.LeastProduct(ref b, cross: false);
        return (joint.S == joint.T ? agreement < 0 : agreement > 0)
            || Math.Abs(a.LeastProduct(ref b, cross: true)) > 4 * tolerance * Math.Max(a.Size, b.Size);
    }

    /// <summary>Adds the hit of an end of the first curve that is on the second but for rounding, at an angle.</summary>
    /// <remarks>The chords cross at the parts u and v of their lengths, which only tells whether to try.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEnd(
        ref TA first,
        ref TB second,
        ref Hull<TPolygonA> a,
        ref Hull<TPolygonB> b,
        double u,
        double v,
        double tolerance,
        bool isSwapped,
        ref HitList hits
    ) =>
        (u < 0.5 ? a.Start == 0 : a.End == 1)
        && Math.Abs(Math.Abs(u - 0.5) - 0.5) < 0.1
        && Math.Abs(v - 0.5) < 0.6
        && TryEnd(
            ref first,
            ref second,
            ref a,
            ref b,
            u < 0.5 ? 0 : 1,
            b.Start + v * (b.End - b.Start),
            tolerance,
            isSwapped,
            ref hits
        );

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryEnd(
        ref TA first,
        ref TB second,
        ref Hull<TPolygonA> a,
        ref Hull<TPolygonB> b,
        int end,
        double t,
        double tolerance,
        bool isSwapped,
        ref HitList hits
    )
    {
        (Jet p, Point2 anchors) = (first.JetAt(end), first.Anchor - second.Anchor);
        Point2 point = anchors + p.Offset;
        if (
            !TryFoot(
                ref second,
                point,
                ref t,
                Joint.Slack * tolerance - p.Error - 2 * FloatingPoint.Unit * (anchors.MaxNorm + point.MaxNorm),
                out Jet q
            ) || !(t > b.Start && t < b.End)
        )
            return false;

        // Every secant of one part meets every secant of the other at this sine or more. So the three other ends of the
        // parts are out of the tolerance, and the stretch around this end lies inside the cell.
        double turn = a.LeastProduct(ref b, cross: true);
        Point2 fromStart = a.Polygon.First + end * a.Polygon.Chord - b.Polygon.First;
        double room =
            Math.Min(a.Polygon.Chord.MaxNorm, Math.Min(fromStart.MaxNorm, (fromStart - b.Polygon.Chord).MaxNorm))
            - 4 * (a.Error + b.Error);
        if (!(Math.Abs(turn) / (a.Size * b.Size) * room > 2 * tolerance && AreAcute(ref a, ref b)))
            return false;

        // Moving a control point by the tolerance could make the tangents parallel, or one of them zero.
        double arm = Math.Max(first.Degree * q.Velocity.Length(), second.Degree * p.Velocity.Length());
        HitKind kind =
            Math.Abs(Point2.Cross(p.Velocity, q.Velocity)) > tolerance * arm ? HitKind.Transversal : HitKind.Tangent;
        hits.Add(new(end, t, kind, turn < 0 ? Crossing.RightToLeft : Crossing.LeftToRight), isSwapped);
        return true;
    }

    /// <summary>Gauss-Newton steps to a parameter at which each coordinate of the curve is within a distance of a point's.</summary>
    private static bool TryFoot(ref TB curve, Point2 point, ref double t, double distance, out Jet jet)
    {
        for (int steps = 0; ; steps++)
        {
            jet = curve.JetAt(t = FloatingPoint.Clamp(t, 0, 1));
            Point2 gap = point - jet.Offset;
            double along = Point2.Dot(gap, jet.Velocity);
            if (gap.MaxNorm + jet.Error <= distance)
                return true;

            // A point that is off the curve soon lies across the tangent, and not along it.
            if (steps == 6 || !(Math.Abs(along) > 0.5 * Math.Abs(Point2.Cross(gap, jet.Velocity))))
                return false;
            t += along / Point2.Dot(jet.Velocity, jet.Velocity);
        }
    }

    /// <summary>With all its tangents at acute angles, a part never comes back to a point that it has left.</summary>
    private static bool AreAcute(ref Hull<TPolygonA> a, ref Hull<TPolygonB> b) =>
        a.LeastProduct(ref a, cross: false) > 0 && b.LeastProduct(ref b, cross: false) > 0;

    /// <summary>For parts that leave a joint in one direction, the side of the second on which the first stays; else 0.</summary>
    /// <remarks>
    /// As graphs over that direction they have a gap g with g(0) = 0 and |g''| at least some κ. If g'(0) does not oppose
    /// g'' there is no other zero. If it does, the gap dips by g'(0)² / 2κ, which a tolerance may cover. Slopes are at
    /// most 1, so g is at most √2 times the distance, and at the nearer far end it has to be well over the tolerance.
    /// </remarks>
    private static int SideOfBend(
        Joint joint,
        ref TA first,
        ref TB second,
        ref Hull<TPolygonA> a,
        ref Hull<TPolygonB> b,
        double tolerance
    )
    {
        if (first.IsRational || second.IsRational)
            return 0;
        (Point2 aEnd, Point2 bEnd) = (first.Point(joint.S * first.Degree), second.Point(joint.T * second.Degree));
        (Point2 p, Point2 q) = (
            Joint.Neighbour(ref first, joint.S, out _),
            Joint.Neighbour(ref second, joint.T, out _)
        );
        Point2 axis = (q - bEnd) / (q - bEnd).Length();
        (var u, var v) = (a.Bend(axis, joint.S), b.Bend(axis, joint.T));
        double run = Math.Min(u.Run, v.Run);

        // The margin is for the rounding of the quotients, which is relative.
        double bend =
            Math.Max(u.Low - v.High, v.Low - u.High)
            - 16 * FloatingPoint.Unit * (Math.Abs(u.Low) + Math.Abs(u.High) + Math.Abs(v.Low) + Math.Abs(v.High));
        int side = u.Low > v.High ? 1 : -1;
        double dip = -side * Orientation.Cross(bEnd, q, aEnd, p);
        return bend * run * run > 32 * tolerance && dip <= Math.Sqrt(bend * tolerance) * Point2.Dot(p - aEnd, q - bEnd)
            ? side
            : 0;
    }
}
