using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>A point of a space curve, with three unit vectors at right angles that follow the right-hand rule.</summary>
[DataContract]
public readonly record struct CurveFrame
{
    /// <summary>Creates the frame.</summary>
    public CurveFrame(Point3 position, Point3 tangent, Point3 normal) =>
        (Position, Tangent, Normal) = (position, tangent, normal);

    /// <summary>The point.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Position { get; init; }

    /// <summary>The direction of travel.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Tangent { get; init; }

    /// <summary>The vector that was carried along.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Normal { get; init; }

    /// <summary>The cross product of the tangent and the normal.</summary>
    [JsonIgnore]
    public Point3 Binormal => Point3.Cross(Tangent, Normal);
}
