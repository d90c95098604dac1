namespace ResultantGen.Tests;

/// <summary>A thread with as little stack as an engine's jobs have.</summary>
internal static class SmallStack
{
    public static T Run<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        var thread = new Thread(() => task.RunSynchronously(), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }
}
