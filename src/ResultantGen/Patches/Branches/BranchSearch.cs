using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>Finds a point on every branch and loop along which two surfaces meet, and has it traced.</summary>
/// <remarks>
/// Two parts whose normals are never parallel hold no loop, so every branch in them crosses an edge of one, and each
/// edge is split until it is proved to miss the other or to cross it once. Where no proof applies, as along a tangential
/// contact, parts are split until they are flat, and a descent finds their contact.
/// </remarks>
[SkipLocalsInit]
internal sealed class BranchSearch
{
    /// <summary>Beside a contact that no proof covers, parts that bend by less than this part of the size are left to its trail.</summary>
    private const double TangentialGrain = 1e-5;

    [ThreadStatic]
    private static Splitter? t_splitter;

    private readonly Splitter _splitter = t_splitter ??= new();
    private readonly List<Trail> _trails = [];
    private readonly SurfacePair _pair;
    private readonly double _grain;
    private Double4 _span;
    private bool _coincide;

    // While an edge stands for its part: the lane that is constant on it, and its value.
    private int _edgeLane = -1;
    private double _edgeValue;

    private BranchSearch(SurfacePair pair) =>
        (_pair, _grain) = (pair, Math.Max(4 * pair.Reach, TangentialGrain * pair.Size));

    /// <summary>The branches, longest first; null if the surfaces coincide over an area.</summary>
    public static PatchBranch[]? Find(PatchGrid first, PatchGrid second, double tolerance) =>
        new BranchSearch(new(first, second, PatchData.CheckTolerance(tolerance))).Find(hasSecond: true);

    /// <summary>A plane is a flat patch that reaches past the surface. It is never split, so a part's heights over it decide.</summary>
    public static PatchBranch[]? Find(PatchGrid grid, in Plane3 plane, double tolerance)
    {
        PatchData.CheckTolerance(tolerance);
        Check.Finite(plane.Origin, nameof(plane));
        if (Check.Finite(plane.Normal, nameof(plane)).SumNorm == 0)
            throw new ArgumentException("The normal is zero.", nameof(plane));
        Point3 normal = (plane.Normal / plane.Normal.MaxNorm).Unit();
        double level = 2 * Point3.Dot(normal, plane.Origin / 2 - grid.Frame.Origin / 2) * grid.Frame.Scale;
        double radius = grid.Radius();
        if (Math.Abs(level) > radius + tolerance * grid.Frame.Scale)
            return [];

        Point3 u = Point3.Cross(normal, Point3.Axis(normal.LeastAxis())).Unit();
        Double4 Corner(double s, double t) =>
            level * normal + 1.5 * radius * (s * u + t * Point3.Cross(normal, u)) is var p
                ? new(p.X, p.Y, p.Z, 1)
                : default;
        var flat = new PatchGrid(new(1, 1), [Corner(-1, -1), Corner(-1, 1), Corner(1, -1), Corner(1, 1)], grid.Frame);
        return new BranchSearch(new(grid, flat, tolerance)).Find(hasSecond: false);
    }

    /// <summary>For the forms that have no other way to say that the surfaces coincide.</summary>
    public static PatchBranch[] OrRefuse(PatchBranch[]? branches) =>
        branches
        ?? throw new NotSupportedException(
            "The surfaces coincide over an area, so their intersection is not a set of curves. TryIntersect reports this without throwing."
        );

    /// <summary>For the forms that return false instead.</summary>
    public static bool AreCurves(PatchBranch[]? found, out PatchBranch[] branches)
    {
        branches = found ?? [];
        return found is not null;
    }

    private PatchBranch[]? Find(bool hasSecond)
    {
        bool isFirstInner = _pair.First.Count >= _pair.Second.Count;
        (PatchGrid inner, PatchGrid outer) = isFirstInner ? (_pair.First, _pair.Second) : (_pair.Second, _pair.First);
        (SubNet innerPart, SubNet outerPart, List<int> near) = (_splitter.At(0), _splitter.At(0, 1), []);
        for (int i = 0; i < outer.Count && !_coincide; i++)
        {
            _splitter.Clear();
            outer.Load(i, _pair.Frame, outerPart);
            near.Clear();
            if (inner.Count == 1)
                near.Add(0);
            else
                inner.Tree!.Find(outerPart, _pair.Reach + 4 * _pair.Rounding, near);
            foreach (int j in near)
            {
                if (_splitter.IsHalfFull)
                {
                    _splitter.Clear();
                    outerPart.Halves = null;
                }
                inner.Load(j, _pair.Frame, innerPart);
                (Point2 a, Point2 b) = (
                    _pair.First.Corner(isFirstInner ? j : i),
                    _pair.Second.Corner(isFirstInner ? i : j)
                );
                _span = new(a.X, a.Y, b.X, b.Y);
                Visit(isFirstInner ? innerPart : outerPart, isFirstInner ? outerPart : innerPart, 1);
            }
        }
        return _coincide ? null : new BranchAssembly(_pair).Of(_trails, hasSecond);
    }

