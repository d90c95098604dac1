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

    /// <summary>The best nanoseconds for an item on each side, from passes taken in turns.</summary>
    public static double[] Race(int items, params Action[] sides)
    {
        double[] best = [.. sides.Select(_ => double.MaxValue)];
        for (int round = 0; round < 8; round++)
        for (int i = 0; i < sides.Length; i++)
            best[i] = Math.Min(best[i], 1000 * Best(0.12, sides[i]) / items);
        return best;
    }

    /// <summary>A row of a table: both times, and the first over the second.</summary>
    public static void PrintRace(string name, int items, Action slow, Action fast) =>
        Console.WriteLine(
            Race(items, slow, fast) is var times
                ? $"| {name} | {times[0]:G3} ns | {times[1]:G3} ns | {times[0] / times[1]:F1} |"
                : ""
        );
}
