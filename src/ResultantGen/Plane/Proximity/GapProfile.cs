namespace ResultantGen.Plane;

/// <summary>The signed gap between two flat and nearly parallel arcs, from samples of its value and its slope.</summary>
/// <remarks>
/// Hulls tell two arcs apart only when the square of their length is below the gap, which for an overlap would take
/// a hundred thousand cells. The gap itself is smooth, and ten conditions on it exceed the hits of two cubics.
/// </remarks>
internal static class GapProfile
{
    /// <summary>A gap that varies by less than this part of the tolerance counts as constant.</summary>
    public const double Resolution = 1.0 / 1024;

    private const double SineNoise = 256 * Doubles.Unit;

    /// <summary>Fills in the cell, and returns false if it may hold several stretches and must be split.</summary>
    public static bool TryDescribe(ref Cell cell, double tolerance, out double leastGap)
    {
        leastGap = double.PositiveInfinity;
        (double from, double to) = (Math.Min(cell.Edge(2).S, cell.Edge(3).S), Math.Max(cell.Edge(2).S, cell.Edge(3).S));
        if (from == to)
            return true;

        int count = cell.A.Curve.Degree * cell.B.Curve.Degree <= 9 ? 5 : 9;
        (double lowGap, double highGap, double lowSine, double highSine) = (double.MaxValue, double.MinValue, 1, -1);
        (Approach previous, double previousSine) = (default, 0);
        for (int i = 0; i < count; i++)
        {
            Approach pair = cell.At(Arithmetic.Lerp(from, to, i / (count - 1.0)));
            double sine = cell.SineAt(pair);
            (lowGap, highGap) = (Math.Min(lowGap, pair.Height), Math.Max(highGap, pair.Height));
            (lowSine, highSine) = (Math.Min(lowSine, sine), Math.Max(highSine, sine));
            leastGap = Math.Min(leastGap, pair.Distance);
            if (i > 0 && Math.Sign(previous.Height) != Math.Sign(pair.Height))
                cell.CrossingBetween ??= (previous.S, pair.S);
            if (i > 0 && Arithmetic.CertainSign(previousSine, SineNoise) * Arithmetic.CertainSign(sine, SineNoise) <= 0)
                cell.ParallelBetween ??= (previous.S, pair.S);
            if (i == 0 || i == count - 1)
                cell.SideChange += (i == 0 ? -1 : 1) * (IsAtEnd(cell, pair.S) ? 0 : Math.Sign(pair.Height));
            (previous, previousSine) = (pair, sine);
        }

        double length = cell.A.Curve.OffsetAt(to).Minus(cell.A.Curve.OffsetAt(from)).Rounded.Length();
        double steepest = Math.Max(0, Math.Max(highSine, -lowSine) - SineNoise);
        double slack = (highGap - lowGap) / 4 + steepest * length / (count - 1);
        bool isMonotone = Math.Max(lowSine, -highSine) > (highSine - lowSine) / 4 + SineNoise;
        return isMonotone
            || slack <= Resolution * tolerance
            || Math.Max(highGap, -lowGap) + slack <= tolerance
            || Math.Max(lowGap, -highGap) - slack > tolerance;
    }

    /// <summary>Whether either curve ends abreast of a parameter of the first.</summary>
    private static bool IsAtEnd(in Cell cell, double s) =>
        s is 0 or 1 || (cell.B.Start == 0 && s == cell.Edge(2).S) || (cell.B.End == 1 && s == cell.Edge(3).S);
}
