using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>A point or stretch that a space curve shares with a patch.</summary>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct CurvePatchHit
{
    /// <summary>A hit at one point.</summary>
    public CurvePatchHit(double s, double u, double v, HitKind kind) =>
        (S, U, V, SEnd, UEnd, VEnd, Kind) = (s, u, v, s, u, v, kind);

    /// <summary>An overlap from one hit to a later one.</summary>
    public CurvePatchHit(in CurvePatchHit start, in CurvePatchHit end) =>
        (S, U, V, SEnd, UEnd, VEnd, Kind) = (start.S, start.U, start.V, end.S, end.U, end.V, HitKind.Overlap);

    /// <summary>The curve's parameter.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double S { get; init; }

    /// <summary>The patch's first parameter.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double U { get; init; }

    /// <summary>The patch's second parameter.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double V { get; init; }

    /// <summary>Where an overlap ends; for a point, S.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double SEnd { get; init; }

    /// <summary>The patch's first parameter at <see cref="SEnd"/>.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double UEnd { get; init; }

    /// <summary>The patch's second parameter at <see cref="SEnd"/>.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double VEnd { get; init; }

    /// <summary>How they meet. A hit on a collapsed edge is tangent, as the derivatives there are dependent.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public HitKind Kind { get; init; }

    /// <summary>The kind and the parameters, in every culture.</summary>
    public override string ToString() =>
        Kind == HitKind.Overlap
            ? FormattableString.Invariant($"Overlap from {S:R} at ({U:R}, {V:R}) to {SEnd:R} at ({UEnd:R}, {VEnd:R})")
            : FormattableString.Invariant($"{Kind} {S:R} at ({U:R}, {V:R})");
}
