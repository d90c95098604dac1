using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The parameters at which a curve is exactly at a point, in either dimension, without garbage.</summary>
internal static class ScratchInversion
{
    /// <summary>Adds a hit for each parameter in [0, 1]. Returns false to leave it to the last rung.</summary>
    [SkipLocalsInit]
    public static bool TryInvert<TCurve>(ref TCurve curve, Point3 point, ref HitList hits)
        where TCurve : struct, ICurveData
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        Span<ScratchRoot> roots = stackalloc ScratchRoot[curve.Degree];
        int count = TryPreimage(ref curve, point, out ScratchPolynomial preimage) ? Parameters(preimage, roots) : -1;
        for (int i = 0; i < count; i++)
            hits.Add(new(roots[i].ToDouble(), 0, HitKind.Tangent, Crossing.None));
        return count >= 0;
    }

    /// <summary>Whether a point has a finite parameter, real or not; null to leave it to the last rung.</summary>
    public static bool? HasPreimage<TCurve>(ref TCurve curve, Point3 point)
        where TCurve : struct, ICurveData
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        return TryPreimage(ref curve, point, out ScratchPolynomial preimage) ? preimage.Degree > 0 : null;
    }

    /// <summary>The roots in [0, 1] of a preimage, or -1. A curve that never leaves the point has only the parameter 0.</summary>
    public static int Parameters(in ScratchPolynomial preimage, Span<ScratchRoot> roots) =>
        ScratchRoot.Isolate(preimage.IsZero ? new(0, 1) : preimage, roots);

    /// <summary>The polynomial whose roots are all the parameters of a point, real or not; zero if the curve stays there.</summary>
    [SkipLocalsInit]
    private static bool TryPreimage<TCurve>(ref TCurve curve, Point3 point, out ScratchPolynomial preimage)
        where TCurve : struct, ICurveData
    {
        var frame = new ScratchFrame();
        frame.Include(ref curve);
        frame.Include(point);
        Span<ScratchPolynomial> rows = stackalloc ScratchPolynomial[curve.Dimension + 1];
        preimage = default;
        if (!frame.TryLoad(ref curve, rows))
            return false;
        for (int axis = 0; axis < curve.Dimension; axis++)
            preimage = ScratchPolynomial.Gcd(preimage, rows[axis] - rows[curve.Dimension].Times(frame[point[axis]]));
        return true;
    }
}
