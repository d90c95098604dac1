using ResultantGen.CompilerServices;
using ResultantGen.Geometry;
using ResultantGen.Patches;

namespace ResultantGen.Tests;

/// <summary>TryImplicitize on the surfaces and curves of CAD, and that its proof is no sampling.</summary>
public class FitTests
{
    private static readonly double s_root = Math.Sqrt(0.5);

    /// <summary>The control points and weights of a whole circle.</summary>
    private static readonly Point3[] s_circle =
    [
        .. new (int X, int Y)[] { (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0) }.Select(
            (p, i) => new Point3(p.X, p.Y, i % 2 == 0 ? 1 : s_root)
        ),
    ];

    /// <summary>Each surface's degree, and the radius, height and weight of the points of its meridian.</summary>
    private static readonly Dictionary<string, (int Degree, Point3[] Meridian)> s_surfaces = new()
    {
        ["disc"] = (1, [new(0, 0, 1), new(1, 0, 1), new(2, 0, 1)]),
        ["cylinder"] = (2, [new(1, 0, 1), new(1, 2, 1), new(1, 4, 1)]),
        ["cone with its apex"] = (2, [new(0, 3, 1), new(1, 1.5, 1), new(2, 0, 1)]),
        ["needle"] = (2, [new(0, 3, 1), new(0.02, 1.5, 1), new(0.04, 0, 1)]),
        ["frustum"] = (2, [new(1, 3, 1), new(1.5, 1.5, 1), new(2, 0, 1)]),
        ["sphere"] = (2, [new(1, 0, 1), new(1, 1, s_root), new(0, 1, 1)]),
        ["torus"] = (4, [new(4, 0, 1), new(4, 1, s_root), new(3, 1, 1)]),
    };

    /// <summary>A turn, a scale and a shift.</summary>
    private static readonly Gen<Func<Point3, Point3>> s_placements = Gen.Select(
        PatchCase.Point.Array[3],
        Property.Among(0.01, 1, 25),
        Property.Among(0, 10, 1e4),
        (p, scale, distance) =>
        {
            Point3 x = p[0].Unit();
            Point3 y = Point3.Cross(x, p[1]).Unit();
            return (Func<Point3, Point3>)(
                q => distance * p[2] + scale * (q.X * x + q.Y * y + q.Z * Point3.Cross(x, y))
            );
        }
    );

    public static TheoryData<string> Surfaces => [.. s_surfaces.Keys];

    [Theory]
    [MemberData(nameof(Surfaces))]
    public void ASurfaceOfRevolutionHasItsDegreeWhereverItStands(string name) => s_placements.Holds(12, place =>
        {
            (int degree, Point3[] meridian) = s_surfaces[name];
            Generated.TensorRationalBezier2x2[] quarters =
            [
                .. Enumerable.Range(0, 4).Select(k => Kernel(Quarter(meridian, k, place))),
            ];
            Assert.True(ImplicitFitting.TryFit(quarters, 6, 1e-9, out ImplicitFit3 whole));
            RationalPatch patch = Quarter(meridian, 0, place);
            Assert.True(patch.TryImplicitize(6, 1e-9, out ImplicitFit3 fit));
            Assert.Equal((degree, degree), (whole.Degree, fit.Degree));
            Assert.Equal(
                (degree == 1, degree == 2),
                (fit.TryGetPlane(out Plane3 plane), fit.TryGetQuadric(out Quadric3 quadric))
            );

            Point3 near = patch.Evaluate(0.6, 0.4) + 1e-6 * patch.Normal(0.6, 0.4);
            Assert.InRange(fit.Evaluate(near), 0.5e-6, 1.5e-6);
            Assert.InRange(Point3.Dot(fit.Gradient(near), patch.Normal(0.6, 0.4)), 0.5, 1.5);
            Rational exact = fit.ToPolynomial()
                .Evaluate([.. "xyz".Select((v, axis) => ($"{v}", Rational.FromDouble(near[axis])))]);
            Assert.Equal(exact.ToDouble(), fit.Evaluate(near), 1e-11);
            Assert.Equal(
                fit.Evaluate(near),
                degree == 1 ? plane.Evaluate(near)
                    : degree == 2 ? quadric.Evaluate(near)
                    : exact.ToDouble(),
                1e-11
            );
        });

