using System.Globalization;
using System.Text;

namespace ResultantGen.Paths;

/// <summary>Writes SVG path data from which the parser makes the same contours.</summary>
internal static class PathWriter
{
    public static string Write(Contour2[] contours)
    {
        var text = new StringBuilder();
        foreach (Contour2 contour in contours)
        {
            text.Append('M').Write(contour.Start);
            Segment2[] segments = contour.Items;
            bool endsInZ = contour.IsClosed && segments[segments.Length - 1].Kind == SegmentKind.Line;
            foreach (ref readonly Segment2 segment in segments.AsSpan(0, segments.Length - (endsInZ ? 1 : 0)))
                text.Write(segment);
            if (contour.IsClosed)
                text.Append('Z');
        }
        return text.ToString();
    }

    private static void Write(this StringBuilder text, in Segment2 segment)
    {
        Ellipse ellipse = segment.Ellipse;
        StringBuilder head = segment.Kind switch
        {
            SegmentKind.Line => text.Append('L'),
            SegmentKind.Quadratic => text.Append('Q').Write(segment.Control1).Append(' '),
            SegmentKind.Cubic => text.Append('C')
                .Write(segment.Control1)
                .Append(' ')
                .Write(segment.Control2)
                .Append(' '),
            _ => text.Append('A')
                .Write(new Point2(ellipse.RadiusX, ellipse.RadiusY))
                .Append(' ')
                .Append(Digits(ellipse.Degrees))
                .Append(ellipse.Sweep ? " 0 1 " : " 0 0 "),
        };
        head.Write(segment.End);
    }

    private static StringBuilder Write(this StringBuilder text, Point2 point) =>
        text.Append(Digits(point.X)).Append(' ').Append(Digits(point.Y));

    private static string Digits(double value)
    {
        string shortest = value == 0 ? "0" : value.ToString("R", CultureInfo.InvariantCulture);
#if !NET
        // The .NET Framework's round-trip format does not always.
        if (double.Parse(shortest, CultureInfo.InvariantCulture) != value)
            return value.ToString("G17", CultureInfo.InvariantCulture);
#endif
        return shortest;
    }
}
