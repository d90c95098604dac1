using System.Collections.ObjectModel;

namespace ResultantGen.Paths;

/// <summary>One or more segments, each of which starts exactly where the one before it ends.</summary>
public sealed class Contour2
{
    internal Contour2(Segment2[] segments, bool isClosed, Origin[]? origins) =>
        (Items, IsClosed, Origins) = (segments, isClosed, origins);

    /// <summary>The segments in order. In a closed contour the last one ends where the first starts.</summary>
    public IReadOnlyList<Segment2> Segments => field ??= new ReadOnlyCollection<Segment2>(Items);

    /// <summary>Whether it was closed, as by SVG's Z. An open contour is filled as if a line closed it.</summary>
    public bool IsClosed { get; }

    internal Segment2[] Items { get; }

    /// <summary>One for each segment, if any is a piece.</summary>
    internal Origin[]? Origins { get; }

    internal Point2 Start => Items[0].Start;

    internal Point2 End => Items[Items.Length - 1].End;

    internal Origin OriginOf(int index) => Origins?[index] ?? default;

    /// <summary>The integral of the winding number.</summary>
    internal double SignedArea()
    {
        double area = 0;
        foreach (ref readonly Segment2 segment in Items.AsSpan())
            area += segment.SweptArea(Start);
        return area;
    }

    /// <summary>Counts the points that it adds between the joints.</summary>
    internal Point2[] Flatten(double tolerance, ref int added)
    {
        List<Point2> points = [Start];
        foreach (ref readonly Segment2 segment in Items.AsSpan())
        {
            Point2[] polyline = segment.Flatten(tolerance);
            if ((added += polyline.Length - 2) > Limits.Segments)
                throw new NotSupportedException($"The curves need over {Limits.Segments} points. Raise the tolerance.");
            points.AddRange(polyline.Skip(1));
        }
        return [.. points];
    }
}
