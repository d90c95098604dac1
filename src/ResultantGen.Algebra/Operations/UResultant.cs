using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra;

/// <summary>The resultant of a system and a general linear form. It is a product of linear factors, one for each solution.</summary>
public sealed class UResultant
{
    private readonly Multivariate _product;
    private readonly int _coordinates;

    private UResultant(Multivariate product, Polynomial polynomial, int coordinates, bool isPerturbed) =>
        (_product, Polynomial, _coordinates, IsPerturbed) = (product, polynomial, coordinates, isPerturbed);

    /// <summary>The product. The coefficients of each factor are the projective coordinates of a solution.</summary>
    public Polynomial Polynomial { get; }

    /// <summary>Whether there are infinitely many solutions, perhaps only at infinity.</summary>
    /// <remarks>
    /// The resultant is then zero, and <see cref="Polynomial"/> is the lowest term of the generalized characteristic
    /// polynomial. It has a factor for each isolated solution, and for some points of the other components.
    /// </remarks>
    public bool IsPerturbed { get; }

    /// <summary>Computes the u-resultant of n polynomials.</summary>
    /// <param name="polynomials">Polynomials that are not constant, in n variables or homogeneous in n + 1.</param>
    /// <param name="variables">All their variables. If there are n, the last coordinate is 1, or 0 at infinity.</param>
    /// <param name="coefficients">Names for the n + 1 coefficients of the linear form.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    /// <exception cref="ArgumentException">The polynomials are not of that kind, or a count is wrong.</exception>
    public static UResultant Compute(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        IReadOnlyList<string> coefficients,
        CancellationToken cancellationToken = default
    )
    {
        (Polynomial[] system, string[] names, string[] u) = (
            Arguments.Polynomials(polynomials),
            Arguments.Variables(variables),
            Arguments.Variables(coefficients, nameof(coefficients))
        );
        int n = system.Length;
        Arguments.OnlyIn(system, names);
        var problem = new EliminationProblem(system, names);
        if (n == 0 || u.Length != n + 1 || (names.Length != n && names.Length != n + 1) || problem.Degrees.Contains(0))
            throw new ArgumentException(
                $"The u-resultant takes n polynomials that are not constant, n or n + 1 variables, and n + 1 coefficients; here n is {n}.",
                nameof(polynomials)
            );
        if (names.Length > n)
            problem.CheckForms(nameof(polynomials));

        // After the n variables come the u, of which the last is 1 for now, and then the perturbation.
        using var work = new Work(cancellationToken);
        Multivariate form = Enumerable
            .Range(0, n)
            .Aggregate(SparseIntegers.One, (sum, i) => sum + Multivariate.Variable(i) * Multivariate.Variable(n + i));
        (Multivariate Resultant, long[] Degrees) Perturbed(Multivariate by) =>
            SparseResultants.Of(
                [
                    .. problem.Polynomials.Select(
                        (p, i) => p.At(n, 1) + by * Ring.Power(Multivariate.Variable(i), problem.Degrees[i])
                    ),
                    form,
                ],
                [.. problem.Degrees, 1]
            );

        (Multivariate product, long[] degrees) = Perturbed(default);
        bool isPerturbed = product.IsZero;
        if (isPerturbed)
        {
            product = Perturbed(Multivariate.Variable(2 * n)).Resultant;
            int lowest = product.Terms.Min(term => term.Monomial[n]);
            product = Multivariate.Of(product.Terms.Where(term => term.Monomial[n] == lowest));
        }
        product = product.Rename(m => m.Take(n) * Exponents.Power(n, (int)degrees[n] - m.DegreeOfFirst(n)));
        Polynomial scale = problem.Restore(SparseIntegers.One, degrees);
        return new(product, scale * new VariableOrder([], u).Named(product), n + 1, isPerturbed);
    }

    /// <summary>The distinct real solutions in projective coordinates, each scaled so that the last that is not zero is 1.</summary>
    public IReadOnlyList<double[]> RealSolutions(CancellationToken cancellationToken = default)
    {
        // A line that meets the factors at distinct points finds them without factoring: each is the gradient there.
        using var work = new Work(cancellationToken);
        Multivariate distinct = _product.SquareFreePart();
        for (var random = new SeededIntegers(); ; )
        {
            IntegerPolynomial[] line =
            [
                .. Enumerable.Range(0, _coordinates).Select(_ => new IntegerPolynomial(random.Next(), random.Next())),
            ];
            IntegerPolynomial Along(Multivariate p) => p.Evaluate(line, c => new IntegerPolynomial(c));
            IntegerPolynomial meetings = Along(distinct);
            if (meetings.Degree < distinct.Degree || ModularGcd.Of(meetings, meetings.Derivative()).Degree > 0)
                continue;
            IntegerPolynomial[] gradient =
            [
                .. Enumerable.Range(0, _coordinates).Select(i => Along(distinct.Derivative(i))),
            ];
            return RealSolver.Sorted(
                from root in RootIsolation.OnRealLine(meetings)
                let scale = gradient.Last(p => root.Sign(p) != 0)
                select Array.ConvertAll(gradient, p => root.Evaluate(p, scale))
            );
        }
    }
}
