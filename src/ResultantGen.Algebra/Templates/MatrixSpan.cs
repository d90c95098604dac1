using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Templates;

/// <summary>The layout of a matrix in a span: by columns, each padded with zeros to whole vectors.</summary>
internal static class MatrixSpan
{
    public static int Stride(int rows) => (rows + 3) & ~3;
}

/// <summary>A matrix in that layout. All its arithmetic subtracts a multiple of one column from another.</summary>
internal readonly ref struct MatrixSpan<T, TLoops>(Span<T> entries, int rows)
    where T : struct, IField<T>
    where TLoops : struct, ILoops<T>
{
    private readonly Span<T> _entries = entries;
    private readonly int _stride = MatrixSpan.Stride(rows);

    public Span<T> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _entries.Slice(column * _stride, _stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(int column, T factor, ReadOnlySpan<T> source) =>
        default(TLoops).Subtract(this[column], factor, source);

    /// <summary>A step of Gauss and Jordan: makes a column a unit vector, and changes those after it to match.</summary>
    public void Eliminate(int row, int column, int end)
    {
        Span<T> pivots = this[column];
        (T reciprocal, T one) = (pivots[row].Reciprocal(), pivots[row].FromInteger(1));
        pivots[row] = default;
        for (int j = column + 1; j < end; j++)
        {
            Span<T> target = this[j];
            T factor = target[row].Multiply(reciprocal);
            default(TLoops).Subtract(target, factor, pivots);
            target[row] = factor;
        }
        pivots.Clear();
        pivots[row] = one;
    }
}
