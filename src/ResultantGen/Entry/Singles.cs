using System.ComponentModel;
using System.Runtime.InteropServices;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>What changes for a shape whose vectors hold floats.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Singles
{
    /// <summary>Prefers the segment to the curve's continuation, which a rounded point may be nearer to.</summary>
    public static double Invert<TCurve>(ref TCurve curve, Point3 point)
        where TCurve : struct, ICurveKernel<TCurve> =>
        CurveInversion.TryInvert(
            ref curve,
            point,
            FloatingPoint.FloatRounding * Check.Finite(point, curve.Dimension, nameof(point)).MaxNorm,
            out double t
        )
            ? t
            : CurveInversion.Invert(ref curve, point);

    /// <summary>The least box with float coordinates that contains one.</summary>
    public static Bounds2 Enclose(in Bounds2 box) => Enclose(new Bounds3(box.Min.InSpace, box.Max.InSpace)).XY;

    /// <summary>The least box with float coordinates that contains one.</summary>
    public static Bounds3 Enclose(in Bounds3 box) => new(-Above(-box.Min), Above(box.Max));

    private static Point3 Above(Point3 p) => new(Above(p.X), Above(p.Y), Above(p.Z));

    private static double Above(double value)
    {
        float nearest = (float)value;
        if (!(nearest < value))
            return nearest;
        Span<float> next = stackalloc float[] { nearest };
        MemoryMarshal.Cast<float, int>(next)[0] += value > 0 ? 1 : -1;
        return next[0];
    }
}
