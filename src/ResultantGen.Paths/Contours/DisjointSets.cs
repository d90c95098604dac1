namespace ResultantGen.Paths;

/// <summary>The numbers from 0 up, in sets that can be united.</summary>
internal sealed class DisjointSets
{
    private Buffer<int> _parents = new();

    public int Count => _parents.Count;

    public void Clear() => _parents.Count = 0;

    /// <summary>Returns the next number, in a set of its own.</summary>
    public int Add() => _parents.Add(Count);

    /// <summary>The least member of a set.</summary>
    public int Root(int member)
    {
        while (_parents[member] != member)
            member = _parents[member] = _parents[_parents[member]];
        return member;
    }

    public void Unite(int first, int second)
    {
        (first, second) = (Root(first), Root(second));
        _parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}
