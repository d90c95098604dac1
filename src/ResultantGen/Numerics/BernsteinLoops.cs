using System.ComponentModel;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>The steps of root finding as loops: for degrees too high to unroll, and for double-double.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BernsteinLoops(int degree) : IBernsteinKernel<double>, IBernsteinKernel<DoubleDouble>
{
    /// <inheritdoc/>
    public int Degree { get; } = degree;

    /// <inheritdoc/>
    public int Variations(ReadOnlySpan<double> bernstein, double noise) => CountVariations(bernstein, noise);

    /// <inheritdoc/>
    public int Variations(ReadOnlySpan<DoubleDouble> bernstein, double noise) => CountVariations(bernstein, noise);

    /// <inheritdoc/>
    public void Halve(Span<double> bernstein, Span<double> right) => Split(bernstein, right, 0.5);

    /// <inheritdoc/>
    public void Halve(Span<DoubleDouble> bernstein, Span<DoubleDouble> right) => Split(bernstein, right, 0.5);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> bernstein, double t, out double slope) =>
        ValueAndSlope(bernstein, t, out slope);

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<DoubleDouble> bernstein, double t, out double slope) =>
        ValueAndSlope(bernstein, t, out slope);

    private int CountVariations<T>(ReadOnlySpan<T> bernstein, double noise)
        where T : unmanaged
    {
        int variations = 0;
        for (int i = 0; i <= Degree; i++)
        {
            if (!(Math.Abs(Scalar.Round(bernstein[i])) > noise))
                return -1;
            variations += Arithmetic.SignChange(
                Scalar.Round(bernstein[i]),
                Scalar.Round(bernstein[Math.Max(i - 1, 0)])
            );
        }
        return variations;
    }

    internal void Split<T>(Span<T> bernstein, Span<T> right, double t)
        where T : unmanaged
    {
        right[Degree] = bernstein[Degree];
        for (int level = 1; level <= Degree; level++)
        {
            for (int i = Degree; i >= level; i--)
                bernstein[i] = Scalar.Lerp(bernstein[i - 1], bernstein[i], t);
            right[Degree - level] = bernstein[Degree];
        }
    }

    private double ValueAndSlope<T>(ReadOnlySpan<T> bernstein, double t, out double slope)
        where T : unmanaged
    {
        Span<T> level = stackalloc T[Degree + 1];
        bernstein.Slice(0, Degree + 1).CopyTo(level);
        for (int last = Degree; last > 1; last--)
        for (int i = 0; i < last; i++)
            level[i] = Scalar.Lerp(level[i], level[i + 1], t);
        slope = Degree == 0 ? 0 : Degree * Scalar.Difference(level[1], level[0]);
        return Scalar.Round(Degree == 0 ? level[0] : Scalar.Lerp(level[0], level[1], t));
    }
}
