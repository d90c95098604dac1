using System.Drawing;
using System.Globalization;
using ResultantGen;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;
using RhinoSample;

const string Usage = """
    Intersects every two curves of a Rhino model, slices its surfaces with level planes, and intersects the surfaces of
    every two objects. It writes a copy of the model with the results on new layers, and a picture of the surfaces.
    Trims are ignored: each face counts as its whole surface. With no file it uses a model of its own.

    usage: Rhino [FILE.3dm] [--tolerance DISTANCE] [--slices COUNT] [--output FILE.3dm] [--picture FILE.svg] [--overwrite]

      --tolerance DISTANCE  how near shapes must come; the default is the model's absolute tolerance
      --slices COUNT        the number of planes, from 0 to 1000; the default is 7
      --output FILE         the default is the first free of hits.3dm, hits-2.3dm, ...
      --picture FILE        the default is beside the output, under the first free name like it
      --overwrite           replaces those files if they exist
    """;

// The user text that marks a curve as a result, so that a later run leaves it alone.
const string Mark = "ResultantGen";

return CommandLine.Run(args, Usage, ["--tolerance", "--slices", "--picture"], line =>
{
    using File3dm model = line.File is null ? Sketch.Create() : Read(line.File);
    double tolerance = Tolerance(line.Value("--tolerance") ?? $"{model.Settings.ModelAbsoluteTolerance}");
    var output = new OutputFile(line.Value("--output"), "hits", line.Overwrite, ".3dm");
    var picture = new OutputFile(
        line.Value("--picture"),
        Path.ChangeExtension(output.Path, null),
        line.Overwrite,
        ".svg"
    );
    int slices = Slices(line.Value("--slices") ?? "7");
    if (
        line.File is not null
        && File.Exists(output.Path)
        && File.ReadAllBytes(output.Path).SequenceEqual(File.ReadAllBytes(line.File))
    )
        throw new InputException($"'{output.Path}' is the model itself, or a copy of it. Choose another name.");

    File3dmObject[] items =
    [
        .. model.Objects.Where(item => !IsInBlock(item) && string.IsNullOrEmpty(item.Attributes.GetUserString(Mark))),
    ];
    Wire[] wires = [.. items.Where(item => item.Geometry is Curve).Select(ToWire)];
    Face[] faces = [.. items.SelectMany(ToFaces)];
    int others = model.Objects.Count - wires.Length - faces.DistinctBy(face => face.Owner).Count();
    if (others > 0)
        Console.Error.WriteLine(
            $"note: {others} objects are not intersected: they are neither curves nor surfaces, are in blocks, or are earlier results."
        );
    int trimmed = items.SelectMany(item => Face.In(item.Geometry)).Count(face => face.IsTrimmed);
    if (trimmed > 0)
        Console.Error.WriteLine(
            $"note: the trims of {trimmed} faces are ignored, so curves may run where those are cut away."
        );

    int layer = AddLayer(model, "Hits", Color.Red);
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
    Console.WriteLine($"{wires.Length} curves meet in {count} places, within {tolerance}.");

    byte[]? drawing = faces.Length > 0 ? CutSurfaces(model, faces, slices, tolerance) : null;

    // An older Rhino cannot open a newer file. From Rhino 5 on, archives count their versions in tens.
    var format = new File3dmWriteOptions();
    if (line.File is not null && File3dm.ReadArchiveVersion(line.File) is var version)
        format.Version = version >= 50 ? version / 10 : version;
    output.Write(model.ToByteArray(format) ?? throw new InputException("Rhino3dm cannot write this model."));
    if (line.File is not null)
        Console.Error.WriteLine(
            "note: the copy is written by Rhino3dm, and leaves out whatever that cannot read, such as what only a newer Rhino or a plug-in knows. Keep the original."
        );
    if (drawing is not null)
        picture.Write(drawing);
    Console.WriteLine($"Written to {output.Path}{(drawing is null ? "" : $" and {picture.Path}")}.");
    return 0;
});

