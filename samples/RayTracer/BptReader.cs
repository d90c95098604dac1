using System.Globalization;
using ResultantGen;

namespace RayTracer;

/// <summary>Reads a .bpt file: the number of patches, and for each its two degrees and then a line for each point.</summary>
internal sealed class BptReader
{
    private readonly string _path;
    private readonly Queue<(int Number, string[] Words)> _lines;
    private int _number;

    private BptReader(string path) =>
        (_path, _lines) = (
            path,
            new(
                File.ReadLines(path)
                    .Select(
                        (line, i) =>
                            (
                                Number: i + 1,
                                Words: line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                            )
                    )
                    .Where(line => line.Words.Length > 0)
            )
        );

    public static List<Patch> Read(string path)
    {
        var reader = new BptReader(path);
        int count = reader.Integers(1, int.MaxValue, "the number of patches")[0];
        var patches = new List<Patch>();
        while (patches.Count < count)
            patches.Add(reader.ReadPatch($"patch {patches.Count + 1} of {count}"));
        return reader._lines.TryPeek(out var extra)
            ? throw reader.Fault(extra.Number, $"the file goes on after its {count} patches")
            : patches;
    }

    private Patch ReadPatch(string name)
    {
        int[] degrees = Integers(2, Patch.MaxDegree, $"the two degrees of {name}, each from 1 to {Patch.MaxDegree}");
        Point3 Point() =>
            Numbers(3, $"the three coordinates of a point of {name}", x => Math.Abs(x) < 1e30) is var p
                ? new(p[0], p[1], p[2])
                : default;
        return new([
            .. Enumerable
                .Range(0, degrees[0] + 1)
                .Select(_ => Enumerable.Range(0, degrees[1] + 1).Select(_ => Point()).ToArray()),
        ]);
    }

    private int[] Integers(int count, int most, string expected) =>
        [.. Numbers(count, expected, x => x >= 1 && x <= most && double.IsInteger(x)).Select(x => (int)x)];

    private double[] Numbers(int count, string expected, Func<double, bool> isValid)
    {
        if (!_lines.TryDequeue(out var line))
            throw Fault(_number + 1, $"the file ends before {expected}");
        _number = line.Number;
        double[] values =
        [
            .. line.Words.Select(word =>
                double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double x) ? x : double.NaN
            ),
        ];
        string text = string.Concat(string.Join(' ', line.Words).Take(60).Select(c => char.IsControl(c) ? '?' : c));
        return values.Length == count && values.All(isValid)
            ? values
            : throw Fault(_number, $"expected {expected}, but found '{text}'");
    }

    private InputException Fault(int line, string message) => new($"{_path}, line {line}: {message}.");
}
