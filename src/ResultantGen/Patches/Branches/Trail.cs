using ResultantGen.CompilerServices;
using ResultantGen.Curves;

namespace ResultantGen.Patches;

/// <summary>A vertex of a trail: its coordinates on both grids, the gap there, and the sine between the surfaces.</summary>
internal readonly record struct Footprint(Point3 Position, Double4 Place, double Distance, double Sine)
{
    public Footprint(in Contact at, double sine)
        : this(at.Position, at.Span + at.X, at.Distance, sine) { }
}

/// <summary>A traced polyline, which knows what lies on it. A closed one repeats its first vertex.</summary>
internal sealed class Trail
{
    private const int Chunk = 8;

    private readonly SurfacePair _pair;
    private readonly BoxTree _chunks;
    private readonly List<int> _found = [];

    public Trail(SurfacePair pair, List<Footprint> vertices, bool isClosed)
    {
        (_pair, Vertices, IsClosed, Bounds) = (pair, vertices, isClosed, Bounds3.Nothing);
        var boxes = new Bounds3[Math.Max(1, (vertices.Count + Chunk - 2) / Chunk)];
        for (int chunk = 0; chunk < boxes.Length; chunk++)
        {
            (Double4 low, Double4 high) = (double.MaxValue, double.MinValue);
            for (int k = chunk * Chunk; k <= Math.Min((chunk + 1) * Chunk, vertices.Count - 1); k++)
            {
                Point3 p = vertices[k].Position;
                (low, high) = (Double4.Min(low, new(p.X, p.Y, p.Z, 0)), Double4.Max(high, new(p.X, p.Y, p.Z, 0)));
                Length += k > chunk * Chunk ? Point3.Distance(vertices[k - 1].Position, p) : 0;
            }
            Bounds = Bounds.Union(boxes[chunk] = new(low.XYZ, high.XYZ));
        }
        _chunks = new(boxes);
    }

    public List<Footprint> Vertices { get; }

    public bool IsClosed { get; }

    public Bounds3 Bounds { get; }

    public double Length { get; }

    /// <summary>The distance from a segment, and the fraction of it at which the point's foot is on its line.</summary>
    public static double Distance(Point3 point, Point3 from, Point3 to, out double fraction)
    {
        (Point3 chord, Point3 offset) = (to - from, point - from);
        fraction = Point3.Dot(chord, chord) is > 0 and var square ? Point3.Dot(offset, chord) / square : 0;
        return (offset - Arithmetic.Min(Arithmetic.Max(fraction, 0), 1) * chord).Length();
    }

    /// <summary>Whether a point at which the surfaces meet with some sine is on this trail, as far as the tolerance can tell.</summary>
    public bool Holds(Point3 point, double sine)
    {
        double width = _pair.Width(sine);
        foreach (int chunk in Near(new(point, point), width))
            for (int k = chunk * Chunk; k < End(chunk); k++)
            {
                (Footprint from, Footprint to) = (Vertices[k], Vertices[Math.Min(k + 1, Vertices.Count - 1)]);
                double distance = Distance(point, from.Position, to.Position, out _);
                if (distance <= width && distance <= _pair.Width(Math.Min(from.Sine, to.Sine) / 2))
                    return true;
            }
        return false;
    }

    /// <summary>Whether a segment at which the sine is at most a limit passes through or by two parts.</summary>
    public bool Passes(SubNet a, SubNet b, double mostSine)
    {
        SubNet smaller = a.Size < b.Size ? a : b;
        foreach (int chunk in Near(new(smaller.Low, smaller.High), _pair.Spot / 2))
            for (int k = chunk * Chunk; k < End(chunk); k++)
            {
                (Footprint from, Footprint to) = (Vertices[k], Vertices[Math.Min(k + 1, Vertices.Count - 1)]);
                (Point3 chord, double width) = (to.Position - from.Position, _pair.Width(from.Sine) / 2);
                if (
                    from.Sine <= mostSine
                    && a.Hull.Meets(from.Position, chord, 1, width)
                    && b.Hull.Meets(from.Position, chord, 1, width)
                )
                    return true;
            }
        return false;
    }

    /// <summary>Past the last segment of a chunk. A single vertex counts as one.</summary>
    private int End(int chunk) => Math.Min((chunk + 1) * Chunk, Math.Max(1, Vertices.Count - 1));

    private List<int> Near(in Bounds3 box, double distance)
    {
        _found.Clear();
        _chunks.Find(box, distance, _found);
        return _found;
    }
}
