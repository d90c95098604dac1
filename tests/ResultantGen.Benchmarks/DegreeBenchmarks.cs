using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

/// <summary>The highest degree: an ordinary pair, and a curve on itself, which only exact arithmetic settles.</summary>
public partial class DegreeBenchmarks
{
    private readonly Polynomial12[] _polynomial;
    private readonly Rational12 _rational;

    public DegreeBenchmarks()
    {
        var random = new Random(1);
        Point2[] Points() =>
            [.. Enumerable.Range(0, 13).Select(_ => new Point2(random.NextDouble(), random.NextDouble()))];
        (_polynomial, _rational) = (
            [new(Points()), new(Points())],
            new(Points(), [.. Points().Select(p => 0.5 + p.X)])
        );
    }

    [Benchmark]
    public int Crossings() => _polynomial[0].Intersect(_polynomial[1]).Length;

    [Benchmark]
    public int Overlap() => _polynomial[0].Intersect(_polynomial[0]).Length;

    [Benchmark]
    public int RationalOverlap() => _rational.Intersect(_rational).Length;

    [PlaneCurve(12)]
    private readonly partial struct Polynomial12;

    [PlaneCurve(12, Rational = true)]
    private readonly partial struct Rational12;
}
