using ResultantGen.Algebra.Formulas;
using static ResultantGen.Tests.Polynomials;

namespace ResultantGen.Tests;

/// <summary>Sylvester, Bézout and subresultants. The examples are from Sederberg's notes, Du's thesis and the lecture notes.</summary>
public class TwoPolynomialTests
{
    private static readonly Gen<Polynomial> s_inT = Gen.Int[1, 7].SelectMany(degree => OfDegree(degree, "t"));

    private static readonly Gen<Polynomial> s_withParameters = Gen.Select(
            Gen.Int[1, 5],
            Property.Among("t", "t a", "t a b")
        )
        .SelectMany(drawn => OfDegree(drawn.Item2.Length > 3 ? Math.Min(3, drawn.Item1) : drawn.Item1, drawn.Item2))
        .Where(p => p.DegreeIn("t") > 0);

    [Theory]
    [InlineData("2t+1", "t+3", 5, "[[5]]", "1")]
    [InlineData("t-2", "3t-6", 0, "[[0]]", "t-2")]
    [InlineData("t^2-7t+12", "t^2-3t+2", 12, "[[4, -10], [-10, 22]]", "1")]
    [InlineData("t^2-7t+12", "t^2-5t+6", 0, "[[2, -6], [-6, 18]]", "t-3")]
    [InlineData("t^3-2t^2+3t+1", "2t^3+3t^2-t+4", 1611, "[[7, -7, 2], [-7, -5, -11], [2, -11, 13]]", "1")]
    [InlineData("t^3-t^2-11t-4", "2t^3-7t^2-5t+4", 0, "[[-5, 17, 12], [17, -60, -32], [12, -32, -64]]", "t-4")]
    [InlineData("t^3-6t^2+11t-6", "t^3-7t^2+14t-8", 0, "[[-1, 3, -2], [3, -9, 6], [-2, 6, -4]]", "t^2-3t+2")]
    [InlineData("t^2-6t+2", "t^2+t+5", 233, "[[7, 3], [3, -32]]", "1")]
    [InlineData("t^2-4t-5", "t^2-7t+10", 0, "[[-3, 15], [15, -75]]", "t-5")]
    [InlineData("2t^3-t+5", "3t+1", -142, "[[0, 6, 2], [6, 2, 0], [2, 0, -16]]", "1")]
    public void TheWorkedExamples(string f, string g, int resultant, string bezout, string gcd)
    {
        Assert.Equal(resultant, Elimination.Resultant(P(f), P(g), "t"));
        PolynomialMatrix matrix = Elimination.BezoutMatrix(P(f), P(g), "t");
        Assert.Equal((bezout, P(gcd).Degree), (matrix.ToString(), matrix.RowCount - matrix.Rank()));
        Assert.Equal(P(gcd), Elimination.CommonFactor(P(f), P(g), "t"));
        Assert.Equal(P(gcd), Polynomial.Gcd(P(f), P(g)));
    }

    [Theory]
    [InlineData("t+2", "t^3", "-8")]
    [InlineData("t^3+1", "5", "125")]
    [InlineData("2", "3", "1")]
    [InlineData("0", "3", "0")]
    [InlineData("t^2-4t-5", "t^2-7t+c", "c^2-2c-80")]
    [InlineData("x^2+t^2-16", "9x^2+25t^2-225", "(16x^2-175)^2")]
    [InlineData("a*t^2+b*t+c", "2a*t+b", "a(4a*c-b^2)")]
    [InlineData("t^100000 - a", "t - 1", "1 - a")]
    public void ConventionsAndSymbolicCoefficients(string f, string g, string expected) =>
        Assert.Equal(P(expected), Elimination.Resultant(P(f), P(g), "t"));

    [Fact]
    public void BackSubstitutionFindsTheCommonRoot()
    {
        (Polynomial f, Polynomial g) = (P("x^2-4x-5"), P("x^2-7x+c"));
        Assert.Equal("[[-3, c + 5], [c + 5, -4*c - 35]]", Elimination.BezoutMatrix(f, g, "x").ToString());
        Assert.Equal([5.0], Elimination.CommonRoots(f, g.Substitute("c", 10), "x"));
        Assert.Equal([-1.0], Elimination.CommonRoots(f, g.Substitute("c", -8), "x"));
    }

    [Theory]
    [InlineData("t^3-2t^2+3t+1", "2t^3+3t^2-t+4", "1611; 84t+63; 7t^2-7t+2")]
    [InlineData("t^3-t^2-11t-4", "2t^3-7t^2-5t+4", "0; -11t+44; -5t^2+17t+12")]
    [InlineData("t^3-6t^2+11t-6", "t^3-7t^2+14t-8", "0; 0; -t^2+3t-2")]
    public void TheWorkedSubresultants(string f, string g, string expected) =>
        Assert.Equal(All(expected), Elimination.Subresultants(P(f), P(g), "t"));

