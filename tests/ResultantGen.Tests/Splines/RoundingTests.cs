using ResultantGen.CompilerServices;
using ResultantGen.Splines;

namespace ResultantGen.Tests;

/// <summary>The Bézier points from double-double against those from exact arithmetic.</summary>
public class RoundingTests
{
    private static readonly Gen<double> s_fraction = Gen.Long[0, (1L << 53) - 1]
        .Select(bits => bits / (double)(1L << 53));

    private static readonly Gen<double> s_small = Gen.Int[-3, 3].Select(i => (double)i);

    private static readonly Gen<Gen<double>> s_coordinates = Property.Among(
        s_fraction.Select(x => 2 * x - 1),
        s_small,
        s_small.Select(x => x / 10)
    );

    private static readonly Gen<Gen<double>> s_weights = Property.Among(
        Gen.Const(1.0),
        Gen.Int[1, 4].Select(w => w / 2.0),
        s_fraction.Select(w => w + 0.5)
    );

    /// <summary>Even, even but for rounding, repeated, and uneven.</summary>
    private static Gen<double[]> Knots(int degree) =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[1, degree], s_fraction.Array[2 * degree + 2], (kind, repeats, random) =>
            random
                .Select(
                    (shift, i) =>
                        kind switch
                        {
                            0 => i,
                            1 => (i - 2) * 0.1,
                            2 => Math.Floor((i - degree - 1.0) / repeats),
                            _ => i + shift,
                        }
                )
                .ToArray()
        );

    [Fact]
    public void EverydayDataIsRoundedCorrectlyWithoutBigIntegers()
    {
        (int tried, int decided) = (0, 0);
        Spans(Gen.Int[1, 3], s_coordinates, s_weights)
            .Holds(3000, (net, degree) => (tried, decided) = (tried + 1, decided + Compare(net, degree)));
        Assert.InRange(decided, 0.85 * tried, tried);
    }

    [Fact]
    public void TiesOnEvenKnotsNeedNoBigIntegers() =>
        Gen.Select(Gen.Int[2, 3], s_fraction.Select(x => new Point3(1 + x, -3 * x - 1, 0)).Array[4])
            .Holds(300, (degree, points) =>
                Assert.Equal(1, Compare(new(points[..(degree + 1)], null, KnotVector.Uniform(degree, degree + 1)), 3))
            );

    [Fact]
    public void HighDegreesAndWideRangesAreRoundedCorrectlyOrHandedOn()
    {
        Gen<double> wide = Gen.Select(
            s_fraction,
            Property.Among(-1070, -190, -60, -53, -1, 0, 0, 53, 190, 1000),
            (x, e) => Math.ScaleB(1 + x, e)
        );
        Gen<double> nearTies = Gen.Select(s_small, Property.Among(0, -52, -53, -104, -105, -110), Math.ScaleB);
        Spans(
                Gen.Int[1, 9],
                Gen.OneOf(s_coordinates, Property.Among(wide, nearTies)),
                Gen.OneOf(s_weights, Gen.Const(wide))
            )
            .Holds(800, (net, degree) => Compare(net, degree));
    }

    private static Gen<(SplineNet, int)> Spans(
        Gen<int> degrees,
        Gen<Gen<double>> coordinates,
        Gen<Gen<double>> weighting
    ) =>
        from degree in degrees
        from raised in Gen.Int[degree, degree <= 3 ? 3 : degree + 3]
        from knots in Knots(degree)
        from coordinate in coordinates
        from points in Gen.Select(coordinate, coordinate, coordinate, (x, y, z) => new Point3(x, y, z)).Array[
            degree + 1
        ]
        from weight in weighting
        from weights in weight.Array[degree + 1]
        select (new SplineNet(points, weights, new(degree, knots)), raised);

    /// <summary>Returns 1 if double-double decided the one span of a net.</summary>
    private static int Compare(SplineNet net, int degree)
    {
        static IEnumerable<long> Bits(Double4[] points) =>
            points.SelectMany(p => new[] { p.X, p.Y, p.Z, p.W }).Select(BitConverter.DoubleToInt64Bits);
        (var fast, var exact) = (new Double4[degree + 1], new Double4[degree + 1]);
        if (
            !SpanRounding.TryRound(
                net.Knots.Around(0),
                [.. net.Points.Zip(net.Weights, (p, w) => new Double4(p.X, p.Y, p.Z, w))],
                fast
            )
        )
            return 0;
        net.ExtractExactly(0, exact);
        Assert.Equal(Bits(exact), Bits(fast));
        return 1;
    }
}
