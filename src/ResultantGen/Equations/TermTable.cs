using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;

namespace ResultantGen.Equations;

/// <summary>The terms of a system's derivatives and values, laid out for loops.</summary>
internal sealed class TermTable
{
    private readonly List<(int Factor, int Unknown)> _monomials = [];
    private readonly List<(int Monomial, int Multiple)> _multiples = [];
    private readonly Dictionary<Exponents, int> _indices = new() { [default] = 0 };

    public TermTable(ParametricSystem system)
    {
        Exponents[] all = [.. system.Supports.SelectMany(support => support)];
        Values = Array.ConvertAll(all, IndexOf);
        foreach (Exponents monomial in all)
        {
            for (int unknown = 0; unknown < monomial.Length; unknown++)
                IndexOf(monomial[unknown] > 0 ? monomial / Exponents.Power(unknown) : default);
        }

        (List<(int, int)> terms, List<int> ends, List<int> equationEnds, int first) = ([], [], [], 0);
        foreach (Exponents[] support in system.Supports)
        {
            for (int unknown = 0; unknown <= system.Unknowns; unknown++)
            {
                for (int i = 0; i < support.Length; i++)
                {
                    if (unknown == system.Unknowns)
                        terms.Add((first + i, Values[first + i]));
                    else if (support[i][unknown] > 0)
                        terms.Add((first + i, IndexOf(support[i] / Exponents.Power(unknown), support[i][unknown])));
                }
                ends.Add(terms.Count);
            }
            equationEnds.Add(first += support.Length);
        }
        (Terms, Ends, EquationEnds, Monomials, Multiples) = (
            [.. terms],
            [.. ends],
            [.. equationEnds],
            [.. _monomials],
            [.. _multiples]
        );
    }

    /// <summary>For each equation, the terms of each derivative and then its own.</summary>
    public (int Coefficient, int Monomial)[] Terms { get; }

    /// <summary>Where each of those sums ends.</summary>
    public int[] Ends { get; }

    /// <summary>The monomial of each coefficient.</summary>
    public int[] Values { get; }

    /// <summary>Where each equation's coefficients end.</summary>
    public int[] EquationEnds { get; }

    /// <summary>The monomials after the first, which is 1. Each is an earlier one times an unknown.</summary>
    public (int Factor, int Unknown)[] Monomials { get; }

    /// <summary>The integer multiples of those that derivatives need. They are numbered after them.</summary>
    public (int Monomial, int Multiple)[] Multiples { get; }

    private int IndexOf(Exponents monomial)
    {
        if (_indices.TryGetValue(monomial, out int index))
            return index;
        int unknown = monomial.Length - 1;
        _monomials.Add((IndexOf(monomial / Exponents.Power(unknown)), unknown));
        return _indices[monomial] = _monomials.Count;
    }

    private int IndexOf(Exponents monomial, int multiple)
    {
        (int, int) key = (_indices[monomial], multiple);
        if (multiple > 1 && !_multiples.Contains(key))
            _multiples.Add(key);
        return multiple == 1 ? _indices[monomial] : _indices.Count + _multiples.IndexOf(key);
    }
}
