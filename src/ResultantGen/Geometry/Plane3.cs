using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>The points p with Normal · (p - Origin) = 0. The side that the normal points to is positive.</summary>
[DataContract]
public readonly record struct Plane3
{
    /// <summary>Creates the plane. The normal need not have length 1.</summary>
    public Plane3(Point3 origin, Point3 normal) => (Origin, Normal) = (origin, normal);

    /// <summary>A point of the plane.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Origin { get; init; }

    /// <summary>A vector at right angles to it.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Normal { get; init; }

    /// <summary>The rounded value of the equation's left side.</summary>
    public double Evaluate(Point3 point) => Point3.Dot(Normal, point - Origin);
}
