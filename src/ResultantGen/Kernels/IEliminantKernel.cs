using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The implicit polynomial of one curve along another, generated for their degrees and bases.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEliminantKernel<TFirst, TSecond>
{
    /// <summary>Whether the eliminant is in the second curve's parameter, and not in the first's.</summary>
    bool ImplicitizesFirst { get; }

    /// <summary>The Bernstein coefficients.</summary>
    Bound Eliminate(in TFirst first, in TSecond second, Span<double> bernstein);

    /// <summary>The Bernstein coefficients in double-double.</summary>
    Bound EliminatePrecisely(in TFirst first, in TSecond second, Span<DoubleDouble> bernstein);
}
