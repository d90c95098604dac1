namespace ResultantGen.Tests;

/// <summary>Calls on types that a partner names, and that do not name it in turn.</summary>
public class OtherSideTests
{
    [Fact]
    public void ALineMeetsTheConicThatNamesItAsItMeetsAnEqualQuadratic() =>
        Gen.Select(Curves.OnGrid(Curves.Cubic with { Degree = 1 }), Curves.OnGrid(Curves.Cubic with { Degree = 2 }))
            .Holds(1000, (straight, bent) =>
            {
                (var line, var conic) = ((Line)straight.Value, new ConicRecord(bent.Points, [1, 1, 1]));
                CurveHit[] expected = line.Intersect((Quadratic)bent.Value);
                var room = new CurveHit[ConicRecord.MaxHits];
                CurveHit[] actual = room[..line.Intersect(conic, room)];
                Assert.Equal(actual, line.Intersect(conic));
                static object Rounded(CurveHit h) =>
                    (
                        h.Kind,
                        h.Crossing,
                        Math.Round(h.S, 9),
                        Math.Round(h.T, 9),
                        Math.Round(h.SEnd, 9),
                        Math.Round(h.TEnd, 9)
                    );
                Assert.Equal(expected.Select(Rounded).ToHashSet(), actual.Select(Rounded).ToHashSet());
                Assert.Equal(actual.OrderBy(hit => hit.S), actual);
            });

    [Fact]
    public void SplinesApproachesAndBranchesAreSwappedToo()
    {
        var wall = new Line.BSpline([new(0, -2), new(0, 6)], KnotVector.Clamped(1, 2));
        CurveHit[] hits = wall.Intersect(ConicRecord.BSpline.FromCircle(default, 1));
        Assert.Equal([(0.125, 1.5 * Math.PI), (0.375, 0.5 * Math.PI)], hits.Select(hit => (hit.S, hit.T)));
        Assert.Equal((1, 0), new Line(new(9, 0), new(2, 0)).ClosestApproach(ConicRecord.FromArc(default, 1, 0, 1)));
        Assert.Throws<ArgumentNullException>("other", () => default(Line).Intersect((ConicRecord)null));

        var blade = new FlatTriangle(new(0, 0, -1), new(1, 0, 1), new(-1, 0.5, 1));
        Bicubic floor = PatchCase.Graph((_, _) => 0);
        Assert.All(Assert.Single(blade.Intersect(floor, 1e-6)).Vertices, vertex =>
            Assert.InRange((blade.Evaluate(vertex.First.U, vertex.First.V) - vertex.Position).Length(), 0, 1e-6)
        );
    }
}
