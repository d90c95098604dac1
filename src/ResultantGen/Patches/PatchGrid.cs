using System.Collections.Concurrent;
using ResultantGen.Algebra.Formulas;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>The rounded homogeneous nets of one patch, or of all the spans of a spline surface, in a frame.</summary>
/// <remarks>Its coordinates (s, t) count spans, so patch i SpansV + j covers the unit square from (i, j).</remarks>
internal sealed class PatchGrid
{
    private static readonly ConcurrentDictionary<PatchLayout, double[][]> s_overSquare = new();

    private readonly Double4[] _nets;
    private readonly (KnotVector U, KnotVector V)? _knots;
    private readonly bool _isTriangle;

    public PatchGrid(NetLoops loops, Double4[] nets, Frame frame, KnotVector knotsU, KnotVector knotsV)
    {
        (Loops, _nets, Frame, _knots) = (loops, nets, frame, (knotsU, knotsV));
        (SpansU, SpansV) = (knotsU.SpanCount, knotsV.SpanCount);
        Border = new(this);
        Tree = new(this);
    }

    public PatchGrid(NetLoops loops, Double4[] net, Frame frame, bool isTriangle = false) =>
        (Loops, _nets, Frame, _isTriangle, SpansU, SpansV) = (loops, net, frame, isTriangle, 1, 1);

    public NetLoops Loops { get; }

    public Frame Frame { get; }

    public int SpansU { get; }

    public int SpansV { get; }

    public int Count => SpansU * SpansV;

    /// <summary>Null for a single patch, whose edges are never joined.</summary>
    public Border? Border { get; }

    /// <summary>Null for a single patch.</summary>
    public PatchTree? Tree { get; }

    /// <summary>The diagonal of the box of the control points, in the frame; 1 if they enclose nothing.</summary>
    public double Size
    {
        get
        {
            if (Tree is not null)
                return (Tree[0].Box.High - Tree[0].Box.Low).XYZ.Length();
            (Double4 low, Double4 high) = (double.MaxValue, double.MinValue);
            foreach (Double4 c in _nets)
            {
                if (!(c.W * _nets[0].W > 0))
                    return 1;
                (low, high) = (Double4.Min(low, c / c.W), Double4.Max(high, c / c.W));
            }
            return (high - low).XYZ.Length();
        }
    }

    /// <summary>The radius of a ball about the frame's origin that holds the surface.</summary>
    public double Radius()
    {
        if (Tree is not null)
            return Tree[0].Box.Centre.Length() + Size / 2 + 1e-3;
        return Radius(Load(0, Frame, new()), 0) + 1e-3;

        // Weights of both signs may belong to a denominator that has only one.
        static double Radius(SubNet part, int depth)
        {
            if (part.IsBounded)
                return Math.Max(part.Low.Length(), part.High.Length()) + part.Size / 2;
            (SubNet first, SubNet second) = (new(), new());
            return depth < 24 && part.TrySplit(first, second)
                ? Math.Max(Radius(first, depth + 1), Radius(second, depth + 1))
                : throw new NotSupportedException(
                    "The denominator vanishes on the patch, so a plane may cut it without end."
                );
        }
    }

    public static PatchGrid Of<TPatch>(ref TPatch patch)
        where TPatch : struct, IPatchKernel
    {
        (Frame frame, NetLoops loops) = (PatchData.FrameOf(ref patch), new(patch.DegreeU, patch.DegreeV));
        var net = new Double4[loops.Count];
        PatchData.Project(ref patch, frame, net);
        patch.ToSquare(net);
        return new(loops, net, frame, patch.IsTriangle);
    }

    /// <summary>The grid of a patch of which only the numbers are known.</summary>
    public static PatchGrid Of(IPatch patch)
    {
        var layout = new PatchLayout(
            patch.Degrees.U,
            patch.Degrees.V,
            patch.IsTriangle,
            patch.Basis == PolynomialBasis.Bezier
        );
        (Point3[] points, double[] weights) = (new Point3[layout.Count], new double[layout.Count]);
        patch.CopyTo(points, weights);
        Point3 origin = layout.IsBezier || !patch.IsRational ? points[0] : default;
        double weightScale = FloatingPoint.UnitScale(weights.Max(Math.Abs));
        Point3[] offsets =
        [
            .. points.Select((p, k) => layout.IsBezier ? p - origin : weightScale * (p - weights[k] * origin)),
        ];
        var frame = new Frame(
            origin,
            offsets.Max(p => p.MaxNorm) is > 0 and var extent ? FloatingPoint.UnitScale(extent) : 1
        );
        Double4 Homogeneous(Point3 p, int k) =>
            new Double4(p.X, p.Y, p.Z, 0) * (frame.Scale * (layout.IsBezier ? weightScale * weights[k] : 1))
            + new Double4(0, 0, 0, weightScale * weights[k]);
        Double4[] own = [.. offsets.Select(Homogeneous)];

        var loops = new NetLoops(layout.DegreeU, layout.DegreeV);
        if (layout.IsBezier && !layout.IsTriangle)
            return new(loops, own, frame);
        double[][] shares = s_overSquare.GetOrAdd(layout, static key =>
            Array.ConvertAll(key.OverSquare(), row => Array.ConvertAll(row, c => c.ToDouble()))
        );
        var net = new Double4[loops.Count];
        for (int k = 0; k < own.Length; k++)
        for (int i = 0; i < net.Length; i++)
            net[i] += shares[k][i] * own[k];
        return new(loops, net, frame, layout.IsTriangle);
    }

    public ReadOnlySpan<Double4> Net(int patch) => _nets.AsSpan(patch * Loops.Count, Loops.Count);

    /// <summary>The coordinates of a patch's first corner.</summary>
    public Point2 Corner(int patch) => new(patch / SpansV, patch % SpansV);

    public SubNet Load(int patch, Frame frame, SubNet part) => part.Load(Loops, Net(patch), Frame, frame);

    /// <summary>A spline's parameter for a coordinate that counts its spans. That of a knot is the knot exactly.</summary>
    public static double Parameter(KnotVector knots, double x)
    {
        int span = Math.Max(0, Math.Min((int)x, knots.SpanCount - 1));
        return knots.FromLocal(span, FloatingPoint.Clamp(x - span, 0, 1));
    }

    /// <summary>The user's parameters for coordinates.</summary>
    public PatchPoint Parameters(double s, double t) =>
        _knots is var (u, v) ? new(Parameter(u, s), Parameter(v, t)) : PatchPoint.FromSquare(s, t, _isTriangle);

    /// <summary>Where each control point along an edge of a whole grid stands among those of all its patches.</summary>
    public static IEnumerable<int> AlongEdge(NetLoops loops, int spansU, int spansV, SquareEdge edge, int row = 0)
    {
        var patches = new EdgeRows(edge, spansU - 1, spansV - 1);
        var points = new EdgeRows(edge, loops.DegreeU, loops.DegreeV);
        for (int span = 0; span <= patches.Along; span++)
        for (int k = 0; k <= points.Along; k++)
            yield return patches[row, span] * loops.Count + points[0, k];
    }

    public Double4[] Edge(SquareEdge edge) => [.. AlongEdge(Loops, SpansU, SpansV, edge).Select(k => _nets[k])];
}
