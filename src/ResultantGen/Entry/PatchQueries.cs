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
        InRange(patch.Evaluate(Check.Finite(u, nameof(u)), Check.Finite(v, nameof(v))));

    /// <summary>The rounded partial derivatives at finite parameters.</summary>
    public static (Point3 U, Point3 V) Derivatives<TPatch>(ref TPatch patch, double u, double v)
        where TPatch : struct, IPatchKernel
    {
        patch.Derivatives(Check.Finite(u, nameof(u)), Check.Finite(v, nameof(v)), out Point3 alongU, out Point3 alongV);
        return (InRange(alongU), InRange(alongV));
    }

    /// <summary>The unit normal; where the derivatives are dependent, its limit from inside the domain.</summary>
    public static Point3 Normal<TPatch>(ref TPatch patch, double u, double v)
        where TPatch : struct, IPatchKernel
    {
        foreach (double nudge in (ReadOnlySpan<double>)[0, 1e-8, 1e-4])
        {
            (Point3 alongU, Point3 alongV) = Derivatives(ref patch, u + nudge * (0.31 - u), v + nudge * (0.37 - v));
            Point3 normal = Point3.Cross(alongU.Unit(), alongV.Unit());
            if (normal.SumNorm > 1e-12)
                return normal.Unit();
        }
        throw new InvalidOperationException(
            "The patch has no normal here, because it has collapsed to a curve or a point."
        );
    }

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
        return Copy(found, parameters, nameof(parameters));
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
        return Copy(search.Find(Positive(tolerance) * frame.Scale), hits, nameof(hits));
    }

    /// <summary>The branches and loops along which two patches meet.</summary>
    public static PatchBranch[] Intersect<TA, TB>(ref TA a, ref TB b, double tolerance)
        where TA : struct, IPatchKernel
        where TB : struct, IPatchKernel
    {
        (BranchSearch search, Frame frame, Frame other) = (new(), PatchData.FrameOf(ref a), PatchData.FrameOf(ref b));
        frame = other.Scale > frame.Scale ? other : frame;
        search.First.LoadPatch(ref a, frame);
        search.Second.LoadPatch(ref b, frame);
        return search.Find(Positive(tolerance) * frame.Scale, frame);
    }

    private static Point3 InRange(Point3 result) =>
        result.IsFinite
            ? result
            : throw new OverflowException("The result, or a difference of control points, is too large for a double.");

    private static double Positive(double tolerance) =>
        tolerance is > 0 and <= double.MaxValue
            ? tolerance
            : throw new ArgumentOutOfRangeException(
                nameof(tolerance),
                tolerance,
                "This tolerance must be finite and positive. ResultantGen.Algebra has the exact intersections of patches."
            );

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

    private static int Copy<T>(List<T> results, Span<T> buffer, string name)
    {
        Check.Room(buffer.Length, results.Count, name);
        for (int i = 0; i < results.Count; i++)
            buffer[i] = results[i];
        return results.Count;
    }
}
