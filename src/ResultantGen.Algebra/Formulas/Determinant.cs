using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>Determinants without division, so that they hold over any ring.</summary>
internal static class Determinant
{
    /// <summary>Up to this size, expansion by minors takes fewer products than Berkowitz's method.</summary>
    private const int LargestForMinors = 7;

    public static T Of<T>(T[][] matrix)
        where T : struct, IRing<T> =>
        matrix.Length <= LargestForMinors
            ? ByMinors(matrix)
            : (matrix.Length % 2 == 0 ? 1 : -1) * Characteristic(matrix)[matrix.Length];

    public static T ByMinors<T>(T[][] matrix)
        where T : struct, IRing<T> => Minors(matrix, matrix.Length)[(1 << matrix.Length) - 1];

    /// <summary>The cofactors of the last row. They span the kernel when the other rows are independent.</summary>
    public static T[] Cofactors<T>(T[][] matrix)
        where T : struct, IRing<T>
    {
        int size = matrix.Length;
        T[] minors = Minors(matrix, size - 1);
        var cofactors = new T[size];
        for (int column = 0; column < size; column++)
        {
            T minor = minors[((1 << size) - 1) ^ (1 << column)];
            cofactors[column] = (size - 1 - column) % 2 == 0 ? minor : -minor;
        }
        return cofactors;
    }

    public static T Dot<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
        where T : struct, IRing<T>
    {
        T sum = default;
        for (int i = 0; i < left.Length; i++)
            sum = sum + left[i] * right[i];
        return sum;
    }

    /// <summary>For each set of columns, as a bit mask, the minor on those columns and as many top rows.</summary>
    private static T[] Minors<T>(T[][] matrix, int rows)
        where T : struct, IRing<T>
    {
        int size = matrix.Length;
        var minors = new T[1 << size];
        var counts = new int[1 << size];
        minors[0] = Ring.Integer<T>(1);
        for (int columns = 1; columns < minors.Length; columns++)
        {
            int row = (counts[columns] = counts[columns >> 1] + (columns & 1)) - 1;
            bool positive = true;
            for (int column = size - 1; column >= 0 && row < rows; column--)
            {
                if ((columns >> column & 1) == 0)
                    continue;
                T term = matrix[row][column] * minors[columns ^ (1 << column)];
                minors[columns] = positive ? minors[columns] + term : minors[columns] - term;
                positive = !positive;
            }
        }
        return minors;
    }

    /// <summary>det(x - matrix), highest power first, by Berkowitz's extension of one leading block at a time.</summary>
    public static T[] Characteristic<T>(T[][] matrix)
        where T : struct, IRing<T>
    {
        T[] characteristic = [Ring.Integer<T>(1)];
        for (int k = 0; k < matrix.Length; k++)
        {
            var toeplitz = new T[k + 2];
            toeplitz[0] = Ring.Integer<T>(1);
            toeplitz[1] = -matrix[k][k];
            T[] column = [.. matrix.Take(k).Select(row => row[k])];
            for (int power = 0; power < k; power++)
            {
                T[] previous = column;
                if (power > 0)
                    column = [.. matrix.Take(k).Select(row => Dot<T>(previous, row))];
                toeplitz[power + 2] = -Dot<T>(column, matrix[k]);
            }

            var next = new T[k + 2];
            for (int i = 0; i < next.Length; i++)
            for (int j = 0; j <= Math.Min(i, k); j++)
                next[i] = next[i] + toeplitz[i - j] * characteristic[j];
            characteristic = next;
        }
        return characteristic;
    }
}
