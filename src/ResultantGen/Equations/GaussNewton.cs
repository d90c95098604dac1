using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>Polishes a solution of k + 1 equations in k unknowns, each equation weighed by the size of its terms.</summary>
internal static class GaussNewton<TKernel>
    where TKernel : struct, IEquationsKernel
{
    /// <summary>Improves the unknowns, which are the first of the values, for as long as the residual falls.</summary>
    public static double Polish(Span<double> values, int unknowns)
    {
        int width = unknowns + 1;
        Span<double> rows = stackalloc double[width * width];
        Span<double> trial = stackalloc double[values.Length];
        double residual = Residual(values, unknowns, 0, rows);
        for (int step = 0; step < 20 && residual > 4 * FloatingPoint.Unit; step++)
        {
            values.CopyTo(trial);
            Correct(rows, trial.Slice(0, unknowns));
            double next = Residual(trial, unknowns, 0, rows);
            if (!(next < residual))
                break;
            residual = next;
            trial.CopyTo(values);
        }
        return residual;
    }

    /// <summary>The greatest ratio of an equation's value to its terms, with each unknown counted as at least a floor.</summary>
    /// <remarks>Leaves each equation's weighted derivatives and value in a row.</remarks>
    public static double Residual(ReadOnlySpan<double> values, int unknowns, double floor, Span<double> rows)
    {
        int width = unknowns + 1;
        Span<double> magnitudes = stackalloc double[values.Length];
        Span<double> sizes = stackalloc double[width];
        for (int i = 0; i < values.Length; i++)
            magnitudes[i] = Math.Max(Math.Abs(values[i]), i < unknowns ? floor : 0);
        default(TKernel).Linearize(values, rows);
        default(TKernel).Sizes(magnitudes, sizes);

        double residual = 0;
        for (int i = 0; i < width; i++)
        {
            foreach (ref double entry in rows.Slice(i * width, width))
                entry /= sizes[i] + 1e-150;
            residual = Math.Max(residual, Math.Abs(rows[i * width + unknowns]));
        }
        return residual;
    }

    /// <summary>Subtracts the least-squares step, found by Givens rotations.</summary>
    private static void Correct(Span<double> rows, Span<double> unknowns)
    {
        int width = unknowns.Length + 1;
        for (int k = 0; k < unknowns.Length; k++)
        for (int i = k + 1; i < width; i++)
        {
            var pair = new Point2(rows[k * width + k], rows[i * width + k]);
            (double cosine, double sine) = pair.Y == 0 ? new(1, 0) : pair / pair.Length();
            for (int j = k; j < width; j++)
            {
                (double upper, double lower) = (rows[k * width + j], rows[i * width + j]);
                (rows[k * width + j], rows[i * width + j]) = (
                    cosine * upper + sine * lower,
                    cosine * lower - sine * upper
                );
            }
        }
        for (int k = unknowns.Length - 1; k >= 0; k--)
        {
            double step = rows[k * width + width - 1] / rows[k * width + k];
            unknowns[k] -= step;
            for (int i = 0; i < k; i++)
                rows[i * width + width - 1] -= rows[i * width + k] * step;
        }
    }
}
