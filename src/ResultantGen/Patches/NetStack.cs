using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>One thread's room for the nets of a subdivision, which a small call stack could not hold.</summary>
internal static class NetStack
{
    [ThreadStatic]
    private static Double4[]? t_nets;

    /// <summary>Room for a net at each level of splitting. It is void after the next call.</summary>
    public static Span<Double4> Room(int netLength)
    {
        int length = (ParameterBox.MaxSplits + 1) * netLength + 1;
        Double4[]? nets = t_nets;
#if NET
        if (nets is null || nets.Length < length)
            t_nets = nets = GC.AllocateUninitializedArray<Double4>(length, pinned: true);
        return Double4.Align(nets);
#else
        return nets is null || nets.Length < length ? t_nets = new Double4[length] : nets;
#endif
    }
}
