using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The stretches over which a curve stays within a tolerance of a patch. A place is (u, v, s, 0).</summary>
/// <remarks>Plain crossings are proved by a <see cref="CrossingSearch"/>. Anything else is followed by walking along the curve.</remarks>
internal sealed class CurveSearch : SubNetSearch
{
    private const int S = 2;

    /// <summary>No polynomial within the limits leaves the tolerance by much and returns in a shorter step.</summary>
    private const double LongestStep = 1.0 / 256;

    private readonly List<(Double4 Start, Double4 Best, Double4 End)> _stretches = [];
    private readonly List<CurveStretch> _results = [];
    private readonly CrossingSearch _crossings = new();

    [field: ThreadStatic]
    public static CurveSearch Current => field ??= new();

    /// <summary>Stretches are followed a little past the reach, so that no minimum within it falls just outside one.</summary>
    private double Leash => 1.01 * Reach + Rounding;

    /// <summary>The stretches, ascending by their nearest places.</summary>
    public List<CurveStretch> Find(double tolerance)
    {
        _results.Clear();
        if (!_crossings.TryFind(First, Second, tolerance + RoundingBeside(Second), _results))
        {
            _results.Clear();
            _stretches.Clear();
            Search(tolerance);
            foreach ((Double4 start, Double4 best, Double4 end) in _stretches)
                _results.Add(Describe(start, best, end));
        }
        _results.Sort(static (a, b) => (a.Best[S], a.Best.X, a.Best.Y).CompareTo((b.Best[S], b.Best.X, b.Best.Y)));
        return _results;
    }

    protected override bool Settles(SubNet a, SubNet b, Double4 x, double distance)
    {
        int index = _stretches.Count - 1;
        while (index >= 0 && !Holds(_stretches[index], x))
            index--;
        if (index < 0)
        {
            index = _stretches.Count;
            _stretches.Add(Trace(x, distance));
        }
        (Double4 start, _, Double4 end) = _stretches[index];
        bool isCovered = start[S] <= b.Box.U && b.Box.U + b.Box.Width <= end[S];
        return (isCovered && (a.Size <= Reach || Regularity.IsOneToOne(a))) || Regularity.IsTransversal(a, b);
    }

    private static bool IsOnEdge(Double4 x) => x.X is 0 or 1 || x.Y is 0 or 1;

    private bool Holds((Double4 Start, Double4 Best, Double4 End) stretch, Double4 x) =>
        stretch.Start[S] <= x[S] && x[S] <= stretch.End[S] && (Leads(stretch.Best, x) || Leads(x, stretch.Best));

    /// <summary>Whether a walk from one place arrives at another. It can stall on its way into or out of a pole.</summary>
    private bool Leads(Double4 from, Double4 to) => Pair.Connects(to, Walk(from, to[S], out _), 2 * Leash);

    /// <summary>Follows the nearest point of one sheet of the patch to a parameter of the curve.</summary>
    private Double4 Walk(Double4 x, double s, out double distance)
    {
        const double Stride = 8 * LongestStep;
        do
        {
            x = x.With(S, FloatingPoint.Clamp(s, x[S] - Stride, x[S] + Stride));
            distance = Pair.DescendHolding(S, ref x);
        } while (x[S] != s);
        return x;
    }

    private (Double4 Start, Double4 Best, Double4 End) Trace(Double4 x, double distance)
    {
        (Double4 Place, double Distance) best = (x, distance);
        (Double4 start, Double4 end) = (Follow(x, 0, ref best), Follow(x, 1, ref best));
        Pair.Descend(ref best.Place, new(0, 0, start[S], 0), new(1, 1, end[S], 0));
        return (start, best.Place, end);
    }

    /// <summary>Goes toward an end of the curve in growing steps, and finds by bisection where it leaves the tolerance.</summary>
    private Double4 Follow(Double4 x, double end, ref (Double4 Place, double Distance) best)
    {
        Second.Evaluate(x[S], 0, out Point3 velocity, out _);
        double unit = FloatingPoint.Clamp(Reach / velocity.Length(), 256 * FloatingPoint.Unit, LongestStep);
        (double origin, double outside) = (x[S], double.NaN);
        while (x[S] != end && !(Math.Abs(outside - x[S]) <= unit / 128))
        {
            double step = Math.Min(unit + Math.Abs(x[S] - origin) / 4, LongestStep);
            double s = double.IsNaN(outside)
                ? FloatingPoint.Clamp(end, x[S] - step, x[S] + step)
                : (x[S] + outside) / 2;
            Double4 next = Walk(x, s, out double distance);
            if (!(distance <= Leash))
                outside = s;
            else
                (x, best) = (next, distance < best.Distance ? (next, distance) : best);
        }
        return x;
    }

    private CurveStretch Describe(Double4 start, Double4 best, Double4 end)
    {
        CurveStretch.Tip Tip(Double4 x, Double4 other) =>
            new(
                x,
                Rise(x),
                IsOnEdge(x)
                    && (!IsOnEdge(Walk(x, x[S] + (other[S] - x[S]) / 20, out double distance)) || distance <= Reach / 2)
            );
        Point3 middle = Pair.OnFirst(Walk(best, (start[S] + end[S]) / 2, out _));
        double length = Point3.Distance(Pair.OnFirst(start), middle) + Point3.Distance(middle, Pair.OnFirst(end));
        return new(
            Tip(start, end),
            best,
            Tip(end, start),
            Pair.Gap(best).Length(),
            Math.Abs(Rise(best)) > 2 * Reach,
            length > 2 * Leash
        );
    }

    private double Rise(Double4 x)
    {
        Span<Point3> columns = stackalloc Point3[4];
        Pair.Gap(x, columns);
        return Point3.Dot(Point3.Cross(columns[0], columns[1]).Unit(), columns[S]);
    }
}
