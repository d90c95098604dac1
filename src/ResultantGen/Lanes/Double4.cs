using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Register = System.Runtime.Intrinsics.Vector256<double>;
using X86Fma = System.Runtime.Intrinsics.X86.Fma;
#endif

namespace ResultantGen.CompilerServices;

/// <summary>Four doubles that are computed on at once, in one register where the processor has such.</summary>
/// <remarks>
/// Its lanes are the parts of one item, so unlike a batch's they are always four and can be exchanged. Its members are
/// the same on every target, so that code compiled for an old one runs on a new one.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Double4 : IRationalAlgebra<Double4>
{
#if NET
    private readonly Register _lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Double4(Register lanes) => _lanes = lanes;

    /// <summary>Creates the lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Double4(double x, double y, double z, double w) => _lanes = Vector256.Create(x, y, z, w);

    internal double X => _lanes.ToScalar();

    internal double Y => _lanes.GetElement(1);

    internal double Z => _lanes.GetElement(2);

    internal double W => _lanes.GetElement(3);
#else
    /// <summary>Creates the lanes.</summary>
    public Double4(double x, double y, double z, double w) => (X, Y, Z, W) = (x, y, z, w);

    internal double X { get; }

    internal double Y { get; }

    internal double Z { get; }

    internal double W { get; }
#endif

    /// <summary>Whether <see cref="Fma"/> rounds once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsFused() =>
#if NET9_0_OR_GREATER
        Arithmetic.HasFma;
#elif NET
        X86Fma.IsSupported;
#else
        false;
#endif

    bool IRing<Double4>.IsZero => MaxNorm == 0;

    internal Point3 XYZ => new(X, Y, Z);

    internal double MaxNorm => Arithmetic.MaxAbs(X, Y, Z, W);

    internal double this[int lane] => lane < 3 ? XYZ[lane] : W;

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Double4(double value) =>
#if NET
        new(Vector256.Create(value));
#else
        new(value, value, value, value);
#endif

    /// <summary>The sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 operator +(Double4 a, Double4 b) =>
#if NET
        new(a._lanes + b._lanes);
#else
        new(a.X + b.X, a.Y + b.Y, a.Z + b.Z, a.W + b.W);
#endif

    /// <summary>The differences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 operator -(Double4 a, Double4 b) =>
#if NET
        new(a._lanes - b._lanes);
#else
        new(a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.W - b.W);
#endif

    /// <summary>The products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 operator *(Double4 a, Double4 b) =>
#if NET
        new(a._lanes * b._lanes);
#else
        new(a.X * b.X, a.Y * b.Y, a.Z * b.Z, a.W * b.W);
#endif

    /// <summary>The quotients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 operator /(Double4 a, Double4 b) =>
#if NET
        new(a._lanes / b._lanes);
#else
        new(a.X / b.X, a.Y / b.Y, a.Z / b.Z, a.W / b.W);
#endif

    /// <summary>The negatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 operator -(Double4 a) =>
#if NET
        new(-a._lanes);
#else
        new(-a.X, -a.Y, -a.Z, -a.W);
#endif

    /// <summary>a * b + c, with one rounding or two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Fma(Double4 a, Double4 b, Double4 c) =>
#if NET
        X86Fma.IsSupported ? new(X86Fma.MultiplyAdd(a._lanes, b._lanes, c._lanes)) :
#endif
#if NET9_0_OR_GREATER
        Arithmetic.HasFma ? new(Vector256.FusedMultiplyAdd(a._lanes, b._lanes, c._lanes)) :
#endif
        a * b + c;

    /// <summary>The lesser values; either one if one is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Min(Double4 a, Double4 b) =>
#if NET10_0_OR_GREATER
        new(Vector256.MinNative(a._lanes, b._lanes));
#elif NET
        new(Vector256.Min(a._lanes, b._lanes));
#else
        new(Arithmetic.Min(a.X, b.X), Arithmetic.Min(a.Y, b.Y), Arithmetic.Min(a.Z, b.Z), Arithmetic.Min(a.W, b.W));
#endif

    /// <summary>The greater values; either one if one is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Max(Double4 a, Double4 b) =>
#if NET10_0_OR_GREATER
        new(Vector256.MaxNative(a._lanes, b._lanes));
#elif NET
        new(Vector256.Max(a._lanes, b._lanes));
#else
        new(Arithmetic.Max(a.X, b.X), Arithmetic.Max(a.Y, b.Y), Arithmetic.Max(a.Z, b.Z), Arithmetic.Max(a.W, b.W));
#endif

    /// <summary>The lanes (Y, X, W, Z).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 SwapPairs(Double4 a) =>
#if NET
        Avx.IsSupported ? new(Avx.Permute(a._lanes, 0b0101)) :
#endif
        new(a.Y, a.X, a.W, a.Z);

    /// <summary>The lanes (Z, W, X, Y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 SwapHalves(Double4 a) =>
#if NET
        new(
            Avx.IsSupported
                ? Avx.Permute2x128(a._lanes, a._lanes, 1)
                : Vector256.Create(a._lanes.GetUpper(), a._lanes.GetLower())
        );
#else
        new(a.Z, a.W, a.X, a.Y);
#endif

    /// <summary>The magnitudes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Abs(Double4 a) =>
#if NET
        new(Vector256.Abs(a._lanes));
#else
        Max(a, -a);
#endif

    /// <summary>Two points side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Of(in Point2 first, in Point2 second) =>
#if NET
        new(
            Vector256.Create(
                Unsafe.As<Point2, Vector128<double>>(ref Unsafe.AsRef(in first)),
                Unsafe.As<Point2, Vector128<double>>(ref Unsafe.AsRef(in second))
            )
        );
#else
        new(first.X, first.Y, second.X, second.Y);
#endif

    /// <summary>The lanes X and Z of one, and Y and W of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Interleave(Double4 even, Double4 odd) =>
#if NET
        Avx.IsSupported ? new(Avx.Blend(even._lanes, odd._lanes, 0b1010)) :
#endif
        new(even.X, odd.Y, even.Z, odd.W);

    Double4 IRing<Double4>.Add(Double4 other) => this + other;

    Double4 IRing<Double4>.Subtract(Double4 other) => this - other;

    Double4 IRing<Double4>.Multiply(Double4 other) => this * other;

    Double4 IRing<Double4>.Negate() => -this;

    Double4 IRing<Double4>.FromInteger(long value) => (double)value;

    Double4 IRationalAlgebra<Double4>.FromRatio(long numerator, long denominator) => (double)numerator / denominator;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Double4 Sqrt(Double4 a) =>
#if NET
        new(Vector256.Sqrt(a._lanes));
#else
        new(Math.Sqrt(a.X), Math.Sqrt(a.Y), Math.Sqrt(a.Z), Math.Sqrt(a.W));
#endif

    internal static double Dot(Double4 a, Double4 b) => Point3.Dot(a.XYZ, b.XYZ) + a.W * b.W;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Sum(Double4 lanes)
    {
        Double4 halves = lanes + SwapHalves(lanes);
        return (halves + SwapPairs(halves)).X;
    }

    /// <summary>A bit for each lane in which a is greater than b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Greater(Double4 a, Double4 b) =>
#if NET
        (int)Vector256.GreaterThan(a._lanes, b._lanes).ExtractMostSignificantBits();
#else
        (a.X > b.X ? 1 : 0) | (a.Y > b.Y ? 2 : 0) | (a.Z > b.Z ? 4 : 0) | (a.W > b.W ? 8 : 0);
#endif

    /// <summary>Stack space less one vector, moved so that none straddles a cache line, which would stall loads after stores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static unsafe Span<Double4> Align(Span<Double4> stack) =>
        new((void*)(((nuint)Unsafe.AsPointer(ref stack[0]) + 31) & ~(nuint)31), stack.Length - 1);

    internal Double4 With(int lane, double value) =>
        new(lane == 0 ? value : X, lane == 1 ? value : Y, lane == 2 ? value : Z, lane == 3 ? value : W);
}
