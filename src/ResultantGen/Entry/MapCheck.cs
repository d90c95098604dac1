using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>The checks of the maps that <c>[Parameterize]</c> generates.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MapCheck
{
    /// <summary>Returns a denominator that is finite and not zero.</summary>
    /// <param name="value">Its rounded value.</param>
    /// <param name="where">Where it vanishes, and what to do.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Denominator(double value, string where) => value != 0 ? Result(value) : throw Vanishes(where);

    /// <summary>Returns a result that has not overflowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Result(double value) => FloatingPoint.IsFinite(value) ? value : throw Overflows();

    private static ArgumentException Vanishes(string where) => new("The denominator is zero: " + where);

    private static ArgumentException Overflows() =>
        new("The formula overflows at these arguments. Give smaller ones, or ones farther from a pole.");
}
