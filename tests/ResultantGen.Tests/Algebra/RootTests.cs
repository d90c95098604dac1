using System.Numerics;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Modular;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Roots;
using IntegerPolynomial = ResultantGen.Algebra.Rings.Univariate<ResultantGen.Algebra.Rings.Integer>;

namespace ResultantGen.Tests;

public class RootTests
{
    private static readonly Gen<IntegerPolynomial> s_polynomial = Gen
        .Long.Array[1, 7]
        .Select(c => Of(c))
        .Where(p => !p.IsZero);

    [Fact]
    public void PlantedRootsComeBackWithTheirMultiplicities() =>
        Gen.Int[-3, 15]
            .Array[1, 9]
            .Holds(300, twelfths =>
            {
                IntegerPolynomial p = twelfths.Aggregate(Of(1, 0, 1), (product, k) => product * Of(-k, 12));
                var expected = twelfths
                    .Where(k => k is >= 0 and <= 12)
                    .Order()
                    .GroupBy(k => k)
                    .Select(group => (group.Key / 12.0, group.Count()));
                Assert.Equal(
                    expected,
                    RootIsolation.InUnitInterval(p).Select(root => (root.ToDouble(), root.Multiplicity))
                );
            });

    [Fact]
    public void RootsThatShareThousandsOfBitsAreSeparated()
    {
        // (2x² - 1)² = 2^-6000 has two roots around the square root of 1/2.
        IntegerPolynomial square = Of(-1, 0, 2) * Of(-1, 0, 2);
        List<RealRoot> roots = RootIsolation.InUnitInterval(square.Times(BigInteger.One << 6000) - Of(1));
        Assert.Equal([-1, 1], roots.Select(root => root.Sign(Of(-1, 0, 2))));
        Assert.Empty(RootIsolation.InUnitInterval(square.Times(BigInteger.One << 6000) + Of(1)));
    }

    [Fact]
    public void OneNumberIsEqualToItselfFromAnotherPolynomial()
    {
        RealRoot root = Assert.Single(RootIsolation.InUnitInterval(Of(-1, 0, 2) * Of(2, 1)));
        List<RealRoot> others = RootIsolation.InUnitInterval(Of(-1, 0, 0, 0, 4) * Of(-7, 10));
        Assert.Equal([1, 0], others.Select(root.CompareTo));
        Assert.Equal(Math.Sqrt(0.5), root.ToDouble());
    }

    [Fact]
    public void TheGcdContainsACommonFactorAndLeavesCoprimeCofactors() =>
        Gen.Select(s_polynomial, s_polynomial, s_polynomial)
            .Holds(300, drawn =>
            {
                (IntegerPolynomial f, IntegerPolynomial g) = (drawn.Item1 * drawn.Item3, drawn.Item2 * drawn.Item3);
                IntegerPolynomial gcd = ModularGcd.Of(f, g);
                Assert.NotNull(IntegerPolynomials.Divide(gcd, drawn.Item3.Primitive()));
                Assert.False(Determinant.Of(Bezout.Matrix(f.Over(gcd), g.Over(gcd))).IsZero);
            });

    [Fact]
    public void APlantedFactorInTwoVariablesComesBack() =>
        Gen.OneOf(s_polynomial, Gen.Long[-1, 1].Array[1, 4].Select(c => Of(c)))
            .Array[2, 4]
            .Select(rows => new Univariate<IntegerPolynomial>(rows))
            .Where(p => p.Degree > 0)
            .Array[3]
            .Holds(200, drawn =>
            {
                var (f, g) = (drawn[0] * drawn[2], drawn[1] * drawn[2]);
                var gcd = Bivariates.Gcd(f, g);
                Assert.NotNull(gcd.Divide(drawn[2].Primitive(), IntegerPolynomials.Divide));
                Assert.False(new Subresultants(f.Over(gcd), g.Over(gcd)).Eliminant.IsZero);
            });

    [Fact]
    public void AnUnluckyPrimeDoesNotFoolTheGcd() =>
        Assert.Equal(1, ModularGcd.Of(Of(1, 1) * Of(0, 1), Of(1, 1) * Of(int.MaxValue, 1)).Degree);

    [Fact]
    public void ExpansionAndInterpolationGiveOneDeterminant() =>
        Gen.Int[1, 9]
            .SelectMany(size => Gen.Long[-3, 3].Array[0, 3].Select(c => Of(c)).Array[size].Array[size])
            .Holds(40, matrix => Assert.True((Determinant.Of(matrix) - PolynomialDeterminant.Of(matrix)).IsZero));

    [Fact]
    public void APowerGivesBackItsRoot() =>
        Gen.Select(s_polynomial.Where(p => p.Leading.Sign > 0 && p.Degree > 0), Gen.Int[2, 4])
            .Holds(100, (p, k) =>
            {
                Assert.True((Ring.Power(p, k).Root(k).Value - p).IsZero);
                Assert.Null((Ring.Power(p, k) + Of(1)).Root(k));
            });

    private static IntegerPolynomial Of(params long[] coefficients) =>
        new([.. coefficients.Select(c => new Integer(c))]);
}
