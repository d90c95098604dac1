namespace ResultantGen;

/// <summary>A point or stretch that a ray shares with a patch.</summary>
public readonly record struct RayHit
{
    /// <summary>A hit at one point.</summary>
    public RayHit(double t, double u, double v, HitKind kind) =>
        (T, U, V, TEnd, UEnd, VEnd, Kind) = (t, u, v, t, u, v, kind);

    /// <summary>An overlap from one hit to a later one.</summary>
    public RayHit(in RayHit start, in RayHit end) =>
        (T, U, V, TEnd, UEnd, VEnd, Kind) = (start.T, start.U, start.V, end.T, end.U, end.V, HitKind.Overlap);

    /// <summary>The ray's parameter: the point is Origin + T * Direction.</summary>
    public double T { get; }

    /// <summary>The patch's first parameter.</summary>
    public double U { get; }

    /// <summary>The patch's second parameter.</summary>
    public double V { get; }

    /// <summary>Where an overlap ends; for a point, T.</summary>
    public double TEnd { get; }

    /// <summary>The patch's first parameter at <see cref="TEnd"/>.</summary>
    public double UEnd { get; }

    /// <summary>The patch's second parameter at <see cref="TEnd"/>.</summary>
    public double VEnd { get; }

    /// <summary>How they meet. A hit on a collapsed edge is tangent, as the derivatives there are dependent.</summary>
    public HitKind Kind { get; }

    /// <summary>The kind and the parameters, in every culture.</summary>
    public override string ToString() =>
        Kind == HitKind.Overlap
            ? FormattableString.Invariant($"Overlap from {T:R} at ({U:R}, {V:R}) to {TEnd:R} at ({UEnd:R}, {VEnd:R})")
            : FormattableString.Invariant($"{Kind} {T:R} at ({U:R}, {V:R})");
}
