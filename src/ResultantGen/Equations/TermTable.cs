using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;

namespace ResultantGen.Equations;

/// <summary>The terms of a system's derivatives and values, laid out for loops.</summary>
internal sealed class TermTable
{
    private readonly List<(int Factor, int Unknown)> _monomials = [];
    private readonly Dictionary<Exponents, int> _indices = new() { [default] = 0 };

    public TermTable(ParametricSystem system)
    {
        (List<Term> terms, List<int> ends, int first) = ([], [], 0);
        foreach (Exponents[] support in system.Supports)
        {
            for (int unknown = 0; unknown <= system.Unknowns; unknown++)
            {
                for (int i = 0; i < support.Length; i++)
                {
                    if (unknown == system.Unknowns)
                        terms.Add(new(first + i, 1, IndexOf(support[i])));
                    else if (support[i][unknown] > 0)
                        terms.Add(new(first + i, support[i][unknown], IndexOf(support[i] / Exponents.Power(unknown))));
                }
                ends.Add(terms.Count);
            }
            first += support.Length;
        }
        (Terms, Ends, Monomials) = ([.. terms], [.. ends], [.. _monomials]);
    }

    /// <summary>For each equation, the terms of each derivative and then its own.</summary>
    public Term[] Terms { get; }

    /// <summary>Where each of those sums ends.</summary>
    public int[] Ends { get; }

    /// <summary>The monomials after the first, which is 1. Each is an earlier one times an unknown.</summary>
    public (int Factor, int Unknown)[] Monomials { get; }

    private int IndexOf(Exponents monomial)
    {
        if (_indices.TryGetValue(monomial, out int index))
            return index;
        int unknown = monomial.Length - 1;
        _monomials.Add((IndexOf(monomial / Exponents.Power(unknown)), unknown));
        return _indices[monomial] = _monomials.Count;
    }

    /// <summary>One of the system's coefficients, times an integer, times one of the monomials.</summary>
    public readonly record struct Term(int Coefficient, int Multiple, int Monomial);
}
