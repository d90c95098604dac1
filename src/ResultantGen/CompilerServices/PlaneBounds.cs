using System.ComponentModel;
using ResultantGen.Plane;

namespace ResultantGen.CompilerServices;

/// <summary>Boxes and anchors that take more than the control points.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlaneBounds
{
    /// <summary>A point that moves with a rational curve in the power basis: the quotient of its weightiest term.</summary>
    public static Point2 Anchor<TCurve>(TCurve curve)
        where TCurve : struct, IPlaneCurveData
    {
        int weightiest = 0;
        for (int i = 1; i <= curve.Degree; i++)
            weightiest = Math.Abs(curve.Weight(i)) > Math.Abs(curve.Weight(weightiest)) ? i : weightiest;
        Point2 anchor = curve.Point(weightiest) / curve.Weight(weightiest);
        return anchor.IsFinite ? anchor : default;
    }

    /// <summary>The box of the control points (x_i, y_i) / w_i about an anchor; infinite unless the weights share a sign.</summary>
    public static Bounds2 OfControlPoints(Point2 anchor, ReadOnlySpan<double> xyw, double error, double weightError)
    {
        Bounds2 box = Bounds2.Nothing;
        for (int i = 0; i < xyw.Length; i += 3)
        {
            Point2 point = new Point2(xyw[i], xyw[i + 1]) / xyw[i + 2];
            double least = (xyw[2] < 0 ? -xyw[i + 2] : xyw[i + 2]) - weightError;
            double radius = 2 * (error + point.MaxNorm * weightError) / least + 4 * Doubles.Unit * point.MaxNorm;
            if (!(least > 0 && Doubles.IsFinite(radius)))
                return Bounds2.Everything;
            box = box.Including(point, radius);
        }
        return box.Translate(anchor);
    }

    /// <summary>The box of the ends and the turning points, rounded outward; infinite if the curve has a pole.</summary>
    public static Bounds2 Tight<TCurve>(ref TCurve source)
        where TCurve : struct, IPlaneCurveKernel<TCurve>
    {
        Frame frame = Frame.Around(ref source);
        LocalCurve curve = Workspace.Current.First.LoadForDistances(ref source, frame);
        if (!curve.HasHull && RootIsolation.InUnitInterval(ExactCurve.Of(ref source).W).Count > 0)
            return Bounds2.Everything;

        Span<double> extremes = stackalloc double[2 * LocalCurve.MaxDirectionDegree + 2];
        (extremes[0], extremes[1], int count) = (0, 1, 2);
        if (!curve.IsPoint)
        {
            count += BernsteinRoots.SignChanges(curve.DirectionX, extremes.Slice(count, LocalCurve.MaxDirectionDegree));
            count += BernsteinRoots.SignChanges(curve.DirectionY, extremes.Slice(count, LocalCurve.MaxDirectionDegree));
        }

        Bounds2 box = Bounds2.Nothing;
        foreach (double t in extremes.Slice(0, count))
        {
            Point2 offset = curve.OffsetAt(t).Rounded;
            box = box.Including(offset / frame.Scale, (4 * Doubles.Unit * offset.MaxNorm + 1e-18) / frame.Scale);
        }

        // Cutting back to the control points makes a side exact where an end lies on it.
        (box, Bounds2 hull) = (box.Translate(frame.Origin), source.Bounds);
        return new(
            new(Math.Max(box.Min.X, hull.Min.X), Math.Max(box.Min.Y, hull.Min.Y)),
            new(Math.Min(box.Max.X, hull.Max.X), Math.Min(box.Max.Y, hull.Max.Y))
        );
    }
}
