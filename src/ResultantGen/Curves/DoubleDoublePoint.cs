using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>A point of space in double-double, with no bound.</summary>
internal readonly record struct DoubleDoublePoint(DoubleDouble X, DoubleDouble Y, DoubleDouble Z)
{
    public Point3 Rounded => new(X.High, Y.High, Z.High);

    public DoubleDoublePoint Minus(in DoubleDoublePoint other) => new(X - other.X, Y - other.Y, Z - other.Z);

    public DoubleDoublePoint Over(DoubleDouble weight) => new(X / weight, Y / weight, Z.High == 0 ? Z : Z / weight);
}
