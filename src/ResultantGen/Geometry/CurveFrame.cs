namespace ResultantGen;

/// <summary>A point of a space curve, with three unit vectors at right angles that follow the right-hand rule.</summary>
public readonly record struct CurveFrame
{
    /// <summary>Creates the frame.</summary>
    public CurveFrame(Point3 position, Point3 tangent, Point3 normal) =>
        (Position, Tangent, Normal) = (position, tangent, normal);

    /// <summary>The point.</summary>
    public Point3 Position { get; }

    /// <summary>The direction of travel.</summary>
    public Point3 Tangent { get; }

    /// <summary>The vector that was carried along.</summary>
    public Point3 Normal { get; }

    /// <summary>The cross product of the tangent and the normal.</summary>
    public Point3 Binormal => Point3.Cross(Tangent, Normal);
}
