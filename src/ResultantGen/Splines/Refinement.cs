using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Splines;

/// <summary>A spline's net while knots are inserted into it, by Boehm's rule, and its ends are cut off.</summary>
internal sealed class Refinement(SplineNet net)
{
    private readonly int _degree = net.Knots.Degree;
    private Point3[] _points = net.Points;
    private double[] _weights = net.Weights;
    private double[] _knots = net.Knots.Values.ToArray();

    public SplineNet Net => new(_points, _weights, new(_degree, _knots));

    public int Multiplicity(double knot) => _knots.Count(other => other == knot);

    /// <summary>Inserts a knot of the domain, other than its end.</summary>
    public void Insert(double knot) => InsertAfter(Last(knot), knot);

    /// <summary>Keeps the part between two parameters, clamped to the very points that the spline's segments give there.</summary>
    public Refinement Trim(BezierChain chain, double from, double to)
    {
        Station arrival = chain.At(to, nameof(to));
        Point3 start = chain.PointAt(chain.At(from, nameof(from)));
        Point3 end = chain.PointAt(to == chain.Knots.Breaks[arrival.Segment] ? new(arrival.Segment - 1, 1) : arrival);
        while (_knots[Last(from) - _degree + 1] != from)
            Insert(from);
        while (_knots[First(to) + _degree - 1] != to)
            InsertAfter(First(to) - 1, to);

        int first = Last(from) - _degree;
        int count = First(to) - first;
        _points = [start, .. _points.AsSpan(first + 1, count - 2), end];
        _weights = [.. _weights.AsSpan(first, count)];
        _knots = [from, .. _knots.AsSpan(first + 1, count + _degree - 1), to];
        return this;
    }

    private static T[] With<T>(T[] values, int index, T value) =>
        [.. values.AsSpan(0, index), value, .. values.AsSpan(index)];

    private int First(double parameter) => Array.FindIndex(_knots, knot => knot >= parameter);

    private int Last(double parameter) => Array.FindLastIndex(_knots, knot => knot <= parameter);

    private void InsertAfter(int index, double knot)
    {
        int first = index - _degree;
        (_points, _weights) = (With(_points, first, _points[first]), With(_weights, first, _weights[first]));
        var polygon = new WeightedPolygon(_points, _weights, net.IsRational, isBezier: true);
        for (int i = first + 1; i <= index; i++)
            polygon.Mix(i, (knot - _knots[i]) / (_knots[i + _degree] - _knots[i]));
        _knots = With(_knots, index + 1, knot);
    }
}
