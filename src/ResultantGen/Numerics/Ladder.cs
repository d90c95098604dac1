namespace ResultantGen.Numerics;

/// <summary>The steps of the precision ladder beyond bounded doubles.</summary>
internal enum Rung
{
    DoubleDouble,
    Proximity,
    Scratch,
    Exact,
}

/// <summary>Lets tests and benchmarks see how far a call had to climb.</summary>
internal static class Ladder
{
    /// <summary>The rung that this thread entered last.</summary>
    [field: ThreadStatic]
    public static Rung? LastRung { get; set; }
}
