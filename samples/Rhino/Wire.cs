using ResultantGen;
using Rhino.Geometry;

namespace RhinoSample;

/// <summary>Holds lines, arcs and cubics, which are most of any model.</summary>
[SpaceCurve(3, Rational = true, Point = typeof(Point3d))]
internal readonly partial struct Cubic { }

/// <summary>Holds the highest degree that Rhino draws.</summary>
[SpaceCurve(11, Rational = true, Point = typeof(Point3d)), IntersectsWith(typeof(Cubic))]
internal readonly partial struct Undecic { }

/// <summary>A Rhino curve, in the lower of the two types that can hold it.</summary>
internal sealed class Wire
{
    private readonly Cubic.BSpline? _low;
    private readonly Undecic.BSpline? _high;
    private readonly Bounds3 _box;

    /// <exception cref="ArgumentException">The curve is not valid, or its degree is above 11.</exception>
    public Wire(string name, Curve curve)
    {
        using NurbsCurve nurbs = curve.ToNurbsCurve() ?? throw new ArgumentException("It has no NURBS form.");
        Point3d[] points = [.. nurbs.Points.Select(point => point.Location)];
        double[] weights = [.. nurbs.Points.Select(point => point.Weight)];
        var knots = KnotVector.FromOpenNurbs(nurbs.Degree, [.. nurbs.Knots]);
        if (nurbs.Degree <= Cubic.Degree)
            _low = new(points, weights, knots);
        else
            _high = new(points, weights, knots);

        var hull = new BoundingBox(points);
        (Name, _box) = (name, new(Cubic.ToPoint(hull.Min), Cubic.ToPoint(hull.Max)));
    }

    public string Name { get; }

    /// <summary>Each place where two wires meet. An overlap has two ends; otherwise they are one point.</summary>
    public IEnumerable<(HitKind Kind, Point3d Start, Point3d End)> Intersect(Wire other, double tolerance)
    {
        var margin = new Point3(tolerance, tolerance, tolerance);
        if (!other._box.Overlaps(new(_box.Min - margin, _box.Max + margin)))
            return [];
        if (_low is not null && other._low is null)
            return other.Intersect(this, tolerance);

        CurveHit[] hits =
            _low is not null ? _low.Intersect(other._low, tolerance)
            : other._low is not null ? _high!.Intersect(other._low, tolerance)
            : _high!.Intersect(other._high, tolerance);
        return hits.Select(hit => (hit.Kind, Evaluate(hit.S), Evaluate(hit.SEnd)));
    }

    private Point3d Evaluate(double parameter) => _low?.Evaluate(parameter) ?? _high!.Evaluate(parameter);
}
