namespace ResultantGen.Tests;

internal static class Hits
{
    public static CurveHit Transversal(double s, double t, Crossing crossing) =>
        new(s, t, HitKind.Transversal, crossing);

    public static CurveHit Tangent(double s, double t, Crossing crossing = Crossing.None) =>
        new(s, t, HitKind.Tangent, crossing);

    /// <summary>Asserts that the actual hits are sorted, and pair up with the expected ones.</summary>
    public static void AssertSame(
        IEnumerable<CurveHit> expected,
        CurveHit[] actual,
        double accuracy = 1e-15,
        bool crossings = true
    )
    {
        bool Near(double a, double b) => a == b || Math.Abs(a - b) <= accuracy * Math.Max(1, Math.Abs(a));
        bool Matches(CurveHit a, CurveHit b) =>
            a.Kind == b.Kind
            && (!crossings || a.Crossing == b.Crossing)
            && Near(a.S, b.S)
            && Near(a.T, b.T)
            && Near(a.SEnd, b.SEnd)
            && Near(a.TEnd, b.TEnd);

        (List<CurveHit> wanted, List<CurveHit> left) = ([.. expected], [.. actual]);
        bool paired = wanted.All(hit =>
            left.FindIndex(other => Matches(hit, other)) is >= 0 and var index && left.Remove(left[index])
        );
        Assert.True(
            paired && left.Count == 0,
            $"Expected [{string.Join("; ", wanted)}]\nActual   [{string.Join("; ", actual)}]"
        );
        Assert.Equal(actual.OrderBy(hit => hit.S), actual);
    }

    /// <summary>The hit as the other curve sees it, but for its crossing.</summary>
    public static CurveHit Swapped(CurveHit hit) =>
        hit.Kind != HitKind.Overlap ? new(hit.T, hit.S, hit.Kind, hit.Crossing)
        : hit.T < hit.TEnd ? CurveHit.Overlap(hit.T, hit.S, hit.TEnd, hit.SEnd)
        : CurveHit.Overlap(hit.TEnd, hit.SEnd, hit.T, hit.S);
}
