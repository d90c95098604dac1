using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>From trails to branches: no stretch twice, a point for a spot, and one branch through a pole.</summary>
internal sealed class BranchAssembly(SurfacePair pair)
{
    public PatchBranch[] Of(List<Trail> trails, bool hasSecond)
    {
        List<Trail> kept = [];
        foreach (Trail trail in trails.OrderBy(trail => !trail.IsClosed).ThenByDescending(trail => trail.Length))
            AddNew(Contract(trail), kept);
        while (TryJoin(kept))
            pair.Spend(1);

        var branches = new PatchBranch[kept.Count];
        int count = 0;
        foreach (Trail trail in kept.OrderByDescending(trail => trail.Length))
        {
            var vertices = new BranchVertex[trail.Vertices.Count];
            for (int k = 0; k < vertices.Length; k++)
            {
                (Point3 position, Double4 x, _, _) = trail.Vertices[k];
                PatchPoint second = hasSecond ? pair.Second.Parameters(x.Z, x.W) : default;
                vertices[k] = new(pair.Frame.FromLocal(position), pair.First.Parameters(x.X, x.Y), second);
            }
            branches[count++] = new(vertices, trail.IsClosed);
        }
        return branches;
    }

    /// <summary>The nearest vertex alone of a trail that only wanders about a point of contact; any other as it is.</summary>
    private Trail Contract(Trail trail)
    {
        Footprint best = trail.Vertices.Aggregate((a, b) => b.Distance < a.Distance ? b : a);
        foreach (Footprint vertex in trail.Vertices)
        {
            bool touches =
                best.Sine <= 2 * pair.LeastSine && (vertex.Sine <= 2 * pair.LeastSine || vertex.Distance > pair.Closed);
            double radius = touches ? pair.Spot : 2 * pair.Reach;
            if (Point3.Distance(vertex.Position, best.Position) > radius)
                return trail;
        }
        return new(pair, [best], isClosed: false);
    }

    /// <summary>Keeps a trail, less the stretches along which it has run into a longer one at a tangential junction.</summary>
    private void AddNew(Trail trail, List<Trail> kept)
    {
        List<Footprint> vertices = trail.Vertices;
        var isKnown = new bool[vertices.Count];
        pair.Spend(kept.Count / 16);
        foreach (Trail other in kept)
        {
            for (int k = 0; k < vertices.Count && !other.Bounds.IsFartherThan(pair.Spot, trail.Bounds); k++)
                isKnown[k] = isKnown[k] || other.Holds(vertices[k].Position, vertices[k].Sine);
        }

        int start = 0;
        for (int first = 0, last; first < vertices.Count; first = last + 1)
        {
            double length = 0;
            for (last = first; isKnown[first] && last + 1 < vertices.Count && isKnown[last + 1]; last++)
                length += Point3.Distance(vertices[last].Position, vertices[last + 1].Position);
            if (length <= 2 * pair.Spot)
                continue;
            Keep(start, first);
            start = last;
        }
        Keep(start, vertices.Count - 1);

        void Keep(int from, int to)
        {
            if (Array.IndexOf(isKnown, false, from, to - from + 1) >= 0)
                kept.Add(
                    to - from + 1 == vertices.Count ? trail : new(pair, vertices.GetRange(from, to - from + 1), false)
                );
        }
    }

    /// <summary>Joins two ends that meet, and no others, inside both surfaces. That is at a pole, where no span has a neighbour.</summary>
    private bool TryJoin(List<Trail> trails)
    {
        List<(Trail Trail, bool IsStart, Point3 Position)> ends = [];
        foreach (Trail trail in trails.Where(trail => !trail.IsClosed && trail.Vertices.Count > 1))
        foreach (bool isStart in (ReadOnlySpan<bool>)[true, false])
        {
            Footprint end = trail.Vertices[isStart ? 0 : trail.Vertices.Count - 1];
            if (!pair.IsOnBoundary(end.Place))
                ends.Add((trail, isStart, end.Position));
        }
        double reach = 8 * pair.Reach;
        foreach ((Trail _, bool _, Point3 position) in ends)
        {
            pair.Spend(ends.Count / 16);
            if (ends.FindAll(other => Point3.Distance(other.Position, position) <= reach) is not [var a, var b])
                continue;
            if (a.Trail == b.Trail && a.Trail.Length <= 4 * reach)
                continue;
            static IEnumerable<Footprint> Run(Trail trail, bool isForward) =>
                isForward ? trail.Vertices : Enumerable.Reverse(trail.Vertices);
            trails.RemoveAll(trail => trail == a.Trail || trail == b.Trail);
            trails.Add(
                a.Trail == b.Trail
                    ? new(pair, [.. a.Trail.Vertices, a.Trail.Vertices[0]], isClosed: true)
                    : new(pair, [.. Run(a.Trail, !a.IsStart), .. Run(b.Trail, b.IsStart)], isClosed: false)
            );
            return true;
        }
        return false;
    }
}
