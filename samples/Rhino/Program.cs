using System.Drawing;
using System.Globalization;
using ResultantGen;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;
using RhinoSample;

const string Usage = """
    Intersects every two curves of a Rhino model, and writes a copy of it with the hits as points on a new layer.
    With no file it uses a model of its own.

    usage: Rhino [FILE.3dm] [--tolerance DISTANCE] [--output FILE.3dm] [--overwrite]

      --tolerance DISTANCE  how near curves must come; the default is the model's absolute tolerance
      --output FILE         the default is the first free of hits.3dm, hits-2.3dm, ...
      --overwrite           replaces the output file if it exists
    """;

return CommandLine.Run(args, Usage, ["--tolerance"], line =>
{
    using File3dm model = line.File is null ? Sketch.Create() : Read(line.File);
    double tolerance = Tolerance(line.Value("--tolerance") ?? $"{model.Settings.ModelAbsoluteTolerance}");
    var output = new OutputFile(line.Value("--output"), "hits", line.Overwrite, ".3dm");
    if (
        line.File is not null
        && File.Exists(output.Path)
        && File.ReadAllBytes(output.Path).SequenceEqual(File.ReadAllBytes(line.File))
    )
        throw new InputException($"'{output.Path}' is the model itself, or a copy of it. Choose another name.");

    Wire[] wires = [.. model.Objects.Where(item => item.Geometry is Curve && !IsInBlock(item)).Select(ToWire)];
    int others = model.Objects.Count - wires.Length;
    if (others > 0)
        Console.Error.WriteLine($"note: {others} objects are left out, being no curves or parts of blocks.");

    int layer = AddLayer(model);
    int count = 0;
    for (int i = 0; i < wires.Length; i++)
    for (int j = i + 1; j < wires.Length; j++)
        foreach ((HitKind kind, Point3d start, Point3d end) in Intersect(wires[i], wires[j], tolerance))
        {
            string name = $"{wires[i].Name}, {wires[j].Name}: {kind}";
            Point3d[] points = kind == HitKind.Overlap ? [start, end] : [start];
            foreach (Point3d point in points)
                model.Objects.AddPoint(point, new ObjectAttributes { Name = name, LayerIndex = layer });
            Console.WriteLine($"{name} at {string.Join(" to ", points.Select(Text))}");
            count++;
        }

    // An older Rhino cannot open a newer file. From Rhino 5 on, archives count their versions in tens.
    var format = new File3dmWriteOptions();
    if (line.File is not null && File3dm.ReadArchiveVersion(line.File) is var version)
        format.Version = version >= 50 ? version / 10 : version;
    output.Write(model.ToByteArray(format) ?? throw new InputException("Rhino3dm cannot write this model."));
    Console.WriteLine($"{wires.Length} curves meet in {count} places, within {tolerance}. Written to {output.Path}.");
    return 0;
});

static File3dm Read(string path) =>
    !File.Exists(path)
        ? throw new InputException($"There is no file '{path}'.")
        : File3dm.Read(path) ?? throw new InputException($"'{path}' is not a Rhino model, or it is damaged.");

static double Tolerance(string text) =>
    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
    && value is > 0 and <= double.MaxValue
        ? value
        : throw new InputException($"'{text}' is not a tolerance. Give a positive one, such as --tolerance 0.001.");

static bool IsInBlock(File3dmObject item) => item.Attributes.Mode == ObjectMode.InstanceDefinitionObject;

static Wire ToWire(File3dmObject item)
{
    string name = string.IsNullOrEmpty(item.Name) ? $"{item.Id}" : item.Name;
    try
    {
        return new(name, (Curve)item.Geometry);
    }
    catch (ArgumentException error)
    {
        throw new InputException($"The curve '{name}' cannot be used. {error.Message}");
    }
}

static IEnumerable<(HitKind, Point3d, Point3d)> Intersect(Wire a, Wire b, double tolerance)
{
    try
    {
        return a.Intersect(b, tolerance);
    }
    catch (NotSupportedException error)
    {
        throw new InputException($"The curves '{a.Name}' and '{b.Name}' cannot be intersected. {error.Message}");
    }
}

static int AddLayer(File3dm model)
{
    // Objects without a layer of their own lie on the first.
    if (model.AllLayers.Count == 0)
        model.AllLayers.AddDefaultLayer("Default", Color.Black);
    string name = Enumerable
        .Range(1, int.MaxValue)
        .Select(i => i == 1 ? "Hits" : $"Hits {i}")
        .First(free => !model.AllLayers.Any(layer => free.Equals(layer.Name, StringComparison.OrdinalIgnoreCase)));
    return model.AllLayers.AddLayer(name, Color.Red);
}

// Adding 0 turns a rounded -0 into 0.
static string Text(Point3d p) => $"({string.Join(", ", new[] { p.X, p.Y, p.Z }.Select(c => Math.Round(c, 6) + 0.0))})";
