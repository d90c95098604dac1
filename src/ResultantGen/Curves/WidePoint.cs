namespace ResultantGen.Curves;

/// <summary>A point of space in double-double, with no bound.</summary>
internal readonly record struct WidePoint(DoubleDouble X, DoubleDouble Y, DoubleDouble Z)
{
    public Point3 Rounded => new(X.High, Y.High, Z.High);

    public WidePoint Minus(in WidePoint other) => new(X - other.X, Y - other.Y, Z - other.Z);

    public WidePoint Over(DoubleDouble weight) => new(X / weight, Y / weight, Z.High == 0 ? Z : Z / weight);
}
