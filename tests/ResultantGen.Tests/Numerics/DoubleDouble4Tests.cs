using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Tests;

public class DoubleDouble4Tests
{
    private static readonly Gen<DoubleDouble> s_number = Gen.Select(Curves.Unit, Curves.Unit, (a, b) =>
        DoubleDouble.Quotient(2 * a - 1, 1 + b)
    );

    private static readonly Gen<DoubleDouble4> s_lanes = s_number
        .Array[4]
        .Select(c => new DoubleDouble4(c[0], c[1], c[2], c[3]));

    [Fact]
    public void HornersRuleErrsByAUnitForEachStep() =>
        Gen.Select(s_lanes.Array[1, 23], s_number)
            .Holds(200, (polynomial, point) =>
            {
                DoubleDouble4 value = DoubleDouble4.Evaluate(polynomial, point);
                for (int lane = 0; lane < 4; lane++)
                {
                    var exact = new Univariate<Dyadic>(Array.ConvertAll(polynomial, c => Exact(c[lane])));
                    double size = exact.Map(c => c.Abs()).Evaluate(Exact(point).Abs()).ToDouble();
                    AssertNear(exact.Evaluate(Exact(point)), Exact(value[lane]), polynomial.Length * size);
                }
            });

    [Fact]
    public void AProjectedPointTimesItsWeightIsThePoint() => s_lanes.Holds(200, point =>
        {
            for (int lane = 0; lane < 4; lane++)
                AssertNear(Exact(point[lane]), Exact(point.Project()[lane]) * Exact(point[3]), point[lane].High);
        });

    private static Dyadic Exact(DoubleDouble value) => Dyadic.FromDouble(value.High) + Dyadic.FromDouble(value.Low);

    private static void AssertNear(Dyadic expected, Dyadic actual, double size) =>
        Assert.InRange((expected - actual).Abs().ToDouble(), 0, DoubleDouble.Unit * Math.Abs(size));
}
