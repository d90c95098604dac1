using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra;

/// <summary>Resultants, their matrices, and the real solutions of systems, all exact.</summary>
/// <remarks>Variables that are not eliminated count as coefficients. A matrix of over 1,500 rows is refused with <see cref="NotSupportedException"/>.</remarks>
public static class Elimination
{
    /// <summary>The determinant of the Sylvester matrix. It is 0 if either polynomial is, and 1 for two other constants.</summary>
    public static Polynomial Resultant(
        Polynomial f,
        Polynomial g,
        string variable,
        CancellationToken cancellationToken = default
    ) => Resultant(EliminationProblem.OfTwo(f, g, variable), cancellationToken);

    /// <summary>Macaulay's resultant: zero exactly when there is a common complex zero, at infinity too.</summary>
    /// <param name="polynomials">n homogeneous polynomials for n variables, or else n + 1 of any kind.</param>
    /// <param name="variables">The variables to eliminate. The resultant of their pure powers, in this order, is 1.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    /// <exception cref="ArgumentException">The counts do not match, or a polynomial is not homogeneous that must be.</exception>
    public static Polynomial Resultant(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    ) => Resultant(EliminationProblem.OfSquare(polynomials, variables), cancellationToken);

    /// <summary>The rows t^(n-1) f, ..., f, t^(m-1) g, ..., g for degrees m and n, with the columns in falling powers.</summary>
    public static PolynomialMatrix SylvesterMatrix(Polynomial f, Polynomial g, string variable)
    {
        var problem = EliminationProblem.OfTwo(f, g, variable);
        return problem.Restore(SylvesterRows(problem, 0), row => row < problem.Degrees[1] ? [1, 0] : [0, 1]);
    }

    /// <summary>The symmetric matrix of (f(t) g(s) - f(s) g(t)) / (t - s), in falling powers, of the greater degree's size.</summary>
    /// <remarks>Up to sign, its determinant is the resultant times the higher polynomial's leading coefficient to the difference of the degrees.</remarks>
    public static PolynomialMatrix BezoutMatrix(Polynomial f, Polynomial g, string variable)
    {
        var problem = EliminationProblem.OfTwo(f, g, variable);
        return problem.Restore(BezoutRows(problem), _ => [1, 1]);
    }

    /// <summary>The subresultants S_0, S_1, ... below the lesser degree. S_0 is the resultant, and the first that is not zero a multiple of the gcd.</summary>
    public static IReadOnlyList<Polynomial> Subresultants(
        Polynomial f,
        Polynomial g,
        string variable,
        CancellationToken cancellationToken = default
    )
    {
        var problem = EliminationProblem.OfTwo(f, g, variable);
        using var work = new Work(cancellationToken);
        Polynomial Subresultant(int index)
        {
            Multivariate[][] rows = SylvesterRows(problem, index);
            (int rank, int sign) = FractionFree.Echelon(rows, rows.Length - 1, SparseIntegers.Over);
            IEnumerable<Multivariate> falling = rank < rows.Length - 1 ? [] : rows[rank].Skip(rank);
            return falling.Aggregate(Polynomial.Zero, (sum, c) =>
                sum * Polynomial.Variable(variable)
                + problem.Restore(sign * c, problem.Degrees[1] - index, problem.Degrees[0] - index)
            );
        }
        return [.. Enumerable.Range(0, problem.Degrees.Min()).Select(Subresultant)];
    }

    /// <summary>The factor in a variable that two polynomials share, from the last nonzero row of their Bézout matrix in echelon form.</summary>
    /// <returns>A polynomial with coprime integer coefficients, whose degree is the matrix's size less its rank.</returns>
    public static Polynomial CommonFactor(
        Polynomial f,
        Polynomial g,
        string variable,
        CancellationToken cancellationToken = default
    )
    {
        var problem = EliminationProblem.OfTwo(f, g, variable);
        using var work = new Work(cancellationToken);
        Multivariate[][] rows = BezoutRows(problem);
        int rank = FractionFree.Echelon(rows, rows.Length, SparseIntegers.Over).Rank;
        Univariate<Multivariate> factor =
            rank > 0 ? new([.. Enumerable.Reverse(rows[rank - 1])]) : problem.Polynomials[f.IsZero ? 1 : 0].InFirst();
        Multivariate content = factor.Span.ToArray().Aggregate(default(Multivariate), MultivariateGcd.Of);
        return problem.Order.Named(factor.Map(c => c.Over(content)).Flatten()).Primitive();
    }

    /// <summary>The distinct real roots that two polynomials in one variable share, ascending.</summary>
    /// <exception cref="ArgumentException">Another variable occurs, or both polynomials are zero.</exception>
    public static IReadOnlyList<double> CommonRoots(
        Polynomial f,
        Polynomial g,
        string variable,
        CancellationToken cancellationToken = default
    )
    {
        var problem = EliminationProblem.OfTwo(f, g, variable);
        Arguments.OnlyIn([f, g], Arguments.Variables([variable]), nameof(variable));
        using var work = new Work(cancellationToken);
        IntegerPolynomial common = ModularGcd.Of(
            problem.Polynomials[0].ToUnivariate(),
            problem.Polynomials[1].ToUnivariate()
        );
        return common.IsZero
            ? throw new ArgumentException("Both polynomials are zero, so every number is a common root.", nameof(f))
            :
            [
                .. RootIsolation
                    .OnRealLine(common)
                    .Select(root => root.Evaluate(IntegerPolynomial.Variable, IntegerPolynomials.One)),
            ];
    }

