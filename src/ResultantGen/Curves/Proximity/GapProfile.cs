using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>What happens between two flat and nearly parallel arcs.</summary>
/// <remarks>Three pairs show any crossing, parallel tangents and the least gap, and bounds prove that they miss nothing.</remarks>
internal static class GapProfile
{
    /// <summary>A gap that varies by less than this part of the tolerance counts as constant.</summary>
    public const double Resolution = 1.0 / 1024;

    /// <summary>Cells join at a little more than the tolerance, so that a gap that hovers at it is not cut to pieces.</summary>
    public const double JoinFactor = 1 + 2 * Resolution;

    private const double SineNoise = 256 * FloatingPoint.Unit;

    /// <summary>Fills in the cell of two pieces, and returns false if it may hold several stretches and must be split.</summary>
    public static bool TryDescribe(ref Cell cell, Piece a, Piece b, double tolerance, bool isFinal, out double leastGap)
    {
        leastGap = double.PositiveInfinity;
        if (cell.Abreast() is not var (first, middle, last))
            return true;
        leastGap = Math.Min(middle.Distance, Math.Min(first.Distance, last.Distance));
        cell.SideChange = Side(cell, last, tolerance) - Side(cell, first, tolerance);
        Compare(ref cell, first, middle);
        Compare(ref cell, middle, last);
        if (isFinal)
            return true;

        // In space a monotone gap can also swing across the way in which it grows, so it must be as flat as an arc.
        GapBounds bounds = GapBounds.Of(a, b, first, middle, last);
        double resolution = Resolution * tolerance + a.Blur + b.Blur;
        if (
            bounds.Least > JoinFactor * tolerance
            || bounds.IsSteep(cell.IsPlane ? 0 : 1 / Piece.Flatness, 2 * SineNoise)
            || bounds.Variation <= resolution
        )
            return true;

        // Any other gap must be within the tolerance throughout, and hide neither a nearer pair nor parallel tangents.
        return bounds.Greatest <= tolerance
            && (leastGap <= bounds.Least + resolution || (cell.IsPlane && cell.CrossingBetween is not null))
            && (cell.ParallelBetween is not null || bounds.IsSteep(0, 0));
    }

    /// <summary>Notes the first crossing, and the first place with parallel tangents.</summary>
    private static void Compare(ref Cell cell, in Approach before, in Approach after)
    {
        if (cell.Passes(before, after))
            cell.CrossingBetween ??= (before.S, after.S);
        (Point3 from, Point3 to) = (cell.SineAt(before), cell.SineAt(after));
        if (Math.Min(from.MaxNorm, to.MaxNorm) <= SineNoise || Point3.Dot(from, to) <= 0)
            cell.ParallelBetween ??= (before.S, after.S);
    }

    /// <summary>The side of the second curve that a pair is on; none if either curve ends there, within the tolerance.</summary>
    private static int Side(in Cell cell, in Approach pair, double tolerance)
    {
        double s = pair.S;
        bool IsAbreast(Approach end) => end.T is 0 or 1 && end.S == s && end.Distance <= tolerance;
        bool isAtEnd =
            (s is 0 or 1 && pair.Distance <= tolerance) || IsAbreast(cell.Edge(2)) || IsAbreast(cell.Edge(3));
        return isAtEnd ? 0 : Math.Sign(pair.Height);
    }
}
