using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>De Casteljau's scheme on four polynomials in Bernstein form at once.</summary>
internal static class Casteljau
{
    /// <summary>Leaves the left half in place, and writes the right one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Halve(Span<Double4> bernstein, Span<Double4> right)
    {
        int last = bernstein.Length - 1;
        for (int level = 0; level <= last; level++)
        {
            right[last - level] = bernstein[last];
            for (int i = last; i > level; i--)
                bernstein[i] = 0.5 * (bernstein[i - 1] + bernstein[i]);
        }
    }

    /// <summary>Leaves the part from t0 to t1, for 0 ≤ t0 &lt; t1 ≤ 1.</summary>
    public static void Restrict(Span<Double4> bernstein, double t0, double t1)
    {
        int last = bernstein.Length - 1;
        for (int level = 0; level < last && t1 < 1; level++)
        for (int i = last; i > level; i--)
            bernstein[i] = Lerp(bernstein[i - 1], bernstein[i], t1);
        if (t0 > 0)
            KeepFrom(bernstein, t0 / t1);
    }

    /// <summary>Leaves the part from a parameter to 1, whose first coefficient is the value there.</summary>
    public static void KeepFrom(Span<Double4> bernstein, double t)
    {
        for (int last = bernstein.Length - 1; last > 0; last--)
        for (int i = 0; i < last; i++)
            bernstein[i] = Lerp(bernstein[i], bernstein[i + 1], t);
    }

    /// <summary>Exact at both ends and between equal values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double4 Lerp(Double4 a, Double4 b, double t) =>
        t < 0.5 ? Double4.Fma(t, b - a, a) : Double4.Fma(t - 1, b - a, b);
}
