using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace ResultantGen.Benchmarks;

/// <summary>Pairs of cubics beside lib2geom's Bézier clipping: random ones, neighbours, and those of any files given.</summary>
/// <remarks>It needs g++, pkg-config, and Debian's lib2geom-dev and libboost-dev. Files are as for <see cref="RungCensus"/>.</remarks>
internal static class Lib2GeomRace
{
    public static void Print(string[] files)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            string peer = Path.Combine(folder.FullName, "peer");
            Run(
                "sh",
                "",
                "-c",
                "g++ -std=c++17 -O3 -march=native -DNDEBUG \"$0\" -o \"$1\" $(pkg-config --cflags --libs 2geom)",
                Source(),
                peer
            );
            var random = new Random(1);
            Console.WriteLine("| Pairs | Hits, lib2geom | Hits | lib2geom | ResultantGen | Ratio |");
            Race(
                peer,
                "Random",
                [.. Enumerable.Range(0, 1500).Select(_ => (Cubic.Random(random), Cubic.Random(random)))]
            );
            Race(
                peer,
                "Overlaid arcs",
                [
                    .. Enumerable
                        .Range(0, int.MaxValue)
                        .Select(_ => (A: Arc(random, Scatter(random), null), B: Arc(random, Scatter(random), null)))
                        .Where(pair => pair.A.Bounds.Overlaps(pair.B.Bounds))
                        .Take(2000),
                ]
            );
            Race(
                peer,
                "Neighbouring arcs",
                [
                    .. Enumerable
                        .Range(0, 500)
                        .Select(_ => Arc(random, Scatter(random), null))
                        .Select(a => (a, Arc(random, a.P3, a.P3 - a.P2))),
                ]
            );
            foreach (string file in files)
                Race(
                    peer,
                    Path.GetFileNameWithoutExtension(file),
                    [
                        .. File.ReadLines(file)
                            .Select(RungCensus.Read)
                            .OfType<RungCensus.Pair>()
                            .Select(pair => (pair.A, pair.B)),
                    ]
                );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Point2 Scatter(Random random) => new(random.Next(500), random.Next(500));

    /// <summary>A segment as a font has them: whole coordinates, and a turn of up to a right angle.</summary>
    private static Cubic Arc(Random random, Point2 start, Point2? heading)
    {
        (double angle, double turn) = (
            heading is { } d ? Math.Atan2(d.Y, d.X) : 2 * Math.PI * random.NextDouble(),
            Math.PI / 2 * (random.NextDouble() - 0.5)
        );
        List<Point2> points = [start];
        for (double length = random.Next(20, 100); points.Count < 4; angle += turn)
            points.Add(
                points[^1] + new Point2(Math.Round(length * Math.Cos(angle)), Math.Round(length * Math.Sin(angle)))
            );
        return new(points.ToArray());
    }

    private static void Race(string peer, string name, (Cubic A, Cubic B)[] pairs)
    {
        string input = string.Join(
            "\n",
            pairs
                .SelectMany(pair => new[] { pair.A, pair.B })
                .SelectMany(c => new[] { c.P0, c.P1, c.P2, c.P3 })
                .Select(p => $"{p.X:R} {p.Y:R}")
        );
        (CurveHit[] hits, int count, double ours, double theirs, string peerCount) = (
            new CurveHit[Cubic.MaxHits],
            0,
            double.MaxValue,
            double.MaxValue,
            ""
        );
        for (int round = 0; round < 4; round++)
        {
            ours = Math.Min(ours, 1000 * Stopwatches.Best(1, () =>
                    {
                        count = 0;
                        foreach (ref (Cubic A, Cubic B) pair in pairs.AsSpan())
                            count += pair.A.Intersect(pair.B, hits);
                    }) / pairs.Length);
            string[] words = Run(peer, input).Split();
            (peerCount, theirs) = (words[0], Math.Min(theirs, double.Parse(words[1], CultureInfo.InvariantCulture)));
        }
        Console.WriteLine(
            $"| {name}, {pairs.Length} | {peerCount} | {count} | {theirs:F0} ns | {ours:F0} ns | {theirs / ours:F1} |"
        );
    }

    private static string Source([CallerFilePath] string here = "") =>
        Path.Combine(Path.GetDirectoryName(here), "lib2geom.cpp");

    private static string Run(string program, string input, params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true }
        );
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException(
                "The peer failed. It needs g++, pkg-config, lib2geom-dev and libboost-dev."
            );
    }
}
