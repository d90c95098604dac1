namespace ResultantGen.Tests;

internal static class Allocations
{
    /// <summary>Asserts that an action allocates nothing once it has run.</summary>
    public static void None(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
