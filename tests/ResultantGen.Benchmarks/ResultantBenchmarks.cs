using BenchmarkDotNet.Attributes;

namespace ResultantGen.Benchmarks;

/// <summary>Generated resultants, which carry an error bound, beside a loop over the same Bézout matrix, which has none.</summary>
public partial class ResultantBenchmarks
{
    private const int Count = 1024;

    private readonly double[] _coefficients = Draw(new(1));

    [Params(3, 5, 8, 16)]
    public int Degree { get; set; }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Generated()
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
            sum += Degree switch
            {
                3 => Cubics.Evaluate(At(i), At(i + 32)),
                5 => Quintics.Evaluate(At(i), At(i + 32)),
                8 => Octics.Evaluate(At(i), At(i + 32)),
                _ => Sixteenths.Evaluate(At(i), At(i + 32)),
            };
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count, Baseline = true)]
    public double Loop()
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
            sum += BezoutDeterminant(At(i), At(i + 32));
        return sum;
    }

    private static double[] Draw(Random random) =>
        [.. Enumerable.Range(0, Count + 64).Select(_ => 2 * random.NextDouble() - 1)];

    private static double BezoutDeterminant(ReadOnlySpan<double> f, ReadOnlySpan<double> g)
    {
        int n = f.Length - 1;
        Span<double> m = stackalloc double[n * n];
        for (int i = 0; i < n; i++)
        for (int j = i; j < n; j++)
            m[i * n + j] = m[j * n + i] =
                f[n - i] * g[n - 1 - j] - f[n - 1 - j] * g[n - i] + (i > 0 && j + 1 < n ? m[(i - 1) * n + j + 1] : 0);

        double determinant = 1;
        for (int k = 0; k < n; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < n; i++)
                pivot = Math.Abs(m[i * n + k]) > Math.Abs(m[pivot * n + k]) ? i : pivot;
            for (int j = k; j < n && pivot != k; j++)
                (m[k * n + j], m[pivot * n + j]) = (-m[pivot * n + j], m[k * n + j]);
            determinant *= m[k * n + k];
            for (int i = k + 1; i < n; i++)
            {
                double factor = m[i * n + k] / m[k * n + k];
                for (int j = k + 1; j < n; j++)
                    m[i * n + j] -= factor * m[k * n + j];
            }
        }
        return determinant;
    }

    private ReadOnlySpan<double> At(int index) => _coefficients.AsSpan(index, Degree + 1);

    [Resultant(3, 3)]
    private static partial class Cubics;

    [Resultant(5, 5)]
    private static partial class Quintics;

    [Resultant(8, 8)]
    private static partial class Octics;

    [Resultant(16, 16)]
    private static partial class Sixteenths;
}
