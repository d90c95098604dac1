using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The matrix of a resultant, generated for its degrees.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IResultantKernel
{
    /// <summary>Writes the matrix by rows, from all coefficients in a row; false if it was too large to generate.</summary>
    bool TryFill(ReadOnlySpan<double> coefficients, Span<double> matrix, out double entryError);
}
