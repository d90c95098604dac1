#if NET
using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ResultantGen.CompilerServices;

/// <summary>Four doubles or two, whichever the runtime prefers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct LanesVector : ILanes<LanesVector>
{
    /// <summary>Whether the processor has such registers.</summary>
    public static bool IsSupported => Vector.IsHardwareAccelerated && (Count == 2 || (Count == 4 && Avx2.IsSupported));

    /// <inheritdoc/>
    public static int Count => Vector<double>.Count;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator LanesVector(double value) => new(new Vector<double>(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator +(LanesVector a, LanesVector b) => new(a._lanes + b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator -(LanesVector a, LanesVector b) => new(a._lanes - b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator *(LanesVector a, LanesVector b) => new(a._lanes * b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator /(LanesVector a, LanesVector b) => new(a._lanes / b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator -(LanesVector a) => new(-a._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Fma(LanesVector a, LanesVector b, LanesVector c) =>
#if NET9_0_OR_GREATER
        new(Vector.MultiplyAddEstimate(a._lanes, b._lanes, c._lanes));
#else
        a * b + c;
#endif

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Abs(LanesVector a) => new(Vector.Abs(a._lanes));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Max(LanesVector a, LanesVector b) =>
#if NET10_0_OR_GREATER
        new(Vector.MaxNative(a._lanes, b._lanes));
#else
        new(Vector.Max(a._lanes, b._lanes));
#endif

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector IfBelow(LanesVector a, LanesVector b, LanesVector below, LanesVector otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan<double>(a._lanes, b._lanes), below._lanes, otherwise._lanes));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(LanesVector a) => Vector.Sum(a._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Load(ReadOnlySpan<double> values, int index) =>
        new(new Vector<double>(values.Slice(index, Count)));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<double> values, int index, LanesVector a) =>
        a._lanes.CopyTo(values.Slice(index, Count));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Load(ReadOnlySpan<Point2> points, int index, out LanesVector x, out LanesVector y)
    {
        ReadOnlySpan<Vector<double>> pairs = MemoryMarshal.Cast<Point2, Vector<double>>(points.Slice(index, Count));
        (Vector<double> low, Vector<double> high) = (pairs[0], pairs[1]);
        if (Count == 4)
        {
            x = new(Avx2.Permute4x64(Avx.UnpackLow(low.AsVector256(), high.AsVector256()), 0b11_01_10_00).AsVector());
            y = new(Avx2.Permute4x64(Avx.UnpackHigh(low.AsVector256(), high.AsVector256()), 0b11_01_10_00).AsVector());
        }
        else
        {
            x = new(Vector128.Create(low[0], high[0]).AsVector());
            y = new(Vector128.Create(low[1], high[1]).AsVector());
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<int> values, int index, LanesVector a)
    {
        values = values.Slice(index, Count);
        if (Count == 4)
            Avx.ConvertToVector128Int32(a._lanes.AsVector256()).CopyTo(values);
        else
            (values[1], values[0]) = ((int)a._lanes[1], (int)a._lanes[0]);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<Point2> points, int index, LanesVector x, LanesVector y)
    {
        Span<Vector<double>> pairs = MemoryMarshal.Cast<Point2, Vector<double>>(points.Slice(index, Count));
        if (Count == 4)
        {
            Vector256<double> xs = Avx2.Permute4x64(x._lanes.AsVector256(), 0b11_01_10_00),
                ys = Avx2.Permute4x64(y._lanes.AsVector256(), 0b11_01_10_00);
            (pairs[1], pairs[0]) = (Avx.UnpackHigh(xs, ys).AsVector(), Avx.UnpackLow(xs, ys).AsVector());
        }
        else
            (pairs[1], pairs[0]) = (
                Vector128.Create(x._lanes[1], y._lanes[1]).AsVector(),
                Vector128.Create(x._lanes[0], y._lanes[0]).AsVector()
            );
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<Point3> points, int index, LanesVector x, LanesVector y, LanesVector z)
    {
        points = points.Slice(index, Count);
        if (Count == 4)
            (points[3], points[2]) = (
                new(x._lanes[3], y._lanes[3], z._lanes[3]),
                new(x._lanes[2], y._lanes[2], z._lanes[2])
            );
        (points[1], points[0]) = (
            new(x._lanes[1], y._lanes[1], z._lanes[1]),
            new(x._lanes[0], y._lanes[0], z._lanes[0])
        );
    }
}
#endif
