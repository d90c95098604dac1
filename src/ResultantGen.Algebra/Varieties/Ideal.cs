using System.Numerics;
using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Varieties;

/// <summary>The complex zeros of some polynomials: their dimension and degree.</summary>
internal sealed class Ideal
{
    private const int MaxDegree = 200;

    /// <summary>The degree with each component counted as often as the equations cut it out.</summary>
    private readonly BigInteger _multiplicity;

    private int? _degree;

    public Ideal(IEnumerable<Multivariate> equations, int variables)
    {
        Multivariate[] given = [.. equations.Where(p => !p.IsZero)];
        CheckDegrees(given);
        (Equations, Variables) = (Array.ConvertAll(given, p => p.SquareFreePart()), variables);
        (Dimension, _multiplicity) = Measure([.. Basis(Equations).Select(member => member.Leading)], variables);
    }

    /// <summary>Square-free, and none of them zero.</summary>
    public Multivariate[] Equations { get; }

    public int Variables { get; }

    /// <summary>That of the largest components; -1 if there is no zero.</summary>
    public int Dimension { get; }

    public int Codimension => Variables - Dimension;

    /// <summary>The number of distinct points on a general flat of the codimension.</summary>
    public int Degree => _degree ??= _multiplicity <= 1 || Equations.Length == 1 ? (int)_multiplicity : PointsOnAFlat();

    public static void CheckDegrees(Multivariate[] equations)
    {
        if (equations.Any(p => p.Degree > MaxDegree))
            throw new NotSupportedException($"The degree of a variety's equation is limited to {MaxDegree}.");
    }

    /// <summary>The product of the highest degrees, as many as there are variables. No variety of the equations has a higher degree.</summary>
    public static double BezoutBound(IEnumerable<Multivariate> equations, int variables) =>
        equations
            .Select(p => Math.Max(1, p.Degree))
            .OrderByDescending(degree => degree)
            .Take(variables)
            .Aggregate(1.0, (product, degree) => product * degree);

    public static List<OrderedPolynomial> Basis(IEnumerable<Multivariate> equations) =>
        Buchberger.Basis(equations, Exponents.CompareDegRevLex);

    /// <summary>A polynomial whose roots are the last variable's values; zero if those are infinitely many.</summary>
    public static IntegerPolynomial LastValues(IEnumerable<Multivariate> equations, int variables)
    {
        List<OrderedPolynomial> basis = Basis(equations);
        Multivariate eliminant = InLexOrder(basis, variables) is [var least, ..]
            ? least.ToMultivariate().Rename(monomial => monomial.Skip(variables - 1))
            : Buchberger.Eliminate(basis.Select(member => member.ToMultivariate()), variables - 1).FirstOrDefault();
        return eliminant.ToUnivariate();
    }

    /// <summary>The triangular form of a basis; null unless it has some zeros, and only finitely many.</summary>
    public static List<OrderedPolynomial>? InLexOrder(List<OrderedPolynomial> basis, int variables) =>
        QuotientRing.Count(basis, variables) > 0
            ? ChangeOfOrder.Basis(new(basis, Exponents.CompareDegRevLex, variables), Exponents.CompareLex)
            : null;

    /// <summary>Some equations with a new variable 0, and one more that makes it the reciprocal of a polynomial.</summary>
    public static IEnumerable<Multivariate> Off(IEnumerable<Multivariate> equations, Multivariate excluded)
    {
        static Multivariate Shifted(Multivariate p) => p.Rename(monomial => monomial.Skip(-1));
        return equations.Select(Shifted).Append(Multivariate.Variable(0) * Shifted(excluded) - SparseIntegers.One);
    }

    /// <summary>Whether a polynomial vanishes at every zero (Rabinowitsch).</summary>
    public bool Implies(Multivariate p) => Basis(Off(Equations, p))[0].Leading.Degree == 0;

    /// <summary>The dimension and degree of a monomial ideal, from its parts inside and outside a power of one variable.</summary>
    private static (int Dimension, BigInteger Degree) Measure(Exponents[] monomials, int variables)
    {
        Work.Spend((long)monomials.Length * monomials.Length);
        Exponents[] distinct = [.. monomials.Distinct()];
        Exponents[] least = [.. distinct.Where(m => distinct.Count(other => other.Divides(m)) == 1)];
        if (least is [{ Degree: 0 }])
            return (-1, 0);
        int shared = Enumerable
            .Range(0, variables)
            .Where(v => least.Count(m => m[v] > 0) > 1)
            .DefaultIfEmpty(-1)
            .First();
        if (shared < 0)
            return (variables - least.Length, least.Aggregate(BigInteger.One, (product, m) => product * m.Degree));

        Exponents pivot = Exponents.Power(shared, least.Where(m => m[shared] > 0).Min(m => m[shared]));
        var inside = Measure([.. least, pivot], variables);
        var outside = Measure([.. least.Select(m => m.Lcm(pivot) / pivot)], variables);
        return inside.Dimension == outside.Dimension ? (inside.Dimension, inside.Degree + outside.Degree)
            : inside.Dimension > outside.Dimension ? inside
            : outside;
    }

    /// <summary>No flat has more points than the multiplicity, so a simple one that reaches it settles the matter.</summary>
    private int PointsOnAFlat()
    {
        int Count(SeededIntegers random)
        {
            // The flat is a graph over the last variables, after a shear that makes the very last a general form.
            Multivariate Affine(int count) =>
                Multivariate.Of(
                    Enumerable
                        .Range(0, count)
                        .Select(v => Exponents.Power(v))
                        .Append(default)
                        .Select(m => (m, random.Next()))
                );
            Multivariate[] flat =
            [
                .. Enumerable.Range(0, Dimension).Select(_ => Affine(Codimension)),
                .. Enumerable.Range(0, Codimension - 1).Select(Multivariate.Variable),
                Multivariate.Variable(Codimension - 1) + Affine(Codimension - 1),
            ];
            List<OrderedPolynomial> basis = Basis(Equations.Select(p => p.Compose(flat)));
            return QuotientRing.Count(basis, Codimension) > 0
                ? Eigenvalues.Count(new(basis, Exponents.CompareDegRevLex, Codimension))
                : 0;
        }
        QuotientRing.CheckDimension(_multiplicity);
        return Count(new(64)) == _multiplicity ? (int)_multiplicity : Count(new(1L << 40));
    }
}
