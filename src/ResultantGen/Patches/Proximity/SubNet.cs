using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Patches;

/// <summary>A part of a patch, of a curve or a point, as a rounded homogeneous net over the unit square, in a frame.</summary>
internal sealed class SubNet
{
    private readonly Double4[] _net = new Double4[PatchData.MaxCount];
    private readonly Point3[] _points = new Point3[PatchData.MaxCount];
    private NetLoops _loops;
    private bool _isTriangle;

    public ParameterBox Box { get; private set; }

    /// <summary>Whether the weights share a sign, so that the control points enclose the part.</summary>
    public bool IsBounded { get; private set; }

    public Point3 Low { get; private set; }

    public Point3 High { get; private set; }

    /// <summary>The diagonal of the box; infinite if there is none.</summary>
    public double Size => IsBounded ? (High - Low).Length() : double.PositiveInfinity;

    public Point3 ChordU => _points[Count - 1 - N] - _points[0] + (_points[Count - 1] - _points[N]);

    public Point3 ChordV => _points[N] - _points[0] + (_points[Count - 1] - _points[Count - 1 - N]);

    public Point3 Normal => Point3.Cross(ChordU, ChordV).Unit();

    /// <summary>The number of parameters that move it.</summary>
    public int Dimension => Math.Sign(M) + Math.Sign(N);

    private int M => _loops.DegreeU;

    private int N => _loops.DegreeV;

    private int Count => _loops.Count;

    public SubNet LoadPatch<TPatch>(ref TPatch patch, Frame frame)
        where TPatch : struct, IPatchKernel
    {
        PatchData.Project(ref patch, frame, _net);
        patch.ToSquare(_net);
        return Measure(new(patch.DegreeU, patch.DegreeV), ParameterBox.Square, patch.IsTriangle);
    }

    public SubNet LoadCurve<TCurve>(ref TCurve curve, Frame frame)
        where TCurve : struct, ICurveData
    {
        LocalCurve local = Workspace.Current.First.Load(ref curve, frame);
        for (int i = 0; i <= curve.Degree; i++)
            _net[i] = new(
                local.Row(0)[i].Center.High,
                local.Row(1)[i].Center.High,
                local.Row(2)[i].Center.High,
                local.Row(3)[i].Center.High
            );
        return Measure(new(curve.Degree, 0), new(0, 0, 1, 0), isTriangle: false);
    }

    public SubNet LoadPoint(Point3 point, Frame frame)
    {
        Point3 local = frame.ToLocal(point);
        _net[0] = new(local.X, local.Y, local.Z, 1);
        return Measure(new(0, 0), default, isTriangle: false);
    }

    public PatchPoint ToPatch(double u, double v) => PatchPoint.FromSquare(u, v, _isTriangle);

    /// <summary>Splits across the longer direction, unless doubles have no room for that.</summary>
    public bool TrySplit(SubNet first, SubNet second)
    {
        bool alongU = N == 0 || (IsBounded ? Length(alongU: true) >= Length(alongU: false) : Box.Width >= Box.Height);
        if (!Box.CanSplit(alongU))
            return false;
        double fraction = Box.Split(alongU, out ParameterBox before, out ParameterBox after);
        _net.AsSpan(0, Count).CopyTo(first._net);
        if (alongU)
            _loops.SplitU(first._net, fraction, second._net);
        else
            _loops.SplitV(first._net, fraction, second._net);
        first.Measure(_loops, before, _isTriangle);
        second.Measure(_loops, after, _isTriangle);
        return true;
    }

    public Point3 Evaluate(double u, double v, out Point3 alongU, out Point3 alongV)
    {
        Double4 value = _loops.Evaluate(_net, u, v, out Double4 du, out Double4 dv);
        Point3 point = value.XYZ / value.W;
        (alongU, alongV) = ((du.XYZ - du.W * point) / value.W, (dv.XYZ - dv.W * point) / value.W);
        return point;
    }

    /// <summary>The range of axis · point.</summary>
    public (double Low, double High) Heights(Point3 axis)
    {
        (double low, double high) = (double.MaxValue, double.MinValue);
        foreach (Point3 point in _points.AsSpan(0, Count))
        {
            double height = Point3.Dot(axis, point);
            (low, high) = (Arithmetic.Min(low, height), Arithmetic.Max(high, height));
        }
        return (low, high);
    }

    /// <summary>A range for axis · derivative, up to a factor that has one sign and is the same for every axis.</summary>
    public (double Low, double High) Slopes(Point3 axis, bool alongU)
    {
        // W P' = X' - P W'.
        (double least, double most) = Heights(axis);
        (double low, double high) = (double.MaxValue, double.MinValue);
        foreach (Double4 leg in _loops.Differences(_net, alongU, stackalloc Double4[Count]))
        {
            (double slope, double a, double b) = (Point3.Dot(axis, leg.XYZ), least * leg.W, most * leg.W);
            (low, high) = (
                Arithmetic.Min(low, slope - Arithmetic.Max(a, b)),
                Arithmetic.Max(high, slope - Arithmetic.Min(a, b))
            );
        }
        return (low, high);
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

    /// <summary>Whether the part stays farther than a radius from a centre. This also works across a pole.</summary>
    public bool Avoids(Point3 centre, double radius)
    {
        (Double4 low, Double4 high, Double4 shift) = (
            double.MaxValue,
            double.MinValue,
            new(centre.X, centre.Y, centre.Z, 0)
        );
        foreach (Double4 c in _net.AsSpan(0, Count))
            (low, high) = (Double4.Min(low, c - c.W * shift), Double4.Max(high, c - c.W * shift));
        return (Double4.Greater(Double4.Max(low, -high), radius * Arithmetic.MaxAbs(low.W, high.W)) & 0b111) != 0;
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

    private SubNet Measure(NetLoops loops, ParameterBox box, bool isTriangle)
    {
        (_loops, Box, _isTriangle, IsBounded) = (loops, box, isTriangle, true);
        (Double4 low, Double4 high) = (double.MaxValue, double.MinValue);
        for (int k = 0; k < Count; k++)
        {
            Double4 point = _net[k] * (1 / _net[k].W);
            (_points[k], low, high) = (point.XYZ, Double4.Min(low, point), Double4.Max(high, point));
            IsBounded &= _net[k].W * _net[0].W > 0 && point.XYZ.SumNorm < 1e140;
        }
        (Low, High) = (low.XYZ, high.XYZ);
        return this;
    }
}
