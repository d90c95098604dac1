namespace ResultantGen.Tests;

/// <summary>Evaluation, splitting, inversion and implicit forms.</summary>
public class PatchTests
{
    public static TheoryData<string> Types => PatchCase.Types;

    [Theory]
    [MemberData(nameof(Types))]
    public void APointIsInTheBoundsAndInvertsToItself(string type) =>
        Gen.Select(PatchCase.Of(type), PatchCase.Parameters(type))
            .Holds(40, (data, at) =>
            {
                IPatch patch = data.Patch;
                Point3 point = patch.Evaluate(at.U, at.V);
                Assert.True(patch.Bounds.Contains(point));
                AssertNear(at, patch.Invert(point), 1e-10);
                Assert.True(patch.TryInvert(point, 1e-12, out double u, out double v));
                AssertNear(at, new(u, v), 1e-10);
                AssertNear(at, Assert.Single(patch.InvertAll(point, 1e-9)), 1e-10);
                Assert.False(patch.TryInvert(point + 1e-7 * patch.Normal(at.U, at.V), 0.9e-7, out _, out _));

                (Point3 alongU, Point3 alongV) = patch.Derivatives(at.U, at.V);
                Assert.InRange(
                    Point3.Distance(alongU + 2 * alongV, (patch.Evaluate(at.U + 1e-8, at.V + 2e-8) - point) / 1e-8),
                    0,
                    1e-4
                );
            });

    [Theory]
    [MemberData(nameof(Types))]
    public void NoSampleIsNearerThanTheInverse(string type) =>
        Gen.Select(PatchCase.Of(type), PatchCase.Point)
            .Holds(15, (data, point) =>
            {
                IPatch patch = data.Patch;
                double Distance(PatchPoint at) => Point3.Distance(point, patch.Evaluate(at.U, at.V));
                double sampled = Enumerable
                    .Range(0, 41 * 41)
                    .Min(k => Distance(PatchPoint.FromSquare(k / 41 / 40.0, k % 41 / 40.0, data.Layout.IsTriangle)));
                Assert.InRange(Distance(patch.Invert(point)), 0, sampled + 1e-12);
            });

    [Theory]
    [MemberData(nameof(Types))]
    public void TheImplicitFormVanishesOnThePatchOnly(string type) =>
        Gen.Select(PatchCase.Of(type), PatchCase.Parameters(type))
            .Holds(type == nameof(HighPatch) ? 1 : 4, (data, at) =>
            {
                dynamic form = ((dynamic)data.Patch).Implicitize();
                Point3 point = data.Patch.Evaluate(at.U, at.V);
                double off = Math.Abs(form.Evaluate(point + 0.05 * data.Patch.Normal(at.U, at.V)));
                Assert.InRange(Math.Abs((double)form.Evaluate(point)), 0, 1e-7 * off);
                Assert.Equal(
                    (data.Layout.Order, 1, false),
                    ((int)form.Degree, (int)form.Correspondence, (bool)form.HasBasePoints)
                );
            });

    [Theory]
    [MemberData(nameof(Types))]
    public void PartsAreTheSameSurface(string type) =>
        Gen.Select(PatchCase.Of(type), PatchCase.Parameters(type))
            .Holds(5, (data, at) =>
            {
                (double u, double v) = at;
                void AssertPart(IPatch part, double wholeU, double wholeV) =>
                    Assert.InRange(Point3.Distance(part.Evaluate(u, v), data.Patch.Evaluate(wholeU, wholeV)), 0, 1e-13);
                dynamic patch = data.Patch;
                if (data.Layout.IsTriangle)
                {
                    AssertPart(patch.Split(0.3).Item1, 0.7 * (1 - u - v) + v, 0.3 * (1 - u - v));
                    AssertPart(patch.Split(0.3).Item2, 0.7 * (1 - u - v), 0.3 * (1 - u - v) + u);
                }
                else
                {
                    AssertPart(patch.Split(0.3, 0.6).Item2, 0.3 * u, 0.6 + 0.4 * v);
                    AssertPart(patch.Split(0.3, 0.6).Item3, 0.3 + 0.7 * u, 0.6 * v);
                }
            });

