using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>A box with orthonormal axes of its own. Around a part of a surface it thins with the square of the part's size.</summary>
/// <remarks>It is rounded to nearest, so every test takes a reach, which must cover that.</remarks>
internal struct OrientedBox
{
    /// <summary>The heights of its sides along the three axes.</summary>
    public Double4 Low,
        High;

    // The columns of the matrix whose rows are the axes.
    private readonly Double4 _x,
        _y,
        _z;

    /// <summary>An empty box, whose first axis is along the longer of two vectors and whose last is normal to both.</summary>
    public OrientedBox(Point3 a, Point3 b)
    {
        (a, b) = a.SumNorm >= b.SumNorm ? (a, b) : (b, a);
        a = a.SumNorm > 1e-50 ? a : Point3.Axis(0);
        Point3 normal = Point3.Cross(a, b);
        if (!(normal.SumNorm > a.SumNorm * (1e-9 * b.SumNorm + 1e-50)))
            normal = Point3.Cross(a, Point3.Axis(a.LeastAxis()));
        (Point3 first, Point3 second) = (Unit(a), Unit(Point3.Cross(normal * (1 / normal.SumNorm), a)));
        normal = Point3.Cross(first, second);
        _x = new(first.X, second.X, normal.X, 0);
        _y = new(first.Y, second.Y, normal.Y, 0);
        _z = new(first.Z, second.Z, normal.Z, 0);
        (Low, High) = (double.MaxValue, double.MinValue);

        static Point3 Unit(Point3 p) => p * (1 / Math.Sqrt(Point3.Dot(p, p)));
    }

    public readonly Point3 Centre => FromHeights(0.5 * (Low + High));

    public readonly Point3 First => new(_x.X, _y.X, _z.X);

    public readonly Point3 Second => new(_x.Y, _y.Y, _z.Y);

    public readonly Point3 Third => new(_x.Z, _y.Z, _z.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Double4 Heights(in Point3 p) => Double4.Fma(p.X, _x, Double4.Fma(p.Y, _y, p.Z * _z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Point3 FromHeights(Double4 heights) =>
        new(Double4.Dot(_x, heights), Double4.Dot(_y, heights), Double4.Dot(_z, heights));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Include(Double4 heights) => (Low, High) = (Double4.Min(Low, heights), Double4.Max(High, heights));

    /// <summary>Becomes the box of some points, and writes their heights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enclose(ReadOnlySpan<Point3> points, Span<Double4> heights)
    {
        (Double4 low, Double4 high) = (double.MaxValue, double.MinValue);
        heights = heights.Slice(0, points.Length);
        for (int k = 0; k < points.Length; k++)
        {
            Double4 own = heights[k] = Heights(points[k]);
            (low, high) = (Double4.Min(low, own), Double4.Max(high, own));
        }
        (Low, High) = (low, high);
    }

    public void Include(in OrientedBox other)
    {
        (Double4 centre, Double4 radius) = (Heights(other.Centre), other.Radius(this));
        Include(centre - radius);
        Include(centre + radius);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double SquaredDistance(in Point3 point)
    {
        Double4 heights = Heights(point);
        Double4 outside = Double4.Max(Double4.Max(Low - heights, heights - High), default);
        return Double4.Dot(outside, outside);
    }

    /// <summary>Whether the plane of a side has all of some points beyond it.</summary>
    public readonly bool Excludes(ReadOnlySpan<Point3> points, double reach)
    {
        (Double4 low, Double4 high) = (double.MaxValue, double.MinValue);
        foreach (ref readonly Point3 point in points)
        {
            Double4 heights = Heights(point);
            (low, high) = (Double4.Min(low, heights), Double4.Max(high, heights));
        }
        return Excludes(low, high, reach);
    }

    /// <summary>Whether the plane of a side has another box beyond it.</summary>
    public readonly bool Excludes(in OrientedBox other, double reach)
    {
        (Double4 centre, Double4 radius) = (Heights(other.Centre), other.Radius(this));
        return Excludes(centre - radius, centre + radius, reach);
    }

    /// <summary>Whether origin + t direction comes within a reach of the box for some t from 0 to a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Meets(in Point3 origin, in Point3 direction, double limit, double reach)
    {
        // The shift keeps the pace from being zero, and is far too small to matter.
        (Double4 start, Double4 pace) = (Heights(origin), 1 / (Heights(direction) + 1.2345e-150));
        (Double4 a, Double4 b) = ((Low - reach - start) * pace, (High + reach - start) * pace);
        (Double4 enter, Double4 leave) = (
            Double4.Max(Double4.Min(a, b), default),
            Double4.Min(Double4.Max(a, b), limit)
        );
        enter = Double4.Max(enter, Double4.SwapPairs(enter));
        return Double4.Greater(Double4.Max(enter, Double4.SwapHalves(enter)), leave) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Excludes(Double4 low, Double4 high, double reach) =>
        Double4.Greater(Double4.Max(low - High, Low - high), reach) != 0;

    /// <summary>Half its extent along the axes of another.</summary>
    private readonly Double4 Radius(in OrientedBox frame)
    {
        Double4 half = 0.5 * (High - Low);
        return half.X * Double4.Abs(frame.Heights(First))
            + half.Y * Double4.Abs(frame.Heights(Second))
            + half.Z * Double4.Abs(frame.Heights(Third));
    }
}
