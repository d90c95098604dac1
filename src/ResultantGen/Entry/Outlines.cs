using System.ComponentModel;
using ResultantGen.Curves;

namespace ResultantGen.CompilerServices;

/// <summary>The broad phase behind <c>IntersectAll</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Outlines
{
    /// <summary>A generated <c>Intersect</c>.</summary>
    public delegate int Intersector<TA, TB>(in TA a, in TB b, Span<CurveHit> hits, double tolerance);

    /// <summary>A generated <c>Bounds</c>, which checks its curve and blames an argument of the given name.</summary>
    public delegate Bounds3 Bounder<TCurve>(in TCurve curve, string name);

    /// <summary>The hits of every curve of one span with every curve of another.</summary>
    public static OutlineHit[] Intersect<TA, TB>(
        ReadOnlySpan<TA> first,
        ReadOnlySpan<TB> second,
        double tolerance,
        Bounder<TA> boundFirst,
        Bounder<TB> boundSecond,
        Intersector<TA, TB> intersect,
        Span<CurveHit> buffer
    ) =>
        Intersect(
            first,
            Boxes(first, boundFirst, nameof(first)),
            second,
            Boxes(second, boundSecond, nameof(second)),
            tolerance,
            intersect,
            null,
            buffer
        );

    /// <summary>The hits of every curve of a span with itself and with every later one.</summary>
    public static OutlineHit[] SelfIntersect<TCurve>(
        ReadOnlySpan<TCurve> curves,
        double tolerance,
        Bounder<TCurve> bound,
        Intersector<TCurve, TCurve> intersect,
        Intersector<TCurve, TCurve> selfIntersect,
        Span<CurveHit> buffer
    )
    {
        Bounds3[] boxes = Boxes(curves, bound, nameof(curves));
        return Intersect(curves, boxes, curves, boxes, tolerance, intersect, selfIntersect, buffer);
    }

    private static Bounds3[] Boxes<TCurve>(ReadOnlySpan<TCurve> curves, Bounder<TCurve> bound, string name)
    {
        var boxes = new Bounds3[curves.Length];
        for (int i = 0; i < boxes.Length; i++)
            boxes[i] = bound(curves[i], name);
        return boxes;
    }

    internal static OutlineHit[] Intersect<TA, TB>(
        ReadOnlySpan<TA> first,
        Bounds3[] firstBoxes,
        ReadOnlySpan<TB> second,
        Bounds3[] secondBoxes,
        double tolerance,
        Intersector<TA, TB> intersect,
        Intersector<TA, TB>? selfIntersect,
        Span<CurveHit> buffer
    )
    {
        Check.Tolerance(tolerance);

        // Against a few curves, sorting the others would cost more than trying them all.
        const int Few = 16;
        bool isSelf = selfIntersect is not null;
        var firsts = new BoxTree(firstBoxes, areInOrder: second.Length < Few);
        BoxTree seconds = isSelf ? firsts : new(secondBoxes, areInOrder: first.Length < Few);
        var hits = new List<OutlineHit>();
        foreach ((int i, int j) in firsts.Pairs(seconds, tolerance))
        {
            if (isSelf && j < i)
                continue;
            int count = (i == j ? selfIntersect ?? intersect : intersect)(first[i], second[j], buffer, tolerance);
            foreach (CurveHit hit in buffer.Slice(0, count))
                hits.Add(new(i, j, hit));
        }
        return [.. hits.OrderBy(hit => (long)hit.First << 32 | (uint)hit.Second)];
    }
}
