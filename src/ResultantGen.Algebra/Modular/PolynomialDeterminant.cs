using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Modular;

/// <summary>Determinants of matrices of integer polynomials, each by the method that suits its size and its variables.</summary>
internal static class PolynomialDeterminant
{
    /// <summary>Above this size, determinants modulo primes are faster than multiplying polynomials.</summary>
    private const int LargestExpanded = 4;

    /// <summary>In many variables, minors cancel nothing and beat elimination for as long as there are few of them.</summary>
    private const int LargestSymbolic = 12;

    public static IntegerPolynomial Of(IntegerPolynomial[][] matrix) =>
        matrix.Length <= LargestExpanded ? Determinant.Of(matrix) : ModularDeterminant.Of(matrix);

    public static Multivariate Of(Multivariate[][] matrix)
    {
        int variables = matrix.SelectMany(row => row).Select(entry => entry.VariableCount).DefaultIfEmpty().Max();
        long[] degrees =
        [
            .. Enumerable
                .Range(0, variables)
                .Select(v => matrix.Sum(row => Math.Max(0L, row.Max(entry => entry.DegreeIn(v))))),
        ];
        return Interpolation.Suits(degrees, matrix.Length)
                ? Interpolation.Compose(FractionFree.Determinant, matrix, degrees)
            : matrix.Length <= LargestSymbolic ? Determinant.ByMinors(matrix)
            : FractionFree.Determinant<Multivariate>([.. matrix.Select(row => row.ToArray())], SparseIntegers.Over);
    }
}
