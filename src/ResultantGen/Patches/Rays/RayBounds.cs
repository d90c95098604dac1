using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>The errors of a net of degrees m and n in a ray's frame. A unit is the roundoff of the size that bounds its lane.</summary>
internal static class RayBounds
{
    /// <summary>A blend a + t (b - a) with t ≤ 1/2 rounds three times at that size, and a split has a blend for each degree.</summary>
    public const double BlendUnits = 3.1;

    /// <summary>Taking an edge out sums two coefficients with rounded factors, whose own sum is at most 1.</summary>
    public const double DivisionUnits = 3.1;

    /// <summary>The error of a coefficient over the square, with 3 units to spare for the comparisons that use it.</summary>
    /// <remarks>
    /// In f = d z' - d' z + f₀ the product d' z is at most 4 |h|, and so the other at most 5 sizes. Each rounds with its
    /// offset and by itself (18), and then come a partial sum (5), the last sum and the weight (2). The size counts f₀
    /// too. A change of basis sums rounded multiples of all the coefficients.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NetUnits(int count, bool changesBasis) => changesBasis ? 29 + count : 28;

    /// <summary>The error of a coefficient of a part that was split off before the ray was known.</summary>
    /// <remarks>The size bounds every term of the map, so each split's error passes through it unchanged.</remarks>
    public static double LeafUnits(int degree, int splits) =>
        NetUnits(0, changesBasis: false) + BlendUnits * degree * splits;

    /// <summary>The error after a linear map of (f, g), whose errors are alike and at least 28 units.</summary>
    /// <remarks>A fifth of that is over 5 units: two for the map, and three for a difference of neighbours times a degree.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Mixed(Double4 error, Double4 own, Double4 other) =>
        1.2 * error * (Double4.Abs(own) + Double4.Abs(other));

    /// <summary>The error of a value, from that of a mixed net, which is at least 33 units. A derivative errs by twice its degree times this.</summary>
    /// <remarks>In each direction a basis polynomial of degree m rounds 2m + 1 times, and its share in the sum m + 1 times.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Value(int m, int n, Double4 error) => (1 + (3 * (m + n) + 4) / 33.0) * error;

    /// <summary>How far the sum of a row of the Jacobian can be from the computed one, within a radius below 1e-4 of a point of the cell.</summary>
    /// <remarks>Each of two second derivatives is at most twice the degree times a slope; a fifth time covers the way out of the cell.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 Variation(int m, int n, Double4 error, Double4 slopes, double radius) =>
        Math.Max(m, n) * (4 * Value(m, n, error) + 5 * radius * slopes);

    /// <summary>The error of a value in double-double, relative to the sum of the coefficients' magnitudes.</summary>
    /// <remarks>
    /// No basis polynomial exceeds 1. For each degree, the parameters bring up to 7 roundings, and a power and a sum one
    /// each. The offsets, the other products and the shear bring 13.
    /// </remarks>
    public static double Precise(int m, int n) => (9 * (m + n) + 14) * DoubleDouble.Unit;
}
