using BenchmarkDotNet.Attributes;
using MathNet.Numerics.LinearAlgebra;
using ResultantGen.Tests.Systems;

namespace ResultantGen.Benchmarks;

/// <summary>All of solving three general quadrics, beside the one step of a hand-written solver that a library takes over.</summary>
public class SystemBenchmarks
{
    /// <summary>Enough instances that the rare ones which fall back have their share, and no branch is learnt.</summary>
    public const int Count = 4096;

    private readonly ThreeQuadrics.Solution[] _solutions = new ThreeQuadrics.Solution[ThreeQuadrics.MaxSolutions];
    private readonly double[][] _coefficients = Draw(30);
    private readonly Matrix<double>[] _matrices = Array.ConvertAll(Draw(64), entries =>
        Matrix<double>.Build.Dense(8, 8, entries)
    );

    [Benchmark(OperationsPerInvoke = Count)]
    public int SolveThreeQuadrics() => _coefficients.Sum(coefficients => ThreeQuadrics.Solve(coefficients, _solutions));

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public double MathNetEigenvalues() =>
        _matrices.Sum(matrix => matrix.Evd(Symmetricity.Asymmetric).EigenValues[0].Real);

    private static double[][] Draw(int length)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count * length).Select(_ => 2 * random.NextDouble() - 1).Chunk(length)];
    }
}
