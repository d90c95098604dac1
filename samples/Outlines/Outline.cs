using System.Runtime.InteropServices;
using ResultantGen;
using SkiaSharp;

namespace Outlines;

[PlaneCurve(1)]
[IntersectsWith(typeof(Conic), typeof(Cubic))]
internal readonly partial struct Line { }

[PlaneCurve(2, Rational = true)]
[IntersectsWith(typeof(Line), typeof(Cubic))]
internal readonly partial struct Conic { }

[PlaneCurve(3)]
[IntersectsWith(typeof(Line), typeof(Conic))]
internal readonly partial struct Cubic { }

/// <summary>A point where two outlines meet, or points along a stretch that they share.</summary>
internal sealed record Meeting(HitKind Kind, Point2[] Points)
{
    public override string ToString() =>
        $"{Kind, -11} {Points[0].X, 12:F6} {Points[0].Y, 12:F6}"
        + (Kind == HitKind.Overlap ? $" to {Points[^1].X:F6} {Points[^1].Y:F6}" : "");
}

/// <summary>The segments of a path, by type.</summary>
internal sealed class Outline
{
    private readonly List<Line> _lines = [];
    private readonly List<Conic> _conics = [];
    private readonly List<Cubic> _cubics = [];

    public Outline(SKPath path)
    {
        // This iterator supplies the line that closes a contour.
        using SKPath.Iterator iterator = path.CreateIterator(forceClose: false);
        var raw = new SKPoint[4];
        for (SKPathVerb verb; (verb = iterator.Next(raw)) != SKPathVerb.Done; )
        {
            Point2[] p = Array.ConvertAll(raw, point => new Point2(point.X, point.Y));
            if (verb == SKPathVerb.Line)
                _lines.Add(new(p[0], p[1]));
            else if (verb is SKPathVerb.Quad or SKPathVerb.Conic)
                _conics.Add(new(p[0], p[1], p[2], 1, verb == SKPathVerb.Conic ? iterator.ConicWeight() : 1, 1));
            else if (verb == SKPathVerb.Cubic)
                _cubics.Add(new(p));
        }
    }

    public int Count => _lines.Count + _conics.Count + _cubics.Count;

    private ReadOnlySpan<Line> Lines => CollectionsMarshal.AsSpan(_lines);

    private ReadOnlySpan<Conic> Conics => CollectionsMarshal.AsSpan(_conics);

    private ReadOnlySpan<Cubic> Cubics => CollectionsMarshal.AsSpan(_cubics);

    public List<Meeting> Intersect(Outline other, double tolerance)
    {
        OutlineHit[] onLines =
        [
            .. Line.IntersectAll(Lines, other.Lines, tolerance),
            .. Line.IntersectAll(Lines, other.Conics, tolerance),
            .. Line.IntersectAll(Lines, other.Cubics, tolerance),
        ];
        OutlineHit[] onConics =
        [
            .. Conic.IntersectAll(Conics, other.Lines, tolerance),
            .. Conic.IntersectAll(Conics, other.Conics, tolerance),
            .. Conic.IntersectAll(Conics, other.Cubics, tolerance),
        ];
        OutlineHit[] onCubics =
        [
            .. Cubic.IntersectAll(Cubics, other.Lines, tolerance),
            .. Cubic.IntersectAll(Cubics, other.Conics, tolerance),
            .. Cubic.IntersectAll(Cubics, other.Cubics, tolerance),
        ];
        Meeting[] all =
        [
            .. onLines.Select(found => Trace(found.Hit, _lines[found.First].Evaluate)),
            .. onConics.Select(found => Trace(found.Hit, _conics[found.First].Evaluate)),
            .. onCubics.Select(found => Trace(found.Hit, _cubics[found.First].Evaluate)),
        ];

        // A point at a joint is found on both segments that end there. Paths hold floats, so those tell it again.
        static (float, float) Key(Point2 point) => ((float)point.X, (float)point.Y);
        Meeting[] overlaps = [.. all.Where(meeting => meeting.Kind == HitKind.Overlap)];
        var seen = overlaps
            .SelectMany(overlap => new[] { Key(overlap.Points[0]), Key(overlap.Points[^1]) })
            .ToHashSet();
        IEnumerable<Meeting> points = all.Where(meeting =>
            meeting.Kind != HitKind.Overlap && seen.Add(Key(meeting.Points[0]))
        );
        return [.. points.Concat(overlaps).OrderBy(meeting => Key(meeting.Points[0]))];
    }

    private static Meeting Trace(CurveHit hit, Func<double, Point2> evaluate)
    {
        const int Steps = 32;
        int count = hit.Kind == HitKind.Overlap ? Steps + 1 : 1;
        return new(
            hit.Kind,
            [.. Enumerable.Range(0, count).Select(i => evaluate(double.Lerp(hit.S, hit.SEnd, (double)i / Steps)))]
        );
    }
}
