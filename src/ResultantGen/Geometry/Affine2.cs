using System.Numerics;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>The map x' = XX x + XY y + X, y' = YX x + YY y + Y.</summary>
/// <param name="XX">The factor of x in x'.</param>
/// <param name="XY">The factor of y in x'.</param>
/// <param name="X">The constant in x'.</param>
/// <param name="YX">The factor of x in y'.</param>
/// <param name="YY">The factor of y in y'.</param>
/// <param name="Y">The constant in y'.</param>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct Affine2(double XX, double XY, double X, double YX, double YY, double Y)
{
    /// <summary>The factor of x in x'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XX { get; init; } = XX;

    /// <summary>The factor of y in x'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double XY { get; init; } = XY;

    /// <summary>The constant in x'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double X { get; init; } = X;

    /// <summary>The factor of x in y'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YX { get; init; } = YX;

    /// <summary>The factor of y in y'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double YY { get; init; } = YY;

    /// <summary>The constant in y'.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double Y { get; init; } = Y;

    /// <summary>The map that moves nothing. The default value sends every point to the origin.</summary>
    public static Affine2 Identity => Scaling(1, 1);

    internal Affine3 InSpace => new(XX, XY, 0, X, YX, YY, 0, Y, 0, 0, 1, 0);

    /// <summary>The map that <see cref="Vector2.Transform(Vector2, Matrix3x2)"/> applies.</summary>
    public static implicit operator Affine2(Matrix3x2 m) => new(m.M11, m.M21, m.M31, m.M12, m.M22, m.M32);

    /// <summary>The right map and then the left one, as in mathematics and unlike <see cref="Matrix3x2"/>.</summary>
    public static Affine2 operator *(Affine2 left, Affine2 right) => InPlane(left.InSpace * right.InSpace);

    /// <summary>The move by an offset.</summary>
    public static Affine2 Translation(Point2 offset) => new(1, 0, offset.X, 0, 1, offset.Y);

    /// <summary>The stretch along the axes, about the origin.</summary>
    public static Affine2 Scaling(double x, double y) => new(x, 0, 0, 0, y, 0);

    /// <summary>The turn about a point by an angle in radians, from the x axis towards the y axis.</summary>
    public static Affine2 Rotation(double angle, Point2 center = default)
    {
        (double cos, double sin) = (Math.Cos(angle), Math.Sin(angle));
        return Translation(center) * new Affine2(cos, -sin, 0, sin, cos, 0) * Translation(-center);
    }

    /// <summary>The rounded image of a point.</summary>
    public Point2 Apply(Point2 point) => InSpace.Apply(point.InSpace).XY;

    /// <summary>The rounded map that undoes this one.</summary>
    /// <exception cref="InvalidOperationException">The map flattens the plane, or its inverse is too large for doubles.</exception>
    public Affine2 Inverse() => InPlane(InSpace.Inverse());

    private static Affine2 InPlane(in Affine3 m) => new(m.XX, m.XY, m.X, m.YX, m.YY, m.Y);
}
