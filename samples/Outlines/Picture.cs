using SkiaSharp;

namespace Outlines;

/// <summary>Draws two outlines, with crossings in red, tangencies in green and overlaps in orange, and each result beside them.</summary>
internal static class Picture
{
    private const int Size = 340;
    private const int Margin = 14;

    public static void Save(Path2 first, Path2 second, PathHit[] hits, Path2[] results, OutputFile output)
    {
        // Skia draws in floats, so the paths come to it at the size of the page.
        Bounds2 box = first.Bounds.Union(second.Bounds);
        Point2 extent = box.Max - box.Min;
        double scale = Size / Math.Max(1e-150, Math.Max(extent.X, extent.Y));
        Affine2 view =
            Affine2.Translation(new(Margin, Margin)) * Affine2.Scaling(scale, scale) * Affine2.Translation(-box.Min);
        int width = (int)(scale * extent.X) + 2 * Margin;
        var page = new SKImageInfo(width * (1 + results.Length), (int)(scale * extent.Y) + 2 * Margin);

        using var encoded = new MemoryStream();
        if (output.Extension == ".svg")
        {
            using SKCanvas canvas = SKSvgCanvas.Create(page.Rect, encoded);
            Draw(canvas);
        }
        else
        {
            using var bitmap = new SKBitmap(page);
            using var canvas = new SKCanvas(bitmap);
            Draw(canvas);
            bitmap.Encode(encoded, SKEncodedImageFormat.Png, 100);
        }
        output.Write(encoded.ToArray());

        void Draw(SKCanvas canvas)
        {
            canvas.DrawColor(SKColors.White);
            Paint(canvas, first.Transform(view), SKColors.SteelBlue, opacity: 40);
            Paint(canvas, second.Transform(view), SKColors.DimGray, opacity: 40);
            foreach (PathHit hit in hits)
                Mark(
                    canvas,
                    hit,
                    [.. Course(first, hit).Select(view.Apply).Select(p => new SKPoint((float)p.X, (float)p.Y))]
                );
            foreach (Path2 result in results)
            {
                canvas.Translate(width, 0);
                Paint(canvas, result.Transform(view), SKColors.SteelBlue, opacity: 140);
            }
        }
    }

    private static void Paint(SKCanvas canvas, Path2 path, SKColor color, byte opacity)
    {
        using SKPath drawn = SKPath.ParseSvgPathData(path.ToString());
        drawn.FillType = path.FillRule == FillRule.EvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;
        using var paint = new SKPaint { IsAntialias = true, Color = color.WithAlpha(opacity) };
        canvas.DrawPath(drawn, paint);
        (paint.IsStroke, paint.StrokeWidth, paint.StrokeJoin, paint.Color) = (true, 1.5f, SKStrokeJoin.Round, color);
        canvas.DrawPath(drawn, paint);
    }

    private static void Mark(SKCanvas canvas, PathHit hit, SKPoint[] points)
    {
        using var paint = new SKPaint
        {
            IsAntialias = true,
            StrokeWidth = 5,
            StrokeCap = SKStrokeCap.Round,
        };
        paint.Color = hit.Kind switch
        {
            HitKind.Transversal => SKColors.Crimson,
            HitKind.Tangent => SKColors.ForestGreen,
            _ => SKColors.DarkOrange,
        };
        if (hit.Kind == HitKind.Overlap)
            canvas.DrawPoints(SKPointMode.Polygon, points, paint);
        else
            canvas.DrawCircle(points[0], 4.5f, paint);
    }

    /// <summary>Points of the first path from the start of a hit to its end.</summary>
    private static IEnumerable<Point2> Course(Path2 first, PathHit hit)
    {
        const int Steps = 16;
        for (int index = hit.First.Segment; index <= hit.FirstEnd.Segment; index++)
        {
            Segment2 segment = first.Contours[hit.First.Contour].Segments[index];
            double from = index == hit.First.Segment ? hit.First.T : 0;
            double to = index == hit.FirstEnd.Segment ? hit.FirstEnd.T : 1;
            for (int step = 0; step <= Steps; step++)
                yield return segment.Evaluate(double.Lerp(from, to, (double)step / Steps));
        }
    }
}
