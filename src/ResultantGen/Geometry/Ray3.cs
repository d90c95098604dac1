using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>The points Origin + T * Direction with T ≥ 0.</summary>
[DataContract]
public readonly record struct Ray3
{
    /// <summary>Creates the ray. The direction need not have length 1.</summary>
    public Ray3(Point3 origin, Point3 direction) => (Origin, Direction) = (origin, direction);

    /// <summary>The point with T = 0.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Origin { get; init; }

    /// <summary>The step from T = 0 to T = 1.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point3 Direction { get; init; }

    /// <summary>The point at a parameter.</summary>
    public Point3 Evaluate(double t) => Origin + t * Direction;
}
