using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>Where a curve meets a curve or surface that is given by an equation, and so has no parameter.</summary>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct ImplicitHit
{
    /// <summary>Creates the hit.</summary>
    public ImplicitHit(double s, HitKind kind, Crossing crossing) => (S, Kind, Crossing) = (s, kind, crossing);

    /// <summary>The parameter on the curve; 0 for an overlap.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double S { get; init; }

    /// <summary>How the curves meet. An overlap means that the whole curve satisfies the equation.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public HitKind Kind { get; init; }

    /// <summary>How the sign of the equation changes along the curve.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Crossing Crossing { get; init; }
}
