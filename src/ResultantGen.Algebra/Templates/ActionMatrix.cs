using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>The eigenvalues and eigenvectors of a square matrix, as polynomials in the eigenvalue.</summary>
/// <remarks>The rows below the square are linear functions of an eigenvector, and follow each change of basis.</remarks>
/// <param name="entries">The matrix, and a spare column after it.</param>
/// <param name="size">The number of columns.</param>
/// <param name="rows">The number of rows.</param>
internal readonly ref struct ActionMatrix<T, TLoops>(Span<T> entries, int size, int rows)
    where T : struct, IField<T>
    where TLoops : struct, ILoops<T>
{
    private readonly MatrixSpan<T, TLoops> _matrix = new(entries, rows);

    /// <summary>Makes the first basis vector a general one, for when the powers of the matrix take it to no basis.</summary>
    public void Mix()
    {
        for (int j = 1; j < size; j++)
        {
            T weight = Ring.Integer<T>((37 * j * j + 11 * j) % 101 - 50);
            _matrix.Subtract(0, -weight, _matrix[j]);
            for (int column = 0; column < size; column++)
                _matrix[column][j] -= weight * _matrix[column][0];
        }
    }

    /// <summary>A similar Hessenberg matrix, with its subdiagonal inverted; false if that has a zero.</summary>
    public bool ToHessenberg()
    {
        Span<T> multipliers = _matrix[size];
        multipliers.Clear();
        for (int k = 1; k < size; k++)
        {
            Span<T> column = _matrix[k - 1];
            int pivot = k;
            for (int i = k + 1; i < size; i++)
                pivot = column[i].Exceeds(column[pivot]) ? i : pivot;
            if (pivot != k)
                Exchange(k, pivot);
            if (column[k].IsZero)
                return false;

            T reciprocal = column[k] = column[k].Reciprocal();
            multipliers[k] = default;
            for (int i = k + 1; i < size; i++)
                multipliers[i] = column[i].Multiply(reciprocal);
            (int start, int length) = ((k + 1) & ~3, MatrixSpan.Stride(size) - ((k + 1) & ~3));
            for (int j = k; j < size; j++)
                default(TLoops).Subtract(
                    _matrix[j].Slice(start, length),
                    _matrix[j][k],
                    multipliers.Slice(start, length)
                );
            for (int j = k + 1; j < size; j++)
                _matrix.Subtract(k, multipliers[j].Negate(), _matrix[j]);
        }
        return true;
    }

    /// <summary>The characteristic polynomial and then each further row's value, by Hyman's recurrence from the last row up.</summary>
    /// <param name="room">For size + 1 columns of as many rows.</param>
    /// <param name="polynomials">Takes size + 1 coefficients of each.</param>
    public void Expand(Span<T> room, Span<T> polynomials)
    {
        // The eigenvector's entry j has degree size - 1 - j.
        var vector = new MatrixSpan<T, TLoops>(room, size + 1);
        room.Slice(0, (size + 1) * MatrixSpan.Stride(size + 1)).Clear();
        vector[size - 1][0] = Ring.Integer<T>(1);
        Span<T> last = vector[size];
        for (int i = size - 1; i >= 0; i--)
        {
            Span<T> next = i > 0 ? vector[i - 1] : last;
            vector[i].Slice(0, size - i).CopyTo(next.Slice(1));
            Deduct(next, i, vector, i);
            for (int power = 0; power <= size - i && i > 0; power++)
                next[power] = next[power].Multiply(_matrix[i - 1][i]);
        }
        last.Slice(0, size + 1).CopyTo(polynomials);
        for (int i = size; i < rows; i++)
        {
            last.Clear();
            Deduct(last, i, vector, 0);
            last.Slice(0, size + 1).CopyTo(polynomials.Slice((i - size + 1) * (size + 1)));
        }
    }

    /// <summary>Subtracts the product of a row, from a column on, with the eigenvector.</summary>
    private void Deduct(Span<T> sum, int row, MatrixSpan<T, TLoops> vector, int start)
    {
        for (int j = start; j < size; j++)
        {
            int length = MatrixSpan.Stride(size - j);
            default(TLoops).Subtract(sum.Slice(0, length), _matrix[j][row], vector[j].Slice(0, length));
        }
    }

    private void Exchange(int k, int other)
    {
        for (int j = k - 1; j < size; j++)
        {
            Span<T> column = _matrix[j];
            (column[k], column[other]) = (column[other], column[k]);
        }
        Span<T> first = _matrix[k];
        Span<T> second = _matrix[other];
        for (int i = 0; i < rows; i++)
            (first[i], second[i]) = (second[i], first[i]);
    }
}
