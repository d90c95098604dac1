using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using static ResultantGen.Tests.Polynomials;

namespace ResultantGen.Tests;

/// <summary>Macaulay, Dixon, the u-resultant and Kronecker's resolvent. The examples are from Du's thesis, or our own.</summary>
public class MultivariateResultantTests
{
    private const string Conics = "x^2+x*y+2x*z+y*z-z^2; x^2+3x*z-y^2+2y*z-z^2";
    private const string Degenerate = "(x+y/2+2z)(x+y+2z); (2x+2y+5z)(2x+y+z); (3x/4+3y/5+z)";

    private static readonly string[] s_xyz = Names("x y z");

    [Theory]
    [InlineData(Conics + "; x+2y+z", "0")]
    [InlineData(Conics + "; x+2y+3z", "20")]
    [InlineData(Degenerate + "(x+2y+2z)", "-190269/2560000")]
    [InlineData(Degenerate + "(x+2y+3z)", "-21141/1280000")]
    [InlineData("x^2; y^3; z^4", "1")]
    [InlineData("y; x; z^5", "-1")]
    [InlineData("a*x+b*y; c*x+d*y; z", "a*d-b*c")]
    [InlineData("3; y^2; z^2", "81")]
    [InlineData("0; y; z", "0")]
    [InlineData("y; z; a*x^7 + b*y^7 + c*z^7", "a")]
    public void TheWorkedExamples(string forms, string expected) =>
        Assert.Equal(P(expected), Elimination.Resultant(All(forms), s_xyz));

    [Fact]
    public void TheMatricesOfTheWorkedExamples()
    {
        (PolynomialMatrix matrix, PolynomialMatrix minor) = Elimination.MacaulayMatrix(All(Conics + "; x+2y+z"), s_xyz);
        Assert.Equal((10, 8, (Polynomial)(-1)), (matrix.RowCount, matrix.Rank(), minor.Determinant()));

        Polynomial[] general =
        [
            .. "abc".Select(c => P("#xx*x^2+#yy*y^2+#zz*z^2+#xy*x*y+#xz*x*z+#yz*y*z".Replace('#', c))),
        ];
        (matrix, minor) = Elimination.MacaulayMatrix(general, s_xyz);
        Assert.Equal((15, "[[axx, 0, azz], [0, axx, ayy], [0, bxx, byy]]"), (matrix.RowCount, minor.ToString()));
        Assert.Equal(21_894, Elimination.Resultant(general, s_xyz).TermCount);
    }

    [Fact]
    public void TheGeneralizedCharacteristicPolynomialServesWhereTheMinorVanishes()
    {
        Polynomial[] forms = All(Degenerate + "(x+2y+2z)");
        (PolynomialMatrix matrix, PolynomialMatrix minor) = Elimination.MacaulayMatrix(
            [.. forms.Zip(s_xyz, (p, v) => p + P($"e*{v}^2"))],
            s_xyz
        );
        Assert.Equal(P("e^3+4e^2+3e"), minor.Determinant());
        Assert.Equal(P("-570807/2560000"), matrix.Determinant().Coefficient("e", 1));
    }

    [Theory]
    [InlineData(3, 2, 14, 2)]
    [InlineData(3, 3, 33, 6)]
    [InlineData(4, 2, 48, 16)]
    public void EqualDegreesHaveASmallerMatrix(int count, int degree, int size, int minor)
    {
        var formula = new MacaulayFormula([.. Enumerable.Repeat(degree, count)], compact: true);
        Assert.Equal((size, minor), (formula.Size, formula.Minor.Length));
    }

