using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Numerics;

namespace ResultantGen.Patches;

/// <summary>A spline surface as Bézier patches of its own degrees, which share their edges exactly.</summary>
/// <remarks>
/// Their points are rounded, so nothing finer than rounding is known of the surface. Edges that close up that nearly
/// are made to close exactly, and no ray slips through a seam or a pole.
/// </remarks>
internal sealed class Surface
{
    private readonly Point3[] _points;
    private readonly double[] _weights;
    private readonly NetLoops _loops;
    private readonly (int U, int V) _spans;
    private readonly bool _isRational;
    private readonly bool[] _isClosed = new bool[2];
    private readonly Point3?[] _poles = new Point3?[4];
    private DistanceNet[]? _distances;

    /// <summary>Takes over the points and weights of all the patches, with the span along u outermost.</summary>
    public Surface(Point3[] points, double[] weights, KnotVector knotsU, KnotVector knotsV)
    {
        (_points, _weights) = (points, weights);
        (_loops, _spans) = (new(knotsU.Degree, knotsV.Degree), (knotsU.SpanCount, knotsV.SpanCount));
        double weightScale = FloatingPoint.UnitScale(weights.Max());
        for (int k = 0; k < weights.Length; k++)
            weights[k] *= weightScale;
        _isRational = Array.Exists(weights, weight => weight != 1);
        Bounds = points.Aggregate(Bounds3.Nothing, (box, point) => box.Including(point));
        Rounding = 16 * FloatingPoint.Unit * Math.Max(Bounds.Min.MaxNorm, Bounds.Max.MaxNorm);
        double extent = (Bounds.Max / 2 - Bounds.Min / 2).MaxNorm;
        if (!(weights.Min() > 1e-100))
            throw new ArgumentException("The weights differ by a factor of over 1e100.", nameof(weights));
        Weld(Math.Min(Rounding, extent / 1024), knotsU, knotsV);

        var frame = new Frame(Bounds.Min / 2 + Bounds.Max / 2, extent > 0 ? FloatingPoint.UnitScale(extent) : 1);
        var nets = new Double4[points.Length];
        for (int k = 0; k < nets.Length; k++)
        {
            Point3 local = frame.ToLocal(points[k]);
            nets[k] = weights[k] * new Double4(local.X, local.Y, local.Z, 1);
        }
        Grid = new(_loops, nets, frame, knotsU, knotsV);
    }

    public PatchGrid Grid { get; }

    public PatchTree Tree => Grid.Tree!;

    public Bounds3 Bounds { get; }

    /// <summary>A few units in the last place of the greatest coordinate.</summary>
    public double Rounding { get; }

    /// <summary>The squared distance over each leaf, computed on first use.</summary>
    public DistanceNet[] Distances => Volatile.Read(ref _distances) ?? MeasureDistances();

    public bool IsClosed(int direction) => _isClosed[direction];

    /// <summary>The point to which an edge has collapsed, if it has.</summary>
    public Point3? Pole(SquareEdge edge) => _poles[(int)edge];

    public SpanPatch Patch(int index) => new(this, index);

    private DistanceNet[] MeasureDistances()
    {
        var nets = new DistanceNet[Tree.Leaves.Length];
        for (int k = 0; k < nets.Length; k++)
            nets[k] = new DistanceNet().Load(_loops, Tree.Leaves[k].Net);
        Volatile.Write(ref _distances, nets);
        return nets;
    }

    /// <summary>The indices of the points along an edge of the patches in one row of spans across it, counted from that side.</summary>
    private int[] Line(SquareEdge edge, int row = 0) => [.. PatchGrid.AlongEdge(_loops, _spans.U, _spans.V, edge, row)];

