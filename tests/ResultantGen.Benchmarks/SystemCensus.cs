extern alias generator;

using System.Diagnostics;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ResultantGen.CompilerServices;
using ResultantGen.Equations;
using ResultantGen.Tests.Systems;

namespace ResultantGen.Benchmarks;

/// <summary>For each system, with parameters drawn from [-1, 1]: its time, how often it falls back, and its worst residual.</summary>
internal static class SystemCensus
{
    private const int Instances = 100_000;

    public static void Print()
    {
        Console.WriteLine(
            "| System | Solutions | Generation | Solve | Unrolled | Loops | Double-double | Beyond | Worst residual |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
        foreach (Solver solver in Solver.Shared.Values)
            Console.WriteLine(Row(solver));
        Console.WriteLine(Race());
    }

    /// <summary>The best pass of each side, taken in turns so that a busy machine slows both alike.</summary>
    private static string Race()
    {
        var race = new SystemBenchmarks();
        (double ours, double theirs) = (double.MaxValue, double.MaxValue);
        for (int round = 0; round < 20; round++)
        {
            ours = Math.Min(ours, Stopwatches.Best(0.25, () => race.SolveThreeQuadrics()) / SystemBenchmarks.Count);
            theirs = Math.Min(theirs, Stopwatches.Best(0.25, () => race.MathNetEigenvalues()) / SystemBenchmarks.Count);
        }
        return FormattableString.Invariant(
            $"Three quadrics {ours:G3} µs, MathNet {theirs:G3} µs, ratio {theirs / ours:F1}"
        );
    }

    private static string Row(Solver solver)
    {
        var random = new Random(1);
        double[][] instances =
        [
            .. Enumerable
                .Range(0, Instances * solver.Parameters.Length)
                .Select(_ => 2 * random.NextDouble() - 1)
                .Chunk(solver.Parameters.Length),
        ];
        Term[][] equations = Array.ConvertAll(solver.Equations, equation =>
            Terms(equation, [.. solver.Unknowns, .. solver.Parameters])
        );
        var coordinates = new double[solver.MaxSolutions * solver.Unknowns.Length];
        var calls = new int[4];
        double worst = 0;
        foreach (double[] parameters in instances)
        {
            int count = solver.Count(parameters, coordinates);
            calls[Math.Min((int)SystemLadder.LastRung, calls.Length - 1)]++;
            foreach (double[] solution in coordinates.Chunk(solver.Unknowns.Length).Take(count))
                worst = Math.Max(worst, equations.Max(terms => Residual(terms, [.. solution, .. parameters])));
        }

        // Short passes are less often interrupted, and these are still long enough to hold their share of fallbacks.
        double[][] timed = instances[..2000];
        double microseconds =
            Stopwatches.Best(2, () => Array.ForEach(timed, parameters => solver.Count(parameters, coordinates)))
            / timed.Length;
        string shares = string.Join(
            " | ",
            calls.Select(n => FormattableString.Invariant($"{100.0 * n / Instances:0.###}%"))
        );
        return FormattableString.Invariant(
            $"| {solver.Name} | {solver.MaxSolutions} | {GenerationMilliseconds(solver.Attribute):F0} ms | {microseconds:G3} µs | {shares} | {worst:0.0e0} |"
        );
    }

    private static Term[] Terms(Polynomial equation, string[] variables) =>
        [
            .. equation.Terms.Select(term => new Term(
                term.Coefficient.ToDouble(),
                [
                    .. variables
                        .Index()
                        .SelectMany(variable =>
                            Enumerable.Repeat(variable.Index, term.Monomial.ExponentOf(variable.Item))
                        ),
                ]
            )),
        ];

    /// <summary>An equation's value, in double-double, over the sum of its terms' magnitudes.</summary>
    private static double Residual(Term[] terms, double[] values)
    {
        (DoubleDouble sum, double size) = (0.0, 0);
        foreach (Term term in terms)
        {
            DoubleDouble value = term.Coefficient;
            foreach (int factor in term.Factors)
                value *= values[factor];
            (sum, size) = (sum + value, size + Math.Abs(value.High));
        }
        return Math.Abs(sum.High) / size;
    }

    /// <summary>One run with nothing cached. The first also pays for loading and compiling the generator.</summary>
    private static double GenerationMilliseconds(PolynomialSystemAttribute system)
    {
        string source = $$"""
            [ResultantGen.PolynomialSystem("{{string.Join(
                "\", \"",
                system.Equations
            )}}", Unknowns = "{{system.Unknowns}}", Parameters = "{{system.Parameters}}")]
            static partial class Subject { }
            """;
        var compilation = CSharpCompilation.Create(
            "User",
            [CSharpSyntaxTree.ParseText(source)],
            [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Point2).Assembly.Location)]
        );
        long start = Stopwatch.GetTimestamp();
        GeneratorDriver driver = CSharpGeneratorDriver
            .Create(new generator::ResultantGen.Generator.SourceGenerator())
            .RunGenerators(compilation);
        return driver.GetRunResult().GeneratedTrees.IsEmpty
            ? throw new InvalidOperationException("Nothing was generated for " + source)
            : Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>A constant times some variables, by their indices.</summary>
    private sealed record Term(double Coefficient, int[] Factors);
}
