using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>Two polynomials in one variable: Bézout's matrix, with rows of Sylvester's where the degrees differ.</summary>
/// <remarks>Those rows take the place of the ones that would bring in a power of a leading coefficient.</remarks>
internal sealed class BinaryFormula(int[] degrees) : DenseFormula(degrees)
{
    public override int Size => Degrees.Max();

    public override string Description =>
        $"the {Size}×{Size} Bézout matrix"
        + (Degrees[0] == Degrees[1] ? "" : $", {Size - Degrees.Min()} of whose rows are Sylvester's");

    /// <summary>The rows t^(count - 1) p, ..., t p, p, with the columns in falling powers.</summary>
    public static IEnumerable<T[]> SylvesterRows<T>(Univariate<T> p, int count, int columns)
        where T : struct, IRing<T> =>
        Enumerable
            .Range(0, count)
            .Select(row => Enumerable.Range(0, columns).Select(column => p[columns - column - count + row]).ToArray());

    public override T[][] Matrix<T>(T[][] coefficients) => WithSign(Unsigned(coefficients), Unsigned);

    public override Integer Evaluate(Integer[][] coefficients) => BySubresultants(coefficients, Integer.Over);

    protected override Multivariate ExpandSymbolically(Multivariate[][] coefficients, int parameters) =>
        Size <= 8
            ? base.ExpandSymbolically(coefficients, parameters)
            : BySubresultants(coefficients, SparseIntegers.Over);

    private T[][] Unsigned<T>(T[][] coefficients)
        where T : struct, IRing<T>
    {
        (Univariate<T> f, Univariate<T> g) = (new(coefficients[0]), new(coefficients[1]));
        int excess = CheckSize(Size) - Degrees.Min();
        return
        [
            .. SylvesterRows(Degrees[0] < Degrees[1] ? f : g, excess, Size),
            .. Bezout.Matrix(Size, (i, j) => f[i] * g[j] - f[j] * g[i]).Skip(excess),
        ];
    }

    private T BySubresultants<T>(T[][] coefficients, Func<T, T, T> divide)
        where T : struct, IRing<T>
    {
        // Each degree that one polynomial lacks brings in the other's leading coefficient.
        (Univariate<T> f, Univariate<T> g) = (new(coefficients[0]), new(coefficients[1]));
        (int fLack, int gLack) = (Degrees[0] - f.Degree, Degrees[1] - g.Degree);
        if (f.IsZero || g.IsZero || (fLack > 0 && gLack > 0))
            return default;
        return Ring.Power(f.Leading, gLack)
            * Ring.Power(Degrees[1] % 2 == 0 ? g.Leading : -g.Leading, fLack)
            * FractionFree.Resultant(f, g, divide);
    }
}
