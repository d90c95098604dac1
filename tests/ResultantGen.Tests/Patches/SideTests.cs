using ResultantGen.Numerics;

namespace ResultantGen.Tests;

[TrianglePatch(2)]
public readonly partial struct SteinerPatch;

/// <summary>The sides of a patch, and the paths of Implicitize and Invert that need no exact arithmetic.</summary>
public class SideTests
{
    private const double Third = 1 / 3.0;

    public static TheoryData<string> Types => PatchCase.Types;

    public static TheoryData<string> SmallTypes =>
        [.. PatchCase.Layouts.Where(type => type.Value.Order <= 9).Select(type => type.Key)];

    [Theory]
    [MemberData(nameof(Types))]
    public void TheNormalPointsToThePositiveSide(string type) =>
        PatchCase
            .Of(type)
            .Holds(type == nameof(HighPatch) ? 1 : 6, data =>
            {
                (Point3 point, Point3 normal) = (data.Patch.Evaluate(Third, Third), data.Patch.Normal(Third, Third));
                Ladder.LastRung = null;
                dynamic form = ((dynamic)data.Patch).Implicitize();
                Assert.Equal((1, -1), ((int)form.Side(point + 1e-9 * normal), (int)form.Side(point - 1e-9 * normal)));
                Assert.NotEqual(Rung.Exact, Ladder.LastRung);
            });

    [Theory]
    [MemberData(nameof(SmallTypes))]
    public void TheSideIsTheExactSignOnAndOffThePatch(string type) =>
        Gen.OneOf(PatchCase.Of(type), PatchCase.Of(type, PatchCase.GridPoint))
            .Where(data => data.Points.Distinct().Count() > 2)
            .Holds(PatchCase.Layouts[type].Order > 4 ? 4 : 16, data => CheckSides(data.Patch));

    [Fact]
    public void BasePointsAndRepeatedCoversDoNoHarm()
    {
        // An eighth of the unit sphere with whole weights, and so with no rounding.
        Point3[] arc = [new(1, 0, 1), new(1, 1, 1), new(0, 1, 2)];
        var octant = new RationalPatch(
            [.. arc.SelectMany(m => arc.Select(p => new Point3(m.X * p.X, m.X * p.Y, m.Y)))],
            [.. arc.SelectMany(m => arc.Select(p => m.Z * p.Z))]
        );
        Assert.Equal((1, -1), (octant.Implicitize().Side(default), octant.Implicitize().Side(new(-1, 1, 0))));
        CheckSides(octant);
        CheckSides(PatchCase.Paraboloid(0, 0));
        CheckSides(
            new Bicubic([
                .. Enumerable
                    .Range(0, 16)
                    .Select(k => new Point3(k / 4, k % 4, (k / 4 is 0 or 3 ? 3 : -1) + k % 4 * (k % 4))),
            ])
        );
        CheckSides(new Bilinear(new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(2, 3, 0)));

        // (3u² - 2u, v, 0) folds at u = 1/3, so a point beside that one tells the sides.
        var folded = new PowerPatch([default, new(0, 1, 0), new(-2, 0, 0), default, new(3, 0, 0), default]);
        Assert.Equal(1, folded.Implicitize().Side(new Point3(5, 5, 0) + 1e-300 * folded.Normal(Third, Third)));
    }

    [Fact]
    public void ARoundedSphereIsTwoSheetsAndSoHasOneSignOnBothSides()
    {
        RationalPatch.Implicit form = PatchCase.Octant().Implicitize();
        Point3 point = form.Patch.Evaluate(Third, Third);
        Assert.Equal(1, form.Side(0.999 * point) * form.Side(1.001 * point));
    }

    [Fact]
    public void AFlatTriangleIsPositiveOnTheSideOfItsNormal()
    {
        FlatTriangle.Implicit form = new FlatTriangle(default, new(0, 1, 0), new(1, 0, 0)).Implicitize();
        Assert.Equal((3, 1, 0), (form.Evaluate(new(7, 8, 3)), form.Side(new(7, 8, 3)), form.Side(new(7, 8, 0))));
    }

    [Fact]
    public void ABicubicHasItsCornersOnItsSurface()
    {
        Bicubic patch = PatchCase.Graph((i, j) => Math.Sin(i * i + 3 * j * i + j));
        Bicubic.Implicit form = new Bicubic([
            .. Enumerable.Range(0, 16).Select(k => new Point3(k * 7 % 5, k * k % 7, k * k * k % 11)),
        ]).Implicitize();
        Assert.Equal((0, 0), (form.Side(form.Patch.P15), form.Side(form.Patch.Evaluate(0.5, 0.25))));
        Assert.Equal(1, patch.Implicitize().Side(patch.Evaluate(Third, Third) + new Point3(0, 0, 1e-6)));
    }

