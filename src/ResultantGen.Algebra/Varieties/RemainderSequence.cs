using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>Bajaj's remainder sequence of any number of polynomials, which solves for one variable after another.</summary>
internal static class RemainderSequence
{
    /// <summary>The first variables as fractions in the others, renumbered from 0; null if one is never linear.</summary>
    /// <param name="equations">Polynomials in all variables.</param>
    /// <param name="count">How many to solve for.</param>
    /// <param name="hypersurface">The equation of the others, whose multiples are no use as denominators.</param>
    /// <param name="kept">How many others there are.</param>
    public static RationalMap? Solve(
        IEnumerable<Multivariate> equations,
        int count,
        Multivariate hypersurface,
        int kept
    )
    {
        if (count == 0)
            return RationalMap.Identity(kept);

        List<Univariate<Multivariate>> rest = [.. equations.Select(p => p.InFirst())];
        List<Univariate<Multivariate>> linear = [];
        while (rest.Where(p => p.Degree > 0).OrderBy(p => p.Degree).ToList() is [var divisor, ..] all)
        {
            linear.AddRange(all.Where(p => p.Degree == 1));
            if (all.Count == 1)
                break;
            rest =
            [
                .. rest.Where(p => p.Degree == 0),
                divisor,
                .. all.Skip(1).Select(p => Reduced(p.PseudoRemainder(divisor))),
            ];
        }
        if (Solve(rest.Where(p => p.Degree == 0).Select(p => p[0]), count - 1, hypersurface, kept) is not { } later)
            return null;

        return linear
            .Select(p => new RationalMap([-p[0], p[1]]).After(later))
            .Where(fraction => MultivariateGcd.Of(fraction.W, hypersurface).IsConstant)
            .Select(fraction => fraction.InLowestTerms().Beside(later))
            .FirstOrDefault();
    }

    /// <summary>Pseudo-division brings in factors that are free of the variable.</summary>
    private static Univariate<Multivariate> Reduced(Univariate<Multivariate> p) =>
        p.Degree < 1 ? p.Map(c => c.Primitive()) : new(new RationalMap(p.Span.ToArray()).InLowestTerms().Coordinates);
}
