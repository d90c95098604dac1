using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>A block of the Bezoutian, bordered by multiples of the forms (Jouanolou): 6×6 for three conics.</summary>
/// <remarks>
/// The Bezoutian has degree σ = Σ (d_i - 1). Its part of degrees (t, σ - t) gives the resultant with no minor to divide
/// by, as long as both lie below every d_i + d_j, where the multiples of the forms begin to depend on each other.
/// </remarks>
internal sealed class BezoutianFormula : DenseFormula
{
    private readonly int _low;
    private readonly int _high;

    /// <summary>By default the two degrees are as near as they can be, which makes the smallest matrix.</summary>
    public BezoutianFormula(int[] degrees, int? low = null)
        : base(degrees)
    {
        _low = low ?? Critical(degrees) / 2;
        _high = Critical(degrees) - _low;
        Size = CheckSize(
            Dimension(degrees.Length, _high) + degrees.Sum(degree => Dimension(degrees.Length, _low - degree))
        );
    }

    public override int Size { get; }

    public override string Description => $"a {Size}×{Size} hybrid of the Bezoutian and Macaulay's matrix";

    /// <summary>The Bezoutian is itself a determinant, of the size of the number of forms, so they must be few.</summary>
    public static bool Applies(int[] degrees) =>
        degrees.Length <= 5 && (Critical(degrees) + 1) / 2 < degrees.OrderBy(d => d).Take(2).Sum();

    public override T[][] Matrix<T>(T[][] coefficients) => WithSign(Unsigned(coefficients), Unsigned);

    private static int Critical(int[] degrees) => degrees.Sum(degree => degree - 1);

    private T[][] Unsigned<T>(T[][] coefficients)
        where T : struct, IRing<T>
    {
        int n = Degrees.Length;
        Dictionary<Exponents, int> Index(int degree) =>
            Exponents
                .OfDegree(n, degree)
                .Select((monomial, i) => (monomial, i))
                .ToDictionary(pair => pair.monomial, pair => pair.i);
        (Dictionary<Exponents, int> rows, Dictionary<Exponents, int> columns) = (Index(_low), Index(_high));
        T[][] matrix = [.. Enumerable.Range(0, Size).Select(_ => new T[Size])];

        Sparse<T>[][] differences =
        [
            .. Enumerable
                .Range(0, n)
                .Select(i => Enumerable.Range(0, n).Select(j => DividedDifference(Form(coefficients, i), j)).ToArray()),
        ];
        foreach ((Exponents monomial, T coefficient) in Determinant.Of(differences).Terms)
        {
            if (columns.TryGetValue(monomial.Take(n), out int column))
                matrix[rows[monomial.Skip(n)]][column] = coefficient;
        }

        void Border(int degree, int first, Action<int, Exponents, T> set)
        {
            for (int i = 0; i < n; i++)
            {
                foreach (Exponents multiplier in Exponents.OfDegree(n, degree - Degrees[i]))
                {
                    foreach ((Exponents monomial, T coefficient) in Form(coefficients, i))
                        set(first, multiplier * monomial, coefficient);
                    first++;
                }
            }
        }
        Border(_high, rows.Count, (row, monomial, coefficient) => matrix[row][columns[monomial]] = coefficient);
        Border(_low, columns.Count, (column, monomial, coefficient) => matrix[rows[monomial]][column] = coefficient);
        return matrix;
    }

    /// <summary>The divided difference in x_j and y_j, with y before and x after it. The y are numbered after the x.</summary>
    private Sparse<T> DividedDifference<T>(IEnumerable<(Exponents Monomial, T Coefficient)> form, int j)
        where T : struct, IRing<T>
    {
        int n = Degrees.Length;
        return Sparse<T>.Of(
            from term in form
            from k in Enumerable.Range(0, term.Monomial[j])
            let x = Exponents.Create(n, v => v < j ? 0
                : v == j ? k
                : term.Monomial[v])
            select (x * (term.Monomial / x / Exponents.Power(j)).Skip(-n), term.Coefficient)
        );
    }
}
