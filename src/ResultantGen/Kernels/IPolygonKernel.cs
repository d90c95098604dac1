using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The steps of subdivision on a Bézier control polygon with positive weights, generated for one degree.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPolygonKernel<TSelf>
{
    /// <summary>The number of legs.</summary>
    int Degree { get; }

    /// <summary>The error that one quartering adds to a point, relative to the greatest coordinate.</summary>
    double SplitError { get; }

    /// <summary>The first point.</summary>
    Point2 First { get; }

    /// <summary>The last point less the first.</summary>
    Point2 Chord { get; }

    /// <summary>The box of the points.</summary>
    Bounds2 Box { get; }

    /// <summary>Writes each point less the one before.</summary>
    void CopyLegs(Span<Point2> legs);

    /// <summary>Writes four parts of the polygon side by side: a row of x, one of y, and one of any weights.</summary>
    void Quarter(Span<Double4> rows);

    /// <summary>Writes such rows with the whole polygon in every lane.</summary>
    void Repeat(Span<Double4> rows);

    /// <summary>The polygon in the first lane of such rows.</summary>
    void Pick(ReadOnlySpan<double> rows, out TSelf polygon);

    /// <summary>The least and the greatest of a row.</summary>
    void Range(ReadOnlySpan<Double4> row, out Double4 low, out Double4 high);

    /// <summary>The least and the greatest of (x, y) · point.</summary>
    void Heights(ReadOnlySpan<Double4> rows, Double4 x, Double4 y, out Double4 low, out Double4 high);
}

/// <summary>A curve that can give its control polygon.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPolygonSource<TPolygon> : IPlaneCurveData, IPlaneMotion
{
    /// <summary>The control polygon about an origin. The error is infinite if the polygon may not enclose the curve.</summary>
    Bound ControlPolygon(Point2 origin, out TPolygon polygon);
}
