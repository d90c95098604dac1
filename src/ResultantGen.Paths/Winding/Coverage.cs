namespace ResultantGen.Paths;

/// <summary>The winding numbers of some paths around one point, and how many of the paths fill it.</summary>
/// <remarks>The numbers are held in halves, since a hit at the end of a segment is half a crossing.</remarks>
internal sealed class Coverage
{
    private Buffer<(int Halves, int Mask, bool IsListed)> _paths = new();
    private Buffer<int> _changed = new();

    public int Count { get; private set; }

    public int Paths => _paths.Count;

    public bool IsFilledBy(int path) => (_paths[path].Halves & _paths[path].Mask) != 0;

    public void Clear() => _paths.Count = _changed.Count = Count = 0;

    public void AddPath(FillRule rule) => _paths.Add((0, rule == FillRule.EvenOdd ? 2 : ~0, false));

    public void Wind(int path, int halves)
    {
        ref (int Halves, int Mask, bool IsListed) entry = ref _paths[path];
        if (!entry.IsListed)
            (entry.IsListed, _) = (true, _changed.Add(path));
        Count -= (entry.Halves & entry.Mask) != 0 ? 1 : 0;
        entry.Halves += halves;
        Count += (entry.Halves & entry.Mask) != 0 ? 1 : 0;
    }

    /// <summary>Sets every number to zero, in a time that does not grow with the paths that were not wound.</summary>
    public void Unwind()
    {
        foreach (int path in _changed.Span)
            (_paths[path].Halves, _paths[path].IsListed) = (0, false);
        _changed.Count = Count = 0;
    }
}
