using ResultantGen.Geometry;

namespace ResultantGen.Splines;

/// <summary>The segments of a spline, whatever their type.</summary>
internal sealed class BezierChain : Chain
{
    private readonly KnotVector _knots;
    private readonly Point3[][] _polygons;
    private readonly Func<Station, Point3> _pointAt;
    private readonly Func<int, Point3, double, double[]> _near;

    // The segments that count, ascending.
    private readonly int[] _moving;

    public BezierChain(
        KnotVector knots,
        Point3[][] polygons,
        Func<Station, Point3> pointAt,
        Func<int, Point3, double, double[]> near
    )
    {
        (_knots, _polygons, _pointAt, _near) = (knots, polygons, pointAt, near);
        int[] moving = [.. Enumerable.Range(0, polygons.Length).Where(i => polygons[i].Any(p => p != polygons[i][0]))];
        _moving = moving.Length > 0 ? moving : [0];
        IsClosed = moving.Length > 0 && polygons[0][0] == polygons.Last().Last();
        Boxes = Array.ConvertAll(polygons, polygon => polygon.Aggregate(Bounds3.Nothing, (box, p) => box.Including(p)));
        Magnitude = polygons.Max(polygon => polygon.Max(p => p.MaxNorm));
    }

    public bool IsClosed { get; }

    public Bounds3[] Boxes { get; }

    /// <summary>The largest coordinate.</summary>
    public double Magnitude { get; }

    // A parameter errs by up to 1e-15, and the speed is up to twice the degree times the magnitude.
    public override double Rounding => 4e-15 * _polygons[0].Length * Magnitude;

    public override Point3 PointAt(Station station) => _pointAt(station);

    public override double[] Near(int segment, Point3 point, double tolerance) => _near(segment, point, tolerance);

    public override double Parameter(Station station) => _knots.FromLocal(station.Segment, station.T);

    public override bool Counts(int segment) => Array.BinarySearch(_moving, segment) >= 0;

    public override int? Next(int segment) => Neighbour(segment, 1);

    public override bool IsEnd(Station station) =>
        station == new Station(_moving[0], 0) || station == new Station(_moving[_moving.Length - 1], 1);

    public override bool IsJoint(Station station) => station.T is 0 or 1 && (IsClosed || !IsEnd(station));

    public override int Turn(int segment)
    {
        Point3[] leaving = _polygons[Next(segment) ?? segment];
        Point3 joint = leaving[0];
        return Orientation.Of(joint.XY, leaving.First(p => p != joint).XY, _polygons[segment].Last(p => p != joint).XY);
    }

    /// <summary>The nearest segment that counts before (-1) or after (1) one that does.</summary>
    public int? Neighbour(int segment, int direction)
    {
        int rank = Array.BinarySearch(_moving, segment) + direction;
        return IsClosed || (rank >= 0 && rank < _moving.Length)
            ? _moving[(rank + _moving.Length) % _moving.Length]
            : null;
    }

    /// <summary>The place nearest to a point, given that of each segment.</summary>
    public Station Closest(Point3 point, Func<int, double> closest)
    {
        var target = new Bounds3(point, point);
        (Station best, double least) = (new(-1, 0), double.PositiveInfinity);

        // The nearest start bounds the distance before any segment is searched.
        double reach = _polygons.Min(polygon => Point3.Distance(polygon[0], point));
        foreach (int i in _moving)
        {
            if (Boxes[i].IsFartherThan(Math.Min(reach, least) + Rounding, target))
                continue;
            var station = new Station(i, closest(i));
            double distance = Point3.Distance(PointAt(station), point);
            if (distance < least || best.Segment < 0)
                (best, least) = (station, distance);
        }

        // Just past a joint, distances tie in doubles. The neighbour holds the joint too, so it can only do better.
        return
            best.T is 0 or 1
            && Neighbour(best.Segment, best.T == 0 ? -1 : 1) is { } beyond
            && closest(beyond) is var t
            && t != 1 - best.T
            ? new(beyond, t)
            : best;
    }
}
