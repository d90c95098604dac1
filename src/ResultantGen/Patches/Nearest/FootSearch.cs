using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The global nearest point, by branch and bound on the polynomial of a <see cref="DistanceNet"/>.</summary>
/// <remarks>
/// A cell holds nothing nearer than the best so far if no coefficient is negative, or if the polynomial is convex
/// there and a local minimum is no nearer. An instance belongs to one thread, and keeps its buffers.
/// </remarks>
[SkipLocalsInit]
internal sealed class FootSearch
{
    private const int MaxDepth = 64;

    private readonly DistanceNet _scratch = new();
    private double[] _stack = [];
    private Point3 _point;
    private double _rounding;
    private int _splits;
    private Foot _best;
    private int _bestPatch;

    // The leaf that is being searched, and the best place in it.
    private NetLoops _loops;
    private DistanceNet _distance = null!;
    private ParameterBox _leaf;
    private Foot _own;
    private double _noise;

    [field: ThreadStatic]
    public static FootSearch Current => field ??= new();

    /// <summary>The coordinates of the nearest point of a surface, unless it is farther than a reach.</summary>
    public Point2? Find(Surface surface, Point3 point, double reach)
    {
        // From farther away the direction alone decides, to within the rounding of the distance.
        const double Far = 1e10;
        PatchGrid grid = surface.Grid;
        Point3 half = point / 2 - grid.Frame.Origin / 2;
        bool isFar = half.MaxNorm * grid.Frame.Scale > Far;
        if (isFar && reach < 2 * half.Length())
            return null;
        Start(grid.Loops, isFar ? Far * (half / half.MaxNorm) : grid.Frame.ToLocal(point));
        _rounding = Math.Min(surface.Rounding * grid.Frame.Scale / 4, 1e-11);
        reach = reach * grid.Frame.Scale + 32 * FloatingPoint.Unit * (1 + _point.MaxNorm);
        _best = new(0, 0, Math.Min(reach * reach, 1e100));
        Visit(surface, surface.Distances, 0);
        _distance = _scratch;
        return _bestPatch < 0 ? null : grid.Corner(_bestPatch) + new Point2(_best.U, _best.V);
    }

    /// <summary>The nearest point of a bounded patch in the same frame.</summary>
    public Foot Find(SubNet patch, Point3 point)
    {
        Start(patch.Loops, point);
        (_best, _rounding) = (new(0, 0, double.MaxValue / 1e30), 8 * FloatingPoint.Unit);
        SearchLeaf(_scratch.Load(patch.Loops, patch.Net), ParameterBox.Square, patch.Net, 0);
        return _best;
    }

    private void Start(NetLoops loops, Point3 point)
    {
        (_loops, _point, _splits, _bestPatch) = (loops, point, 0, -1);
        int room = (MaxDepth + 2) * (4 * loops.Count + 4);
        _stack = _stack.Length < room ? new double[room] : _stack;
    }

    private void Visit(Surface surface, DistanceNet[] distances, int index)
    {
        PatchTree tree = surface.Tree;
        ref readonly PatchTree.Node node = ref tree[index];
        if (node.Leaf >= 0)
        {
            SearchLeaf(distances[node.Leaf], tree.Leaves[node.Leaf].Box, surface.Grid.Net(node.Patch), node.Patch);
            return;
        }
        (double first, double second) = (
            tree[index + 1].Box.SquaredDistance(_point),
            tree[node.Second].Box.SquaredDistance(_point)
        );
        if (Arithmetic.Min(first, second) < _best.Square)
            Visit(surface, distances, first <= second ? index + 1 : node.Second);
        if (Arithmetic.Max(first, second) < _best.Square)
            Visit(surface, distances, first <= second ? node.Second : index + 1);
    }

    private void SearchLeaf(DistanceNet distance, in ParameterBox box, ReadOnlySpan<Double4> net, int patch)
    {
        (_distance, _leaf, _noise) = (distance, box, distance.Noise(_point, _rounding));
        Span<double> values = _stack.AsSpan(0, distance.Room);
        bool isFirst = _bestPatch < 0 && _best.Square >= 1e100;
        double least = distance.Evaluate(_point, isFirst ? 0 : _best.Square, values);
        if (least > _noise && !isFirst)
            return;

        // Even a tie is followed down, as squares lose half the digits of a distance near zero.
        if (_bestPatch == patch && box.Contains(_best.U, _best.V))
            _own = Foot.Descend(_loops, net, _point, box, _best.U, _best.V);
        else
        {
            (int m, int n) = (distance.Degrees.DegreeU, distance.Degrees.DegreeV);
            int i = Math.DivRem(Math.Max(0, values.IndexOf(least)), n + 1, out int j);
            _own = Foot.Descend(_loops, net, _point, box, box.U + box.Width * i / m, box.V + box.Height * j / n);
        }

        do
        {
            if (_own.Square < _best.Square)
                (_best, _bestPatch) = (_own, patch);
            least = distance.Evaluate(_point, _best.Square, values);
        } while (least < -_noise && !IsSettled(net, _stack, box, 0));
    }

