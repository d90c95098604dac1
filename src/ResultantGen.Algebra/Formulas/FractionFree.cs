using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>Elimination in an integral domain in which every division is exact, so that no fraction and no gcd arises.</summary>
internal static class FractionFree
{
    /// <summary>Bareiss's row echelon form, in place, with pivots among the first columns. Every entry is a minor.</summary>
    public static (int Rank, int Sign) Echelon<T>(T[][] rows, int columns, Func<T, T, T> divide)
        where T : struct, IRing<T>
    {
        (int rank, int sign) = (0, 1);
        T previous = Ring.Integer<T>(1);
        for (int column = 0; column < columns && rank < rows.Length; column++)
        {
            int pivot = Array.FindIndex(rows, rank, row => !row[column].IsZero);
            if (pivot < 0)
                continue;
            if (pivot != rank)
                (rows[rank], rows[pivot], sign) = (rows[pivot], rows[rank], -sign);

            T[] top = rows[rank++];
            int bits = top[column] is Integer integer ? integer.Value.BitLength() : 0;
            foreach (T[] row in rows.Skip(rank))
            {
                Work.Spend(row.Length - column, bits, 2 * bits);
                for (int j = column + 1; j < row.Length; j++)
                    row[j] = divide(top[column] * row[j] - row[column] * top[j], previous);
                row[column] = default;
            }
            previous = top[column];
        }
        return (rank, sign);
    }

    /// <summary>The determinant of a matrix, which it overwrites.</summary>
    public static T Determinant<T>(T[][] rows, Func<T, T, T> divide)
        where T : struct, IRing<T>
    {
        (int rank, int sign) = Echelon(rows, rows.Length, divide);
        return rank < rows.Length ? default
            : rank == 0 ? Ring.Integer<T>(1)
            : sign * rows[rank - 1][rank - 1];
    }

    public static Integer Determinant(Integer[][] rows) => Determinant(rows, Integer.Over);

    /// <summary>The determinant of the Sylvester matrix of two nonzero polynomials, by their subresultant sequence.</summary>
    public static T Resultant<T>(Univariate<T> a, Univariate<T> b, Func<T, T, T> divide)
        where T : struct, IRing<T>
    {
        if (a.Degree < b.Degree)
            return (a.Degree % 2 * (b.Degree % 2) == 1 ? -1 : 1) * Resultant(b, a, divide);

        (T g, T h, int sign) = (Ring.Integer<T>(1), Ring.Integer<T>(1), 1);
        while (b.Degree > 0)
        {
            int gap = a.Degree - b.Degree;
            sign *= a.Degree % 2 * (b.Degree % 2) == 1 ? -1 : 1;
            T divisor = g * Ring.Power(h, gap);
            (a, b) = (b, a.PseudoRemainder(b).Map(c => divide(c, divisor)));
            g = a.Leading;
            h = gap == 0 ? h : divide(Ring.Power(g, gap), Ring.Power(h, gap - 1));
        }
        return a.Degree == 0
            ? Ring.Integer<T>(1)
            : sign * divide(Ring.Power(b[0], a.Degree), Ring.Power(h, a.Degree - 1));
    }
}
