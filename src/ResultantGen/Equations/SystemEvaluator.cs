using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Equations and their derivatives, at a point in each lane.</summary>
/// <param name="table">Their terms.</param>
/// <param name="coefficients">Their coefficients, and then the sum of the magnitudes of each one's terms.</param>
internal sealed class SystemEvaluator<T, TLanes>(TermTable table, T[] coefficients)
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly Gaussian<TLanes>[] _monomials = new Gaussian<TLanes>[
        1 + table.Monomials.Length + table.Multiples.Length
    ];
    private readonly TLanes[] _realMonomials = new TLanes[1 + table.Monomials.Length];

    private (TLanes Value, TLanes Slope, TLanes Bend)[] Jets =>
        field ??= new (TLanes, TLanes, TLanes)[1 + table.Monomials.Length];

    /// <summary>Writes a row for each equation: its derivatives, and then its value.</summary>
    [MethodImpl(Compile.Apart)]
    public void Linearize(ReadOnlySpan<Gaussian<TLanes>> point, Span<Gaussian<TLanes>> rows)
    {
        Powers(point);
        ref Gaussian<TLanes> monomials = ref _monomials[0];
        ref T values = ref coefficients[0];
        ref (int Coefficient, int Monomial) terms = ref table.Terms[0];
        int i = 0;

        // The table made its own indices, so they need no checks.
        foreach ((int entry, int end, int stride) in table.Entries)
        {
            (Gaussian<TLanes> first, Gaussian<TLanes> second, Gaussian<TLanes> third) = (default, default, default);
            for (; stride == 0 && i < end; i++)
            {
                (int coefficient, int monomial) = Unsafe.Add(ref terms, i);
                first = Unsafe.Add(ref monomials, monomial).MultiplyAdd(At(ref values, coefficient), first);
            }
            for (; i < end; i++)
            {
                (int coefficient, int monomial) = Unsafe.Add(ref terms, i);
                Gaussian<TLanes> power = Unsafe.Add(ref monomials, monomial);
                first = power.MultiplyAdd(At(ref values, coefficient), first);
                second = power.MultiplyAdd(At(ref values, coefficient + stride), second);
                third = power.MultiplyAdd(At(ref values, coefficient + 2 * stride), third);
            }
            rows[entry] = first;
            if (stride != 0)
                (rows[entry + point.Length + 1], rows[entry + 2 * point.Length + 2]) = (second, third);
        }
    }

    /// <summary>Writes each equation's value.</summary>
    [MethodImpl(Compile.Apart)]
    public void Values(ReadOnlySpan<Gaussian<TLanes>> point, Span<Gaussian<TLanes>> values)
    {
        Powers(point);
        (Gaussian<TLanes>[] monomials, int[] indices, int[] ends) = (_monomials, table.Values, table.EquationEnds);
        for (int equation = 0, i = 0; equation < ends.Length; equation++)
        {
            Gaussian<TLanes> sum = default;
            for (int end = ends[equation]; i < end; i++)
                sum = monomials[indices[i]].MultiplyAdd(LanePacking<T, TLanes>.Spread(coefficients[i]), sum);
            values[equation] = sum;
        }
    }

    /// <summary>Writes the sum of the magnitudes of each equation's terms.</summary>
    public void Sizes(ReadOnlySpan<TLanes> magnitudes, Span<TLanes> sizes) =>
        Sum(magnitudes, coefficients.AsSpan(table.Values.Length), sizes);

    /// <summary>Writes each equation's value at a real point.</summary>
    public void Values(ReadOnlySpan<TLanes> point, Span<TLanes> values) => Sum(point, coefficients, values);

    /// <summary>Writes the first and the second derivative of what <see cref="Sizes"/> writes, along a direction.</summary>
    [MethodImpl(Compile.Apart)]
    public void Growth(
        ReadOnlySpan<TLanes> magnitudes,
        ReadOnlySpan<TLanes> direction,
        Span<TLanes> slopes,
        Span<TLanes> bends
    )
    {
        ((TLanes Value, TLanes Slope, TLanes Bend)[] jets, int next) = (Jets, 1);
        jets[0].Value = Real.Of<TLanes>(1);
        foreach ((int factor, int unknown) in table.Monomials)
        {
            ((TLanes value, TLanes slope, TLanes bend), TLanes x, TLanes r) = (
                jets[factor],
                magnitudes[unknown],
                direction[unknown]
            );
            jets[next++] = (
                value.Multiply(x),
                slope.MultiplyAdd(x, value.Multiply(r)),
                bend.MultiplyAdd(x, slope.Multiply(r.Add(r)))
            );
        }
        (int[] indices, int[] ends) = (table.Values, table.EquationEnds);
        for (int equation = 0, i = 0; equation < ends.Length; equation++)
        {
            (TLanes slope, TLanes bend) = (default, default);
            for (int end = ends[equation]; i < end; i++)
            {
                TLanes size = LanePacking<T, TLanes>.Spread(coefficients[indices.Length + i]);
                ref (TLanes Value, TLanes Slope, TLanes Bend) jet = ref jets[indices[i]];
                (slope, bend) = (jet.Slope.MultiplyAdd(size, slope), jet.Bend.MultiplyAdd(size, bend));
            }
            (slopes[equation], bends[equation]) = (slope, bend);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes At(ref T values, int index) => LanePacking<T, TLanes>.Spread(Unsafe.Add(ref values, index));

    [MethodImpl(Compile.Apart)]
    private void Sum(ReadOnlySpan<TLanes> point, ReadOnlySpan<T> factors, Span<TLanes> sums)
    {
        (TLanes[] monomials, (int Factor, int Unknown)[] steps) = (_realMonomials, table.Monomials);
        monomials[0] = Real.Of<TLanes>(1);
        for (int i = 0; i < steps.Length; i++)
            monomials[i + 1] = monomials[steps[i].Factor].Multiply(point[steps[i].Unknown]);

        ref TLanes powers = ref monomials[0];
        ref int indices = ref table.Values[0];
        ref T values = ref MemoryMarshal.GetReference(factors);
        foreach ((int equation, int start, int end, int stride) in table.Groups)
        {
            (TLanes first, TLanes second, TLanes third, int i) = (default, default, default, start);
            for (; stride == 0 && i < end; i++)
                first = Unsafe.Add(ref powers, Unsafe.Add(ref indices, i)).MultiplyAdd(At(ref values, i), first);
            for (; i < end; i++)
            {
                TLanes power = Unsafe.Add(ref powers, Unsafe.Add(ref indices, i));
                first = power.MultiplyAdd(At(ref values, i), first);
                second = power.MultiplyAdd(At(ref values, i + stride), second);
                third = power.MultiplyAdd(At(ref values, i + 2 * stride), third);
            }
            sums[equation] = first;
            if (stride != 0)
                (sums[equation + 1], sums[equation + 2]) = (second, third);
        }
    }

    [MethodImpl(Compile.Apart)]
    private void Powers(ReadOnlySpan<Gaussian<TLanes>> point)
    {
        (Gaussian<TLanes>[] monomials, int next) = (_monomials, 1);
        monomials[0] = new(Real.Of<TLanes>(1), default);
        foreach ((int factor, int unknown) in table.Monomials)
            monomials[next++] = factor == 0 ? point[unknown] : monomials[factor].Times(point[unknown]);
        foreach ((int monomial, int multiple) in table.Multiples)
            monomials[next++] = monomials[monomial].Times(Real.Of<TLanes>(multiple));
    }
}
