using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>A spline as serializers see it: its points, its weights if its type has any, and its knots.</summary>
internal interface IStoredSpline
{
    bool IsPlane { get; }

    SplineNet Net { get; }

    bool HasWeights { get; }

    /// <summary>Another spline of this type. Like <see cref="IsPlane"/>, it needs no data of this one.</summary>
    IStoredSpline Restore(Point3[] points, double[]? weights, KnotVector knots);
}
