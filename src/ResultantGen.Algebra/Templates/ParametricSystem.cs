using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>Equations as fixed monomials in the unknowns, with coefficients that are polynomials in the parameters.</summary>
internal sealed class ParametricSystem
{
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

    public ParametricSystem Specialize(Dyadic[] parameters) =>
        new(Equations.Select(equation => equation.At(Unknowns, parameters)), Unknowns);
}
