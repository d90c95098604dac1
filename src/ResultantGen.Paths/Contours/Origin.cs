namespace ResultantGen.Paths;

/// <summary>A curve that a boolean has cut, in the one of its two directions that <see cref="RunsBackward"/> picks.</summary>
internal sealed class Parent(in Segment2 curve)
{
    public readonly Segment2 Curve = curve;

    public static bool RunsBackward(in Segment2 curve)
    {
        (Point2 first, Point2 last) =
            curve.Start != curve.End ? (curve.Start, curve.End) : (curve.Control1, curve.Control2);
        return first.X != last.X ? first.X > last.X : first.Y > last.Y;
    }
}

/// <summary>Which part of its parent a rounded piece stands for. The default is that of a segment that is no piece.</summary>
/// <remarks>Places are the parameter, but on a conic the share of the angle, so that those of a part are evenly spaced among the whole's.</remarks>
internal readonly record struct Origin(Parent? Parent, double From, double To)
{
    /// <summary>A whole segment as a part of itself.</summary>
    public static Origin Of(in Segment2 segment) =>
        Parent.RunsBackward(segment) ? new(new(segment.Reversed), 1, 0) : new(new(segment), 0, 1);

    /// <summary>The place on the parent of a parameter on the piece.</summary>
    public double PlaceOf(in Segment2 piece, double t)
    {
        if (t is 0 or 1)
            return t == 0 ? From : To;
        if (piece.Weight < 1)
        {
            // The tangent of half the angle from the middle is linear in t.
            double reach = Math.Sqrt((1 - piece.Weight) / (1 + piece.Weight));
            t = (1 + Math.Atan((2 * t - 1) * reach) / Math.Atan(reach)) / 2;
        }
        return From + t * (To - From);
    }
}
