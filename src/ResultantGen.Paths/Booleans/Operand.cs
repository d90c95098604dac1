namespace ResultantGen.Paths;

/// <summary>A path as the booleans see it.</summary>
internal sealed class Operand(Contour2[] contours, FillRule rule)
{
    /// <summary>Closed, and with each straight curve replaced by its chord, so that no segment retraces itself.</summary>
    public Contour2[] Contours { get; } = Array.TrueForAll(contours, IsPlain) ? contours : Plain(contours);

    public FillRule Rule => rule;

    public bool HasPieces { get; } = Array.Exists(contours, contour => contour.Origins is not null);

    /// <summary>Set once a boolean has found that the outline nowhere meets itself, so that later ones need not look.</summary>
    public bool IsSimple { get; set; }

    private static bool IsPlain(Contour2 contour)
    {
        foreach (ref readonly Segment2 segment in contour.Items.AsSpan())
        {
            if (segment.Kind != SegmentKind.Line && segment.IsStraight)
                return false;
        }
        return contour.Start == contour.End;
    }

    private static Contour2[] Plain(Contour2[] contours)
    {
        var plain = new ContourList();
        foreach (Contour2 contour in contours)
        {
            for (int k = 0; k < contour.Items.Length; k++)
            {
                Segment2 segment = contour.Items[k];
                plain.Add(segment.IsStraight ? new(segment.Start, segment.End) : segment, contour.OriginOf(k));
            }
            plain.Finish(close: true);
        }
        return plain.ToArray();
    }
}
