using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Roots;

/// <summary>The subresultants in s of two polynomials in s and t, as minors of their Bézout matrix, on demand.</summary>
/// <remarks>
/// At any t where a leading coefficient survives, the rank of the matrix is the size of its largest nonzero leading
/// minor, and the minors that border the next smaller one are the coefficients of the gcd.
/// </remarks>
internal sealed class Subresultants
{
    private readonly Bivariate _f;
    private readonly Bivariate _g;
    private readonly IntegerPolynomial[][] _matrix;
    private readonly Dictionary<(int Size, int Column), IntegerPolynomial> _minors = [];

    /// <summary>Prepares f and g, not both zero, for values of t that are not roots of <paramref name="excluded"/>.</summary>
    public Subresultants(Bivariate f, Bivariate g, IntegerPolynomial excluded = default)
    {
        (_f, _g) = f.Degree >= g.Degree ? (f, g) : (g, f);
        _matrix = Bezout.Matrix(UsesRemainder ? _f.PseudoRemainder(_g) : _f, _g);

        // For two curves, a denominator divides every entry and would double the degree of each minor.
        if (excluded.Degree > 0)
        {
            var quotients = _matrix
                .Select(row => row.Select(e => IntegerPolynomials.Divide(e, excluded)).ToArray())
                .ToArray();
            if (quotients.All(row => row.All(q => q is not null)))
                _matrix = [.. quotients.Select(row => row.Select(q => q!.Value).ToArray())];
        }
    }

    /// <summary>A polynomial that vanishes at every t with a common root; zero if there is a common factor in s.</summary>
    public IntegerPolynomial Eliminant =>
        Degree > 0 ? Minor(Degree, Degree - 1)
        : UsesRemainder ? _g[0]
        : ModularGcd.Of(_f[0], _g[0]);

    private int Degree => _matrix.Length;

    /// <summary>Whether f is reduced by g first, so that the matrix has the size of the lower degree.</summary>
    private bool UsesRemainder => !_g.IsZero && _f.Degree > _g.Degree + 1;

    /// <summary>A polynomial that at the given t has its full degree and is the gcd of f and g there.</summary>
    public Bivariate GcdAt(RealRoot t)
    {
        // Most roots that get here are multiple ones, with a defining polynomial of low degree.
        if (t.Polynomial.Degree <= Math.Max(_f.DegreeInT(), _g.DegreeInT()))
            return new Subresultants(_f.Reduce(t.Polynomial), _g.Reduce(t.Polynomial)).GcdAt(t);
        if (UsesRemainder && t.IsRootOf(_g.Leading))
            return new Subresultants(_f, new(_g.ToArray(Degree))).GcdAt(t);
        if (t.IsRootOf(_f[Degree]) && t.IsRootOf(_g[Degree]))
            return new Subresultants(new(_f.ToArray(Degree)), new(_g.ToArray(Degree))).GcdAt(t);

        for (int rank = _g.IsZero ? 0 : Degree; rank > 0; rank--)
        {
            if (!t.IsRootOf(Minor(rank, rank - 1)))
                return rank == Degree
                    ? new(IntegerPolynomials.One)
                    : Bivariate.Create(Degree - rank + 1, i => Minor(rank, Degree - 1 - i));
        }
        return t.IsRootOf(_g[Degree]) ? _f : _g;
    }

    /// <summary>The minor on the top rows, and on the leftmost columns with another in place of the last.</summary>
    private IntegerPolynomial Minor(int size, int column)
    {
        if (!_minors.TryGetValue((size, column), out IntegerPolynomial minor))
        {
            IntegerPolynomial[][] block =
            [
                .. _matrix.Take(size).Select(row => row.Take(size - 1).Append(row[column]).ToArray()),
            ];
            _minors[(size, column)] = minor = PolynomialDeterminant.Of(block);
        }
        return minor;
    }
}
