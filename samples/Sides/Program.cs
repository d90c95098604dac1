using ResultantGen;
using SkiaSharp;

const string Usage = """
    Draws a cubic segment, the whole algebraic curve that it lies on, and the two sides of that curve.

      --output FILE   a .png file; by default sides.png
      --overwrite     replace the file if it exists
    """;

return CommandLine.Run(args, Usage, [], line =>
{
    if (line.File is not null)
        throw new InputException("This sample reads no file. See --help.");
    var output = new OutputFile(line.Value("--output"), "sides", line.Overwrite, ".png");

    // In pixels, with y upward.
    const int Width = 720;
    const int Height = 400;
    var segment = new Cubic(new(400, 170), new(520, 340), new(200, 380), new(290, 200));
    Cubic.Implicit form = segment.Implicitize();

    using var bitmap = new SKBitmap(Width, Height);
    for (int row = 0; row < Height; row++)
    for (int column = 0; column < Width; column++)
    {
        // The value over the length of the gradient is about the distance from the curve.
        var point = new Point2(column + 0.5, Height - row - 0.5);
        double distance = Math.Abs(form.Evaluate(point)) / form.Gradient(point).Length();
        SKColor side = form.Side(point) > 0 ? new(0xD6, 0xE6, 0xF5) : new(0xFB, 0xE8, 0xD3);
        double light = 0.3 + 0.7 * Math.Clamp(distance - 0.3, 0, 1);
        bitmap.SetPixel(
            column,
            row,
            new((byte)(light * side.Red), (byte)(light * side.Green), (byte)(light * side.Blue))
        );
    }

    using var canvas = new SKCanvas(bitmap);
    using var pen = new SKPaint
    {
        IsAntialias = true,
        Color = SKColors.Crimson,
        StrokeWidth = 4,
        StrokeCap = SKStrokeCap.Round,
    };
    canvas.DrawPoints(
        SKPointMode.Polygon,
        [.. segment.Flatten(0.05).Select(p => new SKPoint((float)p.X, (float)(Height - p.Y)))],
        pen
    );
    using SKData encoded = bitmap.Encode(SKEncodedImageFormat.Png, 100);
    output.Write(encoded.AsSpan());

    DoublePoint singular = segment.FindDoublePoint();
    Console.WriteLine($"{form} = 0");
    Console.WriteLine($"{singular.Kind} at {singular.Point}. Drawn to {output.Path}.");
    return 0;
});

[PlaneCurve(3)]
internal readonly partial struct Cubic;
