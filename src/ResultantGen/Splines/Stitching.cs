using ResultantGen.CompilerServices;

namespace ResultantGen.Splines;

/// <summary>Joins the hits of pairs of segments into those of two whole chains.</summary>
/// <remarks>
/// Each pair of segments is a cell of the plane of the two parameters. Hits in neighbouring cells are one if they share
/// a gate: a place on the common edge, where one chain's joint is within the tolerance of the other chain.
/// </remarks>
internal sealed class Stitching
{
    private readonly Chain[] _chains;
    private readonly double _tolerance;
    private readonly ILookup<(int, int), Meeting> _cells;

    /// <summary>Connects the meetings.</summary>
    private Stitching(Chain a, Chain b, List<Meeting> meetings, double tolerance)
    {
        (_chains, _tolerance, _cells) = ([a, b], tolerance, meetings.ToLookup(meeting => meeting.Start.Cell));
        foreach (IGrouping<(int, int), Meeting> cell in _cells)
        {
            Link(cell.First().Start, side: 0);
            Link(cell.First().Start, side: 1);
        }
    }

    /// <summary>The whole hits. For crossings with a tolerance, it needs the exact hits of two segments by their indices.</summary>
    public static CurveHit[] Join(
        Chain a,
        Chain b,
        IEnumerable<OutlineHit> hits,
        double tolerance,
        Func<int, int, CurveHit[]>? exact = null
    )
    {
        List<Meeting> meetings = Meetings(a, b, hits);
        return new Stitching(a, b, meetings, tolerance).Summarize(meetings, exact);
    }

    /// <summary>The whole hits of a chain with itself that begin with S below T, from those of each segment with itself and later ones.</summary>
    /// <remarks>
    /// With their mirror images and the diagonal they fill the square, as those of two chains do. What is connected with the
    /// diagonal is the chain moving on, unless it retraces itself.
    /// </remarks>
    public static CurveHit[] JoinSelf(
        BezierChain chain,
        OutlineHit[] hits,
        double tolerance,
        Func<int, int, CurveHit[]>? exact
    )
    {
        // An overlap that runs through a turn of its segment is its own mirror image.
        IEnumerable<OutlineHit> mirrored = hits.Where(found =>
                found.First != found.Second || found.Hit.SEnd <= found.Hit.TEnd
            )
            .Select(found => new OutlineHit(found.Second, found.First, found.Hit.Swapped()));
        List<Meeting> meetings = Meetings(chain, chain, hits.Concat(mirrored));
        List<Meeting> diagonal = Meetings(
            chain,
            chain,
            Enumerable.Range(0, chain.Count).Select(i => new OutlineHit(i, i, CurveHit.Overlap(0, 0, 1, 1)))
        );
        var stitching = new Stitching(chain, chain, [.. diagonal, .. meetings], tolerance);
        HashSet<DisjointSet> trivial = [.. diagonal.Select(meeting => meeting.Whole.Root())];
        meetings.RemoveAll(meeting => meeting.Kind != HitKind.Overlap && trivial.Contains(meeting.Whole.Root()));
        return Array.FindAll(stitching.Summarize(meetings, exact), hit => hit.S < hit.T);
    }

    private static List<Meeting> Meetings(Chain a, Chain b, IEnumerable<OutlineHit> hits) =>
        [.. hits.Where(hit => a.Counts(hit.First) && b.Counts(hit.Second)).Select(hit => new Meeting(hit))];

    private CurveHit[] Summarize(List<Meeting> meetings, Func<int, int, CurveHit[]>? exact)
    {
        var summary = new WholeHit(
            _chains[0],
            _chains[1],
            _tolerance,
            exact is null ? null : stretch => Within(stretch, exact)
        );
        return
        [
            .. meetings
                .GroupBy(meeting => meeting.Whole.Root())
                .SelectMany(whole => summary.Of([.. whole.OrderBy(meeting => meeting.Start.Order)]))
                .OrderBy(hit => (hit.S, hit.T)),
        ];
    }

    private CurveHit[] Within(Meeting[] stretch, Func<int, int, CurveHit[]> exact) =>
        Join(
            _chains[0],
            _chains[1],
            from cell in stretch.Select(meeting => meeting.Start.Cell).Distinct()
            from hit in exact(cell.A, cell.B)
            let found = new OutlineHit(cell.A, cell.B, hit)
            where Owner(new Meeting(found).Start).Whole.Root() == stretch[0].Whole.Root()
            select found,
            tolerance: 0
        );

    /// <summary>Follows the gates at which one chain leaves the cell of a pair, and notes where that chain ends.</summary>
    private void Link(StationPair cell, int side)
    {
        (Chain own, int segment) = (_chains[side], cell[side].Segment);
        foreach (Station end in new Station[] { new(segment, 0), new(segment, 1) }.Where(own.IsEnd))
        foreach (StationPair gate in Gates(cell, side, end))
            Owner(gate).ChainEnds.Add((side, gate));

        if (own.Next(segment) is not { } next)
            return;
        StationPair Across(StationPair gate) => StationPair.Of(side, new(next, 0), gate[1 - side]);
        if (!_cells.Contains(Across(cell).Cell))
            return;
        foreach (StationPair gate in Gates(cell, side, new(segment, 1)))
        {
            (Meeting before, Meeting after) = (Owner(gate), Owner(Across(gate)));
            before.Whole.Unite(after.Whole);
            if (next > segment)
                before.Unbroken.Unite(after.Unbroken);
        }
    }

    /// <summary>Exact hits show their gates themselves. A stretch also reaches edges that its one hit is far from.</summary>
    private IEnumerable<StationPair> Gates(StationPair cell, int side, Station edge)
    {
        int other = cell[1 - side].Segment;
        double[] near = _tolerance > 0 ? Near(side, edge, other) : [];
        return _cells[cell.Cell]
            .SelectMany(meeting => new[] { meeting.Start, meeting.End })
            .Where(pair => pair[side] == edge)
            .Concat(near.Select(t => StationPair.Of(side, edge, new(other, t))));
    }

    private double[] Near(int side, Station station, int otherSegment) =>
        _chains[1 - side].Near(otherSegment, _chains[side].PointAt(station), _tolerance);

    /// <summary>The hit whose stretch holds a gate: the nearest that the curves reach without parting.</summary>
    private Meeting Owner(StationPair gate)
    {
        Meeting[] candidates = [.. _cells[gate.Cell].OrderBy(meeting => meeting.Nearest(gate).Offset(gate))];
        return candidates.Length > 1 && _tolerance > 0
            ? Array.Find(candidates, meeting => StaysNear(gate, meeting.Nearest(gate))) ?? candidates[0]
            : candidates[0];
    }

    private bool StaysNear(StationPair from, StationPair to)
    {
        const int Steps = 4;
        for (int side = 0; side < 2; side++)
        for (int k = 1; k < Steps; k++)
        {
            Station between = from[side] with { T = Arithmetic.Lerp(from[side].T, to[side].T, (double)k / Steps) };
            if (Near(side, between, from[1 - side].Segment).Length == 0)
                return false;
        }
        return true;
    }
}
