using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
#if NET9_0_OR_GREATER
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace ResultantGen.Equations;

/// <summary>The inner loops for the numbers that are made of doubles, in vectors where the processor has them.</summary>
internal readonly struct VectorLoops
    : ILoops<DoubleReal>,
        ILoops<SmallResidue>,
        ILoops<DoubleDoubleReal>,
        ISums<SmallResidue>,
        ISums<DoubleDoubleReal>
{
    /// <summary>Columns are padded to four entries.</summary>
    private static bool Fits => Vector.IsHardwareAccelerated && Vector<double>.Count <= 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(Span<DoubleReal> target, DoubleReal factor, ReadOnlySpan<DoubleReal> source)
    {
        if (!Fits)
        {
            default(PlainLoops<DoubleReal>).Subtract(target, factor, source);
            return;
        }
        LanesVector negative = Real.Of<LanesVector>(-factor.ToDouble());
        for (int i = 0; i < target.Length; i += Vector<double>.Count)
            At<DoubleReal, LanesVector>(target, i) = Fused(
                At<DoubleReal, LanesVector>(source, i),
                negative,
                At<DoubleReal, LanesVector>(target, i)
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(Span<SmallResidue> target, SmallResidue factor, ReadOnlySpan<SmallResidue> source)
    {
        if (!Fits)
        {
            default(PlainLoops<SmallResidue>).Subtract(target, factor, source);
            return;
        }
        var rounder = new Vector<double>(SmallResidue.Rounder);
        for (int i = 0; i < target.Length; i += Vector<double>.Count)
        {
            ref Vector<double> entries = ref At<SmallResidue, Vector<double>>(target, i);
            Vector<double> value = entries - factor.Value * At<SmallResidue, Vector<double>>(source, i);
            entries = value - (double)SmallResidue.Prime * (value * (1.0 / SmallResidue.Prime) + rounder - rounder);
        }
    }

    [MethodImpl(Compile.Apart)]
    public void Subtract(Span<DoubleDoubleReal> target, DoubleDoubleReal factor, ReadOnlySpan<DoubleDoubleReal> source)
    {
#if NET9_0_OR_GREATER
        if (Fma.IsSupported && Vector<double>.Count == 4)
        {
            var negative = LanePacking<DoubleDoubleReal, DoubleDoubleLanes<LanesVector>>.Spread(factor.Negate());
            for (int i = 0; i < target.Length; i += 4)
            {
                ref DoubleDoubleLanes<LanesVector> entries = ref At<DoubleDoubleReal, DoubleDoubleLanes<LanesVector>>(
                    target,
                    i
                );
                entries = Transposed(
                    Transposed(At<DoubleDoubleReal, DoubleDoubleLanes<LanesVector>>(source, i))
                        .MultiplyAdd(negative, Transposed(entries))
                );
            }
            return;
        }
#endif
        default(PlainLoops<DoubleDoubleReal>).Subtract(target, factor, source);
    }

    /// <summary>Reduces once: a sum stays exact up to 2^23 products, which is more than a circuit may have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dot(Span<SmallResidue> slots, int target, ReadOnlySpan<(int Left, int Right)> pairs)
    {
        double sum = 0;
        foreach ((int left, int right) in pairs)
            sum = Arithmetic.Fma(slots[left].Value, slots[right].Value, sum);
        slots[target] = new(sum);
    }

    /// <summary>Gathers the low halves in one double, so n products err like n² operations (Ogita, Rump and Oishi).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dot(Span<DoubleDoubleReal> slots, int target, ReadOnlySpan<(int Left, int Right)> pairs)
    {
        ReadOnlySpan<DoubleDouble> values = MemoryMarshal.Cast<DoubleDoubleReal, DoubleDouble>(slots);
        (double high, double low) = (0, 0);
        foreach ((int left, int right) in pairs)
        {
            (DoubleDouble a, DoubleDouble b) = (values[left], values[right]);
            var product = DoubleDouble.Product(a.High, b.High);
            var sum = DoubleDouble.Sum(high, product.High);
            high = sum.High;
            low += sum.Low + Arithmetic.Fma(a.High, b.Low, Arithmetic.Fma(a.Low, b.High, product.Low));
        }
        slots[target] = new(DoubleDouble.Sum(high, low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Fused<T>(T a, T b, T c)
        where T : struct, Numerics.IRealPack<T> => a.MultiplyAdd(b, c);

    /// <summary>The vector that starts at an entry. A column's padding keeps it inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TVector At<T, TVector>(ReadOnlySpan<T> column, int index) =>
        ref Unsafe.As<T, TVector>(ref Unsafe.Add(ref MemoryMarshal.GetReference(column), index));

#if NET9_0_OR_GREATER
    /// <summary>Parts four numbers into their high and low halves, or joins them again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDoubleLanes<LanesVector> Transposed(DoubleDoubleLanes<LanesVector> numbers)
    {
        Vector256<double> first = Unsafe.BitCast<LanesVector, Vector256<double>>(numbers.High);
        Vector256<double> second = Unsafe.BitCast<LanesVector, Vector256<double>>(numbers.Low);
        return new(
            Unsafe.BitCast<Vector256<double>, LanesVector>(Avx.UnpackLow(first, second)),
            Unsafe.BitCast<Vector256<double>, LanesVector>(Avx.UnpackHigh(first, second))
        );
    }
#endif
}
