#if NET
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Register = System.Runtime.Intrinsics.Vector512<double>;

namespace ResultantGen.CompilerServices;

/// <summary>Eight doubles: a type of its own, because <see cref="LanesVector"/> stays at four where the processor has eight.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct Lanes512 : ILanes<Lanes512>
{
    private readonly Register _lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes512(Register lanes) => _lanes = lanes;

    /// <summary>Whether the processor has such registers.</summary>
    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;

    /// <inheritdoc/>
    public static int Count => Vector512<double>.Count;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a._lanes + b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a._lanes - b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a._lanes * b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a._lanes / b._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 a) => new(-a._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Fma(Lanes512 a, Lanes512 b, Lanes512 c) =>
        new(Avx512F.FusedMultiplyAdd(a._lanes, b._lanes, c._lanes));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a._lanes));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) =>
#if NET10_0_OR_GREATER
        new(Vector512.MaxNative(a._lanes, b._lanes));
#else
        new(Vector512.Max(a._lanes, b._lanes));
#endif

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 IfBelow(Lanes512 a, Lanes512 b, Lanes512 below, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a._lanes, b._lanes), below._lanes, otherwise._lanes));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes512 a) => Vector512.Sum(a._lanes);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Load(ReadOnlySpan<double> values, int index) =>
        new(Vector512.Create(values.Slice(index, Count)));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<double> values, int index, Lanes512 a) => a._lanes.CopyTo(values.Slice(index, Count));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Load(ReadOnlySpan<Point2> points, int index, out Lanes512 x, out Lanes512 y)
    {
        ReadOnlySpan<Vector512<double>> pairs = MemoryMarshal.Cast<Point2, Vector512<double>>(
            points.Slice(index, Count)
        );
        (Vector512<double> low, Vector512<double> high) = (pairs[0], pairs[1]);
        x = new(Avx512F.PermuteVar8x64x2(low, Vector512.Create(0L, 2, 4, 6, 8, 10, 12, 14), high));
        y = new(Avx512F.PermuteVar8x64x2(low, Vector512.Create(1L, 3, 5, 7, 9, 11, 13, 15), high));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<int> values, int index, Lanes512 a) =>
        Avx512F.ConvertToVector256Int32(a._lanes).CopyTo(values.Slice(index, Count));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<Point2> points, int index, Lanes512 x, Lanes512 y)
    {
        Span<Vector512<double>> pairs = MemoryMarshal.Cast<Point2, Vector512<double>>(points.Slice(index, Count));
        pairs[1] = Avx512F.PermuteVar8x64x2(x._lanes, Vector512.Create(4L, 12, 5, 13, 6, 14, 7, 15), y._lanes);
        pairs[0] = Avx512F.PermuteVar8x64x2(x._lanes, Vector512.Create(0L, 8, 1, 9, 2, 10, 3, 11), y._lanes);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<Point3> points, int index, Lanes512 x, Lanes512 y, Lanes512 z)
    {
        Span<Register> thirds = MemoryMarshal.Cast<Point3, Register>(points.Slice(index, Count));
        thirds[2] = Avx512F.PermuteVar8x64x2(
            Avx512F.PermuteVar8x64x2(x._lanes, Vector512.Create(13L, 5, 6, 14, 6, 7, 15, 7), y._lanes),
            Vector512.Create(0L, 13, 2, 3, 14, 5, 6, 15),
            z._lanes
        );
        thirds[1] = Avx512F.PermuteVar8x64x2(
            Avx512F.PermuteVar8x64x2(x._lanes, Vector512.Create(2L, 3, 11, 3, 4, 12, 4, 5), y._lanes),
            Vector512.Create(10L, 1, 2, 11, 4, 5, 12, 7),
            z._lanes
        );
        thirds[0] = Avx512F.PermuteVar8x64x2(
            Avx512F.PermuteVar8x64x2(x._lanes, Vector512.Create(0L, 8, 0, 1, 9, 1, 2, 10), y._lanes),
            Vector512.Create(0L, 1, 8, 3, 4, 9, 6, 7),
            z._lanes
        );
    }
}
#endif
