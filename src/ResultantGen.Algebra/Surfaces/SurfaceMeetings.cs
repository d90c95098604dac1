namespace ResultantGen.Algebra;

/// <summary>Where a whole rational curve meets a whole rational surface. Values are rounded to the last place or nearly.</summary>
public sealed class SurfaceMeetings
{
    internal SurfaceMeetings(IEnumerable<(double S, double U, double V)>? isolated, IEnumerable<double> collapsed) =>
        (IsOverlap, Parameters, Collapsed) = (
            isolated is null,
            [.. (isolated ?? []).OrderBy(triple => triple)],
            [.. collapsed]
        );

    /// <summary>Whether the surface passes through infinitely many points of the curve. Nothing is listed then.</summary>
    public bool IsOverlap { get; }

    /// <summary>Every isolated real solution, ascending, with S on the curve and U and V on the surface.</summary>
    public IReadOnlyList<(double S, double U, double V)> Parameters { get; }

    /// <summary>Each real S at whose point a whole curve of the surface's parameters collapses, as at a pole or an apex.</summary>
    public IReadOnlyList<double> Collapsed { get; }
}
