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
    /// <summary>The dimension of the largest components; -1 if there is no zero.</summary>
    /// <exception cref="ArgumentException">A variable is missing or repeated.</exception>
    public static int Dimension(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        return Read(polynomials, variables).Ideal.Dimension;
    }

    /// <summary>The number of distinct points at which a general flat meets the largest components; 0 if there is no zero.</summary>
    /// <exception cref="ArgumentException">A variable is missing or repeated.</exception>
    /// <exception cref="NotSupportedException">Several equations have over 2,000 such points, counted with multiplicity.</exception>
    public static int Degree(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        return Read(polynomials, variables).Ideal.Degree;
    }

    /// <summary>A one-to-one projection onto a hypersurface, and its rational inverse.</summary>
    /// <exception cref="ArgumentException">A variable is missing or repeated, or the variety is empty or the whole space.</exception>
    public static VarietyProjection Project(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables,
        CancellationToken cancellationToken = default
    )
    {
        using var work = new Work(cancellationToken);
        (Ideal ideal, VariableOrder order) = Read(polynomials, variables);
        return ideal.Dimension >= 0 && ideal.Codimension > 0
            ? new(BirationalProjection.Of(ideal), order)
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
        (Ideal ideal, VariableOrder order) = Read(polynomials, variables);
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

    private static (Ideal Ideal, VariableOrder Order) Read(
        IReadOnlyList<Polynomial> polynomials,
        IReadOnlyList<string> variables
    )
    {
        Polynomial[] equations = Arguments.Polynomials(polynomials);
        VariableOrder order = Arguments.OnlyIn(equations, Arguments.Variables(variables));
        return (new(equations.Select(order.Cleared), order.Names.Length), order);
    }
}
