namespace ResultantGen.Paths;

/// <summary>The numbers from 0 up, in sets that can be united.</summary>
internal sealed class DisjointSets
{
    private Buffer<int> _parents = new();

    public int Count => _parents.Count;

    /// <summary>Starts again with so many sets of one member.</summary>
    public void Reset(int count)
    {
        Span<int> parents = _parents.Resize(count);
        for (int i = 0; i < parents.Length; i++)
            parents[i] = i;
    }

    /// <summary>Returns the next number, in a set of its own.</summary>
    public int Add() => _parents.Add(Count);

    /// <summary>The least member of a set.</summary>
    public int Root(int member)
    {
        while (_parents[member] != member)
            member = _parents[member] = _parents[_parents[member]];
        return member;
    }

    /// <summary>The root of every member. No parent comes after its child, so one pass finds them.</summary>
    public ReadOnlySpan<int> Roots()
    {
        Span<int> parents = _parents.Span;
        foreach (ref int parent in parents)
            parent = parents[parent];
        return parents;
    }

    public void Unite(int first, int second)
    {
        (first, second) = (Root(first), Root(second));
        _parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}
