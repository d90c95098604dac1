namespace ResultantGen.Tests;

public class GeneratedMapTests
{
    [Fact]
    public void TheSphereIsProjectedStereographically()
    {
        Assert.Equal("(-u^2 - v^2 + 1, 2*u, 2*v) / (u^2 + v^2 + 1)", UnitSphereMap.Formula);
        Assert.Equal((2, 1), (UnitSphereMap.Dimension, UnitSphereMap.Correspondence));
        Assert.Equal((-1 / 3.0, 2 / 3.0, 2 / 3.0), UnitSphereMap.Evaluate(1, 1));
        Assert.Equal(((-1, 0, 0), (0, 0, 1)), UnitSphereMap.Jacobian(1, 0));
        Assert.Equal((0, 1), UnitSphereMap.Invert(0, 0, 1));
    }

    [Fact]
    public void ACurveOfTwoEquationsInverts() =>
        Gen.Double[-5, 5]
            .Holds(100, t =>
            {
                (double x, double y, double z) = SlantedCircleMap.Evaluate(t);
                Assert.Equal(1, x * x + y * y + z * z, 1e-14);
                Assert.Equal(1, x + y + z, 1e-14);
                Assert.Equal(t, SlantedCircleMap.Invert(x, y, z), 1e-12);
            });

    [Fact]
    public void BajajsCubicHasItsValuesAndDerivatives()
    {
        Assert.Equal((94 / 7.0, 16 / 7.0, 351 / 7.0), BajajCubicMap.Evaluate(1, 2));
        Assert.Equal(6, BajajCubicMap.Correspondence);
        Assert.Null(typeof(BajajCubicMap).GetMethod("Invert"));

        const double Step = 1e-7;
        var jacobian = BajajCubicMap.Jacobian(1, 2);
        Assert.Equal(
            (BajajCubicMap.Evaluate(1 + Step, 2).x - BajajCubicMap.Evaluate(1 - Step, 2).x) / (2 * Step),
            jacobian.u.x,
            1e-2
        );
        Assert.Equal(
            (BajajCubicMap.Evaluate(1, 2 + Step).z - BajajCubicMap.Evaluate(1, 2 - Step).z) / (2 * Step),
            jacobian.v.z,
            1e-2
        );
    }

    [Fact]
    public void BadArgumentsThrow()
    {
        Assert.Equal("v", Assert.Throws<ArgumentException>(() => UnitSphereMap.Evaluate(0, double.NaN)).ParamName);
        Assert.Contains("overflows", Assert.Throws<ArgumentException>(() => UnitSphereMap.Jacobian(1e200, 0)).Message);
        Assert.Contains("centre", Assert.Throws<ArgumentException>(() => UnitSphereMap.Invert(-1, 0, 0)).Message);
        Assert.Contains("pole", Assert.Throws<ArgumentException>(() => BajajCubicMap.Evaluate(0, 0)).Message);
    }
}
