using ResultantGen.Curves;

namespace ResultantGen.Tests;

public class IntersectionProperties
{
    [Fact]
    public void EveryPairOfShapesAgreesWithExactArithmetic() =>
        Curves.Pairs((a, b) => a.Degree * b.Degree <= 16).Holds(3000, AgreesWithExactArithmetic);

    [Fact]
    public void HighDegreesAgreeWithExactArithmetic() =>
        Property
            .Among([.. Shape.Types.Keys.Where(shape => shape.Degree >= 5)])
            .SelectMany(shape => Gen.Select(Curves.OnGrid(shape), Curves.OnGrid(shape)))
            .Holds(12, AgreesWithExactArithmetic);

    [Fact]
    public void RelatedCubicsAgreeWithExactArithmetic() =>
        Curves.RelatedCubics().Holds(2000, AgreesWithExactArithmetic);

    [Fact]
    public void SelfIntersectionAgreesWithExactArithmetic() =>
        Curves
            .SmallShape.SelectMany(Curves.Any)
            .Holds(1500, curve => Hits.AssertSame(ExactIntersection.OfSelf(curve.Exact), curve.SelfIntersect()));

    [Fact]
    public void BothParametersOfAHitGiveOnePoint() =>
        Curves
            .Pairs((a, b) => a.Degree * b.Degree <= 9 && a.Basis == PolynomialBasis.Bezier && b.Basis == a.Basis)
            .Holds(1000, (a, b) => Assert.All(a.Intersect(b), hit =>
                {
                    Assert.InRange(Point2.Distance(a.Evaluate(hit.S), b.Evaluate(hit.T)), 0, 1e-12);
                    Assert.InRange(Point2.Distance(a.Evaluate(hit.SEnd), b.Evaluate(hit.TEnd)), 0, 1e-12);
                }));

    [Fact]
    public void APlantedPointIsFound() =>
        Gen.Select(Curves.OnGrid(Curves.Cubic), Curves.OnGrid(Curves.Cubic), Gen.Int[0, 8], Gen.Int[0, 8])
            .Holds(500, drawn =>
            {
                (Curve a, Curve other, double s, double t) = (
                    drawn.Item1,
                    drawn.Item2,
                    drawn.Item3 / 8.0,
                    drawn.Item4 / 8.0
                );
                Curve b = other.Map(p => p - other.Evaluate(t) + a.Evaluate(s));
                (s, t) = (a.Exact.IsPoint ? 0 : s, b.Exact.IsPoint ? 0 : t);
                Assert.Contains(a.Intersect(b), hit => Spans(hit.S, hit.SEnd, s) && Spans(hit.T, hit.TEnd, t));

                static bool Spans(double from, double to, double value) =>
                    Math.Min(from, to) - 1e-15 <= value && value <= Math.Max(from, to) + 1e-15;
            });

    [Fact]
    public void SwappingTheCurvesSwapsTheParameters() =>
        Curves
            .RelatedCubics()
            .Holds(600, (a, b) =>
                Hits.AssertSame(a.Intersect(b).Select(Hits.Swapped), b.Intersect(a), 2e-15, crossings: false)
            );

    [Fact]
    public void ReversingTheOtherCurveMirrorsTAndTheCrossing() =>
        Curves
            .RelatedCubics()
            .Where(pair => !pair.B.Exact.IsPoint)
            .Holds(600, (a, b) =>
                Hits.AssertSame(
                    a.Intersect(b)
                        .Select(hit =>
                            hit.Kind == HitKind.Overlap
                                ? CurveHit.Overlap(hit.S, 1 - hit.T, hit.SEnd, 1 - hit.TEnd)
                                : new(hit.S, 1 - hit.T, hit.Kind, (Crossing)(-(int)hit.Crossing))
                        ),
                    a.Intersect(b.Reversed()),
                    2e-15
                )
            );

    [Fact]
    public void ScalingEachAxisByAPowerOfTwoChangesNothing() =>
        Gen.Select(
                Gen.OneOf(Curves.RelatedCubics(), Curves.Pairs((a, b) => a.Degree * b.Degree <= 9)),
                Gen.Int[-900, 900],
                Gen.Int[-900, 900],
                Gen.Bool
            )
            .Holds(800, drawn =>
            {
                ((Curve a, Curve b), int x, int y, bool uniform) = drawn;
                Point2 Scale(Point2 p) => new(Math.ScaleB(p.X, x), Math.ScaleB(p.Y, uniform ? x : y));
                Hits.AssertSame(a.Intersect(b), a.Map(Scale).Intersect(b.Map(Scale)), 2e-15);
            });

    [Fact]
    public void MixedExponentsAgreeWithExactArithmetic()
    {
        Gen<double> wild = Gen.Select(
            Curves.Unit,
            Property.Among(-1070, -500, -60, -30, 0, 0, 0, 30, 60, 500, 1020),
            (x, e) => Math.ScaleB(2 * x - 1, e)
        );
        Gen<Curve> curve = Gen.Select(wild.Array[6], wild.Array[3], (xy, w) =>
            Curve.Of(xy).Weighted([.. w.Select(x => Math.Abs(x) + double.Epsilon)])
        );
        Gen.Select(curve, curve).Holds(60, AgreesWithExactArithmetic);
        Gen.Select(wild.Array[8].Select(Curve.Of), wild.Array[4].Select(Curve.Of))
            .Holds(200, AgreesWithExactArithmetic);
    }

    private static void AgreesWithExactArithmetic(Curve a, Curve b) =>
        Hits.AssertSame(ExactIntersection.Of(a.Exact, b.Exact), a.Intersect(b));
}
