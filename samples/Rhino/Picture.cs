using System.Text;
using ResultantGen;

namespace RhinoSample;

/// <summary>Polylines in space as an SVG picture, seen from above and to the side. Nothing is hidden.</summary>
internal static class Picture
{
    private const double Size = 900,
        Margin = 20;

    public static byte[] Draw(params (string Colour, double Width, Point3[][] Lines)[] layers)
    {
        Point2[] all = [.. layers.SelectMany(layer => layer.Lines).SelectMany(line => line).Select(View)];
        var corner = new Point2(all.Min(p => p.X), all.Min(p => p.Y));
        Point2 extent = new Point2(all.Max(p => p.X), all.Max(p => p.Y)) - corner;
        double scale = Math.Max(extent.X, extent.Y) is > 0 and var longest ? Size / longest : 1;
        Point2 Pixel(Point3 p) => scale * (View(p) - corner) + new Point2(Margin, Margin);

        (double width, double height) = (scale * extent.X + 2 * Margin, scale * extent.Y + 2 * Margin);
        List<string> svg =
        [
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width:F0}" height="{height:F0}" fill="none" stroke-linecap="round">""",
            """<rect width="100%" height="100%" fill="white"/>""",
            .. from layer in layers
            from line in layer.Lines
            select $"""<path stroke="{layer.Colour}" stroke-width="{layer.Width}" d="{Path([.. line.Select(Pixel)])}"/>""",
            "</svg>",
        ];
        return Encoding.UTF8.GetBytes(string.Join('\n', svg));
    }

    private static Point2 View(Point3 p) => new(0.8 * p.X + 0.6 * p.Y, 0.28 * p.X - 0.37 * p.Y - 0.89 * p.Z);

    /// <summary>It leaves out vertices within a pixel of the last. A single one becomes a dot.</summary>
    private static string Path(Point2[] line)
    {
        List<Point2> kept = [line[0]];
        foreach (Point2 point in line)
        {
            if (Point2.Distance(point, kept[^1]) > 1)
                kept.Add(point);
        }
        return "M" + string.Join(' ', kept.Append(line[^1]).Select(p => $"{p.X:F1},{p.Y:F1}"));
    }
}
