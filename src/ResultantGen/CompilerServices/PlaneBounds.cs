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

    /// <summary>Divides each (x, y, w) through, leaving a positive w; the error is infinite unless the weights share a sign.</summary>
    public static Bound Project(Span<double> xyw, double error, double weightError)
    {
        (double sign, double least, double size) = (xyw[2] < 0 ? -1 : 1, double.MaxValue, 0);
        for (int i = 0; i < xyw.Length; i += 3)
        {
            (xyw[i], xyw[i + 1], xyw[i + 2]) = (xyw[i] / xyw[i + 2], xyw[i + 1] / xyw[i + 2], sign * xyw[i + 2]);
            (least, size) = (Math.Min(least, xyw[i + 2]), Math.Max(size, Arithmetic.MaxAbs(xyw[i], xyw[i + 1])));
        }

        // An error in the weights moves the points, and again the parts that are split from them.
        double total = 2 * (error + 5 * size * weightError) / least + Doubles.Unit * size;
        return new(least > 4 * weightError + 1e-100 ? total : double.PositiveInfinity, size + total);
    }

    /// <summary>The box of a control polygon about an origin, in the plane's own coordinates and rounded outward.</summary>
    public static Bounds2 Widen(Bound bound, Bounds2 box, Point2 origin)
    {
        double radius = bound.Error + 2 * Doubles.Unit * bound.Size;
        return Doubles.IsFinite(radius)
            ? box.Including(box.Min, radius).Including(box.Max, radius).Translate(origin)
            : Bounds2.Everything;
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
