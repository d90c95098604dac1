using static ResultantGen.Tests.Surfaces;

namespace ResultantGen.Tests;

/// <summary>Whole surfaces against planes and each other.</summary>
public class SurfaceBranchTests
{
    private const double Tolerance = 1e-5;

    private static Plane3 Level(double z) => new(new(0, 0, z), new(0, 0, 1));

    [Theory]
    [InlineData(0.3, 2, 8)]
    [InlineData(0, 2, 8)] // Along a seam and a knot line.
    [InlineData(0.5, 1, 4)] // Resting on it.
    [InlineData(0.5 + Tolerance / 2, 1, 4)]
    [InlineData(0.5 - Tolerance / 2, 1, 4)]
    [InlineData(0.5 - 20 * Tolerance, 2, 8)]
    [InlineData(0.5 + 2 * Tolerance, 0, 0)]
    public void ALevelCutsATorusInWholeCircles(double z, int count, double length)
    {
        Nurbs.BSpline torus = Torus();
        foreach (PatchBranch[] branches in new[] { torus.Intersect(Level(z), Tolerance), Checked(torus, Floor(z)) })
        {
            Assert.Equal(Enumerable.Repeat(true, count), branches.Select(branch => branch.IsClosed));
            Assert.Equal(length * Math.PI, branches.Sum(Surfaces.Length), 0.01);
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, 2)]
    public void AMeridianIsOneLoopThroughBothPoles(double x, double y)
    {
        var plane = new Plane3(Tilt(default), Tilt(new(x, y, 0)) - Tilt(default));
        PatchBranch circle = Assert.Single(Sphere(map: Tilt).Intersect(plane, Tolerance));
        Assert.True(circle.IsClosed);
        Assert.Equal(2 * Math.PI, circle.Length(), 1e-3);
    }

    [Theory]
    [InlineData(0.6, 0, 2)]
    [InlineData(0.99, 0, 2)]
    [InlineData(0.6, 0.7, 1)]
    public void CrossedCylindersMeetInLoops(double radius, double offset, int count) =>
        Assert.Equal(
            Enumerable.Repeat(true, count),
            Checked(Cylinder(), Cylinder(radius, p => new(p.Z, p.X + offset, p.Y))).Select(branch => branch.IsClosed)
        );

