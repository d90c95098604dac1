using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>A quadratic triangle, whose resultant's matrix is generated for the library to expand.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISteinerKernel<TSelf> : IPatchKernel
{
    /// <summary>The patch with its coordinates and its weights multiplied by powers of two.</summary>
    TSelf Scale(double scale, double weightScale);

    /// <summary>Writes the factors of x, y, z and 1 in each entry of the 6×6 matrix, by rows and about the anchor.</summary>
    Bound DixonMatrix(Span<DoubleDouble> planes);
}
