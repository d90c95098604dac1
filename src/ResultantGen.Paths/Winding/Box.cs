using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace ResultantGen.Paths;

/// <summary>A box as its extents toward -x, -y, +x and +y, so that each operation treats the four alike.</summary>
internal readonly struct Box
{
    private readonly double _left;
    private readonly double _down;
    private readonly double _right;
    private readonly double _up;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box(Point2 min, Point2 max) => this = Of(new(-min.X, -min.Y, max.X, max.Y));

    public double MinX => -_left;

    public double MinY => -_down;

    public double MaxX => _right;

    public double MaxY => _up;

    public Point2 Centre => new((_right - _left) / 2, (_up - _down) / 2);

    public double Size => _left + _right + (_down + _up);

    private Double4 Extents => Unsafe.As<Box, Double4>(ref Unsafe.AsRef(in this));

    /// <summary>The box around the control points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Around(in Segment2 segment)
    {
        (Double4 ends, Double4 controls) = (
            Double4.Of(segment.Start, segment.End),
            Double4.Of(segment.Control1, segment.Control2)
        );
        var signs = new Double4(-1, -1, 1, 1);
        return Of(
            Double4.Max(
                Double4.Max(signs * ends, signs * Double4.SwapHalves(ends)),
                Double4.Max(signs * controls, signs * Double4.SwapHalves(controls))
            )
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Union(in Box other) => Of(Double4.Max(Extents, other.Extents));

    /// <summary>Rounding is monotone, so a rounded gap above the distance proves a true one above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWithin(double distance, in Box other)
    {
#if NET
        Double4 overlaps = Extents + Double4.SwapHalves(other.Extents);
        return Vector256
                .LessThan(Unsafe.BitCast<Double4, Vector256<double>>(overlaps), Vector256.Create(-distance))
                .ExtractMostSignificantBits() == 0;
#else
        return _left + other._right >= -distance
            & _down + other._up >= -distance
            & _right + other._left >= -distance
            & _up + other._down >= -distance;
#endif
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Box Of(Double4 extents) => Unsafe.As<Double4, Box>(ref extents);
}
