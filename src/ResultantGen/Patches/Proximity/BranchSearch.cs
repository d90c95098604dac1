using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Patches;

/// <summary>Finds a point on every branch and loop along which two patches meet, and traces it.</summary>
internal sealed class BranchSearch : SubNetSearch
{
    /// <summary>Beside a tangential contact no proof ever applies. Parts that bend this little are left to its branch.</summary>
    private const double TangentialGrain = 1e-5;

    private const int MaxPaths = 500;

    private readonly List<List<Double4>> _paths = [];

    private BranchTracer Tracer => new(Pair, Reach);

    public PatchBranch[] Find(double tolerance, Frame frame)
    {
        Search(tolerance);
        BranchVertex Vertex(Double4 x) =>
            new(frame.FromLocal(Tracer.Position(x)), First.ToPatch(x.X, x.Y), Second.ToPatch(x.Z, x.W));
        return
        [
            .. Distinct()
                .Select(path => new PatchBranch(
                    [.. Tracer.Refine(path).Select(Vertex)],
                    path.Count > 3 && (path[0] - path[path.Count - 1]).MaxNorm == 0
                )),
        ];
    }

    protected override bool Settles(SubNet a, SubNet b, Double4 x, double distance)
    {
        if (distance > Rounding)
            Pair.Descend(ref x, default, Pair.Top);
        if (
            !_paths.Exists(path =>
                Tracer.IsInSpot(x, path[0]) || Tracer.IsInSpot(x, path[path.Count - 1]) || Tracer.Holds(path, x)
            )
        )
            _paths.Add(Tracer.Contract(Tracer.Trace(x)));
        if (_paths.Count > MaxPaths)
            throw new NotSupportedException(
                "The patches stay within the tolerance over too intricate an area to trace. Give a smaller tolerance."
            );
        return (distance <= Rounding && HoldOneArc(a, b)) || a.Bend() + b.Bend() <= Math.Max(TangentialGrain, Reach);
    }

    /// <summary>The paths, longest first, less the stretches along which one has run into another at a tangential junction.</summary>
    private List<List<Double4>> Distinct()
    {
        List<List<Double4>> kept = [];
        foreach (List<Double4> path in _paths.OrderByDescending(Length))
        {
            bool[] isKnown =
            [
                .. path.Select(x =>
                    kept.Exists(other => Tracer.Holds(other, x) || (path.Count == 1 && Tracer.IsEndOf(other, x)))
                ),
            ];
            int start = 0;
            void Keep(int end) =>
                kept.AddRange(
                    Array.IndexOf(isKnown, false, start, end - start + 1) < 0
                        ? []
                        : [path.GetRange(start, end - start + 1)]
                );
            for (int first = 0, last; first < path.Count; first = last + 1)
            {
                for (last = first; isKnown[first] && last + 1 < path.Count && isKnown[last + 1]; )
                    last++;
                if (Length(path.GetRange(first, last - first + 1)) <= 2 * Tracer.SpotSize)
                    continue;
                Keep(first);
                start = last;
            }
            Keep(path.Count - 1);
        }
        return kept;
    }

    private double Length(List<Double4> path) =>
        path.Zip(path.Skip(1), (a, b) => Point3.Distance(Tracer.Position(a), Tracer.Position(b))).Sum();

    /// <summary>Whether some parameter is monotone along the intersection, and so is each whose edge the parts reach.</summary>
    private static bool HoldOneArc(SubNet a, SubNet b)
    {
        int edges = ~(Double4.Greater(SubNetPair.Low(a, b), 0) & Double4.Greater(1, SubNetPair.High(a, b))) & 0b1111;
        int monotone = 0;
        for (int lane = 0; lane < 4; lane++)
            monotone |= Regularity.AreIndependent(lane < 2 ? b : a, lane < 2 ? a : b, alongU: lane % 2 == 1)
                ? 1 << lane
                : 0;
        return monotone != 0 && (edges & ~monotone) == 0;
    }
}
