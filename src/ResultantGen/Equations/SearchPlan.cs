using System.Numerics;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;

namespace ResultantGen.Equations;

/// <summary>What a search looks for.</summary>
/// <param name="System">The shape of the equations.</param>
/// <param name="Count">The number of their solutions.</param>
/// <param name="Mirror">The symmetry that the polynomials make use of.</param>
internal sealed record SearchPlan(ParametricSystem System, int Count, Mirror Mirror = default)
{
    public int Roots => Mirror.Odd == 0 ? Count : Count / 2;

    /// <summary>Room for what <see cref="Formulation"/> writes, and for a kernel's doubt.</summary>
    public T[] NewPolynomials<T>() => new T[(System.Unknowns + 2) * (Roots + 1) + 1];

    /// <summary>The searches that prove in doubles, in the narrowest lanes that take the fewest packs.</summary>
    public IDoubleSearches InDoubles(CoefficientStore coefficients)
    {
#if NET
        if (Lanes512.IsSupported && Roots > Vector<double>.Count)
            return new DoubleSearches<Lanes512>(this, coefficients);
#endif
        return Vector.IsHardwareAccelerated
            ? new DoubleSearches<LanesVector>(this, coefficients)
            : new DoubleSearches<DoubleReal>(this, coefficients);
    }

    /// <summary>The search with all its steps in one precision, a solution at a time.</summary>
    public ISolutionSearch Throughout<T>(T[] coefficients, T[] polynomials, Accuracy accuracy)
        where T : struct, IReal<T> =>
        new SolutionSearch<T, T>(
            this,
            new Guesses<T, T>(this, polynomials, accuracy.Bits),
            new(System, [.. coefficients, .. coefficients.Select(c => c.Abs())], accuracy)
        );
}
