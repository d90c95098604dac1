using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;

namespace ResultantGen.Algebra.Curves;

/// <summary>Where two whole curves meet. Each method finds a polynomial with the wanted t among its roots.</summary>
internal static class MeetingFinder
{
    /// <summary>The real pairs of parameters; null if the curves are one algebraic curve.</summary>
    public static List<(double S, double T)>? Of(IntegerCurve a, IntegerCurve b, IntersectionMethod method)
    {
        var equations = new CurveEquations(a);
        if (
            method is IntersectionMethod.Resolvent or IntersectionMethod.Automatic
            && !equations.IsTwistedCubic
            && new CurveEquations(b).IsTwistedCubic
        )
            return Of(b, a, method)?.ConvertAll(pair => (pair.T, pair.S));

        return method switch
        {
            IntersectionMethod.Groebner => Lift(a, b, ByGroebnerBasis(a, b)),
            not IntersectionMethod.Projection when equations.IsTwistedCubic => ByResolvents(equations, b),
            not IntersectionMethod.Resolvent => Lift(a, b, Common(equations.All(useResolvents: false), b)),
            _ => throw new ArgumentException(
                "Resolvents need one curve to be a cubic that lies in no plane. Use another method.",
                nameof(method)
            ),
        };
    }

    /// <summary>The gcd of some equations along a curve. Two that do not vanish there leave few false roots, if any.</summary>
    private static IntegerPolynomial Common(IEnumerable<Multivariate> equations, IntegerCurve curve, int count = 2) =>
        equations
            .Select(curve.Substitute)
            .Where(p => !p.IsZero)
            .Take(count)
            .Aggregate(default(IntegerPolynomial), ModularGcd.Of);

    private static List<(double S, double T)>? ByResolvents(CurveEquations a, IntegerCurve b)
    {
        // Where A vanishes on the cubic, s is infinite.
        Multivariate[] planes = a.Planes;
        IntegerPolynomial common = Common(a.All(), b, int.MaxValue);
        IntegerPolynomial Along(Multivariate plane) =>
            plane.Degree == 1 ? b.Substitute(plane) : b.W.Times(plane.Leading.Coefficient);
        (IntegerPolynomial numerator, IntegerPolynomial denominator) = (-Along(planes[1]), Along(planes[0]));
        return common.IsZero
            ? null
            :
            [
                .. Roots(common, b)
                    .Where(t => !t.IsRootOf(denominator))
                    .Select(t => (t.Evaluate(numerator, denominator), Value(t))),
            ];
    }

    private static IntegerPolynomial ByGroebnerBasis(IntegerCurve a, IntegerCurve b)
    {
        // Pairs of poles solve every equation too. They are finitely many, and are dropped with the other false roots.
        IEnumerable<Multivariate> gaps = a.Gaps(b).Select(gap => gap.Map(c => c.InVariable(0)).Flatten());

        // With more equations than unknowns the degrees collapse and the coefficients swell, unless the system is homogeneous.
        List<OrderedPolynomial> basis = Buchberger.Basis(
            gaps.Select(gap => gap.Homogenize(2)),
            Exponents.CompareDegRevLex
        );
        basis = Buchberger.Basis(basis.Select(member => member.ToMultivariate().At(2, 1)), Exponents.CompareDegRevLex);
        if (QuotientRing.Count(basis, 2) is not { } count)
            return default;
        basis = count.IsZero
            ? basis
            : ChangeOfOrder.Basis(new(basis, Exponents.CompareDegRevLex, 2), Exponents.CompareLex);
        return basis[0].ToMultivariate().Rename(monomial => monomial.Skip(1)).ToUnivariate();
    }

    /// <summary>Finds s at each candidate from the gcd of all coordinates' equations, which discards the false ones.</summary>
    private static List<(double S, double T)>? Lift(IntegerCurve a, IntegerCurve b, IntegerPolynomial candidates)
    {
        if (candidates.IsZero)
            return null;
        var pairs = new List<(double S, double T)>();
        Bivariate[] gaps = a.Gaps(b);
        foreach (RealRoot t in Roots(candidates, b))
        {
            // Numerators and denominator have no common root, so no pole of the first curve is a root of the gcd.
            Bivariate fibre = gaps.Select(gap => gap.Trim(t))
                .Where(gap => !gap.IsZero)
                .Aggregate(
                    (f, g) =>
                        f.Degree == 0 ? f
                        : g.Degree == 0 ? g
                        : new Subresultants(f, g).GcdAt(t)
                );
            if (fibre.Degree == 1)
                pairs.Add((t.Evaluate(-fibre[0], fibre[1]), Value(t)));
            else if (fibre.Degree > 1)
                pairs.AddRange(CommonZero.Over(fibre, t).Select(zero => (Value(zero.S), Value(t))));
        }
        return pairs;
    }

    private static IEnumerable<RealRoot> Roots(IntegerPolynomial p, IntegerCurve curve) =>
        RootIsolation.OnRealLine(p).Where(root => !root.IsRootOf(curve.W));

    private static double Value(RealRoot root) => root.Evaluate(IntegerPolynomial.Variable, IntegerPolynomials.One);
}
