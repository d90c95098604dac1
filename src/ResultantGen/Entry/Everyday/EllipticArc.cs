using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The points center + cos θ x + sin θ y over a range of θ, as rational quadratics that share their ends.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EllipticArc
{
    private const double Quarter = Math.PI / 2;

    private readonly Point3 _center;
    private readonly Point3 _x;
    private readonly Point3 _y;
    private readonly double _start;
    private readonly double _sweep;

    /// <summary>An arc with two conjugate radii.</summary>
    public EllipticArc(Point3 center, Point3 xAxis, Point3 yAxis, double startAngle, double sweepAngle)
    {
        _center = Check.Finite(center, nameof(center));
        (_x, _y) = (Check.Finite(xAxis, nameof(xAxis)), Check.Finite(yAxis, nameof(yAxis)));
        if (_x == default || _y == default || Point3.Cross(_x.Unit(), _y.Unit()) == default)
            throw new ArgumentException("The axes are zero or parallel.", nameof(yAxis));
        _start = Check.Finite(startAngle, nameof(startAngle));

        // A whole turn in floats is a little more than one.
        if (sweepAngle == 0 || !(Math.Abs(sweepAngle) <= (float)(4 * Quarter)))
            throw new ArgumentOutOfRangeException(
                nameof(sweepAngle),
                sweepAngle,
                "A sweep is in radians, not zero, and at most a whole turn."
            );
        _sweep = Math.Sign(sweepAngle) * Math.Min(Math.Abs(sweepAngle), 4 * Quarter);
    }

    /// <summary>An arc of an ellipse that is turned by an angle.</summary>
    public static EllipticArc InPlane(
        Point2 center,
        double radiusX,
        double radiusY,
        double startAngle,
        double sweepAngle,
        double rotation
    )
    {
        Point2 axis = Direction(Check.Finite(rotation, nameof(rotation)));
        (Point2 x, Point2 y) = (Radius(radiusX, nameof(radiusX)) * axis, Radius(radiusY, nameof(radiusY)) * axis.Left);
        return new(center.InSpace, x.InSpace, y.InSpace, startAngle, sweepAngle);
    }

    /// <summary>An arc of a circle.</summary>
    public static EllipticArc InPlane(Point2 center, double radius, double startAngle, double sweepAngle) =>
        InPlane(center, Radius(radius, nameof(radius)), radius, startAngle, sweepAngle, rotation: 0);

    /// <summary>The control points and weights of one segment.</summary>
    public (Point3[] Points, double[] Weights) AsSegment() =>
        Math.Abs(_sweep) < Math.PI
            ? Pieces(1)
            : throw new ArgumentOutOfRangeException(
                "sweepAngle",
                _sweep,
                "One segment sweeps less than π. Use BSpline.FromArc."
            );

    /// <summary>A spline of the fewest equal pieces of at most a quarter turn. At each knot, the parameter is the angle swept.</summary>
    public (Point3[] Points, double[] Weights, KnotVector Knots) AsSpline()
    {
        int count = Math.Max(1, (int)Math.Ceiling(Math.Abs(_sweep) / Quarter - 1e-6));
        (Point3[] points, double[] weights) = Pieces(count);
        double Knot(int i) => Math.Abs(_sweep) * ((double)Math.Min(Math.Max(i - 1, 0) / 2, count) / count);
        return (points, weights, new(2, [.. Enumerable.Range(0, 2 * count + 4).Select(Knot)]));
    }

    private static double Radius(double value, string name) =>
        value is > 0 and <= double.MaxValue
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "A radius is positive and finite.");

    /// <summary>An angle that is a multiple of π/2 but for its rounding is taken for one.</summary>
    private static Point2 Direction(double angle)
    {
        var direction = new Point2(Math.Cos(angle), Math.Sin(angle));
        double rounding = Math.Min(1e-15 * Math.Abs(angle), 1e-12);
        return Math.Min(Math.Abs(direction.X), Math.Abs(direction.Y)) <= rounding
            ? new(Math.Round(direction.X) + 0, Math.Round(direction.Y) + 0)
            : direction;
    }

    private (Point3[] Points, double[] Weights) Pieces(int count)
    {
        Point2[] circle =
        [
            .. Enumerable.Range(0, 2 * count + 1).Select(i => Direction(_start + _sweep * (0.5 * i / count))),
        ];
        if (Math.Abs(_sweep) == 4 * Quarter)
            circle[2 * count] = circle[0];

        // Between the axes, the weights 1, 1, 2 give the ellipse itself, where 1, √½, 1 would be rounded.
        bool onAxes = Enumerable
            .Range(0, count)
            .All(i =>
                circle[2 * i].X * circle[2 * i].Y == 0 && circle[2 * i + 2] == Math.Sign(_sweep) * circle[2 * i].Left
            );
        double cosine = Math.Cos(_sweep / (2 * count));
        for (int i = 1; i < circle.Length; i += 2)
            circle[i] = onAxes ? circle[i - 1] + circle[i + 1] : circle[i] / cosine;
        return (
            [.. circle.Select(p => _center + (p.X * _x + p.Y * _y))],
            [.. circle.Select((_, i) => onAxes ? (i % 4 == 2 ? 2 : 1) : (i % 2 == 1 ? cosine : 1))]
        );
    }
}
