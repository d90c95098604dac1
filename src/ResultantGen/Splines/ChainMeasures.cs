using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Splines;

/// <summary>The directions, frames and polylines of a chain, from those of its segments.</summary>
[SkipLocalsInit]
internal static class ChainMeasures
{
    /// <summary>A joint that turns by more than this many radians is a vertex of every polyline. It decides no distance.</summary>
    private const double Corner = 0.01;

    public static Point3 Tangent(this BezierChain chain, Station station)
    {
        station = chain.Moving(station);
        WeightedPolygon polygon = chain.Polygon(station.Segment);
        return new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]).Tangent(station.T);
    }

    public static (double Magnitude, Point3 Binormal) Curvature(this BezierChain chain, Station station)
    {
        station = chain.Moving(station);
        WeightedPolygon polygon = chain.Polygon(station.Segment);
        return new Hodograph(polygon, stackalloc Double4[Hodograph.Size(polygon)]).Curvature(station.T);
    }

    public static void Frames(
        this BezierChain chain,
        ReadOnlySpan<double> parameters,
        Span<CurveFrame> frames,
        Point3 normal
    )
    {
        FrameTransport.CheckOrder(parameters, frames);
        (FrameTransport frame, Station from) = (default, default);
        for (int i = 0; i < parameters.Length; i++)
        {
            Station to = chain.At(parameters[i], nameof(parameters));
            if (i == 0)
                (frame, from) = (new(chain.Tangent(to), normal), to);
            for (; from.Segment < to.Segment; from = new(from.Segment + 1, 0))
                chain.Follow(ref frame, from, 1);
            chain.Follow(ref frame, from, to.T);
            frame.TurnTo(chain.Tangent(from = to));
            frames[i] = new(chain.PointAt(to), frame.Tangent, frame.Normal);
        }
    }

    /// <summary>The vertices of a polyline within a tolerance. Chords run across smooth joints, but not corners or jumps.</summary>
    public static List<Point3> Flatten(this BezierChain chain, double tolerance)
    {
        var vertices = new List<Point3>();
        for (int first = 0, end = 1; first < chain.Count; first = end++)
        {
            while (end < chain.Count && chain.IsSmoothAfter(end - 1))
                end++;
            List<double> places = Flattening.Parameters(chain.Polygon(first, end - first), chain.Order, tolerance);
            bool continues = first > 0 && !chain.JumpsAfter(first - 1);
            if (!chain.Moves(first) && chain.Count > 1)
                places.RemoveAt(1);
            foreach (double place in places.Skip(continues ? 1 : 0))
            {
                int offset = Math.Min((int)place, end - first - 1);
                vertices.Add(chain.PointAt(new(first + offset, place - offset)));
            }
        }
        return vertices;
    }

    private static bool IsSmoothAfter(this BezierChain chain, int segment) =>
        chain.Next(segment) == segment + 1
        && Point3.Distance(chain.Tangent(new(segment, 1)), chain.Tangent(new(segment + 1, 0))) < Corner;

    private static void Follow(this BezierChain chain, ref FrameTransport frame, Station from, double to)
    {
        if (!chain.Moves(from.Segment))
            return;
        WeightedPolygon polygon = chain.Polygon(from.Segment);
        frame.Follow(new(polygon, stackalloc Double4[Hodograph.Size(polygon)]), from.T, to);
    }

    /// <summary>For a segment that is one point, the place where the chain next moves, or else where it last did.</summary>
    private static Station Moving(this BezierChain chain, Station station)
    {
        for (int i = station.Segment; i < chain.Count; i++)
        {
            if (chain.Moves(i))
                return i == station.Segment ? station : new(i, 0);
        }
        for (int i = station.Segment - 1; i >= 0; i--)
        {
            if (chain.Moves(i))
                return new(i, 1);
        }
        return station;
    }
}
