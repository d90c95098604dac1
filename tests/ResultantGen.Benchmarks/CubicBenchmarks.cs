using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

/// <summary>Each generated call on random cubics, enough of them that branches are not learned by heart.</summary>
public class CubicBenchmarks
{
    private const int Count = 4096;

    private readonly Cubic[] _curves;
    private readonly Cubic.Implicit[] _forms;
    private readonly Point2[] _onCurve;
    private readonly double[] _lengths;
    private readonly CurveHit[] _hits = new CurveHit[Cubic.MaxHits];

    public CubicBenchmarks()
    {
        var random = new Random(1);
        _curves = [.. Enumerable.Range(0, Count + 1).Select(_ => Cubic.Random(random))];
        _forms = [.. _curves.Select(curve => curve.Implicitize())];
        _onCurve = [.. _curves.Select(curve => curve.Evaluate(random.NextDouble()))];
        _lengths = [.. _curves.Select(curve => random.NextDouble() * curve.Length())];
    }

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public double Intersect() => Sum(static (b, i) => b._curves[i].Intersect(b._curves[i + 1], b._hits));

    [Benchmark(OperationsPerInvoke = Count)]
    public double IntersectWithTolerance() =>
        Sum(static (b, i) => b._curves[i].Intersect(b._curves[i + 1], b._hits, 1e-9));

    [Benchmark(OperationsPerInvoke = Count)]
    public double IntersectWithWideTolerance() =>
        Sum(static (b, i) => b._curves[i].Intersect(b._curves[i + 1], b._hits, 1e-5));

    [Benchmark(OperationsPerInvoke = Count)]
    public double IntersectRay() =>
        Sum(static (b, i) => b._curves[i].Intersect(new Ray2(b._onCurve[i + 1], new(1, 0)), b._hits));

    [Benchmark(OperationsPerInvoke = Count)]
    public double SelfIntersect() => Sum(static (b, i) => b._curves[i].SelfIntersect(b._hits));

    [Benchmark(OperationsPerInvoke = Count)]
    public double Implicitize() => Sum(static (b, i) => b._curves[i].Implicitize().Degree);

    [Benchmark(OperationsPerInvoke = Count)]
    public double Side() => Sum(static (b, i) => b._forms[i].Side(b._onCurve[i + 1]));

    [Benchmark(OperationsPerInvoke = Count)]
    public double Invert() => Sum(static (b, i) => b._curves[i].Invert(b._onCurve[i]));

    [Benchmark(OperationsPerInvoke = Count)]
    public double ClosestParameter() => Sum(static (b, i) => b._curves[i].ClosestParameter(b._onCurve[i + 1]));

    [Benchmark(OperationsPerInvoke = Count)]
    public double Length() => Sum(static (b, i) => b._curves[i].Length());

    [Benchmark(OperationsPerInvoke = Count)]
    public double ParameterAtLength() => Sum(static (b, i) => b._curves[i].ParameterAtLength(b._lengths[i]));

    private double Sum(Func<CubicBenchmarks, int, double> call)
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
            sum += call(this, i);
        return sum;
    }
}
