using System.Numerics;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Polynomials;

/// <summary>Fractions of integer polynomials over one denominator.</summary>
/// <param name="Coordinates">The numerators and then the denominator: homogeneous coordinates of the image.</param>
internal sealed record RationalMap(Multivariate[] Coordinates)
{
    /// <summary>The number of fractions.</summary>
    public int Count => Coordinates.Length - 1;

    public Multivariate W => Coordinates[Count];

    public int Degree => Coordinates.Max(p => p.Degree);

    public Multivariate this[int index] => Coordinates[index];

    /// <summary>The map of some numerators and then their denominator, as they stand.</summary>
    public static RationalMap Of(VariableOrder order, Polynomial[] coordinates)
    {
        Rational scale = BigIntegers.Lcm(coordinates.Select(VariableOrder.Denominator));
        return new([.. coordinates.Select(p => order.Cleared(p * scale))]);
    }

    public static RationalMap Identity(int count) =>
        new([.. Enumerable.Range(0, count).Select(Multivariate.Variable), SparseIntegers.One]);

    /// <summary>The least homogeneous coordinates of a point.</summary>
    public static Integer[] Point(IReadOnlyList<Rational> point)
    {
        BigInteger denominator = BigIntegers.Lcm(point.Select(c => c.Denominator));
        return [.. point.Select(c => new Integer((c * denominator).Numerator)), denominator];
    }

    public (IReadOnlyList<Polynomial> Numerators, Polynomial Denominator) Named(VariableOrder order) =>
        ([.. Coordinates.Take(Count).Select(order.Named)], order.Named(W));

    /// <summary>These fractions and then another map's, over their least common denominator.</summary>
    public RationalMap Beside(RationalMap other)
    {
        Multivariate common = MultivariateGcd.Of(W, other.W);
        (Multivariate own, Multivariate others) = (other.W.Over(common), W.Over(common));
        return new RationalMap([
            .. Coordinates.Take(Count).Select(p => p * own),
            .. other.Coordinates.Select(p => p * others),
        ]).WithoutContent();
    }

    /// <summary>The Jacobian's rank at a general point, which is never above the dimension of the image; -1 if all is zero.</summary>
    public int Rank(int parameters)
    {
        var random = new SeededIntegers(1L << 30);
        Integer[] point = [.. Enumerable.Range(0, parameters).Select(_ => random.Next())];
        Integer[][] rows =
        [
            At(point),
            .. Enumerable.Range(0, parameters).Select(v => Map(p => p.Derivative(v)).At(point)),
        ];
        return FractionFree.Echelon(rows, Coordinates.Length, Integer.Over).Rank - 1;
    }

    public int DegreeIn(int variable) => Coordinates.Max(p => p.DegreeIn(variable));

    public RationalMap Map(Func<Multivariate, Multivariate> map) => new([.. Coordinates.Select(map)]);

    /// <summary>The same map with no common factor, and a denominator that begins with a positive term.</summary>
    public RationalMap InLowestTerms()
    {
        Multivariate common = Coordinates
            .OrderBy(p => p.Terms.Length)
            .Aggregate(default(Multivariate), MultivariateGcd.Of);
        return (common.IsConstant ? this : Map(p => p.Over(common))).WithoutContent();
    }

    public RationalMap WithoutContent()
    {
        BigInteger content =
            BigIntegers.Gcd(Coordinates.SelectMany(p => p.Terms).Select(term => term.Coefficient.Value))
            * (W.Leading.Coefficient.Sign < 0 ? -1 : 1);
        return Map(p => p.Map(c => c.Value / content));
    }

    /// <summary>The numerator of a polynomial in the fractions: its value times W to its degree.</summary>
    public Multivariate Substitute(Multivariate f) => f.Homogenize(Count).Compose(Coordinates);

    /// <summary>This map of the values of another, not in lowest terms.</summary>
    public RationalMap After(RationalMap inner) => Homogenized(inner.Count).Map(p => p.Compose(inner.Coordinates));

    /// <summary>Forms of one degree, with a further variable.</summary>
    public RationalMap Homogenized(int variable)
    {
        int degree = Degree;
        return Map(p => p.Rename(monomial => monomial * Exponents.Power(variable, degree - monomial.Degree)));
    }

    /// <summary>The homogeneous coordinates of one point of the image.</summary>
    public Integer[] At(Integer[] parameters) => [.. Coordinates.Select(p => p.At(parameters))];

    /// <summary>The exact point at a caller's parameters.</summary>
    public IReadOnlyList<Rational> Evaluate(IReadOnlyList<Rational> parameters, string name)
    {
        Rational[] values = [.. Coordinates.Select(p => p.Evaluate<Rational>(parameters, c => c.Value))];
        return values[Count].IsZero
            ? throw new ArgumentOutOfRangeException(name, "The denominator is zero at these parameters.")
            : [.. values.Take(Count).Select(value => value / values[Count])];
    }
}
