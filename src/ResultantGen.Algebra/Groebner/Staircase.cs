using System.Numerics;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Groebner;

/// <summary>The standard monomials: those that none of the leading monomials of a Gröbner basis divides.</summary>
internal static class Staircase
{
    /// <summary>Their number, which is that of the solutions; null if there are infinitely many.</summary>
    /// <remarks>Slices the staircase where its steps are, across the last variable.</remarks>
    public static BigInteger? Count(List<Exponents> leading, int variables)
    {
        Work.Spend(leading.Count);
        if (variables == 0 || leading.Any(monomial => monomial.DegreeOfFirst(variables) == 0))
            return leading.Count == 0 ? 1 : 0;
        int last = variables - 1;
        int[] steps = [.. leading.Select(monomial => monomial[last]).Append(0).Distinct().OrderBy(step => step)];
        BigInteger? total = 0;
        for (int i = 0; i < steps.Length && total is not null; i++)
        {
            BigInteger? slice = Count([.. leading.Where(monomial => monomial[last] <= steps[i])], last);
            total +=
                i + 1 < steps.Length ? slice * (steps[i + 1] - steps[i])
                : slice == 0 ? 0
                : null;
        }
        return total;
    }

    /// <summary>All of finitely many, by rising degree.</summary>
    public static List<Exponents> Monomials(List<Exponents> leading, int variables)
    {
        bool IsStandard(Exponents monomial) => !leading.Exists(member => member.Divides(monomial));
        List<Exponents> monomials = IsStandard(default) ? [default] : [];
        for (int i = 0; i < monomials.Count; i++)
        for (int v = Math.Max(0, monomials[i].Length - 1); v < variables; v++)
        {
            if (monomials[i] * Exponents.Power(v) is var next && IsStandard(next))
                monomials.Add(next);
        }
        return monomials;
    }
}
