using System.Diagnostics;

namespace ResultantGen.Benchmarks;

internal static class Stopwatches
{
    /// <summary>The microseconds of the fastest of as many runs as fit into some seconds.</summary>
    public static double Best(double seconds, Action run)
    {
        double best = double.MaxValue;
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < seconds; )
        {
            long start = Stopwatch.GetTimestamp();
            run();
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }
        return best;
    }
}
