using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>Compares the length of a part of a curve with a limit. It lies between those of the chord and the control polygon.</summary>
internal static class ArcLength
{
    /// <summary>Whether the curve is longer than a limit between two parameters, in either order.</summary>
    public static bool Exceeds(LocalCurve curve, double from, double to, double limit) =>
        from != to
        && (
            !(Chord(curve, from, to) <= limit)
            || (
                !(Polygon(curve, from, to) <= limit)
                && !(Inscribed(curve, from, to, limit, GapProfile.Resolution / 16 * limit) <= limit)
            )
        );

    /// <summary>The sum of chords that are each within a slack of their arcs. It stops once it is over the limit.</summary>
    private static double Inscribed(LocalCurve curve, double from, double to, double limit, double slack)
    {
        (double chord, double middle) = (Chord(curve, from, to), (from + to) / 2);
        if (!(chord <= limit) || middle == from || middle == to || Polygon(curve, from, to) <= chord + slack)
            return chord;
        double half = Inscribed(curve, from, middle, limit, slack);
        return half + Inscribed(curve, middle, to, limit - half, slack);
    }

    private static double Chord(LocalCurve curve, double from, double to) =>
        curve.OffsetAt(to).Minus(curve.OffsetAt(from)).Rounded.Length();

    /// <summary>Infinite if the weights differ in sign.</summary>
    private static double Polygon(LocalCurve curve, double from, double to)
    {
        int count = curve.Degree + 1;
        Span<DoubleDouble> rows = stackalloc DoubleDouble[4 * count];
        Span<DoubleDouble> weights = rows.Slice(3 * count);
        curve.WeightsOn(from, to, weights);
        for (int axis = 0; axis < curve.Dimension; axis++)
            LocalCurve.Restrict(curve.Row(axis), from, to, rows.Slice(axis * count, count));

        (double length, DoubleDoublePoint previous) = (0, default);
        for (int i = 0; i < count; i++)
        {
            if (Math.Sign(weights[i].High) * Math.Sign(weights[0].High) <= 0)
                return double.PositiveInfinity;
            DoubleDoublePoint point = new DoubleDoublePoint(rows[i], rows[count + i], rows[2 * count + i]).Over(
                weights[i]
            );
            (length, previous) = (i == 0 ? 0 : length + point.Minus(previous).Rounded.Length(), point);
        }
        return length;
    }
}
