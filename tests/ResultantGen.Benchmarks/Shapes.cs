namespace ResultantGen.Benchmarks;

[PlaneCurve(3)]
public readonly partial struct Cubic
{
    /// <summary>Control points uniform in the unit square.</summary>
    public static Cubic Random(Random random) =>
        new([.. Enumerable.Range(0, 4).Select(_ => new Point2(random.NextDouble(), random.NextDouble()))]);

    public Cubic Map(Func<Point2, Point2> map) => new(map(P0), map(P1), map(P2), map(P3));
}
