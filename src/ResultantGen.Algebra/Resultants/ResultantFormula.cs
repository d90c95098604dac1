using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>A matrix whose determinant, over that of a minor if there is one, is the resultant of polynomials of one shape.</summary>
internal abstract class ResultantFormula
{
    /// <summary>The number of polynomials that have a <see cref="NameOf"/>.</summary>
    public const int MaxNames = 8;

    /// <summary>Exact elimination on a larger matrix would take hours.</summary>
    private const int MaxSize = 1500;

    /// <summary>The number of variables, which is one less than that of the polynomials.</summary>
    public int Variables => Supports.Length - 1;

    /// <summary>For each polynomial, the monomial of each of its coefficients.</summary>
    public abstract Exponents[][] Supports { get; }

    public abstract int Size { get; }

    public abstract string Description { get; }

    /// <summary>The rows and columns of the minor to divide by. The diagonal is then that of Macaulay's matrix.</summary>
    public virtual int[] Minor => [];

    /// <summary>The smallest formula for polynomials of these positive total degrees.</summary>
    public static ResultantFormula ForDegrees(int[] degrees) =>
        degrees.Length == 2 ? new BinaryFormula(degrees)
        : BezoutianFormula.Applies(degrees) ? new BezoutianFormula(degrees)
        : new MacaulayFormula(degrees, compact: degrees.Distinct().Count() == 1);

    /// <summary>What generated code and its exceptions call a polynomial.</summary>
    public static string NameOf(int polynomial) => "fghpqrvw".Substring(polynomial, 1);

    /// <summary>The number of monomials of a degree in some variables, as a double that cannot overflow.</summary>
    public static double Dimension(int variables, long degree) =>
        degree < 0 ? 0 : Enumerable.Range(1, variables - 1).Aggregate(1.0, (count, k) => count * (degree + k) / k);

    public static int CheckSize(double size) =>
        size <= MaxSize
            ? (int)size
            : throw new NotSupportedException($"The matrix of this resultant would have over {MaxSize} rows.");

    public abstract T[][] Matrix<T>(T[][] coefficients)
        where T : struct, IRing<T>;

    /// <summary>The degree of the resultant in the coefficients of one polynomial.</summary>
    public abstract long DegreeIn(int polynomial);

    public T[][] MinorOf<T>(T[][] matrix) => [.. Minor.Select(i => Minor.Select(j => matrix[i][j]).ToArray())];

    public virtual Integer Evaluate(Integer[][] coefficients)
    {
        Integer[][] matrix = Matrix(coefficients);
        Integer? Shifted(int shift)
        {
            Integer[][] shifted =
            [
                .. matrix.Select(
                    (row, i) => row.Select((entry, j) => i == j ? entry + new Integer(shift) : entry).ToArray()
                ),
            ];
            Integer minor = FractionFree.Determinant(MinorOf(shifted));
            return minor.IsZero ? null : Integer.Over(FractionFree.Determinant(shifted), minor);
        }
        if (Shifted(0) is { } value)
            return value;

        // The generalized characteristic polynomial det(M + e) / det(M' + e), from a run of e at which it is no 0 / 0.
        var run = new List<Integer>();
        int next = 1;
        for (; run.Count <= Size - Minor.Length; next++)
        {
            if (Shifted(next) is { } sample)
                run.Add(sample);
            else
                run.Clear();
        }
        return Interpolation.Through([.. run], next - run.Count)[0];
    }

    /// <summary>The resultant with no division. Characteristic polynomials are monic, so even their quotient needs none.</summary>
    public T EvaluateWithoutDivision<T>(T[][] coefficients)
        where T : struct, IRing<T>
    {
        T[][] matrix = Matrix(coefficients);
        if (Minor.Length == 0)
            return Determinant.Of(matrix);
        (T[] whole, T[] minor) = (Determinant.Characteristic(matrix), Determinant.Characteristic(MinorOf(matrix)));
        int degree = Size - Minor.Length;
        for (int i = 0; i < degree; i++)
        for (int j = 1; j < minor.Length && i + j <= degree; j++)
            whole[i + j] = whole[i + j] - whole[i] * minor[j];
        return degree % 2 == 0 ? whole[degree] : -whole[degree];
    }

    /// <summary>The resultant of polynomials whose coefficients are polynomials.</summary>
    public Multivariate Expand(Multivariate[][] coefficients)
    {
        int parameters = coefficients.SelectMany(row => row).Max(c => c.VariableCount);
        long[] degrees = [.. Enumerable.Range(0, parameters).Select(parameter => DegreeBound(coefficients, parameter))];
        return Interpolation.Suits(degrees, Size)
            ? Interpolation.Compose(Evaluate, coefficients, degrees)
            : ExpandSymbolically(coefficients, parameters);
    }

    protected virtual long DegreeBound(Multivariate[][] coefficients, int parameter) =>
        coefficients.Select((row, i) => DegreeIn(i) * Math.Max(0, row.Max(c => c.DegreeIn(parameter)))).Sum();

    protected virtual Multivariate ExpandSymbolically(Multivariate[][] coefficients, int parameters)
    {
        Multivariate[][] matrix = Matrix(coefficients);
        if (PolynomialDeterminant.Of(MinorOf(matrix)) is { IsZero: false } minor)
            return PolynomialDeterminant.Of(matrix).Over(minor);
        for (int i = 0; i < Size; i++)
            matrix[i][i] = matrix[i][i] + Multivariate.Variable(parameters);
        return PolynomialDeterminant.Of(matrix).Over(PolynomialDeterminant.Of(MinorOf(matrix))).At(parameters, 0);
    }
}
