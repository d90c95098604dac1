using System.Numerics;

namespace ResultantGen.Algebra;

/// <summary>Equations as fixed monomials in the unknowns, with coefficients that are polynomials in the parameters.</summary>
internal sealed class ParametricSystem
{
    // Each monomial that the equations and their derivatives need is an earlier one times an unknown. The first is 1.
    private readonly List<(int Factor, int Unknown)> _monomials = [default];
    private readonly Dictionary<Exponents, int> _indices = new() { [default] = 0 };
    private readonly List<(int Entry, int Coefficient, int Multiple, int Monomial)> _terms = [];

    /// <param name="equations">Polynomials in the unknowns and then the parameters.</param>
    /// <param name="unknowns">The number of unknowns.</param>
    public ParametricSystem(IEnumerable<Multivariate> equations, int unknowns)
    {
        (Equations, Unknowns) = ([.. equations.Where(p => !p.IsZero)], unknowns);
        var collected = Array.ConvertAll(Equations, p =>
            p.Collect(unknowns).OrderByDescending(term => term.Key, Template.Order).ToArray()
        );
        Supports = Array.ConvertAll(collected, terms => Array.ConvertAll(terms, term => term.Key));
        Coefficients = [.. collected.SelectMany(terms => terms.Select(term => term.Value))];

        int coefficient = 0;
        for (int i = 0; i < Supports.Length; i++)
        {
            foreach (Exponents monomial in Supports[i])
            {
                int row = i * (unknowns + 1);
                foreach (int v in Enumerable.Range(0, unknowns).Where(v => monomial[v] > 0))
                    _terms.Add((row + v, coefficient, monomial[v], IndexOf(monomial / Exponents.Power(v))));
                _terms.Add((row + unknowns, coefficient++, 1, IndexOf(monomial)));
            }
        }
    }

    public Multivariate[] Equations { get; }

    public int Unknowns { get; }

    /// <summary>Each equation's monomials in the unknowns, by falling degree.</summary>
    public Exponents[][] Supports { get; }

    /// <summary>Their coefficients, one equation after another.</summary>
    public Multivariate[] Coefficients { get; }

    /// <summary>The highest degree in the unknowns.</summary>
    public int Degree => Supports.Max(support => support[0].Degree);

    /// <summary>How often computing a coefficient rounds a term: as a constant, for each factor, and in each sum.</summary>
    public int CoefficientRoundings => Coefficients.Max(c => c.Degree + c.Terms.Length);

    public bool IsSquare => Equations.Length == Unknowns;

    /// <summary>Bézout's bound on the solutions. With so many isolated ones, there is no room for a curve of others.</summary>
    public BigInteger BezoutNumber =>
        Supports.Aggregate(BigInteger.One, (product, support) => product * support[0].Degree);

    /// <summary>An equation at exact values of its parameters, times the power of two that makes it integral.</summary>
    public static Multivariate Specialize(Multivariate equation, int unknowns, Dyadic[] parameters)
    {
        var terms = equation
            .Collect(unknowns)
            .Select(term => (term.Key, Value: term.Value.Evaluate(parameters, c => new Dyadic(c.Value))))
            .Where(term => !term.Value.IsZero)
            .ToList();
        int unit = terms.Select(term => term.Value.Exponent).DefaultIfEmpty().Min();
        return Multivariate.Of(terms.Select(term => (term.Key, new Integer(term.Value.InUnitsOf(unit)))));
    }

    public ParametricSystem Specialize(Dyadic[] parameters) =>
        new(Equations.Select(equation => Specialize(equation, Unknowns, parameters)), Unknowns);

    /// <summary>Writes a row for each equation: its derivatives by the unknowns, and then its value.</summary>
    public void Linearize<T>(ReadOnlySpan<T> coefficients, ReadOnlySpan<Gaussian<T>> point, Span<Gaussian<T>> rows)
        where T : struct, IRing<T>
    {
        Gaussian<T>[] monomials = Monomials(point);
        rows.Clear();
        foreach ((int entry, int coefficient, int multiple, int monomial) in _terms)
            rows[entry] = rows[entry] + monomials[monomial].Times(multiple * coefficients[coefficient]);
    }

    /// <summary>Writes each equation's value at a real point.</summary>
    public void Evaluate<T>(ReadOnlySpan<T> coefficients, ReadOnlySpan<T> point, Span<T> values)
        where T : struct, IRing<T>
    {
        T[] monomials = Monomials(point);
        values.Clear();
        foreach ((int entry, int coefficient, _, int monomial) in _terms)
        {
            int equation = Math.DivRem(entry, Unknowns + 1, out int column);
            if (column == Unknowns)
                values[equation] = values[equation] + coefficients[coefficient] * monomials[monomial];
        }
    }

    private T[] Monomials<T>(ReadOnlySpan<T> point)
        where T : struct, IRing<T>
    {
        var values = new T[_monomials.Count];
        values[0] = Ring.Integer<T>(1);
        for (int i = 1; i < values.Length; i++)
            values[i] = values[_monomials[i].Factor] * point[_monomials[i].Unknown];
        return values;
    }

    private int IndexOf(Exponents monomial)
    {
        if (_indices.TryGetValue(monomial, out int index))
            return index;
        int unknown = monomial.Length - 1;
        _monomials.Add((IndexOf(monomial / Exponents.Power(unknown)), unknown));
        return _indices[monomial] = _monomials.Count - 1;
    }
}
