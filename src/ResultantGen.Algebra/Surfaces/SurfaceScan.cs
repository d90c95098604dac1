using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Surfaces;

/// <summary>A surface's equation and inverse, interpolated from its intersections with parallel lines.</summary>
/// <remarks>
/// On a line in general position the equation is the polynomial whose roots are the heights z of the intersections.
/// That holds whatever the base points, and brings no extraneous factor.
/// </remarks>
internal sealed class SurfaceScan
{
    private const int MaxDraws = 40;

    private readonly RationalMap _map;
    private readonly ParallelLines _lines;
    private readonly int _correspondence;

    private SurfaceScan(RationalMap map, ParallelLines lines, int degree) =>
        (_map, _lines, Degree, _correspondence) = (map, lines, degree, lines.Count / degree);

    /// <summary>The degree of the surface.</summary>
    public int Degree { get; }

    /// <summary>Draws directions until the lines meet the surface as often as general ones do.</summary>
    /// <param name="map">A surface in lowest terms, in t and then s.</param>
    /// <param name="count">How many pairs of parameters a general line meets.</param>
    /// <param name="mayShear">Whether s may be replaced, for a map that takes several t with one s to the same point.</param>
    public static SurfaceScan Of(RationalMap map, int count, bool mayShear)
    {
        var random = new SeededIntegers();
        (Multivariate t, Multivariate s) = (Multivariate.Variable(0), Multivariate.Variable(1));
        for (int draw = 0, blurred = 0; draw < MaxDraws; draw++)
        {
            Multivariate sheared = mayShear && blurred > 1 ? s + t.Times(random.Next()) : s;
            var lines = new ParallelLines(map.Map(p => p.Compose(t, sheared)), random.Next(), random.Next());
            if (lines.Count != count)
                continue;
            if (DistinctHeights(lines) is > 0 and var degree && count % degree == 0)
                return new(map, lines, degree);
            blurred++;
        }
        throw new InvalidOperationException($"None of {MaxDraws} directions is general for this surface.");
    }

    /// <summary>The number of points on one line: at most the degree, and as a rule equal to it.</summary>
    public static int LeastDegree(RationalMap map)
    {
        var random = new SeededIntegers(1 << 10);
        var line = new ParallelLines(map, random.Next(), random.Next(), isSingle: true);
        return line.Count > 0 ? DistinctHeights(line) : 0;
    }

    /// <summary>The irreducible polynomial in x, y and z.</summary>
    public Multivariate Equation() =>
        Lift(Degree, Heights)
            .Select(fraction => fraction[0])
            .First(f => Holds(new([f]), (values, _) => values[0]))
            .Primitive();

    /// <summary>The parameter s of a faithful map with this equation, as a fraction in x, y and z.</summary>
    /// <remarks>
    /// With f the product of all z - z_i on a line, the sum of s_i f / (z - z_i) has the value s_i f' at z_i. Times the
    /// poles of s it is a polynomial.
    /// </remarks>
    public RationalMap Inverse(Multivariate equation)
    {
        Multivariate slope = equation.Along(_lines.Direction);
        Multivariate leading = new(equation.Homogenize(3).At([.. _lines.Direction, default]));
        Multivariate denominator = _lines.InSpace(_lines.Poles) * slope;
        return Lift(Degree - 1 + _lines.DegreeAcross, WeightedHeights)
            .Select(fraction => new RationalMap([fraction[0] * leading, fraction.W * denominator]))
            .First(fraction => Holds(fraction, (values, s) => values[0] - s * values[1]))
            .InLowestTerms();
    }

    /// <summary>The number of points on a line. A bad prime can only lower it.</summary>
    private static int DistinctHeights(ParallelLines lines)
    {
        var random = new SeededIntegers(1L << 40);
        int OnOneLine(PrimeField field)
        {
            if (
                lines.Modulo(field)(field.Residue(random.Next().Value), field.Residue(random.Next().Value))
                is not { } fibre
            )
                return 0;
            long[] heights = FibreAlgebra.FromPowerSums(
                field,
                fibre.PowerSums(lines.Count + 1).AsSpan(1),
                new NewtonInterpolation(field, lines.Count).Inverses
            );
            return ModularGcd.DistinctRoots(heights, field);
        }
        return PrimeField.Unusual.Take(3).Max(OnOneLine);
    }

