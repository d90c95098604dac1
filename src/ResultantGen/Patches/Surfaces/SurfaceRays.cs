using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The hits of a ray on a whole surface: those of its patches, with each on a knot line, a seam or a pole once.</summary>
/// <remarks>
/// The search of a patch starts at the leaves that the ray passes, and from its whole net only if they cannot tell. An
/// instance belongs to one thread, and keeps its buffers.
/// </remarks>
[SkipLocalsInit]
internal sealed class SurfaceRays
{
    /// <summary>Two patches that have the same hit agree on it this well, by the accuracy of each.</summary>
    private const double Agreement = 4e-10;

    // Their parameters are the coordinates of the grid, until they are handed out.
    private readonly List<(RayHit Hit, int Patch)> _hits = [];
    private RayHit[] _own = [];
    private Surface _surface = null!;
    private Ray3 _ray;
    private RayFrame _frame;
    private Point3 _origin;
    private Point3 _direction;
    private double _reach;
    private double _pace;
    private double _limit;
    private int _polesOnRay;
    private bool _wantsFirst;

    [field: ThreadStatic]
    public static SurfaceRays Current => field ??= new();

    /// <summary>Finds the hits up to a limit, or enough of them to know the first, and returns their number.</summary>
    public int Find(Surface surface, in Ray3 ray, double limit, bool wantsFirst)
    {
        RayFrame.Validate(ray);
        (_surface, _ray, _limit, _wantsFirst) = (surface, ray, limit, wantsFirst);
        _frame = new(ray, surface.Grid.Frame.Origin);
        double unit = FloatingPoint.UnitScale(_frame.Speed);
        (_origin, _direction) = (surface.Grid.Frame.ToLocal(ray.Origin), unit * ray.Direction);
        _pace = surface.Grid.Frame.Scale / unit;
        _reach = 256 * FloatingPoint.Unit * (4 + _origin.MaxNorm);
        FindPoles();
        int room = 2 * surface.Grid.Loops.Count + 8;
        _own = _own.Length < room ? new RayHit[room] : _own;

        _hits.Clear();
        VisitBlock(0);
        if (_hits.Count > 1)
            Merge();

        // An overlap goes on past the limit that its start has set.
        return wantsFirst && _hits.Count > 0 && _hits[0].Hit.Kind == HitKind.Overlap
            ? Find(surface, ray, double.PositiveInfinity, wantsFirst: false)
            : _hits.Count;
    }

    /// <summary>Writes the first hits in the surface's parameters, and lets go of the surface.</summary>
    public void Take(Span<RayHit> hits)
    {
        for (int k = 0; k < hits.Length; k++)
        {
            RayHit hit = _hits[k].Hit;
            hits[k] =
                hit.Kind == HitKind.Overlap
                    ? new(At(hit.T, hit.U, hit.V, default), At(hit.TEnd, hit.UEnd, hit.VEnd, default))
                    : At(hit.T, Wrap(hit.U, 0), Wrap(hit.V, 1), hit.Kind);
        }
        _surface = null!;

        RayHit At(double rayT, double s, double t, HitKind kind)
        {
            (double u, double v) = _surface.Grid.Parameters(s, t);
            return new(rayT, u, v, kind);
        }
    }

    private static double Slack(double rayT) => Agreement * Math.Max(1, rayT);

    private int Spans(int direction) => direction == 0 ? _surface.Grid.SpansU : _surface.Grid.SpansV;

    /// <summary>A hit on a seam is reported at the start.</summary>
    private double Wrap(double x, int direction) => x == Spans(direction) && _surface.IsClosed(direction) ? 0 : x;

