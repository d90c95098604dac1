using System.Globalization;
using System.Numerics;

namespace ResultantGen.Tests;

public class RationalTests
{
    [Fact]
    public void FractionsAreInLowestTerms()
    {
        Assert.Equal("-3/2", new Rational(6, -4).ToString());
        Assert.Equal(new Rational(1, 6), new Rational(1, 2) - new Rational(2, 3) * new Rational(1, 2));
        Assert.Equal((BigInteger.Zero, BigInteger.One), (default(Rational).Numerator, default(Rational).Denominator));
        Assert.Equal(default, new Rational(0, -7));
        Assert.Throws<DivideByZeroException>(() => Rational.One / 0);
    }

    [Fact]
    public void EveryFiniteDoubleRoundTrips() =>
        Gen
            .Long.Select(BitConverter.Int64BitsToDouble)
            .Where(double.IsFinite)
            .Holds(2000, value => Assert.Equal(value, Rational.FromDouble(value).ToDouble()));

    [Fact]
    public void RoundingMatchesTheFrameworksParser() =>
        Gen.Select(Gen.Long, Gen.Int[-345, 310])
            .Holds(2000, (digits, exponent) =>
            {
                Rational value =
                    digits
                    * (exponent < 0 ? new Rational(1, BigInteger.Pow(10, -exponent)) : BigInteger.Pow(10, exponent));
                Assert.Equal(
                    double.Parse(FormattableString.Invariant($"{digits}e{exponent}"), CultureInfo.InvariantCulture),
                    value.ToDouble()
                );
            });

    [Fact]
    public void TiesRoundToEven()
    {
        Assert.Equal(1L << 53, ((Rational)((1L << 53) + 1)).ToDouble());
        Assert.Equal((1L << 53) + 4, ((Rational)((1L << 53) + 3)).ToDouble());
        Assert.Equal(0, (Rational.FromDouble(double.Epsilon) / 2).ToDouble());
    }

    [Fact]
    public void NaNIsNoFraction() => Assert.Throws<ArgumentException>(() => Rational.FromDouble(double.NaN));
}
