namespace ResultantGen.Paths;

/// <summary>A place on a path.</summary>
/// <param name="Contour">The index in <c>Contours</c>.</param>
/// <param name="Segment">The index in that contour's <c>Segments</c>.</param>
/// <param name="T">The parameter on that segment, from 0 to 1.</param>
public readonly record struct PathPosition(int Contour, int Segment, double T)
{
    /// <summary>The index in <c>Contours</c>.</summary>
    public int Contour { get; } = Contour;

    /// <summary>The index in that contour's <c>Segments</c>.</summary>
    public int Segment { get; } = Segment;

    /// <summary>The parameter on that segment, from 0 to 1.</summary>
    public double T { get; } = T;

    internal (int, int, double) Order => (Contour, Segment, T);

    /// <summary>The three numbers, in every culture.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"contour {Contour}, segment {Segment}, t = {T:R}");
}
