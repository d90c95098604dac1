using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>A curve's offset from an origin and its velocity, in space. The bounds are those of a <see cref="Jet"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SpaceJet
{
    private SpaceJet(Point3 offset, double error, Point3 velocity, double velocityError, double acceleration) =>
        (Offset, Error, Velocity, VelocityError, Acceleration) = (offset, error, velocity, velocityError, acceleration);

    internal Point3 Offset { get; }

    internal double Error { get; }

    internal Point3 Velocity { get; }

    internal double VelocityError { get; }

    internal double Acceleration { get; }

    /// <summary>The jet of a plane curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpaceJet Of<TCurve>(TCurve curve, Point3 origin, double t, bool precise)
        where TCurve : struct, IPlaneMotion
    {
        Jet jet = curve.JetAt(t);
        Point2 anchor = curve.Anchor - origin.XY;
        (Point2 offset, double error) = (anchor + jet.Offset, jet.Error + 2 * FloatingPoint.Unit * anchor.MaxNorm);
        if (precise && curve.PreciseOffsetAt(t).Minus(PrecisePoint.Between(curve.Anchor, origin.XY)) is var gap)
            (offset, error) = (gap.Rounded, gap.Error);
        return new(
            offset.InSpace,
            error + 2 * FloatingPoint.Unit * offset.MaxNorm,
            jet.Velocity.InSpace,
            jet.VelocityError,
            jet.Acceleration
        );
    }

    /// <summary>The jet of a space curve, from two of its shadows.</summary>
    public static SpaceJet Of<TShadow>(TShadow xy, TShadow zx, Point3 origin, double t, bool precise)
        where TShadow : struct, IPlaneMotion
    {
        (SpaceJet p, SpaceJet q) = (Of(xy, origin, t, precise), Of(zx, origin.Shadow(1).InSpace, t, precise));
        return new(
            new(p.Offset.X, p.Offset.Y, q.Offset.X),
            p.Error + q.Error,
            new(p.Velocity.X, p.Velocity.Y, q.Velocity.X),
            p.VelocityError + q.VelocityError,
            p.Acceleration + q.Acceleration
        );
    }

    /// <summary>How far the curve can be from its computed tangent line, within a radius of the parameter.</summary>
    internal double Deviation(double radius) =>
        2 * (Error + radius * (VelocityError + radius * Acceleration))
        + 8 * FloatingPoint.Unit * (Offset.SumNorm + radius * Velocity.SumNorm);
}
