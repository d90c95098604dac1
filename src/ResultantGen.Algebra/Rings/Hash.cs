namespace ResultantGen.Algebra.Rings;

/// <summary>Seeds for random instances, the same on every machine.</summary>
internal static class Hash
{
    /// <summary>A multiplicative hash, folded so that the high bits reach the low ones.</summary>
    public static ulong Mix(ulong state)
    {
        ulong product = unchecked((state + 1) * 0x9E3779B97F4A7C15);
        return product ^ (product >> 29);
    }

    public static ulong Of(IEnumerable<int> values) =>
        values.Aggregate(0UL, (state, value) => Mix(unchecked(state + (uint)value)));
}
