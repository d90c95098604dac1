using ResultantGen.Algebra.Rings;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>What an error bound needs to know of an arithmetic.</summary>
/// <param name="Bits">An operation errs by at most 2^-Bits of its operands' sum or product.</param>
/// <param name="CoefficientRoundings">How many such errors each term of a coefficient has.</param>
/// <param name="Floor">The binary logarithm of the least coordinate whose terms cannot underflow.</param>
internal readonly record struct Accuracy(int Bits, int CoefficientRoundings, int Floor);

/// <summary>As many equations as unknowns, with their derivatives, at a point in each lane.</summary>
internal sealed class SystemEvaluator<T, TLanes>(TermTable table, T[] coefficients)
    where T : struct, IReal<T>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly Gaussian<TLanes>[] _monomials = new Gaussian<TLanes>[table.Monomials.Length + 1];
    private readonly TLanes[] _monomialSizes = new TLanes[table.Monomials.Length + 1];
    private readonly T[] _multiples = Array.ConvertAll(table.Terms, term => Real.Of<T>(term.Multiple));

    /// <summary>Writes a row for each equation: its derivatives, and then its value.</summary>
    public void Linearize(ReadOnlySpan<Gaussian<TLanes>> point, Span<Gaussian<TLanes>> rows)
    {
        Gaussian<TLanes>[] monomials = _monomials;
        Powers(point, new(Real.Of<TLanes>(1), default), monomials);
        (TermTable.Term[] terms, int[] ends, T[] values, T[] multiples) = (
            table.Terms,
            table.Ends,
            coefficients,
            _multiples
        );
        for (int entry = 0, i = 0; entry < ends.Length; entry++)
        {
            Gaussian<TLanes> sum = default;
            for (int end = ends[entry]; i < end; i++)
                sum = sum.Add(
                    monomials[terms[i].Monomial]
                        .Times(LanePacking<T, TLanes>.Spread(values[terms[i].Coefficient].Multiply(multiples[i])))
                );
            rows[entry] = sum;
        }
    }

    /// <summary>Writes the sum of the magnitudes of each equation's terms. Those of the coefficients follow the coefficients.</summary>
    public void Sizes(ReadOnlySpan<TLanes> magnitudes, Span<TLanes> sizes)
    {
        TLanes[] monomials = _monomialSizes;
        Powers(magnitudes, Real.Of<TLanes>(1), monomials);
        TermTable.Term[] terms = table.Terms;
        ReadOnlySpan<T> values = coefficients.AsSpan(coefficients.Length / 2);
        for (int equation = 0; equation < sizes.Length; equation++)
        {
            int entry = equation * (sizes.Length + 1) + sizes.Length;
            TLanes sum = default;
            for (int i = table.Ends[entry - 1], end = table.Ends[entry]; i < end; i++)
                sum = sum.Add(
                    monomials[terms[i].Monomial].Multiply(LanePacking<T, TLanes>.Spread(values[terms[i].Coefficient]))
                );
            sizes[equation] = sum;
        }
    }

    private void Powers<TValue>(ReadOnlySpan<TValue> point, TValue one, TValue[] monomials)
        where TValue : struct, IRing<TValue>
    {
        monomials[0] = one;
        (int Factor, int Unknown)[] steps = table.Monomials;
        for (int i = 0; i < steps.Length; i++)
            monomials[i + 1] = monomials[steps[i].Factor].Multiply(point[steps[i].Unknown]);
    }
}
