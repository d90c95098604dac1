using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>The basis polynomials of a patch, in the order of its points: the index along u is the outer one.</summary>
internal readonly record struct PatchLayout(int DegreeU, int DegreeV, bool IsTriangle, bool IsBezier)
{
    public int Count => IsTriangle ? (DegreeU + 1) * (DegreeU + 2) / 2 : (DegreeU + 1) * (DegreeV + 1);

    /// <summary>How often a general line meets a general patch.</summary>
    public int Order => (IsTriangle ? 1 : 2) * DegreeU * DegreeV;

    /// <summary>The basis of a moving plane's four polynomials: the least for which the planes tell the surface.</summary>
    public PatchLayout Motion =>
        this with
        {
            DegreeU = 2 * DegreeU - (IsTriangle ? 2 : 1),
            DegreeV = IsTriangle ? 2 * DegreeV - 2 : DegreeV - 1,
        };

    /// <summary>The basis of a moving plane's product with the patch.</summary>
    public PatchLayout MotionProduct =>
        this with
        {
            DegreeU = DegreeU + Motion.DegreeU,
            DegreeV = DegreeV + Motion.DegreeV,
        };

    /// <summary>The powers of u and v that belong to each point.</summary>
    public IEnumerable<(int I, int J)> Terms()
    {
        for (int i = 0; i <= DegreeU; i++)
        for (int j = 0; j <= DegreeV - (IsTriangle ? i : 0); j++)
            yield return (i, j);
    }

    /// <summary>The matrix that takes a moving plane to that product: each entry's place by rows, and its share of a point.</summary>
    public IEnumerable<(int Entry, int Point, Rational Share)> MovingPlaneTerms()
    {
        (PatchLayout motion, PatchLayout product) = (Motion, MotionProduct);
        foreach ((int i, int j) in Terms())
        foreach ((int k, int l) in motion.Terms())
            yield return (
                product.IndexOf(i + k, j + l) * motion.Count + motion.IndexOf(k, l),
                IndexOf(i, j),
                new(Multinomial(i, j) * motion.Multinomial(k, l), product.Multinomial(i + k, j + l))
            );
    }

    public int IndexOf(int i, int j) => i * (DegreeV + 1) + j - (IsTriangle ? i * (i - 1) / 2 : 0);

    /// <summary>The constant factor of a basis polynomial.</summary>
    public long Multinomial(int i, int j) =>
        IsBezier ? Coefficients.Binomial(DegreeU, i) * Coefficients.Binomial(DegreeV - (IsTriangle ? i : 0), j) : 1;

    /// <summary>The value of one basis polynomial.</summary>
    public T Basis<T>(int i, int j, T u, T v)
        where T : struct, IRing<T> =>
        !IsBezier ? Ring.Power(u, i) * Ring.Power(v, j)
        : IsTriangle
            ? Multinomial(i, j)
                * Ring.Power(u, i)
                * Ring.Power(v, j)
                * Ring.Power(Ring.Integer<T>(1) - u - v, DegreeU - i - j)
        : CurveForms.Bernstein(DegreeU, i, u) * CurveForms.Bernstein(DegreeV, j, v);

    public T[] Basis<T>(T u, T v)
        where T : struct, IRing<T>
    {
        PatchLayout self = this;
        return [.. Terms().Select(term => self.Basis(term.I, term.J, u, v))];
    }

    /// <summary>For each point, its share in each Bernstein coefficient of the same patch over the unit square.</summary>
    /// <remarks>A triangle is the image of the square under (s, t) -> (s (1 - t), t), which collapses the edge t = 1.</remarks>
    public Rational[][] OverSquare()
    {
        (int m, int n) = (DegreeU, DegreeV);
        Univariate<Univariate<Rational>> s = Univariate<Univariate<Rational>>.Variable,
            t = new(Univariate<Rational>.Variable);
        Rational[] Bernstein(Univariate<Univariate<Rational>> p)
        {
            Rational[][] rows = [.. p.ToArray(m + 1).Select(row => CurveForms.PowerToBernstein(row.ToArray(n + 1)))];
            Rational[][] columns =
            [
                .. Enumerable
                    .Range(0, n + 1)
                    .Select(j => CurveForms.PowerToBernstein(Array.ConvertAll(rows, row => row[j]))),
            ];
            return [.. Enumerable.Range(0, m + 1).SelectMany(i => columns.Select(column => column[i]))];
        }
        return Array.ConvertAll(Basis(IsTriangle ? s - s * t : s, t), Bernstein);
    }
}
