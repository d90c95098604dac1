using System.ComponentModel;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;
using ResultantGen.Patches;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>What is behind <c>TryImplicitize</c>, for one shape or for the pieces of a spline.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ImplicitFitting
{
    private const int MaxDegree = 6;

    /// <summary>Fits some plane curves, of which there is at least one.</summary>
    public static bool TryFit<TCurve>(TCurve[] curves, int maxDegree, double tolerance, out ImplicitFit2 fit)
        where TCurve : struct, IPlaneCurveData
    {
        CheckLimits(maxDegree, tolerance);
        Frame start = Frame.Around(ref curves[0], ref curves[curves.Length / 2]);
        start = start.Scale < 1e300 ? start : start with { Scale = 1 };
        var search = new FitSearch(2, start, frame => Array.ConvertAll(curves, curve => Load(curve, frame)), tolerance);
        Multivariate Exact(Frame frame) =>
            ExactCurve.Of(ref curves[0]) is { IsPoint: false } curve
                ? new ExactImplicit(curve.InFrame(frame)).Equation
                : default;
        fit = new(Least(search, maxDegree, curves.Length == 1 ? curves[0].Degree : 0, Exact));
        return fit.Degree > 0;
    }

    /// <summary>Fits some patches, of which there is at least one.</summary>
    public static bool TryFit<TPatch>(TPatch[] patches, int maxDegree, double tolerance, out ImplicitFit3 fit)
        where TPatch : struct, IPatchKernel
    {
        CheckLimits(maxDegree, tolerance);
        Frame start = PatchData.FrameOf(ref patches[0]);
        var search = new FitSearch(
            3,
            start,
            frame => Array.ConvertAll(patches, patch => LoadPatch(patch, frame)),
            tolerance
        )
        {
            Reference = (patches[0].IsTriangle ? 0.5 : 1 / 3.0, 1 / 3.0),
        };
        Multivariate Exact(Frame frame) =>
            ExactPatch.Of(patches[0]) is var patch && patch.IsSurface() ? patch.Equation(frame) : default;
        int order = patches.Length == 1 ? PatchData.Layout(ref patches[0]).Order : 0;
        fit = new(Least(search, maxDegree, order, Exact));
        return fit.Degree > 0;
    }

    /// <summary>At the degree of a single shape's own equation, that is within any tolerance, whatever its singular points.</summary>
    private static FittedPolynomial? Least(FitSearch search, int maxDegree, int order, Func<Frame, Multivariate> exact)
    {
        for (int degree = 1; degree <= maxDegree; degree++)
        {
            if ((search.Fit(degree) ?? (degree == order ? search.Exactly(exact) : null)) is { } found)
                return found;
        }
        return null;
    }

    private static void CheckLimits(int maxDegree, double tolerance)
    {
        if (maxDegree is < 1 or > MaxDegree)
            throw new ArgumentOutOfRangeException(
                nameof(maxDegree),
                maxDegree,
                $"The degree must be from 1 to {MaxDegree}."
            );
        if (tolerance is not (> 0 and <= double.MaxValue))
            throw new ArgumentOutOfRangeException(
                nameof(tolerance),
                tolerance,
                "This tolerance must be finite and positive. Implicitize gives the exact equation."
            );
    }

    private static FitPiece Load<TCurve>(TCurve source, Frame frame)
        where TCurve : struct, IPlaneCurveData
    {
        LocalCurve curve = Workspace.Current.First.Load(ref source, frame);
        (var net, Double4 error) = (new Double4[curve.Degree + 1], 0);
        for (int i = 0; i < net.Length; i++)
        {
            (Ball x, Ball y, Ball w) = (curve.X[i], curve.Y[i], curve.W[i]);
            net[i] = new(x.Center.High, y.Center.High, 0, w.Center.High);
            error = Double4.Max(error, new(x.RoundedError, y.RoundedError, 0, w.RoundedError));
        }
        return new(new(curve.Degree, 0), net, error);
    }

    private static FitPiece LoadPatch<TPatch>(TPatch patch, Frame frame)
        where TPatch : struct, IPatchKernel
    {
        (var loops, PatchLayout layout) = (new NetLoops(patch.DegreeU, patch.DegreeV), PatchData.Layout(ref patch));
        var net = new Double4[loops.Count];
        PatchData.Project(ref patch, frame, net);
        loops.Range(net, out Double4 low, out Double4 high);
        Double4 size = Double4.Max(-low, high);
        patch.ToSquare(net);

        // A coefficient is an offset from the anchor plus the anchor's own, each rounded, and then a sum and a product.
        // A change of basis rounds a share, a product and a sum for each term.
        Point3 anchor = frame.ToLocal(patch.Anchor);
        size += 2 * size.W * Double4.Abs(new(anchor.X, anchor.Y, anchor.Z, 0));
        int roundings = layout.IsBezier && !layout.IsTriangle ? 4 : layout.Count + 6;
        return new(loops, net, roundings * patch.Gain * FloatingPoint.Unit * size);
    }
}
