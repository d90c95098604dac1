namespace ResultantGen.Patches;

/// <summary>Finds a point on every branch and loop along which two patches meet, and traces it.</summary>
internal sealed class BranchSearch : SheetSearch
{
    /// <summary>Beside a tangential contact no proof ever applies. Parts that bend this little are left to its branch.</summary>
    private const double TangentialGrain = 1e-5;

    private readonly List<List<Double4>> _paths = [];

    private BranchTracer Tracer => new(Pair, Reach);

    public PatchBranch[] Find(double tolerance, Frame frame)
    {
        Search(tolerance);
        BranchVertex Vertex(Double4 x) =>
            new(frame.FromLocal(Tracer.Position(x)), First.ToPatch(x.X, x.Y), Second.ToPatch(x.Z, x.W));
        return
        [
            .. _paths
                .Where(path =>
                    path.Count > 1 || !_paths.Exists(other => other.Count > 1 && Tracer.Holds(other, path[0]))
                )
                .Select(path => new PatchBranch(
                    [.. Tracer.Refine(path).Select(Vertex)],
                    path.Count > 3 && (path[0] - path[path.Count - 1]).MaxNorm == 0
                )),
        ];
    }

    protected override bool Settles(Sheet a, Sheet b, Double4 x, double distance)
    {
        if (distance > Rounding)
            Pair.Descend(ref x, default, Pair.Top);
        if (!_paths.Exists(path => Tracer.Holds(path, x)))
            _paths.Add(Tracer.Trace(x));
        return (distance <= Rounding && HoldOneArc(a, b)) || a.Bend() + b.Bend() <= Math.Max(TangentialGrain, Reach);
    }

    /// <summary>Whether some parameter is monotone along the intersection, and so is each whose edge the parts reach.</summary>
    private static bool HoldOneArc(Sheet a, Sheet b)
    {
        int edges = ~(Double4.Greater(SheetPair.Low(a, b), 0) & Double4.Greater(1, SheetPair.High(a, b))) & 0b1111;
        int monotone = 0;
        for (int lane = 0; lane < 4; lane++)
            monotone |= Regularity.AreIndependent(lane < 2 ? b : a, lane < 2 ? a : b, alongU: lane % 2 == 1)
                ? 1 << lane
                : 0;
        return monotone != 0 && (edges & ~monotone) == 0;
    }
}
