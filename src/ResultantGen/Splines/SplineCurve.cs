using System.ComponentModel;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;
using ResultantGen.Splines;

namespace ResultantGen;

/// <summary>A spline as a whole, in its own parameter. Each Bézier curve type derives its nested <c>BSpline</c> from this.</summary>
/// <typeparam name="TSegment">The declared curve type.</typeparam>
/// <typeparam name="TPoint">The type of its points.</typeparam>
public abstract class SplineCurve<TSegment, TPoint> : SplineBase<TSegment, TPoint>
{
    private readonly TSegment[] _segments;

    /// <summary>For generated code: converts a B-spline.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(
        int degree,
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<double> weights,
        bool isRational,
        KnotVector knots
    ) => (Net, _segments, Chain) = Convert(degree, new(Widen(points), isRational ? weights.ToArray() : null, knots));

    /// <summary>For generated code: converts Hermite data to cubics.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<TPoint> derivatives,
        ReadOnlySpan<double> parameters
    ) =>
        (Net, _segments, Chain) = Convert(
            3,
            CubicInterpolation.Hermite(Widen(points), Widen(derivatives, nameof(derivatives)), parameters.ToArray())
        );

    /// <summary>For generated code: converts a Catmull-Rom spline to cubics.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(ReadOnlySpan<TPoint> points, double alpha, bool closed) =>
        (Net, _segments, Chain) = Convert(3, CubicInterpolation.CatmullRom(Widen(points), alpha, closed));

    private protected SplineCurve(int degree, SplineNet net) => (Net, _segments, Chain) = Convert(degree, net);

    /// <summary>The knots, which give the domain and map parameters to and from those of the segments.</summary>
    public KnotVector Knots => Net.Knots;

    /// <summary>One Bézier segment for each span of the knots. Neighbours share their end points exactly, but at a jump.</summary>
    public ReadOnlySpan<TSegment> Segments => _segments;

    /// <summary>Whether the spline leaves its start and ends exactly there. A hit on that seam is reported at the start.</summary>
    public bool IsClosed => Chain.IsClosed;

    internal SplineNet Net { get; }

    internal BezierChain Chain { get; }

    /// <summary>The rounded point at a parameter; at a jump, that after it.</summary>
    /// <param name="parameter">A parameter in the domain of the knots.</param>
    /// <exception cref="ArgumentException">The parameter is outside the domain.</exception>
    public TPoint Evaluate(double parameter)
    {
        (int span, double t) = Knots.ToLocal(parameter);
        return Narrow(At(_segments[span], t, derivative: false));
    }

    /// <summary>The rounded derivative by the spline's parameter; at a knot, that of the segment which starts there.</summary>
    /// <param name="parameter">A parameter in the domain of the knots.</param>
    /// <exception cref="ArgumentException">The parameter is outside the domain.</exception>
    public TPoint Derivative(double parameter)
    {
        (int span, double t) = Knots.ToLocal(parameter);
        return At(_segments[span], t, derivative: true) / Knots.Width(span) is { IsFinite: true } derivative
            ? Narrow(derivative)
            : throw new OverflowException("The result is too large for a double.");
    }

    /// <summary>The least parameter that gives a point up to rounding; for a point off the spline, that of the nearest.</summary>
    /// <param name="point">A finite point.</param>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public double Invert(TPoint point)
    {
        const double Third = 1.0 / 3;
        bool hasFloats = Widen(Narrow(new(Third, 0, 0))).X != Third;
        double rounding = Chain.Rounding + (hasFloats ? FloatingPoint.FloatRounding * Chain.Magnitude : 0);
        return TryInvert(point, rounding, out double parameter) ? parameter : ClosestParameter(point);
    }

    /// <summary>Whether the spline passes within a tolerance of a point, and where.</summary>
    /// <param name="point">A finite point.</param>
    /// <param name="tolerance">A distance, or 0 for the answer of exact arithmetic.</param>
    /// <param name="parameter">The first result of <see cref="InvertAll(TPoint, double)"/>, or 0.</param>
    /// <exception cref="ArgumentException">The point is not finite, or the tolerance is negative.</exception>
    public bool TryInvert(TPoint point, double tolerance, out double parameter)
    {
        double[] all = InvertAll(point, tolerance);
        parameter = all.FirstOrDefault();
        return all.Length > 0;
    }

    /// <summary>Every parameter that gives a point exactly, or the nearest of each stretch within a tolerance, ascending.</summary>
    /// <param name="point">A finite point.</param>
    /// <param name="tolerance">A distance, or 0 for the answer of exact arithmetic.</param>
    /// <exception cref="ArgumentException">The point is not finite, or the tolerance is negative.</exception>
    public double[] InvertAll(TPoint point, double tolerance = 0)
    {
        Point3 target = Finite(point, nameof(point));
        Check.Tolerance(tolerance);
        var near = new List<int>();
        Chain.Tree.Find(new(target, target), tolerance, near);
        IEnumerable<OutlineHit> hits =
            from i in near
            from t in Chain.Near(i, target, tolerance)
            select new OutlineHit(i, 0, new(t, 0, HitKind.Tangent, Crossing.None));
        return Array.ConvertAll(Stitching.Join(Chain, new StraightChain(target), hits, tolerance), hit => hit.S);
    }

    /// <summary>The parameter of the spline's nearest point to a point: the global minimum, up to rounding.</summary>
    /// <param name="point">A finite point.</param>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public double ClosestParameter(TPoint point) => Chain.Parameter(Chain.Closest(Finite(point, nameof(point))));

    /// <summary>For generated code: joins the hits of the segments with those of another spline. Plane ones also give their exact hits.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected CurveHit[] Join<TOther, TOtherPoint>(
        SplineCurve<TOther, TOtherPoint> other,
        OutlineHit[] hits,
        double tolerance,
        Func<TSegment, TOther, CurveHit[]>? exact = null
    ) =>
        Stitching.Join(
            Chain,
            other.Chain,
            hits,
            tolerance,
            exact is null ? null : (i, j) => exact(_segments[i], other._segments[j])
        );

    /// <summary>For generated code: joins the exact hits of the segments with a ray or a line.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected CurveHit[] Join(Point2 origin, Point2 direction, Func<TSegment, CurveHit[]> intersect) =>
        Stitching.Join(
            Chain,
            new StraightChain(origin.InSpace, direction.InSpace),
            _segments.SelectMany((segment, i) => intersect(segment).Select(hit => new OutlineHit(i, 0, hit))),
            tolerance: 0
        );

    internal TPoint Narrowed(Point3 point) => Narrow(point);

    /// <summary>For generated code: a point in doubles.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract Point3 Widen(TPoint point);

    /// <summary>For generated code: a point in the user's type.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TPoint Narrow(Point3 point);

    /// <summary>For generated code: a segment from its Bézier points, and their weights if it takes any.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TSegment Create(TPoint[] points, double[] weights);

    /// <summary>For generated code: a segment's point or derivative in doubles.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract Point3 At(in TSegment segment, double t, bool derivative);

    /// <summary>For generated code: a segment's <c>InvertAll</c> for a point in doubles.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract int Near(in TSegment segment, Point3 point, Span<double> parameters, double tolerance);

    /// <summary>For generated code: a segment's <c>ClosestParameter</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract double Closest(in TSegment segment, TPoint point);

    /// <summary>A point in doubles. A message shows it in the caller's dimension, which is 2 if narrowing loses z.</summary>
    private Point3 Finite(TPoint point, string name) =>
        Widen(point) is var p && p.IsFinite ? p : Check.Finite(p, Widen(Narrow(Point3.Axis(2))).Z == 0 ? 2 : 3, name);

    private Point3[] Widen(ReadOnlySpan<TPoint> points, string name = "points") =>
        SplineConversion.Widen(points, point => Finite(point, name));

    private (SplineNet, TSegment[], BezierChain) Convert(int degree, SplineNet net)
    {
        (Point3[] points, double[] weights) = net.Extract(degree);
        var segments = new TSegment[net.Knots.SpanCount];
        (var polygon, var polygonWeights) = (new TPoint[degree + 1], new double[degree + 1]);
        for (int span = 0, at = 0; span < segments.Length; span++)
        {
            // The chain gets the points as the segments hold them, which may be in floats.
            for (int k = 0; k <= degree; k++, at++)
                (points[at], polygonWeights[k]) = (Widen(polygon[k] = Narrow(points[at])), weights[at]);
            segments[span] = Create(polygon, polygonWeights);
        }
        return (net, segments, new(net.Knots, points, weights, net.IsRational, new Queries(this)));
    }

    private sealed class Queries(SplineCurve<TSegment, TPoint> spline) : ISegments
    {
        public Point3 PointAt(Station station) =>
            spline.At(spline._segments[station.Segment], station.T, derivative: false);

        public double[] Near(int segment, Point3 point, double tolerance)
        {
            // A circle meets a segment at most 2n times, and the segment has two ends.
            Span<double> found = stackalloc double[2 * spline.Chain.Order];
            return found.Slice(0, spline.Near(spline._segments[segment], point, found, tolerance)).ToArray();
        }

        public double Closest(int segment, Point3 point) =>
            spline.Closest(spline._segments[segment], spline.Narrow(point));
    }
}