    [Fact]
    public void AllFormulasAgreeWithOrWithoutDivision() =>
        Gen.OneOf(Gen.Int[1, 5].Array[2], Gen.Int[1, 3].Array[3], Gen.Int[1, 2].Array[4], Gen.Const(new[] { 1, 1, 5 }))
            .SelectMany(degrees =>
                Gen.OneOf(Gen.Int[-1, 1].Array[4 * 21], Gen.Int[-9, 9].Array[4 * 21])
                    .Select(values => (degrees, values))
            )
            .Holds(80, (degrees, values) =>
            {
                List<ResultantFormula> formulas = [new MacaulayFormula(degrees), ResultantFormula.ForDegrees(degrees)];
                if (degrees.Distinct().Count() == 1)
                    formulas.Add(new MacaulayFormula(degrees, compact: true));
                Integer[][] coefficients =
                [
                    .. formulas[0]
                        .Supports.Select(
                            (support, i) =>
                                values.Skip(21 * i).Take(support.Length).Select(c => new Integer(c)).ToArray()
                        ),
                ];
                Integer expected = formulas[0].Evaluate(coefficients);
                Assert.All(formulas, formula => Assert.Equal(expected, formula.Evaluate(coefficients)));
                Assert.All(formulas.Where(formula => formula.Size < 40), formula =>
                    Assert.Equal(expected, formula.EvaluateWithoutDivision(coefficients))
                );
            });

    [Fact]
    public void TheResultantIsMultiplicative()
    {
        Gen<Polynomial> curve = Gen.Int[1, 2]
            .SelectMany(degree => Gen.OneOf(OfDegree(degree, "x y"), OfDegree(degree, "x y a")))
            .Where(p => p.DegreeIn("x") > 0);
        Gen.Select(curve, curve, curve, curve)
            .Holds(40, drawn =>
            {
                Polynomial With(Polynomial h) => Elimination.Resultant([drawn.Item1, drawn.Item2, h], ["x", "y"]);
                Assert.Equal(With(drawn.Item3) * With(drawn.Item4), With(drawn.Item3 * drawn.Item4));
            });
    }

    [Theory]
    [InlineData("s - X; t - Y; s*t - Z", "[[-Z, X], [Y, -1]]", "Z - X*Y")]
    [InlineData(
        "s^2+t - X; s*t+1 - Y; s^2*t+s - Z",
        "[[-Y + 1, Z, 0, -Y + 1], [X, -Y, -Z, X], [-Z, 0, Y, 0], [Y - 1, 0, 0, -1]]",
        "X*Y^2*Z-Y^4+Y^3-Z^3"
    )]
    public void DixonImplicitizesAPatch(string equations, string matrix, string resultant)
    {
        Assert.Equal(matrix, Elimination.DixonMatrix(All(equations), ["s", "t"]).ToString());
        Assert.Equal(P(resultant), Elimination.DixonResultant(All(equations), ["s", "t"]));
    }

    [Fact]
    public void DixonVanishesJustWhereARootIsPlanted() =>
        Gen.Select(Gen.Int[1, 3], Gen.Int[1, 3], Gen.Int[1, 999].Array[48])
            .Holds(20, drawn =>
            {
                (int m, int n, int[] c) = drawn;
                Polynomial[] system =
                [
                    .. Enumerable
                        .Range(0, 3)
                        .Select(k =>
                            P(
                                string.Join(
                                    "+",
                                    Enumerable
                                        .Range(0, (m + 1) * (n + 1))
                                        .Select(i => $"{c[16 * k + i]}s^{i / (n + 1)}*t^{i % (n + 1)}")
                                )
                            )
                        ),
                ];
                Assert.False(Elimination.DixonResultant(system, ["s", "t"]).IsZero);
                Assert.True(
                    Elimination
                        .DixonResultant([.. system.Select(p => p - p.Evaluate(("s", 2), ("t", -3)))], ["s", "t"])
                        .IsZero
                );
            });

