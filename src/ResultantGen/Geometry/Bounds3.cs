using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>A closed box of space with sides along the axes. A shape with a pole has an infinite one.</summary>
/// <param name="Min">The least coordinates.</param>
/// <param name="Max">The greatest coordinates.</param>
[DataContract]
public readonly record struct Bounds3(Point3 Min, Point3 Max)
{
    /// <summary>The least coordinates.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Min { get; init; } = Min;

    /// <summary>The greatest coordinates.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Max { get; init; } = Max;

    internal static Bounds3 Everything => Of(Bounds2.Everything, Bounds2.Everything);

    internal static Bounds3 Nothing => new(Everything.Max, Everything.Min);

    internal Bounds2 XY => new(Min.XY, Max.XY);

    private Bounds2 ZX => new(new(Min.Z, Min.X), new(Max.Z, Max.X));

    /// <summary>Whether the point is inside or on the boundary.</summary>
    public bool Contains(Point3 point) => XY.Contains(point.XY) && Min.Z <= point.Z && point.Z <= Max.Z;

    /// <summary>Whether the boxes share a point.</summary>
    public bool Overlaps(in Bounds3 other) => !IsFartherThan(0, other);

    /// <summary>The least box that contains both.</summary>
    public Bounds3 Union(in Bounds3 other) => Of(XY.Union(other.XY), ZX.Union(other.ZX));

    /// <summary>The two corners.</summary>
    public override string ToString() => $"{Min} to {Max}";

    /// <summary>The box with two given shadows.</summary>
    internal static Bounds3 Of(Bounds2 xy, Bounds2 zx) =>
        new(new(xy.Min.X, xy.Min.Y, zx.Min.X), new(xy.Max.X, xy.Max.Y, zx.Max.X));

    internal bool IsFartherThan(double distance, in Bounds3 other) =>
        XY.IsFartherThan(distance, other.XY) || ZX.IsFartherThan(distance, other.ZX);

    internal Bounds3 Including(Point3 point, double radius = 0) =>
        Union(new(point - new Point3(radius, radius, radius), point + new Point3(radius, radius, radius)));

    /// <summary>The box moved by an offset, rounded outward.</summary>
    internal Bounds3 Translate(Point3 offset) => Of(XY.Translate(offset.XY), ZX.Translate(new(offset.Z, offset.X)));
}
