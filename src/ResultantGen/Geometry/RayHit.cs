using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace ResultantGen;

/// <summary>A point or stretch that a ray shares with a patch.</summary>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct RayHit
{
    /// <summary>A hit at one point.</summary>
    public RayHit(double t, double u, double v, HitKind kind) =>
        (T, U, V, TEnd, UEnd, VEnd, Kind) = (t, u, v, t, u, v, kind);

    /// <summary>An overlap from one hit to a later one.</summary>
    public RayHit(in RayHit start, in RayHit end) =>
        (T, U, V, TEnd, UEnd, VEnd, Kind) = (start.T, start.U, start.V, end.T, end.U, end.V, HitKind.Overlap);

    /// <summary>The ray's parameter: the point is Origin + T * Direction.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double T { get; init; }

    /// <summary>The patch's first parameter.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double U { get; init; }

    /// <summary>The patch's second parameter.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double V { get; init; }

    /// <summary>Where an overlap ends; for a point, T.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double TEnd { get; init; }

    /// <summary>The patch's first parameter at <see cref="TEnd"/>.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double UEnd { get; init; }

    /// <summary>The patch's second parameter at <see cref="TEnd"/>.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double VEnd { get; init; }

    /// <summary>How they meet. A hit on a collapsed edge is tangent, as the derivatives there are dependent.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public HitKind Kind { get; init; }

    /// <summary>The kind and the parameters, in every culture.</summary>
    public override string ToString() =>
        Kind == HitKind.Overlap
            ? FormattableString.Invariant($"Overlap from {T:R} at ({U:R}, {V:R}) to {TEnd:R} at ({UEnd:R}, {VEnd:R})")
            : FormattableString.Invariant($"{Kind} {T:R} at ({U:R}, {V:R})");
}
