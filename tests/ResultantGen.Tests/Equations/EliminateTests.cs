using static ResultantGen.Tests.Polynomials;

namespace ResultantGen.Tests;

public partial class EliminateTests
{
    [Fact]
    public void AParabola()
    {
        Assert.Equal(P("5x^2-10x*y+5y^2-42x+38y+84"), P(Parabola.Polynomial));
        Assert.Equal((84, 1, 0), (Parabola.Evaluate(0, 0), Parabola.Sign(0, 0), Parabola.Sign(7, 5)));
        Assert.Equal((-22, 18), Parabola.Gradient(7, 5));
        Assert.Equal(-1, Parabola.Invert(7, 5));
    }

    [Fact]
    public void RepeatedAndExtraneousFactorsAreDropped()
    {
        Assert.Equal("x^2 - y", TracedTwice.Polynomial);
        Assert.Equal("4*a*c - b^2", Discriminant.Polynomial);
        Assert.Equal("a - b", RootsAtInfinity.Polynomial);
        Assert.Equal(P("x^2 + y^2 + z^2 - 1"), P(Sphere.Polynomial));
        Assert.Equal(P("x^3-x^2*z-3x*y+x*z-y^2+2y*z-y-z^2"), P(Surface.Polynomial));
    }

    [Fact]
    public void AFactorOfTheLeadingCoefficientsStaysIfItHasFiniteSolutions() =>
        Assert.Equal(P("a*b - a"), P(Genuine.Polynomial));

    [Fact]
    public void TheSignIsExactNextToTheHypersurfaceAtAnySize() =>
        Gen.Select(Curves.UnitPoint, Property.Among(1, 1, 1e-60, 1e-120, 1e30, 1e150))
            .Holds(1000, (drawn, scale) =>
            {
                (double u, double v) = scale * drawn;
                (double x, double y, double z) = (u + v, u * v, u - v * v);
                Rational exact = P(Surface.Polynomial)
                    .Evaluate(
                        ("x", Rational.FromDouble(x)),
                        ("y", Rational.FromDouble(y)),
                        ("z", Rational.FromDouble(z))
                    );
                Assert.Equal(exact.Sign, Surface.Sign(x, y, z));
            });

    [Fact]
    public void RoundedPointsInvert() => Curves.UnitPoint.Holds(100, drawn =>
        {
            (double u, double v) = 3 * drawn - new Point2(1, 1);
            Assert.InRange(
                Point2.Distance(
                    new(u, v),
                    Surface.Invert(u + v, u * v, u - v * v) is var found ? new(found.u, found.v) : default
                ),
                0,
                1e-11
            );

            double w = 1 + u * u + v * v;
            Assert.Equal(v, Sphere.Invert(2 * u / w, 2 * v / w, (2 - w) / w).v, 1e-12);
            Assert.Equal(Math.Abs(u), Math.Abs(TracedTwice.Invert(u * u, u * u * u * u)), 1e-14);
            Assert.Equal(u, Discriminant.Invert(v, -2 * u * v, u * u * v), 1e-12);
        });

    [Fact]
    public void SingularPointsInvertAndOthersAreRefused()
    {
        Assert.Equal(1, Math.Abs(Nodal.Invert(0, 0)));
        Assert.Equal(1, Math.Abs(Nodal.Invert(1e-17, -1e-17)), 1e-15);
        Assert.Equal(0, TracedTwice.Invert(0, 1e-20), 1e-4);
        Assert.Throws<ArgumentException>(() => Parabola.Invert(0, 0));
        Assert.Throws<ArgumentException>(() => TracedTwice.Invert(-1, 1));
        Assert.Equal("y", Assert.Throws<ArgumentException>(() => Parabola.Sign(0, double.NaN)).ParamName);
    }

    [Fact]
    public void AnyNameServes() =>
        Assert.Equal(
            (1, -1, -2, -3),
            Awkward.Gradient(@class: 0, x1_: 0, x1: 0, Item2: 0) is var g && g.@class > 0
                ? (g.@class, g.x1_, g.x1, g.Item4)
                : (-g.@class, -g.x1_, -g.x1, -g.Item4)
        );

    [Eliminate("x - 5*t^2 - t - 3", "y - 5*t^2 + t + 1", Unknowns = "t", Parameters = "x, y")]
    private static partial class Parabola { }

    [Eliminate("x = t²", "y = t⁴", Unknowns = "t", Parameters = "x, y")]
    private static partial class TracedTwice { }

    [Eliminate("x = t^2 - 1", "y = t^3 - t", Unknowns = "t", Parameters = "x, y")]
    private static partial class Nodal { }

    [Eliminate("a*t^2 + b*t + c", "2a*t + b", Unknowns = "t", Parameters = "a, b, c")]
    private static partial class Discriminant { }

    [Eliminate("a*c*t = 1", "b*c*t = 1", Unknowns = "t", Parameters = "a, b, c")]
    private static partial class RootsAtInfinity { }

    [Eliminate("a*t^2 + t - 1", "a*b*t^2 + t - 1", Unknowns = "t", Parameters = "a, b")]
    private static partial class Genuine { }

    [Eliminate(
        "x(1+u^2+v^2) = 2u",
        "y(1+u^2+v^2) = 2v",
        "z(1+u^2+v^2) = 1-u^2-v^2",
        Unknowns = "u, v",
        Parameters = "x, y, z"
    )]
    private static partial class Sphere { }

    [Eliminate("x = u + v", "y = u*v", "z = u - v^2", Unknowns = "u, v", Parameters = "x, y, z")]
    private static partial class Surface { }

    [Eliminate("int = class", "int =\r\n x₁ + 2x1 + 3Item2", Unknowns = "int", Parameters = "class, x₁, x1, Item2")]
    private static partial class Awkward { }
}
