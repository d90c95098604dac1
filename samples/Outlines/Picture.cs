using ResultantGen;
using SkiaSharp;

namespace Outlines;

/// <summary>Draws two outlines: crossings in red, tangencies in green, and shared stretches in orange.</summary>
internal static class Picture
{
    private const int Size = 900;
    private const int Margin = 24;

    /// <summary>Returns the name of the file that it wrote.</summary>
    public static string Save(SKPath first, SKPath second, List<Meeting> meetings, string? output, bool overwrite)
    {
        output ??= Enumerable
            .Range(1, int.MaxValue)
            .Select(i => i == 1 ? "outlines.png" : $"outlines-{i}.png")
            .First(name => overwrite || !Path.Exists(name));
        string format = Path.GetExtension(output).ToLowerInvariant();
        if (format is not (".png" or ".svg"))
            throw new InputException($"'{output}' must end in .png or .svg.");
        if (!overwrite && File.Exists(output))
            throw new InputException($"'{output}' exists. Choose another name, or add --overwrite.");

        SKRect box = SKRect.Union(first.TightBounds, second.TightBounds);
        float scale = (Size - 2 * Margin) / Math.Max(1e-30f, Math.Max(box.Width, box.Height));
        var view = SKMatrix
            .CreateTranslation(-box.Left, -box.Top)
            .PostConcat(SKMatrix.CreateScaleTranslation(scale, scale, Margin, Margin));
        var page = new SKImageInfo((int)(scale * box.Width) + 2 * Margin, (int)(scale * box.Height) + 2 * Margin);

        using var encoded = new MemoryStream();
        if (format == ".svg")
        {
            using SKCanvas canvas = SKSvgCanvas.Create(page.Rect, encoded);
            Draw(canvas, view, first, second, meetings);
        }
        else
        {
            using var bitmap = new SKBitmap(page);
            using var canvas = new SKCanvas(bitmap);
            Draw(canvas, view, first, second, meetings);
            bitmap.Encode(encoded, SKEncodedImageFormat.Png, 100);
        }

        using var file = new FileStream(output, overwrite ? FileMode.Create : FileMode.CreateNew);
        encoded.WriteTo(file);
        return output;
    }

    private static void Draw(SKCanvas canvas, SKMatrix view, SKPath first, SKPath second, List<Meeting> meetings)
    {
        using var pen = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = 2,
            StrokeCap = SKStrokeCap.Round,
        };
        canvas.DrawColor(SKColors.White);
        foreach ((SKPath outline, SKColor color) in new[] { (first, SKColors.SteelBlue), (second, SKColors.DimGray) })
        {
            using var path = new SKPath(outline);
            path.Transform(view);
            pen.Color = color;
            canvas.DrawPath(path, pen);
        }

        (pen.IsStroke, pen.StrokeWidth) = (false, 6);
        foreach (Meeting meeting in meetings)
        {
            SKPoint[] points = Array.ConvertAll(meeting.Points, point => view.MapPoint((float)point.X, (float)point.Y));
            pen.Color = meeting.Kind switch
            {
                HitKind.Transversal => SKColors.Crimson,
                HitKind.Tangent => SKColors.ForestGreen,
                _ => SKColors.DarkOrange,
            };
            if (meeting.Kind == HitKind.Overlap)
                canvas.DrawPoints(SKPointMode.Polygon, points, pen);
            else
                canvas.DrawCircle(points[0], 5.5f, pen);
        }
    }
}