    /// <summary>Returns false when it has found a nearer place. The coefficients are at the start of the stack.</summary>
    private bool IsSettled(ReadOnlySpan<Double4> net, Span<double> stack, in ParameterBox box, int depth)
    {
        (int m, int n, int count) = (_distance.Degrees.DegreeU, _distance.Degrees.DegreeV, _distance.Degrees.Count);
        Span<double> values = stack.Slice(0, count);

        // What a rival must gain grows with the work, so that a whole curve of nearest points is settled too.
        double growth = 1 + _splits / 48.0;
        double slack = _noise * growth * growth * growth * growth * growth;
        var survey = new Survey(values, m, n);
        if (!(survey.Least < -slack) || depth == MaxDepth)
            return true;

        if (survey.IsConvex && IsSteady(box))
            return box.Contains(_own.U, _own.V) || !Improves(net, box, _own.U, _own.V);
        foreach (int corner in (ReadOnlySpan<int>)[0, n, count - 1 - n, count - 1])
        {
            (double u, double v) = (
                box.U + (corner > n ? box.Width : 0),
                box.V + (corner % (n + 1) > 0 ? box.Height : 0)
            );
            if (values[corner] < -slack && Improves(net, box, u, v))
                return false;
        }

        // A cut through the minimum leaves it at a corner, where the coefficients are exact.
        _splits++;
        (double atU, double atV) = ((_own.U - box.U) / box.Width, (_own.V - box.V) / box.Height);
        static bool IsInside(double fraction) => fraction is > 1e-7 and < 1 - 1e-7;
        bool holdsOwn = atU is > -1e-7 and < 1 + 1e-7 && atV is > -1e-7 and < 1 + 1e-7;
        (bool cutsU, bool cutsV) = (holdsOwn && IsInside(atU), holdsOwn && IsInside(atV));
        bool alongU = cutsU == cutsV ? survey.BendsAlongU : cutsU;
        double t = alongU ? (cutsU ? atU : 0.5) : (cutsV ? atV : 0.5);
        Span<double> rest = stack.Slice(count);
        Split(values, rest, t, alongU ? (m, n + 1, n + 1, 1) : (n, 1, m + 1, n + 1));
        (double width, double height) = (t * box.Width, t * box.Height);
        ParameterBox first = alongU ? new(box.U, box.V, width, box.Height) : new(box.U, box.V, box.Width, height);
        ParameterBox second = alongU
            ? new(box.U + width, box.V, box.Width - width, box.Height)
            : new(box.U, box.V + height, box.Width, box.Height - height);
        return IsSettled(net, rest, second, depth + 1) && IsSettled(net, stack, first, depth + 1);
    }

    /// <summary>Whether the weight changes by at most half of itself over a cell.</summary>
    /// <remarks>Then the polynomial's tangent plane at a local minimum of the distance that is no nearer stays above zero.</remarks>
    private bool IsSteady(in ParameterBox box) =>
        _distance.WeightSlopes.X * box.Width / _leaf.Width + _distance.WeightSlopes.Y * box.Height / _leaf.Height <= 0.5
        || (_own.Square == _best.Square && box.Contains(_own.U, _own.V));

    private bool Improves(ReadOnlySpan<Double4> net, in ParameterBox box, double u, double v)
    {
        Foot foot = Foot.Descend(_loops, net, _point, box, u, v);
        if (!(foot.Square < _best.Square - 32 * FloatingPoint.Unit * (_best.Square + Math.Sqrt(_best.Square))))
            return false;
        _own = Foot.Descend(_loops, net, _point, _leaf, foot.U, foot.V);
        _own = _own.Square < _best.Square ? _own : foot;
        return true;
    }

    /// <summary>De Casteljau's scheme, as <see cref="NetLoops"/> has it for four polynomials.</summary>
    private static void Split(
        Span<double> values,
        Span<double> rest,
        double t,
        (int Degree, int Stride, int Lines, int Gap) along
    )
    {
        (int last, int stride) = (along.Degree * along.Stride, along.Stride);
        for (int level = 0; level <= last; level += stride)
        for (int start = 0; start < along.Lines * along.Gap; start += along.Gap)
        {
            double after = rest[start + last - level] = values[start + last];
            for (int i = start + last; i > start + level; i -= stride)
            {
                double before = values[i - stride];
                (values[i], after) = (Arithmetic.Fma(t, after - before, before), before);
            }
        }
    }

    /// <summary>The least coefficient, and what the second differences say.</summary>
    private readonly struct Survey
    {
        public Survey(ReadOnlySpan<double> c, int m, int n)
        {
            (double least, double lowU, double highU) = (double.MaxValue, double.MaxValue, double.MinValue);
            (double lowV, double highV, double twist) = (double.MaxValue, double.MinValue, 0);
            foreach (double value in c)
                least = Arithmetic.Min(least, value);
            Least = least;
            if (least >= 0)
                return;
            for (int k = n + 1; k < c.Length - n - 1; k++)
            {
                double bend = c[k - n - 1] - 2 * c[k] + c[k + n + 1];
                (lowU, highU) = (Arithmetic.Min(lowU, bend), Arithmetic.Max(highU, bend));
            }
            for (int start = 0; start < c.Length; start += n + 1)
            {
                ReadOnlySpan<double> row = c.Slice(start, n + 1);
                ReadOnlySpan<double> before = c.Slice(Math.Max(0, start - n - 1), n + 1);
                for (int j = 1; j < row.Length; j++)
                {
                    double leg = row[j] - row[j - 1];
                    twist = Arithmetic.Max(twist, Math.Abs(leg - (before[j] - before[j - 1])));
                    if (j > 1 && leg - (row[j - 1] - row[j - 2]) is var bend)
                        (lowV, highV) = (Arithmetic.Min(lowV, bend), Arithmetic.Max(highV, bend));
                }
            }
            IsConvex = lowU > 0 && (m - 1) * (n - 1) * lowU * lowV > m * n * twist * twist;
            BendsAlongU = m * (m - 1) * Arithmetic.MaxAbs(lowU, highU) >= n * (n - 1) * Arithmetic.MaxAbs(lowV, highV);
        }

        public double Least { get; }

        public bool IsConvex { get; }

        public bool BendsAlongU { get; }
    }
}
