using System.ComponentModel;
using System.Runtime.Serialization;
using ResultantGen.CompilerServices;
using ResultantGen.Splines;

namespace ResultantGen;

/// <summary>A spline that can make others of its type. <c>SplineMembers</c> extends it.</summary>
/// <typeparam name="TSegment">The declared curve type.</typeparam>
/// <typeparam name="TPoint">The type of its points.</typeparam>
/// <typeparam name="TSpline">Its nested <c>BSpline</c>.</typeparam>
public abstract class SplineCurve<TSegment, TPoint, TSpline>
    : SplineCurve<TSegment, TPoint>,
        ISerializable,
        IStoredSpline
    where TSpline : SplineCurve<TSegment, TPoint, TSpline>
{
    /// <inheritdoc/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(
        int degree,
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<double> weights,
        bool isRational,
        KnotVector knots
    )
        : base(degree, points, weights, isRational, knots) { }

    /// <inheritdoc/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(
        ReadOnlySpan<TPoint> points,
        ReadOnlySpan<TPoint> derivatives,
        ReadOnlySpan<double> parameters
    )
        : base(points, derivatives, parameters) { }

    /// <inheritdoc/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(ReadOnlySpan<TPoint> points, double alpha, bool closed)
        : base(points, alpha, closed) { }

    /// <summary>For generated code: converts a net that the library made.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(int degree, SplineNet net)
        : base(degree, net) { }

    /// <summary>For generated code: reads what <see cref="ISerializable"/> wrote, which Newtonsoft.Json follows.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SplineCurve(int degree, SerializationInfo info)
        : this(degree, StoredSpline.Read(info, IsPlane, KnotNames)) { }

    private SplineCurve(int degree, StoredSpline data)
        : base(degree, NetOf(data)) => data.WeightsFor(HasWeights);

    bool IStoredSpline.IsPlane => IsPlane;

    string[] IStoredSpline.KnotNames => KnotNames;

    StoredSpline IStoredSpline.Data => new(Net.Points, HasWeights ? Net.Weights : null, Knots);

    private static bool IsPlane => typeof(IPlaneCurve).IsAssignableFrom(typeof(TSegment));

    private static string[] KnotNames => [nameof(Knots)];

    private bool HasWeights => Segments[0] is IControlNet { IsRational: true };

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context) =>
        StoredSpline.Write(this, info);

    IStoredSpline IStoredSpline.Restore(StoredSpline data)
    {
        TSpline spline = Create(NetOf(data));
        data.WeightsFor(spline.HasWeights);
        return spline;
    }

    internal TSpline With(SplineNet net) => Create(net);

    /// <summary>For generated code: the spline of another net.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TSpline Create(SplineNet net);

    private static SplineNet NetOf(StoredSpline data) => new(data.Points, data.Weights, data.Knots[0]);
}
