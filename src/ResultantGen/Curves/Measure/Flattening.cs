using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The vertices of a polyline within a tolerance of a curve. Each chord is about as long as it may be.</summary>
/// <remarks>The distance from a chord is convex, so the control points of the arc's quarters bound it, within a few percent.</remarks>
[SkipLocalsInit]
internal readonly ref struct Flattening
{
    /// <summary>The least tolerance as a part of the curve's size. It takes some hundred thousand points.</summary>
    private const double Finest = 1e-11;

    private const int MaxPoints = 1 << 21;

    // Homogeneous Bézier points, about the start and at unit size.
    private readonly Span<Double4> _points;
    private readonly int _order;
    private readonly double _tolerance;

    private Flattening(scoped in WeightedPolygon curve, int order, double tolerance, Span<Double4> room)
    {
        Point3 origin = curve.IsBezier ? curve.Points[0] : curve.Points[0] / curve.Weights[0];
        (double heaviest, double size) = (0, 0);
        foreach (double weight in curve.Weights)
            heaviest = Math.Max(heaviest, Math.Abs(weight));
        for (int i = 0; i < room.Length; i++)
        {
            // Halves keep the differences from overflowing.
            double w = curve.Weights[i] / heaviest * Math.Sign(curve.Weights[0]);
            Point3 offset = curve.IsBezier
                ? curve.Points[i] / 2 - origin / 2
                : curve.Points[i] / (2 * heaviest * Math.Sign(curve.Weights[0])) - w / 2 * origin;
            size = Math.Max(size, offset.MaxNorm);
            offset *= curve.IsBezier ? w : 1;
            room[i] = new(offset.X, offset.Y, offset.Z, w);
        }
        double scale = FloatingPoint.UnitScale(size);
        foreach (ref Double4 point in room)
            point *= new Double4(scale, scale, scale, 1);
        if (!curve.IsBezier)
        {
            Coefficients.PowerToForm(room);
            Coefficients.FormToBernstein(room);
        }

        // The vertices are rounded where the curve stands, and the bound at its size.
        double rounding = 4 * FloatingPoint.Unit * origin.MaxNorm + size * Finest / 64;
        if (!(tolerance > 0 && tolerance <= double.MaxValue && tolerance >= Math.Max(2 * rounding, Finest * size)))
            throw new ArgumentOutOfRangeException(
                nameof(tolerance),
                tolerance,
                "A tolerance must be finite, above 1e-11 of the curve's size, and above the rounding of its coordinates."
            );
        _points = room;
        _order = order;
        _tolerance = (tolerance - rounding) / 2 * scale;
    }

    private int Count => _points.Length / _order;

    /// <summary>The parameters of the vertices, from 0 to 1.</summary>
    public static List<double> Parameters(in WeightedPolygon curve, double tolerance) =>
        Parameters(curve, curve.Points.Length, tolerance);

    /// <summary>The same for joined Bézier segments with some number of points each, of which segment i runs from i to i + 1.</summary>
    public static List<double> Parameters(in WeightedPolygon curve, int order, double tolerance)
    {
        // The search for the length refuses a pole at once.
        if (curve is { IsBezier: false, IsRational: true })
            CurveLength.Between(new(curve, stackalloc Double4[Hodograph.Size(curve)]), 0, 1);
        Span<Double4> room =
            curve.Points.Length == order ? stackalloc Double4[order] : new Double4[curve.Points.Length];
        var flattening = new Flattening(curve, order, tolerance, room);
        List<double> parameters = [0];
        for ((double t, double step) = (0, 1); t < flattening.Count; parameters.Add(t))
        {
            double next = flattening.Farthest(t, step);
            if (next == t || parameters.Count == MaxPoints + flattening.Count)
                throw new NotSupportedException(
                    "The curve moves too fast for this tolerance. Its weights are too uneven."
                );
            (t, step) = (next, next - t);
        }
        return parameters;
    }

    private static double SquaredDistance(Point3 point, Point3 start, Point3 chord)
    {
        double along = FloatingPoint.Clamp(Point3.Dot(point - start, chord) / Point3.Dot(chord, chord), 0, 1);
        Point3 offset = point - start - along * chord;
        return Point3.Dot(offset, offset);
    }

    private static double SquaredDeviation(Span<Double4> arc, Point3 start, Point3 chord, int halvings)
    {
        if (halvings > 0)
        {
            Span<Double4> right = stackalloc Double4[arc.Length];
            Casteljau.Halve(arc, right);
            return Math.Max(
                SquaredDeviation(arc, start, chord, halvings - 1),
                SquaredDeviation(right, start, chord, halvings - 1)
            );
        }
        double greatest = 0;
        foreach (Double4 point in arc)
            greatest = Math.Max(
                greatest,
                point.W > 0 ? SquaredDistance((point / point.W).XYZ, start, chord) : double.PositiveInfinity
            );
        return greatest;
    }

    /// <summary>The end of a chord that is within the tolerance, and within 1% of the longest such.</summary>
    private double Farthest(double start, double step)
    {
        (double good, double bad, double end) = (start, Count + 1, Math.Min(Count, start + step));
        while (end > good && end < bad)
        {
            double ratio = Deviation(start, end) / _tolerance;
            (good, bad) = ratio <= 1 ? (end, bad) : (good, end);
            if (ratio is > 0.98 and <= 1 || bad - good < 0.01 * (good - start))
                break;

            // The deviation grows as the square of the step. Where that leads too near a known end, bisect.
            end = start + (end - start) * Math.Sqrt(0.99 / ratio);
            double margin = bad > Count ? 0 : (bad - good) / 16;
            end = bad > Count || (end > good + margin && end < bad - margin) ? Math.Min(end, Count) : (good + bad) / 2;
        }
        return good;
    }

    /// <summary>A bound on the distance from a chord. It stops at a segment that is far beyond the tolerance.</summary>
    private double Deviation(double t0, double t1)
    {
        Span<Double4> arc = stackalloc Double4[_order];
        (int first, int last) = ((int)t0, (int)Math.Ceiling(t1) - 1);
        Double4 end = Arc(last, t0, t1, arc)[_order - 1];
        Double4 start = (first == last ? arc : Arc(first, t0, t1, arc))[0];
        (Point3 from, Point3 to) = ((start / start.W).XYZ, (end / end.W).XYZ);
        double greatest = 0;
        for (int i = first; i <= last && !(greatest > 256 * _tolerance * _tolerance); i++)
            greatest = Math.Max(
                greatest,
                SquaredDeviation(i == first ? arc : Arc(i, t0, t1, arc), from, to - from, halvings: 2)
            );
        return Math.Sqrt(greatest);
    }

    /// <summary>The part of one segment that lies between two parameters.</summary>
    private Span<Double4> Arc(int segment, double t0, double t1, Span<Double4> room)
    {
        _points.Slice(segment * _order, _order).CopyTo(room);
        Casteljau.Restrict(room, Math.Max(t0 - segment, 0), Math.Min(t1 - segment, 1));
        return room;
    }
}
