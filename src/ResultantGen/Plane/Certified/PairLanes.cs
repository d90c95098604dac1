using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

internal enum NewtonOutcome
{
    /// <summary>The iteration did not settle.</summary>
    Lost,
    Uncertain,

    /// <summary>It settled past the end of a curve.</summary>
    Outside,
    Certified,
}

/// <summary>The first tests and Newton's method for two curves that have a pair kernel, with both in one vector.</summary>
[SkipLocalsInit]
internal static class PairLanes<TA, TB, TPair>
    where TA : struct, ICurveData
    where TB : struct, ICurveData
    where TPair : struct, IPairKernel<TPair, TA, TB>
{
    /// <summary>At these sizes no product of two offsets overflows, and underflow is far below every bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanRefine(double size) =>
        default(TPair).Degree > 0 && Double4.IsFused() && size is > 1e-100 and < 1e100;

    /// <summary>Settles curves that, continued a little, cross only once: most of those in an outline that are not apart.</summary>
    /// <remarks>
    /// From any pair of points with a gap g, the way to a hit runs along a secant of each curve. If no two such secants
    /// are parallel, every hit is within a distance in proportion to g.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TrySettle(ref TA a, ref TB b, double size, double tolerance, ref HitList hits)
    {
        Double4 at = -Step(default(TPair).Chords(a, b, out Double4 chords), chords);
        if (Double4.Greater(1, Double4.Abs(at - 0.5)) != 0b1111)
            return false;
        at = Double4.Min(Double4.Max(at, 0.1), 0.9);
        if (!(LeastTurn(ref a, ref b, at) > 0))
            return false;

        NewtonRoot root = default;
        NewtonOutcome search = Find(ref a, ref b, size, ref at, ref root, out double gap);
        if (search is NewtonOutcome.Lost or NewtonOutcome.Uncertain)
            return false;

        // By Cramer's rule, that distance is a cross product of the gap and a secant, over one of two secants.
        int n = default(TPair).Degree;
        double turn = LeastTurn(ref a, ref b, at) - PairBounds.TurnError(n, size);
        double spread = 2.01 * PairBounds.Secant(n, size) * (gap + tolerance);
        if (search == NewtonOutcome.Outside)
            return turn * (Double4.Abs(at - 0.5).MaxNorm - 0.5001) > spread && turn > 0;
        if (!(turn * root.SoleRadius > spread && root.IsInside(0, 1, 0, 1, tolerance)))
            return false;
        hits.Add(root.Hit);
        return true;
    }

    /// <summary>Whether boxes or fat lines prove the curves farther apart than a distance.</summary>
    /// <remarks>If not, the size bounds the offset of every control point from the first.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreApart(ref TA a, ref TB b, double distance, out double size)
    {
        default(TPair).Enclose(a, b, out PairEnclosure ranges);
        Double4 extent = Double4.Max(-ranges.Low, ranges.High);
        extent = Double4.Max(extent, Double4.SwapHalves(extent));
        extent = Double4.Max(extent, Double4.SwapPairs(extent));

        // A chord's coordinates add up to at most four times the extent.
        int n = default(TPair).Degree;
        Double4 reach = Double4.Fma(extent, PairBounds.EnclosureError(n), distance * (1 + 8 * FloatingPoint.Unit));
        int apart =
            Double4.Greater(ranges.Low - Double4.SwapHalves(ranges.High), reach)
            | Double4.Greater(
                ranges.LowHeight - Double4.SwapHalves(ranges.HighHeight),
                Double4.Fma(4.001 * extent, reach, FloatingPoint.Tiny)
            );
        bool areApart = apart != 0 && extent.X < 1e100;

        // The boxes may be those of the halves. Up to a cubic, a control point is an end P, or 2 Q - P for its neighbour Q in a half.
        size = n <= 3 || areApart ? 3.001 * extent.X : 1.001 * Extent(ref a, ref b);
        return areApart;
    }

    /// <summary>Newton's method from a rough guess, and a last step with a residual that has about 85 bits.</summary>
    /// <remarks>
    /// The guess moves to the last point but one, at which the gap is at most the miss. The thresholds on the step only
    /// choose when to try the proof, which <see cref="NewtonRoot.Step"/> makes.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static NewtonOutcome Find(
        ref TA a,
        ref TB b,
        double size,
        ref Double4 start,
        ref NewtonRoot root,
        out double miss
    )
    {
        (Double4 at, miss) = (start, 0);
        int n = default(TPair).Degree;
        double magic = PairBounds.Magic(n, size);
        default(TPair).Expand(a, b, magic, out TPair pair);
        NewtonOutcome search = NewtonOutcome.Lost;
        for (int steps = 0; steps < 8; steps++)
        {
            Double4 step = Step(pair.Evaluate(at, out Double4 velocity), velocity);
            at -= step;
            // Well past an end, a rougher point will do.
            Double4 offCentre = Double4.Abs(at - 0.5);
            if (Double4.Greater(Double4.Greater(offCentre, 0.53) != 0 ? 2e-3 : 2e-5, Double4.Abs(step)) != 0b1111)
            {
                if (Double4.Greater(1, offCentre) != 0b1111)
                    break;
                continue;
            }

            Double4 rough = pair.Evaluate(start = at, out velocity);
            miss = (rough - Double4.SwapHalves(rough)).MaxNorm + PairBounds.RoughGapError(n, size);
            if (Double4.Greater(0.5001, offCentre) != 0b1111)
                return Double4.Greater(1, offCentre) == 0b1111 ? NewtonOutcome.Outside : NewtonOutcome.Lost;
            Double4 point = pair.EvaluatePrecisely(at, magic, out Double4 rest);
            Double4 gap = point - Double4.SwapHalves(point) + (rest - Double4.SwapHalves(rest));
            double velocityError = PairBounds.VelocityError(n, size);
            Double4 acceleration = pair.Acceleration();
            acceleration = Double4.Max(acceleration, Double4.SwapPairs(acceleration));
            bool isCertified = root.Step(
                at.X,
                at.Z,
                new(gap.X, gap.Y),
                PairBounds.GapError(n, size),
                new(
                    default,
                    0,
                    new(velocity.X, velocity.Y),
                    velocityError,
                    PairBounds.Acceleration(n, size, acceleration.X)
                ),
                new(
                    default,
                    0,
                    new(velocity.Z, velocity.W),
                    velocityError,
                    PairBounds.Acceleration(n, size, acceleration.Z)
                )
            );
            if (isCertified)
                return NewtonOutcome.Certified;
            search = NewtonOutcome.Uncertain;
        }
        return search;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Extent(ref TA a, ref TB b) =>
        Math.Max(Frame.Extent(ref a, a.Coordinates(0)), Frame.Extent(ref b, a.Coordinates(0)));

    /// <summary>The least magnitude of a cross product of secants through two points, or no more than 0 if their signs differ.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double LeastTurn(ref TA a, ref TB b, in Double4 at)
    {
        Double4 turns = default(TPair).LeastTurns(a, b, at);
        turns = Double4.Min(turns, Double4.SwapPairs(Double4.SwapHalves(turns)));
        return Arithmetic.Max(turns.X, turns.Y);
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
