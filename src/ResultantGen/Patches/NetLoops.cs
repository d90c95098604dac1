using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>The steps of subdivision as loops, for any degrees. A curve has degree 0 in v, and a point in both.</summary>
[SkipLocalsInit]
internal readonly struct NetLoops(int degreeU, int degreeV) : INetKernel
{
    public int DegreeU { get; } = degreeU;

    public int DegreeV { get; } = degreeV;

    public int Count => (DegreeU + 1) * (DegreeV + 1);

    public void SplitU(Span<Double4> net, Double4 t, Span<Double4> rest)
    {
        for (int j = 0; j <= DegreeV; j++)
            Split(net.Slice(j), DegreeU, DegreeV + 1, t, rest.Slice(j));
    }

    public void SplitV(Span<Double4> net, Double4 t, Span<Double4> rest)
    {
        for (int start = 0; start < Count; start += DegreeV + 1)
            Split(net.Slice(start), DegreeV, 1, t, rest.Slice(start));
    }

    public void Range(ReadOnlySpan<Double4> net, out Double4 low, out Double4 high)
    {
        low = high = net[0];
        foreach (Double4 c in net.Slice(0, Count))
            (low, high) = (Double4.Min(low, c), Double4.Max(high, c));
    }

    public void Legs(
        ReadOnlySpan<Double4> net,
        out Double4 lowU,
        out Double4 highU,
        out Double4 lowV,
        out Double4 highV
    )
    {
        Span<Double4> legs = stackalloc Double4[Count];
        new NetLoops(DegreeU - 1, DegreeV).Range(Differences(net, alongU: true, legs), out lowU, out highU);
        new NetLoops(DegreeU, DegreeV - 1).Range(Differences(net, alongU: false, legs), out lowV, out highV);
    }

    public void Mix(ReadOnlySpan<Double4> net, Double4 own, Double4 other, Span<Double4> mixed)
    {
        for (int k = 0; k < Count; k++)
            mixed[k] = Double4.Fma(own, net[k], other * Double4.SwapPairs(net[k]));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Double4 Evaluate(ReadOnlySpan<Double4> net, Double4 u, Double4 v, out Double4 alongU, out Double4 alongV)
    {
        Span<Double4> values = stackalloc Double4[DegreeU + 1];
        Span<Double4> slopes = stackalloc Double4[DegreeU + 1];
        for (int i = 0; i <= DegreeU; i++)
            values[i] = Evaluate(net.Slice(i * (DegreeV + 1), DegreeV + 1), v, out slopes[i]);
        alongV = Evaluate(slopes, u, out _);
        return Evaluate(values, u, out alongU);
    }

    /// <summary>The differences of neighbours in one direction, in a part of the buffer.</summary>
    public Span<Double4> Differences(ReadOnlySpan<Double4> net, bool alongU, Span<Double4> buffer)
    {
        (int count, int stride) = (0, alongU ? DegreeV + 1 : 1);
        for (int i = 0; i <= DegreeU - (alongU ? 1 : 0); i++)
        for (int j = 0, k = i * (DegreeV + 1); j <= DegreeV - (alongU ? 0 : 1); j++, k++)
            buffer[count++] = net[k + stride] - net[k];
        return buffer.Slice(0, count);
    }

    private static Double4 Blend(Double4 a, Double4 b, Double4 t) => Double4.Fma(t, b - a, a);

    private static void Split(Span<Double4> row, int degree, int stride, Double4 t, Span<Double4> rest)
    {
        int last = degree * stride;
        for (int level = 0; level <= last; level += stride)
        {
            rest[last - level] = row[last];
            for (int i = last; i > level; i -= stride)
                row[i] = Blend(row[i - stride], row[i], t);
        }
    }

    /// <summary>Horner's rule for the last level of de Casteljau's scheme.</summary>
    private static Double4 Evaluate(ReadOnlySpan<Double4> row, Double4 t, out Double4 slope)
    {
        int n = row.Length - 1;
        (Double4 left, Double4 right, Double4 power, Double4 s) = (row[0], row[Math.Min(1, n)], 1, 1 - t);
        for (int i = 1, binomial = 1; i < n; i++)
        {
            (power, binomial) = (power * t, binomial * (n - i) / i);
            Double4 share = binomial * power;
            (left, right) = (Double4.Fma(share, row[i], s * left), Double4.Fma(share, row[i + 1], s * right));
        }
        slope = n * (right - left);
        return Blend(left, right, t);
    }
}
