namespace ResultantGen.Patches;

/// <summary>Hits up to a limit, sorted into the caller's buffer; or only the first of them.</summary>
internal ref struct RayHitList(Span<RayHit> buffer, double limit, bool firstOnly)
{
    private readonly Span<RayHit> _buffer = buffer;

    public int Count { get; private set; }

    /// <summary>No hit with a greater T is wanted.</summary>
    public double Limit { get; private set; } = limit;

    public static double CheckLimit(double limit) =>
        limit >= 0
            ? limit
            : throw new ArgumentOutOfRangeException(
                nameof(limit),
                limit,
                "The limit must be a number and not negative."
            );

    /// <summary>Takes over the hits that a copy of this list has put in the buffer.</summary>
    public void Adopt(int count) => Count = count;

    public void Add(in RayHit hit)
    {
        if (hit.T > Limit)
            return;
        if (firstOnly)
        {
            if (Count == 0 || Precedes(hit, _buffer[0]))
                (_buffer[0], Limit, Count) = (hit, hit.T, 1);
            return;
        }
        int index = Count++;
        if (index >= _buffer.Length)
            return;
        for (; index > 0 && Precedes(hit, _buffer[index - 1]); index--)
            _buffer[index] = _buffer[index - 1];
        _buffer[index] = hit;
    }

    private static bool Precedes(in RayHit a, in RayHit b) =>
        a.T < b.T || (a.T == b.T && (a.U < b.U || (a.U == b.U && a.V < b.V)));
}
