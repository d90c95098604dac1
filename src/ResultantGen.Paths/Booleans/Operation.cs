namespace ResultantGen.Paths;

/// <summary>A boolean as the depths that it keeps, where the first path that fills a point adds 1 and any other a weight.</summary>
internal readonly record struct Operation(int Least, int Most, int Weight = 1)
{
    public static Operation Union => new(1, int.MaxValue);

    public static Operation Intersection => new(2, 2);

    public static Operation Difference => new(1, 1, Weight: -1);

    public static Operation Xor => new(1, 1);

    public int Fills(int depth) => (uint)(depth - Least) <= (uint)(Most - Least) ? 1 : 0;
}
