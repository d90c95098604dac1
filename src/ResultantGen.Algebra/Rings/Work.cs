namespace ResultantGen.Algebra.Rings;

/// <summary>The cancellation token and the budget of the computation that this thread is running.</summary>
/// <remarks>
/// They are ambient because ring operations take no further arguments. A budget counts products of small terms and not
/// seconds, so that every machine refuses the same problems.
/// </remarks>
internal sealed class Work : IDisposable
{
    /// <summary>Products of small terms: under a second.</summary>
    public const long ShortTry = 5_000_000;

    [ThreadStatic]
    private static Work? t_current;

    private readonly Work? _outer = t_current;
    private readonly CancellationToken _cancellation;
    private long _left;

    /// <summary>Starts a computation, which also spends the budget of any around it.</summary>
    public Work(CancellationToken cancellation, long budget = long.MaxValue)
    {
        cancellation.ThrowIfCancellationRequested();
        (_cancellation, _left, t_current) = (cancellation, budget, this);
    }

    public static void Spend(long units)
    {
        for (Work? work = t_current; work is not null; work = work._outer)
        {
            work._cancellation.ThrowIfCancellationRequested();
            if ((work._left -= units) < 0)
                throw new NotSupportedException("The problem is too large for its budget.");
        }
    }

    /// <summary>Spends some products of numbers of the given lengths in bits.</summary>
    public static void Spend(long products, int bits, int otherBits) =>
        Spend(products + products * (bits / 256 + 1) * (otherBits / 256 + 1) / 2);

    /// <summary>The first of some steps that are alike. If they could not all fit in a budget, that runs out at once.</summary>
    public static T FirstOf<T>(long steps, Func<T> step)
    {
        long before = t_current?._left ?? 0;
        T result = step();

        // The others may well be cheaper, but not by this much.
        long rest = (before - (t_current?._left ?? 0)) * (steps - 1) / 4;
        for (Work? work = t_current; work is not null; work = work._outer)
        {
            if (work._left < rest)
                Spend(rest);
        }
        return result;
    }

    /// <summary>The result of an attempt that has an alternative, or null if it is past a budget or a limit of its own.</summary>
    public static T? Within<T>(long budget, Func<T?> attempt)
        where T : class
    {
        try
        {
            using var work = new Work(CancellationToken.None, budget);
            return attempt();
        }
        catch (NotSupportedException)
        {
            // If it was an outer budget that ran out, this throws again.
            Spend(0);
            return null;
        }
    }

    /// <summary>Runs a computation whose size is estimated in advance. Past the limit it may yet be easy, so it gets a short try.</summary>
    /// <exception cref="NotSupportedException">The try fails.</exception>
    public static T Limited<T>(bool isWithinLimit, Func<T> compute, string refusal) =>
        isWithinLimit ? compute()
        : Within(ShortTry, () => new[] { compute() }) is [var result] ? result
        : throw new NotSupportedException(refusal);

    public void Dispose() => t_current = _outer;
}
