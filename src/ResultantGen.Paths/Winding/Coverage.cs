using System.Runtime.CompilerServices;

namespace ResultantGen.Paths;

/// <summary>The winding numbers of some paths around one point, and the sum of the weights of the paths that fill it.</summary>
/// <remarks>The numbers are held in halves, since a hit at the end of a segment is half a crossing.</remarks>
internal sealed class Coverage
{
    private Buffer<Layer> _layers = new();
    private Buffer<int> _changed = new();

    public int Depth { get; private set; }

    public int Paths => _layers.Count;

    public void Clear() => _layers.Count = _changed.Count = Depth = 0;

    public void AddPath(FillRule rule, int weight) =>
        _layers.Add(new() { Mask = rule == FillRule.EvenOdd ? 2 : ~0, Weight = weight });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Wind(int path, int halves)
    {
        Depth = DepthAfter(path, halves);
        ref Layer layer = ref _layers[path];
        layer.Halves += halves;
        if (!layer.IsListed)
            (layer.IsListed, _) = (true, _changed.Add(path));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DepthAfter(int path, int halves)
    {
        ref Layer layer = ref _layers[path];
        int before = (layer.Halves & layer.Mask) != 0 ? 1 : 0;
        int after = ((layer.Halves + halves) & layer.Mask) != 0 ? 1 : 0;
        return Depth + layer.Weight * (after - before);
    }

    /// <summary>Sets every number to zero, in a time that does not grow with the paths that were not wound.</summary>
    public void Unwind()
    {
        foreach (int path in _changed.Span)
            (_layers[path].Halves, _layers[path].IsListed) = (0, false);
        _changed.Count = Depth = 0;
    }

    private struct Layer
    {
        public int Halves;
        public int Mask;
        public int Weight;
        public bool IsListed;
    }
}
