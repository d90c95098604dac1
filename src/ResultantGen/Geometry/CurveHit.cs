using ResultantGen.Numerics;

namespace ResultantGen;

/// <summary>A point or stretch that two curves share.</summary>
public readonly record struct CurveHit
{
    /// <summary>A hit at one point.</summary>
    public CurveHit(double s, double t, HitKind kind, Crossing crossing) =>
        (S, T, SEnd, TEnd, Kind, Crossing) = (s, t, s, t, kind, crossing);

    private CurveHit(double s, double t, double sEnd, double tEnd) =>
        (S, T, SEnd, TEnd, Kind) = (s, t, sEnd, tEnd, HitKind.Overlap);

    /// <summary>The parameter on the curve whose method was called.</summary>
    public double S { get; }

    /// <summary>The parameter on the other curve.</summary>
    public double T { get; }

    /// <summary>Where an overlap ends, above <see cref="S"/>; for a point, S.</summary>
    public double SEnd { get; }

    /// <summary>The other curve's parameter at <see cref="SEnd"/>. It is below T if the curves run opposite ways.</summary>
    public double TEnd { get; }

    /// <summary>How the curves meet.</summary>
    public HitKind Kind { get; }

    /// <summary>Whether the curve passes through the other, and which way. A tangent curve can.</summary>
    public Crossing Crossing { get; }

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
