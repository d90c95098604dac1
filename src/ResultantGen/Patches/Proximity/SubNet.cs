using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Patches;

/// <summary>A part of a patch, of a curve or a point, as a rounded homogeneous net over the unit square, in a frame.</summary>
/// <remarks>It is loaded again and again, and grows to the largest net that it has held.</remarks>
[SkipLocalsInit]
internal sealed class SubNet
{
    private Double4[] _net = [];
    private Point3[] _points = [];

    // The control points in the axes of the hull.
    private Double4[] _heights = [];
    private OrientedBox _hull;
    private SlopeBounds _slopes;
    private bool _hasHull;
    private bool _hasSlopes;
    private bool _isTriangle;

    public NetLoops Loops { get; private set; }

    public ParameterBox Box { get; private set; }

    /// <summary>Whether the weights share a sign, so that the control points enclose the part.</summary>
    public bool IsBounded { get; private set; }

    /// <summary>The parts into which a search has split it, if it keeps them. Loading forgets them.</summary>
    public (SubNet First, SubNet Second, bool IsAlongU)? Halves { get; set; }

    public Point3 Low { get; private set; }

    public Point3 High { get; private set; }

    public ReadOnlySpan<Double4> Net => _net.AsSpan(0, Count);

    public ReadOnlySpan<Point3> Points => _points.AsSpan(0, Count);

    /// <summary>The diagonal of the box; infinite if there is none.</summary>
    public double Size => IsBounded ? (High - Low).Length() : double.PositiveInfinity;

    public Point3 ChordU => _points[Count - 1 - N] - _points[0] + (_points[Count - 1] - _points[N]);

    public Point3 ChordV => _points[N] - _points[0] + (_points[Count - 1] - _points[Count - 1 - N]);

    public Point3 Normal => Point3.Cross(ChordU, ChordV).Unit();

    /// <summary>The number of parameters that move it.</summary>
    public int Dimension => Math.Sign(M) + Math.Sign(N);

