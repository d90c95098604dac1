namespace ResultantGen;

/// <summary>Where a curve meets a curve or surface that is given by an equation, and so has no parameter.</summary>
public readonly record struct ImplicitHit
{
    /// <summary>Creates the hit.</summary>
    public ImplicitHit(double s, HitKind kind, Crossing crossing) => (S, Kind, Crossing) = (s, kind, crossing);

    /// <summary>The parameter on the curve; 0 for an overlap.</summary>
    public double S { get; }

    /// <summary>How the curves meet. An overlap means that the whole curve satisfies the equation.</summary>
    public HitKind Kind { get; }

    /// <summary>How the sign of the equation changes along the curve.</summary>
    public Crossing Crossing { get; }
}
