using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Tests;

/// <summary>Du's random problem: a twisted cubic and another curve, interpolated through points of which they share some.</summary>
public sealed record DuProblem(Polynomial[] First, Polynomial[] Second, (Rational S, Rational T)[] Planted)
{
    public static int MostHits(int degree, bool rational) => Math.Min(Points(3, rational), Points(degree, rational));

    public static RationalCurve Curve(Polynomial[] rows) => new(rows[..3], rows[3]);

    /// <summary>The rounded coefficients of the numerators and of the denominator.</summary>
    public static (Point3[] Points, double[] Weights) Rounded(Polynomial[] rows)
    {
        double At(int row, int power) => rows[row].Coefficient("t", power).Evaluate().ToDouble();
        IEnumerable<int> powers = Enumerable.Range(0, rows.Max(p => p.Degree) + 1);
        return ([.. powers.Select(k => new Point3(At(0, k), At(1, k), At(2, k)))], [.. powers.Select(k => At(3, k))]);
    }

    public static DuProblem Draw(Random random, int degree, int hits, bool rational)
    {
        Rational Fraction() => new(random.Next(-9, 10), random.Next(1, 10));
        Rational[][] Scatter(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new[] { Fraction(), Fraction(), Fraction() })];
        Rational[] Parameters(int count) =>
            [.. Enumerable.Range(0, 17).OrderBy(_ => random.Next()).Take(count).Select(k => new Rational(k, 16))];
        while (true)
        {
            Rational[][] shared = Scatter(hits);
            (Rational[] s, Rational[] t) = (Parameters(Points(3, rational)), Parameters(Points(degree, rational)));
            Polynomial[] first = Interpolate([.. shared, .. Scatter(s.Length - hits)], s, 3, rational);
            Polynomial[] second = Interpolate([.. shared, .. Scatter(t.Length - hits)], t, degree, rational);
            if (first is not null && second is not null && Curve(first).Implicitize(["x", "y", "z"]).Count == 3)
                return new(first, second, [.. s.Zip(t).Take(hits).Order()]);
        }
    }

    private static int Points(int degree, bool rational) => rational ? (4 * degree + 3) / 3 : degree + 1;

    /// <summary>Solves x(t_i) = x_i w(t_i), with the free unknowns 1; null if the degree drops or a point is a pole.</summary>
    private static Polynomial[] Interpolate(Rational[][] points, Rational[] parameters, int degree, bool rational)
    {
        int length = degree + 1;
        Rational Entry(int i, int axis, int column) =>
            Ring.Power(parameters[i], column % length)
            * (
                column / length == axis ? 1
                : column / length == 3 ? -points[i][axis]
                : 0
            );
        PolynomialMatrix echelon = new PolynomialMatrix(
            from i in Enumerable.Range(0, points.Length)
            from axis in Enumerable.Range(0, 3)
            select Enumerable
                .Range(0, rational ? 4 * length : 3 * length + 1)
                .Select(column => (Polynomial)Entry(i, axis, column))
        ).RowEchelon();

        Rational[] unknowns = [.. Enumerable.Repeat(Rational.One, echelon.ColumnCount)];
        for (int row = echelon.RowCount - 1; row >= 0; row--)
        {
            Rational[] entries = [.. unknowns.Select((_, column) => echelon[row, column].Evaluate())];
            int pivot = Array.FindIndex(entries, entry => !entry.IsZero);
            unknowns[pivot] =
                -Determinant.Dot<Rational>(entries.AsSpan(pivot + 1), unknowns.AsSpan(pivot + 1)) / entries[pivot];
        }

        Polynomial[] rows =
        [
            .. unknowns
                .Chunk(length)
                .Select(row => row.Select((c, k) => c * Polynomial.Variable("t").Pow(k)).Aggregate((a, b) => a + b)),
        ];
        return parameters.Any(t => rows[3].Evaluate(("t", t)).IsZero) || Curve(rows).Degree < degree ? null : rows;
    }
}
