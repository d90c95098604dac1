using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>
/// An inversion formula at an uncertain point: |denominator * u - numerator| ≤ error for every u = 2t - 1 in
/// [-1, 1] at which the curve can be that point.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Inversion(double numerator, double denominator, double error)
{
    private readonly double _numerator = numerator;
    private readonly double _denominator = denominator;

    // The slack covers the rounding of the comparisons below.
    private readonly double _error = error + 8 * Doubles.Unit * Math.Abs(denominator);

    internal bool MissesSegment => Math.Abs(_numerator) - Math.Abs(_denominator) > _error;

    internal double Parameter => 0.5 + 0.5 * _numerator / _denominator;

    internal double Radius => 0.5 * _error / Math.Abs(_denominator);

    /// <summary>Eliminates all but the last two columns of a Bézout matrix, stored by rows, which it overwrites.</summary>
    /// <remarks>Any combination of rows is a true equation, so the multipliers need no error analysis.</remarks>
    public static Inversion FromMatrix(Span<double> matrix, int size, Bound entries)
    {
        Span<double> errors = stackalloc double[size];
        errors.Fill(size * entries.Error);
        for (int k = 0; k < size - 1; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < size; i++)
                pivot =
                    Math.Abs(matrix[i * size + k]) * errors[pivot] > Math.Abs(matrix[pivot * size + k]) * errors[i]
                        ? i
                        : pivot;
            Span<double> top = matrix.Slice(k * size, size);
            for (int j = k; j < size; j++)
                (top[j], matrix[pivot * size + j]) = (matrix[pivot * size + j], top[j]);
            (errors[k], errors[pivot]) = (errors[pivot], errors[k]);

            for (int i = k + 1; i < size && k < size - 2; i++)
            {
                Span<double> row = matrix.Slice(i * size, size);
                double multiplier = row[k] / top[k];
                double magnitude = 0;
                for (int j = k; j < size; j++)
                {
                    magnitude += Math.Abs(row[j]) + Math.Abs(multiplier * top[j]);
                    row[j] -= multiplier * top[j];
                }
                errors[i] += Math.Abs(multiplier) * errors[k] + 4 * Doubles.Unit * magnitude;
            }
        }
        Span<double> last = matrix.Slice((size - 2) * size, size);
        return new(-last[size - 1], last[size - 2], 2 * errors[size - 2]);
    }
}
