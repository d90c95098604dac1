using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Splines;

namespace ResultantGen.CompilerServices;

/// <summary>From B-spline, Hermite and Catmull-Rom data to Bézier points.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SplineConversion
{
    /// <summary>The patches of a B-spline surface, by their spans along u and v.</summary>
    public static TPatch[,] Patches<TPatch, TPoint>(
        (int U, int V) degree,
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<double> weights,
        bool isRational,
        KnotVector knotsU,
        KnotVector knotsV,
        Func<TPoint, Point3> widen,
        Func<Point3[], double[], TPatch> create
    )
    {
        Extraction.CheckDegree(knotsU, degree.U, nameof(knotsU));
        Extraction.CheckDegree(knotsV, degree.V, nameof(knotsV));
        (int rows, int columns) = (knotsU.PointCount, knotsV.PointCount);
        if (points.Length != (long)rows * columns)
            throw WrongCount($"{rows} by {columns}", points.Length, nameof(points));
        WeightedPoint[] net = WeightedPoint.Of(Widen(points, widen), weights, isRational);
        Extraction[] alongV =
        [
            .. Enumerable.Range(0, knotsV.SpanCount).Select(j => new Extraction(knotsV, j, degree.V)),
        ];

        var patches = new TPatch[knotsU.SpanCount, knotsV.SpanCount];
        for (int i = 0; i < knotsU.SpanCount; i++)
        {
            var alongU = new Extraction(knotsU, i, degree.U);
            WeightedPoint[][] strip = Array.ConvertAll(Indices(degree.U + 1), k =>
                Array.ConvertAll(Indices(columns), column => alongU.Apply(k, row => net[row * columns + column]))
            );
            for (int j = 0; j < knotsV.SpanCount; j++)
                patches[i, j] = Round([.. strip.SelectMany(row => Bezier(alongV[j], degree.V, row))], create);
        }
        return patches;
    }

    /// <summary>The four Bézier points of the cubic with given ends and derivatives.</summary>
    public static (Point3 P0, Point3 P1, Point3 P2, Point3 P3) Hermite(
        Point3 start,
        Point3 startDerivative,
        Point3 end,
        Point3 endDerivative
    ) =>
        (
            Check.Finite(start, nameof(start)),
            CubicInterpolation.Handle(start, Check.Finite(startDerivative, nameof(startDerivative)), 1),
            CubicInterpolation.Handle(
                Check.Finite(end, nameof(end)),
                Check.Finite(endDerivative, nameof(endDerivative)),
                -1
            ),
            end
        );

    /// <summary>The four Bézier points of the Catmull-Rom segment between the middle two of four points.</summary>
    public static (Point3 P0, Point3 P1, Point3 P2, Point3 P3) CatmullRom(
        Point3 before,
        Point3 start,
        Point3 end,
        Point3 after,
        double alpha
    )
    {
        Check.Finite(before, nameof(before));
        double step = CubicInterpolation.Step(
            Check.Finite(start, nameof(start)),
            Check.Finite(end, nameof(end)),
            alpha,
            nameof(end)
        );
        Check.Finite(after, nameof(after));
        return Hermite(
            start,
            step * CubicInterpolation.Slope(before, start, end, alpha),
            end,
            step * CubicInterpolation.Slope(start, end, after, alpha)
        );
    }

    /// <summary>The four Bézier points of the plane cubic with given ends and derivatives.</summary>
    public static (Point2 P0, Point2 P1, Point2 P2, Point2 P3) Hermite(
        Point2 start,
        Point2 startDerivative,
        Point2 end,
        Point2 endDerivative
    ) => InPlane(Hermite(InSpace(start), InSpace(startDerivative), InSpace(end), InSpace(endDerivative)));

    /// <summary>The four Bézier points of the Catmull-Rom segment between the middle two of four points of the plane.</summary>
    public static (Point2 P0, Point2 P1, Point2 P2, Point2 P3) CatmullRom(
        Point2 before,
        Point2 start,
        Point2 end,
        Point2 after,
        double alpha
    ) => InPlane(CatmullRom(InSpace(before), InSpace(start), InSpace(end), InSpace(after), alpha));

    internal static Point3[] Widen<TPoint>(ReadOnlySpan<TPoint> points, Func<TPoint, Point3> widen) =>
        Array.ConvertAll(points.ToArray(), widen.Invoke);

    private static Point3 InSpace(Point2 point, [CallerArgumentExpression(nameof(point))] string name = "") =>
        Check.Finite(point, name).InSpace;

    private static (Point2, Point2, Point2, Point2) InPlane((Point3 P0, Point3 P1, Point3 P2, Point3 P3) net) =>
        (net.P0.XY, net.P1.XY, net.P2.XY, net.P3.XY);

    private static int[] Indices(int count) => [.. Enumerable.Range(0, count)];

    private static WeightedPoint[] Bezier(Extraction span, int degree, WeightedPoint[] points) =>
        Array.ConvertAll(Indices(degree + 1), k => span.Apply(k, i => points[i]));

    private static T Round<T>(WeightedPoint[] exact, Func<Point3[], double[], T> create) =>
        create(Array.ConvertAll(exact, p => p.Point), Array.ConvertAll(exact, p => p.Weight));

    internal static ArgumentException WrongCount(string expected, int actual, string name) =>
        new(
            $"The knots call for {expected} control points, not {actual}. A KnotVector takes degree + 1 more knots than points, and KnotVector.FromOpenNurbs degree - 1 more.",
            name
        );
}
