using ResultantGen.Algebra.Rings;
using static ResultantGen.Crossing;
using static ResultantGen.Tests.Hits;

namespace ResultantGen.Tests;

/// <summary>Cases whose answers follow from their construction, so that they check the exact rung itself.</summary>
public class DegenerateIntersectionTests
{
    private static readonly Curve s_axis = Curve.Of(-1, 0, 1, 0);
    private static readonly Curve s_parabola = Curve.Of(-1, 1, 0, -1, 1, 1);
    private static readonly Curve s_cusp = Curve.Of(0, 0, 8, 8, 0, 8, 8, 0);

    // (x, y) = (u² - 1, u³ - u) times 3 for u = 4t - 2, with its node at the origin for t = 1/4 and 3/4.
    private static readonly Curve s_loop = Curve.Of(9, -18, -7, 26, -7, -26, 9, 18);

    [Fact]
    public void ASimpleTangencyTouches() => AssertSame([Tangent(0.5, 0.5)], s_parabola.Intersect(s_axis));

    [Fact]
    public void AnInflectionalTangencyCrosses() =>
        AssertSame([Tangent(0.5, 0.5, RightToLeft)], Curve.Of(-3, -1, -1, 1, 1, -1, 3, 1).Intersect(s_axis));

    [Theory]
    [InlineData(0, 0, 0, 1, RightToLeft)]
    [InlineData(0, 0, 0, -1, LeftToRight)]
    [InlineData(0, 0, 1, 0, None)]
    public void CurvedContactsCrossOnlyAtOddOrder(double c0, double c1, double c2, double c3, Crossing crossing)
    {
        // Both are graphs over x = 2t - 1; the first lies above y = x² by the polynomial in x.
        static Curve Graph(double a, double b, double c, double d) =>
            Curve.Of(-1, a - b + c - d, 2, 2 * b - 4 * c + 6 * d, 0, 4 * c - 12 * d, 0, 8 * d).InPowerBasis();
        AssertSame([Tangent(0.5, 0.5, crossing)], Graph(c0, c1, 1 + c2, c3).Intersect(Graph(0, 0, 1, 0)));
    }

    [Theory]
    [InlineData(1e-300, 2)]
    [InlineData(-1e-300, 0)]
    public void TheLeastPerturbationDecidesATangency(double height, int count) =>
        Assert.Equal(
            count,
            s_parabola.Intersect(Curve.Of(-1, height, 1, height)).Count(hit => hit.Kind == HitKind.Transversal)
        );

    [Fact]
    public void ACuspTouchesALineAcrossItAndCrossesItsOwnTangent()
    {
        AssertSame([Tangent(0.5, 0.5)], s_cusp.Intersect(Curve.Of(0, 6, 8, 6)));
        AssertSame([Tangent(0.5, 0.75, LeftToRight)], s_cusp.Intersect(Curve.Of(4, 0, 4, 8)));
    }

    [Fact]
    public void TwoCuspsMeetTipToTip() =>
        AssertSame([Tangent(0.5, 0.5)], s_cusp.Intersect(s_cusp.Map(p => new(p.X, 12 - p.Y))));

    [Fact]
    public void APartnerThroughANodeMeetsBothBranches() =>
        AssertSame(
            [Transversal(0.25, 0.5, RightToLeft), Transversal(0.75, 0.5, LeftToRight)],
            s_loop.Intersect(Curve.Of(0, -1, 0, 1))
        );

    [Fact]
    public void PartsOfOneCubicOverlapTouchOrCrossAtItsNode()
    {
        AssertSame([CurveHit.Overlap(0.125, 1, 0.1875, 0)], s_loop.Intersect(s_loop.Part(0.1875, 0.125)));
        AssertSame([Tangent(1, 0)], s_loop.Part(0, 0.125).Intersect(s_loop.Part(0.125, 0.5)));
        AssertSame(
            [Transversal(2.0 / 3, 0.5, RightToLeft)],
            s_loop.Part(0, 0.375).Intersect(s_loop.Part(0.625, 0.875))
        );
    }

    [Fact]
    public void ALoopWithItselfOverlapsOnceAndCrossesTwice() =>
        AssertSame(
            [CurveHit.Overlap(0, 0, 1, 1), Transversal(0.25, 0.75, RightToLeft), Transversal(0.75, 0.25, LeftToRight)],
            s_loop.Intersect(s_loop)
        );

