using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>A matrix whose rows lie a stride apart in a span, with the steps of Gaussian elimination.</summary>
internal readonly ref struct MatrixSpan<T>(Span<T> entries, int width, int stride)
    where T : struct, IField<T>
{
    private readonly Span<T> _entries = entries;

    public Span<T> this[int row] => _entries.Slice(row * stride, width);

    /// <summary>The row from start to before end with the best pivot in a column.</summary>
    public int Pivot(int column, int start, int end)
    {
        int best = start;
        for (int i = start + 1; i < end; i++)
            best = _entries[i * stride + column].Exceeds(_entries[best * stride + column]) ? i : best;
        return best;
    }

    public void SwapRows(int first, int second)
    {
        Span<T> a = this[first];
        Span<T> b = this[second];
        for (int j = 0; j < a.Length && first != second; j++)
            (a[j], b[j]) = (b[j], a[j]);
    }

    /// <summary>Divides a row, from a column on, by its entry there.</summary>
    public void Normalize(int row, int column)
    {
        Span<T> entries = this[row];
        T reciprocal = entries[column].Reciprocal();
        entries[column] = entries[column].FromInteger(1);
        for (int j = column + 1; j < entries.Length; j++)
            entries[j] = entries[j] * reciprocal;
    }

    /// <summary>Subtracts from a row, from a column on, a multiple of another.</summary>
    public void Subtract(int row, T factor, int other, int column)
    {
        if (factor.IsZero)
            return;
        Span<T> target = this[row];
        Span<T> source = this[other];
        for (int j = column; j < target.Length; j++)
            target[j] = target[j] - factor * source[j];
    }
}
