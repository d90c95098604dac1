using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

/// <summary>Random cubics at one for each unit of area, so that the hits grow in proportion.</summary>
public class OutlineBenchmarks
{
    private Cubic[] _first;
    private Cubic[] _second;

    [Params(10_000, 100_000)]
    public int Segments { get; set; }

    [GlobalSetup]
    public void Scatter()
    {
        var random = new Random(1);
        Cubic Next(int _) =>
            Math.Sqrt(Segments) * new Point2(random.NextDouble(), random.NextDouble()) is var at
                ? Cubic.Random(random).Map(p => p + at)
                : default;
        (_first, _second) = (
            [.. Enumerable.Range(0, Segments).Select(Next)],
            [.. Enumerable.Range(0, Segments).Select(Next)]
        );
    }

    [Benchmark]
    public int IntersectAll() => Cubic.IntersectAll(_first, _second).Length;
}
