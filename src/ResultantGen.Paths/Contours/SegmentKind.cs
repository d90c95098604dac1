namespace ResultantGen.Paths;

/// <summary>The type of curve that a <see cref="Segment2"/> is.</summary>
public enum SegmentKind
{
    /// <summary>A straight line.</summary>
    Line,

    /// <summary>A Bézier curve with one control point between its ends.</summary>
    Quadratic,

    /// <summary>An arc of an ellipse: a quadratic whose control point has a weight.</summary>
    Conic,

    /// <summary>A Bézier curve with two control points between its ends.</summary>
    Cubic,
}
