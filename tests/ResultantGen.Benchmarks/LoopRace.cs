using ResultantGen.CompilerServices;
using ResultantGen.Curves;
using ResultantGen.Generated;
using ResultantGen.Plane;
using static ResultantGen.Benchmarks.Stopwatches;

namespace ResultantGen.Benchmarks;

/// <summary>What generating buys: the same ladders and bounds, with loops over a run-time degree in place of kernels.</summary>
internal static partial class LoopRace
{
    private const int Count = 1000;

    /// <summary>Not a constant, so that the JIT cannot unroll for it.</summary>
    private static int s_degree;

    public static void Print()
    {
        (Random random, s_degree) = (new(1), 3);
        Console.WriteLine("| Call | Loops | Generated | Ratio |");
        Cubic[] cubics = [.. Enumerable.Range(0, Count + 1).Select(_ => Cubic.Random(random))];
        LoopCurve[] loops = [.. cubics.Select(c => new LoopCurve([c.P0, c.P1, c.P2, c.P3]))];
        var hits = new CurveHit[Cubic.MaxHits];
        Compare(
            "Intersect two cubics",
            i => Intersect(ref loops[i], ref loops[i + 1], hits),
            i => cubics[i].Intersect(cubics[i + 1], hits)
        );

        Point3[] p = [.. Enumerable.Range(0, 16).Select(k => new Point3(k / 4, k % 4, 2 * random.NextDouble()))];
        var patch = new Patch(p);
        var kernel = new TensorBezier3x3(
            p[0],
            p[1],
            p[2],
            p[3],
            p[4],
            p[5],
            p[6],
            p[7],
            p[8],
            p[9],
            p[10],
            p[11],
            p[12],
            p[13],
            p[14],
            p[15]
        );
        Ray3[] rays =
        [
            .. cubics.Select(c => new Ray3(new(3 * c.P0.X, 3 * c.P0.Y, 3), new(c.P1.X - 0.5, c.P1.Y - 0.5, -1))),
        ];
        var rayHits = new RayHit[Patch.MaxRayHits];
        Compare(
            "A ray and a bicubic",
            i => PatchRays.Intersect<TensorBezier3x3, LoopNet>(ref kernel, rays[i], rayHits),
            i => patch.Intersect(rays[i], rayHits)
        );
    }

    private static void Compare(string name, Func<int, int> loops, Func<int, int> generated)
    {
        if (Enumerable.Range(0, Count).Any(i => loops(i) != generated(i)))
            throw new InvalidOperationException($"{name}: the two sides disagree.");
        PrintRace(
            name,
            Count,
            () => _ = Enumerable.Range(0, Count).Sum(loops),
            () => _ = Enumerable.Range(0, Count).Sum(generated)
        );
    }

    private static int Intersect(ref LoopCurve a, ref LoopCurve b, Span<CurveHit> hits)
    {
        var list = new HitList(hits);
        return
            !a.Box.Overlaps(b.Box)
            || Subdivision<LoopCurve, LoopCurve, LoopCurve, LoopCurve, NoPair<LoopCurve, LoopCurve>>.TryIntersect(
                ref a,
                ref b,
                0,
                1000,
                ref list
            )
            ? list.Finish()
            : LastRungs.Intersect(ref a, ref b, 0, ref list);
    }

    private readonly struct LoopNet : INetKernel
    {
        public int DegreeU => s_degree;

        public int DegreeV => s_degree;

        private static NetLoops Loops => new(s_degree, s_degree);

        public void SplitU(Span<Double4> net, Double4 t, Span<Double4> rest) => Loops.SplitU(net, t, rest);

        public void SplitV(Span<Double4> net, Double4 t, Span<Double4> rest) => Loops.SplitV(net, t, rest);

        public void Range(ReadOnlySpan<Double4> net, out Double4 low, out Double4 high) =>
            Loops.Range(net, out low, out high);

        public void Legs(
            ReadOnlySpan<Double4> net,
            out Double4 lowU,
            out Double4 highU,
            out Double4 lowV,
            out Double4 highV
        ) => Loops.Legs(net, out lowU, out highU, out lowV, out highV);

        public void Mix(ReadOnlySpan<Double4> net, Double4 own, Double4 other, Span<Double4> mixed) =>
            Loops.Mix(net, own, other, mixed);

        public Double4 Evaluate(
            ReadOnlySpan<Double4> net,
            Double4 u,
            Double4 v,
            out Double4 alongU,
            out Double4 alongV
        ) => Loops.Evaluate(net, u, v, out alongU, out alongV);
    }

    [TensorPatch(3, 3)]
    private readonly partial struct Patch;
}
