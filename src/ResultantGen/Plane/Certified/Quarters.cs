using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>Four parts of a hull side by side in lanes, each with its box and its fat line.</summary>
internal static class Quarters<TPolygon>
    where TPolygon : struct, IPolygonKernel<TPolygon>
{
    // The vectors that come before the rows of points.
    private const int MinX = 0,
        MaxX = 1,
        MinY = 2,
        MaxY = 3,
        NormalX = 4,
        NormalY = 5,
        Low = 6,
        High = 7,
        Rows = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Room(ref TPolygon polygon) => Rows + 3 * (polygon.Degree + 1);

    /// <summary>Fills the lanes with the four parts, or else each with the whole. Fat lines are widened by a distance.</summary>
    [MethodImpl(Compile.Apart)]
    public static void Load(ref TPolygon polygon, bool splits, double distance, Span<Double4> lanes)
    {
        lanes = lanes.Slice(0, Room(ref polygon));
        int n = polygon.Degree;
        Span<Double4> rows = lanes.Slice(Rows);
        if (splits)
            polygon.Quarter(rows);
        else
            polygon.Repeat(rows);
        polygon.Range(rows, out lanes[MinX], out lanes[MaxX]);
        polygon.Range(rows.Slice(n + 1), out lanes[MinY], out lanes[MaxY]);
        (Double4 x, Double4 y) = (rows[n + 1] - rows[2 * n + 1], rows[n] - rows[0]);
        polygon.Heights(rows, x, y, out Double4 low, out Double4 high);
        Double4 margin = Double4.Fma(distance, Double4.Abs(x) + Double4.Abs(y), FloatingPoint.Tiny);
        (lanes[NormalX], lanes[NormalY], lanes[Low], lanes[High]) = (x, y, low - margin, high + margin);
    }

    /// <summary>A bit for each of these parts that another's fat line, or its box along one axis, proves to be apart.</summary>
    /// <remarks>The other part is the first lane of its vectors.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Apart(
        ref TPolygon polygon,
        ReadOnlySpan<Double4> lanes,
        ReadOnlySpan<double> other,
        int axis,
        Double4 distance
    )
    {
        (Double4 otherHigh, Double4 otherLow) = (other[4 * High], other[4 * Low]);
        polygon.Heights(lanes.Slice(Rows), other[4 * NormalX], other[4 * NormalY], out Double4 low, out Double4 high);
        Double4 gap = Double4.Max(
            lanes[MinX + 2 * axis] - other[4 * (MaxX + 2 * axis)],
            other[4 * (MinX + 2 * axis)] - lanes[MaxX + 2 * axis]
        );
        return Double4.Greater(Double4.Max(Double4.Max(low - otherHigh, otherLow - high), gap - distance), default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pick(
        ref TPolygon parent,
        ReadOnlySpan<Double4> lanes,
        int lane,
        out TPolygon polygon,
        out double size
    )
    {
        ReadOnlySpan<double> part = MemoryMarshal.Cast<Double4, double>(lanes).Slice(lane, 4 * Room(ref parent) - 3);
        parent.Pick(part.Slice(4 * Rows), out polygon);
        size = part[4 * MaxX] - part[4 * MinX] + (part[4 * MaxY] - part[4 * MinY]);
    }
}
