using System.Numerics;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra;

/// <summary>An immutable matrix of polynomials, with exact elimination that is free of fractions.</summary>
public sealed class PolynomialMatrix
{
    private readonly Polynomial[][] _rows;

    /// <summary>Creates the matrix from its rows.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public PolynomialMatrix(IEnumerable<IEnumerable<Polynomial>> rows)
    {
        _rows =
        [
            .. Arguments
                .NotNull(rows, nameof(rows))
                .Select(row =>
                    Arguments
                        .NotNull(row, nameof(rows))
                        .Select(entry => Arguments.NotNull(entry, nameof(rows)))
                        .ToArray()
                ),
        ];
        if (_rows.Any(row => row.Length != ColumnCount))
            throw new ArgumentException("The rows differ in length.", nameof(rows));
    }

    /// <summary>The number of rows.</summary>
    public int RowCount => _rows.Length;

    /// <summary>The number of columns.</summary>
    public int ColumnCount => _rows.Length == 0 ? 0 : _rows[0].Length;

    /// <summary>One entry, counted from 0.</summary>
    public Polynomial this[int row, int column] => _rows[row][column];

    /// <summary>The determinant; 1 for the empty matrix.</summary>
    /// <exception cref="InvalidOperationException">The matrix is not square.</exception>
    public Polynomial Determinant(CancellationToken cancellationToken = default)
    {
        if (RowCount != ColumnCount)
            throw new InvalidOperationException($"A {RowCount}×{ColumnCount} matrix has no determinant.");
        using var work = new Work(cancellationToken);
        (VariableOrder variables, Multivariate[][] rows, BigInteger scale) = Cleared();
        return variables.Named(PolynomialDeterminant.Of(rows), scale);
    }

    /// <summary>The rank, for general values of the variables.</summary>
    public int Rank(CancellationToken cancellationToken = default) => RowEchelon(cancellationToken).RowCount;

    /// <summary>The nonzero rows of Bareiss's echelon form, after each row is multiplied by its least common denominator.</summary>
    public PolynomialMatrix RowEchelon(CancellationToken cancellationToken = default)
    {
        using var work = new Work(cancellationToken);
        (VariableOrder variables, Multivariate[][] rows, _) = Cleared();
        int rank = FractionFree.Echelon(rows, ColumnCount, SparseIntegers.Over).Rank;
        return new(rows.Take(rank).Select(row => row.Select(variables.Named)));
    }

    /// <summary>The rows, as in <c>[[1, x], [0, y]]</c>.</summary>
    public override string ToString() =>
        "[" + string.Join(", ", _rows.Select(row => "[" + string.Join(", ", row.AsEnumerable()) + "]")) + "]";

    /// <summary>The rows with integer coefficients, and the product of the factors that this took.</summary>
    private (VariableOrder Variables, Multivariate[][] Rows, BigInteger Scale) Cleared()
    {
        var variables = new VariableOrder(_rows.SelectMany(row => row));
        BigInteger[] scales = Array.ConvertAll(_rows, row => BigIntegers.Lcm(row.Select(VariableOrder.Denominator)));
        Multivariate[][] rows =
        [
            .. _rows.Zip(scales, (row, scale) =>
                Array.ConvertAll(row, entry => variables.Cleared(entry * (Rational)scale))
            ),
        ];
        return (variables, rows, scales.Aggregate(BigInteger.One, BigInteger.Multiply));
    }
}
