namespace ResultantGen.Splines;

/// <summary>What a connected set of meetings amounts to, in the parameters of the two chains.</summary>
/// <param name="a">The chain that S belongs to.</param>
/// <param name="b">The chain that T belongs to.</param>
/// <param name="tolerance">That of the meetings.</param>
/// <param name="exactHits">The hits with tolerance 0 in the stretch of some meetings, where curves have sides.</param>
internal sealed class WholeHit(Chain a, Chain b, double tolerance, Func<Meeting[], CurveHit[]>? exactHits)
{
    private readonly double _rounding = a.Rounding + b.Rounding;

    /// <summary>The overlaps, or else the one point, of meetings in ascending order.</summary>
    public IEnumerable<CurveHit> Of(Meeting[] meetings)
    {
        List<CurveHit> overlaps =
        [
            .. meetings.GroupBy(meeting => meeting.Unbroken.Root()).SelectMany(part => Runs([.. part])).Select(Overlap),
        ];
        return overlaps.Count > 0 ? overlaps : [Point(meetings)];
    }

    private CurveHit Overlap(Run run)
    {
        (double s, double t) = (a.Parameter(run.Start.A), b.Parameter(run.Start.B));
        double end = a.Parameter(run.End.A);

        // The chain's parameter may be too coarse to tell the ends apart.
        return s < end
            ? CurveHit.Overlap(s, t, end, b.Parameter(run.End.B))
            : new(s, t, HitKind.Tangent, Crossing.None);
    }

    private IEnumerable<Run> Runs(Meeting[] meetings)
    {
        List<Run> runs = [];
        foreach (Meeting meeting in meetings.Where(meeting => meeting.Kind == HitKind.Overlap))
        {
            var run = new Run(meeting.Start, meeting.End);
            int earlier = runs.FindIndex(other => other.Ascends == run.Ascends && Adjoin(other.End, run.Start));
            if (earlier < 0)
                runs.Add(run);
            else
                runs[earlier] = runs[earlier] with { End = run.End };
        }
        if (tolerance == 0 || meetings.Length == 1)
            return runs;

        // Segments no longer than the tolerance give points, however many of them lie together.
        StationPair[] ends =
        [
            .. meetings
                .SelectMany(meeting => meeting.ChainEnds)
                .GroupBy(end => (end.Side, end.Pair[end.Side]), end => end.Pair)
                .Select(feet => feet.OrderBy(Distance).First())
                .OrderBy(end => end.Order),
        ];
        if (runs.Count == 0)
            return ends.Length > 1 && IsLong(ends[0], ends.Last()) ? [new(ends[0], ends.Last())] : [];
        StationPair[] Around(StationPair pair) =>
            [.. ends.Where(end => Adjoin(end, pair)).Append(pair).OrderBy(end => end.A.Order)];
        return runs.Select(run => new Run(Around(run.Start)[0], Around(run.End).Last()));
    }

    /// <summary>Whether nothing lies between two pairs but parts too short to be overlaps of their own.</summary>
    private bool Adjoin(StationPair from, StationPair to) =>
        (tolerance == 0 && IsAcrossAJoint(from, to))
        || a.Lengths(from.A, to.A).Concat(b.Lengths(from.B, to.B)).All(length => length <= 4 * tolerance + _rounding);

    /// <summary>The same by parameters alone, as uneven weights can move a point far within their accuracy.</summary>
    private bool IsAcrossAJoint(StationPair from, StationPair to)
    {
        static bool Leads(Chain chain, Station p, Station q) =>
            (p.T, q.T) == (1, 0) && p.Segment < q.Segment && chain.Next(p.Segment) == q.Segment;
        static bool Same(Chain chain, Station p, Station q) =>
            p.Segment == q.Segment ? Math.Abs(p.T - q.T) <= 2e-15 : Leads(chain, p, q) || Leads(chain, q, p);
        return Same(a, from.A, to.A) && Same(b, from.B, to.B);
    }

    private bool IsLong(StationPair from, StationPair to) =>
        a.Lengths(from.A, to.A).Sum() > tolerance && b.Lengths(from.B, to.B).Sum() > tolerance;

    private double Distance(StationPair pair) => Point3.Distance(a.PointAt(pair.A), b.PointAt(pair.B));

    private CurveHit Point(Meeting[] meetings)
    {
        double Gap(Meeting meeting) => tolerance == 0 || meetings.Length == 1 ? 0 : Distance(meeting.Start);
        double least = meetings.Min(Gap) + _rounding;

        // A segment that stops at a joint short of the closest approach only echoes its neighbour's hit.
        Meeting[] parts = Array.FindAll(meetings, meeting =>
            Gap(meeting) <= least || !(a.IsJoint(meeting.Start.A) || b.IsJoint(meeting.Start.B))
        );
        StationPair place = parts.First(meeting => Gap(meeting) <= least).Start;

        int crossing = CrossingOfStretch(meetings) ?? NetCrossing(parts);
        bool touches = parts.Any(part => part.Kind == HitKind.Tangent || (crossing == 0 && part.Crossing != 0));
        return new(
            a.Parameter(place.A),
            b.Parameter(place.B),
            touches ? HitKind.Tangent : HitKind.Transversal,
            (Crossing)crossing
        );
    }

    /// <summary>The crossings of the parts of a stretch do not add up, as each may end in mid-air; those of its exact hits do.</summary>
    private int? CrossingOfStretch(Meeting[] meetings)
    {
        if (tolerance == 0 || meetings.Length == 1 || exactHits is null)
            return null;

        // A curve that stops just short of the other takes its direction from the part that exists.
        CurveHit[] hits = exactHits(meetings);
        bool stops = meetings.Any(meeting =>
            meeting.ChainEnds.Any(end => !(end.Side == 0 ? a : b).IsJoint(end.Pair[end.Side]))
        );
        return hits.Length == 0 && stops ? null : Math.Sign(hits.Sum(hit => (int)hit.Crossing));
    }

    /// <summary>The sum over the halves of the first chain that arrive at the place and that leave it.</summary>
    private int NetCrossing(Meeting[] parts)
    {
        Meeting[][] halves =
        [
            .. parts.GroupBy(part => (part.Start.A.Segment, part.Start.A.T < 0.5)).Select(half => half.ToArray()),
        ];
        int Crossing(Meeting[] half)
        {
            Station station = half[0].Start.A;
            Meeting[] legs = [.. half.OrderByDescending(part => part.Start.B.T)];
            bool isCorner = legs.Length == 2 && b.Next(legs[0].Start.B.Segment) == legs[1].Start.B.Segment;

            // To the left of one leg of a corner and to the right of the other is outside the corner.
            return isCorner && legs[0].Crossing * legs[1].Crossing < 0 && (halves.Length > 1 || station.T is 0 or 1)
                ? (station.T < 0.5 ? -1 : 1) * b.Turn(legs[0].Start.B.Segment)
                : Math.Sign(half.Sum(part => part.Crossing));
        }
        return Math.Sign(halves.Sum(Crossing));
    }

    private readonly record struct Run(StationPair Start, StationPair End)
    {
        public bool Ascends => Start.B.Order.CompareTo(End.B.Order) < 0;
    }
}
