using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The linear equations of the planes that move with a patch.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMovingPlaneKernel
{
    /// <summary>Writes the entries that are not zero, by rows, from the patch's homogeneous coefficients.</summary>
    void MovingPlaneEquations(ReadOnlySpan<Double4> net, Span<Double4> equations);
}