    [Fact]
    public void TheUResultantSplitsIntoTheSolutions()
    {
        var u = UResultant.Compute(All(Conics), s_xyz, Names("u1 u2 u3"));
        AssertProportional(P("(u1-u2)(u2+u3)(u1-u2+u3)(3u1-u2-u3)"), u.Polynomial);
        Assert.Equal(Elimination.Resultant([.. All(Conics), P("u1*x+u2*y+u3*z")], s_xyz), u.Polynomial);
        AssertPoints(
            [
                [-3, 1, 1],
                [-1, 1, 0],
                [0, 1, 1],
                [1, -1, 1],
            ],
            u.RealSolutions()
        );
        Assert.False(u.IsPerturbed);
    }

    [Fact]
    public void ThePerturbedUResultantKeepsTheIsolatedSolutions()
    {
        var u = UResultant.Compute(All("(x+y)(x-1); (x+y)(y-2)"), ["x", "y"], Names("a b c"));
        Assert.True(u.IsPerturbed);
        Assert.Contains([1, 2, 1], u.RealSolutions());
    }

    [Fact]
    public void TheUResultantAndTheGroebnerBasisFindTheSameSolutions()
    {
        Gen<Polynomial> curve = Gen.Int[1, 3].SelectMany(degree => OfDegree(degree, "x y"));
        Gen.Select(curve, curve)
            .Where(pair => Polynomial.Gcd(pair.Item1, pair.Item2).Degree == 0)
            .Holds(40, (f, g) =>
                AssertPoints(
                    [
                        .. UResultant
                            .Compute([f, g], ["x", "y"], Names("a b c"))
                            .RealSolutions()
                            .Where(p => p[2] == 1)
                            .Select(p => p[..2]),
                    ],
                    Elimination.RealSolutions([f, g], ["x", "y"])
                )
            );
    }

    [Theory]
    [InlineData("(x+y+z-1)(x-y); (x+y+z-1)(x+y-2z)", "x y z", "x+y+z-1; y-z; 1")]
    [InlineData("(x-y)(x^2+y^2-5); (x-y)(x+y-3)", "x y", "x-y; (y-1)(y-2)")]
    [InlineData("x*y-1; x*y-2", "x y", "1; 1")]
    [InlineData("x^2-1; y-x; x*y*z-x", "x y z", "1; 1; z^2-1")]
    public void KroneckerSortsSolutionsByDimension(string system, string variables, string factors) =>
        Assert.Equal(
            All(factors),
            CompleteResolvent.Compute(All(system), Names(variables)).Factors.Select(factor => factor.SquareFreePart())
        );

    [Fact]
    public void TheResolventIsOneExactlyWhenThereIsNoSolution() =>
        Gen.Int[1, 2]
            .SelectMany(degree => OfDegree(degree, "x y"))
            .Array[1, 3]
            .Holds(200, system =>
                Assert.Equal(
                    GroebnerBasis.Compute(system, ["x", "y"]).IsSolvable,
                    CompleteResolvent.Compute(system, ["x", "y"]).Polynomial != 1
                )
            );

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.Contains(
            "homogeneous",
            Assert.Throws<ArgumentException>(() => Elimination.Resultant(All("x+1; y"), ["x", "y"])).Message
        );
        Assert.Throws<ArgumentException>(() => Elimination.Resultant(All("x"), ["x", "y"]));
        Assert.Throws<ArgumentException>(() => Elimination.Resultant(All("x; x; x"), ["x", "x"]));
        Assert.Throws<ArgumentException>(() => Elimination.Resultant(P("x"), P("x"), "x, y"));
        Assert.Throws<ArgumentException>(() => Elimination.CommonRoots(P("t"), P("t - a"), "t"));
        Assert.Throws<ArgumentException>(() => Elimination.DixonResultant(All("s; t"), ["s", "t"]));
        Assert.Throws<InvalidOperationException>(() => new PolynomialMatrix([All("1; 2")]).Determinant());
        Assert.Throws<NotSupportedException>(() => Elimination.Resultant(All("x^900+y; y^900+x; x^900+1"), ["x", "y"]));
    }
}
