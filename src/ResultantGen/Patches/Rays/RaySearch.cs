using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The fast rung for rays: splits the net of (f, g, h, w) until each cell is proved empty or to hold one hit.</summary>
/// <remarks>It gives up on tangencies, overlaps, and hits exactly on an edge or at the ray's origin.</remarks>
[SkipLocalsInit]
internal ref struct RaySearch<TPatch, TNet>
    where TPatch : struct, IPatchKernel
    where TNet : struct, INetKernel
{
    public RayHitList Hits;

    private const int SplitsPerPoint = 60;

    private Span<Double4> _mixed;
    private Double4 _splitError;
    private double _size;
    private double _depth;
    private double _speed;
    private int _splitsLeft;
    private Ray3 _ray;

    private static int M => default(TNet).DegreeU;

    private static int N => default(TNet).DegreeV;

    private static int Count => (M + 1) * (N + 1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryIntersect(ref TPatch patch, in Ray3 ray, ref RayHitList hits)
    {
        Span<Double4> net = Double4.Align(stackalloc Double4[Count + 1]);
        if (patch.IsTriangle)
            net.Clear();
        var frame = new RayFrame(ray, patch.Anchor);
        patch.Project(frame.Map, net);
        default(TNet).Range(net, out Double4 low, out Double4 high);

        // Each product in the map is at most |f| + 2 |h| plus the anchor's image, so the results bound their own error.
        Double4 extent = patch.Gain * Double4.Max(-low, high);
        (double size, double weight) = (extent.XYZ.MaxNorm + frame.Offset * extent.W, extent.W);
        if (!(size is > 1e-100 and < 1e100 && weight is > 1e-100 and < 1e100))
            return false;
        Double4 unit = FloatingPoint.Unit * new Double4(size, size, size, weight);
        bool isNet = patch.Basis == PolynomialBasis.Bezier && !patch.IsTriangle;
        Double4 error = (isNet ? 28 : 64) * unit;
        if (isNet && Excludes(low, high, error))
            return true;

        patch.ToSquare(net);
        scoped RaySearch<TPatch, TNet> search = new()
        {
            Hits = hits,
            _mixed = Double4.Align(stackalloc Double4[Count + 1]),
            _splitError = 3.3 * Math.Max(M, N) * unit,
            _size = size,
            _depth = frame.Depth,
            _speed = frame.Speed,
            _splitsLeft = SplitsPerPoint * Count,
            _ray = ray,
        };
        if (!search.Visit(ref patch, net, ParameterBox.Square, error))
            return false;
        hits.Adopt(search.Hits.Count);
        return true;
    }

    /// <summary>Whether f or g has one sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Excludes(Double4 low, Double4 high, Double4 error) =>
        (Double4.Greater(Double4.Max(low, -high), error) & 0b11) != 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Visit(ref TPatch patch, scoped Span<Double4> net, in ParameterBox box, Double4 error)
    {
        default(TNet).Range(net, out Double4 low, out Double4 high);
        if (Excludes(low, high, error) || IsOutOfReach(low - error, high + error))
            return true;

        // The inverse of the mean Jacobian makes f nearly u and g nearly v, so that their signs and slopes say much more.
        (Double4 diagonal, Double4 across) = (net[Count - 1] - net[0], net[Count - 1 - N] - net[N]);
        (Double4 alongU, Double4 alongV) = (diagonal + across, diagonal - across);
        double determinant = alongU.X * alongV.Y - alongU.Y * alongV.X;
        Double4 scale = 2 / (Math.Abs(determinant) > 1e-30 * _size * _size ? determinant : _size * _size);
        Double4 own = new(alongV.Y * scale.X, alongU.X * scale.X, 1, 1);
        Double4 other = scale * new Double4(-alongV.X, -alongU.Y, 0, 0);
        Double4 mixedError = 1.2 * error * (Double4.Abs(own) + Double4.Abs(other));
        default(TNet).Mix(net, own, other, _mixed);
        default(TNet).Range(_mixed, out low, out high);
        if (Excludes(low, high, mixedError))
            return true;

        default(TNet).Legs(_mixed, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        (double leastF, double leastG) = (M * (lowU.X - 2 * mixedError.X), N * (lowV.Y - 2 * mixedError.Y));
        var cell = new MonotoneCell<TPatch, TNet>
        {
            Net = _mixed,
            Box = box,
            Own = own,
            Other = other,
            Error = mixedError,
            LeastF = leastF,
            LeastG = leastG,
            SlopeU = M * (Double4.Max(-lowU, highU) + 2 * mixedError),
            SlopeV = N * (Double4.Max(-lowV, highV) + 2 * mixedError),
        };
        switch (cell.IsDominant ? cell.Solve(ref patch, _ray, _depth, _speed) : Verdict.Unknown)
        {
            case Verdict.Hit:
                Hits.Add(cell.Hit);
                return true;
            case Verdict.Empty:
                return true;
            case Verdict.Degenerate:
                return false;
        }
        return Split(ref patch, net, box, error + _splitError);
    }

    /// <summary>Whether the whole cell is behind the origin or past the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsOutOfReach(Double4 low, Double4 high)
    {
        const double Up = 1 + 8 * FloatingPoint.Unit;
        (double near, double far) = (-_depth, Up * Hits.Limit * _speed - _depth);
        double slack = 8 * FloatingPoint.Unit * Math.Abs(_depth) * high.W;
        return low.W > 0
            && (
                high.Z + slack < Arithmetic.Min(near * low.W, near * high.W)
                || low.Z - slack > Arithmetic.Max(far * low.W, far * high.W)
            );
    }

    /// <summary>Splits across the direction in which the net is longer, and visits the nearer part first.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Split(ref TPatch patch, scoped Span<Double4> net, in ParameterBox box, Double4 error)
    {
        default(TNet).Legs(net, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);
        bool alongU = M * Double4.Max(-lowU, highU).XYZ.SumNorm >= N * Double4.Max(-lowV, highV).XYZ.SumNorm;
        if (--_splitsLeft < 0 || !box.CanSplit(alongU))
            return false;

        Span<Double4> rest = Double4.Align(stackalloc Double4[Count + 1]);
        double fraction = box.Split(alongU, out ParameterBox first, out ParameterBox second);
        if (alongU)
            default(TNet).SplitU(net, fraction, rest);
        else
            default(TNet).SplitV(net, fraction, rest);
        return (alongU ? lowU + highU : lowV + highV).Z > 0
            ? Visit(ref patch, net, first, error) && Visit(ref patch, rest, second, error)
            : Visit(ref patch, rest, second, error) && Visit(ref patch, net, first, error);
    }
}
