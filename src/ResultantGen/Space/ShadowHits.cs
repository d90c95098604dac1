using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;
using ResultantGen.Plane;

namespace ResultantGen.Space;

/// <summary>The fast rung for space curves: the certified hits of their shadows, each lifted or ruled out.</summary>
/// <remarks>Projection lengthens no distance, so every near pair is near in the shadow.</remarks>
internal static class ShadowHits<TA, TShadowA, TPolygonA, TB, TShadowB, TPolygonB>
    where TA : struct, ISpaceCurveKernel<TA, TShadowA>
    where TShadowA : struct, IPolygonSource<TPolygonA>
    where TPolygonA : struct, IPolygonKernel<TPolygonA>
    where TB : struct, ISpaceCurveKernel<TB, TShadowB>
    where TShadowB : struct, IPolygonSource<TPolygonB>
    where TPolygonB : struct, IPolygonKernel<TPolygonB>
{
    /// <summary>Tries the projection along the axis in which the curves are thinnest, and then one more.</summary>
    [SkipLocalsInit]
    public static bool TryIntersect(ref TA a, ref TB b, bool isSelf, Point3 extent, double tolerance, ref HitList hits)
    {
        Span<CurveHit> buffer = stackalloc CurveHit[LocalCurve.MaxDegree * LocalCurve.MaxDegree];
        int splits = SplitBudget.Few * (a.Degree * b.Degree + 4);
        for (int attempt = 0, axis = extent.LeastAxis(); attempt < 2; attempt++, axis = (axis + 1) % 3)
        {
            var shadows = new HitList(buffer);
            (TShadowA p, TShadowB q) = (a.Shadow(axis), b.Shadow(axis));
            bool isCertain = isSelf
                ? Subdivision<TShadowA, TPolygonA, TShadowA, TPolygonA, NoPair<TShadowA, TShadowA>>.TrySelfIntersect(
                    p,
                    tolerance,
                    splits,
                    ref shadows
                )
                : Subdivision<TShadowA, TPolygonA, TShadowB, TPolygonB, NoPair<TShadowA, TShadowB>>.TryIntersect(
                    ref p,
                    ref q,
                    tolerance,
                    splits,
                    ref shadows
                );

            hits.Clear();
            foreach (ref CurveHit hit in buffer.Slice(0, isCertain ? shadows.Finish() : 0))
            {
                if (extent[axis] == 0)
                    hits.Add(new(hit.S, hit.T, hit.Kind, Crossing.None));
                else
                    isCertain =
                        isCertain
                        && (
                            hit is { S: 0 or 1, T: 0 or 1 }
                                ? TryLiftJoint(ref a, ref b, hit, tolerance, ref hits)
                                : TryLift(ref a, ref b, hit, axis, tolerance, ref hits)
                        );
            }
            if (isCertain)
                return true;
        }
        return false;
    }

    private static bool TryLiftJoint(ref TA a, ref TB b, in CurveHit shadow, double tolerance, ref HitList hits)
    {
        var joint = new Joint((int)shadow.S, (int)shadow.T);
        if (a.Coordinates(joint.S * a.Degree) != b.Coordinates(joint.T * b.Degree))
            return tolerance == 0;

        // Shadows that leave in one direction stay near for long enough that the curves could part and meet again.
        double agreement = Point3.Dot(a.Derivative(joint.S), b.Derivative(joint.T));
        if (tolerance > 0 && shadow.Kind == HitKind.Tangent && (joint.S == joint.T ? agreement > 0 : agreement < 0))
            return false;

        // Derivatives are independent if they are so in any shadow.
        HitKind kind = HitKind.Tangent;
        for (int axis = 0; axis < 3 && kind == HitKind.Tangent; axis++)
        {
            (TShadowA p, TShadowB q) = (a.Shadow(axis), b.Shadow(axis));
            kind = joint.Hit(ref p, ref q, tolerance).Kind;
        }
        hits.Add(new(shadow.S, shadow.T, kind, Crossing.None));
        return true;
    }

    /// <summary>Decides by the distance of the tangent lines, where the shadows are within the tolerance.</summary>
    private static bool TryLift(ref TA a, ref TB b, in CurveHit shadow, int axis, double tolerance, ref HitList hits)
    {
        (double s, double t, Point3 origin) = (shadow.S, shadow.T, Frame.Anchor(ref a));
        for (int steps = 0; steps < 4; steps++)
        {
            (SpaceJet p, SpaceJet q) = (a.JetAbout(origin, s, precise: false), b.JetAbout(origin, t, precise: false));
            (Point3 gap, Point3 normal) = (p.Offset - q.Offset, Point3.Cross(p.Velocity, q.Velocity));
            (double area, double speed) = (normal.Length(), Math.Max(p.Velocity.SumNorm, q.Velocity.SumNorm));
            double radius = 8 * tolerance * speed / Math.Abs(normal[axis]) + 8 * FloatingPoint.Unit;
            if (!(radius < Jet.Reach && area is > 1e-140 and < 1e140))
                return false;

            // Any unit vector bounds the distance from below, less what the tangents' rounding leaves along it.
            double leak = 8 * FloatingPoint.Unit * radius * speed * speed * speed / area;
            if (Math.Abs(Point3.Dot(gap, normal)) / area - p.Deviation(radius) - q.Deviation(radius) - leak > tolerance)
                return true;

            Point3 across = Point3.Cross(normal, gap) / (area * area);
            (double ds, double dt) = (-Point3.Dot(across, q.Velocity), -Point3.Dot(across, p.Velocity));
            (s, t, double step) = (s + ds, t + dt, Arithmetic.MaxAbs(ds, dt));
            if (
                !(
                    step <= radius
                    && Arithmetic.MaxAbs(s - 0.5, t - 0.5) < 0.5
                    && area > 16 * LocalCurve.MaxDegree * tolerance * speed
                )
            )
                return false;
            if (step > 1e-9)
                continue;
            if (
                !(
                    (gap + ds * p.Velocity - dt * q.Velocity).Length() + p.Deviation(step) + q.Deviation(step)
                    <= tolerance
                )
            )
                return false;
            hits.Add(new(s, t, HitKind.Transversal, Crossing.None));
            return true;
        }
        return false;
    }
}
