using ResultantGen.Algebra.Rings;

namespace ResultantGen.Equations;

/// <summary>The caller's buffer, kept in lexicographic order. A complex coordinate takes two places.</summary>
internal ref struct SolutionList(Span<double> solutions, int unknowns, bool isComplex)
{
    private readonly Span<double> _buffer = solutions;
    private readonly int _width = isComplex ? 2 * unknowns : unknowns;

    public bool IsComplex { get; } = isComplex;

    /// <summary>How many were added, including any that did not fit.</summary>
    public int Count { get; private set; }

    /// <summary>Adds the first coordinates of a point.</summary>
    public void Add<T>(scoped ReadOnlySpan<Gaussian<T>> point)
        where T : struct, IReal<T>
    {
        Span<double> rounded = stackalloc double[_width];
        for (int i = 0; i < _width; i++)
        {
            T part =
                !IsComplex ? point[i].Real
                : i % 2 == 0 ? point[i / 2].Real
                : point[i / 2].Imaginary;

            // Adding zero takes the sign off a zero.
            rounded[i] = part.ToDouble() + 0.0;
        }
        Add(rounded);
    }

    public void Add(scoped ReadOnlySpan<double> solution)
    {
        int start = Count++ * _width;
        if (start + _width > _buffer.Length)
            return;
        for (; start > 0 && solution.SequenceCompareTo(_buffer.Slice(start - _width, _width)) < 0; start -= _width)
            _buffer.Slice(start - _width, _width).CopyTo(_buffer.Slice(start));
        solution.CopyTo(_buffer.Slice(start));
    }
}
