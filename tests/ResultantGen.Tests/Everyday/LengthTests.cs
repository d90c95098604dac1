namespace ResultantGen.Tests;

public class LengthTests
{
    /// <summary>The lengths are from mpmath's quadrature at 25 digits or more, on short intervals.</summary>
    private static readonly Dictionary<string, (Curve Curve, double Length)> s_known = new()
    {
        ["arch"] = (Curve.Of(0, 0, 1, 4, 6, 5, 8, 0), 11.222048291903997),
        ["far away"] = (Curve.Of(0, 0, 1, 4, 6, 5, 8, 0).Map(p => p + new Point2(1e9, 1e9)), 11.222048291903997),
        ["cusp"] = (Curve.Of(0, 0, 1, 1, 0, 1, 1, 0), 1.8284271247461901),
        ["near a cusp"] = (Curve.Of(0, 0, 1, 1, 0.0001, 1, 1, 0), 1.828414267856675),
        ["short hook"] = (Curve.Of(0, 0, -0.002, 0, 1, 0, 2, 1), 2.2837944283777301),
        ["retracted handle"] = (Curve.Of(0, 0, 0, 0, 3, 6, 8, 7), 10.957158086623225),
        ["doubling back"] = (Curve.Of(0, 0, 9, 9, -3, -3, 4, 4), 10.811662684342312),
        ["uneven weights"] = (Curve.Of(0, 0, 1, 2, 2, -2, 3, 0).Weighted(1, 1e9, 0.01, 5), 5.0644950991709543),
        ["quarter circle"] = (Curve.Of(1, 0, 1, 1, 0, 1).Weighted(1, 1, 2), Math.PI / 2),
        ["power basis"] = (Curve.Of(0, 0, 2, 3, 0, -3).InPowerBasis(), 2.5992844492567342),
        ["quotient"] = (Curve.Of(1, 0, 0, 2, -1, 1).Weighted(2, -5, 4).InPowerBasis(), 6.1861922365538995),
        ["degree 12"] = (
            Curve.Of(0, 0, 1, -1, 4, 2, 2, -3, 2, 4, 4, 0, 1, 1, 0, -2, 1, 3, 4, -4, 2, 0, 2, -1, 4, 2),
            8.1618505683159882
        ),
    };

    public static TheoryData<string> Known => [.. s_known.Keys];

    [Theory]
    [MemberData(nameof(Known))]
    public void AgreesWithQuadrature(string name)
    {
        (Curve curve, double length) = s_known[name];
        foreach (int exponent in (int[])[0, -900, 900])
        {
            double scale = Math.ScaleB(1, exponent);
            Assert.Equal(length, curve.Map(p => scale * p).Generic.Length() / scale, 1e-13 * length);
        }
    }

    [Fact]
    public void ALineHasItsPlainLength()
    {
        Assert.Equal(5, new Line(new(1, 1), new(4, 5)).Length());
        Assert.Equal(7, new Line3(new(0, 0, 0), new(2, 3, 6)).Length());
        Assert.Equal(0, Curve.Of(1, 1, 1, 1, 1, 1, 1, 1).Generic.Length());
    }

    /// <summary>(3t, 3t², 2t³) has the speed 3 + 6t².</summary>
    [Fact]
    public void ATwistedCubicHasAPolynomialLength()
    {
        var curve = Cubic3.Of(0, 0, 0, 1, 0, 0, 2, 1, 0, 3, 3, 2);
        Assert.Equal(5, curve.Length(), 1e-14);
        Assert.Equal(0.5, curve.ParameterAtLength(1.75), 1e-14);
    }

    [Fact]
    public void PartsAddUp() =>
        Gen.Select(Curves.WithoutPoles, Curves.Unit)
            .Holds(2000, (curve, t) =>
            {
                IPlaneCurve c = curve.Generic;
                Assert.Equal(c.Length(), c.Length(0, t) + c.Length(1, t), 1e-12 * c.Length());
            });

    [Fact]
    public void TheParameterAtALengthHasThatLength() =>
        Gen.Select(Curves.WithoutPoles, Gen.OneOf(Curves.Unit, Property.Among(0, 1e-9, 0.25, 0.5, 1 - 1e-9, 1)))
            .Holds(2000, (curve, part) =>
            {
                IPlaneCurve c = curve.Generic;
                double whole = c.Length();
                Assert.Equal(part * whole, c.Length(0, c.ParameterAtLength(part * whole)), 1e-12 * whole);
            });

    [Fact]
    public void BadArgumentsAndPolesAreRefused()
    {
        var line = new Line(new(0, 0), new(3, 4));
        Assert.Equal(1, line.ParameterAtLength(5 + 1e-12));
        foreach (double length in (double[])[-1, 5.001, double.NaN, double.PositiveInfinity])
            Assert.Throws<ArgumentOutOfRangeException>("length", () => line.ParameterAtLength(length));
        Assert.ThrowsAny<ArgumentException>(() => line.Length(0, 1.5));
        Assert.Throws<OverflowException>(() => new Line(new(-1e308, -1e308), new(1e308, 1e308)).Length());
        Assert.Throws<ArgumentNullException>(() => ((ConicRecord)null).Length());
        Assert.Throws<InvalidOperationException>(() => default(Conic).Length());

        IPlaneCurve pole = Curve.Of(1, 0, 0, 1).Weighted(1, -3).InPowerBasis().Generic;
        Assert.Throws<NotSupportedException>(() => pole.Length());
        Assert.Throws<NotSupportedException>(() => pole.Flatten(0.1));
        Assert.Equal(Math.Sqrt(10), pole.Length(0, 0.25), 1e-13);
    }

    [Fact]
    public void NothingIsAllocated()
    {
        var curve = new RationalCubic([new(0, 0), new(1, 1), new(0, 1), new(1, 0)], [1, 2, 3, 1]);
        Allocations.None(() =>
        {
            double t = curve.ParameterAtLength(curve.Length() / 3);
            _ = (curve.Tangent(t), curve.Curvature(t), curve.Trim(t, 1).Reverse().Transform(Affine2.Rotation(1)));
            _ = (curve.GetHashCode(), curve == curve.Reverse());
        });
    }
}
