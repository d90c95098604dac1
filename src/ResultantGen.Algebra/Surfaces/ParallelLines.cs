using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Surfaces;

/// <summary>Where a surface meets the lines x - αz = X, y - βz = Y, modulo primes.</summary>
/// <remarks>
/// Eliminating t from the two planes leaves a polynomial in s. Base points lie on every line, so they are its factor
/// that is free of X and Y, and are divided out. The first subresultant gives t at each remaining root.
/// Here t is variable 0, and s variable 1.
/// </remarks>
internal sealed class ParallelLines
{
    private readonly Multivariate[] _axes;
    private readonly RationalMap _map;

    // Polynomials in s, X and Y.
    private readonly Multivariate _eliminant;
    private readonly Multivariate _tNumerator;
    private readonly Multivariate _tDenominator;

    /// <param name="map">The surface.</param>
    /// <param name="alpha">The lines' slope in x.</param>
    /// <param name="beta">That in y.</param>
    /// <param name="isSingle">Whether one fixed line stands for every X and Y, which is far quicker.</param>
    public ParallelLines(RationalMap map, Integer alpha, Integer beta, bool isSingle = false)
    {
        (Multivariate x, Multivariate y, Multivariate z) = (
            Multivariate.Variable(0),
            Multivariate.Variable(1),
            Multivariate.Variable(2)
        );
        (_map, _axes, Direction) = (map, [x - z.Times(alpha), y - z.Times(beta), z], [alpha, beta, new(1)]);
        var random = new SeededIntegers(1 << 10);
        Univariate<Multivariate> Plane(int axis) =>
            (
                _axes[axis].Compose(map.Coordinates)
                - (isSingle ? new(random.Next()) : Multivariate.Variable(2 + axis)) * map.W
            ).InFirst();

        Univariate<Multivariate> first = Plane(0);
        Multivariate[][] bezout = Bezout.Matrix(first, Plane(1));
        int size = bezout.Length;
        Multivariate Minor(int column) =>
            PolynomialDeterminant.Of([
                .. bezout.Take(size - 1).Select(row => row.Take(size - 2).Append(row[column]).ToArray()),
            ]);
        (_tNumerator, _tDenominator) = size <= 1 ? (-first[0], first[1]) : (-Minor(size - 1), Minor(size - 2));

        Multivariate resultant = PolynomialDeterminant.Of(bezout);
        IntegerPolynomial basePoints = resultant
            .Terms.GroupBy(term => term.Monomial.Skip(1), term => (term.Monomial.Take(1), term.Coefficient))
            .Select(terms => Multivariate.Of(terms).ToUnivariate())
            .Aggregate(
                isSingle ? PolynomialDeterminant.Of(Bezout.Matrix(Plane(0), Plane(1))).ToUnivariate() : default,
                ModularGcd.Of
            );
        _eliminant = resultant.IsZero ? resultant : resultant.Over(basePoints.InVariable(0)).Primitive();
    }

    public Integer[] Direction { get; }

    /// <summary>How many pairs of parameters a general one of these lines meets.</summary>
    public int Count => _eliminant.DegreeIn(0);

    /// <summary>The degree in X and Y of the polynomial whose roots are the s on a line.</summary>
    public int DegreeAcross => _eliminant.Terms.Max(term => term.Monomial.Skip(1).Degree);

    /// <summary>A polynomial in X and Y that vanishes on the lines that meet s = ∞.</summary>
    public Multivariate Poles => _eliminant.InFirst().Leading;

    /// <summary>A polynomial in X, Y and z, as one in x, y and z.</summary>
    public Multivariate InSpace(Multivariate p) => p.Compose(_axes);

    /// <summary>The fibre over each line (X, Y); null where s does not tell its points apart, or one is at infinity.</summary>
    public Func<long, long, Fibre?> Modulo(PrimeField field)
    {
        long[][] Image(Multivariate p) =>
            [
                .. p.InFirst()
                    .Span.ToArray()
                    .Select(c => c.ToUnivariate().Span.ToArray().Select(a => field.Residue(a.Value)).ToArray()),
            ];
        (long[][] z, long[][] w) = (Image(_map[2]), Image(_map.W));
        (var eliminant, var numerator, var denominator) = (
            OnLines(_eliminant, field),
            OnLines(_tNumerator, field),
            OnLines(_tDenominator, field)
        );
        int count = Count;
        return (x, y) =>
        {
            Work.Spend(count * count / 2);
            long[] modulus = eliminant(x, y);
            if (modulus[count] == 0)
                return null;
            var algebra = new FibreAlgebra(field, modulus);
            return
                algebra.Divide(algebra.Reduce(numerator(x, y)), algebra.Reduce(denominator(x, y))) is { } t
                && algebra.Divide(algebra.Evaluate(z, t), algebra.Evaluate(w, t)) is { } height
                ? new(algebra, height, modulus[count])
                : null;
        };
    }

    private static Func<long, long, long[]> OnLines(Multivariate p, PrimeField field)
    {
        int side = Math.Max(p.DegreeIn(1), p.DegreeIn(2)) + 1;
        long[][] table = [.. Enumerable.Range(0, p.DegreeIn(0) + 1).Select(_ => new long[side * side])];
        foreach ((Exponents monomial, Integer coefficient) in p.Terms)
            table[monomial[0]][monomial[1] * side + monomial[2]] = field.Residue(coefficient.Value);
        return (x, y) =>
        {
            var powers = new long[side * side];
            for (int i = 0; i < powers.Length; i++)
                powers[i] =
                    i == 0 ? 1
                    : i < side ? field.MultiplyAdd(powers[i - 1], y)
                    : field.MultiplyAdd(powers[i - side], x);
            return Array.ConvertAll(table, row => field.Dot(row, powers));
        };
    }
}

/// <summary>The parameters at which one line meets a surface.</summary>
/// <param name="Algebra">The functions on them, as polynomials in s.</param>
/// <param name="Z">The third coordinate.</param>
/// <param name="Poles">The value of <see cref="ParallelLines.Poles"/>.</param>
internal sealed record Fibre(FibreAlgebra Algebra, long[] Z, long Poles)
{
    /// <summary>The sums of the powers of z, from the zeroth on.</summary>
    public long[] PowerSums(int count) => Algebra.Traces(Algebra.Reduce([1]), Z, count);
}
