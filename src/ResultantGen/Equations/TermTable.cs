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

        Exponents[][] supports = system.Supports;
        int total = 0;
        EquationEnds = Array.ConvertAll(supports, support => total += support.Length);
        (List<(int, int)> terms, List<(int, int, int)> entries, List<(int, int, int, int)> groups) = ([], [], []);
        for (int equation = 0, stride; equation < supports.Length; equation += stride == 0 ? 1 : 3)
        {
            Exponents[] support = supports[equation];
            int first = EquationEnds[equation] - support.Length;
            stride =
                supports.Skip(equation).Take(3).Count(other => other.SequenceEqual(support)) == 3 ? support.Length : 0;
            groups.Add((equation, first, EquationEnds[equation], stride));
            for (int unknown = 0; unknown <= system.Unknowns; unknown++)
            {
                for (int i = 0; i < support.Length; i++)
                {
                    if (unknown == system.Unknowns)
                        terms.Add((first + i, Values[first + i]));
                    else if (support[i][unknown] > 0)
                        terms.Add((first + i, IndexOf(support[i] / Exponents.Power(unknown), support[i][unknown])));
                }
                entries.Add((equation * (system.Unknowns + 1) + unknown, terms.Count, stride));
            }
        }
        (Groups, Terms, Entries) = ([.. groups], [.. terms], [.. entries]);
        (Monomials, Multiples) = ([.. _monomials], [.. _multiples]);
    }

    /// <summary>Equations and their coefficients. With a stride, the next two have the same monomials, and are summed alongside.</summary>
    public (int Equation, int Start, int End, int Stride)[] Groups { get; }

    /// <summary>For the first equation of each group, the terms of each derivative and then its own.</summary>
    public (int Coefficient, int Monomial)[] Terms { get; }

    /// <summary>For each of those sums, its place in a linearization and where its terms end.</summary>
    public (int Entry, int End, int Stride)[] Entries { get; }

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
