using static ResultantGen.Benchmarks.Stopwatches;

namespace ResultantGen.Benchmarks;

/// <summary>Implicitize with one Evaluate, and Invert of a point on the shape, for each kind of shape.</summary>
internal static partial class ImplicitCensus
{
    private const int Count = 16;

    private static readonly Random s_random = new(1);
    private static readonly Point3 s_off = new(0.3, 0.4, 0.6);

    public static void Print()
    {
        Console.WriteLine("| Shape | `Implicitize` | Bytes | `Invert` |");
        Point2 off = s_off.XY;
        Row(
            "Plane cubic",
            () => new PlaneCubic(Polygon(4)),
            c => c.Implicitize().Evaluate(off),
            c => c.Evaluate(0.3),
            (c, p) => c.Invert(p)
        );
        Row(
            "A straight one",
            () => new PlaneCubic([default, new(1, 2), new(3, 6), new(4, 8)]),
            c => c.Implicitize().Evaluate(off),
            c => c.Evaluate(0.3),
            (c, p) => c.Invert(p)
        );
        Row(
            "A parabola raised to one",
            Raised,
            c => c.Implicitize().Evaluate(off),
            c => c.Evaluate(0.3),
            (c, p) => c.Invert(p)
        );
        Row(
            "Plane, degree 5",
            () => new PlaneQuintic(Polygon(6)),
            c => c.Implicitize().Evaluate(off),
            c => c.Evaluate(0.3),
            (c, p) => c.Invert(p)
        );
        Row(
            "Plane, degree 12",
            () => new PlaneDuodecic(Polygon(13)),
            c => c.Implicitize().Evaluate(off),
            c => c.Evaluate(0.3),
            (c, p) => c.Invert(p)
        );
        Row(
            "Twisted cubic",
            () => new SpaceCubic(Net(4, 1)),
            c => c.Implicitize().Evaluate(s_off),
            c => c.Evaluate(0.3),
            (c, p) => c.Invert(p)
        );
        Row(
            "Space, degree 5",
            () => new SpaceQuintic(Net(6, 1)),
            c => c.Implicitize().Evaluate(s_off),
            c => c.Evaluate(0.3),
            (c, p) => c.Invert(p)
        );
        Row(
            "Bilinear patch",
            () => new Bilinear(Net(2, 2)),
            s => s.Implicitize().Evaluate(s_off),
            s => s.Evaluate(0.3, 0.6),
            (s, p) => s.Invert(p).U
        );
        Row(
            "Quadratic triangle",
            () => new Steiner(Net(2, 3)),
            s => s.Implicitize().Evaluate(s_off),
            s => s.Evaluate(0.3, 0.6),
            (s, p) => s.Invert(p).U
        );
        Row(
            "Biquadratic",
            () => new Biquadratic(Net(3, 3)),
            s => s.Implicitize().Evaluate(s_off),
            s => s.Evaluate(0.3, 0.6),
            (s, p) => s.Invert(p).U
        );
        Row(
            "Bicubic",
            () => new Bicubic(Net(4, 4)),
            s => s.Implicitize().Evaluate(s_off),
            s => s.Evaluate(0.3, 0.6),
            (s, p) => s.Invert(p).U
        );

        (Bicubic bicubic, Biquadratic biquadratic) = (new(Net(4, 4)), new(Net(3, 3)));
        Bicubic.Implicit form = bicubic.Implicitize();
        Console.WriteLine($"A bicubic's first Side: {Best(2, () => bicubic.Implicitize().Side(s_off)):G2} µs");
        Console.WriteLine($"A later one: {Best(2, () => form.Side(s_off)):G2} µs");
        foreach (int degree in (int[])[2, 4])
            Console.WriteLine(
                $"TryImplicitize of a biquadratic up to degree {degree}: {Best(2, () => biquadratic.TryImplicitize(degree, 1e-9, out _)):F0} µs"
            );
    }

    private static void Row<TShape, TPoint>(
        string name,
        Func<TShape> draw,
        Func<TShape, double> implicitize,
        Func<TShape, TPoint> evaluate,
        Func<TShape, TPoint, double> invert
    )
    {
        TShape[] shapes = [.. Enumerable.Range(0, Count).Select(_ => draw())];
        TPoint[] points = [.. shapes.Select(evaluate)];
        void Implicitize()
        {
            foreach (TShape shape in shapes)
                implicitize(shape);
        }
        void Invert()
        {
            for (int i = 0; i < Count; i++)
                invert(shapes[i], points[i]);
        }
        double[] times = Race(Count, Implicitize, Invert);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Implicitize();
        long bytes = (GC.GetAllocatedBytesForCurrentThread() - before) / Count;
        Console.WriteLine($"| {name} | {times[0] / 1000:G3} µs | {bytes:N0} | {times[1] / 1000:G2} µs |");
    }

    private static Point2[] Polygon(int count) => Array.ConvertAll(Net(count, 1), p => new Point2(p.X, p.Z));

    /// <summary>A grid over the unit square, shaken, with random heights.</summary>
    private static Point3[] Net(int rows, int columns) =>
        [
            .. from i in Enumerable.Range(0, rows)
            from j in Enumerable.Range(0, columns)
            select new Point3(
                (i + s_random.NextDouble() / 2) / rows,
                (j + s_random.NextDouble() / 2) / columns,
                s_random.NextDouble()
            ),
        ];

    private static PlaneCubic Raised()
    {
        Point2[] p = Array.ConvertAll(Polygon(3), q => new Point2(Math.Round(1000 * q.X), Math.Round(1000 * q.Y)));
        return new(p[0], (p[0] + 2 * p[1]) / 3, (2 * p[1] + p[2]) / 3, p[2]);
    }

    [PlaneCurve(3)]
    private readonly partial struct PlaneCubic;

    [PlaneCurve(5)]
    private readonly partial struct PlaneQuintic;

    [PlaneCurve(12)]
    private readonly partial struct PlaneDuodecic;

    [SpaceCurve(3)]
    private readonly partial struct SpaceCubic;

    [SpaceCurve(5)]
    private readonly partial struct SpaceQuintic;

    [TensorPatch(1, 1)]
    private readonly partial struct Bilinear;

    [TrianglePatch(2)]
    private readonly partial struct Steiner;

    [TensorPatch(2, 2)]
    private readonly partial struct Biquadratic;

    [TensorPatch(3, 3)]
    private readonly partial struct Bicubic;
}
