using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The fast rung for rays: splits the net of (f, g, h, w) until each cell is proved empty or to hold one hit.</summary>
/// <remarks>It gives up on tangencies, and on overlaps that are not whole edges.</remarks>
[SkipLocalsInit]
internal ref struct RaySearch<TPatch, TNet>
    where TPatch : struct, IPatchKernel
    where TNet : struct, INetKernel
{
    public RayHitList Hits;

    private const int SplitsPerPoint = 60;

    /// <summary>For a second try. Its 13 bits and those of the halvings fit in a double.</summary>
    private const double OtherCut = 3739.0 / 8192;

    private TNet _steps;
    private Span<Double4> _mixed;
    private Chart _chart;
    private double _firstCut;
    private bool _isOnCut;
    private Double4 _splitError;
    private double _size;
    private double _depth;
    private double _speed;
    private int _splitsLeft;
    private Ray3 _ray;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RaySearch(TNet steps, in Ray3 ray, in RayFrame frame, Double4 size, Span<Double4> mixed)
    {
        (_steps, _ray, _size, _depth, _speed) = (steps, ray, size.X, frame.Depth, frame.Speed);
        _splitError = RayBounds.BlendUnits * Math.Max(M, N) * FloatingPoint.Unit * size;
        _mixed = mixed;
    }

    private int M => _steps.DegreeU;

    private int N => _steps.DegreeV;

    private int Count => (M + 1) * (N + 1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryIntersect(
        ref TPatch patch,
        TNet steps,
        in Ray3 ray,
        ref RayHitList hits,
        Chart chart = default,
        double firstCut = ParameterBox.FirstCut
    )
    {
        (int m, int n) = (steps.DegreeU, steps.DegreeV);
        int count = (m + 1) * (n + 1);
        Span<Double4> net = Double4.Align(stackalloc Double4[count + 1]);
        var frame = new RayFrame(ray, patch.Anchor);
        Double4 size = Project(ref patch, steps, frame, net, out Double4 low, out Double4 high);
        if (!IsInRange(size))
            return false;
        bool isNet = patch.Basis == PolynomialBasis.Bezier && !patch.IsTriangle;
        Double4 unit = FloatingPoint.Unit * size;
        Double4 error = RayBounds.NetUnits(count, changesBasis: !isNet) * unit;
        if (chart.MovedEdges != 0)
            EdgesOnRay.Move(net, m, n, chart);
        else if (isNet && Excludes(low, high, error))
            return true;

        patch.ToSquare(net);
        scoped RaySearch<TPatch, TNet> search = new(
            steps,
            ray,
            frame,
            size,
            Double4.Align(stackalloc Double4[count + 1])
        )
        {
            Hits = hits,
            _chart = chart,
            _firstCut = firstCut,
            _splitsLeft = SplitsPerPoint * count,
        };

        // The chart is singular at a triangle's apex, so that must not be the corner that the ray comes near.
        if (patch.IsTriangle && 8 * net[n].XYZ.XY.MaxNorm < net[count - 1 - n].XYZ.XY.MaxNorm)
            search.Mirror(ref patch, frame, net);

        // Every edge has one of these two corners.
        if (isNet && (RayFrame.MayBeOnRay(net[0], error) || RayFrame.MayBeOnRay(net[count - 1], error)))
        {
            Double4 grown = error;
            if (!EdgesOnRay.TryDivideOut(ref patch, ray, net, unit, ref grown, ref search._chart, ref search.Hits))
                return false;
            error = grown;
        }
        if (!search.Visit(ref patch, net, ParameterBox.Square, error, spare: default))
            return search._isOnCut
                && firstCut != OtherCut
                && TryIntersect(ref patch, steps, ray, ref hits, chart, OtherCut);
        hits.Adopt(search.Hits.Count);
        return true;
    }

    /// <summary>Searches one part of a patch, from its net in the ray's frame. It gives up soon, as the whole may do better.</summary>
    public static bool TryIntersectPart(
        ref TPatch patch,
        TNet steps,
        in Ray3 ray,
        in RayFrame frame,
        scoped Span<Double4> net,
        in ParameterBox box,
        Double4 size,
        double units,
        ref RayHitList hits
    )
    {
        scoped RaySearch<TPatch, TNet> search = new(
            steps,
            ray,
            frame,
            size,
            Double4.Align(stackalloc Double4[net.Length + 1])
        )
        {
            Hits = hits,
            _firstCut = ParameterBox.FirstCut,
            _splitsLeft = SplitsPerPoint,
        };
        if (!IsInRange(size) || !search.Visit(ref patch, net, box, units * FloatingPoint.Unit * size, spare: default))
            return false;
        hits.Adopt(search.Hits.Count);
        return true;
    }

    /// <summary>Writes the patch's own coefficients in a frame, and returns the sizes to which the errors of its net are relative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Project(
        ref TPatch patch,
        TNet steps,
        in RayFrame frame,
        Span<Double4> net,
        out Double4 low,
        out Double4 high
    )
    {
        if (patch.IsTriangle)
            net.Clear();
        patch.Project(frame.Map, net);
        steps.Range(net, out low, out high);
        Double4 extent = patch.Gain * Double4.Max(-low, high);
        double size = extent.XYZ.MaxNorm + frame.Offset * extent.W;
        return new(size, size, size, extent.W);
    }

    /// <summary>From 1e-100 to 1e100 no product of two sizes overflows, and underflow is far below every bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInRange(Double4 size) => size.X is > 1e-100 and < 1e100 && size.W is > 1e-100 and < 1e100;

    /// <summary>Whether f or g has one sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Excludes(Double4 low, Double4 high, Double4 error) =>
        (Double4.Greater(Double4.Max(low, -high), error) & 0b11) != 0;

    /// <summary>Writes a triangle's net again, with u and v exchanged.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Mirror(ref TPatch patch, in RayFrame frame, scoped Span<Double4> net)
    {
        _chart.IsMirrored = true;
        patch.Project(frame.Map, _mixed);
        PatchLayout layout = PatchData.Layout(ref patch);
        for (int i = 0; i <= N; i++)
        for (int j = 0; j <= N - i; j++)
            net[layout.IndexOf(i, j)] = _mixed[_chart.IndexOf(layout, i, j)];
        patch.ToSquare(net);
    }

    /// <summary>The only recursion, at most <see cref="ParameterBox.MaxSplits"/> deep. It keeps nets and lanes off its frame.</summary>
    private bool Visit(
        ref TPatch patch,
        scoped Span<Double4> net,
        in ParameterBox box,
        in Double4 error,
        scoped Span<Double4> spare
    )
    {
        Verdict verdict = Examine(ref patch, net, box, error);
        if (verdict != Verdict.Unknown)
        {
            _isOnCut = verdict == Verdict.OnCut;
            return verdict is Verdict.Hit or Verdict.Empty;
        }

        if (spare.IsEmpty)
            spare = NetStack.Room(Count);
        Span<Double4> rest = spare.Slice(0, Count);
        spare = spare.Slice(Count);
        if (!TrySplit(net, rest, box, out ParameterBox first, out ParameterBox second, out bool isFirstNearer))
            return false;
        Double4 grown = error + _splitError;
        return isFirstNearer
            ? Visit(ref patch, net, first, grown, spare) && Visit(ref patch, rest, second, grown, spare)
            : Visit(ref patch, rest, second, grown, spare) && Visit(ref patch, net, first, grown, spare);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Verdict Examine(ref TPatch patch, scoped Span<Double4> net, in ParameterBox box, in Double4 error)
    {
        _steps.Range(net, out Double4 low, out Double4 high);
        if (Excludes(low, high, error) || IsOutOfReach(low - error, high + error))
            return Verdict.Empty;

        // The inverse of the mean Jacobian makes f nearly u and g nearly v, so that their signs and slopes say much more.
        // No proof rests on it: any finite map keeps the zeros, and one that is singular has no dominant diagonal.
        (Double4 diagonal, Double4 across) = (net[Count - 1] - net[0], net[Count - 1 - N] - net[N]);
        (Double4 alongU, Double4 alongV) = (diagonal + across, diagonal - across);
        double determinant = alongU.X * alongV.Y - alongU.Y * alongV.X;
        Double4 scale = 2 / (Math.Abs(determinant) > 1e-30 * _size * _size ? determinant : _size * _size);
        Double4 own = new(alongV.Y * scale.X, alongU.X * scale.X, 1, 1);
        Double4 other = scale * new Double4(-alongV.X, -alongU.Y, 0, 0);
        Double4 mixedError = RayBounds.Mixed(error, own, other);
        _steps.Mix(net, own, other, _mixed);
        _steps.Range(_mixed, out low, out high);
        if (Excludes(low, high, mixedError))
            return Verdict.Empty;

        _steps.Legs(_mixed, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        (double leastF, double leastG) = (M * (lowU.X - 2 * mixedError.X), N * (lowV.Y - 2 * mixedError.Y));
        var cell = new MonotoneCell<TPatch, TNet>
        {
            Steps = _steps,
            Net = _mixed,
            Box = box,
            Chart = _chart,
            Own = own,
            Other = other,
            Error = mixedError,
            LeastF = leastF,
            LeastG = leastG,
            SlopeU = M * (Double4.Max(-lowU, highU) + 2 * mixedError),
            SlopeV = N * (Double4.Max(-lowV, highV) + 2 * mixedError),
        };
        Verdict verdict = cell.IsDominant ? cell.Solve(ref patch, _ray, _depth, _speed) : Verdict.Unknown;
        if (verdict == Verdict.Hit)
            Hits.Add(cell.Hit);
        return verdict;
    }

    /// <summary>Whether the whole cell is behind the origin or past the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsOutOfReach(Double4 low, Double4 high)
    {
        // The limit rounds four times on its way to a comparison, and so does the depth.
        const double Up = 1 + 8 * FloatingPoint.Unit;
        (double near, double far) = (-_depth, Up * Hits.Limit * _speed - _depth);
        double slack = 8 * FloatingPoint.Unit * Math.Abs(_depth) * high.W;
        return low.W > 0
            && (
                high.Z + slack < Arithmetic.Min(near * low.W, near * high.W)
                || low.Z - slack > Arithmetic.Max(far * low.W, far * high.W)
            );
    }

    /// <summary>Splits across the direction in which the net is longer.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TrySplit(
        scoped Span<Double4> net,
        scoped Span<Double4> rest,
        in ParameterBox box,
        out ParameterBox first,
        out ParameterBox second,
        out bool isFirstNearer
    )
    {
        _steps.Legs(net, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        bool alongU = M * Double4.Max(-lowU, highU).XYZ.SumNorm >= N * Double4.Max(-lowV, highV).XYZ.SumNorm;
        double fraction = box.Split(alongU, out first, out second, _firstCut);
        if (alongU)
            _steps.SplitU(net, fraction, rest);
        else
            _steps.SplitV(net, fraction, rest);
        isFirstNearer = (alongU ? lowU + highU : lowV + highV).Z > 0;
        return --_splitsLeft >= 0 && box.CanSplit(alongU);
    }
}
