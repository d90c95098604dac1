using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>Splits four rows of Bernstein coefficients at once.</summary>
/// <remarks>
/// A row of values goes with a row of magnitudes that is split with it, and so bounds its error coefficient by
/// coefficient. That keeps the bounds relative where weights differ by orders of magnitude.
/// </remarks>
internal static class DeCasteljau
{
    /// <summary>The magnitude that goes with a value of some norm and error.</summary>
    public static double Magnitude(double norm, double error) =>
        norm + (error + FloatingPoint.Tiny) / FloatingPoint.Unit;

    /// <summary>The error of a row after some splits, over its magnitudes, with room for one dot or cross product.</summary>
    public static double Noise(int degree, int splits) => (8 + 3 * degree * splits) * FloatingPoint.Unit;

    public static void Split(ReadOnlySpan<Double4> whole, double t, Span<Double4> left, Span<Double4> right)
    {
        (Double4 before, Double4 after) = (1 - t, t);
        for (int level = 0; !whole.IsEmpty; level++)
        {
            Double4 previous = left[level] = whole[0];
            for (int i = 1; i < whole.Length; i++)
            {
                Double4 next = whole[i];
                right[i - 1] = Double4.Fma(before, previous, after * next);
                previous = next;
            }
            right[whole.Length - 1] = previous;
            whole = right.Slice(0, whole.Length - 1);
        }
    }
}
