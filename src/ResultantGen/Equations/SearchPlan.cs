using System.Numerics;
using ResultantGen.Algebra.Templates;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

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

    /// <summary>The search that proves in doubles, in the narrowest lanes that take the fewest packs.</summary>
    /// <param name="coefficients">The store to read the equations from.</param>
    /// <param name="polynomials">The array to read the polynomials from, of doubles or of double-doubles.</param>
    public ISolutionSearch InDoubles<T>(CoefficientStore coefficients, T[] polynomials)
    {
        ISolutionSearch In<TLanes>()
            where TLanes : struct, IRealPack<TLanes> =>
            new SolutionSearch<DoubleReal, TLanes>(
                this,
                polynomials is DoubleReal[] rounded
                    ? new Guesses<DoubleReal, TLanes>(this, rounded, 53)
                    : new WideGuesses<TLanes>(this, (DoubleDoubleReal[])(object)polynomials),
                new(System, coefficients.Rounded, coefficients.Accuracy, new(coefficients))
            );
#if NET
        if (Lanes512.IsSupported && Roots > Vector<double>.Count)
            return In<Lanes512>();
#endif
        return Vector.IsHardwareAccelerated ? In<LanesVector>() : In<DoubleReal>();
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
