using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

/// <summary>The pairs of cubics that cost the most.</summary>
public class DegenerateBenchmarks
{
    private static readonly Cubic s_arch = new(new(0.1, 0.2), new(0.3, 0.9), new(0.8, 1.1), new(0.9, 0.1));
    private static readonly Cubic s_whole = new(new(0, 0), new(1, 3), new(3, 3), new(4, 0));

    private static readonly Cubic s_mixed = new(
        new(1e-150, 0.7),
        new(1e150, -1e-150),
        new(-0.4, 1e150),
        new(1e-150, -0.9)
    );

    private static readonly Dictionary<string, (Cubic A, Cubic B, double Tolerance)> s_pairs = new()
    {
        ["Tangency"] = (s_whole, s_whole.Map(p => new(p.X + p.Y - 2.25, 4.5 - p.Y)), 0),
        ["Overlap"] = (s_whole, s_whole.Split(0.375).Right, 0),
        ["NearOverlap"] = (s_arch, s_arch.Split(0.3).Right, 0),
        ["Retraced"] = (
            new(new(0.1, 0), new(1.7, 0), new(-0.6, 0), new(0.9, 0)),
            new(new(0.2, 0), new(1.9, 0), new(-0.8, 0), new(0.7, 0)),
            0
        ),
        ["MixedExponents"] = (s_mixed, new(s_mixed.P3, s_mixed.P2, s_mixed.P1, new(s_mixed.P0.X, 0.3)), 0),
        ["Retraced1e150"] = Retraced(1e150),
        ["Retraced1e307"] = Retraced(1e307),
        ["TolerantJunction"] = (s_arch, s_whole.Map(p => p + s_arch.Evaluate(0.4)), 1e-9),
        ["TolerantOverlap"] = (s_arch, s_arch.Split(0.3).Right, 1e-9),
    };

    private readonly CurveHit[] _hits = new CurveHit[Cubic.MaxHits];

    public static IEnumerable<string> Names => s_pairs.Keys;

    [ParamsSource(nameof(Names))]
    public string Pair { get; set; }

    [Benchmark]
    public int Intersect() => s_pairs[Pair] is var (a, b, tolerance) ? a.Intersect(b, _hits, tolerance) : 0;

    /// <summary>The worst kind that a random search found: collinear, doubling back, over a range of exponents.</summary>
    private static (Cubic, Cubic, double) Retraced(double large) =>
        (
            new(new(-0.25 / large, 0), new(0.6 * large, 0), new(-0.075, 0), new(0.74 / large, 0)),
            new(new(0.2 / large, 0), new(-0.49, 0), new(-0.15 / large, 0), new(0.27, 0)),
            0
        );
}
