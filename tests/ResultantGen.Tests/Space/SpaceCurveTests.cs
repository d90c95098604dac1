using static ResultantGen.Tests.SpaceIntersectionTests;

namespace ResultantGen.Tests;

public class SpaceCurveTests
{
    private static readonly Gen<Cubic3> s_cubics = Gen.OneOf(
            RandomCubic,
            GridCubic,
            Gen.Select(RandomCubic, Property.Among(0, 1e-15, 1e-8), (c, z) =>
                new Cubic3([.. c.Points.Select(p => new Point3(p.X, p.Y, p.X - 0.3 * p.Y + z * p.Z))])
            ),
            GridCubic.Select(c => new Cubic3([.. c.Points.Select(p => (p.X + 3 * p.Y) * new Point3(0, 1, 2))]))
        )
        .Where(c => c.Points.Distinct().Count() > 1);

    [Fact]
    public void TheBezierExampleInverts()
    {
        var curve = new RationalCubic3([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 1)], [1, 2, 2, 1]);
        Assert.Equal(0.5, curve.Invert(new(13.0 / 14, 0.5, 1.0 / 14)), 1e-15);
        Assert.Equal((3, 3), (curve.Implicitize().Degree, curve.Implicitize().Count));
    }

    [Fact]
    public void ThePowerExampleHasGoldmansQuadrics()
    {
        PowerCubic3.Implicit f = new PowerCubic3(
            [default, new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)],
            [1, 0, 1, 0]
        ).Implicitize();
        Assert.Equal(Polynomials.All("y-x^2-y^2; x y+y z-z; x z-y^2"), f.ToPolynomials());
        Assert.Equal((true, false), (f.Contains(new(0.5, 0.5, 0.5)), f.Contains(new(0, 1, 5))));
        Assert.True(
            new PowerCubic3([default, new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)], [1, 0, 0, 1])
                .Implicitize()
                .Contains(new(0, 0, 1))
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => f.Evaluate(3, default));
        Assert.Throws<InvalidOperationException>(() => default(Cubic3).Implicitize());
    }

    [Fact]
    public void TwistedPlanarAndStraightCubicsInvertTheirPoints() =>
        Gen.Select(s_cubics, Curves.Unit)
            .Holds(1000, (curve, t) =>
            {
                Point3 point = curve.Evaluate(t);
                Assert.InRange(Point3.Distance(point, curve.Evaluate(curve.Invert(point))), 0, 1e-13);
                Assert.True(curve.TryInvert(point + new Point3(5e-10, 5e-10, 5e-10), 1e-9, out _));
                Assert.False(curve.TryInvert(point + new Point3(3e-7, -5e-7, 7e-7), 1e-12, out _));
            });

    [Fact]
    public void TheEquationsVanishOnTheCurveAloneAndMatchTheExactOnes() =>
        Gen.Select(s_cubics, Curves.Unit, UnitPoint)
            .Holds(150, drawn =>
            {
                (Cubic3 curve, double t, Point3 off) = drawn;
                Cubic3.Implicit f = curve.Implicitize();
                Assert.Equal(0, f.Evaluate(curve.Evaluate(t)), 1e-12);
                Assert.InRange(Math.Abs(f.Evaluate(off)), 1e-9, 1e3);
                Assert.Equal((true, false), (f.Contains(curve.P3), f.Contains(off)));

                (string, Rational)[] exact =
                [
                    .. "xyz".Select((name, axis) => ($"{name}", Rational.FromDouble(off[axis]))),
                ];
                foreach ((int i, Polynomial p) in f.ToPolynomials().Index())
                {
                    Assert.Equal(p.Evaluate(exact).Sign, Math.Sign(f.Evaluate(i, off)));
                    double ratio = (p.Derivative("y").Evaluate(exact) / p.Evaluate(exact)).ToDouble();
                    Assert.Equal(ratio, f.Gradient(i, off).Y / f.Evaluate(i, off), 1e-6 * (1 + Math.Abs(ratio)));
                }
            });

    [Fact]
    public void AQuinticHasEveryMember() =>
        Gen.Select(UnitPoint.Array[6], Curves.Unit.Select(w => 0.5 + w).Array[6], UnitPoint)
            .Holds(3, drawn =>
            {
                (Quintic3 curve, Point3 target) = (new(drawn.Item1, drawn.Item2), drawn.Item3);
                Point3[] samples = [.. Enumerable.Range(0, 101).Select(i => curve.Evaluate(i / 100.0))];
                Assert.Equal(0.3, curve.Invert(samples[30]), 1e-13);
                Assert.Equal(0, curve.Implicitize().Evaluate(samples[30]), 1e-13);
                Assert.InRange(Point3.Distance(samples[65], curve.Split(0.3).Right.Evaluate(0.5)), 0, 1e-15);
                Assert.InRange(
                    Point3.Distance(
                        curve.Derivative(0.3),
                        (curve.Evaluate(0.3 + 1e-6) - curve.Evaluate(0.3 - 1e-6)) / 2e-6
                    ),
                    0,
                    1e-8
                );
                Assert.All(samples, p => Assert.True(curve.TightBounds().Contains(p) && curve.Bounds.Contains(p)));
                Assert.InRange(
                    Point3.Distance(target, curve.Evaluate(curve.ClosestParameter(target))),
                    0,
                    samples.Min(p => Point3.Distance(p, target))
                );
            });

    [Fact]
    public void ThreeCubicsHaveResolventsThatVanishAtACommonRoot()
    {
        double[][] c =
        [
            [-4, 3, -1, 2],
            [-1, 2, -2, 1],
            [-1, 3, -3, 1],
        ];
        Assert.Equal((0, 0, 0), CubicResolvents.Sign(c[0], c[1], c[2]));
        Assert.Equal([1], CubicResolvents.CommonRoots(c[0], c[1], c[2]));
        Assert.Equal([-2, 2, -2, 2, -2, 2], CubicResolvents.Matrix(c[0], c[1], c[2]));

        // The same cubics less (x, y, z) = (1, 0, 0).
        c[0][0] = -5;
        Assert.Equal((-3, 5, -3), CubicResolvents.Evaluate(c[0], c[1], c[2]));
        Assert.Empty(CubicResolvents.CommonRoots(c[0], c[1], c[2]));
        Assert.Empty(CubicResolvents.CommonRoots(c[0], c[1], c[1]));
        Assert.Equal((-1, 1, -1), CubicResolvents.Sign([.. c[0].Select(x => x * 1e-300)], c[1], c[2]));
        Assert.Equal(
            "g",
            Assert.Throws<ArgumentException>(() => CubicResolvents.Sign(c[0], [0, 0, double.NaN, 0], c[2])).ParamName
        );
    }
}
