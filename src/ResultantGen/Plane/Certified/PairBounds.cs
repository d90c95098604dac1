using System.Runtime.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Plane;

/// <summary>The errors of a pair kernel of degree n ≤ 9, for each coordinate, with u the unit roundoff.</summary>
/// <remarks>
/// The size S bounds every control point's offset from the first. The power coefficients c_k are differences of those
/// times binomials, so Σ |c_k| ≤ 3^n S. All but <see cref="RoughGapError"/> and the secants hold within 1e-3 of [0, 1].
/// </remarks>
internal static class PairBounds
{
    private const double Unit = FloatingPoint.Unit;

    /// <summary>By how much rounding can widen the gap between two boxes or, per length of chord, two ranges of heights.</summary>
    /// <remarks>
    /// It is relative to the extent of the boxes, which may be those of the halves' polygons. Control point k lies within
    /// 3^k times that, from either end, so all lie within 2^n times. A point of a half rounds n times at that size, and
    /// its height twice more at its own. There are two curves.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double EnclosureError(int n) => (((2 * n) << n) + 8) * Unit;

    /// <summary>M = 8 · 3^n S. A value up to M / 8 that is added to M and taken off again lands on a grid, on which sums up to M / 2 are exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Magic(int n, double size) => 8 * Math.Pow(3, n) * size;

    /// <summary>The error of the rounded gap a(s) - b(t) for parameters in [-1/2, 3/2], where de Casteljau's scheme at most doubles a step.</summary>
    /// <remarks>Each curve leaves out a rest of 2^n · 0.55 places, and Horner's rule errs by 2n u 4^n S &lt; 2^n / 4 places.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RoughGapError(int n, double size) => (4 << n) * Place(n, size);

    /// <summary>The error of the gap with its rests, in which the parts on the grid are exact.</summary>
    /// <remarks>
    /// The rests' power coefficients sum to 0.55 · 3^n places and are made in n + 2 roundings. Horner's rule adds n
    /// places to them in 2n + 1 more. That is under (n + 1) (2 · 3^n + 2n) u places a curve, and one more for the difference.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double GapError(int n, double size) => 6 * (n + 1) * (Math.Pow(3, n) + n) * Unit * Place(n, size);

    /// <summary>The rest moves at 2n · 0.55 places, and Horner's rule errs by 2n u Σ k |c_k| ≤ n² / 12 places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double VelocityError(int n, double size) => 2 * n * Place(n, size);

    /// <summary>The grid's bound on [0, 1] grows by under 1.001^7 around it, and the rest adds 4n² · 0.55 places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Acceleration(int n, double size, double onGrid) => 1.01 * onGrid + 3 * n * n * Place(n, size);

    /// <summary>A secant through a parameter in [-1/2, 3/2] sums n levels of de Casteljau's scheme, which start at 2 S and at most double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Secant(int n, double size) => (2 << n) * size;

    /// <summary>The error of a cross product of secants, which is two products of two.</summary>
    /// <remarks>A secant errs by under 13n u of its bound: n + 2 to make and raise the legs, 4 for each level, and 8 to raise and add it.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TurnError(int n, double size) => 64 * n * Unit * Secant(n, size) * Secant(n, size);

    /// <summary>2 u M. The grid takes at most 0.55 places off a control point, and 0.63 off a step of Horner's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Place(int n, double size) => 2 * Unit * Magic(n, size);
}
