using static ResultantGen.Benchmarks.Stopwatches;

namespace ResultantGen.Benchmarks;

/// <summary>One wavy surface in more and more spans, and the hard cases of single patches.</summary>
internal static partial class SurfaceGrowth
{
    private const int Queries = 200;

    public static void Print()
    {
        Console.WriteLine("| Spans | Building | First `Invert` | `Invert` | A ray | A section at 1e-4 |");
        Console.WriteLine("|---|---|---|---|---|---|");
        foreach (int spans in new[] { 10, 100 })
            Row(spans);
        Singles();
    }

    private static double Wave(double x, double y) => 0.1 * Math.Sin(7 * x + 1) * Math.Cos(5 * y);

    private static void Row(int spans)
    {
        int count = spans + 3;
        Point3 At(double x, double y) => new(x, y, Wave(x, y));
        Point3[] points =
        [
            .. Enumerable.Range(0, count * count).Select(k => At((k / count - 1.0) / spans, (k % count - 1.0) / spans)),
        ];
        KnotVector knots = KnotVector.Uniform(3, count);
        Bicubic.BSpline surface = null!;
        double building = Best(3, () => surface = new(points, knots, knots));
        double first = Best(1e-3, () => surface.Invert(default));

        var random = new Random(1);
        Point3 Near() => new(random.NextDouble(), random.NextDouble(), 0.4 * random.NextDouble() - 0.2);
        Point3[] targets = [.. Enumerable.Range(0, Queries).Select(_ => Near())];
        Ray3[] rays =
        [
            .. targets.Select(p => Near() + new Point3(0, 0, 1) is var from ? new Ray3(from, p - from) : default),
        ];
        var hits = new RayHit[16];
        double[] times = Race(
            Queries,
            () => Array.ForEach(targets, point => surface.Invert(point)),
            () => Array.ForEach(rays, ray => surface.Intersect(ray, hits)),
            () => surface.Intersect(new Plane3(new(0, 0, 0.03), new(0, 0, 1)), 1e-4)
        );
        Console.WriteLine(
            $"| {spans} × {spans} | {building / 1e3:G3} ms | {first / 1e3:G2} ms | {times[0] / 1e3:G2} µs | {times[1] / 1e3:G2} µs | {times[2] * Queries / 1e6:G2} ms |"
        );
    }

    private static void Singles()
    {
        double root = Math.Sqrt(0.5);
        Point3[] arc = [new(1, 0, 1), new(1, 1, root), new(0, 1, 1)];
        Point3[] net = [.. arc.SelectMany(m => arc.Select(p => new Point3(m.X * p.X, m.X * p.Y, m.Y)))];
        var octant = new Biquadratic(net, [.. arc.SelectMany(m => arc.Select(p => m.Z * p.Z))]);
        (Biquadratic half, _) = octant.SplitV(0.4);
        double[] times = Race(1, () => octant.Invert(default), () => octant.TryIntersect(half, 1e-6, out _));
        Console.WriteLine(
            $"The centre of an eighth of a sphere: {times[0] / 1e3:G2} µs. A part that coincides with it: {times[1] / 1e3:G2} µs."
        );
    }

    [TensorPatch(3, 3)]
    private readonly partial struct Bicubic;

    [TensorPatch(2, 2, Rational = true)]
    private readonly partial struct Biquadratic;
}