// Adds the sections and the intersections to the model, and returns their picture.
static byte[] CutSurfaces(File3dm model, Face[] faces, int slices, double tolerance)
{
    var cuts = new Cuts(faces, tolerance);
    (List<Cut> sections, List<Cut> meetings) = (cuts.Sections(slices), cuts.Intersections());
    AddCuts(model, AddLayer(model, "Sections", Color.Blue), sections);
    AddCuts(model, AddLayer(model, "Intersections", Color.Red), meetings);
    foreach (IGrouping<string, Cut> pair in meetings.GroupBy(cut => cut.Name))
        Console.WriteLine($"{pair.Key}: {pair.Count()} branches, {pair.Count(cut => cut.Branch.IsClosed)} closed");
    Console.WriteLine(
        $"{faces.Length} surfaces meet in {meetings.Count} branches, and {slices} planes cut them in {sections.Count}."
    );
    return Picture.Draw(
        ("silver", 0.6, [.. faces.SelectMany(face => face.Wireframe())]),
        ("royalblue", 1.2, [.. sections.Select(cut => cut.Points)]),
        ("crimson", 2.4, [.. meetings.Select(cut => cut.Points)])
    );
}

static void AddCuts(File3dm model, int layer, List<Cut> cuts)
{
    foreach (Cut cut in cuts)
    {
        var attributes = new ObjectAttributes { Name = cut.Name, LayerIndex = layer };
        attributes.SetUserString(Mark, "result");

        // Rhino takes no segment without length, and a seam is crossed in two vertices at one point.
        var polyline = new Polyline(cut.Points.Select(Cubic.ToVector));
        polyline.DeleteShortSegments(1e-9 * polyline.Length);
        if (polyline.Count > 1)
            model.Objects.AddPolyline(polyline, attributes);
        else
            model.Objects.AddPoint(polyline[0], attributes);
    }
}

static File3dm Read(string path) =>
    !File.Exists(path)
        ? throw new InputException($"There is no file '{path}'.")
        : File3dm.Read(path) ?? throw new InputException($"'{path}' is not a Rhino model, or it is damaged.");

static double Tolerance(string text) =>
    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
    && value is > 0 and <= double.MaxValue
        ? value
        : throw new InputException($"'{text}' is not a tolerance. Give a positive one, such as --tolerance 0.001.");

static int Slices(string text) =>
    int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count <= 1000
        ? count
        : throw new InputException($"'{text}' is not a number of slices. Give one from 0 to 1000.");

static string NameOf(File3dmObject item) => string.IsNullOrEmpty(item.Name) ? $"{item.Id}" : item.Name;

static List<Face> ToFaces(File3dmObject item)
{
    Surface[] surfaces = [.. Face.In(item.Geometry).Select(face => face.Surface)];
    List<Face> faces = [];
    for (int k = 0; k < surfaces.Length; k++)
    {
        string name = NameOf(item) + (surfaces.Length > 1 ? $" face {k}" : "");
        try
        {
            faces.Add(new(name, item.Id, Face.Convert(surfaces[k])));
        }
        catch (ArgumentException error)
        {
            Console.Error.WriteLine($"note: the surface '{name}' is left out. {error.Message}");
        }
    }
    return faces;
}

static bool IsInBlock(File3dmObject item) => item.Attributes.Mode == ObjectMode.InstanceDefinitionObject;

static Wire ToWire(File3dmObject item)
{
    string name = NameOf(item);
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

static int AddLayer(File3dm model, string stem, Color colour)
{
    // Objects without a layer of their own lie on the first.
    if (model.AllLayers.Count == 0)
        model.AllLayers.AddDefaultLayer("Default", Color.Black);
    string name = Enumerable
        .Range(1, int.MaxValue)
        .Select(i => i == 1 ? stem : $"{stem} {i}")
        .First(free => !model.AllLayers.Any(layer => free.Equals(layer.Name, StringComparison.OrdinalIgnoreCase)));
    return model.AllLayers.AddLayer(name, colour);
}

// Adding 0 turns a rounded -0 into 0.
static string Text(Point3d p) => $"({string.Join(", ", new[] { p.X, p.Y, p.Z }.Select(c => Math.Round(c, 6) + 0.0))})";