    [Fact]
    public void AWholeNurbsTorusIsOneQuartic()
    {
        var knots = new KnotVector(2, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4]);
        var torus = new RationalPatch.BSpline(
            [
                .. s_circle.SelectMany(m =>
                    s_circle.Select(p => new Point3((3 + m.X) * p.X, (3 + m.X) * p.Y, 0.1 + m.Y))
                ),
            ],
            [.. s_circle.SelectMany(m => s_circle.Select(p => m.Z * p.Z))],
            knots,
            knots
        );
        Assert.True(torus.TryImplicitize(6, 1e-11, out ImplicitFit3 fit));
        Assert.Equal(4, fit.Degree);
        Assert.Equal(-1, Math.Sign(fit.Evaluate(new(0, 3, 0)) * fit.Evaluate(default)));
    }

    [Fact]
    public void AGeneralBicubicIsRefusedUnlessTheToleranceIsWide()
    {
        Bicubic patch = PatchCase.Graph((i, j) => 0.2 * Math.Sin(i * i + 3 * j * i + j));
        Assert.False(patch.TryImplicitize(3, 1e-9, out ImplicitFit3 none));
        Assert.Equal((0, ""), (none.Degree, none.ToString()));
        Assert.Throws<InvalidOperationException>(() => none.Evaluate(default));
        Assert.True(patch.TryImplicitize(3, 0.5, out ImplicitFit3 plane) && plane.Degree == 1);
    }

    [Theory]
    [MemberData(nameof(PatchCase.Types), MemberType = typeof(PatchCase))]
    public void WhereItIsTrueEveryPointHasAZeroWithinTheTolerance(string type)
    {
        PatchCase
            .Of(type)
            .Holds(2, data =>
            {
                // The last tolerance that is proved is the one that is nearest to failing.
                (double tolerance, ImplicitFit3 fit) = (8, default);
                ImplicitFit3 closer = default;
                while (tolerance > 0.01 && (bool)((dynamic)data.Patch).TryImplicitize(3, tolerance / 2, out closer))
                    (tolerance, fit) = (tolerance / 2, closer);
                Assert.InRange(tolerance, 0, 2);
                foreach (int k in Enumerable.Range(0, 121))
                {
                    var at = PatchPoint.FromSquare(k / 11 / 10.0, k % 11 / 10.0, data.Layout.IsTriangle);
                    Point3 point = data.Patch.Evaluate(at.U, at.V);
                    IEnumerable<int> signs =
                        from step in (double[])[1, 0.75, 0.5, 0.25, 0.1, 0.01]
                        from i in Enumerable.Range(0, 343)
                        let direction = new Point3(i / 49 - 3, i / 7 % 7 - 3, i % 7 - 3).Unit()
                        select Math.Sign(fit.Evaluate(point + step * tolerance * direction));
                    Assert.Contains(signs, sign => sign != Math.Sign(fit.Evaluate(point)) || sign == 0);
                }
            });
    }

    [Fact]
    public void ASpikeBetweenAnySamplesIsNotMissed()
    {
        // The weight draws the curve up to y = 1e-3, but only for t below 1e-7.
        Double4[] net = [new(0, 0, 0, 1), new(0.5e9, 1e6, 0, 1e9), new(1e18, 0, 0, 1e18)];
        var piece = new FitPiece(new(2, 0), net, 0);
        Assert.InRange(Enumerable.Range(0, 1001).Max(k => piece.At(k / 1000.0, 0).Y), 0, 1e-8);
        Assert.False(new FitProof(new Monomials(2, 1), [0, 0, 1], 4e-4).Holds(piece));

        var arch = new FitPiece(new(2, 0), [new(0, 0, 0, 1), new(0.5, 1e-3, 0, 1), new(1, 0, 0, 1)], 0);
        Assert.False(new FitProof(new Monomials(2, 1), [0, 0, 1], 4.999e-4).Holds(arch));
        Assert.True(new FitProof(new Monomials(2, 1), [0, 0, 1], 5.001e-4).Holds(arch));
    }

    [Fact]
    public void TheLeastDegreeIsFoundCloseToTheBestPossibleTolerance()
    {
        // No line is within less than half the height of the arch.
        var arch = new Quadratic(new(0, 0), new(0.5, 2e-3), new(1, 0));
        Assert.True(arch.TryImplicitize(2, 0.53e-3, out ImplicitFit2 fit));
        Assert.True(fit.TryGetLine(out Line2 line));
        Assert.Equal((0.5, 1), (Math.Round(1e3 * line.Origin.Y, 1), Math.Round(line.Direction.X, 6)));
        Assert.True(arch.TryImplicitize(2, 0.499e-3, out fit) && fit.Degree == 2);
    }

    [Fact]
    public void ANurbsCircleIsAConic()
    {
        var circle = new Conic.BSpline(
            [.. s_circle.Select(p => new Point2(100.1, -7) + 3 * p.XY)],
            [.. s_circle.Select(p => p.Z)],
            new KnotVector(2, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4])
        );
        Assert.True(circle.TryImplicitize(6, 1e-11, out ImplicitFit2 fit));
        Assert.True(fit.TryGetConic(out Conic2 conic));
        Assert.Equal(1.5, conic.Evaluate(new(100.1, -7)), 1e-12);
        Assert.Equal(1, fit.Gradient(new(103.1, -7)).Length(), 1e-12);
    }

    [Fact]
    public void ACurveHasAtMostItsOwnDegreeWhateverItsSingularPoints() =>
        Gen.OneOf(Curves.SmallShape.SelectMany(Curves.Any), ImplicitRungTests.Raised.Where(curve => curve.Degree <= 5))
            .Where(curve => !curve.Exact.IsPoint)
            .Holds(80, curve =>
            {
                Assert.True(((dynamic)curve.Value).TryImplicitize(6, 1e-9, out ImplicitFit2 fit));
                Assert.InRange(fit.Degree, 1, (int)((dynamic)curve.Value).Implicitize().Degree);
                (Rational x, Rational y) = curve.At(new Rational(22, 101)).Value;
                Polynomial f = fit.ToPolynomial();
                double slope = fit.Gradient(new(x.ToDouble(), y.ToDouble())).Length();
                Assert.InRange(Math.Abs(f.Evaluate(("x", x), ("y", y)).ToDouble()), 0, 1.1e-9 * slope);
            });

    /// <summary>Two halves are a spline, which has no exact equation to fall back on.</summary>
    [Theory]
    [InlineData(1e-11, 9, -18, -7, 26, -7, -26, 9, 18)]
    [InlineData(1e-4, 0, 0, 8, 8, 0, 8, 8, 0)]
    [InlineData(1e-5, 0, 0, 30, 20, -20, 0, 20, -10, -5, 15)]
    public void ASplineIsFittedThroughItsSingularPoints(double tolerance, params int[] coordinates)
    {
        Curve whole = Curve.Of([.. coordinates.Select(c => c / 3.0)]);
        Curve[] halves = [whole.Part(0, 0.37), whole.Part(0.37, 1)];
        Assert.True(ImplicitFitting.TryFit(halves, 6, tolerance, out ImplicitFit2 fit));
        Assert.Equal(whole.Degree, fit.Degree);
    }

    [Fact]
    public void ACollapsedShapeLiesInALineOrAPlane()
    {
        Assert.True(default(Cubic).TryImplicitize(3, 1e-9, out ImplicitFit2 line) && line.Degree == 1);
        var rod = new Bilinear(new(1, 2, 3), new(1, 2, 3), new(4, 4, 4), new(4, 4, 4));
        Assert.True(rod.TryImplicitize(3, 1e-9, out ImplicitFit3 plane) && plane.Degree == 1);
        Assert.False(rod.TryImplicitize(3, 1e-30, out _));
    }

    [Theory]
    [InlineData(0, 1e-9, "maxDegree")]
    [InlineData(7, 1e-9, "maxDegree")]
    [InlineData(2, 0, "tolerance")]
    [InlineData(2, double.NaN, "tolerance")]
    public void BadLimitsAreRefused(int maxDegree, double tolerance, string name) =>
        Assert.Equal(
            name,
            Assert
                .Throws<ArgumentOutOfRangeException>(() =>
                    PatchCase.Octant().TryImplicitize(maxDegree, tolerance, out _)
                )
                .ParamName
        );

    private static RationalPatch Quarter(Point3[] meridian, int quarter, Func<Point3, Point3> place) =>
        new(
            [
                .. meridian.SelectMany(m =>
                    s_circle.Skip(2 * quarter).Take(3).Select(p => place(new(m.X * p.X, m.X * p.Y, m.Y)))
                ),
            ],
            [.. meridian.SelectMany(m => s_circle.Take(3).Select(p => m.Z * p.Z))]
        );

    private static Generated.TensorRationalBezier2x2 Kernel(RationalPatch p) =>
        new(p.P0, p.P1, p.P2, p.P3, p.P4, p.P5, p.P6, p.P7, p.P8, p.W0, p.W1, p.W2, p.W3, p.W4, p.W5, p.W6, p.W7, p.W8);
}
