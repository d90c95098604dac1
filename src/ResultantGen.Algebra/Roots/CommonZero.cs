using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Roots;

/// <summary>A real common zero (s, t) of two coprime polynomials.</summary>
internal sealed class CommonZero
{
    /// <summary>A polynomial whose roots at T are the s of all common zeros with that T.</summary>
    private readonly Bivariate _fibre;

    /// <summary>Any pair of real algebraic numbers.</summary>
    public CommonZero(RealRoot s, RealRoot t)
        : this(s, t, Bivariates.InS(s.Polynomial)) { }

    private CommonZero(RealRoot s, RealRoot t, Bivariate fibre) => (S, T, _fibre) = (s, t, fibre);

    public RealRoot S { get; }

    public RealRoot T { get; }

    /// <summary>The common zeros in the closed unit square, less those with an excluded coordinate.</summary>
    /// <param name="inS">The pair, with s as its outer variable.</param>
    /// <param name="inT">The same pair, transposed.</param>
    /// <param name="excludedS">A nonzero polynomial whose roots are not wanted as s.</param>
    /// <param name="excludedT">A nonzero polynomial whose roots are not wanted as t.</param>
    public static List<CommonZero> InUnitSquare(
        Subresultants inS,
        Subresultants inT,
        IntegerPolynomial excludedS,
        IntegerPolynomial excludedT
    )
    {
        var zeros = new List<CommonZero>();
        List<RealRoot>? candidates = null;
        foreach (RealRoot t in RootIsolation.InUnitInterval(inS.Eliminant).Where(t => !t.IsRootOf(excludedT)))
        {
            candidates ??= [.. RootIsolation.InUnitInterval(inT.Eliminant).Where(s => !s.IsRootOf(excludedS))];
            if (candidates.Count == 0)
                break;
            Bivariate fibre = inS.GcdAt(t);
            zeros.AddRange(candidates.Where(s => IsRoot(fibre, s, t)).Select(s => new CommonZero(s, t, fibre)));
        }
        return zeros;
    }

    public static List<CommonZero> InUnitSquare(Bivariate f, Bivariate g) =>
        InUnitSquare(new(f, g), new(f.Transpose(), g.Transpose()), IntegerPolynomials.One, IntegerPolynomials.One);

    /// <summary>The common zeros on the edges of the unit square, which need no elimination.</summary>
    public static List<CommonZero> OnEdges(Bivariate f, Bivariate g)
    {
        var zeros = new List<CommonZero>();
        Dyadic[] ends = [default, new(1)];
        foreach (Dyadic end in ends)
        {
            zeros.AddRange(Along(f, g).Select(t => new CommonZero(new(end), t)));
            zeros.AddRange(
                Along(f.Transpose(), g.Transpose())
                    .Where(s => ends.All(corner => s.CompareTo(corner) != 0))
                    .Select(s => new CommonZero(s, new(end)))
            );

            List<RealRoot> Along(Bivariate p, Bivariate q) =>
                RootIsolation.InUnitInterval(ModularGcd.Of(p.AtS(end), q.AtS(end)));
        }
        return zeros;
    }

    /// <summary>The real roots in s of a polynomial whose leading coefficient does not vanish at one t.</summary>
    public static IEnumerable<CommonZero> Over(Bivariate fibre, RealRoot t)
    {
        IntegerPolynomial modulus = t.Polynomial.Over(ModularGcd.Of(t.Polynomial, fibre.Leading));
        IntegerPolynomial eliminant = new Subresultants(fibre.Transpose(), Bivariates.InS(modulus)).Eliminant;
        return RootIsolation
            .OnRealLine(eliminant)
            .Where(s => IsRoot(fibre, s, t))
            .Select(s => new CommonZero(s, t, fibre));
    }

    /// <summary>The exact sign of a polynomial here.</summary>
    public int Sign(Bivariate p)
    {
        for (bool nonzero = false; ; (S.Width > T.Width ? S : T).Refine())
        {
            if (p.At(S.Enclosure, T.Enclosure).Sign is { } sign)
                return sign;
            if (!nonzero && S.IsNarrow && T.IsNarrow)
            {
                if (IsRoot(new Subresultants(_fibre, p).GcdAt(T), S, T))
                    return 0;
                nonzero = true;
            }
        }
    }

    /// <summary>The value of a rational function here, to the last place or nearly. The denominator is not zero.</summary>
    public double Evaluate(Bivariate numerator, Bivariate denominator)
    {
        for (bool isZero = Sign(numerator) == 0; !isZero; (S.Width > T.Width ? S : T).Refine())
        {
            if (numerator.At(S.Enclosure, T.Enclosure).TryDivide(denominator.At(S.Enclosure, T.Enclosure)) is { } value)
                return value;
        }
        return 0;
    }

    /// <summary>Whether s is a root, at t, of a factor of the fibre; it has no other root in the interval of s.</summary>
    private static bool IsRoot(Bivariate factor, RealRoot s, RealRoot t)
    {
        if (factor.Degree < 1)
            return false;
        if (s.IsExact)
            return t.IsRootOf(factor.AtS(s.Lower));

        // A root of even multiplicity shows no change of sign, but has odd multiplicity in the gcd with the derivative.
        return ChangesSign(factor)
            || (
                factor.Degree > 1
                && s.Multiplicity > 1
                && ChangesSign(new Subresultants(factor, factor.Derivative()).GcdAt(t))
            );

        bool ChangesSign(Bivariate p)
        {
            (Dyadic lower, Dyadic upper) = (s.Lower, s.Upper);
            return t.Sign(p.AtS(lower)) * t.Sign(p.AtS(upper)) <= 0;
        }
    }
}
