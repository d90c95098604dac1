using ResultantGen.Algebra.Templates;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>What an error bound needs to know of an arithmetic.</summary>
/// <param name="Bits">An operation errs by at most 2^-Bits of its operands' sum or product.</param>
/// <param name="CoefficientRoundings">How many such errors each term of a coefficient has.</param>
/// <param name="Floor">The binary logarithm of the least coordinate whose terms cannot underflow.</param>
internal readonly record struct Accuracy(int Bits, int CoefficientRoundings, int Floor)
{
    /// <summary>How many such errors each term of an equation's value has, or of a derivative's.</summary>
    /// <remarks>
    /// A term has its coefficient's roundings, 2√2 &lt; 3 for each complex or real factor, one for each sum, and two to
    /// scale it. The 1% is for the rounding of the bounds.
    /// </remarks>
    public double ValueError(ParametricSystem system) =>
        1.01 * (CoefficientRoundings + 3 * system.Degree + system.Supports.Max(terms => terms.Length) + 2);

    /// <summary>The same for a value in double-double, in units of 2^-100, which is two of its operations' errors.</summary>
    /// <remarks>The circuit gathers low halves: a sum of n products errs by under 2 (n + 3)² ≤ 32 n² times 2^-106.</remarks>
    public double SharpError(ParametricSystem system) => ValueError(system) + Math.Pow(CoefficientRoundings, 2);
}

/// <summary>Shares of a solution's size that decide only when Newton's method stops: the radii hold whatever they are.</summary>
internal readonly struct Goals<TLanes>(int bits)
    where TLanes : struct, IRealPack<TLanes>
{
    /// <summary>The error of a solution that the caller gets.</summary>
    public readonly TLanes Error = Real.Of<TLanes>(1.5, bits > 53 ? -56 : -34);

    /// <summary>The error of one that is only counted.</summary>
    public readonly TLanes Rough = Real.Of<TLanes>(1, -16);

    /// <summary>After a step this short, another would change only the rounding.</summary>
    public readonly TLanes Step = Real.Of<TLanes>(1, -26);
}
