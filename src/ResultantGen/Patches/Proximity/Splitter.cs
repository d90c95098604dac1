namespace ResultantGen.Patches;

/// <summary>One search's stock of parts. It keeps the halves of patches while it has room, as each meets many partners.</summary>
internal sealed class Splitter
{
    private const int MostKept = 2048;

    private readonly List<SubNet> _kept = [];
    private readonly List<SubNet> _stack = [];
    private int _used;

    public bool IsHalfFull => _used > MostKept / 2;

    /// <summary>Takes all the halves back. Whatever was split must be loaded again.</summary>
    public void Clear() => _used = 0;

    /// <summary>A part that is free for use at a depth of the recursion.</summary>
    public SubNet At(int depth, int which = 0) => Grow(_stack, 2 * depth + which);

    public bool TrySplit(SubNet part, bool alongU, int depth, out SubNet first, out SubNet second)
    {
        if (part.Halves is var (before, after, isAlongU) && isAlongU == alongU)
        {
            (first, second) = (before, after);
            return true;
        }
        bool keeps = part.Dimension == 2 && _used < MostKept;
        (first, second) = keeps ? (Grow(_kept, _used++), Grow(_kept, _used++)) : (At(depth), At(depth, 1));
        if (!part.TrySplit(alongU, first, second))
            return false;
        part.Halves = keeps ? (first, second, alongU) : null;
        return true;
    }

    private static SubNet Grow(List<SubNet> parts, int index)
    {
        while (parts.Count <= index)
            parts.Add(new());
        return parts[index];
    }
}
