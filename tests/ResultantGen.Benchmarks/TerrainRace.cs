namespace ResultantGen.Benchmarks;

/// <summary>Rays through the edges and corners of a terrain's cells, beside rays through their insides.</summary>
internal static partial class TerrainRace
{
    private const int Cells = 64;

    private delegate int Cast(in Ray3 ray, Span<RayHit> hits);

    public static void Print()
    {
        Console.WriteLine("| Patch, grid | Inside | Edge | Corner | Slanted, edge | Slanted, corner | Bytes |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (double parts in new[] { 1, 10 })
        {
            Row("Bilinear", 1, parts, (points, _) => new Bilinear(points).Intersect);
            Row("Biquadratic", 2, parts, (points, _) => new Biquadratic(points).Intersect);
            Row("Bicubic", 3, parts, (points, _) => new Bicubic(points).Intersect);
            Row("Rational biquadratic", 2, parts, (points, weights) => new Weighted(points, weights).Intersect);
            Row("Flat triangle", 1, parts, (points, _) => new Flat(points).Intersect, isTriangle: true);
            Row("Cubic triangle", 3, parts, (points, _) => new Curved(points).Intersect, isTriangle: true);
        }
    }

    /// <summary>A cell is 12 steps wide, and its heights are 0 to 3 steps. A step is 1 / parts.</summary>
    private static void Row(
        string name,
        int n,
        double parts,
        Func<Point3[], double[], Cast> make,
        bool isTriangle = false
    )
    {
        var random = new Random(1);
        Point3 Snap(Point3 p) => new(p.X / parts, p.Y / parts, p.Z / parts);
        (Cast Cast, Ray3[] Rays) Cell()
        {
            (int x, int y) = (12 * random.Next(20), 12 * random.Next(20));
            Point3[] points =
            [
                .. from i in Enumerable.Range(0, n + 1)
                from j in Enumerable.Range(0, n + 1 - (isTriangle ? i : 0))
                select new Point3(x + 12 / n * i, y + 12 / n * j, random.Next(4)),
            ];

            // One edge is level, so that a slanted ray can meet it at a point of the grid.
            for (int j = 1; j <= n; j++)
                points[j] = new(x, points[j].Y, points[0].Z);
            (int k, Point3 corner) = (random.Next(1, 12), points[random.GetItems([0, n, points.Length - 1], 1)[0]]);
            (int X, int Y)[] edges = [(0, k), (k, 0), (isTriangle ? 12 - k : 12, k)];
            (int dx, int dy) = edges[random.Next(3)];
            Ray3 At(Point3 target, Point3 direction) => new(Snap(target - 4 * direction), Snap(direction));
            (Point3 down, Point3 slanted) = (new(0, 0, -4), new(1, 1, -4));
            return (
                make([.. points.Select(Snap)], [.. points.Select(_ => 1 + random.Next(3) / 4.0)]),
                [
                    At(new(x + 1 + 4 * random.NextDouble(), y + 1 + 4 * random.NextDouble(), 0), down),
                    At(new(x + dx, y + dy, 0), down),
                    At(corner, down),
                    At(new(x, y + k, points[0].Z), slanted),
                    At(corner, slanted),
                ]
            );
        }

        (Cast Cast, Ray3[] Rays)[] cells = [.. Enumerable.Range(0, Cells).Select(_ => Cell())];
        var hits = new RayHit[Bicubic.MaxRayHits];
        Action Pass(int kind) =>
            () =>
            {
                foreach ((Cast cast, Ray3[] rays) in cells)
                    cast(rays[kind], hits);
            };
        Action[] passes = [.. Enumerable.Range(0, 5).Select(Pass)];
        double[] times = Stopwatches.Race(Cells, passes);
        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach (Action pass in passes)
            pass();
        long bytes = (GC.GetAllocatedBytesForCurrentThread() - before) / (passes.Length * Cells);
        string ratios = string.Join(" | ", times.Skip(1).Select(time => $"{time / times[0]:F1}"));
        Console.WriteLine($"| {name}, {1 / parts} | {times[0]:F0} ns | {ratios} | {bytes} |");
    }

    [TensorPatch(1, 1)]
    private readonly partial struct Bilinear;

    [TensorPatch(2, 2)]
    private readonly partial struct Biquadratic;

    [TensorPatch(3, 3)]
    private readonly partial struct Bicubic;

    [TensorPatch(2, 2, Rational = true)]
    private readonly partial struct Weighted;

    [TrianglePatch(1)]
    private readonly partial struct Flat;

    [TrianglePatch(3)]
    private readonly partial struct Curved;
}
