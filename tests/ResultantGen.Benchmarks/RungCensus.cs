using System.Text.Json;
using ResultantGen.Numerics;

namespace ResultantGen.Benchmarks;

/// <summary>On which rung the pairs of polynomial cubics in a file end, and their mean time there.</summary>
/// <remarks>Each line of a file is <c>{"a": [[x, y], ...], "b": [[x, y], ...], "tolerance": 0}</c>.</remarks>
internal static class RungCensus
{
    private static readonly CurveHit[] s_hits = new CurveHit[Cubic.MaxHits];

    public static void Print(string[] files)
    {
        foreach (string file in files)
        {
            Pair[] pairs = [.. File.ReadLines(file).Select(Read).OfType<Pair>()];
            IEnumerable<string> shares = pairs
                .GroupBy(LastRung)
                .OrderBy(group => group.Key)
                .Select(group =>
                    FormattableString.Invariant(
                        $"{group.Key?.ToString() ?? "Doubles"} {100.0 * group.Count() / pairs.Length:F1}% at {Microseconds([.. group]):G3} us"
                    )
                );
            Console.WriteLine(
                $"{Path.GetFileNameWithoutExtension(file)}, {pairs.Length} pairs: {string.Join(", ", shares)}"
            );
        }
    }

    public static Pair Read(string line)
    {
        JsonElement json = JsonElement.Parse(line);
        Cubic? Curve(string key) =>
            json.TryGetProperty(key, out JsonElement points)
            && points.GetArrayLength() == 4
            && !json.TryGetProperty(key + "w", out _)
                ? new([.. points.Deserialize<double[][]>().Select(p => new Point2(p[0], p[1]))])
                : null;
        double tolerance = json.TryGetProperty("tolerance", out JsonElement value) ? value.GetDouble() : 0;
        return (Curve("a"), Curve("b")) is ({ } a, { } b) ? new(a, b, tolerance) : null;
    }

    private static Rung? LastRung(Pair pair)
    {
        Ladder.LastRung = null;
        pair.A.Intersect(pair.B, s_hits, pair.Tolerance);
        return Ladder.LastRung;
    }

    private static double Microseconds(Pair[] pairs) =>
        Stopwatches.Best(2, () => Array.ForEach(pairs, pair => pair.A.Intersect(pair.B, s_hits, pair.Tolerance)))
        / pairs.Length;

    public sealed record Pair(Cubic A, Cubic B, double Tolerance);
}
