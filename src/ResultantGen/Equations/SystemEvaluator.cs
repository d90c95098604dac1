using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>What an error bound needs to know of an arithmetic.</summary>
/// <param name="Bits">An operation errs by at most 2^-Bits of its operands' sum or product.</param>
/// <param name="CoefficientRoundings">How many such errors each term of a coefficient has.</param>
/// <param name="Floor">The binary logarithm of the least coordinate whose terms cannot underflow.</param>
internal readonly record struct Accuracy(int Bits, int CoefficientRoundings, int Floor);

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

    /// <summary>Writes a row for each equation: its derivatives, and then its value.</summary>
    [MethodImpl(Compile.Apart)]
    public void Linearize(ReadOnlySpan<Gaussian<TLanes>> point, Span<Gaussian<TLanes>> rows)
    {
        Powers(point);
        ref Gaussian<TLanes> monomials = ref _monomials[0];
        ref T values = ref coefficients[0];
        ref (int Coefficient, int Monomial) terms = ref table.Terms[0];
        int[] ends = table.Ends;

        // The table made its own indices, so they need no checks.
        for (int entry = 0, i = 0; entry < ends.Length; entry++)
        {
            Gaussian<TLanes> sum = default;
            for (int end = ends[entry]; i < end; i++)
            {
                (int coefficient, int monomial) = Unsafe.Add(ref terms, i);
                sum = Unsafe
                    .Add(ref monomials, monomial)
                    .MultiplyAdd(LanePacking<T, TLanes>.Spread(Unsafe.Add(ref values, coefficient)), sum);
            }
            rows[entry] = sum;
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

    [MethodImpl(Compile.Apart)]
    private void Sum(ReadOnlySpan<TLanes> point, ReadOnlySpan<T> factors, Span<TLanes> sums)
    {
        (TLanes[] monomials, (int Factor, int Unknown)[] steps) = (_realMonomials, table.Monomials);
        monomials[0] = Real.Of<TLanes>(1);
        for (int i = 0; i < steps.Length; i++)
            monomials[i + 1] = monomials[steps[i].Factor].Multiply(point[steps[i].Unknown]);

        (int[] indices, int[] ends) = (table.Values, table.EquationEnds);
        ref T values = ref MemoryMarshal.GetReference(factors);
        for (int equation = 0, i = 0; equation < ends.Length; equation++)
        {
            TLanes sum = default;
            for (int end = ends[equation]; i < end; i++)
                sum = monomials[indices[i]].MultiplyAdd(LanePacking<T, TLanes>.Spread(Unsafe.Add(ref values, i)), sum);
            sums[equation] = sum;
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