    private long[] Heights(PrimeField field, Fibre fibre, long[] inverses)
    {
        long share = inverses[_correspondence];
        long[] sums = Array.ConvertAll(fibre.PowerSums(Degree + 1), sum => field.MultiplyAdd(sum, share));
        return FibreAlgebra.FromPowerSums(field, sums.AsSpan(1), inverses);
    }

    private long[] WeightedHeights(PrimeField field, Fibre fibre, long[] inverses)
    {
        long[] heights = Heights(field, fibre, inverses);
        long[] sums = fibre.Algebra.Traces(fibre.Algebra.Reduce([0, fibre.Poles]), fibre.Z, Degree);
        return [.. Enumerable.Range(1, Degree).Select(k => field.Dot(heights.AsSpan(k), sums))];
    }

    /// <summary>Guesses at a polynomial of a total degree, over an integer, from its coefficients in z on each line.</summary>
    private IEnumerable<RationalMap> Lift(int degree, Func<PrimeField, Fibre, long[], long[]> onLine)
    {
        Exponents[] monomials = [.. Exponents.OfDegree(4, degree).Select(monomial => monomial.Take(3))];
        var random = new SeededIntegers(1L << 40);
        long[]? Image(PrimeField field)
        {
            var interpolation = new NewtonInterpolation(field, Math.Max(degree, _lines.Count));
            (long x, long y) = (field.Residue(random.Next().Value) / 2, field.Residue(random.Next().Value) / 2);
            Func<long, long, Fibre?> fibreAt = _lines.Modulo(field);

            // The coefficient of z^k has degree - k left for X and Y, so it needs only part of the lines.
            long[][][] table = [.. Enumerable.Range(0, degree + 1).Select(k => Triangle(degree - k))];
            for (int i = 0; i <= degree; i++)
            for (int j = 0; i + j <= degree; j++)
            {
                if (fibreAt(x + i, y + j) is not { } fibre)
                    return null;
                long[] coefficients = onLine(field, fibre, interpolation.Inverses);
                for (int k = 0; k < coefficients.Length && i + j + k <= degree; k++)
                    table[k][i][j] = coefficients[k];
            }
            foreach (long[][] triangle in table)
                interpolation.OnTriangle(triangle, x, y);
            return Array.ConvertAll(monomials, monomial => table[monomial[2]][monomial[0]][monomial[1]]);
        }

        // Numerator and denominator divide minors of a resultant's matrix, whose entries are cubic in the coefficients.
        int bits = _map.Coordinates.SelectMany(p => p.Terms).Max(term => term.Coefficient.Value.BitLength());
        return RationalLifting
            .Guesses(Image, 24L * _map.Degree * _map.Degree * (bits + 64))
            .Select(guess => new RationalMap([
                _lines.InSpace(Multivariate.Of(monomials.Zip(guess.Numerators, (monomial, c) => (monomial, c)))),
                new(guess.Denominator),
            ]));

        static long[][] Triangle(int degree) =>
            [.. Enumerable.Range(0, degree + 1).Select(i => new long[degree + 1 - i])];
    }

    /// <summary>Whether an expression in some polynomials and s vanishes on the surface, tried exactly at 47-bit parameters.</summary>
    private bool Holds(RationalMap polynomials, Func<Integer[], Integer, Integer> residual)
    {
        var random = new SeededIntegers(1L << 46);
        return Enumerable
            .Range(0, 2)
            .Select(_ => new[] { random.Next(), random.Next() })
            .All(parameters => residual(polynomials.Homogenized(3).At(_map.At(parameters)), parameters[1]).IsZero);
    }
}
