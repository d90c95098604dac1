using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>What the library's loops read from a patch's kernel.</summary>
internal static class PatchData
{
    public const int MaxCount = 36;

    public static PatchLayout Layout<TPatch>(ref TPatch patch)
        where TPatch : IPatchKernel =>
        new(patch.DegreeU, patch.DegreeV, patch.IsTriangle, patch.Basis == PolynomialBasis.Bezier);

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
