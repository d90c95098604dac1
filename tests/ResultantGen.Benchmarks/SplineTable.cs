namespace ResultantGen.Benchmarks;

/// <summary>The cost of a cubic spline in space against its number of spans.</summary>
internal static partial class SplineTable
{
    private const int Calls = 100;

    private static readonly int[] s_sizes = [10, 1000, 100_000];

    public static void Print()
    {
        Console.WriteLine($"| µs | {string.Join(" | ", s_sizes)} |");
        var random = new Random(1);
        Build("Building a span: integer knots", (i, _) => i, weighted: false);
        Build("Even knots, rounded", (i, spans) => 17.3 * i / spans, weighted: false);
        Build("Uneven knots, with weights", (i, _) => i + 0.9 * random.NextDouble(), weighted: true);
        Query("`Evaluate`", (spline, part) => spline.Evaluate(part * spline.Knots.End));
        Query("`ClosestParameter`", (spline, part) =>
            spline.ClosestParameter(Helix(part * spline.Knots.End) + new Point3(0.1, 0.2, 0))
        );
        Query("`ParameterAtLength`", (spline, part) => spline.ParameterAtLength(part * spline.Length()));
    }

    private static Point3 Helix(double u) => new(Math.Cos(0.7 * u), Math.Sin(0.7 * u), 0.1 * u);

    private static Point3[] Points(int spans) => [.. Enumerable.Range(-1, spans + 3).Select(i => Helix(i))];

    private static void Build(string name, Func<int, int, double> knot, bool weighted) => Row(name, spans =>
        {
            Point3[] points = Points(spans);
            double[] weights = Array.ConvertAll(points, point => 1.5 + point.X / 2);
            double[] knots = [.. Enumerable.Range(-3, spans + 7).Select(i => knot(i, spans))];
            return Stopwatches.Best(1, () =>
                    GC.KeepAlive(
                        weighted
                            ? new Weighted.BSpline(points, weights, new(3, knots))
                            : new Plain.BSpline(points, new(3, knots))
                    )
                ) / spans;
        });

    private static void Query(string name, Action<Plain.BSpline, double> query) => Row(name, spans =>
        {
            var spline = new Plain.BSpline(Points(spans), KnotVector.Uniform(3, spans + 3));
            return Stopwatches.Best(1, () =>
                {
                    for (int i = 0; i < Calls; i++)
                        query(spline, i * 0.618 % 1);
                }) / Calls;
        });

    /// <summary>The first pass waits for the JIT.</summary>
    private static void Row(string name, Func<int, double> time)
    {
        time(s_sizes[0]);
        Console.WriteLine($"| {name} | {string.Join(" | ", s_sizes.Select(spans => $"{time(spans):G2}"))} |");
    }

    [SpaceCurve(3)]
    private readonly partial struct Plain;

    [SpaceCurve(3, Rational = true)]
    private readonly partial struct Weighted;
}
