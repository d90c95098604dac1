using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>Coordinates (f, g, h) in which a ray is the line f = g = 0, and T = (h + Depth) / Speed.</summary>
/// <remarks>They are a shear along the direction's greatest axis, whose entries are the direction's own doubles.</remarks>
internal readonly struct RayFrame
{
    public readonly LinearMap Map;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RayFrame(in Ray3 ray, Point3 anchor)
    {
        Speed = ray.Direction.MaxNorm;
        int axis = MainAxis(ray.Direction);
        Point3 d = FloatingPoint.UnitScale(Speed) * Roll(ray.Direction, axis);
        (Point3 to, Point3 from) = (Roll(anchor, axis), Roll(ray.Origin, axis));

        // These cancel when the ray starts far from the patch.
        DoubleDouble depth = DoubleDouble.Difference(to.Z, from.Z);
        double f = (DoubleDouble.Difference(to.X, from.X) * d.Z - depth * d.X).High;
        double g = (DoubleDouble.Difference(to.Y, from.Y) * d.Z - depth * d.Y).High;
        double sign = d.Z < 0 ? -1 : 1;
        (Double4 x, Double4 y, Double4 z, Double4 w) = (
            new(d.Z, 0, 0, 0),
            new(0, d.Z, 0, 0),
            new(-d.X, -d.Y, sign, 0),
            new(f, g, 0, 1)
        );
        Map =
            axis == 0 ? new(z, x, y, w)
            : axis == 1 ? new(y, z, x, w)
            : new(x, y, z, w);
        Depth = sign * depth.High;
        Offset =
            anchor.MaxNorm < 1e150 && Speed > 1e-290
                ? Math.Abs(f) + Math.Abs(g) + 1e-14 * Math.Abs(Depth)
                : double.PositiveInfinity;
    }

    public double Depth { get; }

    public double Speed { get; }

    /// <summary>A size to which the error of the anchor's image is relative; not finite if the map could overflow unseen.</summary>
    public double Offset { get; }

    /// <summary>The values of f, g, h + Depth w and w at a point of the unit square, from double-double.</summary>
    public static Double4 Precisely<TPatch>(ref TPatch patch, in Ray3 ray, Ball s, Ball t, out Double4 error)
        where TPatch : struct, IPatchKernel
    {
        (PatchLayout layout, int axis) = (PatchData.Layout(ref patch), MainAxis(ray.Direction));
        (Point3 d, Point3 origin) = (
            FloatingPoint.UnitScale(ray.Direction.MaxNorm) * Roll(ray.Direction, axis),
            Roll(ray.Origin, axis)
        );
        Ball u = layout.IsTriangle ? s - s * t : s,
            x = default,
            y = default,
            z = default,
            w = default;
        for (int i = 0, k = 0; i <= layout.DegreeU; i++)
        for (int j = 0; j <= layout.DegreeV - (layout.IsTriangle ? i : 0); j++, k++)
        {
            (Ball basis, Point3 point) = (layout.Basis(i, j, u, t), Roll(patch.Coordinates(k), axis));
            Ball share = basis * new Ball(patch.Weight(k));
            Ball Term(double c, double zero) =>
                layout.IsBezier
                    ? share * new Ball(DoubleDouble.Difference(c, zero))
                    : basis * new Ball(c) - share * new Ball(zero);
            (x, y, z, w) = (
                x + Term(point.X, origin.X),
                y + Term(point.Y, origin.Y),
                z + Term(point.Z, origin.Z),
                w + share
            );
        }

        // The radii allow for a direction that underflowed when it was scaled.
        (Ball f, Ball g) = (
            x * new Ball(d.Z) - z * new Ball(d.X, FloatingPoint.Tiny),
            y * new Ball(d.Z) - z * new Ball(d.Y, FloatingPoint.Tiny)
        );
        error = new(f.RoundedError, g.RoundedError, z.RoundedError, w.RoundedError);
        return new(f.Center.High, g.Center.High, Math.Sign(d.Z) * z.Center.High, w.Center.High);
    }

    public static int MainAxis(Point3 direction) =>
        Math.Abs(direction.X) == direction.MaxNorm ? 0
        : Math.Abs(direction.Y) == direction.MaxNorm ? 1
        : 2;

    /// <summary>The coordinates in cyclic order, ending with an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Point3 Roll(Point3 p, int axis) =>
        axis == 0 ? new(p.Y, p.Z, p.X)
        : axis == 1 ? new(p.Z, p.X, p.Y)
        : p;
}
