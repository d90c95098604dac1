using System.ComponentModel;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>A curve's offset from its anchor and its velocity at a parameter. All bounds hold for each coordinate.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Jet
{
    /// <summary>How far from the parameter the bound on the acceleration holds.</summary>
    internal const double Reach = BernsteinRoots.MaxRadius;

    /// <summary>The jet of a polynomial curve.</summary>
    public Jet(Point2 offset, double error, Point2 velocity, double velocityError, double acceleration) =>
        (Offset, Error, Velocity, VelocityError, Acceleration) = (offset, error, velocity, velocityError, acceleration);

    internal Point2 Offset { get; }

    internal double Error { get; }

    internal Point2 Velocity { get; }

    internal double VelocityError { get; }

    internal double Acceleration { get; }

    /// <summary>The jet of a rational curve, from that of its numerators and the same five facts of its denominator.</summary>
    public Jet Over(double w, double wError, double slope, double slopeError, double curvature)
    {
        double slopeBound = Math.Abs(slope) + slopeError + Reach * curvature;
        double least = Math.Abs(w) - wError - Reach * slopeBound;

        // From X = xW: x' = (X' - xW') / W and x'' = (X'' - 2x'W' - xW'') / W.
        Point2 offset = Offset / w;
        Point2 velocity = (Velocity - slope * offset) / w;
        if (!(least > Math.Abs(w) / 2))
            return new(offset, double.PositiveInfinity, velocity, double.PositiveInfinity, double.PositiveInfinity);

        double gain = (1 + 32 * FloatingPoint.Unit) / least;
        double error = gain * (Error + offset.MaxNorm * wError) + FloatingPoint.Unit * offset.MaxNorm;
        double carried = error * slopeBound + offset.MaxNorm * (slopeError + FloatingPoint.Unit * slopeBound);
        double velocityError =
            gain * (VelocityError + carried + velocity.MaxNorm * wError) + 3 * FloatingPoint.Unit * velocity.MaxNorm;

        double offsetBound = gain * (Offset.MaxNorm + Drift(Reach));
        double speedBound = gain * (Speed(Reach) + offsetBound * slopeBound);
        double acceleration = gain * (Acceleration + 2 * speedBound * slopeBound + offsetBound * curvature);
        return new(offset, error, velocity, velocityError, acceleration);
    }

    /// <summary>How far the curve can be from the offset, within a radius of the parameter.</summary>
    internal double Drift(double radius) => Error + radius * Speed(radius);

    private double Speed(double radius) => Velocity.MaxNorm + VelocityError + radius * Acceleration;
}
