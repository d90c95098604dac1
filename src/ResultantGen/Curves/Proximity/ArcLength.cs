using ResultantGen.Numerics;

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
        (curve.OffsetAt(to) - curve.OffsetAt(from)).Rounded.Length();

    /// <summary>Infinite if the weights differ in sign.</summary>
    private static double Polygon(LocalCurve curve, double from, double to)
    {
        Span<DoubleDouble4> points = stackalloc DoubleDouble4[curve.Degree + 1];
        curve.PointsOn(from, to, points);
        double length = 0;
        for (int i = 1; i < points.Length; i++)
        {
            if (Math.Sign(points[i].High.W) * Math.Sign(points[0].High.W) <= 0)
                return double.PositiveInfinity;
            length += (points[i].Project() - points[i - 1].Project()).Rounded.Length();
        }
        return length;
    }
}
