using System.ComponentModel;
using ResultantGen.CompilerServices;

namespace ResultantGen;

/// <summary>A spline that can make others of its type. <c>SplineMembers</c> extends it.</summary>
/// <typeparam name="TSegment">The declared curve type.</typeparam>
/// <typeparam name="TPoint">The type of its points.</typeparam>
/// <typeparam name="TSpline">Its nested <c>BSpline</c>.</typeparam>
public abstract class SplineCurve<TSegment, TPoint, TSpline> : SplineCurve<TSegment, TPoint>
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

    internal TSpline With(SplineNet net) => Create(net);

    /// <summary>For generated code: the spline of another net.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TSpline Create(SplineNet net);
}