    /// <summary>Notes the poles that the ray passes within rounding. They are taken to be on it, which no patch could prove.</summary>
    private void FindPoles()
    {
        _polesOnRay = 0;
        for (SquareEdge edge = 0; edge <= SquareEdge.GreatestT; edge++)
        {
            if (_surface.Pole(edge) is not { } pole)
                continue;
            Point3 way = pole - _ray.Origin;
            double rounding = _surface.Rounding + 16 * FloatingPoint.Unit * way.MaxNorm;
            double local = rounding * _surface.Grid.Frame.Scale;
            if (Point3.Cross(way, _direction).MaxNorm <= 2 * rounding && local < 1e-9)
                (_polesOnRay, _reach) = (_polesOnRay | 1 << (int)edge, _reach + 8 * local);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Meets(in PatchTree.Node node) => node.Box.Meets(_origin, _direction, _limit * _pace + _reach, _reach);

    private void VisitBlock(int index)
    {
        ref readonly PatchTree.Node node = ref _surface.Tree[index];
        if (!Meets(node))
            return;
        if (node.Patch >= 0)
        {
            VisitPatch(index, node.Patch);
            return;
        }
        bool isSecondNearer =
            _wantsFirst
            && Point3.Dot(_surface.Tree[index + 1].Box.Centre - _surface.Tree[node.Second].Box.Centre, _direction) > 0;
        VisitBlock(isSecondNearer ? node.Second : index + 1);
        VisitBlock(isSecondNearer ? index + 1 : node.Second);
    }

    private void VisitPatch(int index, int number)
    {
        Surface.SpanPatch patch = _surface.Patch(number);
        var hits = new RayHitList(_own, _limit, firstOnly: false);
        var chart = new Chart { MovedEdges = _polesOnRay == 0 ? 0 : _polesOnRay & OuterEdges(number) };
        if (chart.MovedEdges != 0 || !TryParts(index, ref patch, ref hits))
        {
            hits.Adopt(0);
            if (
                !RaySearch<Surface.SpanPatch, NetLoops>.TryIntersect(
                    ref patch,
                    _surface.Grid.Loops,
                    _ray,
                    ref hits,
                    chart
                )
            )
                ExactRayHits.Find(patch, _ray, ref hits);
        }
        if (hits.Count == 0)
            return;

        (double i, double j) = _surface.Grid.Corner(number);
        foreach (ref RayHit hit in _own.AsSpan(0, hits.Count))
        {
            RayHit start = new(hit.T, i + hit.U, j + hit.V, hit.Kind);
            _hits.Add(
                (
                    hit.Kind == HitKind.Overlap
                        ? new(start, new(hit.TEnd, i + hit.UEnd, j + hit.VEnd, default))
                        : start,
                    number
                )
            );
            if (_wantsFirst)
                _limit = Math.Min(_limit, hit.T + Slack(hit.T));
        }
    }

    /// <summary>A bit for each edge of a patch that is on that edge of the grid.</summary>
    private int OuterEdges(int patch)
    {
        (double i, double j) = _surface.Grid.Corner(patch);
        return (i == 0 ? 1 : 0) | (i + 1 == Spans(0) ? 2 : 0) | (j == 0 ? 4 : 0) | (j + 1 == Spans(1) ? 8 : 0);
    }

    private bool TryParts(int index, ref Surface.SpanPatch patch, ref RayHitList hits)
    {
        PatchTree tree = _surface.Tree;
        ref readonly PatchTree.Node node = ref tree[index];
        return node.Leaf >= 0
            ? TryLeaf(tree.Leaves[node.Leaf], ref patch, ref hits)
            : (!Meets(tree[index + 1]) || TryParts(index + 1, ref patch, ref hits))
                && (!Meets(tree[node.Second]) || TryParts(node.Second, ref patch, ref hits));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryLeaf(in PatchTree.Leaf leaf, ref Surface.SpanPatch patch, ref RayHitList hits)
    {
        NetLoops loops = _surface.Grid.Loops;
        Span<Double4> net = Double4.Align(stackalloc Double4[leaf.Net.Length + 1]);
        Double4 size = _frame.ProjectLocal(leaf.Net, _surface.Grid.Frame.Scale, net);
        double units = RayBounds.LeafUnits(Math.Max(loops.DegreeU, loops.DegreeV), _surface.Tree.Depth);
        return RaySearch<Surface.SpanPatch, NetLoops>.TryIntersectPart(
            ref patch,
            loops,
            _ray,
            _frame,
            net,
            leaf.Box,
            size,
            units,
            ref hits
        );
    }

    private void Merge()
    {
        _hits.Sort(static (a, b) => a.Hit.T != b.Hit.T ? a.Hit.T.CompareTo(b.Hit.T) : a.Patch.CompareTo(b.Patch));
        int count = 0;
        for (int k = 0; k < _hits.Count; k++)
        {
            int known = count - 1;
            while (known >= 0 && Touch(_hits[known].Hit, _hits[k].Hit) && !TryJoin(known, _hits[k]))
                known--;
            if (known < 0 || !Touch(_hits[known].Hit, _hits[k].Hit))
                _hits[count++] = _hits[k];
        }
        _hits.RemoveRange(count, _hits.Count - count);

        static bool Touch(in RayHit first, in RayHit second) => second.T <= first.TEnd + Slack(second.T);
    }

    /// <summary>Joins a hit to a known one at the same T, unless they are on different sheets of the surface.</summary>
    private bool TryJoin(int index, in (RayHit Hit, int Patch) next)
    {
        ((RayHit a, int patch), RayHit b) = (_hits[index], next.Hit);
        if (a.Kind == HitKind.Overlap || b.Kind == HitKind.Overlap)
        {
            RayHit last = b.TEnd > a.TEnd ? b : a;
            _hits[index] = (
                new(a.Kind == HitKind.Overlap ? a : b, new(last.TEnd, last.UEnd, last.VEnd, default)),
                patch
            );
            return true;
        }
        bool isAtPole = (PolesAt(a) & PolesAt(b)) != 0;
        if (!isAtPole && !((IsOnKnotLine(a) || IsOnKnotLine(b)) && Agree(a.U, b.U, 0) && Agree(a.V, b.V, 1)))
            return false;

        // A ray that meets the two sides of a crease from opposite faces only touches it.
        if (isAtPole || b.Kind == HitKind.Tangent || Rise(a, patch) * Rise(b, next.Patch) < 0)
            _hits[index] = (new(a.T, a.U, a.V, HitKind.Tangent), patch);
        return true;

        static bool IsOnKnotLine(in RayHit hit) => hit.U == Math.Floor(hit.U) || hit.V == Math.Floor(hit.V);
    }

    private bool Agree(double a, double b, int direction) =>
        Math.Abs(a - b) <= Agreement
        || (_surface.IsClosed(direction) && Math.Abs(a - b) >= Spans(direction) - Agreement);

    private int PolesAt(in RayHit hit)
    {
        (Double4 distances, int poles) = (new(hit.U, Spans(0) - hit.U, hit.V, Spans(1) - hit.V), 0);
        for (int edge = 0; edge < 4; edge++)
            poles |= _surface.Pole((SquareEdge)edge) is null ? 0 : 1 << edge;
        return poles & Double4.Greater(Agreement, distances);
    }

    private double Rise(in RayHit hit, int patch)
    {
        (PatchGrid grid, Point2 corner) = (_surface.Grid, _surface.Grid.Corner(patch));
        grid.Loops.PointAt(grid.Net(patch), hit.U - corner.X, hit.V - corner.Y, out Point3 alongU, out Point3 alongV);
        return Point3.Dot(Point3.Cross(alongU, alongV), _direction);
    }
}