    private void Visit(SubNet a, SubNet b, int depth)
    {
        _pair.Spend(2);
        if (_coincide || a.IsApart(b, _pair.Reach))
            return;
        bool isBounded = a.IsBounded && b.IsBounded;
        bool isFlat = isBounded && a.Slopes.Bend + b.Slopes.Bend <= _grain;
        bool isSmall = Math.Min(a.Size, b.Size) <= _pair.Size / 8;
        if (isBounded && (_edgeLane < 0 ? TryEdges(a, b, depth) : TryCrossing(a, b)))
            return;
        if (isFlat && isSmall && TryDescent(a, b))
            return;

        bool splitsFirst =
            !isBounded ? a.Size > b.Size || (a.Size == b.Size && a.Box.Width >= b.Box.Width)
            : isFlat && !isSmall ? a.Size <= b.Size
            : a.Slopes.Bend >= b.Slopes.Bend;
        SubNet part = splitsFirst ? a : b;
        bool alongU =
            part.Dimension == 1
            || (!isBounded || (isFlat && !isSmall) ? part.IsLongerAlongU() : part.Slopes.BendsAlongU);
        if (!_splitter.TrySplit(part, alongU, depth, out SubNet first, out SubNet second))
        {
            if (!isBounded)
                throw SubNetSearch.Unsettled();
            TryDescent(a, b);
            return;
        }
        Visit(splitsFirst ? first : a, splitsFirst ? b : first, depth + 1);
        Visit(splitsFirst ? second : a, splitsFirst ? b : second, depth + 1);
    }

    /// <summary>Searches the edges of two parts in their place, if they hold no loop.</summary>
    private bool TryEdges(SubNet a, SubNet b, int depth)
    {
        if (!Regularity.RulesOutLoops(a.Slopes, b.Slopes))
            return false;
        for (int k = 0; k < 8; k++)
        {
            (SubNet part, var edge) = (k < 4 ? a : b, (SquareEdge)(k % 4));
            (double start, double side) = k % 4 < 2 ? (part.Box.U, part.Box.Width) : (part.Box.V, part.Box.Height);

            // An edge between two parts of a patch belongs to the one before it.
            if (k % 2 == 0 && start > 0)
                continue;
            (_edgeLane, _edgeValue) = (k / 2, start + k % 2 * side);
            SubNet curve = _splitter.At(depth).LoadEdge(part, edge);
            Visit(k < 4 ? curve : a, k < 4 ? b : curve, depth + 1);
        }
        _edgeLane = -1;
        return true;
    }

    private bool TryCrossing(SubNet a, SubNet b)
    {
        bool isFirst = _edgeLane < 2;
        CrossingVerdict verdict = Regularity.Cross(isFirst ? b : a, isFirst ? a : b, _pair.Reach, out Double4 x, out _);
        if (verdict == CrossingVerdict.One)
        {
            _pair.Evaluate(_span, SurfacePair.Snap(Place(isFirst ? new(x.Z, 0, x.X, x.Y) : x), 0, 1), out Contact seed);
            Sow(ref seed);
        }
        return verdict != CrossingVerdict.Unknown;
    }

    /// <summary>Looks for the contact of two flat parts, and returns whether they hold nothing else.</summary>
    private bool TryDescent(SubNet a, SubNet b)
    {
        double mostSine = _edgeLane < 0 ? 2 * _pair.LeastSine : 2;
        _pair.Spend(1 + _trails.Count / 8);
        foreach (Trail trail in _trails)
        {
            if (trail.Passes(a, b, mostSine))
                return true;
        }

        (Double4 low, Double4 high) = (Place(SubNetPair.Low(a, b)), Place(SubNetPair.High(a, b)));
        _pair.Evaluate(_span, 0.5 * (low + high), out Contact seed);
        _pair.Descend(ref seed, default, low, high);
        double bend = a.Slopes.Bend + b.Slopes.Bend;
        return seed.Distance <= _pair.Reach
            ? Sow(ref seed) <= mostSine || bend <= _pair.Reach
            : bend <= _pair.Reach / 4 || a.IsApart(b, _pair.Reach, seed.Gap.Unit());
    }

    /// <summary>The four parameters, from those of two parts of which one may be an edge.</summary>
    private Double4 Place(Double4 x) =>
        _edgeLane < 0 ? x : x.With(_edgeLane ^ 1, x[_edgeLane & 2]).With(_edgeLane, _edgeValue);

    /// <summary>Traces the branch through a place unless it is known, and returns the sine between the surfaces there.</summary>
    private double Sow(ref Contact seed)
    {
        _pair.Relax(ref seed);
        double sine = seed.Tangent().Length();
        if (IsKnown(seed.Position, sine))
            return sine;
        bool isShallow = sine <= 8 * _pair.LeastSine;
        _coincide = isShallow && new SharedArea(_pair).Surrounds(seed);
        if (_coincide)
            return sine;
        var valley = new BranchTracer(_pair, followsValley: true);
        if (!isShallow || !valley.TryStart(seed, out Contact bottom))
            new BranchTracer(_pair, followsValley: false).Trace(seed, _trails);
        else if (!IsKnown(bottom.Position, 0))
            valley.Trace(bottom, _trails);
        return sine;
    }

    private bool IsKnown(Point3 position, double sine)
    {
        _pair.Spend(1 + _trails.Count / 8);
        foreach (Trail trail in _trails)
        {
            if (trail.Holds(position, sine))
                return true;
        }
        return false;
    }
}
