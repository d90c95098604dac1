extern alias generator;

using System.Diagnostics;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ResultantGen.Equations;
using ResultantGen.Tests.Systems;

namespace ResultantGen.Benchmarks;

/// <summary>For each problem, on its scenes: its time, the rungs that answer, and how far the scene's own solution is missed.</summary>
internal static class SystemCensus
{
    public static void Print()
    {
        Console.WriteLine(
            "| Problem | Solutions | Generation | Solve | Unrolled | Loops | Double-double | Tracked | Beyond | Worst miss |"
        );
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|---|");
        foreach ((Solver solver, _) in Scenes.Problems.Values)
            Console.WriteLine(Row(solver, Scenes.Of(solver.Name, solver.MaxSolutions > 20 ? 100 : 2000)));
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

    private static string Row(Solver solver, Scene[] scenes)
    {
        var calls = new int[(int)SystemRung.Rederived + 1];
        double worst = 0;
        foreach ((double[] parameters, double[] truth) in scenes)
        {
            double Miss(double[] solution) =>
                solution.Zip(truth, (a, b) => Math.Abs(a - b)).Max() / truth.Max(Math.Abs);
            worst = Math.Max(worst, solver.Real(parameters).Select(Miss).DefaultIfEmpty(double.PositiveInfinity).Min());
            calls[Math.Min((int)SystemLadder.LastRung, calls.Length - 1)]++;
        }
        string shares = string.Join(
            " | ",
            calls.Select(n => FormattableString.Invariant($"{100.0 * n / scenes.Length:0.##}%"))
        );
        return FormattableString.Invariant(
            $"| {solver.Name} | {solver.MaxSolutions} | {GenerationMilliseconds(solver.Attribute):F0} ms | {Microseconds(solver, scenes):#,0.##} µs | {shares} | {worst:0e0} |"
        );
    }

    /// <summary>The mean of each scene's best time, since a whole pass is seldom left alone.</summary>
    private static double Microseconds(Solver solver, Scene[] scenes)
    {
        var coordinates = new double[solver.MaxSolutions * solver.Unknowns.Length];
        double[] best = [.. scenes.Select(_ => double.MaxValue)];
        (Stopwatch total, int passes) = (Stopwatch.StartNew(), 0);
        while (passes++ < 5 || total.Elapsed.TotalSeconds < 4)
        {
            for (int i = 0; i < scenes.Length; i++)
            {
                long start = Stopwatch.GetTimestamp();
                solver.Count(scenes[i].Parameters, coordinates);
                best[i] = Math.Min(best[i], (Stopwatch.GetTimestamp() - start) * 1e6 / Stopwatch.Frequency);
            }
        }
        return best.Average();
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
}
