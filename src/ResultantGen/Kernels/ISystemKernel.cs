using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The formulas of a system of equations, generated.</summary>
/// <remarks>Coefficients follow one equation after another, by falling degrevlex order of their monomials.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISystemKernel
{
    /// <summary>Writes the coefficients of the monomials in the unknowns, and after them the sum of the magnitudes of each one's terms.</summary>
    void Fill(ReadOnlySpan<double> parameters, Span<double> coefficients);
}

/// <summary>A kernel whose elimination is unrolled too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IUnrolledSystemKernel : ISystemKernel
{
    /// <summary>Writes polynomials of MaxSolutions + 1 coefficients each, lowest power first, and then one more number.</summary>
    /// <remarks>
    /// The first has a root for each solution, at which the others are proportional to 1 and to the unknowns. If the
    /// last number is below 1/4, a system with MaxSolutions isolated solutions has no others. With a mirror a
    /// root stands for two solutions, so the degree is half, and an unknown that changes sign comes times a fixed one of those.
    /// </remarks>
    void Eliminate(ReadOnlySpan<double> coefficients, Span<double> polynomials);
}