    [Fact]
    public void TextbookSurfacesHaveTheirEquations()
    {
        Bilinear.Implicit saddle = new Bilinear(new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1)).Implicitize();
        Assert.Equal("x*y - z", saddle.ToPolynomial().ToString());
        Assert.Equal(2, saddle.Evaluate(new(1, 3, 1)) / saddle.Evaluate(new(1, 2, 1)));

        var dixon = new PowerPatch([
            new(0, 1, 0),
            new(1, 0, 0),
            new(0, 0, 1),
            new(0, 1, 0),
            new(1, 0, 0),
            new(0, 0, 1),
        ]);
        Assert.Equal(Polynomial.Parse("x y^2 z - y^4 + y^3 - z^3"), dixon.Implicitize().ToPolynomial());

        QuotientTriangle.Implicit sphere = new QuotientTriangle(
            [new(0, 0, 1), new(0, 2, 0), new(0, 0, -1), new(2, 0, 0), default, new(0, 0, -1)],
            [1, 0, 1, 0, 0, 1]
        ).Implicitize();
        Assert.Equal(("x^2 + y^2 + z^2 - 1", true), (sphere.ToPolynomial().ToString(), sphere.HasBasePoints));
    }

    [Fact]
    public void AFlatQuadrilateralIsAPlaneAndNotItsSquare()
    {
        Bilinear.Implicit plane = new Bilinear(new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(2, 3, 0)).Implicitize();
        Assert.Equal((1, 2), (plane.Degree, plane.Correspondence));
        Assert.Equal(-1, plane.Evaluate(new(0, 0, 1)) / plane.Evaluate(new(0, 0, -1)));
    }

    [Fact]
    public void TheMatrixSurvivesBasePoints()
    {
        foreach (
            IPatch patch in new IPatch[] { PatchCase.Octant(), PatchCase.Paraboloid(1, 0), PatchCase.Paraboloid(0, 0) }
        )
        {
            dynamic form = ((dynamic)patch).Implicitize();
            Assert.InRange((double)form.Evaluate(patch.Evaluate(0.3, 0.8)), 0, 1e-12);
            Assert.InRange((double)form.Evaluate(patch.Evaluate(0.3, 0.8) + 0.1 * patch.Normal(0.3, 0.8)), 1e-4, 1);
        }
    }

    [Fact]
    public void APoleAndACentreInvertToOneResult()
    {
        RationalPatch octant = PatchCase.Octant();
        Assert.Equal([new PatchPoint(1, 0)], octant.InvertAll(new(0, 0, 1)));
        Assert.Equal(1, Assert.Single(octant.InvertAll(new(0, 0, 1), 1e-6)).U, 1e-12);
        Assert.Single(octant.InvertAll(new(3e-7, 2e-7, 1), 1e-6));
        AssertNear(new(1 - 1e-6, 0.7), octant.Invert(octant.Evaluate(1 - 1e-6, 0.7)), 1e-8);
        Assert.False(octant.TryInvert(default, 0.99, out _, out _));
        Assert.InRange(octant.Invert(default).U, 0, 1);
    }

    [Fact]
    public void AFarPointStillInvertsToItsFoot() =>
        AssertNear(new(0.95, 0.2), PatchCase.Floor(0, 1).Invert(new(0.9, -0.6, 1e12)), 1e-9);

    [Fact]
    public void AFoldedPatchHasTwoPreimagesExactlyAndWithinATolerance()
    {
        // (u² - u, v, 0)
        var folded = new PowerPatch([default, new(0, 1, 0), new(-1, 0, 0), default, new(1, 0, 0), default]);
        Assert.Equal([new(0.25, 0.5), new(0.75, 0.5)], folded.InvertAll(new(-0.1875, 0.5, 0)));
        Assert.Equal(2, folded.InvertAll(new(-0.1875, 0.5, 1e-10), 1e-9).Length);
        Assert.Single(folded.InvertAll(new(-0.25, 0.5, 0), 1e-9));
        Assert.False(folded.TryInvert(new(-0.1875, 0.5, 1e-300), 0, out _, out _));
    }

    private static void AssertNear(PatchPoint expected, PatchPoint actual, double error) =>
        Assert.InRange(Math.Abs(expected.U - actual.U) + Math.Abs(expected.V - actual.V), 0, error);
}