    [Fact]
    public void ACurveThatDoublesBackOverlapsOnceEachWay() =>
        AssertSame(
            [CurveHit.Overlap(0, 0.5, 0.5, 1), CurveHit.Overlap(0.5, 1, 1, 0.5)],
            Curve.Of(0, 0, 2, 0, 0, 0).Intersect(s_axis)
        );

    [Fact]
    public void APointTakesParameterZero()
    {
        Curve point = Curve.Of(0, 0, 0, 0, 0, 0, 0, 0);
        AssertSame([Tangent(0, 0.25), Tangent(0, 0.75)], point.Intersect(s_loop));
        AssertSame([Tangent(0, 0)], point.Intersect(point));
        Assert.Empty(point.SelfIntersect());
    }

    [Fact]
    public void SharedEndsHaveTheKindOfTheirHandles()
    {
        Curve arrives = Curve.Of(-3, 1, -2, 0, -1, 0, 0, 0);
        AssertSame([Tangent(1, 0)], arrives.Intersect(Curve.Of(0, 0, 1, 0, 2, 1, 3, 1)));
        AssertSame([Transversal(1, 0, LeftToRight)], arrives.Intersect(Curve.Of(0, 0, 1, 1e-300, 2, 1, 3, 1)));
        AssertSame([Tangent(1, 0, LeftToRight)], arrives.Intersect(Curve.Of(0, 0, 0, 0, 2, 1, 3, 1)));
    }

    [Fact]
    public void AParameterIsZeroOrOneOnlyAtAnEnd()
    {
        CurveHit hit = Assert.Single(Curve.Of(0, -1, 0, 1e-40).Intersect(s_axis));
        Assert.Equal(Math.BitDecrement(1), hit.S);
    }

    [Fact]
    public void PolesAreNoHitsAndCommonFactorsAreNoPoles()
    {
        // (t, 1 / (2t - 1)) and (t, 2 / (2t - 1)) share only their pole.
        Curve hyperbola = Curve.Of(0, 1, -1, 0, 2, 0).Weighted(-1, 2, 0).InPowerBasis();
        Assert.Empty(hyperbola.Intersect(hyperbola.Map(p => new(p.X, 2 * p.Y))));
        AssertSame([CurveHit.Overlap(0, 0, 1, 1)], hyperbola.Intersect(hyperbola));

        // (t, 0) and (1/2, 2t - 1), both written over 2t - 1, cross where that vanishes.
        Curve horizontal = Curve.Of(0, 0, -1, 0, 2, 0).Weighted(-1, 2, 0).InPowerBasis();
        Curve vertical = Curve.Of(-0.5, 1, 1, -4, 0, 4).Weighted(-1, 2, 0).InPowerBasis();
        AssertSame([Transversal(0.5, 0.5, LeftToRight)], horizontal.Intersect(vertical));
        AssertSame([Transversal(0.5, 0.5, LeftToRight)], horizontal.Intersect(vertical, 1e-9));
    }

    [Fact]
    public void SelfIntersectionFindsLoopsClosuresAndRetracedStretches()
    {
        AssertSame([Transversal(0.25, 0.75, RightToLeft)], s_loop.SelfIntersect());
        AssertSame([Transversal(0, 1, RightToLeft)], s_loop.Part(0.25, 0.75).SelfIntersect());
        Assert.Empty(s_cusp.SelfIntersect());
        AssertSame([CurveHit.Overlap(1.0 / 3, 1, 1, 1.0 / 3)], Curve.Of(0, 0, 2, 0, 1, 0).SelfIntersect());
    }

    [Fact]
    public void TwoCurvesOfDegreeTwelveCrossAsOftenAsTheyCan()
    {
        // Wide zigzags in the control polygon make graphs that sweep the unit square twelve times.
        double[] chebyshev =
        [
            .. Enumerable
                .Range(0, 13)
                .Select(i =>
                    (i % 2 == 0 ? 1.1 : -1.1) * Coefficients.Binomial(24, 2 * i) / Coefficients.Binomial(12, i)
                ),
        ];
        var graph = new Curve([.. chebyshev.Select((y, i) => new Point2(i / 6.0 - 1, y))]);
        CurveHit[] hits = graph.Intersect(graph.Map(p => new(p.Y, p.X)));
        Assert.Equal(144, hits.Length);
        Assert.All(hits, hit => Assert.Equal(HitKind.Transversal, hit.Kind));
    }
}
