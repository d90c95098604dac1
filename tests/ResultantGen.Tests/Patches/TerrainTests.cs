using ResultantGen.Numerics;

namespace ResultantGen.Tests;

/// <summary>Rays through the edges and corners of patches on a grid of integers or of tenths.</summary>
public class TerrainTests
{
    public static TheoryData<string, int> Grids =>
        new()
        {
            { nameof(Bilinear), 1 },
            { nameof(Bilinear), 10 },
            { nameof(Bicubic), 1 },
            { nameof(Bicubic), 10 },
            { nameof(RationalPatch), 1 },
            { nameof(RationalPatch), 10 },
            { nameof(FlatTriangle), 1 },
            { nameof(FlatTriangle), 10 },
            { nameof(CubicTriangle), 1 },
            { nameof(CubicTriangle), 10 },
        };

    [Theory]
    [MemberData(nameof(Grids))]
    public void ADroppedRayHitsAsInExactArithmeticWithoutIt(string type, int parts) =>
        Gen.Select(Cell(type, parts), Gen.Int[0, 12], Gen.Int[0, 3], Gen.Bool)
            .Holds(50, given =>
            {
                ((PatchCase data, Point3 corner), int k, int edge, bool isSlanted) = given;
                int far = data.Layout.IsTriangle ? 12 - k : 12;
                Point3 place =
                    corner + new Point3[] { new(0, k, 0), new(k, 0, 0), new(far, k, 0), new(k, far, 0) }[edge];
                Point3 direction = isSlanted && edge == 0 ? new(1, 1, -4) : new(0, 0, -4);
                var ray = new Ray3((place - 4 * direction) / parts, direction / parts);
                RayHit[] hits = RayTests.AssertAgreement(data, ray);
                Assert.InRange(hits.Length, parts == 1 ? 1 : 0, 1);

                Ladder.LastRung = null;
                data.Patch.Intersect(ray);
                Assert.NotEqual(Rung.Exact, Ladder.LastRung);
            });

    [Fact]
    public void EdgesCornersAndPolesAllocateNothing()
    {
        (Bicubic bowl, RationalPatch octant) = (PatchCase.Paraboloid(1, 1), PatchCase.Octant());
        var hits = new RayHit[Bicubic.MaxRayHits];
        static Ray3 Down(double x, double y) => new(new(x, y, 5), new(0, 0, -1));
        int Cast() =>
            bowl.Intersect(Down(1, 0.3), hits) + bowl.Intersect(Down(-1, 1), hits) + octant.Intersect(Down(0, 0), hits);
        Cast();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = Cast();
        Assert.Equal((before, 3), (GC.GetAllocatedBytesForCurrentThread(), count));
    }

    /// <summary>A cell 12 steps wide whose edge u = 0 is level, and its first corner in steps.</summary>
    private static Gen<(PatchCase, Point3)> Cell(string type, int parts) =>
        Gen.Select(PatchCase.Of(type, PatchCase.GridPoint), Gen.Int[-9, 9], Gen.Int[-9, 9], (data, x, y) =>
        {
            Point3[] points =
            [
                .. data
                    .Layout.Terms()
                    .Zip(data.Points, (term, p) =>
                        new Point3(
                            x + 12 / data.Layout.DegreeU * term.I,
                            y + 12 / data.Layout.DegreeV * term.J,
                            term.I == 0 ? 1 : p.Z
                        )
                    ),
            ];
            double[] weights = [.. data.Weights.Select(w => 1 + w / 4)];
            return (new PatchCase(type, [.. points.Select(p => p / parts)], weights), points[0]);
        });
}
