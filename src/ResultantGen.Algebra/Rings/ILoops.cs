namespace ResultantGen.Algebra.Rings;

/// <summary>The inner loop of a circuit, which an arithmetic may run faster than one operation at a time.</summary>
internal interface ISums<T>
{
    /// <summary>Writes to a slot the sum of the products of some pairs of slots, of which there is at least one.</summary>
    void Dot(Span<T> slots, int target, ReadOnlySpan<(int Left, int Right)> pairs);
}

/// <summary>The inner loop of an elimination, likewise.</summary>
internal interface ILoops<T>
{
    /// <summary>Subtracts a multiple of one column from another. Their length is a multiple of four.</summary>
    void Subtract(Span<T> target, T factor, ReadOnlySpan<T> source);
}

/// <summary>The loops in any ring.</summary>
internal readonly struct PlainLoops<T> : ILoops<T>, ISums<T>
    where T : struct, IRing<T>
{
    public void Subtract(Span<T> target, T factor, ReadOnlySpan<T> source)
    {
        if (factor.IsZero)
            return;
        for (int i = 0; i < target.Length; i++)
        {
            if (!source[i].IsZero)
                target[i] = target[i].Subtract(factor.Multiply(source[i]));
        }
    }

    public void Dot(Span<T> slots, int target, ReadOnlySpan<(int Left, int Right)> pairs)
    {
        T sum = slots[pairs[0].Left].Multiply(slots[pairs[0].Right]);
        for (int i = 1; i < pairs.Length; i++)
            sum = sum.Add(slots[pairs[i].Left].Multiply(slots[pairs[i].Right]));
        slots[target] = sum;
    }
}
