using ResultantGen.Tests;

namespace ResultantGen.Benchmarks;

/// <summary>Du's Tables 4.1 and 4.2: a cubic against degrees 2 to 6, with 0 to 4 hits. Each cell is the mean of ten problems.</summary>
internal static partial class DuTables
{
    private static readonly CurveHit[] s_hits = new CurveHit[Curve3.MaxHits];

    private static readonly IntersectionMethod[] s_methods =
    [
        IntersectionMethod.Groebner,
        IntersectionMethod.Resolvent,
        IntersectionMethod.Projection,
    ];

    public static void Print()
    {
        var random = new Random(1);
        foreach (bool rational in new[] { true, false })
        {
            Console.WriteLine(
                $"\n| {(rational ? "Rational" : "Polynomial")}, ms | Hits | 3-2 | 3-3 | 3-4 | 3-5 | 3-6 |\n|---|---|---|---|---|---|---|"
            );
            DuProblem[] Cell(int hits, int degree) =>
                [
                    .. Enumerable
                        .Range(0, hits <= DuProblem.MostHits(degree, rational) ? 10 : 0)
                        .Select(_ => DuProblem.Draw(random, degree, hits, rational)),
                ];
            DuProblem[][][] cells =
            [
                .. Enumerable
                    .Range(0, 5)
                    .Select(hits => Enumerable.Range(2, 5).Select(degree => Cell(hits, degree)).ToArray()),
            ];

            // The first pass waits for the JIT.
            Array.ForEach(cells[1], cell => Times(cell));
            double[][][] times = Array.ConvertAll(cells, row => Array.ConvertAll(row, Times));
            foreach ((int method, string name) in s_methods.Select(exact => $"{exact}").Append("Generated").Index())
            foreach ((int hits, double[][] row) in times.Index())
                Console.WriteLine(
                    $"| {name} | {hits} | {string.Join(" | ", row.Select(cell => cell is [] ? "" : $"{cell[method]:G2}"))} |"
                );
        }
    }

    /// <summary>The mean milliseconds of each method, from the best run on each problem. The methods take turns.</summary>
    private static double[] Times(DuProblem[] problems)
    {
        double[] sums = new double[problems.Length == 0 ? 0 : s_methods.Length + 1];
        foreach (DuProblem problem in problems)
        {
            Func<int>[] calls = [.. s_methods.Select(method => Exact(problem, method)), Generated(problem)];
            foreach ((int i, Func<int> call) in calls.Index())
            {
                if (call() != problem.Planted.Length)
                    throw new InvalidOperationException("A method does not find the planted hits.");
                sums[i] += Stopwatches.Best(0.005, () => call());
            }
        }
        return Array.ConvertAll(sums, sum => sum / 1000 / problems.Length);
    }

    private static Func<int> Exact(DuProblem problem, IntersectionMethod method)
    {
        (RationalCurve a, RationalCurve b) = (DuProblem.Curve(problem.First), DuProblem.Curve(problem.Second));
        return () => a.Intersect(b, method).Parameters.Count;
    }

    /// <summary>The coefficients are rounded, so this needs a tolerance.</summary>
    private static Func<int> Generated(DuProblem problem)
    {
        const double Tolerance = 1e-6;
        ((Point3[] p, double[] v), (Point3[] q, double[] w)) = (
            DuProblem.Rounded(problem.First),
            DuProblem.Rounded(problem.Second)
        );
        var a = new Curve3(p, v);
        return (q.Length - 1) switch
        {
            2 => () => a.Intersect(new Curve2(q, w), s_hits, Tolerance),
            3 => () => a.Intersect(new Curve3(q, w), s_hits, Tolerance),
            4 => () => a.Intersect(new Curve4(q, w), s_hits, Tolerance),
            5 => () => a.Intersect(new Curve5(q, w), s_hits, Tolerance),
            _ => () => a.Intersect(new Curve6(q, w), s_hits, Tolerance),
        };
    }

    [SpaceCurve(2, Rational = true, Basis = PolynomialBasis.Power)]
    private readonly partial struct Curve2;

    [SpaceCurve(3, Rational = true, Basis = PolynomialBasis.Power)]
    [IntersectsWith(typeof(Curve2), typeof(Curve4), typeof(Curve5), typeof(Curve6))]
    private readonly partial struct Curve3;

    [SpaceCurve(4, Rational = true, Basis = PolynomialBasis.Power)]
    private readonly partial struct Curve4;

    [SpaceCurve(5, Rational = true, Basis = PolynomialBasis.Power)]
    private readonly partial struct Curve5;

    [SpaceCurve(6, Rational = true, Basis = PolynomialBasis.Power)]
    private readonly partial struct Curve6;
}
