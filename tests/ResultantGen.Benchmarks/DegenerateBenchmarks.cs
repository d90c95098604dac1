using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

/// <summary>The pairs of cubics that cost the most.</summary>
public class DegenerateBenchmarks
{
    private static readonly Cubic s_arch = new(new(0.1, 0.2), new(0.3, 0.9), new(0.8, 1.1), new(0.9, 0.1));
    private static readonly Cubic s_whole = new(new(0, 0), new(1, 3), new(3, 3), new(4, 0));

    private static readonly Dictionary<string, (Cubic A, Cubic B, double Tolerance)> s_pairs = new()
    {
        ["Tangency"] = (s_whole, s_whole.Map(p => new(p.X + p.Y - 2.25, 4.5 - p.Y)), 0),
        ["Overlap"] = (s_whole, s_whole.Split(0.375).Right, 0),
        ["NearOverlap"] = (s_arch, s_arch.Split(0.3).Right, 0),
        ["Retraced"] = (new(new(0.1, 0), new(1.7, 0), new(-0.6, 0), new(0.9, 0)), new(new(0.2, 0), new(1.9, 0), new(-0.8, 0), new(0.7, 0)), 0),
        ["TolerantJunction"] = (s_arch, s_whole.Map(p => p + s_arch.Evaluate(0.4)), 1e-9),
        ["TolerantOverlap"] = (s_arch, s_arch.Split(0.3).Right, 1e-9),
    };

    private readonly CurveHit[] _hits = new CurveHit[Cubic.MaxHits];

    public static IEnumerable<string> Names => s_pairs.Keys;

    [ParamsSource(nameof(Names))]
    public string Pair { get; set; }

    [Benchmark]
    public int Intersect() => s_pairs[Pair] is var (a, b, tolerance) ? a.Intersect(b, _hits, tolerance) : 0;
}
