using ResultantGen.Algebra.Roots;
using ResultantGen.Curves;
using Bivariate = ResultantGen.Algebra.Rings.Univariate<ResultantGen.Algebra.Rings.Univariate<ResultantGen.Algebra.Rings.Integer>>;

namespace ResultantGen.Tests;

/// <summary>The last rung's way around the eliminants, which overlaps of high degree take.</summary>
public class HighOverlapTests
{
    private static readonly Gen<Curve> s_highest = Curves.Random(new(12, true, PolynomialBasis.Bezier));

    [Fact]
    public void ACurveOnItsReverseGivesTheOverlapAndEachNodeTwice() =>
        Gen.Select(s_highest, Gen.Int[0, 2])
            .Holds(6, (curve, ending) =>
            {
                // Left open, closed, or with a retracted handle.
                curve.Points[ending == 1 ? 12 : ending / 2] = curve.Points[0];
                Curve reverse = new([.. Enumerable.Reverse(curve.Points)], [.. Enumerable.Reverse(curve.Weights)]);
                IEnumerable<CurveHit> nodes = curve
                    .SelfIntersect()
                    .SelectMany(node => new[] { node, node.Swapped() })
                    .Select(hit => new CurveHit(hit.S, 1 - hit.T, hit.Kind, (Crossing)(-(int)hit.Crossing)));
                Hits.AssertSame(nodes.Append(CurveHit.Overlap(0, 1, 1, 0)), curve.Intersect(reverse), 3e-15);
            });

    [Fact]
    public void CrossingsAreTheZerosThatEliminationFinds()
    {
        (int tried, int decided) = (0, 0);
        Gen<Curve> quintics = Property
            .Among(new Shape(5, true, PolynomialBasis.Power), new Shape(5, false, PolynomialBasis.Bezier))
            .SelectMany(shape => Gen.OneOf(Curves.Random(shape), Curves.OnGrid(shape)))
            .Where(curve => curve.Exact.Degree == 5);
        Gen.Select(quintics, quintics, Gen.Bool, (a, b, isCopy) => (a, isCopy ? a : b))
            .Holds(120, (first, second) =>
            {
                (ExactCurve a, ExactCurve b) = (first.Exact, second.Exact);
                Bivariate common = Bivariates.GcdInS(a.Gap(b, 0), a.Gap(b, 1));
                (Bivariate f, Bivariate g) = (a.Gap(b, 0).Over(common), a.Gap(b, 1).Over(common));
                tried++;
                if (ExactCrossings.Of(a, b, f, g, default, common) is not { } crossings)
                    return;
                decided++;
                CurveHit Hit(CommonZero zero) =>
                    Hits.Transversal(zero.S.ToDouble(), zero.T.ToDouble(), (Crossing)zero.Sign(a.Turn(b, 0, 1)));
                Hits.AssertSame(
                    CommonZero.InUnitSquare(new(f, g), new(f.Transpose(), g.Transpose()), a.W, b.W).Select(Hit),
                    [.. crossings.AtEnds.Select(Hit).Concat(crossings.Inside).OrderBy(hit => hit.S)],
                    2e-16
                );
            });
        Assert.InRange(decided, 0.85 * tried, tried);
    }

    [Fact]
    public void ATangencyInsideIsLeftToElimination()
    {
        // y = (x - 1/3)² (x³ + 1) touches its mirror image at x = 1/3.
        Point2[] terms = [new(0, 1), new(1, -6), new(0, 9), new(0, 1), new(0, -6), new(0, 9)];
        var graph = new Curve(terms, [1, 0, 0, 0, 0, 0], PolynomialBasis.Power);
        (ExactCurve a, ExactCurve b) = (graph.Exact, graph.Map(p => new(p.X, -p.Y)).Exact);
        Assert.Null(ExactCrossings.Of(a, b, a.Gap(b, 0), a.Gap(b, 1), default, Bivariates.InT(a.W)));
        Hits.AssertSame([Hits.Tangent(1.0 / 3, 1.0 / 3)], [.. ExactIntersection.Of(a, b)]);
    }
}
