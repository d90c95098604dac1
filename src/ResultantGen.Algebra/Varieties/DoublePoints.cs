using System.Numerics;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra.Varieties;

/// <summary>Rational singular points of a cubic that is no cone.</summary>
internal static class DoublePoints
{
    /// <summary>The derivatives of a cubic in many variables have a large Gröbner basis, and the chords do without it.</summary>
    private const long Budget = 1_000_000;

    private const long Candidates = 20_000;

    /// <summary>A few small ones, or else one of any size, or none.</summary>
    /// <exception cref="NotParameterizableException">The singular points show that the cubic is reducible.</exception>
    public static List<Integer[]> Find(Hypersurface form)
    {
        if (SmallPoints.Of(form, Candidates).Where(form.IsSingularAt).Take(8).ToList() is { Count: > 0 } small)
            return small;
        if (form.Variables > 3 && Work.Within(Budget, () => Solve(form)) is { } solved)
            return [solved];

        // Components meet on every plane. An irreducible plane cubic has at most one singular point, which is thus rational.
        var random = new SeededIntegers(1L << 24);
        Integer[][] plane =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(i => form.Variables == 3 ? form.Unit(i) : Array.ConvertAll(form.Unit(0), _ => random.Next())),
        ];
        Hypersurface section = form.On(plane);
        if (!SparseResultants.Of([.. section.Gradient.Select(p => p.At(2, 1))], [2, 2, 2]).Resultant.IsZero)
            return [];
        Integer[] point = Hypersurface.Combine(plane, Solve(section) ?? throw Obstacles.Reducible());
        return form.IsSingularAt(point) ? [point] : [];
    }

    /// <summary>Tries each chart: one coordinate is 1, and those after it 0.</summary>
    private static Integer[]? Solve(Hypersurface form)
    {
        for (int chart = form.Variables - 1; chart >= 0; chart--)
        {
            Multivariate[] values =
            [
                .. RationalMap.Identity(chart).Coordinates,
                .. new Multivariate[form.Variables - 1 - chart],
            ];
            if (RationalZero([.. form.Gradient.Select(p => p.Compose(values))], chart) is { } zero)
                return [.. RationalMap.Point(zero), .. new Integer[form.Variables - 1 - chart]];
        }
        return null;
    }

    private static Rational[]? RationalZero(Multivariate[] equations, int variables)
    {
        if (variables == 0)
            return equations.All(p => p.IsZero) ? [] : null;
        IntegerPolynomial values = Ideal.LastValues(equations, variables);
        foreach (Rational value in values.IsZero ? [0, 1, -1, 2] : RationalRoots(values))
        {
            Multivariate denominator = new(value.Denominator);
            RationalMap fixing = new([
                .. Enumerable.Range(0, variables - 1).Select(v => Multivariate.Variable(v) * denominator),
                new(value.Numerator),
                denominator,
            ]);
            if (RationalZero([.. equations.Select(fixing.Substitute)], variables - 1) is { } rest)
                return [.. rest, value];
        }
        return null;
    }

    /// <summary>The denominator of each divides the leading coefficient, which leaves one candidate in a narrow interval.</summary>
    private static IEnumerable<Rational> RationalRoots(IntegerPolynomial p)
    {
        foreach (RealRoot root in RootIsolation.OnRealLine(p))
        {
            BigInteger leading = BigInteger.Abs(root.Polynomial.Leading.Value);
            while (root.Width.Magnitude > -leading.BitLength() - 2)
                root.Refine();
            Dyadic scaled = root.Lower * new Dyadic(leading) + new Dyadic(1, -1);
            var candidate = new Rational(scaled.InUnitsOf(0), leading);
            if (p.Map<Rational>(c => c.Value).Evaluate(candidate).IsZero)
                yield return candidate;
        }
    }
}
