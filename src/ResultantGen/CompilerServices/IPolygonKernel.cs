using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The steps of subdivision on a Bézier control polygon with positive weights, generated for one degree.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPolygonKernel<TSelf>
{
    /// <summary>The number of legs.</summary>
    int Degree { get; }

    /// <summary>The error that one split near the middle adds to a point, relative to the greatest coordinate.</summary>
    double SplitError { get; }

    /// <summary>The first point.</summary>
    Point2 First { get; }

    /// <summary>The last point less the first.</summary>
    Point2 Chord { get; }

    /// <summary>The box of the points.</summary>
    Bounds2 Box { get; }

    /// <summary>The least and the greatest of axis × point.</summary>
    (double Low, double High) Heights(Point2 axis);

    /// <summary>Writes each point less the one before.</summary>
    void CopyLegs(Span<Point2> legs);

    /// <summary>The polygons before and after a parameter.</summary>
    void Split(double t, out TSelf left, out TSelf right);
}

/// <summary>A curve that can give its control polygon.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPolygonSource<TPolygon> : IPlaneCurveData, IPlaneMotion
{
    /// <summary>The control polygon about an origin. The error is infinite if the polygon may not enclose the curve.</summary>
    Bound ControlPolygon(Point2 origin, out TPolygon polygon);
}
