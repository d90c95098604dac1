using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>A line as a curve for Newton's method, at any parameter.</summary>
internal readonly struct LineMotion(Line2 line) : IPlaneMotion
{
    public Point2 Anchor => line.Origin;

    public Jet JetAt(double t) =>
        new(t * line.Direction, FloatingPoint.Unit * (t * line.Direction).MaxNorm, line.Direction, 0, 0);

    public PrecisePoint PreciseOffsetAt(double t) =>
        new(DoubleDouble.Product(t, line.Direction.X), DoubleDouble.Product(t, line.Direction.Y), FloatingPoint.Tiny);
}
