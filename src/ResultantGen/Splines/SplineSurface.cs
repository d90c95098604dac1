using System.ComponentModel;
using System.Runtime.Serialization;
using ResultantGen.CompilerServices;
using ResultantGen.Patches;
using ResultantGen.Splines;

namespace ResultantGen;

/// <summary>A spline surface as a whole, in its own parameters, whatever type holds its patches.</summary>
/// <remarks>
/// Its queries work on Bézier patches of the degrees of its knots, each point of which is computed exactly and rounded
/// once. It is immutable, and may be shared between threads.
/// </remarks>
public abstract class SplineSurface
{
    /// <summary>For generated code: converts a B-spline at the degrees of its knots.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineSurface(
        ReadOnlySpan<Point3> points,
        ReadOnlySpan<double> weights,
        bool isRational,
        KnotVector knotsU,
        KnotVector knotsV
    )
    {
        (KnotsU, KnotsV) = (knotsU, knotsV);
        (Point3[] Points, double[] Weights)[] nets =
        [
            .. SplineConversion
                .Patches(
                    (knotsU.Degree, knotsV.Degree),
                    points,
                    weights,
                    isRational,
                    knotsU,
                    knotsV,
                    point => point,
                    (net, own) => (net, own)
                )
                .Cast<(Point3[], double[])>(),
        ];
        Core = new([.. nets.SelectMany(net => net.Points)], [.. nets.SelectMany(net => net.Weights)], knotsU, knotsV);
    }

    /// <summary>The knots along u, which give the domain and map parameters to and from those of the patches.</summary>
    public KnotVector KnotsU { get; }

    /// <summary>The knots along v.</summary>
    public KnotVector KnotsV { get; }

    /// <summary>The box of the Bézier control points, which contains the surface.</summary>
    public Bounds3 Bounds => Core.Bounds;

    /// <summary>Whether the edges at the least and the greatest u are one, up to rounding. A ray's hit on that seam is reported at the least.</summary>
    public bool IsClosedU => Core.IsClosed(0);

    /// <summary>Whether the edges at the least and the greatest v are one, up to rounding.</summary>
    public bool IsClosedV => Core.IsClosed(1);

    private protected Surface Core { get; }

    /// <summary>Every hit of a ray, with one on a knot line, a seam or a pole once.</summary>
    /// <param name="ray">The ray, which T belongs to.</param>
    /// <returns>The hits, ascending by T.</returns>
    /// <exception cref="ArgumentException">The ray is not finite, or its direction is zero.</exception>
    public RayHit[] Intersect(in Ray3 ray)
    {
        SurfaceRays search = SurfaceRays.Current;
        int count = search.Find(Core, ray, double.PositiveInfinity, wantsFirst: false);
        RayHit[] hits = count == 0 ? [] : new RayHit[count];
        search.Take(hits);
        return hits;
    }

    /// <summary>Every hit of a ray, with one on a knot line, a seam or a pole once.</summary>
    /// <param name="ray">The ray, which T belongs to.</param>
    /// <param name="hits">Receives the hits, ascending by T.</param>
    /// <returns>The number of hits.</returns>
    /// <exception cref="ArgumentException">The ray is not finite, its direction is zero, or the buffer is too short.</exception>
    public int Intersect(in Ray3 ray, Span<RayHit> hits)
    {
        SurfaceRays search = SurfaceRays.Current;
        int count = search.Find(Core, ray, double.PositiveInfinity, wantsFirst: false);
        search.Take(hits.Slice(0, Math.Min(count, hits.Length)));
        return count <= hits.Length
            ? count
            : throw new ArgumentException(
                $"The buffer is too short: it holds {hits.Length} of the {count} hits. The overload without one has room for any number.",
                nameof(hits)
            );
    }

    /// <summary>Whether a ray hits the surface, and where it first does.</summary>
    /// <param name="ray">The ray, which T belongs to.</param>
    /// <param name="hit">The hit, or the default value.</param>
    /// <exception cref="ArgumentException">The ray is not finite, or its direction is zero.</exception>
    public bool TryIntersectFirst(in Ray3 ray, out RayHit hit) =>
        TryIntersectFirst(ray, double.PositiveInfinity, out hit);

    /// <summary>Whether a ray hits the surface up to a limit, and where it first does.</summary>
    /// <param name="ray">The ray, which T belongs to.</param>
    /// <param name="limit">The greatest T of interest.</param>
    /// <param name="hit">The hit, or the default value.</param>
    /// <exception cref="ArgumentException">The ray is not finite, or its direction is zero, or the limit is negative.</exception>
    public bool TryIntersectFirst(in Ray3 ray, double limit, out RayHit hit)
    {
        SurfaceRays search = SurfaceRays.Current;
        Span<RayHit> first = stackalloc RayHit[1];
        int count = Math.Min(1, search.Find(Core, ray, RayHitList.CheckLimit(limit), wantsFirst: true));
        search.Take(first.Slice(0, count));
        hit = count > 0 ? first[0] : default;
        return count > 0;
    }

    /// <summary>Each branch and closed loop in which a plane cuts the surface, as a polyline within a tolerance of both.</summary>
    /// <param name="plane">The plane. It has no parameters, so each vertex's <see cref="BranchVertex.Second"/> is (0, 0).</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <returns>Whole branches, joined across knots and seams, longest first.</returns>
    /// <exception cref="ArgumentException">The plane is not finite, its normal is zero, or the tolerance is not positive.</exception>
    /// <exception cref="NotSupportedException">An area of the surface lies in the plane, or the work is past its limit.</exception>
    public PatchBranch[] Intersect(in Plane3 plane, double tolerance) =>
        BranchSearch.OrRefuse(BranchSearch.Find(Core.Grid, plane, tolerance));

    /// <summary>The branches in which a plane cuts the surface, unless an area of the surface lies in it.</summary>
    /// <param name="plane">The plane.</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <param name="branches">Those of <see cref="Intersect(in Plane3, double)"/>, or none.</param>
    /// <returns>False if they coincide over an area; true otherwise, also if they do not meet.</returns>
    /// <exception cref="ArgumentException">The plane is not finite, its normal is zero, or the tolerance is not positive.</exception>
    /// <exception cref="NotSupportedException">The work is past its limit.</exception>
    public bool TryIntersect(in Plane3 plane, double tolerance, out PatchBranch[] branches) =>
        BranchSearch.AreCurves(BranchSearch.Find(Core.Grid, plane, tolerance), out branches);

    /// <summary>Each branch and closed loop along which two surfaces meet, as a polyline within a tolerance of both.</summary>
    /// <param name="other">The second surface, of any declared type.</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <returns>Whole branches, joined across knots and seams, longest first.</returns>
    /// <exception cref="ArgumentException">The other surface is null, or the tolerance is not positive.</exception>
    /// <exception cref="NotSupportedException">The surfaces coincide over an area, or the work is past its limit.</exception>
    public PatchBranch[] Intersect(SplineSurface other, double tolerance) =>
        BranchSearch.OrRefuse(Branches(other, tolerance));

    /// <summary>The branches along which two surfaces meet, unless they coincide over an area, as faces in an assembly do.</summary>
    /// <param name="other">The second surface, of any declared type.</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <param name="branches">Those of <see cref="Intersect(SplineSurface, double)"/>, or none.</param>
    /// <returns>False if they coincide over an area; true otherwise, also if they do not meet.</returns>
    /// <exception cref="ArgumentException">The other surface is null, or the tolerance is not positive.</exception>
    /// <exception cref="NotSupportedException">The work is past its limit.</exception>
    public bool TryIntersect(SplineSurface other, double tolerance, out PatchBranch[] branches) =>
        BranchSearch.AreCurves(Branches(other, tolerance), out branches);

    /// <summary>One hit for each stretch over which a spline curve stays within a tolerance, across the knots of both.</summary>
    /// <typeparam name="TSegment">The curve's declared type. A plane curve lies in z = 0.</typeparam>
    /// <typeparam name="TCurvePoint">The type of its points.</typeparam>
    /// <param name="curve">The curve that S belongs to.</param>
    /// <param name="tolerance">A positive distance.</param>
    /// <returns>The hits, ascending by S.</returns>
    /// <exception cref="ArgumentException">The curve is null, or the tolerance is not positive.</exception>
    public CurvePatchHit[] Intersect<TSegment, TCurvePoint>(SplineCurve<TSegment, TCurvePoint> curve, double tolerance)
    {
        Check.NotNull(curve, nameof(curve));
        var search = new SurfaceCurves(Core.Grid, tolerance);
        for (int i = 0; i < curve.Knots.SpanCount; i++)
        {
            var segment = new BezierNet(curve.Chain, i);
            search.Add(i, ref segment);
        }
        return search.Hits(curve.Knots, curve.IsClosed);
    }

    private PatchBranch[]? Branches(SplineSurface other, double tolerance)
    {
        Check.NotNull(other, nameof(other));
        return BranchSearch.Find(Core.Grid, other.Core.Grid, tolerance);
    }
}

