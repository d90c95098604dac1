using ResultantGen.Curves;
using ResultantGen.Plane;

namespace ResultantGen.Tests;

/// <summary>The exact rung for low degrees against the last one, also on cases that an earlier rung would take from it.</summary>
public class ScratchRungTests
{
    private static readonly Gen<Curve> s_low = Curves.AnyShape.Where(shape => shape.Degree <= 3).SelectMany(Curves.Any);

    private delegate bool Rung(ref HitList hits);

    [Fact]
    public void PairsAgreeWithBigIntegers() =>
        AgreesAndDecides(
            0.7,
            Gen.OneOf(Gen.Select(s_low, Curves.SmallShape.SelectMany(Curves.Any)), Curves.RelatedCubics()),
            pair => ExactIntersection.Of(pair.Item1.Exact, pair.Item2.Exact),
            pair => (ref HitList hits) => ScratchIntersection.TryIntersect(ref pair.Item1, ref pair.Item2, ref hits)
        );

    [Fact]
    public void CurvesOnOneLineAgreeWithBigIntegers()
    {
        Gen<Curve> straight = Curves.AnyShape.Where(shape => shape.Degree <= 3).SelectMany(Curves.Straight);
        AgreesAndDecides(
            0.5,
            Gen.Select(straight, straight),
            pair => ExactIntersection.Of(pair.Item1.Exact, pair.Item2.Exact),
            pair => (ref HitList hits) => ScratchIntersection.TryIntersect(ref pair.Item1, ref pair.Item2, ref hits)
        );
    }

    [Fact]
    public void RaysAndLinesAgreeWithBigIntegers() =>
        AgreesAndDecides(
            0.7,
            Gen.Select(
                Curves.SmallShape.SelectMany(Curves.Any),
                Curves.GridLine,
                Property.Among(Extent.Ray, Extent.Line)
            ),
            cast => ExactLevelSet.Of(cast.Item1.Exact, cast.Item2, cast.Item3 == Extent.Ray),
            cast =>
                (ref HitList hits) => ScratchIntersection.TryIntersect(ref cast.Item1, cast.Item2, cast.Item3, ref hits)
        );

    [Fact]
    public void SelfIntersectionsAgreeWithBigIntegers() =>
        AgreesAndDecides(
            0.7,
            s_low,
            curve => ExactIntersection.OfSelf(curve.Exact),
            curve => (ref HitList hits) => ScratchIntersection.TrySelfIntersect(ref curve, ref hits)
        );

    [Fact]
    public void ParametersOfAPointAgreeWithBigIntegers() =>
        AgreesAndDecides(
            0.7,
            Gen.Select(Curves.AnyShape.SelectMany(Curves.Any), Curves.GridPoint),
            query => ExactIntersection.Of(query.Item1.Exact, ExactCurve.Of(query.Item2)),
            query => (ref HitList hits) => ScratchInversion.TryInvert(ref query.Item1, query.Item2.InSpace, ref hits)
        );

    /// <summary>Asserts that every answer is right, and that at least a share of the cases gets one.</summary>
    private static void AgreesAndDecides<T>(
        double share,
        Gen<T> cases,
        Func<T, IEnumerable<CurveHit>> expected,
        Func<T, Rung> rung
    )
    {
        (int all, int decided) = (0, 0);
        var buffer = new CurveHit[64];
        cases.Holds(1000, drawn =>
        {
            var hits = new HitList(buffer);
            all++;
            if (!rung(drawn)(ref hits))
                return;
            decided++;
            Hits.AssertSame(expected(drawn), buffer[..hits.Finish()]);
        });
        Assert.InRange(decided, share * all, all);
    }
}
