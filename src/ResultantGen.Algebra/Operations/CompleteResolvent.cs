using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra;

/// <summary>Kronecker's complete resolvent, which sorts the solutions of any system by their dimension.</summary>
public sealed class CompleteResolvent
{
    private CompleteResolvent(Polynomial[] factors, Polynomial[] coordinates) =>
        (Factors, Coordinates, Polynomial) = (
            Array.AsReadOnly(factors),
            Array.AsReadOnly(coordinates),
            factors.Aggregate((a, b) => a * b)
        );

    /// <summary>One factor for each variable. Factor i is free of the first i variables.</summary>
    /// <remarks>It vanishes on the projection of the components of dimension n - 1 - i, and perhaps on parts of larger ones.</remarks>
    public IReadOnlyList<Polynomial> Factors { get; }

    /// <summary>The product of the factors. It is 1 exactly when there is no complex solution.</summary>
    public Polynomial Polynomial { get; }

    /// <summary>What each of the system's variables is in those of the factors.</summary>
    /// <remarks>They are the variables themselves, unless a projection would lose points to infinity and had to be sheared.</remarks>
    public IReadOnlyList<Polynomial> Coordinates { get; }

    /// <summary>Computes the resolvent of any number of polynomials.</summary>
    /// <param name="polynomials">The system, not all zero.</param>
    /// <param name="variables">All its variables, in the order in which they are eliminated.</param>
    /// <param name="cancellationToken">Stops the computation, which grows doubly exponentially with the variables.</param>
    /// <exception cref="ArgumentException">A variable is missing, or all polynomials are zero.</exception>
    public static CompleteResolvent Compute(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        Polynomial[] system = [.. Arguments.Polynomials(polynomials).Where(p => !p.IsZero)];
        VariableOrder order = Arguments.OnlyIn(system, Arguments.Variables(variables));
        if (system.Length == 0)
            throw new ArgumentException(
                "Every point solves a system without a nonzero polynomial.",
                nameof(polynomials)
            );

        using var work = new Work(cancellationToken);
        int n = order.Names.Length;
        Multivariate[] coordinates = [.. Enumerable.Range(0, n).Select(Multivariate.Variable)];
        for (var random = new SeededIntegers(); ; )
        {
            if (
                TryFactors(
                    [.. system.Select(p => order.Cleared(p).Evaluate(coordinates, c => new Multivariate(c)))],
                    n
                ) is
                { } factors
            )
                return new(
                    [.. factors.Select((factor, i) => order.Named(factor, 1, i).Primitive())],
                    Array.ConvertAll(coordinates, order.Named)
                );
            for (int i = 1; i < n; i++)
                coordinates[i] = Enumerable
                    .Range(0, i)
                    .Aggregate(Multivariate.Variable(i), (sum, j) =>
                        sum + Multivariate.Variable(j).Times(random.Next())
                    );
        }
    }

    /// <summary>The factors, each in its own variables from 0; null if some stage has no constant leading coefficient.</summary>
    private static Multivariate[]? TryFactors(Multivariate[] set, int variables)
    {
        Multivariate[] factors = [.. Enumerable.Repeat(SparseIntegers.One, variables)];
        for (int stage = 0; stage < variables; stage++)
        {
            Multivariate common = factors[stage] = set.Aggregate(default(Multivariate), MultivariateGcd.Of);
            set = [.. set.Select(p => p.Over(common)).OrderBy(p => p.Degree)];
            if (set[0].IsConstant || stage == variables - 1)
                break;
            int monic = Array.FindIndex(set, p => p.InFirst().Leading.IsConstant);
            if (monic < 0)
                return null;

            // The set has a common zero where that member has one with the combination of the others for every λ.
            int lambda = variables - stage;
            Multivariate others = set.Where((_, i) => i != monic)
                .Aggregate((sum, p) => sum * Multivariate.Variable(lambda) + p);
            set =
            [
                .. SparseResultants
                    .Of(set[monic], others)
                    .Terms.GroupBy(
                        term => term.Monomial[lambda - 1],
                        term => (term.Monomial.Take(lambda - 1), term.Coefficient)
                    )
                    .Select(group => Multivariate.Of(group).Primitive()),
            ];
        }
        return factors;
    }
}
