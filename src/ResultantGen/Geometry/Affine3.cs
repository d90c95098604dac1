using System.Numerics;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen;

/// <summary>The map x' = XX x + XY y + XZ z + X, and likewise for y' and z'.</summary>
/// <param name="XX">The factor of x in x'.</param>
/// <param name="XY">The factor of y in x'.</param>
/// <param name="XZ">The factor of z in x'.</param>
/// <param name="X">The constant in x'.</param>
/// <param name="YX">The factor of x in y'.</param>
/// <param name="YY">The factor of y in y'.</param>
/// <param name="YZ">The factor of z in y'.</param>
/// <param name="Y">The constant in y'.</param>
/// <param name="ZX">The factor of x in z'.</param>
/// <param name="ZY">The factor of y in z'.</param>
/// <param name="ZZ">The factor of z in z'.</param>
/// <param name="Z">The constant in z'.</param>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct Affine3(
    double XX,
    double XY,
    double XZ,
    double X,
    double YX,
    double YY,
    double YZ,
    double Y,
    double ZX,
    double ZY,
    double ZZ,
    double Z
)
{
    /// <summary>The factor of x in x'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XX { get; init; } = XX;

    /// <summary>The factor of y in x'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XY { get; init; } = XY;

    /// <summary>The factor of z in x'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XZ { get; init; } = XZ;

    /// <summary>The constant in x'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double X { get; init; } = X;

    /// <summary>The factor of x in y'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YX { get; init; } = YX;

    /// <summary>The factor of y in y'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YY { get; init; } = YY;

    /// <summary>The factor of z in y'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YZ { get; init; } = YZ;

    /// <summary>The constant in y'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Y { get; init; } = Y;

    /// <summary>The factor of x in z'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double ZX { get; init; } = ZX;

    /// <summary>The factor of y in z'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double ZY { get; init; } = ZY;

    /// <summary>The factor of z in z'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double ZZ { get; init; } = ZZ;

    /// <summary>The constant in z'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Z { get; init; } = Z;

    /// <summary>The map that moves nothing. The default value sends every point to the origin.</summary>
    public static Affine3 Identity => Scaling(1, 1, 1);

    internal bool IsFinite => Column(0).IsFinite && Column(1).IsFinite && Column(2).IsFinite && Offset.IsFinite;

    internal Point3 Offset => new(X, Y, Z);

    /// <summary>The map that <see cref="Vector3.Transform(Vector3, Matrix4x4)"/> applies.</summary>
    /// <exception cref="ArgumentException">The matrix is projective: its last column is not (0, 0, 0, 1) up to rounding.</exception>
    public static implicit operator Affine3(Matrix4x4 m) =>
        m.M14 == 0 && m.M24 == 0 && m.M34 == 0 && Math.Abs(m.M44 - 1) < 1e-5
            ? new(m.M11, m.M21, m.M31, m.M41, m.M12, m.M22, m.M32, m.M42, m.M13, m.M23, m.M33, m.M43)
            : throw new ArgumentException("The matrix is not affine: its last column must be (0, 0, 0, 1).", nameof(m));

    /// <summary>The right map and then the left one, as in mathematics and unlike <see cref="Matrix4x4"/>.</summary>
    public static Affine3 operator *(Affine3 left, Affine3 right) =>
        Of(
            left.Linear(right.Column(0)),
            left.Linear(right.Column(1)),
            left.Linear(right.Column(2)),
            left.Apply(right.Offset)
        );

    /// <summary>The move by an offset.</summary>
    public static Affine3 Translation(Point3 offset) => Of(Point3.Axis(0), Point3.Axis(1), Point3.Axis(2), offset);

    /// <summary>The stretch along the axes, about the origin.</summary>
    public static Affine3 Scaling(double x, double y, double z) => new(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0);

    /// <summary>The turn by an angle in radians about an axis through the origin, by the right-hand rule.</summary>
    /// <exception cref="ArgumentException">The axis is zero or not finite.</exception>
    public static Affine3 Rotation(Point3 axis, double angle)
    {
        if (Check.Finite(axis, nameof(axis)) == default)
            throw new ArgumentException("The axis is zero.", nameof(axis));
        Point3 Turned(int i) => Point3.Axis(i).TurnedAbout(axis.Unit(), angle);
        return Of(Turned(0), Turned(1), Turned(2), default);
    }

    /// <summary>The rounded image of a point.</summary>
    public Point3 Apply(Point3 point) => Linear(point) + Offset;

    /// <summary>The rounded map that undoes this one.</summary>
    /// <exception cref="InvalidOperationException">The map flattens space, or its inverse is too large for doubles.</exception>
    public Affine3 Inverse()
    {
        // Cramer's rule, on columns of unit size so that the determinant neither overflows nor underflows.
        var scale = new Point3(ScaleOf(Column(0)), ScaleOf(Column(1)), ScaleOf(Column(2)));
        (Point3 a, Point3 b, Point3 c) = (scale.X * Column(0), scale.Y * Column(1), scale.Z * Column(2));
        double determinant = Point3.Dot(a, Point3.Cross(b, c));
        Point3 x = scale.X * (Point3.Cross(b, c) / determinant);
        Point3 y = scale.Y * (Point3.Cross(c, a) / determinant);
        Point3 z = scale.Z * (Point3.Cross(a, b) / determinant);
        Affine3 inverse = new Affine3(x.X, x.Y, x.Z, 0, y.X, y.Y, y.Z, 0, z.X, z.Y, z.Z, 0) * Translation(-Offset);
        return inverse.IsFinite ? inverse : throw new InvalidOperationException("The map has no inverse in doubles.");

        static double ScaleOf(Point3 column) => FloatingPoint.UnitScale(column.MaxNorm);
    }

    /// <summary>The image of a vector.</summary>
    internal Point3 Linear(Point3 vector) => vector.X * Column(0) + vector.Y * Column(1) + vector.Z * Column(2);

    private static Affine3 Of(Point3 x, Point3 y, Point3 z, Point3 offset) =>
        new(x.X, y.X, z.X, offset.X, x.Y, y.Y, z.Y, offset.Y, x.Z, y.Z, z.Z, offset.Z);

    private Point3 Column(int axis) =>
        axis == 0 ? new(XX, YX, ZX)
        : axis == 1 ? new(XY, YY, ZY)
        : new(XZ, YZ, ZZ);
}
