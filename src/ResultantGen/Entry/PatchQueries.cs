using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;
using ResultantGen.Patches;

namespace ResultantGen.CompilerServices;

/// <summary>A patch's points, normals and boxes, and its searches for points, curves and other patches.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PatchQueries
{
    /// <summary>The rounded point at finite parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 Evaluate<TPatch>(ref TPatch patch, double u, double v)
        where TPatch : struct, IPatchKernel =>
        PatchData.InRange(patch.Evaluate(Check.Finite(u, nameof(u)), Check.Finite(v, nameof(v))));

    /// <summary>The rounded partial derivatives at finite parameters.</summary>
    public static (Point3 U, Point3 V) Derivatives<TPatch>(ref TPatch patch, double u, double v)
        where TPatch : struct, IPatchKernel
    {
        patch.Derivatives(Check.Finite(u, nameof(u)), Check.Finite(v, nameof(v)), out Point3 alongU, out Point3 alongV);
        return (PatchData.InRange(alongU), PatchData.InRange(alongV));
    }

    /// <summary>The unit normal; where the derivatives are dependent, its limit from inside the domain.</summary>
    public static Point3 Normal<TPatch>(ref TPatch patch, double u, double v)
        where TPatch : struct, IPatchKernel =>
        PatchData.Normal(ref patch, Check.Finite(u, nameof(u)), Check.Finite(v, nameof(v)));

    /// <summary>The box of the Bézier control points, rounded outward; infinite if their weights differ in sign.</summary>
    public static Bounds3 Box<TPatch>(TPatch patch)
        where TPatch : struct, IPatchKernel
    {
        Frame frame = PatchData.FrameOf(ref patch);
        Span<Double4> net = stackalloc Double4[(patch.DegreeU + 1) * (patch.DegreeV + 1)];
        PatchData.Project(ref patch, frame, net);
        patch.ToSquare(net);
        (Bounds3 box, double error) = (Bounds3.Nothing, 128 * FloatingPoint.Unit * patch.Gain);
        foreach (Double4 c in net)
        {
            Point3 point = c.XYZ / c.W;
            if (!(c.W * Math.Sign(net[0].W) > 2 * error && point.IsFinite))
                return Bounds3.Everything;
            box = box.Including(point / frame.Scale, 2 * error * (1 + point.MaxNorm) / Math.Abs(c.W) / frame.Scale);
        }
        return box.Translate(frame.Origin);
    }

    /// <summary>The parameters of the nearest point.</summary>
    public static PatchPoint Invert<TPatch>(ref TPatch patch, Point3 point)
        where TPatch : struct, IPatchKernel
    {
        Load(NearestSearch.Current, ref patch, point);
        return NearestSearch.Current.Find(double.PositiveInfinity)
            ?? throw new NotSupportedException("The patch has no finite point that doubles can find.");
    }

    /// <summary>Whether the patch passes within a tolerance of a point, and where it is nearest.</summary>
    public static bool TryInvert<TPatch>(ref TPatch patch, Point3 point, double tolerance, out double u, out double v)
        where TPatch : struct, IPatchKernel
    {
        Check.Tolerance(tolerance);
        PatchPoint? found = NearestSearch.Current.Find(tolerance * Load(NearestSearch.Current, ref patch, point));
        if (found is not null && tolerance == 0)
            found = ExactPatch.Of(patch).ParametersOf(point) is { Count: > 0 } exact ? exact[0] : null;
        (u, v) = found.GetValueOrDefault();
        return found is not null;
    }

    /// <summary>Every exact preimage of a point, or the nearest of each part within a tolerance.</summary>
    public static int InvertAll<TPatch>(ref TPatch patch, Point3 point, Span<PatchPoint> parameters, double tolerance)
        where TPatch : struct, IPatchKernel
    {
        Check.Tolerance(tolerance);
        List<PatchPoint> found =
            tolerance == 0
                ? ExactPatch.Of(patch).ParametersOf(Check.Finite(point, nameof(point)))
                : PreimageSearch.Current.Find(tolerance * Load(PreimageSearch.Current, ref patch, point));
        Check.Room(parameters.Length, found.Count, nameof(parameters));
        for (int i = 0; i < found.Count; i++)
            parameters[i] = found[i];
        return found.Count;
    }

    /// <summary>Each stretch of a curve within a tolerance of the patch.</summary>
    public static int Intersect<TPatch, TCurve>(
        ref TPatch patch,
        ref TCurve curve,
        Span<CurvePatchHit> hits,
        double tolerance
    )
        where TPatch : struct, IPatchKernel
        where TCurve : struct, ICurveData
    {
        (CurveSearch search, Frame frame) = (CurveSearch.Current, PatchData.FrameOf(ref patch));
        search.First.LoadPatch(ref patch, frame);
        search.Second.LoadCurve(ref curve, frame);
        List<CurveStretch> stretches = search.Find(PatchData.CheckTolerance(tolerance) * frame.Scale);
        Check.Room(hits.Length, stretches.Count, nameof(hits));
        for (int i = 0; i < stretches.Count; i++)
            hits[i] = stretches[i]
                .ToHit(stretches[i].IsOverlap(last: 1), search.First, static (first, x) =>
                    (x.Z, first.ToPatch(x.X, x.Y))
                );
        return stretches.Count;
    }

    /// <summary>The branches and loops along which two patches meet.</summary>
    public static PatchBranch[] Intersect<TA, TB>(ref TA a, ref TB b, double tolerance)
        where TA : struct, IPatchKernel
        where TB : struct, IPatchKernel =>
        BranchSearch.OrRefuse(BranchSearch.Find(PatchGrid.Of(ref a), PatchGrid.Of(ref b), tolerance));

    /// <summary>Returns the scale of the frame.</summary>
    private static double Load<TPatch>(SubNetSearch search, ref TPatch patch, Point3 point)
        where TPatch : struct, IPatchKernel
    {
        Frame frame = PatchData.FrameOf(ref patch);
        double distance = (Check.Finite(point, nameof(point)) - frame.Origin).MaxNorm;
        frame = frame with { Scale = Math.Min(frame.Scale, FloatingPoint.UnitScale(1e-100 * distance)) };
        search.First.LoadPatch(ref patch, frame);
        search.Second.LoadPoint(point, frame);
        return frame.Scale;
    }
}