    /// <summary>The box of a part that is bounded, in axes that follow it. It is computed on first use.</summary>
    public ref readonly OrientedBox Hull
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!_hasHull)
                MeasureHull();
            return ref _hull;
        }
    }

    /// <summary>The bounds on its derivatives, likewise.</summary>
    public ref readonly SlopeBounds Slopes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!_hasSlopes)
                MeasureSlopes();
            return ref _slopes;
        }
    }

    private int M => Loops.DegreeU;

    private int N => Loops.DegreeV;

    private int Count => Loops.Count;

    public SubNet LoadPatch<TPatch>(ref TPatch patch, Frame frame)
        where TPatch : struct, IPatchKernel
    {
        Span<Double4> net = Reset(new(patch.DegreeU, patch.DegreeV));
        PatchData.Project(ref patch, frame, net);
        patch.ToSquare(net);
        return Measure(ParameterBox.Square, patch.IsTriangle);
    }

    public SubNet LoadCurve<TCurve>(ref TCurve curve, Frame frame)
        where TCurve : struct, ICurveData
    {
        Span<Double4> net = Reset(new(curve.Degree, 0));
        if (curve.Basis == PolynomialBasis.Bezier)
        {
            double weightScale = Frame.WeightScale(ref curve);
            for (int i = 0; i < net.Length; i++)
                net[i] = weightScale * curve.Weight(i) * Homogeneous(frame.ToLocal(curve.Coordinates(i)));
        }
        else
        {
            LocalCurve local = Workspace.Current.First.Load(ref curve, frame);
            for (int i = 0; i < net.Length; i++)
                net[i] = new(
                    local.Row(0)[i].Center.High,
                    local.Row(1)[i].Center.High,
                    local.Row(2)[i].Center.High,
                    local.Row(3)[i].Center.High
                );
        }
        return Measure(ParameterBox.Interval, isTriangle: false);
    }

    public SubNet LoadPoint(Point3 point, Frame frame)
    {
        Reset(new(0, 0))[0] = Homogeneous(frame.ToLocal(point));
        return Measure(default, isTriangle: false);
    }

    /// <summary>Loads a whole net from one frame into another.</summary>
    public SubNet Load(NetLoops loops, ReadOnlySpan<Double4> net, Frame from, Frame to)
    {
        double ratio = to.Scale / from.Scale;
        (Double4 scale, Double4 shift) = (new(ratio, ratio, ratio, 0), Homogeneous(to.ToLocal(from.Origin)));
        Span<Double4> own = Reset(loops);
        for (int k = 0; k < own.Length; k++)
            own[k] = Double4.Fma(scale, net[k], net[k].W * shift);
        return Measure(loops.DegreeV == 0 ? ParameterBox.Interval : ParameterBox.Square, isTriangle: false);
    }

    /// <summary>Loads an edge of a part of a patch as a curve, whose box is that of the parameter along it.</summary>
    public SubNet LoadEdge(SubNet part, SquareEdge edge)
    {
        var rows = new EdgeRows(edge, part.M, part.N);
        Span<Double4> net = Reset(new(rows.Along, 0));
        for (int k = 0; k < net.Length; k++)
            net[k] = part._net[rows[0, k]];
        ParameterBox box = part.Box;
        return Measure(
            edge <= SquareEdge.GreatestS ? new(box.V, 0, box.Height, 0) : new(box.U, 0, box.Width, 0),
            false
        );
    }

    public PatchPoint ToPatch(double u, double v) => PatchPoint.FromSquare(u, v, _isTriangle);

    /// <summary>Splits across the longer direction, unless doubles have no room for that.</summary>
    public bool TrySplit(SubNet first, SubNet second) => TrySplit(IsLongerAlongU(), first, second);

    public bool TrySplit(bool alongU, SubNet first, SubNet second)
    {
        if (!Box.CanSplit(alongU))
            return false;
        double fraction = Box.Split(alongU, out ParameterBox before, out ParameterBox after);
        Span<Double4> net = first.Reset(Loops);
        Net.CopyTo(net);
        if (alongU)
            Loops.SplitU(net, fraction, second.Reset(Loops));
        else
            Loops.SplitV(net, fraction, second.Reset(Loops));
        first.Measure(before, _isTriangle);
        second.Measure(after, _isTriangle);
        return true;
    }

    public bool IsLongerAlongU() =>
        N == 0 || (IsBounded ? Length(alongU: true) >= Length(alongU: false) : Box.Width >= Box.Height);

    public Point3 Evaluate(double u, double v, out Point3 alongU, out Point3 alongV) =>
        Loops.PointAt(_net, u, v, out alongU, out alongV);

    /// <summary>Whether a plane with a given unit normal keeps two bounded parts farther apart than a reach.</summary>
    public bool IsApart(SubNet other, double reach, Point3 axis)
    {
        ((double low, double high), (double otherLow, double otherHigh)) = (Heights(axis), other.Heights(axis));
        return Math.Max(low - otherHigh, otherLow - high) > reach;
    }

    /// <summary>How far the control points stray from a parallelogram.</summary>
    public double Bend()
    {
        (Point3 stepU, Point3 stepV, double bend) = (ChordU / Math.Max(1, 2 * M), ChordV / Math.Max(1, 2 * N), 0);
        for (int i = 0, k = 0; i <= M; i++)
        for (int j = 0; j <= N; j++)
            bend = Arithmetic.Max(bend, (_points[k++] - _points[0] - i * stepU - j * stepV).SumNorm);
        return IsBounded ? bend : double.PositiveInfinity;
    }

    /// <summary>Whether a plane along a side of the box of either keeps two parts farther apart than a reach.</summary>
    public bool IsApart(SubNet other, double reach)
    {
        if (IsBoxApart(other, reach))
            return true;

        // The box that is there already may spare the making of the other.
        (SubNet first, SubNet second) = _hasHull ? (this, other) : (other, this);
        return IsBounded
            && other.IsBounded
            && (first.Hull.Excludes(second.Points, reach) || second.Hull.Excludes(first.Points, reach));
    }

    /// <summary>The quicker test, by the axes of space.</summary>
    public bool IsBoxApart(SubNet other, double reach)
    {
        if (IsBounded != other.IsBounded)
            return IsBounded ? other.Avoids(0.5 * (Low + High), Size / 2 + reach) : other.IsBoxApart(this, reach);
        Double4 gap = Double4.Max(Homogeneous(Low - other.High), Homogeneous(other.Low - High));
        return IsBounded && (Double4.Greater(gap, reach) & 0b111) != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Homogeneous(Point3 p) => new(p.X, p.Y, p.Z, 1);

    /// <summary>Whether the part stays farther than a radius from a centre. This also works across a pole.</summary>
    private bool Avoids(Point3 centre, double radius)
    {
        (Double4 low, Double4 high, Double4 shift) = (
            double.MaxValue,
            double.MinValue,
            new(centre.X, centre.Y, centre.Z, 0)
        );
        foreach (Double4 c in Net)
            (low, high) = (Double4.Min(low, c - c.W * shift), Double4.Max(high, c - c.W * shift));
        return (Double4.Greater(Double4.Max(low, -high), radius * Arithmetic.MaxAbs(low.W, high.W)) & 0b111) != 0;
    }

    private (double Low, double High) Heights(Point3 axis)
    {
        (double low, double high) = (double.MaxValue, double.MinValue);
        foreach (Point3 point in Points)
        {
            double height = Point3.Dot(axis, point);
            (low, high) = (Arithmetic.Min(low, height), Arithmetic.Max(high, height));
        }
        return (low, high);
    }

    private double Length(bool alongU)
    {
        double longest = 0;
        for (int k = 0, stride = alongU ? N + 1 : 1; k + stride < Count; k++)
            longest =
                alongU || k % (N + 1) < N
                    ? Arithmetic.Max(longest, (_points[k + stride] - _points[k]).SumNorm)
                    : longest;
        return longest * (alongU ? M : N);
    }

    private void MeasureHull()
    {
        // A curve has no second chord, but it lies nearly in the plane of its middle point.
        var hull = new OrientedBox(ChordU, N > 0 ? ChordV : 0.25 * (_points[M / 2] - _points[0]));
        hull.Enclose(Points, _heights);
        (_hull, _hasHull) = (hull, true);
    }

    private void MeasureSlopes()
    {
        _slopes.Measure(Hull, Loops, Net, _heights);
        _hasSlopes = true;
    }

    private Span<Double4> Reset(NetLoops loops)
    {
        if (_net.Length < loops.Count)
            (_net, _heights, _points) = (new Double4[loops.Count], new Double4[loops.Count], new Point3[loops.Count]);
        (Loops, _hasHull, _hasSlopes, Halves) = (loops, false, false, null);
        return _net.AsSpan(0, loops.Count);
    }

    private SubNet Measure(ParameterBox box, bool isTriangle)
    {
        ReadOnlySpan<Double4> net = Net;
        Span<Point3> points = _points.AsSpan(0, net.Length);
        Loops.Range(net, out Double4 low, out Double4 high);
        bool isBounded = low.W * high.W > 0;
        if (low.W == high.W && 1 / low.W is var inverse)
        {
            // Equal weights need one division, and keep the order of the points.
            for (int k = 0; k < net.Length; k++)
                points[k] = (net[k] * inverse).XYZ;
            (low, high) = (Double4.Min(low * inverse, high * inverse), Double4.Max(low * inverse, high * inverse));
        }
        else
        {
            (low, high) = (double.MaxValue, double.MinValue);
            for (int k = 0; k < net.Length; k++)
            {
                Double4 point = net[k] * (1 / net[k].W);
                (points[k], low, high) = (point.XYZ, Double4.Min(low, point), Double4.Max(high, point));
            }
        }
        (Low, High, Box, _isTriangle) = (low.XYZ, high.XYZ, box, isTriangle);
        IsBounded = isBounded && Double4.Greater(1e140, Double4.Abs(low) + Double4.Abs(high)) == 0b1111;
        return this;
    }
}
