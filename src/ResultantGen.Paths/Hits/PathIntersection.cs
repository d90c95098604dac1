namespace ResultantGen.Paths;

/// <summary>Joins the hits of pairs of segments into those of two paths.</summary>
/// <remarks>
/// Hits with neighbouring segments are one if they share a gate: a place where the joint of those segments is within the
/// tolerance of the other path.
/// </remarks>
internal sealed class PathIntersection : IPairVisitor
{
    private readonly CurveHit[] _hits = new CurveHit[Segment2.MaxHits];
    private readonly double[] _parameters = new double[Segment2.MaxHits];
    private readonly Dictionary<(int, int), Meeting[]> _cells = [];
    private readonly DisjointSets _stretches = new();
    private readonly Side[] _sides;
    private readonly double _tolerance;

    private PathIntersection(Contour2[] first, Contour2[] second, double tolerance) =>
        (_sides, _tolerance) = ([new(first), new(second)], tolerance);

    public static PathHit[] Of(Contour2[] first, Contour2[] second, double tolerance)
    {
        var all = new PathIntersection(first, second, tolerance);
        all._sides[0].Tree.VisitPairs(all._sides[1].Tree, tolerance, all);
        foreach (Meeting[] cell in all._cells.Values)
        {
            all.Link(cell, side: 0);
            all.Link(cell, side: 1);
        }
        return
        [
            .. all
                ._cells.Values.SelectMany(cell => cell)
                .GroupBy(meeting => all._stretches.Root(meeting.Index))
                .SelectMany(stretch =>
                    stretch.Any(meeting => meeting.Kind == HitKind.Overlap)
                        ? all.Overlaps(stretch)
                        : [all.Point(stretch)]
                )
                .OrderBy(hit => (hit.First.Order, hit.Second.Order)),
        ];
    }

    public void Visit(int first, int second)
    {
        (Segment2 a, Segment2 b) = (_sides[0].Tree[first], _sides[1].Tree[second]);
        int side = a.Kind >= b.Kind ? 0 : 1;
        int count = side == 0 ? a.Intersect(b, _hits, _tolerance) : b.Intersect(a, _hits, _tolerance);
        if (count == 0)
            return;
        Meeting[] cell = _cells[(first, second)] = new Meeting[count];
        (int own, int other) = side == 0 ? (first, second) : (second, first);
        for (int k = 0; k < count; k++)
        {
            CurveHit hit = _hits[k];
            var start = Pair.Of(side, new(own, hit.S), new(other, hit.T));
            var end = Pair.Of(side, new(own, hit.SEnd), new(other, hit.TEnd));
            (start, end) = end.A.T < start.A.T ? (end, start) : (start, end);
            cell[k] = new(_stretches.Add(), hit.Kind, start, end);
        }
        Limits.CheckMeetings(_stretches.Count);
    }

    /// <summary>Follows the gates at the end of one side's segment.</summary>
    private void Link(Meeting[] cell, int side)
    {
        (int own, int other) = (cell[0].Start[side].Segment, cell[0].Start[1 - side].Segment);
        int next = _sides[side].Tree.Next(own);
        if (!_cells.TryGetValue(side == 0 ? (next, other) : (other, next), out Meeting[]? beyond))
            return;

        // Exact hits show their gates themselves. A stretch also reaches joints that its one hit is far from.
        IEnumerable<double> gates =
            _tolerance > 0
                ? [.. _parameters.Take(Near(side, new(own, 1), other))]
                : cell.SelectMany(meeting => new[] { meeting.Start, meeting.End })
                    .Where(pair => pair[side].T == 1)
                    .Select(pair => pair[1 - side].T);
        foreach (double t in gates)
            _stretches.Unite(
                Owner(cell, Pair.Of(side, new(own, 1), new(other, t))),
                Owner(beyond, Pair.Of(side, new(next, 0), new(other, t)))
            );
    }

    /// <summary>The hit whose stretch holds a gate: the nearest, unless the curves part on the way to it.</summary>
    private int Owner(Meeting[] cell, Pair gate) =>
        cell.Length == 1
            ? cell[0].Index
            : cell.OrderBy(meeting =>
                    (_tolerance > 0 && Part(gate, meeting.Nearest(gate)), meeting.Nearest(gate).Offset(gate))
                )
                .First()
                .Index;

    private bool Part(Pair from, Pair to) =>
        Enumerable
            .Range(0, 6)
            .Any(k =>
            {
                (int side, double share) = (k % 2, (k / 2 + 1) / 4.0);
                Station between = from[side] with { T = from[side].T + share * (to[side].T - from[side].T) };
                return Near(side, between, from[1 - side].Segment) == 0;
            });

