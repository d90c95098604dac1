using ResultantGen.Algebra.Formulas;

namespace ResultantGen.Tests;

/// <summary>Patches against curves and against patches.</summary>
public class SurfaceIntersectionTests
{
    private static Bicubic Bowl => PatchCase.Paraboloid(1, 1);

    [Fact]
    public void AStraightCurveHitsWhereItsRayDoes() =>
        Gen.Select(PatchCase.Of(nameof(Bicubic)), PatchCase.Point, PatchCase.Point)
            .Holds(100, given =>
            {
                (PatchCase data, Point3 from, Point3 to) = given;
                var patch = new Bicubic(data.Points);
                RayHit[] expected = [.. patch.Intersect(new Ray3(from, to - from)).Where(hit => hit.T <= 1)];
                CurvePatchHit[] hits = patch.Intersect(Segment(from, to), 1e-10);
                Assert.Equal(expected.Length, hits.Length);
                foreach ((RayHit e, CurvePatchHit hit) in expected.Zip(hits))
                    Assert.True(hit.Kind == e.Kind && new Point3(e.T - hit.S, e.U - hit.U, e.V - hit.V).MaxNorm < 1e-9);
            });

    [Theory]
    [InlineData(0, 1, HitKind.Tangent)]
    [InlineData(5e-10, 1, HitKind.Tangent)]
    [InlineData(-5e-10, 1, HitKind.Tangent)]
    [InlineData(3e-9, 2, HitKind.Transversal)]
    [InlineData(-3e-9, 0, HitKind.Tangent)]
    public void ATouchingCurveGivesOneHitForEachStretch(double z, int count, HitKind kind)
    {
        CurvePatchHit[] hits = Bowl.Intersect(Segment(new(-1, -0.3, z), new(1, 0.3, z)), 1e-9);
        Assert.Equal(count, hits.Length);
        Assert.All(hits, hit => Assert.True(hit.Kind == kind && Math.Abs(hit.S - 0.5) < 1e-4));
    }

    [Fact]
    public void ACurveInAPatchOverlapsItUpToTheEdges()
    {
        CurvePatchHit hit = Assert.Single(
            PatchCase.Paraboloid(1, 0).Intersect(Segment(new(0.3, -2, 0.09), new(0.3, 0.5, 0.09)), 1e-9)
        );
        Assert.Equal(HitKind.Overlap, hit.Kind);
        Assert.InRange(new Point3(hit.S - 0.4, hit.SEnd - 1, hit.VEnd - 0.75).MaxNorm, 0, 1e-8);

        Bicubic bowl = Bowl;
        hit = Assert.Single(bowl.Intersect(new Probe(bowl.P0, bowl.P1, bowl.P2, bowl.P3), 1e-12));
        Assert.Equal((HitKind.Overlap, 0, 1), (hit.Kind, hit.S, hit.SEnd));
    }

    [Fact]
    public void AMeridianFromAPoleIsOneOverlap()
    {
        Point2[] profile = [new(0, 0), new(1.425, 0), new(1.5, 0.075), new(1.5, 0.15)],
            parallel = [new(1, 0), new(1, 0.56), new(0.56, 1), new(0, 1)];
        var dish = new Bicubic([
            .. profile.SelectMany(m => parallel.Select(p => new Point3(m.X * p.X, m.X * p.Y, m.Y))),
        ]);
        CurvePatchHit hit = Assert.Single(dish.Intersect(new Probe(dish.P3, dish.P7, dish.P11, dish.P15), 1e-9));
        Assert.Equal((HitKind.Overlap, 0, 1), (hit.Kind, hit.S, hit.SEnd));
    }

    [Fact]
    public void ACurveThroughAPoleOrACornerHitsOnce()
    {
        Assert.Equal(
            0.5,
            Assert.Single(PatchCase.Octant().Intersect(Segment(new(0, 0, 0.5), new(0, 0, 1.5)), 1e-9)).S,
            1e-9
        );
        Assert.Equal(
            HitKind.Transversal,
            Assert.Single(PatchCase.Floor(0).Intersect(Segment(new(2, 2, -1), new(2, 2, 1)), 1e-9)).Kind
        );
    }

