using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The gap between two flat and nearly parallel arcs, from samples of its value and its slope.</summary>
/// <remarks>
/// Hulls tell two arcs apart only when the square of their length is below the gap, which for an overlap would take
/// a hundred thousand cells. The gap itself is smooth, and ten conditions on it exceed the hits of two cubics.
/// </remarks>
internal static class GapProfile
{
    /// <summary>A gap that varies by less than this part of the tolerance counts as constant.</summary>
    public const double Resolution = 1.0 / 1024;

    private const double SineNoise = 256 * FloatingPoint.Unit;

    /// <summary>Fills in the cell, and returns false if it may hold several stretches and must be split.</summary>
    public static bool TryDescribe(ref Cell cell, double tolerance, out double leastGap)
    {
        leastGap = double.PositiveInfinity;
        (double from, double to) = (Math.Min(cell.Edge(2).S, cell.Edge(3).S), Math.Max(cell.Edge(2).S, cell.Edge(3).S));
        if (from == to)
            return true;

        int count = cell.A.Curve.Degree * cell.B.Curve.Degree <= 9 ? 5 : 9;
        (Bounds3 gaps, Bounds3 sines, double greatestGap, double steepest) = (Bounds3.Nothing, Bounds3.Nothing, 0, 0);
        (Approach previous, Point3 previousSine) = (default, default);
        for (int i = 0; i < count; i++)
        {
            Approach pair = cell.At(Arithmetic.Lerp(from, to, i / (count - 1.0)));
            Point3 sine = cell.SineAt(pair);
            (gaps, sines, sine) = (
                gaps.Including(pair.Lever),
                sines.Including(sine),
                sine.MaxNorm > SineNoise ? sine : default
            );
            (leastGap, greatestGap) = (Math.Min(leastGap, pair.Distance), Math.Max(greatestGap, pair.Lever.Length()));
            steepest = Math.Max(steepest, sine.Length());

            if (i > 0 && cell.Passes(previous, pair))
                Choose(ref cell, (previous.S, pair.S), Math.Min(previous.Distance, pair.Distance) <= tolerance);
            if (i > 0 && Point3.Dot(previousSine, sine) <= 0)
                cell.ParallelBetween ??= (previous.S, pair.S);
            if (i == 0 || i == count - 1)
                cell.SideChange += (i == 0 ? -1 : 1) * (IsAtEnd(cell, pair, tolerance) ? 0 : Math.Sign(pair.Height));
            (previous, previousSine) = (pair, sine);
        }

        // In space the gap can also swing across the way in which it grows, so the sine must be steadier there.
        double length = cell.A.Curve.OffsetAt(to).Minus(cell.A.Curve.OffsetAt(from)).Rounded.Length();
        double slack = Diameter(gaps) / 4 + steepest * length / (count - 1);
        bool isMonotone = Least(sines) > Diameter(sines) * (cell.IsPlane ? 0.25 : 2) + SineNoise;
        return isMonotone
            || slack <= Resolution * tolerance
            || greatestGap + slack <= tolerance
            || Least(gaps) - slack > tolerance;
    }

    /// <summary>Keeps the first crossing. In space that is the nearest passage, unless all are within the tolerance anyway.</summary>
    private static void Choose(ref Cell cell, (double Lower, double Upper) interval, bool isNear)
    {
        if (
            cell.CrossingBetween is not var (lower, upper)
            || !(
                cell.IsPlane
                || isNear
                || cell.Nearest(lower, upper).Distance <= cell.Nearest(interval.Lower, interval.Upper).Distance
            )
        )
            cell.CrossingBetween = interval;
    }

    private static double Diameter(in Bounds3 box) => (box.Max - box.Min).Length();

    /// <summary>The distance of a box from zero.</summary>
    private static double Least(in Bounds3 box) =>
        new Point3(
            FloatingPoint.Clamp(0, box.Min.X, box.Max.X),
            FloatingPoint.Clamp(0, box.Min.Y, box.Max.Y),
            FloatingPoint.Clamp(0, box.Min.Z, box.Max.Z)
        ).Length();

    /// <summary>Whether either curve ends abreast of a pair, and within the tolerance.</summary>
    private static bool IsAtEnd(in Cell cell, in Approach pair, double tolerance)
    {
        double s = pair.S;
        bool IsAbreast(Approach end) => end.T is 0 or 1 && end.S == s && end.Distance <= tolerance;
        return (s is 0 or 1 && pair.Distance <= tolerance) || IsAbreast(cell.Edge(2)) || IsAbreast(cell.Edge(3));
    }
}