    private int Near(int side, Station station, int other) =>
        _sides[1 - side].Tree[other].InvertAll(_sides[side].PointAt(station), _parameters, _tolerance);

    private PathHit Point(IEnumerable<Meeting> stretch)
    {
        Pair nearest = stretch
            .Select(meeting => meeting.Start)
            .OrderBy(pair => Point2.Distance(_sides[0].PointAt(pair.A), _sides[1].PointAt(pair.B)))
            .First();
        var place = Place(new(_sides[0].Onward(nearest.A), _sides[1].Onward(nearest.B)));
        return new(
            stretch.Any(meeting => meeting.Kind == HitKind.Tangent) ? HitKind.Tangent : HitKind.Transversal,
            place,
            place
        );
    }

    /// <summary>The overlaps of a stretch, with those that continue each other made one. Its points are on them.</summary>
    private IEnumerable<PathHit> Overlaps(IEnumerable<Meeting> stretch)
    {
        var runs = new List<Meeting>();
        foreach (
            Meeting meeting in stretch
                .Where(m => m.Kind == HitKind.Overlap)
                .OrderBy(m => (m.Start.A.Segment, m.Start.A.T))
        )
        {
            int run = runs.FindLastIndex(before =>
                Continues(0, before.End.A, meeting.Start.A, true)
                && Continues(1, before.End.B, meeting.Start.B, meeting.End.B.T > meeting.Start.B.T)
            );
            if (run < 0)
                runs.Add(meeting);
            else
                runs[run] = runs[run] with { End = meeting.End };
        }
        return runs.Select(run => new PathHit(HitKind.Overlap, Place(run.Start), Place(run.End)));
    }

    /// <summary>Whether a path goes straight on from one station to another, which is the same but for a joint and the tolerance.</summary>
    private bool Continues(int side, Station from, Station to, bool isForward)
    {
        SegmentTree tree = _sides[side].Tree;
        bool adjoins =
            from.Segment == to.Segment
            || (isForward ? tree.Next(from.Segment) == to.Segment : tree.Next(to.Segment) == from.Segment);
        (Station a, Station b) = (_sides[side].Onward(from), _sides[side].Onward(to));
        return adjoins
            && (
                (a.Segment == b.Segment && Math.Abs(a.T - b.T) <= Limits.Resolution)
                || (
                    _tolerance > 0
                    && Point2.Distance(_sides[side].PointAt(a), _sides[side].PointAt(b)) <= 2 * _tolerance
                )
            );
    }

    private (Point2, PathPosition, PathPosition) Place(Pair pair) =>
        (
            pair.B.T is 0 or 1 && pair.A.T is not (0 or 1) ? _sides[1].PointAt(pair.B) : _sides[0].PointAt(pair.A),
            _sides[0].Position(pair.A),
            _sides[1].Position(pair.B)
        );

    /// <summary>A segment by its index in the tree, and a parameter on it.</summary>
    private readonly record struct Station(int Segment, double T);

    private readonly record struct Pair(Station A, Station B)
    {
        public Station this[int side] => side == 0 ? A : B;

        public static Pair Of(int side, Station own, Station other) => side == 0 ? new(own, other) : new(other, own);

        public double Offset(in Pair other) => Math.Abs(A.T - other.A.T) + Math.Abs(B.T - other.B.T);
    }

    private readonly record struct Meeting(int Index, HitKind Kind, Pair Start, Pair End)
    {
        public Pair Nearest(in Pair pair) => Start.Offset(pair) <= End.Offset(pair) ? Start : End;
    }

    private sealed class Side
    {
        private readonly int[] _contourStarts;

        public Side(Contour2[] contours)
        {
            _contourStarts = new int[contours.Length];
            for (int i = 0; i < contours.Length; i++)
            {
                _contourStarts[i] = Tree.Count;
                Tree.Add(contours[i], owner: i, asFill: false);
            }
            Tree.Build();
        }

        public SegmentTree Tree { get; } = new();

        public Point2 PointAt(Station station) => Tree[station.Segment].Evaluate(station.T);

        /// <summary>The same place, at the start of the next segment if it is on a joint.</summary>
        public Station Onward(Station station) =>
            station.T == 1 && Tree.Next(station.Segment) is >= 0 and var next ? new(next, 0) : station;

        public PathPosition Position(Station station) =>
            new(Tree.Owner(station.Segment), station.Segment - _contourStarts[Tree.Owner(station.Segment)], station.T);
    }
}