    [Fact]
    public void RanksAndEchelonForms()
    {
        (Polynomial f, Polynomial g) = (P("24t^4-58t^3+29t^2+8t-3"), P("6t^4-31t^3+43t^2-9t-9"));
        Assert.Equal(
            (5, 1),
            (Elimination.SylvesterMatrix(f, g, "t").Rank(), Elimination.BezoutMatrix(f, g, "t").Rank())
        );
        Assert.Equal(P("6t^3-13t^2+4t+3"), Elimination.CommonFactor(f, g, "t"));
        Assert.Equal([-1.0 / 3, 1, 1.5], Elimination.CommonRoots(f, g, "t"));
        Assert.Equal(
            "[[7, -7, 2], [0, -84, -63], [0, 0, -1611]]",
            Elimination.BezoutMatrix(P("t^3-2t^2+3t+1"), P("2t^3+3t^2-t+4"), "t").RowEchelon().ToString()
        );
        Assert.Equal(
            [-1, 2, -1],
            Determinant.Cofactors<Rational>([
                [1, 1, 1],
                [2, 1, 0],
                [],
            ])
        );
    }

    [Fact]
    public void TheMethodsAgree() =>
        Gen.Select(s_withParameters, s_withParameters)
            .Holds(150, (f, g) =>
            {
                (int m, int n) = (f.DegreeIn("t"), g.DegreeIn("t"));
                Polynomial resultant = Elimination.Resultant(f, g, "t");
                Assert.Equal(resultant, Elimination.SylvesterMatrix(f, g, "t").Determinant());
                Assert.Equal(resultant, Elimination.Subresultants(f, g, "t")[0]);
                Assert.Equal(resultant, Elimination.MacaulayMatrix([f, g], ["t"]).Matrix.Determinant());

                Polynomial extra =
                    m >= n ? f.Coefficient("t", m).Pow(m - n) : Sign(n * (n - m)) * g.Coefficient("t", n).Pow(n - m);
                Assert.Equal(
                    Sign(Math.Max(m, n) * (Math.Max(m, n) - 1) / 2) * extra * resultant,
                    Elimination.BezoutMatrix(f, g, "t").Determinant()
                );
            });

    [Fact]
    public void TheResultantIsMultiplicativeAndSkewSymmetric() =>
        Gen.Select(s_withParameters, s_inT, s_inT)
            .Holds(100, drawn =>
            {
                (Polynomial f, Polynomial g, Polynomial h) = drawn;
                Assert.Equal(
                    Elimination.Resultant(f, g, "t") * Elimination.Resultant(f, h, "t"),
                    Elimination.Resultant(f, g * h, "t")
                );
                Assert.Equal(
                    Sign(f.DegreeIn("t") * g.Degree) * Elimination.Resultant(g, f, "t"),
                    Elimination.Resultant(f, g, "t")
                );
            });

    [Fact]
    public void TheGcdInSeveralVariablesIsThePlantedFactorAndTheOneFromTheRank()
    {
        Gen<Polynomial> factor = Gen.Select(Gen.Int[0, 2], Property.Among("t", "a", "t a", "t a b", "b c"))
            .SelectMany(drawn => OfDegree(drawn.Item1, drawn.Item2));
        Gen.Select(factor, factor, factor, factor)
            .Holds(300, drawn =>
            {
                (Polynomial f, Polynomial g, Polynomial common) = (drawn.Item1, drawn.Item2, drawn.Item3 * drawn.Item4);
                Polynomial gcd = Polynomial.Gcd(f * common, g * common);
                AssertProportional(common * Polynomial.Gcd(f, g), gcd);
                Assert.All((f * common / gcd).Variables, v =>
                    Assert.False(Elimination.Resultant(f * common / gcd, g * common / gcd, v).IsZero)
                );
                Assert.Equal(0, (gcd / Elimination.CommonFactor(f * common, g * common, "t")).DegreeIn("t"));
                Assert.Equal((f * g).SquareFreePart(), (f.Pow(3) * g.Pow(2)).SquareFreePart());
            });
    }

    [Fact]
    public void DivisionIsExactOrRefused()
    {
        Assert.Equal(P("3/4(x - y)"), P("x^2/2 - y^2/2") / P("2/3(x + y)"));
        Assert.False(P("x^2 + y^2").TryDivide(P("x + y"), out _));
        Assert.Throws<ArithmeticException>(() => P("x") / P("y"));
        Assert.Throws<DivideByZeroException>(() => P("x") / 0);
        Assert.Equal(P("x^2*y - y"), P("5(x - 1)^3(x + 1)y^2").SquareFreePart());
    }

    private static Polynomial Sign(int exponent) => exponent % 2 == 0 ? 1 : -1;
}
