using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>A list whose items can be changed in place, which the framework's cannot be on every target.</summary>
internal struct Buffer<T>()
    where T : struct
{
    private T[] _items = [];

    /// <summary>The number of items. Lower it to drop the last ones.</summary>
    public int Count { readonly get; set; }

    public readonly Span<T> Span => new(_items, 0, Count);

    public readonly ref T this[int index] => ref _items[index];

    /// <summary>Returns the new item's index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        Append() = item;
        return Count - 1;
    }

    /// <summary>A new item to fill in, which holds whatever was there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Append()
    {
        if (Count == _items.Length)
            Array.Resize(ref _items, Math.Max(8, 2 * Count));
        return ref _items[Count++];
    }

    /// <summary>Replaces the items by so many copies of one.</summary>
    public Span<T> Fill(int count, T item)
    {
        Resize(count).Fill(item);
        return Span;
    }

    /// <summary>Replaces the items by so many that hold whatever was there.</summary>
    public Span<T> Resize(int count)
    {
        if (count > _items.Length)
            _items = new T[Math.Max(count, 2 * _items.Length)];
        Count = count;
        return Span;
    }

    public readonly void Sort(int start, int length) => Array.Sort(_items, start, length);
}
