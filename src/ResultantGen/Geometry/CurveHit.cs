using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using ResultantGen.Numerics;

namespace ResultantGen;

/// <summary>A point or stretch that two curves share.</summary>
[DataContract, JsonNumberHandling(StoredNumbers.Handling)]
public readonly record struct CurveHit
{
    /// <summary>A hit at one point.</summary>
    public CurveHit(double s, double t, HitKind kind, Crossing crossing) =>
        (S, T, SEnd, TEnd, Kind, Crossing) = (s, t, s, t, kind, crossing);

    private CurveHit(double s, double t, double sEnd, double tEnd) =>
        (S, T, SEnd, TEnd, Kind) = (s, t, sEnd, tEnd, HitKind.Overlap);

    /// <summary>The parameter on the curve whose method was called.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double S { get; init; }

    /// <summary>The parameter on the other curve.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double T { get; init; }

    /// <summary>Where an overlap ends, above <see cref="S"/>; for a point, S.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double SEnd { get; init; }

    /// <summary>The other curve's parameter at <see cref="SEnd"/>. It is below T if the curves run opposite ways.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public double TEnd { get; init; }

    /// <summary>How the curves meet.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public HitKind Kind { get; init; }

    /// <summary>Whether the curve passes through the other, and which way. A tangent curve can.</summary>
    [JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never), DataMember(IsRequired = true)]
    public Crossing Crossing { get; init; }

    /// <summary>A shared stretch.</summary>
    public static CurveHit Overlap(double s, double t, double sEnd, double tEnd) => new(s, t, sEnd, tEnd);

    /// <summary>A stretch in either order, whose ends stay apart in S however short it is.</summary>
    internal static CurveHit Between(double s, double t, double sEnd, double tEnd) =>
        s < sEnd ? new(s, t, sEnd, tEnd)
        : s > sEnd ? new(sEnd, tEnd, s, t)
        : s < 0.5 ? new(s, t, FloatingPoint.Next(s, 1), tEnd)
        : new(FloatingPoint.Next(s, -1), t, sEnd, tEnd);

    /// <summary>The hit as the other curve sees it.</summary>
    internal CurveHit Swapped() =>
        Kind == HitKind.Overlap ? Between(T, S, TEnd, SEnd) : new(T, S, Kind, (Crossing)(-(int)Crossing));

    /// <summary>The kind and the parameters, in every culture.</summary>
    public override string ToString() =>
        Kind == HitKind.Overlap
            ? FormattableString.Invariant($"Overlap from ({S:R}, {T:R}) to ({SEnd:R}, {TEnd:R})")
            : FormattableString.Invariant($"{Kind} at ({S:R}, {T:R}), crossing {Crossing}");
}
