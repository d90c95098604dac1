using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen;

/// <summary>A point or vector of space.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct Point3(double X, double Y, double Z)
{
    /// <summary>The first coordinate.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double X { get; init; } = X;

    /// <summary>The second coordinate.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Y { get; init; } = Y;

    /// <summary>The third coordinate.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Z { get; init; } = Z;

    internal Point2 XY => new(X, Y);

    internal bool IsFinite => XY.IsFinite && FloatingPoint.IsFinite(Z);

    internal double MaxNorm => Arithmetic.MaxAbs(X, Y, Z);

    internal double SumNorm => Math.Abs(X) + Math.Abs(Y) + Math.Abs(Z);

    internal double this[int axis] =>
        axis == 0 ? X
        : axis == 1 ? Y
        : Z;

    /// <summary>The sum.</summary>
    public static Point3 operator +(Point3 left, Point3 right) =>
        new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    public static Point3 operator -(Point3 left, Point3 right) =>
        new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>The opposite vector.</summary>
    public static Point3 operator -(Point3 value) => new(-value.X, -value.Y, -value.Z);

    /// <summary>A multiple.</summary>
    public static Point3 operator *(double factor, Point3 value) =>
        new(factor * value.X, factor * value.Y, factor * value.Z);

    /// <summary>A multiple.</summary>
    public static Point3 operator *(Point3 value, double factor) => factor * value;

    /// <summary>A fraction.</summary>
    public static Point3 operator /(Point3 value, double divisor) =>
        new(value.X / divisor, value.Y / divisor, value.Z / divisor);

    /// <summary>The dot product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(Point3 left, Point3 right) => left.X * right.X + left.Y * right.Y + left.Z * right.Z;

    /// <summary>The cross product, by the right-hand rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 Cross(Point3 left, Point3 right) =>
        new(
            left.Y * right.Z - left.Z * right.Y,
            left.Z * right.X - left.X * right.Z,
            left.X * right.Y - left.Y * right.X
        );

    /// <summary>The Euclidean distance.</summary>
    public static double Distance(Point3 left, Point3 right) => (left - right).Length();

    /// <summary>The Euclidean length, free of overflow and underflow on the way.</summary>
    public double Length() =>
        Dot(this, this) is > 1e-290 and < 1e290 and var square
            ? Math.Sqrt(square)
            : new Point2(XY.Length(), Z).Length();

    /// <summary>The text <c>(1.5, -2, 0)</c>, in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({X:R}, {Y:R}, {Z:R})");

    internal static Point3 Axis(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    /// <summary>The projection along an axis, with the other two in cyclic order.</summary>
    internal Point2 Shadow(int axis) =>
        axis == 0 ? new(Y, Z)
        : axis == 1 ? new(Z, X)
        : XY;

    /// <summary>The vector of length 1, or zero for zero.</summary>
    internal Point3 Unit() => SumNorm == 0 ? this : this / Length();

    /// <summary>The vector turned about a unit axis, by Rodrigues's formula.</summary>
    internal Point3 TurnedAbout(Point3 axis, double angle)
    {
        Point3 along = Dot(axis, this) * axis;
        return along + Math.Cos(angle) * (this - along) + Math.Sin(angle) * Cross(axis, this);
    }

    /// <summary>The axis of the coordinate of least magnitude.</summary>
    internal int LeastAxis() =>
        Math.Abs(Z) <= Math.Min(Math.Abs(X), Math.Abs(Y)) ? 2
        : Math.Abs(Y) <= Math.Abs(X) ? 1
        : 0;
}