    /// <summary>Macaulay's matrix and its minor, whose determinants have the resultant as their quotient unless both are zero.</summary>
    /// <param name="polynomials">As for the resultant, with none constant.</param>
    /// <param name="variables">The variables to eliminate.</param>
    /// <param name="compact">Whether to give the smaller matrices that exist if all degrees are equal.</param>
    /// <exception cref="ArgumentException">The polynomials are not of that kind.</exception>
    public static (PolynomialMatrix Matrix, PolynomialMatrix Minor) MacaulayMatrix(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        bool compact = false
    )
    {
        var problem = EliminationProblem.OfSquare(polynomials, variables);
        if (
            problem.Degrees.Contains(0)
            || problem.Eliminated == 0
            || (compact && problem.Degrees.Distinct().Count() > 1)
        )
            throw new ArgumentException(
                $"The matrix needs two or more {(compact ? "equal " : "")}positive degrees, not {string.Join(", ", problem.Degrees)}.",
                nameof(polynomials)
            );
        var formula = new MacaulayFormula(problem.Degrees, compact);
        Multivariate[][] matrix = formula.Matrix(SparseResultants.Coefficients(formula, problem.Polynomials));
        long[] Degrees(int row) => [.. problem.Degrees.Select((_, i) => i == formula.FormOf(row) ? 1L : 0)];
        return (
            problem.Restore(matrix, Degrees),
            problem.Restore(formula.MinorOf(matrix), row => Degrees(formula.Minor[row]))
        );
    }

    /// <summary>Dixon's matrix, of size 2mn for the greatest degrees m in s and n in t. At a common zero it annihilates the s^i t^j, with j below 2n.</summary>
    /// <param name="polynomials">Three polynomials.</param>
    /// <param name="variables">The two variables s and t.</param>
    /// <exception cref="ArgumentException">A count is wrong.</exception>
    public static PolynomialMatrix DixonMatrix(IReadOnlyList<Polynomial> polynomials, IReadOnlyList<string> variables)
    {
        (EliminationProblem problem, DixonFormula formula) = Dixon(polynomials, variables);
        return problem.Restore(formula.Matrix(SparseResultants.Coefficients(formula, problem.Polynomials)), _ =>
            [1, 1, 1]
        );
    }

    /// <summary>The determinant of <see cref="DixonMatrix"/>: zero exactly when there is a common zero, with s or t at infinity too.</summary>
    /// <exception cref="ArgumentException">There are not three polynomials and two variables.</exception>
    public static Polynomial DixonResultant(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        (EliminationProblem problem, DixonFormula formula) = Dixon(polynomials, variables);
        using var work = new Work(cancellationToken);
        return problem.Restore(
            SparseResultants.Of(formula, problem.Polynomials),
            formula.Size,
            formula.Size,
            formula.Size
        );
    }

    /// <summary>The distinct real solutions, in lexicographic order, each coordinate rounded to the last place or nearly.</summary>
    /// <param name="polynomials">Any number of left sides. Multiple solutions are welcome.</param>
    /// <param name="variables">All their variables, in the order of each solution's coordinates.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    /// <exception cref="ArgumentException">A variable is missing, or the real solutions are infinitely many, or the complex ones are and the system is too large to tell.</exception>
    /// <exception cref="NotSupportedException">There are over 2,000 complex solutions, or the degrees allow that and a short try cannot count them.</exception>
    public static IReadOnlyList<double[]> RealSolutions(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        Polynomial[] system = Arguments.Polynomials(polynomials);
        VariableOrder order = Arguments.OnlyIn(system, Arguments.Variables(variables));
        using var work = new Work(cancellationToken);
        return RealPoints.Of([.. system.Select(order.Cleared)], order.Names.Length);
    }

    private static Polynomial Resultant(EliminationProblem problem, CancellationToken cancellationToken)
    {
        using var work = new Work(cancellationToken);
        (Multivariate resultant, long[] degrees) = SparseResultants.Of(problem.Polynomials, problem.Degrees);
        return problem.Restore(resultant, degrees);
    }

    private static (EliminationProblem Problem, DixonFormula Formula) Dixon(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables
    )
    {
        var problem = new EliminationProblem(Arguments.Polynomials(polynomials), Arguments.Variables(variables));
        return (polynomials.Count, variables.Count) == (3, 2)
            ? (problem, SparseResultants.Dixon(problem.Polynomials))
            : throw new ArgumentException(
                $"Dixon's resultant takes 3 polynomials and 2 variables, not {polynomials.Count} and {variables.Count}.",
                nameof(polynomials)
            );
    }

    private static Multivariate[][] SylvesterRows(EliminationProblem problem, int index)
    {
        int columns = ResultantFormula.CheckSize(problem.Degrees.Sum()) - index;
        IEnumerable<Multivariate[]> Rows(int i) =>
            BinaryFormula.SylvesterRows(problem.Polynomials[i].InFirst(), problem.Degrees[1 - i] - index, columns);
        return [.. Rows(0), .. Rows(1)];
    }

    private static Multivariate[][] BezoutRows(EliminationProblem problem)
    {
        ResultantFormula.CheckSize(problem.Degrees.Max());
        return Bezout.Matrix(problem.Polynomials[0].InFirst(), problem.Polynomials[1].InFirst());
    }
}
