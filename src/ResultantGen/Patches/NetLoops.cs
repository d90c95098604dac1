using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Patches;

namespace ResultantGen.CompilerServices;

/// <summary>The steps of subdivision as loops, for any degrees. A curve has degree 0 in v, and a point in both.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SkipLocalsInit]
public readonly struct NetLoops(int degreeU, int degreeV) : INetKernel
{
    /// <inheritdoc/>
    public int DegreeU { get; } = degreeU;

    /// <inheritdoc/>
    public int DegreeV { get; } = degreeV;

    internal int Count => (DegreeU + 1) * (DegreeV + 1);

    /// <inheritdoc/>
    public void SplitU(Span<Double4> net, Double4 t, Span<Double4> rest) =>
        Split(ref Start(net), ref Start(rest), t, DegreeU, DegreeV + 1, DegreeV + 1, 1);

    /// <inheritdoc/>
    public void SplitV(Span<Double4> net, Double4 t, Span<Double4> rest) =>
        Split(ref Start(net), ref Start(rest), t, DegreeV, 1, DegreeU + 1, DegreeV + 1);

    /// <inheritdoc/>
    public void Range(ReadOnlySpan<Double4> net, out Double4 low, out Double4 high)
    {
        (Double4 least, Double4 most) = (net[0], net[0]);
        foreach (Double4 c in net.Slice(1, Count - 1))
            (least, most) = (Double4.Min(least, c), Double4.Max(most, c));
        (low, high) = (least, most);
    }

    /// <inheritdoc/>
    public void Legs(
        ReadOnlySpan<Double4> net,
        out Double4 lowU,
        out Double4 highU,
        out Double4 lowV,
        out Double4 highV
    )
    {
        ref Double4 start = ref Start(net);
        Legs(ref start, DegreeV + 1, 1, Count - DegreeV - 1, out lowU, out highU);
        Legs(ref start, 1, DegreeU + 1, DegreeV, out lowV, out highV);
    }

    /// <inheritdoc/>
    public void Mix(ReadOnlySpan<Double4> net, Double4 own, Double4 other, Span<Double4> mixed)
    {
        net = net.Slice(0, Count);
        mixed = mixed.Slice(0, net.Length);
        for (int k = 0; k < net.Length; k++)
            mixed[k] = Double4.Fma(own, net[k], other * Double4.SwapPairs(net[k]));
    }

    /// <summary>The values and their partial derivatives, at the first lanes of the parameters.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Double4 Evaluate(ReadOnlySpan<Double4> net, Double4 u, Double4 v, out Double4 alongU, out Double4 alongV)
    {
        ReadOnlySpan<BasisJet> inU = BasisJet.At(DegreeU, u.X, stackalloc BasisJet[BasisJet.Room]);
        ReadOnlySpan<BasisJet> inV = BasisJet.At(DegreeV, v.X, stackalloc BasisJet[BasisJet.Room]);
        ref Double4 c = ref Start(net);
        (Double4 value, Double4 du, Double4 dv) = (default, default, default);
        foreach (ref readonly BasisJet a in inU)
        {
            (Double4 row, Double4 slope) = (default, default);
            foreach (ref readonly BasisJet b in inV)
            {
                (row, slope) = (Double4.Fma(b.Value, c, row), Double4.Fma(b.Slope, c, slope));
                c = ref Unsafe.Add(ref c, 1);
            }
            value = Double4.Fma(a.Value, row, value);
            (du, dv) = (Double4.Fma(a.Slope, row, du), Double4.Fma(a.Value, slope, dv));
        }
        (alongU, alongV) = (du, dv);
        return value;
    }

    /// <summary>The point of a homogeneous net, with its first derivatives.</summary>
    internal Point3 PointAt(ReadOnlySpan<Double4> net, double u, double v, out Point3 alongU, out Point3 alongV)
    {
        Double4 value = Evaluate(net, u, v, out Double4 du, out Double4 dv);
        Double4 weight = value.W;
        Double4 point = value / weight;
        (alongU, alongV) = (((du - du.W * point) / weight).XYZ, ((dv - dv.W * point) / weight).XYZ);
        return point.XYZ;
    }

    /// <summary>The point of a homogeneous net, with its derivatives up to the second.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal void Evaluate(ReadOnlySpan<Double4> net, double u, double v, out SurfaceJet jet)
    {
        ReadOnlySpan<BasisJet> inU = BasisJet.At(DegreeU, u, stackalloc BasisJet[BasisJet.Room]);
        ReadOnlySpan<BasisJet> inV = BasisJet.At(DegreeV, v, stackalloc BasisJet[BasisJet.Room]);
        ref Double4 c = ref Start(net);
        (Double4 p, Double4 du, Double4 dv) = (default, default, default);
        (Double4 uu, Double4 uv, Double4 vv) = (default, default, default);
        foreach (ref readonly BasisJet a in inU)
        {
            (Double4 row, Double4 slope, Double4 bend) = (default, default, default);
            foreach (ref readonly BasisJet b in inV)
            {
                row = Double4.Fma(b.Value, c, row);
                (slope, bend) = (Double4.Fma(b.Slope, c, slope), Double4.Fma(b.Bend, c, bend));
                c = ref Unsafe.Add(ref c, 1);
            }
            (p, du, uu) = (Double4.Fma(a.Value, row, p), Double4.Fma(a.Slope, row, du), Double4.Fma(a.Bend, row, uu));
            (dv, uv) = (Double4.Fma(a.Value, slope, dv), Double4.Fma(a.Slope, slope, uv));
            vv = Double4.Fma(a.Value, bend, vv);
        }

        // Leibniz's rule for X = W P, solved for the derivatives of P.
        (Double4 inverse, Double4 weightU, Double4 weightV) = (1 / p.W, du.W, dv.W);
        p *= inverse;
        (du, dv) = ((du - weightU * p) * inverse, (dv - weightV * p) * inverse);
        (jet.Point, jet.U, jet.V) = (p.XYZ, du.XYZ, dv.XYZ);
        jet.UU = ((uu - uu.W * p - 2 * weightU * du) * inverse).XYZ;
        jet.UV = ((uv - uv.W * p - weightU * dv - weightV * du) * inverse).XYZ;
        jet.VV = ((vv - vv.W * p - 2 * weightV * dv) * inverse).XYZ;
    }

    /// <summary>The greatest magnitudes of the second differences: along u, along v, and mixed.</summary>
    internal void Bends(ReadOnlySpan<Double4> net, out Double4 alongU, out Double4 alongV, out Double4 mixed)
    {
        ref Double4 start = ref Start(net);
        int row = DegreeV + 1;
        alongU = Bends(ref start, row, row, runs: 1, Count - 2 * row, gap: 0);
        alongV = Bends(ref start, 1, 1, DegreeU + 1, DegreeV - 1, row);
        mixed = Bends(ref start, 1, row, DegreeU, DegreeV, row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Bends(ref Double4 net, nint first, nint second, int runs, nint length, nint gap)
    {
        Double4 most = default;
        for (int run = 0; run < runs; run++)
        for (nint k = run * gap; k < run * gap + length; k++)
        {
            ref Double4 c = ref Unsafe.Add(ref net, k);
            Double4 bend =
                c + Unsafe.Add(ref c, first + second) - (Unsafe.Add(ref c, first) + Unsafe.Add(ref c, second));
            most = Double4.Max(most, Double4.Abs(bend));
        }
        return most;
    }

    /// <summary>The first coefficient of a net that is long enough, so that the loops need no further checks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Double4 Start(ReadOnlySpan<Double4> net) => ref MemoryMarshal.GetReference(net.Slice(0, Count));

    /// <summary>The range of the differences at a stride, over runs that lie one place apart. It is zero if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Legs(ref Double4 c, int stride, int runs, int length, out Double4 low, out Double4 high)
    {
        Double4 least = length == 0 ? default : Unsafe.Add(ref c, stride) - c;
        Double4 most = least;
        for (int run = 0; run < runs; run++, c = ref Unsafe.Add(ref c, 1))
        for (int k = 0; k < length; k++, c = ref Unsafe.Add(ref c, 1))
        {
            Double4 leg = Unsafe.Add(ref c, stride) - c;
            (least, most) = (Double4.Min(least, leg), Double4.Max(most, leg));
        }
        (low, high) = (least, most);
    }

    /// <summary>De Casteljau's scheme on some lines of a net, whose points are a stride apart and whose starts a gap.</summary>
    private static void Split(
        ref Double4 net,
        ref Double4 rest,
        Double4 t,
        nint degree,
        nint stride,
        nint lines,
        nint gap
    )
    {
        nint last = degree * stride;
        for (nint level = 0; level <= last; level += stride)
        for (nint start = 0; start < lines * gap; start += gap)
        {
            Double4 after = Unsafe.Add(ref rest, start + last - level) = Unsafe.Add(ref net, start + last);
            for (nint i = start + last; i > start + level; i -= stride)
            {
                Double4 before = Unsafe.Add(ref net, i - stride);
                (Unsafe.Add(ref net, i), after) = (Double4.Fma(t, after - before, before), before);
            }
        }
    }
}
