using System.Runtime.CompilerServices;
using ResultantGen.CompilerServices;

namespace ResultantGen.Curves;

/// <summary>Hits sorted into the caller's buffer. It counts on when that is full, as a rung may yet give up.</summary>
internal ref struct HitList(Span<CurveHit> buffer)
{
    private readonly Span<CurveHit> _buffer = buffer;
    private int _count;

    public readonly bool IsEmpty => _count == 0;

    public void Clear() => _count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in CurveHit hit)
    {
        int index = _count++;
        if (index >= _buffer.Length)
            return;
        for (; index > 0 && Precedes(hit, _buffer[index - 1]); index--)
            _buffer[index] = _buffer[index - 1];
        _buffer[index] = hit;
    }

    /// <summary>Adds a hit that may have been found with the curves in the other order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in CurveHit hit, bool isSwapped) => Add(isSwapped ? hit.Swapped() : hit);

    /// <summary>Makes one hit the only one. Returns true, to end a chain of rungs.</summary>
    public bool Become(in CurveHit hit)
    {
        Clear();
        Add(hit);
        return true;
    }

    public void AddRange(IEnumerable<CurveHit> hits)
    {
        foreach (CurveHit hit in hits)
            Add(hit);
    }

    /// <summary>The number of hits, which must have fitted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Finish(string name = "hits")
    {
        Check.Room(_buffer.Length, _count, name);
        return _count;
    }

    private static bool Precedes(in CurveHit a, in CurveHit b) => a.S < b.S || (a.S == b.S && a.T < b.T);
}
