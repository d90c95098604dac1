using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>Guards <c>Evaluate</c> and <c>Derivative</c> against differences that overflow though their result does not.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CurveEvaluation
{
    private const double Headroom = 1 << 16;

    /// <summary>The rounded point or derivative at a finite parameter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 At<TCurve>(ref TCurve curve, double t, bool derivative)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        Check.Finite(t, nameof(t));
        Point3 result = derivative ? curve.Derivative(t) : curve.Evaluate(t);
        return FloatingPoint.IsFinite(result.X + result.Y + result.Z) ? result : Shrunk(curve, t, derivative);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Point3 Shrunk<TCurve>(TCurve curve, double t, bool derivative)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        TCurve small = curve.Scale(1 / Headroom, Frame.WeightScale(ref curve));
        Point3 result = Headroom * (derivative ? small.Derivative(t) : small.Evaluate(t));
        return result.IsFinite ? result : throw new OverflowException("The result is too large for a double.");
    }
}
