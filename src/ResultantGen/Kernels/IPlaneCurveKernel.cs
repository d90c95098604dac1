using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>A plane curve's data, and the formulas generated for its degree and basis.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPlaneCurveKernel<TSelf> : ICurveKernel<TSelf>, IPlaneCurveData, IPlaneMotion
    where TSelf : struct, IPlaneCurveKernel<TSelf>
{
    /// <summary>A box that contains the curve.</summary>
    Bounds2 Bounds { get; }

    /// <summary>Whether the two methods below work. Version 0.1.0 generated them only up to degree 4.</summary>
    bool CanImplicitize { get; }

    /// <summary>The inversion formula at a point relative to the anchor, each coordinate of which is uncertain.</summary>
    Inversion Invert(Point2 point, double uncertainty);

    /// <summary>The Bernstein coefficients of direction × (curve - origin), times the denominator.</summary>
    Bound Heights(Point2 origin, Point2 direction, Span<double> bernstein);

    /// <summary>
    /// The graded coefficients of the Bézout determinant about the anchor, and its sign left of the curve's middle,
    /// or 0 if that is not certain.
    /// </summary>
    Bound Implicitize(Span<double> graded, out int leftSide);

    /// <summary>The same in double-double.</summary>
    Bound ImplicitizePrecisely(Span<DoubleDouble> graded, out int leftSide);
}