/// <summary>A spline surface in the user's types. Each Bézier tensor patch type derives its nested <c>BSpline</c> from this.</summary>
/// <typeparam name="TPatch">The declared patch type.</typeparam>
/// <typeparam name="TPoint">The type of its points.</typeparam>
public abstract class SplineSurface<TPatch, TPoint> : SplineSurface, ISerializable, IStoredSpline
{
    private readonly TPoint[] _points;
    private readonly double[] _weights;
    private readonly Func<TPoint, Point3> _widen;
    private readonly Func<Point3, TPoint> _narrow;
    private readonly Lazy<TPatch[]> _patches;

    /// <summary>For generated code: converts a B-spline.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineSurface(
        (int U, int V) degree,
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<double> weights,
        bool isRational,
        KnotVector knotsU,
        KnotVector knotsV,
        Func<TPoint, Point3> widen,
        Func<Point3, TPoint> narrow,
        Func<Point3[], double[], TPatch> create
    )
        : base(
            SplineConversion.Widen(points, widen),
            weights,
            isRational,
            Checked(knotsU, degree.U, nameof(knotsU)),
            Checked(knotsV, degree.V, nameof(knotsV))
        )
    {
        (_widen, _narrow) = (widen, narrow);
        (_points, _weights) = (points.ToArray(), weights.ToArray());
        _patches = new(() =>
            [
                .. SplineConversion
                    .Patches<TPatch, TPoint>(degree, _points, _weights, isRational, knotsU, knotsV, widen, create)
                    .Cast<TPatch>(),
            ]
        );
    }

    /// <summary>The Bézier patches at the declared degrees, with spans (i, j) at i * KnotsV.SpanCount + j. They are made on first use.</summary>
    public ReadOnlySpan<TPatch> Patches => _patches.Value;

    bool IStoredSpline.IsPlane => false;

    string[] IStoredSpline.KnotNames => KnotNames;

    StoredSpline IStoredSpline.Data =>
        new(
            [.. _points.Select(_widen)],
            HasWeights ? [.. _points.Select((_, i) => _weights.Length > 0 ? _weights[i] : 1)] : null,
            KnotsU,
            KnotsV
        );

    /// <summary>For generated code: whether the patch type is rational.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract bool HasWeights { get; }

    private static string[] KnotNames => [nameof(KnotsU), nameof(KnotsV)];

    /// <summary>The rounded point.</summary>
    /// <param name="u">A parameter in the domain of <see cref="SplineSurface.KnotsU"/>.</param>
    /// <param name="v">A parameter in the domain of <see cref="SplineSurface.KnotsV"/>.</param>
    /// <exception cref="ArgumentException">A parameter is outside the domain.</exception>
    public TPoint Evaluate(double u, double v)
    {
        Surface.SpanPatch patch = Locate(ref u, ref v, out _);
        return _narrow(PatchData.InRange(patch.Evaluate(u, v)));
    }

    /// <summary>The rounded partial derivatives by the spline's parameters; on a knot line, those of the patch that starts there.</summary>
    /// <param name="u">A parameter in the domain of <see cref="SplineSurface.KnotsU"/>.</param>
    /// <param name="v">A parameter in the domain of <see cref="SplineSurface.KnotsV"/>.</param>
    /// <exception cref="ArgumentException">A parameter is outside the domain.</exception>
    public (TPoint U, TPoint V) Derivatives(double u, double v)
    {
        Locate(ref u, ref v, out Point2 widths).Derivatives(u, v, out Point3 alongU, out Point3 alongV);
        return (_narrow(PatchData.InRange(alongU / widths.X)), _narrow(PatchData.InRange(alongV / widths.Y)));
    }

    /// <summary>The unit vector along the cross product of the partial derivatives. At a pole it is the limit from inside.</summary>
    /// <param name="u">A parameter in the domain of <see cref="SplineSurface.KnotsU"/>.</param>
    /// <param name="v">A parameter in the domain of <see cref="SplineSurface.KnotsV"/>.</param>
    /// <exception cref="ArgumentException">A parameter is outside the domain.</exception>
    /// <exception cref="InvalidOperationException">The patch there is a curve or a point.</exception>
    public TPoint Normal(double u, double v)
    {
        Surface.SpanPatch patch = Locate(ref u, ref v, out _);
        return _narrow(PatchData.Normal(ref patch, u, v));
    }

    /// <summary>The parameters of the nearest point: the global minimum, up to rounding; one of them if there are several.</summary>
    /// <param name="point">A finite point.</param>
    /// <exception cref="ArgumentException">The point is not finite.</exception>
    public PatchPoint Invert(TPoint point) => Nearest(point, double.PositiveInfinity)!.Value;

    /// <summary>Whether the surface passes within a tolerance of a point, and where it is nearest.</summary>
    /// <param name="point">A finite point.</param>
    /// <param name="tolerance">A distance. Rounding is allowed for on top of it, so it may be 0.</param>
    /// <param name="u">The first parameter, or 0.</param>
    /// <param name="v">The second parameter, or 0.</param>
    /// <exception cref="ArgumentException">The point is not finite, or the tolerance is negative.</exception>
    public bool TryInvert(TPoint point, double tolerance, out double u, out double v)
    {
        Check.Tolerance(tolerance);
        PatchPoint? found = Nearest(point, tolerance + Core.Rounding);
        (u, v) = found.GetValueOrDefault();
        return found is not null;
    }

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) =>
        StoredSpline.Write(this, info);

    IStoredSpline IStoredSpline.Restore(StoredSpline data) => Restore(data);

    /// <summary>For generated code: reads what <see cref="ISerializable"/> wrote, which Newtonsoft.Json follows.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static StoredSpline Read(SerializationInfo info) => StoredSpline.Read(info, isPlane: false, KnotNames);

    /// <summary>For generated code: the surface that was stored.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract SplineSurface<TPatch, TPoint> Restore(StoredSpline data);

    private static KnotVector Checked(KnotVector knots, int degree, string name)
    {
        Extraction.CheckDegree(knots, degree, name);
        return knots;
    }

    private PatchPoint? Nearest(TPoint point, double reach) =>
        FootSearch.Current.Find(Core, Check.Finite(_widen(point), nameof(point)), reach) is { } place
            ? Core.Grid.Parameters(place.X, place.Y)
            : null;

    /// <summary>The patch at some parameters, which become its own.</summary>
    private Surface.SpanPatch Locate(ref double u, ref double v, out Point2 widths)
    {
        (int i, u) = KnotsU.ToLocal(u, nameof(u));
        (int j, v) = KnotsV.ToLocal(v, nameof(v));
        widths = new(KnotsU.Width(i), KnotsV.Width(j));
        return Core.Patch(i * KnotsV.SpanCount + j);
    }
}
