using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>The eigenvalues and eigenvectors of a square matrix, as polynomials in the eigenvalue.</summary>
/// <remarks>The rows below the square are linear functions of an eigenvector, and follow each change of basis.</remarks>
internal static class ActionMatrix
{
    /// <summary>Makes the first basis vector a general one, for when the powers of the matrix take it to no basis.</summary>
    public static void Mix<T>(MatrixSpan<T> matrix, int rows)
        where T : struct, IField<T>
    {
        for (int j = 1; j < matrix[0].Length; j++)
        {
            T weight = Ring.Integer<T>((37 * j * j + 11 * j) % 101 - 50);
            for (int i = 0; i < rows; i++)
                matrix[i][0] = matrix[i][0] + weight * matrix[i][j];
            matrix.Subtract(j, weight, 0, 0);
        }
    }

    /// <summary>A similar Hessenberg matrix, with its subdiagonal inverted; false if that has a zero.</summary>
    public static bool ToHessenberg<T>(MatrixSpan<T> matrix, int rows)
        where T : struct, IField<T>
    {
        int size = matrix[0].Length;
        for (int k = 1; k < size; k++)
        {
            int pivot = matrix.Pivot(k - 1, k, size);
            matrix.SwapRows(k, pivot);
            for (int i = 0; i < rows && pivot != k; i++)
                (matrix[i][k], matrix[i][pivot]) = (matrix[i][pivot], matrix[i][k]);
            if (matrix[k][k - 1].IsZero)
                return false;

            T reciprocal = matrix[k][k - 1] = matrix[k][k - 1].Reciprocal();
            for (int i = k + 1; i < size; i++)
                matrix.Subtract(i, matrix[i][k - 1] = matrix[i][k - 1] * reciprocal, k, k);
            for (int j = k + 1; j < size; j++)
            {
                T factor = matrix[j][k - 1];
                for (int i = 0; i < rows; i++)
                    matrix[i][k] = matrix[i][k] + factor * matrix[i][j];
            }
        }
        return true;
    }

    /// <summary>The characteristic polynomial and then each further row's value, by Hyman's recurrence from the last row up.</summary>
    public static void Expand<T>(MatrixSpan<T> matrix, int rows, Span<T> room, Span<T> polynomials)
        where T : struct, IField<T>
    {
        // The eigenvector's entry j has degree size - 1 - j.
        int size = matrix[0].Length;
        var vector = new MatrixSpan<T>(room, size, size);
        vector[size - 1][0] = Ring.Integer<T>(1);
        polynomials.Clear();
        for (int i = size - 1; i >= 0; i--)
        {
            Span<T> next = (i > 0 ? vector[i - 1] : polynomials).Slice(0, size - i + 1);
            next[0] = default;
            for (int power = 1; power < next.Length; power++)
                next[power] = -vector[i][power - 1];
            Accumulate(next, matrix[i], vector, i);
            for (int power = 0; power < next.Length && i > 0; power++)
                next[power] = next[power] * -matrix[i][i - 1];
        }
        for (int i = size; i < rows; i++)
            Accumulate(polynomials.Slice((i - size + 1) * (size + 1)), matrix[i], vector, 0);
    }

    private static void Accumulate<T>(Span<T> sum, Span<T> weights, MatrixSpan<T> vector, int start)
        where T : struct, IField<T>
    {
        for (int j = start; j < weights.Length; j++)
        {
            Span<T> entry = vector[j].Slice(0, weights.Length - j);
            for (int power = 0; power < entry.Length; power++)
                sum[power] = sum[power] + weights[j] * entry[power];
        }
    }
}
