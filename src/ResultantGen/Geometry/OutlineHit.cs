using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>A hit between two segments of whole outlines.</summary>
[DataContract]
public readonly record struct OutlineHit
{
    /// <summary>Creates the hit.</summary>
    public OutlineHit(int first, int second, CurveHit hit) => (First, Second, Hit) = (first, second, hit);

    /// <summary>The index of the segment that the hit's S belongs to.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public int First { get; init; }

    /// <summary>The index of the segment that the hit's T belongs to.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public int Second { get; init; }

    /// <summary>Where and how the two segments meet.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public CurveHit Hit { get; init; }
}
