using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>A curve's data, and the formulas that are generated in either dimension.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICurveKernel<TSelf> : ICurveData
    where TSelf : struct, ICurveKernel<TSelf>
{
    /// <summary>A box that contains the curve.</summary>
    Bounds3 Box { get; }

    /// <summary>The curve with its coordinates and its weights multiplied by powers of two.</summary>
    TSelf Scale(double scale, double weightScale);

    /// <summary>The rounded point at a parameter.</summary>
    Point3 Evaluate(double t);

    /// <summary>The rounded derivative at a parameter.</summary>
    Point3 Derivative(double t);

    /// <summary>The jet about an origin at a parameter in [0, 1], with the offset from double-double if it is to be precise.</summary>
    SpaceJet JetAbout(Point3 origin, double t, bool precise);

    /// <summary>The inversion formula for all points within a tolerance of one.</summary>
    Inversion Locate(Point3 point, double tolerance);

    /// <summary>The rounded Bernstein coefficients of a positive multiple of the slope of the distance from a point.</summary>
    void DistanceSlope(Point3 point, Span<double> bernstein);
}

/// <summary>A space curve's formulas. Its shadows are plane curves with the very same doubles.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISpaceCurveKernel<TSelf, TShadow> : ICurveKernel<TSelf>
    where TSelf : struct, ISpaceCurveKernel<TSelf, TShadow>
{
    /// <summary>The projection along an axis: (y, z), (z, x) or (x, y).</summary>
    TShadow Shadow(int axis);
}
