using System.Diagnostics;
using System.Globalization;
using ResultantGen.Algebra;

namespace ResultantGen.Benchmarks;

/// <summary>The exact algebra beside Singular, which must be on the path. Each side's best run counts.</summary>
internal static class SingularRace
{
    public static void Print()
    {
        Groebner("cyclic-5", Cyclic(5));
        Groebner("katsura-6", Katsura(6));
        var random = new Random(1);
        Polynomial[] pair = [Dense(random, 10), Dense(random, 10)];
        Race("resultant of degree 10", pair, "poly r = resultant(i[1], i[2], x0)", () =>
            Elimination.Resultant(pair[0], pair[1], "x0")
        );
    }

    private static Polynomial X(int index) => Polynomial.Variable($"x{index}");

    private static Polynomial Sum(IEnumerable<Polynomial> terms) => terms.Aggregate((a, b) => a + b);

    private static Polynomial[] Cyclic(int n)
    {
        Polynomial Run(int start, int length) =>
            Enumerable.Range(start, length).Select(i => X(i % n)).Aggregate((a, b) => a * b);
        return
        [
            .. Enumerable
                .Range(1, n - 1)
                .Select(length => Sum(Enumerable.Range(0, n).Select(start => Run(start, length)))),
            Run(0, n) - 1,
        ];
    }

    /// <summary>In n + 1 variables, with 2^n solutions.</summary>
    private static Polynomial[] Katsura(int n)
    {
        Polynomial U(int i) => Math.Abs(i) <= n ? X(Math.Abs(i)) : 0;
        IEnumerable<int> indices = Enumerable.Range(-n, 2 * n + 1);
        return
        [
            Sum(indices.Select(U)) - 1,
            .. Enumerable.Range(0, n).Select(m => Sum(indices.Select(i => U(i) * U(m - i))) - U(m)),
        ];
    }

    private static Polynomial Dense(Random random, int degree) =>
        Sum(
            from i in Enumerable.Range(0, degree + 1)
            from j in Enumerable.Range(0, degree + 1 - i)
            select random.Next(-99, 100) * X(0).Pow(i) * X(1).Pow(j)
        );

    private static string[] Variables(Polynomial[] system) =>
        [.. system.SelectMany(p => p.Variables).Distinct().Order()];

    private static void Groebner(string name, Polynomial[] system) =>
        Race(name, system, "ideal r = std(i)", () => GroebnerBasis.Compute(system, Variables(system)));

    private static void Race(string name, Polynomial[] system, string call, Action ours)
    {
        // Singular's clock is coarse, so it times ten calls at once.
        string script = $$"""
            system("--ticks-per-sec", 1000); option(redSB);
            ring R = 0, ({{string.Join(", ", Variables(system))}}), dp; ideal i = {{string.Join(
                ", ",
                system.AsEnumerable()
            )}};
            int best = 1000000; int start; int run; int k;
            for (run = 0; run < 5; run++) {
              start = rtimer; for (k = 0; k < 10; k++) { {{call}}; kill r; }
              if (rtimer - start < best) { best = rtimer - start; }
            }
            best; quit;
            """;
        using Process singular = Process.Start(
            new ProcessStartInfo("Singular", ["-q", "-c", script]) { RedirectStandardOutput = true }
        );
        double theirs = double.Parse(singular.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture) / 10;
        double time = Stopwatches.Best(4, ours) / 1000;
        Console.WriteLine(
            FormattableString.Invariant($"{name}: {time:G3} ms, Singular {theirs:G3} ms, ratio {time / theirs:F1}")
        );
    }
}
