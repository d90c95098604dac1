using System.Diagnostics;
using RayTracer;
using SkiaSharp;

const string Usage = """
    Renders Bézier patches with shading and shadows. With no file it uses a model of its own.

    usage: RayTracer [FILE.bpt] [--width PIXELS] [--output FILE.png] [--overwrite]

      FILE.bpt        the number of patches; then for each its two degrees, and x y z on a line for each point
      --width PIXELS  from 8 to 8000; the default is 800
      --output FILE   the default is the first free of render.png, render-2.png, ...
      --overwrite     replaces the output file if it exists
    """;

return CommandLine.Run(args, Usage, ["--width"], line =>
{
    string given = line.Value("--width") ?? "800";
    if (!int.TryParse(given, out int width) || width is < 8 or > 8000)
        throw new InputException($"'{given}' is not a width. Give from 8 to 8000 pixels.");
    List<Patch> patches = line.File is null ? StillLife.Patches() : BptReader.Read(line.File);
    var output = new OutputFile(line.Value("--output"), "render", line.Overwrite, ".png");

    int height = width * 5 / 8;
    var renderer = new Renderer(patches);
    var watch = Stopwatch.StartNew();
    SKColor[] pixels = renderer.Render(width, height, rows =>
    {
        if (10 * rows / height > 10 * (rows - 1) / height)
            Console.Error.Write($"{100 * rows / height}%{(rows == height ? "\n" : " ")}");
    });
    double seconds = watch.Elapsed.TotalSeconds;

    using var bitmap = new SKBitmap(width, height) { Pixels = pixels };
    using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
    output.Write(png.ToArray());
    Console.WriteLine(
        $"{patches.Count} patches, {renderer.Rays:N0} rays in {seconds:F1} s: {renderer.Rays / seconds:N0} rays a second. Drawn to {output.Path}."
    );
    return 0;
});
