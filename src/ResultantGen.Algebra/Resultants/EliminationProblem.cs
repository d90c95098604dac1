using System.Numerics;
using ResultantGen.Algebra.Polynomials;

namespace ResultantGen.Algebra.Resultants;

/// <summary>A caller's polynomials in the working form, with the variables to eliminate first, and the way back.</summary>
internal sealed class EliminationProblem
{
    private readonly BigInteger[] _denominators;

    public EliminationProblem(Polynomial[] polynomials, params string[] variables)
    {
        (Order, Eliminated) = (new(polynomials, variables), variables.Length);
        Polynomials = Array.ConvertAll(polynomials, Order.Cleared);
        _denominators = Array.ConvertAll(polynomials, VariableOrder.Denominator);
        Degrees = Array.ConvertAll(Polynomials, p =>
            p.IsZero ? 0 : p.Terms.Max(term => term.Monomial.DegreeOfFirst(Eliminated))
        );
    }

    public VariableOrder Order { get; }

    public int Eliminated { get; }

    public Multivariate[] Polynomials { get; }

    /// <summary>The total degrees in the variables to eliminate.</summary>
    public int[] Degrees { get; private init; }

    public static EliminationProblem OfTwo(Polynomial f, Polynomial g, string variable) =>
        new(
            [Arguments.NotNull(f, nameof(f)), Arguments.NotNull(g, nameof(g))],
            Arguments.Variable(variable, nameof(variable))
        );

    /// <summary>n + 1 polynomials in n variables; or n forms in n variables, of which the last is set to 1.</summary>
    public static EliminationProblem OfSquare(IReadOnlyList<Polynomial> polynomials, IReadOnlyList<string> variables)
    {
        (Polynomial[] given, string[] names) = (Arguments.Polynomials(polynomials), Arguments.Variables(variables));
        var problem = new EliminationProblem(given, names);
        if (given.Length == names.Length + 1)
            return problem;
        if (given.Length != names.Length)
            throw new ArgumentException(
                $"{names.Length} variables need {names.Length + 1} polynomials, or {names.Length} homogeneous ones, not {given.Length}.",
                nameof(polynomials)
            );
        problem.CheckForms(nameof(polynomials));
        return new([.. given.Select(p => p.Substitute(names[names.Length - 1], 1))], [.. names.Take(names.Length - 1)])
        {
            Degrees = problem.Degrees,
        };
    }

    public void CheckForms(string name)
    {
        for (int i = 0; i < Polynomials.Length; i++)
        {
            if (Polynomials[i].Terms.Any(term => term.Monomial.DegreeOfFirst(Eliminated) != Degrees[i]))
                throw new ArgumentException(
                    $"Polynomial {i} is not homogeneous. Make it so, or give one variable less.",
                    name
                );
        }
    }

    /// <summary>A polynomial in the remaining variables that has a given degree in the coefficients of each of ours.</summary>
    public Polynomial Restore(Multivariate result, params long[] degrees) =>
        Order.Named(
            result,
            _denominators
                .Zip(degrees, (denominator, degree) => BigInteger.Pow(denominator, checked((int)degree)))
                .Aggregate(BigInteger.One, BigInteger.Multiply),
            Eliminated
        );

    /// <summary>A matrix in which the entries of each row have given degrees in the coefficients of each polynomial.</summary>
    public PolynomialMatrix Restore(IEnumerable<Multivariate[]> rows, Func<int, long[]> degrees) =>
        new(rows.Select((row, i) => row.Select(entry => Restore(entry, degrees(i)))));
}
