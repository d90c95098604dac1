using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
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

        // These cancel when the ray starts far from the patch. Beside their last rounding, they err by 8 · 2^-101 depths,
        // which is 3 units of roundoff of the 1e-14 depths in the offset.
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

    /// <summary>Refuses what is no ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Validate(in Ray3 ray)
    {
        Check.Finite(ray.Origin, nameof(ray));
        if (Check.Finite(ray.Direction, nameof(ray)).SumNorm == 0)
            throw new ArgumentException("The direction is zero.", nameof(ray));
    }

    /// <summary>Projects a net whose points were measured from the anchor and scaled to below 2, and whose weights are below 2.</summary>
    /// <returns>The sizes to which the errors of the images are relative.</returns>
    public Double4 ProjectLocal(ReadOnlySpan<Double4> local, double scale, Span<Double4> net)
    {
        (LinearMap map, double unscale) = (Map, 1 / scale);
        for (int k = 0; k < local.Length; k++)
        {
            Double4 c = local[k];
            net[k] = map.Of(c.X * unscale, c.Y * unscale, c.Z * unscale, c.W);
        }

        // The shear sums two coordinates, with factors below 2.
        double size = 2 * (8 * unscale + Offset);
        return new(size, size, size, 2);
    }

    /// <summary>Whether f and g might both be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayBeOnRay(Double4 point, Double4 error) =>
        (Double4.Greater(Double4.Abs(point), error) & 0b11) == 0;

    /// <summary>The values of f, g, h + Depth w and w at a point of the unit square, and what rounding them left over.</summary>
    [SkipLocalsInit]
    public static Double4 Precisely<TPatch>(
        ref TPatch patch,
        in Ray3 ray,
        Chart chart,
        DoubleDouble s,
        DoubleDouble t,
        out Double4 rest,
        out Double4 error
    )
        where TPatch : struct, IPatchKernel
    {
        (PatchLayout layout, int axis) = (PatchData.Layout(ref patch), MainAxis(ray.Direction));
        (Point3 d, Point3 origin) = (
            FloatingPoint.UnitScale(ray.Direction.MaxNorm) * Roll(ray.Direction, axis),
            Roll(ray.Origin, axis)
        );
        (int m, int n, bool isTriangle, bool isBezier) = layout;
        Span<DoubleDouble> alongU = stackalloc DoubleDouble[patch.DegreeU + 1];
        Span<DoubleDouble> alongV = stackalloc DoubleDouble[patch.DegreeV + 1];
        Basis(isTriangle ? s * (1 - t) : s, isTriangle ? 1 : 1 - s, isBezier, alongU);

        (DoubleDouble x, DoubleDouble y, DoubleDouble z, DoubleDouble w, Double4 size) = (0, 0, 0, 0, 0);
        DoubleDouble onRay = 0;
        for (int i = 0; i <= m; i++)
        {
            int last = isTriangle ? n - i : n;
            if (i == 0 || isTriangle)
                Basis(t, isTriangle ? (1 - s) * (1 - t) : 1 - t, isBezier, alongV.Slice(0, last + 1));
            for (int j = 0; j <= last; j++)
            {
                int k = chart.IndexOf(layout, i, j);
                (DoubleDouble basis, Point3 point, double weight) = (
                    alongU[i] * alongV[j],
                    Roll(patch.Coordinates(k), axis),
                    patch.Weight(k)
                );
                DoubleDouble share = patch.IsRational || !isBezier ? basis * weight : basis;
                if (isBezier)
                {
                    DoubleDouble height = share * DoubleDouble.Difference(point.Z, origin.Z);
                    if (chart.IsMoved(i, j, m, n))
                        onRay += height;
                    else
                    {
                        x += share * DoubleDouble.Difference(point.X, origin.X);
                        y += share * DoubleDouble.Difference(point.Y, origin.Y);
                        z += height;
                    }
                    size += weight * Magnitudes(point - origin, 1);
                }
                else
                {
                    x += basis * point.X - share * origin.X;
                    y += basis * point.Y - share * origin.Y;
                    z += basis * point.Z - share * origin.Z;
                    size += Magnitudes(point, 0) + Math.Abs(weight) * Magnitudes(origin, 1);
                }
                w += share;
            }
        }

        // The tiny term is for underflow, of a product or of the direction when it was scaled.
        (DoubleDouble f, DoubleDouble g, DoubleDouble h) = (x * d.Z - z * d.X, y * d.Z - z * d.Y, z + onRay);
        h = d.Z < 0 ? -h : h;
        Double4 sheared = Magnitudes(new(d.Z, d.Z, 1), 1) * size + size.Z * Magnitudes(new(d.X, d.Y, 0), 0);
        error = RayBounds.Precise(m, n) * sheared + FloatingPoint.Tiny * (1 + size.MaxNorm);
        rest = new(f.Low, g.Low, h.Low, w.Low);
        return new(f.High, g.High, h.High, w.High);
    }

    public static int MainAxis(Point3 direction) =>
        Math.Abs(direction.X) == direction.MaxNorm ? 0
        : Math.Abs(direction.Y) == direction.MaxNorm ? 1
        : 2;

    /// <summary>Writes the powers of a parameter, or else the terms of a power of its sum with a complement.</summary>
    private static void Basis(DoubleDouble t, DoubleDouble complement, bool isBezier, Span<DoubleDouble> basis)
    {
        basis[0] = 1;
        for (int i = 1; i < basis.Length; i++)
            basis[i] = i == 1 ? t : basis[i - 1] * t;
        DoubleDouble power = complement;
        for (
            int n = basis.Length - 1, i = n - 1, binomial = n;
            i >= 0 && isBezier;
            binomial = binomial * i / (n - i + 1), i--
        )
            (basis[i], power) = (i == 0 ? power : basis[i] * binomial * power, power * complement);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Magnitudes(Point3 p, double w) => Double4.Abs(new(p.X, p.Y, p.Z, w));

    /// <summary>The coordinates in cyclic order, ending with an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Point3 Roll(Point3 p, int axis) =>
        axis == 0 ? new(p.Y, p.Z, p.X)
        : axis == 1 ? new(p.Z, p.X, p.Y)
        : p;
}
