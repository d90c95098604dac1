using System.Numerics;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>Equations as fixed monomials in the unknowns, with coefficients that a circuit computes from the parameters.</summary>
internal sealed class ParametricSystem
{
    /// <summary>A system without parameters.</summary>
    public ParametricSystem(IEnumerable<Multivariate> equations, int unknowns)
    {
        var terms = equations
            .Where(p => !p.IsZero)
            .Select(p => p.Terms.OrderByDescending(term => term.Monomial, Template.Order).ToArray())
            .ToArray();
        (Unknowns, Supports) = (unknowns, Array.ConvertAll(terms, p => Array.ConvertAll(p, term => term.Monomial)));
        Coefficients = Circuit.Of([.. terms.SelectMany(p => p).Select(term => term.Coefficient.Value)]);
        Seed = Hash.Of(
            terms
                .SelectMany(p => p)
                .SelectMany(term =>
                    term.Coefficient.Value.ToByteArray().Select(b => (int)b).Append(term.Monomial.GetHashCode())
                )
        );
    }

    /// <summary>A system whose coefficients are computed as the text has them.</summary>
    public ParametricSystem(IEnumerable<string> equations, string[] unknowns, string[] parameters)
    {
        string[] texts = [.. equations];
        Seed = Hash.Of(texts.SelectMany(text => text).Select(c => (int)c));
        var builder = new CircuitBuilder(unknowns, parameters, Seed);
        var terms = texts
            .Select(text => builder.Add(new PolynomialParser(text, [.. unknowns, .. parameters]).Read()))
            .Where(p => p.Length > 0)
            .ToArray();
        (Unknowns, Supports) = (
            unknowns.Length,
            Array.ConvertAll(terms, p => Array.ConvertAll(p, term => term.Monomial))
        );
        Coefficients = builder.Finish(terms.SelectMany(p => p).Select(term => term.Slot));
    }

    public int Unknowns { get; }

    /// <summary>Each equation's monomials in the unknowns, by falling degree.</summary>
    public Exponents[][] Supports { get; }

    /// <summary>Their coefficients, one equation after another.</summary>
    public Circuit Coefficients { get; }

    /// <summary>The number of coefficients.</summary>
    public int Terms => Coefficients.Outputs.Length;

    /// <summary>A hash of the equations. It picks the primes, so that none suits them badly.</summary>
    public ulong Seed { get; }

    /// <summary>The greatest degree in the unknowns.</summary>
    public int Degree => Supports.Max(support => support[0].Degree);

    /// <summary>The greatest degree in the unknowns and the parameters together.</summary>
    public int TotalDegree =>
        Supports.SelectMany(support => support).Zip(Coefficients.Depths(), (m, depth) => m.Degree + depth.Degree).Max();

    /// <summary>The greatest degree in the parameters.</summary>
    public int ParameterDegree => Coefficients.Depths().Max(depth => depth.Degree);

    /// <summary>How often computing a coefficient rounds a term.</summary>
    public int CoefficientRoundings => Coefficients.Depths().Max(depth => depth.Roundings);

    public bool IsSquare => Supports.Length == Unknowns;

    /// <summary>Whether so many isolated solutions reach Bézout's bound, which leaves no room for a curve of others.</summary>
    public bool IsFilledBy(int solutions) =>
        IsSquare && solutions == Supports.Aggregate(BigInteger.One, (product, support) => product * support[0].Degree);

    /// <summary>The equations at exact values of the parameters, each times the power of two that makes it integral.</summary>
    public ParametricSystem Specialize(IEnumerable<Dyadic> parameters)
    {
        var values = new Queue<Dyadic>(Coefficients.At(parameters, c => new(c)));
        return new(
            Supports.Select(support => SparseIntegers.Integral(support.Select(m => (m, values.Dequeue())))),
            Unknowns
        );
    }
}
