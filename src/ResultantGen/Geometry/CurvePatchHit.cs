namespace ResultantGen;

/// <summary>A point or stretch that a space curve shares with a patch.</summary>
public readonly record struct CurvePatchHit
{
    /// <summary>A hit at one point.</summary>
    public CurvePatchHit(double s, double u, double v, HitKind kind) =>
        (S, U, V, SEnd, UEnd, VEnd, Kind) = (s, u, v, s, u, v, kind);

    /// <summary>An overlap from one hit to a later one.</summary>
    public CurvePatchHit(in CurvePatchHit start, in CurvePatchHit end) =>
        (S, U, V, SEnd, UEnd, VEnd, Kind) = (start.S, start.U, start.V, end.S, end.U, end.V, HitKind.Overlap);

    /// <summary>The curve's parameter.</summary>
    public double S { get; }

    /// <summary>The patch's first parameter.</summary>
    public double U { get; }

    /// <summary>The patch's second parameter.</summary>
    public double V { get; }

    /// <summary>Where an overlap ends; for a point, S.</summary>
    public double SEnd { get; }

    /// <summary>The patch's first parameter at <see cref="SEnd"/>.</summary>
    public double UEnd { get; }

    /// <summary>The patch's second parameter at <see cref="SEnd"/>.</summary>
    public double VEnd { get; }

    /// <summary>How they meet. A hit on a collapsed edge is tangent, as the derivatives there are dependent.</summary>
    public HitKind Kind { get; }

    /// <summary>The kind and the parameters, in every culture.</summary>
    public override string ToString() =>
        Kind == HitKind.Overlap
            ? FormattableString.Invariant($"Overlap from {S:R} at ({U:R}, {V:R}) to {SEnd:R} at ({UEnd:R}, {VEnd:R})")
            : FormattableString.Invariant($"{Kind} {S:R} at ({U:R}, {V:R})");
}
