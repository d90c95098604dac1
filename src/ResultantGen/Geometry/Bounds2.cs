using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen;

/// <summary>A closed box with sides along the axes. A curve with a pole has an infinite one.</summary>
/// <param name="Min">The least coordinates.</param>
/// <param name="Max">The greatest coordinates.</param>
[DataContract]
public readonly record struct Bounds2(Point2 Min, Point2 Max)
{
    /// <summary>The least coordinates.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point2 Min { get; init; } = Min;

    /// <summary>The greatest coordinates.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point2 Max { get; init; } = Max;

    internal static Bounds2 Everything =>
        new(
            new(double.NegativeInfinity, double.NegativeInfinity),
            new(double.PositiveInfinity, double.PositiveInfinity)
        );

    internal static Bounds2 Nothing => new(Everything.Max, Everything.Min);

    /// <summary>Whether the point is inside or on the boundary.</summary>
    public bool Contains(Point2 point) => Min.X <= point.X && point.X <= Max.X && Min.Y <= point.Y && point.Y <= Max.Y;

    /// <summary>Whether the boxes share a point.</summary>
    public bool Overlaps(in Bounds2 other) => !IsFartherThan(0, other);

    /// <summary>The least box that contains both.</summary>
    public Bounds2 Union(in Bounds2 other) =>
        new(
            new(Arithmetic.Min(Min.X, other.Min.X), Arithmetic.Min(Min.Y, other.Min.Y)),
            new(Arithmetic.Max(Max.X, other.Max.X), Arithmetic.Max(Max.Y, other.Max.Y))
        );

    /// <summary>The two corners.</summary>
    public override string ToString() => $"{Min} to {Max}";

    // Rounding is monotone, so a rounded gap above the distance proves a true one above it.
    internal bool IsFartherThan(double distance, in Bounds2 other) =>
        Arithmetic.Max(
            Arithmetic.Max(other.Min.X - Max.X, Min.X - other.Max.X),
            Arithmetic.Max(other.Min.Y - Max.Y, Min.Y - other.Max.Y)
        ) > distance;

    internal Bounds2 Including(Point2 point, double radius = 0) =>
        Union(new(point - new Point2(radius, radius), point + new Point2(radius, radius)));

    /// <summary>The box moved by an offset, rounded outward.</summary>
    internal Bounds2 Translate(Point2 offset)
    {
        (Point2 min, Point2 max) = (Min + offset, Max + offset);
        return new(new(-Up(-min.X), -Up(-min.Y)), new(Up(max.X), Up(max.Y)));

        static double Up(double x) =>
            FloatingPoint.IsFinite(x)
                ? x + (4 * FloatingPoint.Unit * Math.Abs(x) + double.Epsilon)
                : double.PositiveInfinity;
    }
}
