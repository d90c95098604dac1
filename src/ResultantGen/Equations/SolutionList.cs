using ResultantGen.Algebra.Rings;

namespace ResultantGen.Equations;

/// <summary>The caller's buffer, kept in lexicographic order. A complex coordinate takes two places.</summary>
internal ref struct SolutionList(Span<double> solutions, int unknowns, bool isComplex, double tolerance = 0)
{
    private readonly Span<double> _buffer = solutions;
    private readonly int _width = isComplex ? 2 * unknowns : unknowns;

    public bool IsComplex { get; } = isComplex;

    /// <summary>Within this, two solutions may be added as one real point.</summary>
    public double Tolerance { get; } = tolerance;

    /// <summary>How many were added, including any that did not fit.</summary>
    public int Count { get; private set; }

    /// <summary>Adds the first coordinates of a point, or of an image of it.</summary>
    /// <param name="point">The point.</param>
    /// <param name="negated">A bit for each coordinate whose sign changes.</param>
    /// <param name="isConjugate">Whether that of each imaginary part does.</param>
    public void Add<T>(scoped ReadOnlySpan<Gaussian<T>> point, int negated, bool isConjugate)
        where T : struct, IReal<T>
    {
        Span<double> place = Next();
        for (int i = 0, k = 0; i < place.Length; k++, negated >>= 1)
        {
            // Adding zero takes the sign off a zero.
            double sign = (negated & 1) == 0 ? 1 : -1;
            place[i++] = sign * point[k].Real.ToDouble() + 0.0;
            if (IsComplex)
                place[i++] = (isConjugate ? -sign : sign) * point[k].Imaginary.ToDouble() + 0.0;
        }
        Sink();
    }

    public void Add(scoped ReadOnlySpan<double> solution)
    {
        solution.TryCopyTo(Next());
        Sink();
    }

    /// <summary>The place after the last, or none if the buffer is full.</summary>
    private Span<double> Next() =>
        ++Count * _width <= _buffer.Length ? _buffer.Slice((Count - 1) * _width, _width) : default;

    /// <summary>Moves the last down to its place.</summary>
    private readonly void Sink()
    {
        Span<double> all = _buffer;
        for (int width = _width, start = (Count - 1) * width; start > 0 && start + width <= all.Length; start -= width)
        {
            int first = start;
            while (first < start + width - 1 && all[first] == all[first - width])
                first++;
            if (all[first] >= all[first - width])
                return;
            for (int i = first; i < start + width; i++)
                (all[i], all[i - width]) = (all[i - width], all[i]);
        }
    }
}
