using ResultantGen.Paths;

namespace ResultantGen.Benchmarks;

/// <summary>Time against the number of segments, for paths and for spans of curves.</summary>
internal static class PathGrowth
{
    private static readonly int[] s_sizes = [1000, 10_000, 100_000];

    public static void Print()
    {
        Console.WriteLine($"| Segments | {string.Join(" | ", s_sizes.Select(n => $"{n:N0}"))} |");
        Row("Xor of two wavy rings, which cross once for each segment", n => Xor(Ring(n / 2, 0), Ring(n / 2, 0.5)));
        Row(
            "Xor of a ring and its copy one unit in the last place away",
            n => Xor(Ring(n / 2, 0), Ring(n / 2, 0).Transform(Affine2.Scaling(Math.BitIncrement(1), 1))),
            largest: 10_000
        );
        Row("UnionAll of scattered discs", n => UnionAll(Discs(n / 4)));
        Row("UnionAll of square tiles", n => UnionAll(Tiles(n / 4)));
        Row(
            "UnionAll of concentric discs",
            n => UnionAll([.. Enumerable.Range(1, n / 4).Select(r => Disc(default, r))]),
            largest: 10_000
        );
        Row("Intersect of the wavy rings", n =>
            (Ring(n / 2, 0), Ring(n / 2, 0.5)) is var (a, b) ? () => a.Intersect(b) : null
        );
        Row("Contains, 1,000 times", n => Contains(Ring(n, 0)));
        Row("Parse", n => Ring(n, 0).ToString() is var text ? () => Path2.Parse(text) : null);
        Row("IntersectAll of two spans of so many scattered cubics", n =>
            (Scatter(n, 1), Scatter(n, 2)) is var (a, b) ? () => Cubic.IntersectAll(a, b) : null
        );
    }

    private static void Row(string name, Func<int, Action> prepare, int largest = int.MaxValue)
    {
        Stopwatches.Best(2, prepare(s_sizes[0]));
        IEnumerable<string> cells = s_sizes.Select(n =>
            n > largest ? "" : $"{Stopwatches.Best(2, prepare(n)) / 1000:G3} ms"
        );
        Console.WriteLine($"| {name} | {string.Join(" | ", cells)} |");
    }

    private static Action Xor(Path2 a, Path2 b) => () => a.Xor(b);

    private static Action UnionAll(Path2[] paths) => () => Path2.UnionAll(paths);

    private static Action Contains(Path2 path)
    {
        (var random, Point2 reach) = (new Random(1), path.Bounds.Max);
        Point2[] points =
        [
            .. Enumerable
                .Range(0, 1000)
                .Select(_ => new Point2(random.NextDouble() * reach.X, random.NextDouble() * reach.Y)),
        ];
        return () => _ = points.Count(path.Contains);
    }

    /// <summary>Cubics of one size along a circle, each a whole wave.</summary>
    private static Path2 Ring(int segments, double phase)
    {
        PathBuilder builder = new PathBuilder().MoveTo(At(0, 0));
        for (int k = 0; k < segments; k++)
            builder.CubicTo(At(k + 0.3, 2), At(k + 0.7, -2), At((k + 1) % segments, 0));
        return builder.Close().ToPath();

        Point2 At(double k, double lift) =>
            double.SinCosPi(2 * (k + phase) / segments) is var (sin, cos)
                ? (segments + lift) * new Point2(cos, sin)
                : default;
    }

    private static Path2 Disc(Point2 centre, double radius) =>
        new PathBuilder()
            .MoveTo(centre + new Point2(radius, 0))
            .ArcTo(radius, radius, 0, false, true, centre - new Point2(radius, 0))
            .ArcTo(radius, radius, 0, false, true, centre + new Point2(radius, 0))
            .Close()
            .ToPath();

    private static Path2[] Discs(int count) => [.. Places(count, new(1)).Select(centre => Disc(centre, 0.5))];

    private static Path2[] Tiles(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(k => Math.DivRem(k, (int)Math.Sqrt(count)))
                .Select(at => Path2.Parse($"M{at.Quotient} {at.Remainder}h1v1h-1z")),
        ];

    private static Cubic[] Scatter(int count, int seed)
    {
        var random = new Random(seed);
        return [.. Places(count, random).Select(at => Cubic.Random(random).Map(p => p + at))];
    }

    /// <summary>One for each unit of area, so that the hits grow in proportion.</summary>
    private static IEnumerable<Point2> Places(int count, Random random) =>
        Enumerable.Range(0, count).Select(_ => Math.Sqrt(count) * new Point2(random.NextDouble(), random.NextDouble()));
}
