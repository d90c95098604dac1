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
        : base(degree, Read(info)) => CheckWeights(StoredEntries.Read<double[]>(info, nameof(Net.Weights)));

    bool IStoredSpline.IsPlane => IsPlane;

    SplineNet IStoredSpline.Net => Net;

    bool IStoredSpline.HasWeights => HasWeights;

    private static bool IsPlane => typeof(IPlaneCurve).IsAssignableFrom(typeof(TSegment));

    private bool HasWeights => Segments[0] is IControlNet { IsRational: true };

    void ISerializable.GetObjectData(SerializationInfo info, StreamingContext context)
    {
        info.AddValue(
            nameof(Net.Points),
            IsPlane ? Array.ConvertAll(Net.Points, point => point.XY) : Net.Points.Clone()
        );
        if (HasWeights)
            info.AddValue(nameof(Net.Weights), Net.Weights.Clone());
        info.AddValue(nameof(Knots), Knots);
    }

    IStoredSpline IStoredSpline.Restore(Point3[] points, double[]? weights, KnotVector knots)
    {
        TSpline spline = Create(new(points, weights, knots));
        spline.CheckWeights(weights);
        return spline;
    }

    internal TSpline With(SplineNet net) => Create(net);

    /// <summary>For generated code: the spline of another net.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TSpline Create(SplineNet net);

    private static SplineNet Read(SerializationInfo info)
    {
        const string Points = nameof(SplineNet.Points);
        StoredPoint[] points = StoredEntries.Read<StoredPoint[]>(info, Points) ?? throw StoredEntries.Missing(Points);
        return new(
            Array.ConvertAll(points, point => point.In(IsPlane)),
            StoredEntries.Read<double[]>(info, nameof(SplineNet.Weights)),
            StoredEntries.Read<KnotVector>(info, nameof(Knots)) ?? throw StoredEntries.Missing(nameof(Knots))
        );
    }

    /// <summary>Without its weights, or with those of another type, it would be read as a curve that it is not.</summary>
    private void CheckWeights(double[]? stored)
    {
        if (HasWeights && stored is null)
            throw StoredEntries.Missing(nameof(Net.Weights));
        if (!HasWeights && Net.IsRational)
            throw new ArgumentException($"The stored spline has Weights, which a {typeof(TSegment).Name} lacks.");
    }
}
