using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>A spline curve or surface as serializers see it. Only <see cref="Data"/> needs an initialized one.</summary>
internal interface IStoredSpline
{
    bool IsPlane { get; }

    /// <summary>A name for each knot vector.</summary>
    string[] KnotNames { get; }

    StoredSpline Data { get; }

    /// <summary>Another spline of this type.</summary>
    IStoredSpline Restore(StoredSpline data);
}
