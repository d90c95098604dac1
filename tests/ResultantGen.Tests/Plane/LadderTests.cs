using ResultantGen.Numerics;

namespace ResultantGen.Tests;

/// <summary>That precision is paid for only when it is needed, and memory only on the exact rung.</summary>
public class LadderTests
{
    private static readonly Cubic s_arch = new(new(0.1, 0.2), new(0.3, 0.9), new(0.8, 1.1), new(0.9, 0.1));
    private static readonly Cubic s_wave = new(new(0, 0.5), new(0.4, 0.1), new(0.5, 0.9), new(1, 0.4));
    private static readonly Cubic s_straight = new(new(0, 0.5), new(0, 0.5), new(1, 0.5), new(1, 0.5));
    private static readonly Cubic s_raised = new(new(1, 0), new(1 + 2 / 3.0, 4 / 3.0), new(3, 5 / 3.0), new(5, 1));
    private static readonly Cubic s_joined = new(s_arch.P3, new(1.1, -0.9), new(2, -1), new(3, -2));
    private static readonly Line s_grazing = new(
        s_arch.Evaluate(0.4) - s_arch.Derivative(0.4),
        s_arch.Evaluate(0.4) + s_arch.Derivative(0.4)
    );
    private static readonly Line s_edge = new(new(15, 6), new(3, 6));
    private static readonly Cubic s_fillet = new(new(3, 7), new(3, 6.4), new(3.5, 6), new(4, 6));
    private static readonly Cubic s_wider = new(new(4, 6), new(2.9, 6), new(2, 6.9), new(2, 8));
    private static readonly Cubic s_cusp = new(new(0, 0), new(8, 8), new(0, 8), new(8, 0));
    private static readonly Quintic s_quintic = new(new(0, 0), new(1, 3), new(2, -1), new(4, 4), new(5, 0), new(7, 1));
    private static readonly double s_crossing = s_arch.Intersect(s_wave)[0].T;
    private static readonly Cubic.Implicit s_form = s_wave.Implicitize();
    private static readonly CurveHit[] s_hits = new CurveHit[Cubic.MaxHits];
    private static readonly ImplicitHit[] s_implicitHits = new ImplicitHit[Cubic.MaxHits];

    private static readonly Dictionary<string, (Rung? Rung, Action Call)> s_calls = new()
    {
        ["crossing"] = (null, () => s_arch.Intersect(s_wave, s_hits)),
        ["crossing with a tolerance"] = (null, () => s_arch.Intersect(s_wave, s_hits, 1e-9)),
        ["joint"] = (null, () => s_arch.Intersect(s_joined, s_hits)),
        ["ray"] = (null, () => s_arch.Intersect(new Ray2(new(0.5, 0.4), new(1, 0)), s_hits)),
        ["implicitize"] = (null, () => s_arch.Implicitize()),
        ["implicitize a straight cubic"] = (null, () => s_straight.Implicitize()),
        ["implicitize a raised parabola"] = (Rung.Scratch, () => s_raised.Implicitize()),
        ["invert on it"] = (null, () => s_raised.Invert(s_raised.Evaluate(0.3))),
        ["side"] = (null, () => s_form.Side(new(0.5, 0.1))),
        ["invert"] = (null, () => s_arch.Invert(s_arch.Evaluate(0.3))),
        ["closest"] = (null, () => s_arch.ClosestParameter(new(0.4, 0.4))),
        ["straight cubics"] = (null, () => s_arch.Intersect(s_straight, s_hits)),
        ["self"] = (null, () => s_wave.SelfIntersect(s_hits)),
        ["rounded tangency"] = (Rung.DoubleDouble, () => s_arch.Intersect(s_grazing, s_hits)),
        ["side next to the curve"] = (Rung.DoubleDouble, () => s_form.Side(s_wave.Evaluate(0.3))),
        ["implicit form"] = (Rung.DoubleDouble, () => s_arch.Intersect(s_form, s_implicitHits)),
        ["copy with a tolerance"] = (null, () => s_arch.Intersect(s_arch.Split(0.3).Left, s_hits, 1e-9)),
        ["overlap with a tolerance"] = (Rung.Proximity, () =>
            s_arch.Split(0.2).Right.Intersect(s_arch.Split(0.6).Left, s_hits, 1e-9)
        ),
        ["copy"] = (null, () => s_arch.Intersect(s_arch, s_hits)),
        ["line ends on a line"] = (null, () => s_edge.Intersect(new Line(new(5, 6), new(5, 9)), s_hits)),
        ["collinear overlap"] = (null, () => s_edge.Intersect(new Line(new(7, 6), new(9, 6)), s_hits)),
        ["fillet ends on a line"] = (null, () => s_fillet.Intersect(s_edge, s_hits)),
        ["the same with a tolerance"] = (null, () => s_fillet.Intersect(s_edge, s_hits, 1e-9)),
        ["two fillets from one point"] = (null, () => s_fillet.Intersect(s_wider, s_hits)),
        ["those with a tolerance"] = (null, () => s_fillet.Intersect(s_wider, s_hits, 1e-9)),
        ["junction with a tolerance"] = (null, () => s_arch.Intersect(s_wave.Split(s_crossing).Left, s_hits, 1e-9)),
        ["ray along a wall"] = (null, () => s_edge.Intersect(new Ray2(new(0, 6), new(1, 0)), s_hits)),
        ["ray through an end"] = (null, () => s_fillet.Intersect(new Ray2(new(0, 7), new(1, 0)), s_hits)),
        ["overlap"] = (Rung.Scratch, () => s_cusp.Intersect(s_cusp.Split(0.75).Left, s_hits)),
        ["cusp"] = (Rung.Scratch, () => s_cusp.SelfIntersect(s_hits)),
        ["overlap of quintics"] = (Rung.Exact, () => s_quintic.Intersect(s_quintic.Split(0.5).Left, s_hits)),
    };

    public static TheoryData<string> Calls => [.. s_calls.Keys];

    [Theory]
    [MemberData(nameof(Calls))]
    public void ACallEndsOnItsRungAndAllocatesOnlyOnTheExactOne(string name)
    {
        (Rung? rung, Action call) = s_calls[name];
        call();
        Ladder.LastRung = null;
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.Equal((rung, rung == Rung.Exact), (Ladder.LastRung, allocated > 0));
    }

    [Fact]
    public void ThreadsDoNotDisturbEachOther()
    {
        CurveHit[] Work(int i) => s_arch.Intersect(s_arch.Split(0.1 + i / 400.0).Left, i % 2 * 1e-9);
        Assert.Equal(
            Enumerable.Range(0, 200).Select(Work),
            ParallelEnumerable.Range(0, 200).AsOrdered().WithDegreeOfParallelism(8).Select(Work)
        );
    }
}
