using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>A formula for polynomials of given total degrees, with coefficients in graded order: 1, x, y, x², xy, and so on.</summary>
/// <remarks>As forms they have one more variable, which comes last. The sign makes the resultant of x^a, y^b, ..., 1 equal to 1.</remarks>
internal abstract class DenseFormula(int[] degrees) : ResultantFormula
{
    private int _sign;

    public override Exponents[][] Supports =>
        field ??= [
            .. Degrees.Select(degree =>
                Enumerable.Range(0, degree + 1).SelectMany(d => Exponents.OfDegree(Degrees.Length - 1, d)).ToArray()
            ),
        ];

    protected int[] Degrees { get; } = degrees;

    public override long DegreeIn(int polynomial) =>
        Degrees.Where((_, i) => i != polynomial).Aggregate(1L, (product, degree) => checked(product * degree));

    /// <summary>The resultant is isobaric, so a parameter that counts as one more variable raises the degree less.</summary>
    protected override long DegreeBound(Multivariate[][] coefficients, int parameter)
    {
        long Excess(int i) =>
            coefficients[i]
                .Select((c, k) => c.IsZero ? 0 : c.DegreeIn(parameter) + Supports[i][k].Degree - Degrees[i])
                .Max();
        long weighted = DegreeIn(0) * Degrees[0] + Degrees.Select((_, i) => DegreeIn(i) * Excess(i)).Sum();
        return Math.Max(0, Math.Min(weighted, base.DegreeBound(coefficients, parameter)));
    }

    /// <summary>The terms of one polynomial as a form.</summary>
    protected IEnumerable<(Exponents Monomial, T Coefficient)> Form<T>(T[][] coefficients, int i) =>
        Supports[i]
            .Select(
                (monomial, k) =>
                    (monomial * Exponents.Power(Variables, Degrees[i] - monomial.Degree), coefficients[i][k])
            );

    /// <summary>Gives a matrix the sign that a construction gives to the pure powers.</summary>
    protected T[][] WithSign<T>(T[][] matrix, Func<Integer[][], Integer[][]> construct)
        where T : struct, IRing<T>
    {
        if (_sign == 0)
        {
            Integer[] Pure(int i) =>
                [
                    .. Supports[i]
                        .Select(m => new Integer(
                            m.Equals(i < Variables ? Exponents.Power(i, Degrees[i]) : default) ? 1 : 0
                        )),
                ];
            _sign = FractionFree.Determinant(construct([.. Degrees.Select((_, i) => Pure(i))])).Sign;
        }
        matrix[0] = Array.ConvertAll(matrix[0], entry => _sign * entry);
        return matrix;
    }
}
