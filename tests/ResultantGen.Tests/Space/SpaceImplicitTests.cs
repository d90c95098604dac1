using ResultantGen.Numerics;

namespace ResultantGen.Tests;

[SpaceCurve(4)]
public readonly partial struct Quartic3;

/// <summary>The planes and cylinders of space curves, against those of exact arithmetic.</summary>
public class SpaceImplicitTests
{
    private static readonly Dictionary<string, (int Count, Func<Point3[], double[], object> Create)> s_types = new()
    {
        [nameof(Line3)] = (2, (p, _) => new Line3(p)),
        [nameof(Arc3)] = (3, (p, w) => new Arc3(p, w)),
        [nameof(Cubic3)] = (4, (p, _) => new Cubic3(p)),
        [nameof(PowerCubic3)] = (4, (p, w) => new PowerCubic3(p, w)),
        [nameof(Quartic3)] = (5, (p, _) => new Quartic3(p)),
        [nameof(Quintic3)] = (6, (p, w) => new Quintic3(p, w)),
    };

    private static readonly Gen<Point3> s_whole = Gen.Select(
        Gen.Int[-40, 40],
        Gen.Int[-40, 40],
        Gen.Int[-40, 40],
        (x, y, z) => new Point3(x, y, z)
    );

    /// <summary>Points in space; in a level plane, a tilted one and an upright one; near a plane; and on a line.</summary>
    private static readonly Gen<Point3>[] s_layouts =
    [
        PatchCase.Point,
        PatchCase.Point.Select(p => new Point3(p.X, 0, p.Z)),
        s_whole.Select(p => new Point3(p.X, p.Y, 2 * p.X - p.Y)),
        s_whole.Select(p => new Point3(4 * p.X, -3 * p.X, p.Z)),
        PatchCase.Point.Select(p => new Point3(p.X, p.Y, 0.7 * p.X - 0.3 * p.Y)),
        s_whole.Select(p => p.X * new Point3(3, 0, -2)),
    ];

    public static TheoryData<string> Types => [.. s_types.Keys];

    [Theory]
    [MemberData(nameof(Types))]
    public void OrdinaryCurvesNeedNoBigIntegers(string type)
    {
        foreach (Gen<Point3> point in s_layouts)
            Of(type, point).Holds(type == nameof(Quintic3) ? 1 : 4, curve => Check(curve, mayBeExact: false));
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void CurvesOnASmallGridHaveTheirExactEquations(string type) =>
        Of(type, PatchCase.GridPoint).Holds(type == nameof(Quintic3) ? 4 : 25, curve => Check(curve, mayBeExact: true));

    [Fact]
    public void ATwistedCubicOfRaisedDegreeNeedsNoBigIntegers() =>
        Gen.Select(s_whole.Array[4], Property.Among(20, 0.1))
            .Holds(4, (points, unit) =>
            {
                static Point3[] Raise(Point3[] p) =>
                    [
                        p[0],
                        .. Enumerable
                            .Range(1, p.Length - 1)
                            .Select(i => (i * p[i - 1] + (p.Length - i) * p[i]) / p.Length),
                        p[^1],
                    ];
                Point3[] quartic = Raise([.. points.Select(p => unit * p)]);
                Check(new Quartic3(quartic), mayBeExact: false);
                Check(new Quintic3(Raise(quartic), [1, 1, 1, 1, 1, 1]), mayBeExact: false);
            });

    [Fact]
    public void ALeadingCoefficientThatIsLostInRoundingKeepsBothSignsTogether()
    {
        foreach (double nudge in (double[])[-1e-17, 1e-17])
            Check(new Cubic3(new(0, 0, 5), new(1, 1, 5), new(4, 1, 5), new(2, nudge, 5)), mayBeExact: false);
    }

    private static Gen<object> Of(string type, Gen<Point3> point) =>
        Gen.Select(
                point.Array[s_types[type].Count].Where(p => p.Distinct().Count() > Math.Min(2, p.Length - 1)),
                Gen.Int[2, 7].Select(w => w / 4.0).Array[s_types[type].Count]
            )
            .Select(drawn => s_types[type].Create(drawn.Item1, drawn.Item2));

    private static void Check(object value, bool mayBeExact)
    {
        dynamic curve = value;
        Ladder.LastRung = null;
        dynamic form = curve.Implicitize();
        Assert.True(mayBeExact || Ladder.LastRung != Rung.Exact);

        Polynomial[] equations = form.ToPolynomials();
        Assert.Equal(equations.Length, (int)form.Count);
        Assert.Equal(equations.Length == 3 ? 2 : (int)form.Degree, equations.Max(p => p.Degree));
        Assert.Equal(0, (double)form.Evaluate((Point3)curve.Evaluate(0.3)), 1e-11);
        Point3[] probes =
        [
            .. new Point3[] { new(0.7, -0.4, 0.9), new(-0.8, 0.3, 0.2), new(0.1, 0.9, -0.6) }.Select(p =>
                (Point3)form.Origin + p / (double)form.Scale
            ),
        ];
        Assert.False((bool)form.Contains(probes[0]));
        foreach ((int i, Polynomial exact) in equations.Index())
        {
            // Each rounded equation is one positive multiple of the exact one.
            Rational At(Polynomial p, Point3 point) =>
                p.Evaluate([.. "xyz".Select((name, axis) => ($"{name}", Rational.FromDouble(point[axis])))]);
            double Rounded(Point3 point) => form.Evaluate(i, point);
            Point3 best = probes.MaxBy(p => Math.Abs(Rounded(p)));
            Rational factor = Rational.FromDouble(Rounded(best)) / At(exact, best);
            Assert.Equal(1, factor.Sign);
            foreach (Point3 probe in probes)
            {
                Assert.Equal((factor * At(exact, probe)).ToDouble(), Rounded(probe), 1e-9);
                Point3 gradient = form.Gradient(i, probe);
                Assert.All([0, 1, 2], axis =>
                    Assert.Equal(
                        (factor * At(exact.Derivative("xyz"[axis..(axis + 1)]), probe)).ToDouble(),
                        gradient[axis],
                        1e-8
                    )
                );
            }
        }
    }
}
