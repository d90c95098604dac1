using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Resultants;

/// <summary>Macaulay's quotient of two determinants. The row of each column's monomial m is (m / x_i^d_i) times form i.</summary>
internal sealed class MacaulayFormula : DenseFormula
{
    private readonly List<(Exponents Column, int Form, bool InMinor)> _rows = [];

    /// <summary>For equal degrees, <paramref name="compact"/> gives Chionh and Goldman's smaller matrix.</summary>
    public MacaulayFormula(int[] degrees, bool compact = false)
        : base(degrees)
    {
        int n = degrees.Length;
        long degree = 1 + degrees.Sum(d => d - 1L);
        CheckSize(Dimension(n, degree));
        if (compact)
            AddCompactRows(n, degrees[0]);
        foreach (Exponents column in compact ? [] : Exponents.OfDegree(n, (int)degree))
        {
            int[] divisors = [.. Enumerable.Range(0, n).Where(i => column[i] >= degrees[i])];
            _rows.Add((column, divisors[0], divisors.Length > 1));
        }
        Minor = [.. Enumerable.Range(0, _rows.Count).Where(i => _rows[i].InMinor)];
    }

    public override int Size => _rows.Count;

    public override int[] Minor { get; }

    public override string Description =>
        $"the {Size}×{Size} Macaulay matrix"
        + (Minor.Length > 0 ? $", over that of its {Minor.Length}×{Minor.Length} minor" : "");

    public int FormOf(int row) => _rows[row].Form;

    public override T[][] Matrix<T>(T[][] coefficients)
    {
        Dictionary<Exponents, int> columns = Enumerable.Range(0, Size).ToDictionary(i => _rows[i].Column);
        T[][] matrix = [.. _rows.Select(_ => new T[Size])];
        for (int row = 0; row < Size; row++)
        {
            (Exponents column, int form, _) = _rows[row];
            Exponents multiplier = column / Exponents.Power(form, Degrees[form]);
            foreach ((Exponents monomial, T coefficient) in Form(coefficients, form))
                matrix[row][columns[multiplier * monomial]] = coefficient;
        }
        return matrix;
    }

    private void AddCompactRows(int n, int degree)
    {
        List<Exponents> multipliers =
        [
            .. Exponents
                .OfDegree(n, (n - 1) * (degree - 1))
                .Where(m => Enumerable.Range(1, n - 1).All(j => m.DegreeOfFirst(j) <= j * (degree - 1))),
        ];
        for (int form = 0; form < n; form++)
        {
            foreach (Exponents m in multipliers)
                _rows.Add(
                    (
                        m * Exponents.Power(form, degree),
                        form,
                        Enumerable.Range(0, n - 1).Any(v => v >= Math.Max(form, 1) && m[v] >= degree)
                    )
                );
            multipliers.RemoveAll(m => m[form] >= degree);
        }
    }
}
