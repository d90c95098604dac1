using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>The type of a cubic's double point.</summary>
public enum DoublePointKind
{
    /// <summary>The curve is really a conic, a line or a point.</summary>
    None = 0,

    /// <summary>The curve crosses itself.</summary>
    Node = 1,

    /// <summary>The curve stops and turns back.</summary>
    Cusp = 2,

    /// <summary>The point satisfies the implicit equation, but no real parameter reaches it.</summary>
    Isolated = 3,

    /// <summary>The point is not in the plane, as for y = x³.</summary>
    AtInfinity = 4,
}

/// <summary>The one singular point of a cubic that is continued to all parameters.</summary>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct DoublePoint
{
    internal DoublePoint(DoublePointKind kind, Point2? point = null, double? s = null, double? t = null) =>
        (Kind, Point, S, T) = (kind, point, s, t);

    /// <summary>The exact type.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public DoublePointKind Kind { get; init; }

    /// <summary>The rounded position of a node, cusp or isolated point.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Point2? Point { get; init; }

    /// <summary>The lesser parameter of a node, or that of a cusp. It may lie outside [0, 1].</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double? S { get; init; }

    /// <summary>The greater parameter of a node, or that of a cusp. A rational cubic may reach it only at infinity.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double? T { get; init; }
}