    [Theory]
    [InlineData(0.5, 1, true)]
    [InlineData(1e-6, 1, true)]
    [InlineData(1.0001, 4, false)]
    [InlineData(1.5, 4, false)]
    [InlineData(-1e-6, 0, false)]
    public void APlaneCutsABowlInACircleOrItsArcs(double z, int count, bool isClosed)
    {
        PatchBranch[] branches = Checked(Bowl, PatchCase.Floor(z), Bowl.Intersect(PatchCase.Floor(z), 1e-8), 1e-8);
        Assert.Equal(count, branches.Length);
        Assert.All(branches, branch => Assert.Equal(isClosed, branch.IsClosed));
        Assert.Equal(
            Math.Sqrt(Math.Max(z, 0)) * (2 * Math.PI - (z > 1 ? 8 * Math.Acos(1 / Math.Sqrt(z)) : 0)),
            branches.Sum(Length),
            1e-5
        );
    }

    [Fact]
    public void TangentialContactsArePointsLinesAndCrosses()
    {
        PatchBranch[] With(Bicubic patch, double z = 0) =>
            Checked(patch, PatchCase.Floor(z), patch.Intersect(PatchCase.Floor(z), 1e-9), 1e-9);
        Assert.Single(Assert.Single(With(Bowl)).Vertices);
        Assert.Equal(2, Length(Assert.Single(With(PatchCase.Paraboloid(1, 0)))), 1e-6);
        Assert.Equal(2 * Math.Sqrt(5), With(PatchCase.Paraboloid(1, -0.25)).Sum(Length), 1e-3);

        // Just above the saddle, the branches of a hyperbola each keep to one side.
        PatchBranch[] hyperbola = With(PatchCase.Paraboloid(1, -0.25), 1e-6);
        Assert.Equal(2, hyperbola.Length);
        Assert.All(hyperbola, branch =>
            Assert.Single(branch.Vertices.DistinctBy(vertex => Math.Sign(vertex.Position.X)))
        );
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-6)]
    [InlineData(1e-8)]
    public void StraightBranchesThatMeetAreAllFound(double tolerance)
    {
        Bilinear ground = PatchCase.Floor(0, 5);
        void Expect(int count, double length, PatchBranch[] branches)
        {
            Assert.Equal(length, branches.Sum(Length), 0.02);
            Assert.Equal(count, branches.Length);
        }
        Expect(2, 2, new Bilinear(new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1)).Intersect(ground, tolerance));
        Expect(
            2,
            3,
            new Bilinear(new(-1, 0, 0), new(-1, 1, -1), new(1, 0, 0), new(1, 1, 1)).Intersect(ground, tolerance)
        );

        Bicubic Dome(double height) => PatchCase.Graph((i, j) => i is 1 or 2 && j is 1 or 2 ? height : 0);
        Expect(4, 8, Dome(1).Intersect(ground, tolerance));
        Expect(4, 8, ground.Intersect(Dome(1), tolerance));
        Expect(4, 8, Dome(1).Intersect(Dome(-1), tolerance));

        // The monkey saddle x³ - 3xy² holds three lines through one point.
        Bicubic monkey = PatchCase.Graph((i, j) => (i % 2 == 0 ? -1 : 1) - (2 * i - 3) * (j is 0 or 3 ? 1 : -1 / 3.0));
        Expect(3, 2 + 8 / Math.Sqrt(3), monkey.Intersect(ground, tolerance));

        Assert.Single(Assert.Single(PatchCase.Floor(1).Intersect(PatchCase.Octant(), tolerance)).Vertices);
        Assert.Single(Assert.Single(PatchCase.Octant().Intersect(PatchCase.Floor(1), tolerance)).Vertices);

        Point3[] hill =
        [
            .. new PatchLayout(3, 3, true, true)
                .Terms()
                .Select(term => new Point3(term.I, term.J, term == (1, 1) ? 1 : 0)),
        ];
        Expect(
            3,
            6 + 3 * Math.Sqrt(2),
            new CubicTriangle(hill, [.. hill.Select(_ => 1.0)]).Intersect(ground, tolerance)
        );
    }

    [Fact]
    public void ABranchThatRunsIntoAnEdgeDoesNotRepeatIt()
    {
        int[] heights = [0, 0, 0, 0, 0, 0, 0, 1, -1, 0, -1, 0, 0, 1, 1, 0];
        PatchBranch[] branches = PatchCase.Graph((i, j) => heights[4 * i + j]).Intersect(PatchCase.Floor(0, 5), 1e-6);
        static bool Spans(BranchVertex a, BranchVertex b) =>
            a.First.U + b.First.U < 1e-6 && a.First.V < 0.04 != b.First.V < 0.04;
        Assert.Equal(
            1,
            branches.Sum(branch => branch.Vertices.Zip(branch.Vertices.Skip(1), Spans).Count(spans => spans))
        );
    }

    [Fact]
    public void SmoothNeighboursMeetInTheirSharedEdge()
    {
        (Bicubic left, Bicubic right) = Bowl.SplitU(0.4);
        PatchBranch edge = Assert.Single(Checked(left, right, left.Intersect(right, 1e-7), 1e-7));
        Assert.Equal(Math.Sqrt(5) + Math.Asinh(2) / 2, Length(edge), 1e-5);
    }

    [Fact]
    public void APlaneThroughAPoleCutsOneMeridian()
    {
        var plane = new Bilinear(new(-1, -2, -1), new(-1, -2, 2), new(1, 2, -1), new(1, 2, 2));
        Assert.Equal(
            Math.PI / 2,
            Length(Assert.Single(Checked(plane, PatchCase.Octant(), plane.Intersect(PatchCase.Octant(), 1e-7), 1e-7))),
            1e-5
        );
    }

    [Fact]
    public void CoincidentPatchesAreRefused() =>
        Assert.Contains(
            "coincide",
            Assert.Throws<NotSupportedException>(() => Bowl.Intersect(Bowl.SplitU(0.4).First, 1e-9)).Message
        );

    /// <summary>Rays along the rulings of a bilinear patch find points of the intersection independently.</summary>
    [Fact]
    public void EveryPointThatARayFindsIsOnExactlyOneBranch() =>
        Gen.Select(PatchCase.Of(nameof(Bilinear)), PatchCase.Of(nameof(Bicubic)))
            .Holds(25, (first, second) =>
            {
                (Bilinear a, Bicubic b) = (new(first.Points), new(second.Points));
                PatchBranch[] branches = Checked(a, b, a.Intersect(b, 1e-5), 1e-5);
                for (double u = 0.013; u < 1; u += 0.02)
                {
                    double level = u;
                    int crossings = branches.Sum(branch =>
                        branch
                            .Vertices.Zip(branch.Vertices.Skip(1))
                            .Count(edge => edge.First.First.U < level != edge.Second.First.U < level)
                    );
                    Assert.Equal(
                        b.Intersect(new Ray3(a.Evaluate(u, 0), a.Evaluate(u, 1) - a.Evaluate(u, 0)))
                            .Count(hit => hit.T <= 1),
                        crossings
                    );
                }
            });

    private static Probe Segment(Point3 from, Point3 to) => new(from, from + (to - from) / 3, to - (to - from) / 3, to);

    private static double Length(PatchBranch branch) =>
        branch.Vertices.Zip(branch.Vertices.Skip(1), (a, b) => Point3.Distance(a.Position, b.Position)).Sum();

    private static PatchBranch[] Checked(IPatch a, IPatch b, PatchBranch[] branches, double tolerance)
    {
        foreach (BranchVertex vertex in branches.SelectMany(branch => branch.Vertices))
        {
            Assert.InRange(Point3.Distance(vertex.Position, a.Evaluate(vertex.First.U, vertex.First.V)), 0, tolerance);
            Assert.InRange(
                Point3.Distance(vertex.Position, b.Evaluate(vertex.Second.U, vertex.Second.V)),
                0,
                tolerance
            );
        }
        return branches;
    }
}