    [Fact]
    public void BadInputIsRefused()
    {
        Assert.Throws<InvalidOperationException>(() => default(Bicubic.Implicit).Side(default));
        Assert.Throws<InvalidOperationException>(() => default(RationalPatch.Implicit).Side(default));
        Assert.Throws<InvalidOperationException>(() => default(RationalPatch.Implicit).Degree);
        Assert.Throws<InvalidOperationException>(() =>
            new Bicubic([.. Enumerable.Range(0, 16).Select(k => new Point3(k / 4, k / 4 % 2, 0.1))]).Implicitize()
        );
        RationalPatch.Implicit sphere = PatchCase.Octant().Implicitize();
        Assert.Equal("point", Assert.Throws<ArgumentException>(() => sphere.Side(new(0, double.NaN, 0))).ParamName);
        Assert.Throws<OperationCanceledException>(() => sphere.Side(default, new CancellationToken(canceled: true)));
        Assert.Equal(0, sphere.Side(sphere.Patch.P0));
    }

    [Fact]
    public void AQuadraticTriangleHasItsQuarticWithoutBigIntegers() =>
        Gen.Select(PatchCase.Point.Array[6], PatchCase.Point.Array[4], Property.Among(1, 1e-3, 0))
            .Holds(12, drawn =>
            {
                Ladder.LastRung = null;
                SteinerPatch.Implicit form = new SteinerPatch([
                    .. drawn.Item1.Select(p => new Point3(p.X, p.Y, drawn.Item3 * p.Z)),
                ]).Implicitize();
                Assert.Null(Ladder.LastRung);
                Point3 best = drawn.Item2.MaxBy(p => Math.Abs(form.Evaluate(p)));
                Rational factor = Rational.FromDouble(form.Evaluate(best)) / At(form.ToPolynomial(), best);
                Assert.Equal(1, factor.Sign);
                Assert.All(drawn.Item2, p =>
                    Assert.Equal((factor * At(form.ToPolynomial(), p)).ToDouble(), form.Evaluate(p), 1e-9)
                );
            });

    [Fact]
    public void TheFormulasGiveTheParametersByThemselves() =>
        Gen.Select(PatchCase.Point.Array[6], PatchCase.Parameters(nameof(FlatTriangle)))
            .Holds(50, (p, at) =>
            {
                var triangle = new Generated.TriangleBezier1(p[0], p[1], p[2]);
                var steiner = new Generated.TriangleBezier2(p[0], p[1], p[2], p[3], p[4], p[5]);
                var quotient = new Generated.TriangleRationalPower2(
                    p[0],
                    p[1],
                    p[2],
                    p[3],
                    p[4],
                    p[5],
                    2,
                    1,
                    0,
                    1,
                    3,
                    1
                );
                var bilinear = new Generated.TensorBezier1x1(p[0], p[1], p[2], p[3]);
                var ruled = new Generated.TensorPower2x1(p[0], p[1], p[2], p[3], p[4], p[5]);
                PatchPoint[] found =
                [
                    triangle.Locate(triangle.Evaluate(at.U, at.V)),
                    steiner.Locate(steiner.Evaluate(at.U, at.V)),
                    quotient.Locate(quotient.Evaluate(at.U, at.V)),
                    bilinear.Locate(bilinear.Evaluate(at.U, at.V)),
                    ruled.Locate(ruled.Evaluate(at.U, at.V)),
                ];
                Assert.All(found, guess =>
                    Assert.InRange(Math.Abs(guess.U - at.U) + Math.Abs(guess.V - at.V), 0, 1e-9)
                );
            });

    private static Rational At(Polynomial f, Point3 point) =>
        f.Evaluate([.. "xyz".Select((name, axis) => ($"{name}", Rational.FromDouble(point[axis])))]);

    private static void CheckSides(IPatch patch)
    {
        dynamic form = ((dynamic)patch).Implicitize();
        Polynomial exact = form.ToPolynomial();
        Point3 outside = patch.Evaluate(Third, Third) + 1e-9 * patch.Normal(Third, Third);
        int orientation = At(exact, outside).Sign;
        Point3[] probes =
        [
            outside,
            patch.Evaluate(0, 0),
            patch.Evaluate(0.25, 0.5),
            patch.Evaluate(0.3, 0.6),
            new(0.3, -0.2, 0.1),
            new(-7, 2, 1e5),
            new(1e200, 3, 0),
        ];
        Assert.All(probes, probe => Assert.Equal(orientation * At(exact, probe).Sign, (int)form.Side(probe)));
    }
}
