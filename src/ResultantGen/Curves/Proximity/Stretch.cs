using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>One connected set of pairs within the tolerance, as a run of cells, and the one result that it gives.</summary>
internal readonly struct Stretch(List<Cell> cells, int start, int end, double tolerance)
{
    private LocalCurve A => cells[start].A.Curve;

    private LocalCurve B => cells[start].B.Curve;

    public CurveHit? Describe(bool isSelf)
    {
        (Extremes ends, Extremes feet) = (default, default);
        (bool onDiagonal, bool along, bool against, bool stops) = (false, false, false, false);
        for (int i = start; i < end; i++)
        for (int edge = 0; edge < Cell.EdgeCount; edge++)
        {
            Approach pair = cells[i].Edge(edge);
            onDiagonal |= isSelf && pair.S == pair.T;
            if (!pair.IsFoot || !(pair.Distance <= tolerance) || (isSelf && !IsLoop(pair)))
                continue;
            feet.Include(pair);
            (along, against) = (along || cells[i].Heading > 0, against || cells[i].Heading < 0);
            bool isEnd = (edge < 2 ? pair.S : pair.T) is 0 or 1;
            bool isTurn = !isSelf && !(edge < 2 ? cells[i].A : cells[i].B).IsFlat;
            stops |= isEnd && Arm(pair) <= tolerance;
            if (isEnd || isTurn || IsNearPole(cells[i], pair, tolerance / 65536))
                ends.Include(pair);
        }

        if (!onDiagonal)
            return Overlap(ends, feet) ?? Point(onDiagonal, stops);

        // Every curve is near itself along the diagonal. That counts only if it retraces itself from a turn to an
        // end, or to another turn, and then the stretch runs through the turn to its own mirror image.
        bool retraces = ends.Any || (along && against);
        return retraces
            ? CurveHit.Overlap(feet.LeastS.S, feet.LeastS.T, feet.GreatestT.T, feet.GreatestT.S)
            : Point(onDiagonal, stops);
    }

    /// <summary>Whether a pair lies so far out towards a pole that the rounding of its gap exceeds a noise. Tracing stops there.</summary>
    public static bool IsNearPole(in Cell cell, in Approach pair, double noise)
    {
        (LocalCurve a, LocalCurve b) = (cell.A.Curve, cell.B.Curve);
        if (a.HasHull || b.HasHull)
            return false;
        double reach = a.OffsetAt(pair.S).Rounded.MaxNorm;
        return reach > 16 && 16 * DoubleDouble.Unit * (a.SpeedAt(pair.S) + b.SpeedAt(pair.T)) > noise;
    }

    /// <summary>About how far a control point would have to move to stop either curve at a pair.</summary>
    private double Arm(in Approach pair) => Math.Min(A.ArmAt(pair.S), B.ArmAt(pair.T));

    /// <summary>Whether a curve goes away between two of its own parameters, rather than just moving on.</summary>
    private bool IsLoop(in Approach pair) => GoesAway(A, pair.S, pair.T);

    private bool GoesAway(LocalCurve curve, double from, double to) =>
        ArcLength.Exceeds(curve, from, to, 2 * tolerance);

    private CurveHit? Overlap(in Extremes ends, in Extremes feet)
    {
        (Approach first, Approach last) = (ends.LeastS, ends.GreatestS);
        bool longOnA = ends.Any && ArcLength.Exceeds(A, first.S, last.S, tolerance);
        bool longOnB = ends.Any && ArcLength.Exceeds(B, ends.LeastT.T, ends.GreatestT.T, tolerance);
        if (!longOnA && !longOnB)
            return null;

        // A stretch that returns to where it began on one curve is long there only by what lies between.
        longOnB |= GoesAway(B, feet.LeastT.T, feet.GreatestT.T);
        if (!longOnB || !(longOnA || GoesAway(A, feet.LeastS.S, feet.GreatestS.S)))
            return null;
        first = !longOnA || GoesAway(A, feet.LeastS.S, first.S) ? feet.LeastS : first;
        last = !longOnA || GoesAway(A, last.S, feet.GreatestS.S) ? feet.GreatestS : last;
        return CurveHit.Overlap(first.S, first.T, last.S, last.T);
    }

    private CurveHit? Point(bool onDiagonal, bool stops)
    {
        (Approach best, int bestCell) = (new Approach(0, 0, double.PositiveInfinity, default, false), start);
        (bool turns, int sideChange) = (false, 0);
        for (int i = start; i < end; i++)
        {
            Cell cell = cells[i];
            turns |= cell.ParallelBetween is not null || !IsSmooth(cell.A) || !IsSmooth(cell.B);

            // Between crossings in opposite directions the tangents are parallel somewhere.
            turns |= cell.IsPlane && sideChange * cell.SideChange < 0;
            sideChange += cell.SideChange;
            if (best.Distance == 0 || (onDiagonal && !cell.CrossesAboveNoise()))
                continue;
            if (cell.Best() is var pair && pair.Distance < best.Distance && (!onDiagonal || IsLoop(pair)))
                (best, bestCell) = (pair, i);
        }
        if (!(best.Distance <= tolerance))
            return null;

        // Tangents are also parallel, or zero, if moving a control point by the tolerance could make them so.
        Point3 sine = cells[bestCell].SineAt(best);
        double arm = Arm(best);
        bool isParallel = turns || sine.Length() * (arm > tolerance ? arm : 1) <= tolerance;
        return new(
            A.IsPoint ? 0 : best.S,
            B.IsPoint ? 0 : best.T,
            isParallel || stops || arm <= tolerance ? HitKind.Tangent : HitKind.Transversal,
            cells[bestCell].IsPlane ? (Crossing)Math.Sign(isParallel ? sideChange : sine.Z) : Crossing.None
        );

        static bool IsSmooth(in Arc arc) => arc.IsFlat || arc.Start == 0 || arc.End == 1;
    }

    /// <summary>The pairs of a set that lie farthest each way.</summary>
    private struct Extremes
    {
        public bool Any { get; private set; }

        public Approach LeastS { get; private set; }

        public Approach GreatestS { get; private set; }

        public Approach LeastT { get; private set; }

        public Approach GreatestT { get; private set; }

        public void Include(in Approach pair)
        {
            LeastS = Any && LeastS.S <= pair.S ? LeastS : pair;
            GreatestS = Any && GreatestS.S >= pair.S ? GreatestS : pair;
            LeastT = Any && LeastT.T <= pair.T ? LeastT : pair;
            GreatestT = Any && GreatestT.T >= pair.T ? GreatestT : pair;
            Any = true;
        }
    }
}
