using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Varieties;

namespace ResultantGen.Algebra;

/// <summary>The common complex zeros of polynomials: their size, and the way from equations to parameters.</summary>
/// <remarks>
/// Each method takes any number of left sides and all their variables. General choices are seeded, so every run gives
/// the same answer. An equation of degree over 200 is refused with <see cref="NotSupportedException"/>.
/// </remarks>
public static class Variety
{
    private const string TooLarge =
        "The equations are past the limit, by their degrees and number, and a short try did not finish. Lower a degree, or eliminate a variable first.";

    /// <summary>The dimension of the largest components; -1 if there is no zero.</summary>
    /// <exception cref="ArgumentException">A variable is missing or repeated.</exception>
    public static int Dimension(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        (Multivariate[] equations, VariableOrder order) = Read(polynomials, variables);
        return new Ideal(equations, order.Names.Length).Dimension;
    }

    /// <summary>The number of distinct points at which a general flat meets the largest components; 0 if there is no zero.</summary>
    /// <exception cref="ArgumentException">A variable is missing or repeated.</exception>
    /// <exception cref="NotSupportedException">Several equations have over 2,000 such points, counted with multiplicity, or their degrees allow that and a short try cannot count them.</exception>
    public static int Degree(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        (Multivariate[] equations, VariableOrder order) = Read(polynomials, variables);
        return Measured(equations, order, (degree, _, codimension) =>
            codimension <= 1 || degree <= QuotientRing.MaxDimension
        ).Degree;
    }

    /// <summary>A one-to-one projection onto a hypersurface, and its rational inverse.</summary>
    /// <exception cref="ArgumentException">A variable is missing or repeated, or the variety is empty or the whole space.</exception>
    /// <exception cref="NotSupportedException">The estimate of the work is past the limit, and a short try does not finish.</exception>
    public static VarietyProjection Project(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        (Multivariate[] equations, VariableOrder order) = Read(polynomials, variables);
        Ideal ideal = Measured(equations, order, BirationalProjection.IsWithinLimit);
        return ideal.Dimension >= 0 && ideal.Codimension > 0
            ? new(
                Work.Limited(
                    BirationalProjection.IsWithinLimit(ideal.Degree, ideal.Dimension, ideal.Codimension),
                    () => BirationalProjection.Of(ideal),
                    TooLarge
                ),
                order
            )
            : throw new ArgumentException(
                $"The variety is {(ideal.Dimension < 0 ? "empty" : "the whole space")}, so no hypersurface is its image. Check the equations.",
                nameof(polynomials)
            );
    }

    /// <summary>A rational map onto a variety of degree 1 to 3, checked by substitution and by its Jacobian's rank.</summary>
    /// <exception cref="NotParameterizableException">There is no such map, or no rational point was found to build it on.</exception>
    /// <exception cref="ArgumentException">A variable is missing or repeated.</exception>
    public static Parameterization Parameterize(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    ) => Parameterize(polynomials, variables, [], cancellationToken);

    /// <summary>A rational map onto a variety of degree 1 to 3, built on the caller's points where they serve.</summary>
    /// <param name="polynomials">The left sides.</param>
    /// <param name="variables">All their variables, in the order of the coordinates.</param>
    /// <param name="points">Points of the variety, tried before any search: a smooth one for a quadric, and a double point or two others for a cubic.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    /// <exception cref="NotParameterizableException">There is no such map, or no rational point was found to build it on.</exception>
    /// <exception cref="ArgumentException">A variable is missing or repeated, or a point is not on the variety.</exception>
    public static Parameterization Parameterize(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        IReadOnlyList<IReadOnlyList<Rational>> points,
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        (Multivariate[] equations, VariableOrder order) = Read(polynomials, variables);
        Ideal ideal = Measured(equations, order, BirationalProjection.IsWithinLimit);
        if (
            Arguments
                .NotNull(points, nameof(points))
                .Select(point => Fault(polynomials, variables, Arguments.NotNull(point, nameof(points))))
                .FirstOrDefault(fault => fault is not null) is
            { } wrong
        )
            throw new ArgumentException(wrong, nameof(points));
        return new(Cover.Of(ideal, [.. points.Select(RationalMap.Point)]), order, ideal.Dimension);
    }

    /// <summary>Why a caller's point is not on the variety, or null.</summary>
    internal static string? Fault(
        IEnumerable<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        IReadOnlyList<Rational> point
    ) =>
        point.Count != variables.Count
            ? $"The point ({string.Join(", ", point)}) needs one coordinate for each of {string.Join(", ", variables)}."
        : polynomials.FirstOrDefault(p => !p.Evaluate([.. variables.Zip(point, (name, value) => (name, value))]).IsZero)
            is { } violated
            ? $"The point ({string.Join(", ", point)}) does not satisfy {violated} = 0. Give exact coordinates, as fractions if need be."
        : null;

    /// <summary>The ideal, with its degree found. Until then the limit goes by the degree, dimension and codimension of general equations.</summary>
    private static Ideal Measured(
        Multivariate[] equations,
        VariableOrder order,
        Func<double, int, int, bool> isWithinLimit
    )
    {
        (int n, int codimension) = (order.Names.Length, Math.Min(equations.Length, order.Names.Length));
        Ideal.CheckDegrees(equations);
        return Work.Limited(
            isWithinLimit(Ideal.BezoutBound(equations, n), n - codimension, codimension),
            () =>
            {
                var ideal = new Ideal(equations, n);
                _ = ideal.Degree;
                return ideal;
            },
            TooLarge
        );
    }

    private static (Multivariate[] Equations, VariableOrder Order) Read(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables
    )
    {
        Polynomial[] equations = Arguments.Polynomials(polynomials);
        VariableOrder order = Arguments.OnlyIn(equations, Arguments.Variables(variables));
        return ([.. equations.Select(order.Cleared)], order);
    }
}
