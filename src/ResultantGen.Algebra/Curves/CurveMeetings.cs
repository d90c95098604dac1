namespace ResultantGen.Algebra;

/// <summary>Where two whole rational curves meet.</summary>
public sealed class CurveMeetings
{
    internal CurveMeetings(List<(double S, double T)>? pairs) =>
        (IsOverlap, Parameters) = (pairs is null, [.. (pairs ?? []).OrderBy(pair => pair)]);

    /// <summary>Whether both trace the same algebraic curve. No parameters are listed then.</summary>
    public bool IsOverlap { get; }

    /// <summary>Every real pair at which both curves are finite and meet, ascending, rounded to the last place or nearly.</summary>
    public IReadOnlyList<(double S, double T)> Parameters { get; }
}
