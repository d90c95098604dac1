using System.Numerics;
using ResultantGen.Algebra.Rings;
using ResultantGen.Geometry;
using ResultantGen.Numerics;

namespace ResultantGen.Tests;

public class ScratchIntegerTests
{
    /// <summary>Integers of every length, most with long runs of equal bits, which is where carries go wrong.</summary>
    private static readonly Gen<BigInteger> s_integers = Gen.Select(
        Gen.OneOf(
            Gen.ULong,
            Property.Among(0UL, 1UL, ulong.MaxValue, 1UL << 61, 1UL << 62, (1UL << 62) - 1, 1UL << 63)
        ).Array[1, 4],
        Property.Among(0, 0, 1, 2, 31, 33, 60),
        Gen.Bool,
        (limbs, drop, isNegative) =>
            (isNegative ? -1 : 1) * (limbs.Aggregate(BigInteger.Zero, (sum, limb) => (sum << 64) + limb) >> drop)
    );

    [Fact]
    public void ArithmeticAgreesWithBigInteger() =>
        Gen.Select(s_integers, s_integers, Gen.Int[0, 130])
            .Holds(20_000, drawn =>
            {
                (BigInteger a, BigInteger b, int bits) = drawn;
                using ScratchSpace.Scope scope = ScratchSpace.Open();
                (ScratchInteger x, ScratchInteger y) = (From(a), From(b));
                AssertEqual(a + b, x + y);
                AssertEqual(a - b, x - y);
                AssertEqual(a * b, x * y);
                AssertEqual(a << bits, x << bits);
                AssertEqual(a, x << bits << -bits);
                if (b.IsZero)
                    return;
                AssertEqual(a, (x * y << bits).Over(y << bits));
                Assert.Equal(
                    BigIntegers.Quotient(a, b),
                    ScratchInteger.Ratio(x, y),
                    Math.Abs(BigIntegers.Quotient(a, b)) * 3e-16
                );
            });

    [Fact]
    public void IntegersOutliveTheGrowthOfTheSpace()
    {
        using ScratchSpace.Scope scope = ScratchSpace.Open();
        ScratchInteger[] factorials = new ScratchInteger[1500];
        factorials[0] = 1;
        for (int n = 1; n < factorials.Length; n++)
            factorials[n] = n * factorials[n - 1];
        Assert.All(Enumerable.Range(1, factorials.Length - 1), n =>
            AssertEqual(n, factorials[n].Over(factorials[n - 1]))
        );
    }

    [Fact]
    public void ACrossProductHasItsExactSignAndNearlyItsValue()
    {
        Gen<double> number = Gen.OneOf(
            Gen.Int[-3, 3].Select(k => (double)k),
            Gen.Int[-9, 9].Select(k => k / 10.0),
            Curves.Unit
        );
        Gen<Point2> point = Gen.Select(number, number, (x, y) => new Point2(x, y));
        Gen.Select(point.Array[3], number, Gen.Int[30, 70], Property.Among(0, 0, 0, -1070, -530, -400, 400, 511, 1020))
            .Holds(20_000, drawn =>
            {
                // The second vector is parallel to the first, but for rounding and a small turn.
                (Point2[] p, double stretch, int turn, int exponent) = drawn;
                Point2 end = p[2] + stretch * (p[1] - p[0]) / 8 + new Point2(0, Math.ScaleB(1, -turn));
                Point2[] q = [.. p.Append(end).Select(c => Math.ScaleB(1, exponent) * c)];
                Dyadic Leg(int i, int axis) =>
                    Dyadic.FromDouble(q[i + 1].InSpace[axis]) - Dyadic.FromDouble(q[i].InSpace[axis]);
                Dyadic exact = Leg(0, 0) * Leg(2, 1) - Leg(0, 1) * Leg(2, 0);

                double cross = Orientation.Cross(q[0], q[1], q[2], q[3]);
                Assert.Equal(exact.Sign, Math.Sign(cross));
                if (Math.Abs(cross) is > 1e-250 and < 1e250)
                    Assert.InRange(
                        Math.Abs((exact - Dyadic.FromDouble(cross)).ToDouble() / cross),
                        0,
                        3 * FloatingPoint.Unit
                    );
            });
    }

    internal static ScratchInteger From(BigInteger value) =>
        value.Sign < 0 ? -From(-value)
        : value < 1 << 20 ? (int)value
        : (From(value >> 20) << 20) + From(value & ((1 << 20) - 1));

    private static void AssertEqual(BigInteger expected, ScratchInteger actual) =>
        Assert.Equal(
            (expected.Sign, BigInteger.Abs(expected).GetBitLength(), true),
            (actual.Sign, actual.BitLength, (actual - From(expected)).IsZero)
        );
}
