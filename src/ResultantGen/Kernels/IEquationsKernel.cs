using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>Some equations, generated. Their values are the unknowns and then the parameters.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEquationsKernel
{
    /// <summary>Writes a row for each equation: its derivatives by the unknowns, and then its value.</summary>
    void Linearize(ReadOnlySpan<double> values, Span<double> rows);

    /// <summary>Writes the sum of the magnitudes of each equation's terms.</summary>
    void Sizes(ReadOnlySpan<double> magnitudes, Span<double> sizes);
}
