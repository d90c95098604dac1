using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>A plane curve whose Bézout matrix is generated, for the library to expand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBezoutKernel : ICurveData
{
    /// <summary>
    /// Writes the factors of x, y and 1 in each entry of the upper triangle, by rows and about the anchor. The homogeneous
    /// point and velocity at t = 1/2 follow, with bounds of their own.
    /// </summary>
    (Bound Lines, Bound Middle) MovingLines(Span<DoubleDouble> values);
}
