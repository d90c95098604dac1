using System.ComponentModel;
using ResultantGen.Algebra.Roots;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>Boxes and anchors that take more than the control points.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CurveBounds
{
    /// <summary>A point that moves with a rational curve in the power basis: the quotient of its weightiest term.</summary>
    public static Point3 Anchor<TCurve>(TCurve curve)
        where TCurve : struct, ICurveData => Frame.WeightiestTerm(curve);

    /// <summary>The shadow of a box in z = 0.</summary>
    public static Bounds2 InPlane(Bounds3 box) => box.XY;

    /// <summary>The shadow of a point in z = 0.</summary>
    public static Point2 InPlane(Point3 point) => point.XY;

    /// <summary>The box of a plane curve, in z = 0.</summary>
    public static Bounds3 InSpace(Bounds2 xy) => Bounds3.Of(xy, default);

    /// <summary>The box of a space curve, from those of two of its shadows.</summary>
    public static Bounds3 InSpace(Bounds2 xy, Bounds2 zx) => Bounds3.Of(xy, zx);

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
        double total = 2 * (error + 5 * size * weightError) / least + FloatingPoint.Unit * size;
        return new(least > 4 * weightError + 1e-100 ? total : double.PositiveInfinity, size + total);
    }

    /// <summary>The box of a control polygon about an origin, in the plane's own coordinates and rounded outward.</summary>
    public static Bounds2 Widen(Bound bound, Bounds2 box, Point2 origin)
    {
        double radius = bound.Error + 2 * FloatingPoint.Unit * bound.Size;
        return FloatingPoint.IsFinite(radius)
            ? box.Including(box.Min, radius).Including(box.Max, radius).Translate(origin)
            : Bounds2.Everything;
    }

    /// <summary>The box of the ends and the turning points, rounded outward; infinite if the curve has a pole.</summary>
    public static Bounds3 Tight<TCurve>(ref TCurve source)
        where TCurve : struct, ICurveKernel<TCurve>
    {
        Frame frame = Frame.Around(ref source);
        LocalCurve curve = Workspace.Current.First.LoadForDistances(ref source, frame);
        if (!curve.HasHull && RootIsolation.InUnitInterval(ExactCurve.Of(ref source).W).Count > 0)
            return Bounds3.Everything;

        Span<double> extremes = stackalloc double[3 * LocalCurve.MaxDirectionDegree + 2];
        (extremes[0], extremes[1], int count) = (0, 1, 2);
        for (int axis = 0; axis < curve.Dimension && !curve.IsPoint; axis++)
            count += BernsteinRoots.SignChanges(
                curve.Direction(axis),
                extremes.Slice(count, LocalCurve.MaxDirectionDegree)
            );

        Bounds3 box = Bounds3.Nothing;
        foreach (double t in extremes.Slice(0, count))
        {
            Point3 offset = curve.OffsetAt(t).Rounded;
            box = box.Including(offset / frame.Scale, (4 * FloatingPoint.Unit * offset.MaxNorm + 1e-18) / frame.Scale);
        }

        // Cutting back to the control points makes a side exact where an end lies on it.
        (box, Bounds3 hull) = (box.Translate(frame.Origin), source.Box);
        return new(
            new Bounds3(box.Min, box.Min).Including(hull.Min).Max,
            new Bounds3(box.Max, box.Max).Including(hull.Max).Min
        );
    }
}
