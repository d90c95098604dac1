using ResultantGen.Curves;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Splines;

/// <summary>The queries of a spline's segments, by their index.</summary>
internal interface ISegments
{
    Point3 PointAt(Station station);

    double[] Near(int segment, Point3 point, double tolerance);

    double Closest(int segment, Point3 point);
}

/// <summary>The segments of a spline, whatever their type. Where one does not start at the end of the last, the chain jumps.</summary>
internal sealed class BezierChain : Chain
{
    private const int None = -1;

    private readonly Point3[] _points;
    private readonly double[] _weights;
    private readonly bool _isRational;
    private readonly ISegments _segments;

    // For a segment that counts, its neighbours that do. Any other has none.
    private readonly (bool Counts, int Previous, int Next)[] _links;

    private ChainLength? _lengths;

    /// <summary>Takes the Bézier points and weights of one segment after another.</summary>
    public BezierChain(KnotVector knots, Point3[] points, double[] weights, bool isRational, ISegments segments)
    {
        (Knots, _points, _weights, _isRational, _segments) = (knots, points, weights, isRational, segments);
        Order = points.Length / Count;
        Boxes = new Bounds3[Count];
        for (int i = 0; i < Count; i++)
        {
            Bounds3 box = Bounds3.Nothing;
            foreach (Point3 point in Polygon(i).Points)
                box = box.Union(new(point, point));
            (Boxes[i], Magnitude) = (box, Math.Max(Magnitude, Math.Max(box.Min.MaxNorm, box.Max.MaxNorm)));
        }
        Tree = new(Boxes, areInOrder: true);
        _links = new (bool, int, int)[Count];
        IsClosed = Link();
    }

    public KnotVector Knots { get; }

    public int Count => Knots.SpanCount;

    /// <summary>The number of points of a segment.</summary>
    public int Order { get; }

    public bool IsClosed { get; }

    public Bounds3[] Boxes { get; }

    public BoxTree Tree { get; }

    /// <summary>The largest coordinate.</summary>
    public double Magnitude { get; }

    /// <summary>Measured on first use. Threads that race for it get equal ones.</summary>
    public ChainLength Length => _lengths ??= new(this);

    // A parameter errs by up to 1e-15, and the speed is up to twice the degree times the magnitude.
    public override double Rounding => 4e-15 * Order * Magnitude;

    /// <summary>The points of some segments, which must not be changed.</summary>
    public WeightedPolygon Polygon(int segment, int count = 1) =>
        new(
            _points.AsSpan(segment * Order, count * Order),
            _weights.AsSpan(segment * Order, count * Order),
            _isRational,
            isBezier: true
        );

    public bool Moves(int segment) => Boxes[segment].Min != Boxes[segment].Max;

    public bool JumpsAfter(int segment) =>
        segment + 1 < Count && _points[(segment + 1) * Order - 1] != _points[(segment + 1) * Order];

    /// <summary>The station of a parameter. A knot starts a segment, if any is left.</summary>
    public Station At(double parameter, string name)
    {
        (int span, double t) = Knots.ToLocal(parameter, name);
        return new(span, t);
    }

    public override Point3 PointAt(Station station) => _segments.PointAt(station);

    public override double[] Near(int segment, Point3 point, double tolerance) =>
        _segments.Near(segment, point, tolerance);

    /// <summary>The knot of a jump gives the point after it, so the point before it takes the next lower double.</summary>
    public override double Parameter(Station station) =>
        Knots.FromLocal(station.Segment, station.T) is var parameter
        && parameter == Knots.Breaks[station.Segment + 1]
        && JumpsAfter(station.Segment)
            ? FloatingPoint.Below(parameter)
            : parameter;

    public override bool Counts(int segment) => _links[segment].Counts;

    public override int? Next(int segment) => Neighbour(segment, 1);

    public override bool IsEnd(Station station) =>
        station.T == 0
            ? !(Neighbour(station.Segment, -1) < station.Segment)
            : station.T == 1 && !(Next(station.Segment) > station.Segment);

    public override bool IsJoint(Station station) =>
        station.T is 0 or 1 && Neighbour(station.Segment, station.T == 0 ? -1 : 1) is not null;

    public override int Turn(int segment)
    {
        Point3[] leaving = Polygon(Next(segment) ?? segment).Points.ToArray();
        Point3 joint = leaving[0];
        Point3 before = Polygon(segment).Points.ToArray().Last(p => p != joint);
        return Orientation.Of(joint.XY, leaving.First(p => p != joint).XY, before.XY);
    }

    /// <summary>The place nearest to a point.</summary>
    public Station Closest(Point3 point)
    {
        var search = new ClosestSearch(this, point);
        Tree.Search(point, ref search);
        Station best = search.Best;

        // Just past a joint, distances tie in doubles. The neighbour holds the joint too, so it can only do better.
        return
            best.T is 0 or 1
            && Neighbour(best.Segment, best.T == 0 ? -1 : 1) is { } beyond
            && _segments.Closest(beyond, point) is var t
            && t != 1 - best.T
            ? new(beyond, t)
            : best;
    }

    /// <summary>The nearest segment that counts before (-1) or after (1) one that does, unless a jump parts them.</summary>
    private int? Neighbour(int segment, int direction) =>
        (direction < 0 ? _links[segment].Previous : _links[segment].Next) is not None and var other ? other : null;

    /// <summary>Links the segments that move, and returns whether the chain closes. Of a piece that is one point, the first counts.</summary>
    private bool Link()
    {
        (int first, int last) = (None, None);
        for (int i = 0, start = 0; i < Count; i++)
        {
            _links[i] = (Moves(i), None, None);
            if (Moves(i) && last >= start)
                (_links[last].Next, _links[i].Previous) = (i, last);
            last = Moves(i) ? i : last;
            if (i + 1 == Count || JumpsAfter(i))
            {
                if (last < start)
                    _links[last = start].Counts = true;
                start = i + 1;
            }
            first = first == None ? last : first;
        }
        if (!Moves(first) || !Moves(last) || _points[0] != _points[_points.Length - 1])
            return false;
        (_links[last].Next, _links[first].Previous) = (first, last);
        return true;
    }

    private struct ClosestSearch(BezierChain chain, Point3 point) : BoxTree.INearestSearch
    {
        private double _least = double.PositiveInfinity;

        public Station Best { get; private set; } = new(int.MaxValue, 0);

        public readonly double Reach => _least * (1 + 16 * FloatingPoint.Unit) + chain.Rounding;

        public void Visit(int index)
        {
            if (!chain.Counts(index))
                return;
            var station = new Station(index, chain._segments.Closest(index, point));
            double distance = Point3.Distance(chain.PointAt(station), point);
            if (distance < _least || (!(distance > _least) && index < Best.Segment))
                (Best, _least) = (station, distance);
        }
    }
}
