using System.ComponentModel;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;
using ResultantGen.Splines;

namespace ResultantGen;

/// <summary>A spline as a whole, in its own parameter. Each Bézier curve type derives its nested <c>BSpline</c> from this.</summary>
/// <typeparam name="TSegment">The declared curve type.</typeparam>
/// <typeparam name="TPoint">The type of its points.</typeparam>
public abstract class SplineCurve<TSegment, TPoint>
{
    private readonly TSegment[] _segments;
    private readonly BezierChain _chain;

    /// <summary>For generated code: converts a B-spline.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(
        int degree,
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<double> weights,
        bool isRational,
        KnotVector knots
    ) => (Knots, _segments, _chain) = Convert(degree, WeightedPoint.Of(Widen(points), weights, isRational), knots);

    /// <summary>For generated code: converts Hermite data to cubics.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<TPoint> derivatives,
        ReadOnlySpan<double> parameters
    ) =>
        (Knots, _segments, _chain) = Convert(
            CubicInterpolation.Hermite(Widen(points), Widen(derivatives), parameters.ToArray())
        );

    /// <summary>For generated code: converts a Catmull-Rom spline to cubics.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(ReadOnlySpan<TPoint> points, double alpha, bool closed) =>
        (Knots, _segments, _chain) = Convert(CubicInterpolation.CatmullRom(Widen(points), alpha, closed));

    /// <summary>The knots, which give the domain and map parameters to and from those of the segments.</summary>
    public KnotVector Knots { get; }

    /// <summary>One Bézier segment for each span of the knots. Neighbours share their end points exactly.</summary>
    public ReadOnlySpan<TSegment> Segments => _segments;

    /// <summary>Whether the spline leaves its start and ends exactly there. A hit on that seam is reported at the start.</summary>
    public bool IsClosed => _chain.IsClosed;

    /// <summary>The rounded point at a parameter.</summary>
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
        double rounding = _chain.Rounding + (hasFloats ? FloatingPoint.FloatRounding * _chain.Magnitude : 0);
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
        Point3 target = Check.Finite(Widen(point), nameof(point));
        Check.Tolerance(tolerance);
        IEnumerable<OutlineHit> hits =
            from i in Enumerable.Range(0, _segments.Length)
            where !_chain.Boxes[i].IsFartherThan(tolerance, new(target, target))
            from t in _chain.Near(i, target, tolerance)
            select new OutlineHit(i, 0, new(t, 0, HitKind.Tangent, Crossing.None));
        return Array.ConvertAll(Stitching.Join(_chain, new StraightChain(target), hits, tolerance), hit => hit.S);
    }

    /// <summary>The parameter of the spline's nearest point to a point: the global minimum, up to rounding.</summary>
    /// <param name="point">A finite point.</param>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public double ClosestParameter(TPoint point) =>
        _chain.Parameter(_chain.Closest(Check.Finite(Widen(point), nameof(point)), i => Closest(_segments[i], point)));

    /// <summary>For generated code: joins the hits of the segments with those of another spline. Plane ones also give their exact hits.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected CurveHit[] Join<TOther, TOtherPoint>(
        SplineCurve<TOther, TOtherPoint> other,
        OutlineHit[] hits,
        double tolerance,
        Func<TSegment, TOther, CurveHit[]>? exact = null
    ) =>
        Stitching.Join(
            _chain,
            other._chain,
            hits,
            tolerance,
            exact is null ? null : (i, j) => exact(_segments[i], other._segments[j])
        );

    /// <summary>For generated code: joins the exact hits of the segments with a ray or a line.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected CurveHit[] Join(Point2 origin, Point2 direction, Func<TSegment, CurveHit[]> intersect) =>
        Stitching.Join(
            _chain,
            new StraightChain(origin.InSpace, direction.InSpace),
            _segments.SelectMany((segment, i) => intersect(segment).Select(hit => new OutlineHit(i, 0, hit))),
            tolerance: 0
        );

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

    private Point3[] Widen(ReadOnlySpan<TPoint> points) => SplineConversion.Widen(points, Widen);

    private (KnotVector, TSegment[], BezierChain) Convert((Point3[] Points, KnotVector Knots) cubic) =>
        Convert(3, WeightedPoint.Of(cubic.Points, default, isRational: false), cubic.Knots);

    private (KnotVector, TSegment[], BezierChain) Convert(int degree, WeightedPoint[] points, KnotVector knots)
    {
        (TPoint[] Points, double[] Weights)[] nets = SplineConversion.Segments(degree, points, knots, (net, weights) =>
            (Array.ConvertAll(net, Narrow), weights)
        );
        TSegment[] segments = Array.ConvertAll(nets, net => Create(net.Points, net.Weights));
        double[] Parameters(int segment, Point3 point, double tolerance)
        {
            // A circle meets a segment at most 2n times, and the segment has two ends.
            Span<double> found = stackalloc double[2 * degree + 2];
            return found.Slice(0, Near(segments[segment], point, found, tolerance)).ToArray();
        }
        var chain = new BezierChain(
            knots,
            Array.ConvertAll(nets, net => Widen(net.Points)),
            station => At(segments[station.Segment], station.T, derivative: false),
            Parameters
        );
        return (knots, segments, chain);
    }
}
