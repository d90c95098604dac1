namespace ResultantGen.Algebra;

/// <summary>The cancellation token and the budget of the computation that this thread is running.</summary>
/// <remarks>
/// They are ambient because ring operations take no further arguments. A budget counts products of small terms and not
/// seconds, so that every machine refuses the same problems.
/// </remarks>
internal sealed class Work : IDisposable
{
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

    public void Dispose() => t_current = _outer;
}
