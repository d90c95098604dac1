using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>What the library's loops read from a patch's kernel.</summary>
internal static class PatchData
{
    public static PatchLayout Layout<TPatch>(ref TPatch patch)
        where TPatch : IPatchKernel =>
        new(patch.DegreeU, patch.DegreeV, patch.IsTriangle, patch.Basis == PolynomialBasis.Bezier);

    public static double CheckTolerance(double tolerance) =>
        tolerance is > 0 and <= double.MaxValue
            ? tolerance
            : throw new ArgumentOutOfRangeException(
                nameof(tolerance),
                tolerance,
                "This tolerance must be finite and positive. ResultantGen.Algebra has the exact intersections of patches."
            );

    public static Point3 InRange(Point3 result) =>
        result.IsFinite
            ? result
            : throw new OverflowException("The result, or a difference of control points, is too large for a double.");

    /// <summary>The unit normal; where the derivatives are dependent, its limit from inside the domain.</summary>
    public static Point3 Normal<TPatch>(ref TPatch patch, double u, double v)
        where TPatch : struct, IPatchKernel
    {
        foreach (double nudge in (ReadOnlySpan<double>)[0, 1e-8, 1e-4])
        {
            patch.Derivatives(u + nudge * (0.31 - u), v + nudge * (0.37 - v), out Point3 alongU, out Point3 alongV);
            Point3 normal = Point3.Cross(InRange(alongU).Unit(), InRange(alongV).Unit());
            if (normal.SumNorm > 1e-12)
                return normal.Unit();
        }
        throw new InvalidOperationException(
            "The patch has no normal here, because it has collapsed to a curve or a point."
        );
    }

    /// <summary>The frame in which the patch has about unit size.</summary>
    public static Frame FrameOf<TPatch>(ref TPatch patch)
        where TPatch : struct, IPatchKernel =>
        new(
            patch.Anchor,
            Frame.Extent(ref patch, Layout(ref patch).Count, patch.Anchor) is > 0 and var extent
                ? FloatingPoint.UnitScale(extent)
                : 1
        );

    /// <summary>Writes the homogeneous coefficients in a frame, with weights of about 1.</summary>
    public static void Project<TPatch>(ref TPatch patch, Frame frame, Span<Double4> net)
        where TPatch : struct, IPatchKernel
    {
        double weightScale = Frame.WeightScale(ref patch, Layout(ref patch).Count);
        (double scale, Point3 shift) = (frame.Scale * weightScale, weightScale * frame.ToLocal(patch.Anchor));
        Double4 origin = new(shift.X, shift.Y, shift.Z, weightScale);
        patch.Project(new(new(scale, 0, 0, 0), new(0, scale, 0, 0), new(0, 0, scale, 0), origin), net);
    }
}
