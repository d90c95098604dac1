using System.ComponentModel;
using ResultantGen.Numerics;
using ResultantGen.Quadrics;

namespace ResultantGen.CompilerServices;

/// <summary>What <c>[ImplicitCurve(2)]</c> and <c>[ImplicitSurface(2)]</c> do around their kernels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class QuadricParameterization
{
    /// <summary>The arc that starts at a point of a conic.</summary>
    public static void Parameterize<TKernel>(in Conic2 conic, Point2 through, Span<Point2> points, Span<double> weights)
        where TKernel : struct, IQuadricNetKernel
    {
        var view = QuadricView.Of(conic, through);
        Span<Point3> corners = stackalloc Point3[2];
        view.ChooseWindow(corners);
        Arc<TKernel>(view, corners, points, weights);
    }

    /// <summary>The arc that a point of a conic sees behind or before a segment.</summary>
    public static void Parameterize<TKernel>(
        in Conic2 conic,
        Point2 through,
        ReadOnlySpan<Point2> window,
        Span<Point2> points,
        Span<double> weights
    )
        where TKernel : struct, IQuadricNetKernel
    {
        Check.Count(window.Length, 2, nameof(window));
        var view = QuadricView.Of(conic, through);
        Span<Point3> corners = stackalloc Point3[]
        {
            new(window[0].X, window[0].Y, 0),
            new(window[1].X, window[1].Y, 0),
        };
        view.LookThrough(corners);
        Arc<TKernel>(view, corners, points, weights);
    }

    /// <summary>A patch that lies across from a point of a quadric.</summary>
    public static void Parameterize<TKernel>(
        in Quadric3 quadric,
        Point3 through,
        Span<Point3> points,
        Span<double> weights
    )
        where TKernel : struct, IQuadricNetKernel
    {
        var view = QuadricView.Of(quadric, through);
        Span<Point3> corners = stackalloc Point3[4];
        view.ChooseWindow(corners);
        Net<TKernel>(view, corners, points, weights);
    }

    /// <summary>The patch that a point of a quadric sees behind or before a quadrilateral.</summary>
    public static void Parameterize<TKernel>(
        in Quadric3 quadric,
        Point3 through,
        ReadOnlySpan<Point3> window,
        Span<Point3> points,
        Span<double> weights
    )
        where TKernel : struct, IQuadricNetKernel
    {
        Check.Count(window.Length, 4, nameof(window));
        var view = QuadricView.Of(quadric, through);
        Span<Point3> corners = stackalloc Point3[4];
        window.CopyTo(corners);
        view.LookThrough(corners);
        Net<TKernel>(view, corners, points, weights);
    }

    private static void Arc<TKernel>(
        in QuadricView view,
        ReadOnlySpan<Point3> corners,
        Span<Point2> points,
        Span<double> weights
    )
        where TKernel : struct, IQuadricNetKernel
    {
        Check.Count(points.Length, 3, nameof(points));
        Span<Point3> inSpace = stackalloc Point3[3];
        Net<TKernel>(view, corners, inSpace, weights);
        for (int i = 0; i < points.Length; i++)
            points[i] = inSpace[i].XY;
    }

    private static void Net<TKernel>(
        in QuadricView view,
        ReadOnlySpan<Point3> window,
        Span<Point3> points,
        Span<double> weights
    )
        where TKernel : struct, IQuadricNetKernel
    {
        int count = window.Length == 2 ? 3 : 9;
        Check.Count(points.Length, count, nameof(points));
        Check.Count(weights.Length, count, nameof(weights));
        default(TKernel).Net(view.Quadric, view.Gradient, window, points, weights);

        double scale = weights[0] != 0 ? weights[0] : 1;
        for (int i = 0; i < count; i++)
        {
            (Point3 offset, double weight) = (points[i] / scale, weights[i] / scale);
            if (default(TKernel).IsBezier && !(weight > 0))
                throw new ArgumentException(
                    "The piece behind this window reaches infinity or turns too far to have positive Bézier weights. Make the window smaller, or use PolynomialBasis.Power.",
                    nameof(window)
                );
            (points[i], weights[i]) = (
                default(TKernel).IsBezier ? view.Eye + offset / weight : weight * view.Eye + offset,
                weight
            );
            if (!points[i].IsFinite || !FloatingPoint.IsFinite(weight))
                throw new ArgumentException(
                    "The control points are too large for doubles. Scale the equation's coordinates down.",
                    nameof(points)
                );
        }
    }
}
