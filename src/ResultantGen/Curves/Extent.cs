using ResultantGen.Numerics;

namespace ResultantGen.Curves;

/// <summary>The parameters that belong to a curve.</summary>
internal enum Extent
{
    /// <summary>From 0 to 1.</summary>
    Segment,

    /// <summary>From 0 upward.</summary>
    Ray,

    /// <summary>All of them.</summary>
    Line,
}

internal static class Extents
{
    /// <summary>Keeps a parameter that is known not to be an end from rounding to one.</summary>
    public static double Interior(this Extent extent, double parameter) =>
        extent == Extent.Segment ? FloatingPoint.Interior(parameter) : parameter;
}
