using ResultantGen;
using SkiaSharp;

namespace Outlines;

/// <summary>Draws two outlines: crossings in red, tangencies in green, and shared stretches in orange.</summary>
internal static class Picture
{
    private const int Size = 900;
    private const int Margin = 24;

    public static void Save(SKPath first, SKPath second, List<Meeting> meetings, OutputFile output)
    {
        SKRect box = SKRect.Union(first.TightBounds, second.TightBounds);
        float scale = (Size - 2 * Margin) / Math.Max(1e-30f, Math.Max(box.Width, box.Height));
        var view = SKMatrix
            .CreateTranslation(-box.Left, -box.Top)
            .PostConcat(SKMatrix.CreateScaleTranslation(scale, scale, Margin, Margin));
        var page = new SKImageInfo((int)(scale * box.Width) + 2 * Margin, (int)(scale * box.Height) + 2 * Margin);

        using var encoded = new MemoryStream();
        if (output.Extension == ".svg")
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

        output.Write(encoded.ToArray());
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