    [Fact]
    public void ContactsOfASphereAreACircleAndAPoint()
    {
        PatchBranch equator = Assert.Single(Checked(Sphere(), Cylinder(1, p => Tilt(p) - Tilt(default))));
        Assert.True(equator.IsClosed);
        Assert.Equal(2 * Math.PI, equator.Length(), 1e-3);
        Assert.Single(Assert.Single(Checked(Sphere(), Sphere(1, p => p + new Point3(2, 4, 4) / 3))).Vertices);
        Assert.Single(Assert.Single(Sphere().Intersect(Level(1), Tolerance)).Vertices);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-8)]
    public void ATinyLoopInsideASpanIsFound(double depth)
    {
        var normal = new Point3(2, 3, 6) / 7;
        PatchBranch loop = Assert.Single(Sphere().Intersect(new Plane3((1 - depth) * normal, normal), depth / 100));
        Assert.True(loop.IsClosed);
        Assert.Equal(1, loop.Length() / (2 * Math.PI * Math.Sqrt(2 * depth)), 0.01);
    }

    [Fact]
    public void ABranchTurnsAtCreasesAndRunsAlongThem()
    {
        Nurbs.BSpline pyramid = Terrain(1, 5, (i, j) => 4 - Math.Abs(i - 2) - Math.Abs(j - 2));
        PatchBranch square = Assert.Single(pyramid.Intersect(Level(2.5), Tolerance));
        Assert.True(square.IsClosed);
        Assert.Equal(6 * Math.Sqrt(2), square.Length(), 1e-6);

        Nurbs.BSpline roof = Terrain(1, 5, (i, _) => 2 - Math.Abs(i - 2));
        Assert.Equal(4, Assert.Single(roof.Intersect(Level(2), Tolerance)).Length(), 1e-6);
    }

    /// <summary>The false refusal was at 5e-4. A flatter fillet touches along a wider band, and is still no area.</summary>
    [Theory]
    [InlineData(1, 5e-4)]
    [InlineData(1, 0)]
    [InlineData(1, -5e-4)]
    [InlineData(0.1, 5e-4)]
    public void AFilletWithinTheToleranceTouchesAlongALine(double height, double gap)
    {
        Point3[] points =
        [
            .. Enumerable
                .Range(0, 6)
                .Select(k => new Point3(k / 2 - 1, 2 * (k % 2) - 1, gap + (k / 2 == 1 ? -height : height))),
        ];
        Bicubic fillet = Bicubic.FromBSpline(points, KnotVector.Clamped(2, 3), KnotVector.Clamped(1, 2))[0, 0];
        Assert.Equal(2, Assert.Single(fillet.Intersect(PatchCase.Floor(0, 1.5), 1e-3)).Length(), 0.01);
        Assert.Equal(2, Assert.Single(fillet.Intersect(Level(0), 1e-3)).Length(), 0.01);
    }

    [Fact]
    public void AnEdgeThatDipsThroughASurfaceWithinTheToleranceIsOneBranch()
    {
        // A quarter pipe that ends level with the floor, now a little above it and now below.
        Point3[] profile = [new(1, 0, 1), new(1, 0, 0), new(0, 0, 0)];
        var pipe = new Nurbs.BSpline(
            [
                .. profile.SelectMany(p =>
                    Enumerable.Range(0, 12).Select(j => p + new Point3(0, j / 4.0, (j % 4 - 1.5) * Tolerance / 2))
                ),
            ],
            KnotVector.Clamped(2, 3),
            KnotVector.Clamped(3, 12)
        );
        Assert.Equal(2.75, Assert.Single(Checked(pipe, Floor(0))).Length(), 1e-3);
    }

    [Fact]
    public void SurfacesThatCoincideAreNamedSo()
    {
        static Point3 Turn(Point3 p) => new(0.6 * p.X - 0.8 * p.Y, 0.8 * p.X + 0.6 * p.Y, p.Z + 3);
        (Nurbs.BSpline, Nurbs.BSpline)[] pairs =
        [
            (Torus(), Torus()),
            (Cylinder(), Cylinder(1 + Tolerance / 2, Turn)),
            (Sphere(), Sphere(1, p => Tilt(p) - Tilt(default))),
            (Floor(0), Terrain(3, 9, (_, _) => 0)),
        ];
        foreach ((Nurbs.BSpline a, Nurbs.BSpline b) in pairs)
        {
            Assert.False(a.TryIntersect(b, Tolerance, out PatchBranch[] branches));
            Assert.Empty(branches);
            Assert.Contains("coincide", Assert.Throws<NotSupportedException>(() => a.Intersect(b, Tolerance)).Message);
        }
        Assert.False(Floor(0).TryIntersect(Level(0), Tolerance, out _));
        Assert.False(PatchCase.Floor(0).TryIntersect(Level(0), Tolerance, out _));
        Assert.False(PatchCase.Floor(0).TryIntersect(PatchCase.Graph((_, _) => 0), Tolerance, out _));
        Assert.True(Floor(0).TryIntersect(Floor(1), Tolerance, out PatchBranch[] none));
        Assert.Empty(none);
    }

    [Theory]
    [MemberData(nameof(PatchCase.Types), MemberType = typeof(PatchCase))]
    public void APlaneCutsAnyPatchBetweenPointsOnItsTwoSides(string type) =>
        PatchCase
            .Of(type)
            .Holds(5, data =>
            {
                var patch = (ResultantGen.IPatch)data.Patch;
                var plane = new Plane3((patch.Evaluate(0.1, 0.2) + patch.Evaluate(0.6, 0.3)) / 2, new(1, 2, 3));
                BranchVertex[] vertices = [.. patch.Intersect(plane, Tolerance).SelectMany(branch => branch.Vertices)];
                Assert.NotEmpty(vertices);
                Assert.All(vertices, vertex =>
                {
                    Assert.InRange(
                        Point3.Distance(patch.Evaluate(vertex.First.U, vertex.First.V), vertex.Position),
                        0,
                        Tolerance
                    );
                    Assert.InRange(Math.Abs(plane.Evaluate(vertex.Position)), 0, Tolerance);
                });
            });

    /// <summary>The lines of a surface of degree 1 in v are polylines, whose crossings rays find independently.</summary>
    [Fact]
    public void EveryPointThatARayFindsIsOnExactlyOneBranch() =>
        Gen.Select(Rough.Where(surface => surface.KnotsV.Degree == 1), Rough)
            .Holds(10, (a, b) =>
            {
                PatchBranch[] branches = Checked(a, b);
                for (double u = 0.013; u < a.KnotsU.End; u += a.KnotsU.End / 23)
                {
                    double level = u;
                    Point3[] corners = [.. a.KnotsV.Breaks.ToArray().Select(v => a.Evaluate(level, v))];
                    Assert.Equal(
                        corners
                            .Zip(corners.Skip(1), (from, to) =>
                                b.Intersect(new Ray3(from, to - from)).Count(hit => hit.T <= 1)
                            )
                            .Sum(),
                        branches.Sum(branch =>
                            branch
                                .Vertices.Zip(branch.Vertices.Skip(1), (p, q) => p.First.U < level != q.First.U < level)
                                .Count(crosses => crosses)
                        )
                    );
                }
            });

    /// <summary>The branches, whose vertices and chords are within the tolerance of both surfaces at their parameters.</summary>
    private static PatchBranch[] Checked(Nurbs.BSpline a, Nurbs.BSpline b)
    {
        PatchBranch[] branches = a.Intersect(b, Tolerance);
        foreach (PatchBranch branch in branches)
        {
            Assert.True(!branch.IsClosed || branch.Vertices[0] == branch.Vertices[^1]);
            foreach ((BranchVertex p, BranchVertex q) in branch.Vertices.Zip(branch.Vertices.Skip(1)))
            {
                // Across a seam or a pole the parameters jump, and the point stays.
                double t = Point3.Distance(p.Position, q.Position) < 8 * Tolerance ? 0 : 0.5;
                Point3 At(Nurbs.BSpline surface, PatchPoint from, PatchPoint to) =>
                    surface.Evaluate(from.U + t * (to.U - from.U), from.V + t * (to.V - from.V));
                Point3 point = p.Position + t * (q.Position - p.Position);
                Assert.InRange(Point3.Distance(At(a, p.First, q.First), point), 0, Tolerance);
                Assert.InRange(Point3.Distance(At(b, p.Second, q.Second), point), 0, Tolerance);
            }
        }
        return branches;
    }
}
