using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Surfaces;

/// <summary>The common zeros of a surface's four polynomials, from general combinations of them.</summary>
internal static class BasePoints
{
    /// <summary>How many pairs of parameters a general line meets; 0 if the image is no surface.</summary>
    public static int MovingIntersections(RationalMap map)
    {
        if (map.DegreeIn(0) < 1 || map.DegreeIn(1) < 1)
            return 0;
        (IntegerPolynomial all, IntegerPolynomial shared) = OnTwoLines(map);
        return all.Degree - shared.Degree;
    }

    /// <summary>The number of distinct complex base points, those at infinity included.</summary>
    public static int Count(RationalMap map, ParameterDomain domain)
    {
        // After a general shear no two have the same s, and none hides at t = ∞.
        (Multivariate t, Multivariate s) = (Multivariate.Variable(0), Multivariate.Variable(1));
        Multivariate sheared = s + t.Times(new SeededIntegers(1L << 40).Next());
        int finite = IntegerPolynomials.DistinctRoots(OnTwoLines(map.Map(p => p.Compose(t, sheared))).Shared);

        (int m, int n, int degree) = (map.DegreeIn(0), map.DegreeIn(1), map.Degree);
        int OnEdge(Func<Exponents, bool> isOn, int variable) =>
            IntegerPolynomials.DistinctRoots(
                map.Coordinates.Select(p =>
                        Multivariate
                            .Of(p.Terms.Where(term => isOn(term.Monomial)))
                            .Rename(monomial => new(monomial[variable]))
                            .ToUnivariate()
                    )
                    .Aggregate(ModularGcd.Of)
            );
        int AtCorner(Exponents monomial) =>
            map.Coordinates.SelectMany(p => p.Terms).Any(term => term.Monomial.Equals(monomial)) ? 0 : 1;
        return domain == ParameterDomain.Triangle
            ? finite + OnEdge(monomial => monomial.Degree == degree, 0) + AtCorner(new(degree))
            : finite
                + OnEdge(monomial => monomial[0] == m, 1)
                + OnEdge(monomial => monomial[1] == n, 0)
                + AtCorner(new(m, n));
    }

    /// <summary>The s of all common zeros of two general plane sections, and those that another pair has too.</summary>
    private static (IntegerPolynomial All, IntegerPolynomial Shared) OnTwoLines(RationalMap map)
    {
        var random = new SeededIntegers(1L << 44);
        Bivariate Section() =>
            Multivariate
                .Of(map.Coordinates.SelectMany(p => p.Times(random.Next()).Terms))
                .InFirst()
                .Map(c => c.ToUnivariate());
        IntegerPolynomial OnLine() => PolynomialDeterminant.Of(Bezout.Matrix(Section(), Section()));
        IntegerPolynomial all = OnLine();
        return (all, ModularGcd.Of(all, OnLine()));
    }
}
