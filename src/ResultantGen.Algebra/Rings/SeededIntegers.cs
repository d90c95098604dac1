namespace ResultantGen.Algebra.Rings;

/// <summary>Integers for general choices, the same on every machine, which the framework does not promise.</summary>
/// <param name="range">The first magnitude. It grows with every draw, so that no bad set can hold them all.</param>
internal sealed class SeededIntegers(long range = 8)
{
    private ulong _state = 1;
    private long _range = range;

    public Integer Next()
    {
        // Knuth's MMIX generator, of which the high bits are the good ones.
        _state = unchecked(_state * 6364136223846793005 + 1442695040888963407);
        _range++;
        return new((long)(_state >> 16) % (2 * _range + 1) - _range);
    }
}