    /// <summary>Makes two lines of points one curve, if they are that up to rounding. Their weights may differ by a factor.</summary>
    private bool TryWeld(int[] first, int[] second, double rounding)
    {
        const double Alike = 16 * FloatingPoint.Unit;
        double ratio = _weights[second[0]] / _weights[first[0]];
        for (int k = 0; k < first.Length; k++)
        {
            if (
                (_points[first[k]] - _points[second[k]]).MaxNorm > rounding
                || Math.Abs(_weights[second[k]] / _weights[first[k]] / ratio - 1) > Alike
            )
                return false;
        }
        ratio = Math.Abs(ratio - 1) <= Alike ? 1 : ratio;
        for (int k = 0; k < first.Length; k++)
            (_points[second[k]], _weights[second[k]]) = (_points[first[k]], ratio * _weights[first[k]]);
        return true;
    }

    private void Weld(double rounding, KnotVector knotsU, KnotVector knotsV)
    {
        for (int direction = 0; direction < 2; direction++)
        {
            (var least, KnotVector knots) = ((SquareEdge)(2 * direction), direction == 0 ? knotsU : knotsV);
            for (int span = 1; span < knots.SpanCount; span++)
            {
                // Only where a knot is repeated beyond the degree do neighbours share no control point.
                bool mayJump = knots.FirstPoint(span) - knots.FirstPoint(span - 1) > knots.Degree;
                if (mayJump && !TryWeld(Line(least + 1, knots.SpanCount - span), Line(least, span), rounding))
                    throw new ArgumentException(
                        FormattableString.Invariant(
                            $"The surface jumps at the knot {knots.Breaks[span]}, which is repeated more often than the degree. Make two surfaces of it."
                        ),
                        direction == 0 ? nameof(knotsU) : nameof(knotsV)
                    );
            }
            _isClosed[direction] = TryWeld(Line(least), Line(least + 1), rounding);
        }
        for (int edge = 0; edge < 4; edge++)
        {
            int[] indices = Line((SquareEdge)edge);
            if (!Array.TrueForAll(indices, k => (_points[k] - _points[indices[0]]).MaxNorm <= rounding))
                continue;
            _poles[edge] = _points[indices[0]];
            foreach (int k in indices)
                _points[k] = _points[indices[0]];
        }
    }

    /// <summary>One of the patches, with loops where a declared type has formulas.</summary>
    public readonly struct SpanPatch(Surface surface, int index) : IPatchKernel
    {
        private readonly int _start = index * surface._loops.Count;

        public int DegreeU => surface._loops.DegreeU;

        public int DegreeV => surface._loops.DegreeV;

        public bool IsTriangle => false;

        public bool IsRational => surface._isRational;

        public PolynomialBasis Basis => PolynomialBasis.Bezier;

        public Point3 Anchor => Coordinates(0);

        public double Gain => 1;

        public Point3 Coordinates(int k) => surface._points[_start + k];

        public double Weight(int k) => surface._weights[_start + k];

        public Point3 Evaluate(double u, double v) => Evaluate(u, v, out _, out _);

        public void Derivatives(double u, double v, out Point3 alongU, out Point3 alongV) =>
            Evaluate(u, v, out alongU, out alongV);

        public void Project(in LinearMap map, Span<Double4> net) => Project(map, Anchor, net);

        public void ToSquare(Span<Double4> net) { }

        private void Project(in LinearMap map, Point3 origin, Span<Double4> net)
        {
            for (int k = 0; k < surface._loops.Count; k++)
            {
                Point3 offset = Coordinates(k) - origin;
                net[k] = Weight(k) * map.Of(offset.X, offset.Y, offset.Z);
            }
        }

        /// <summary>Measured from the nearest corner, the corners and a pole come out exactly.</summary>
        private Point3 Evaluate(double u, double v, out Point3 alongU, out Point3 alongV)
        {
            Point3 corner = Coordinates((u < 0.5 ? 0 : DegreeU * (DegreeV + 1)) + (v < 0.5 ? 0 : DegreeV));
            Span<Double4> net = stackalloc Double4[surface._loops.Count];
            Project(new(new(1, 0, 0, 0), new(0, 1, 0, 0), new(0, 0, 1, 0), new(0, 0, 0, 1)), corner, net);
            return corner + surface._loops.PointAt(net, u, v, out alongU, out alongV);
        }
    }
}
