using System.ComponentModel;

namespace ResultantGen.CompilerServices;

/// <summary>The steps of subdivision on the Bernstein coefficients of four polynomials over the unit square.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface INetKernel
{
    /// <summary>The degree in u.</summary>
    int DegreeU { get; }

    /// <summary>The degree in v.</summary>
    int DegreeV { get; }

    /// <summary>Keeps the part before a value of u, and writes the rest.</summary>
    void SplitU(Span<Double4> net, Double4 t, Span<Double4> rest);

    /// <summary>Keeps the part before a value of v, and writes the rest.</summary>
    void SplitV(Span<Double4> net, Double4 t, Span<Double4> rest);

    /// <summary>The least and the greatest coefficients.</summary>
    void Range(ReadOnlySpan<Double4> net, out Double4 low, out Double4 high);

    /// <summary>The least and the greatest differences of neighbours, in each direction.</summary>
    void Legs(ReadOnlySpan<Double4> net, out Double4 lowU, out Double4 highU, out Double4 lowV, out Double4 highV);

    /// <summary>Writes own * c + other * SwapPairs(c) for each coefficient c.</summary>
    void Mix(ReadOnlySpan<Double4> net, Double4 own, Double4 other, Span<Double4> mixed);

    /// <summary>The values and their partial derivatives.</summary>
    Double4 Evaluate(ReadOnlySpan<Double4> net, Double4 u, Double4 v, out Double4 alongU, out Double4 alongV);
}
