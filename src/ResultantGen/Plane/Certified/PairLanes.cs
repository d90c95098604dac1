using System.Runtime.CompilerServices;

namespace ResultantGen.Plane;

internal enum Search
{
    /// <summary>The iteration did not settle.</summary>
    Lost,
    Uncertain,
    Certified,
}

/// <summary>The first tests and Newton's method for two curves that have a pair kernel, with both in one vector.</summary>
[SkipLocalsInit]
internal static class PairLanes<TA, TB, TPair>
    where TA : struct, IPlaneMotion
    where TB : struct, IPlaneMotion
    where TPair : struct, IPairKernel<TPair, TA, TB>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanRefine(double size) =>
        default(TPair).Degree > 0 && Double4.IsFused() && size is > 1e-100 and < 1e100;

    /// <summary>Settles curves whose chords cross and that meet only once: most of those that meet in an outline.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryCross(ref TA a, ref TB b, double size, double tolerance, ref HitList hits)
    {
        Double4 at = -Step(default(TPair).Chords(a, b, out Double4 chords), chords);
        if (Double4.Greater(0.5, Double4.Abs(at - 0.5)) != 0b1111)
            return false;

        NewtonRoot root = default;
        if (Find(ref a, ref b, size, at, ref root) != Search.Certified || !root.IsInside(0, 1, 0, 1, tolerance))
            return false;

        // The way to a second hit would be a secant of both curves. Secants are at most 2n sizes long, and err by
        // under 32n units of that, the root's error included. Near pairs of points stay within reach of the root's proof.
        int n = default(TPair).Degree;
        double length = 2 * n * size;
        double margin = length * (256 * n * Doubles.Unit * length + 1e5 * tolerance);
        int positive = Double4.Greater(default(TPair).LeastTurns(a, b, new(root.S, root.S, root.T, root.T)), margin);
        if ((positive & 0b1001) != 0b1001 && (positive & 0b0110) != 0b0110)
            return false;
        hits.Add(root.Hit);
        return true;
    }

    /// <summary>Whether boxes or fat lines prove the curves farther apart than a distance. The size bounds all offsets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreApart(ref TA a, ref TB b, double distance, out double size)
    {
        default(TPair).Enclose(a, b, out PairEnclosure ranges);
        Double4 extent = Double4.Max(-ranges.Low, ranges.High);
        extent = Double4.Max(extent, Double4.SwapHalves(extent));
        extent = Double4.Max(extent, Double4.SwapPairs(extent));
        size = extent.X;

        // A chord's coordinates add up to at most four times the size.
        Double4 reach = Double4.Fma(extent, 8 * Doubles.Unit, distance * (1 + 8 * Doubles.Unit));
        int apart =
            Double4.Greater(ranges.Low - Double4.SwapHalves(ranges.High), reach)
            | Double4.Greater(
                ranges.LowHeight - Double4.SwapHalves(ranges.HighHeight),
                Double4.Fma(4.001 * extent, reach, Doubles.Tiny)
            );
        return apart != 0 && size < 1e100;
    }

    /// <summary>Newton's method from a rough guess, and a last step with a residual that has about 85 bits.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Search Find(ref TA a, ref TB b, double size, Double4 at, ref NewtonRoot root)
    {
        int n = default(TPair).Degree;
        double growth = Math.Pow(3, n);
        double magic = 8 * growth * size;
        default(TPair).Expand(a, b, magic, out TPair pair);
        Search search = Search.Lost;
        for (int steps = 0; steps < 8; steps++)
        {
            Double4 step = Step(pair.Evaluate(at, out Double4 velocity), velocity);
            at -= step;
            if (Double4.Greater(2e-5, Double4.Abs(step)) != 0b1111)
            {
                if (Double4.Greater(1, Double4.Abs(at - 0.5)) != 0b1111)
                    break;
                continue;
            }

            // The bounds hold up to a little past the ends.
            if (Double4.Greater(0.5001, Double4.Abs(at - 0.5)) != 0b1111)
                break;
            pair.Evaluate(at, out velocity);
            Double4 point = pair.EvaluatePrecisely(at, magic, out Double4 rest);
            Double4 gap = point - Double4.SwapHalves(point) + (rest - Double4.SwapHalves(rest));

            // The rests are curves whose control points are within one place of the magic number.
            double place = 2.01 * Doubles.Unit * magic;
            (double error, double velocityError) = (10 * (n + 1) * (growth + n) * Doubles.Unit * place, 3 * n * place);
            Double4 acceleration = Double4.Fma(pair.Acceleration(), 1.01, 5 * n * n * place);
            acceleration = Double4.Max(acceleration, Double4.SwapPairs(acceleration));
            bool isCertified = root.Step(
                at.X,
                at.Z,
                new(gap.X, gap.Y),
                error,
                new(default, 0, new(velocity.X, velocity.Y), velocityError, acceleration.X),
                new(default, 0, new(velocity.Z, velocity.W), velocityError, acceleration.Z)
            );
            if (isCertified)
                return Search.Certified;
            search = Search.Uncertain;
        }
        return search;
    }

    /// <summary>What Newton's method takes off the parameters (s, s, t, t).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Step(Double4 points, Double4 velocities)
    {
        Double4 other = Double4.SwapPairs(Double4.SwapHalves(velocities));
        (Double4 moment, Double4 area) = ((points - Double4.SwapHalves(points)) * other, velocities * other);
        return (moment - Double4.SwapPairs(moment)) / (area - Double4.SwapPairs(area));
    }
}
