using ResultantGen;

/// <summary>Three orthonormal axes that move with a triangle.</summary>
internal readonly record struct Frame(Point3 X, Point3 Y, Point3 Z)
{
    public static Point3 Unit(Point3 vector) => vector / vector.Length();

    public static Frame Of(Point3 a, Point3 b, Point3 c)
    {
        (Point3 x, Point3 z) = (Unit(b - a), Unit(Point3.Cross(b - a, c - a)));
        return new(x, Point3.Cross(z, x), z);
    }

    /// <summary>A vector after the rotation that takes this frame to another.</summary>
    public Point3 Turn(Point3 vector, Frame to) =>
        Point3.Dot(vector, X) * to.X + Point3.Dot(vector, Y) * to.Y + Point3.Dot(vector, Z) * to.Z;
}
