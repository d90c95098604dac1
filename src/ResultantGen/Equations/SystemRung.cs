namespace ResultantGen.Equations;

/// <summary>The steps by which a system is solved.</summary>
internal enum SystemRung
{
    Unrolled,
    Pivoted,
    DoubleDouble,

    /// <summary>The solutions of another instance, followed along a path of parameters.</summary>
    Tracked,

    /// <summary>A template for the very values of the parameters, in double-double.</summary>
    Rederived,
    BigFloat,

    /// <summary>A Gröbner basis over the rationals, for multiple solutions.</summary>
    Exact,
}

/// <summary>Lets tests and benchmarks see how far a call had to climb.</summary>
internal static class SystemLadder
{
    /// <summary>The rung that this thread entered last.</summary>
    [field: ThreadStatic]
    public static SystemRung LastRung { get; private set; }

    /// <summary>Notes a rung, within the condition that tries it.</summary>
    public static bool Enter(SystemRung rung)
    {
        LastRung = rung;
        return true;
    }
}
