using ResultantGen.Algebra.Groebner;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using static ResultantGen.Tests.Polynomials;

namespace ResultantGen.Tests;

/// <summary>The examples are from Du's thesis and Sederberg's notes, with their misprints mended.</summary>
public class GroebnerTests
{
    private const string Squares = "(x-y-z)^2; (2x-y+3z)^2; (x+2y-z)^2";
    private const string SquaresInLex =
        "x^2+3y^2/2-y*z+3z^2/2; x*y+y^2/2-y*z; x*z-y^2/4-y*z/2+z^2/4; y^3; y^2*z+5z^3/3; y*z^2+4z^3/3; z^4";
    private const string Cyclic5 =
        "a+b+c+d+e; a*b+b*c+c*d+d*e+e*a; a*b*c+b*c*d+c*d*e+d*e*a+e*a*b; a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c; a*b*c*d*e-1";

    private static readonly string[] s_xyz = Names("x y z");

    [Theory]
    [InlineData(
        "8x^2-14x*y+2x*z+3y^2+2y*z-z^2; 6x*y-6x*z-9y^2+6y*z-z^2; 2x^2-9x*y+x*z+9y^2-6y*z",
        "x^2-9y^2/4+23y*z/10-13z^2/60; x*y-3y^2/2+6y*z/5-z^2/30; x*z+y*z/5+2z^2/15; y^2*z; y*z^2; z^3",
        "3y^2/2-6y*z/5+z^2/30-z"
    )]
    [InlineData(
        "8x^2-14x*y+2x*z+3y^2+2y*z-z^2; 6x*y-2x*z-9y^2+6y*z-z^2; 2x^2-9x*y+x*z+9y^2-3y*z",
        "x^2-9y^2/4+3y*z/2-z^2/4; x*y-3y^2/2+y*z/2; x*z-3y*z/2+z^2/2",
        "3y^2/2-y*z/2-z"
    )]
    public void SomeBasesAreTheSameInEveryOrder(string system, string expected, string normalForm) =>
        Assert.All(Enum.GetValues<MonomialOrder>(), order =>
        {
            var basis = GroebnerBasis.Compute(All(system), s_xyz, order);
            Assert.Equal(All(expected).ToHashSet(), [.. basis]);
            Assert.Equal(
                (P(normalForm), true, false),
                (basis.NormalForm(P("x*y-z")), basis.IsSolvable, basis.IsFinite)
            );
        });

    [Theory]
    [InlineData(Squares, "x y z", MonomialOrder.Lex, SquaresInLex, 8)]
    [InlineData(Squares, "x y z", MonomialOrder.DegLex, SquaresInLex, 8)]
    [InlineData(
        Squares,
        "x y z",
        MonomialOrder.DegRevLex,
        "x^2+6x*z-4y*z+3z^2; x*y+2x*z-2y*z+z^2/2; y^2-4x*z+2y*z-z^2; x*z^2+4z^3/3; y*z^2+4z^3/3; z^4",
        8
    )]
    [InlineData("x^2+x*y+2x+y-1; x^2+3x-y^2+2y-1", "x y", MonomialOrder.Lex, "x^2+3x+2y-2; x*y-x-y+1; y^2-1", 3)]
    [InlineData("x^2+x*y+2x+y-1; x^2+3x-y^2+2y-1", "x y", MonomialOrder.DegRevLex, "x^2+3x+2y-2; x*y-x-y+1; y^2-1", 3)]
    [InlineData("x^2+x*y+2x-y-1; x^2+3x-y^2-2y-1", "x y", MonomialOrder.Lex, "x+y^2/2-1/2; y^3-3y^2-3y+1", 3)]
    [InlineData("x+y+z-6; x-y-z; x-2y+z-3", "x y z", MonomialOrder.Lex, "x-3; y-1; z-2", 1)]
    [InlineData("t^4-3t^3+4t^2-t-4; t^6-4t^3+3", "t", MonomialOrder.Lex, "1", 0)]
    [InlineData("t^4-3t^3+4t^2-t-1; t^6-4t^3+3", "t", MonomialOrder.Lex, "t-1", 1)]
    [InlineData("x^999999; y^999999", "x y", MonomialOrder.Lex, "x^999999; y^999999", 999_998_000_001)]
    public void TheWorkedExamples(string system, string variables, MonomialOrder order, string expected, long count)
    {
        var basis = GroebnerBasis.Compute(All(system), Names(variables), order);
        Assert.Equal(All(expected).ToHashSet(), [.. basis]);
        Assert.Equal((count, count > 0), ((long)basis.SolutionCount, basis.IsSolvable));
    }

    [Fact]
    public void OneDivisionStep() =>
        Assert.Equal(
            P("x*z+3y^2/2-y*z+z^2/6-z"),
            GroebnerBasis.Compute(All("6x*y-6x*z-9y^2+6y*z-z^2"), s_xyz).NormalForm(P("x*y-z"))
        );

    [Theory]
    [InlineData("x y z", MonomialOrder.Lex, "534768")]
    [InlineData("z x y", MonomialOrder.Lex, "745368")]
    [InlineData("y z x", MonomialOrder.Lex, "436758")]
    [InlineData("x y z", MonomialOrder.DegLex, "435768")]
    [InlineData("x y z", MonomialOrder.DegRevLex, "435768")]
    public void TermsSortByTheOrder(string variables, MonomialOrder order, string coefficients)
    {
        Comparison<Exponents>[] orders = [Exponents.CompareLex, Exponents.CompareDegLex, Exponents.CompareDegRevLex];
        Sparse<Integer> p = new VariableOrder([], Names(variables)).Cleared(
            P("3x^2*y^2*z+4x*y^3*z^2+5x^3*z+6y^2+7x*z^3+8")
        );
        Assert.Equal(coefficients, string.Concat(OrderedPolynomial.Of(p, orders[(int)order]).Coefficients));
    }

    [Fact]
    public void EveryOrderGivesABasisOfTheSameIdeal() =>
        Gen.Int[1, 2]
            .SelectMany(degree => OfDegree(degree, "x y z"))
            .Array[1, 4]
            .Holds(60, system =>
            {
                GroebnerBasis[] bases =
                [
                    .. Enum.GetValues<MonomialOrder>().Select(order => GroebnerBasis.Compute(system, s_xyz, order)),
                ];
                Assert.All(bases, basis =>
                    Assert.All(system.Concat(bases.SelectMany(other => other)), p =>
                        Assert.True(basis.IdealContains(p * P("x + w")))
                    )
                );

                // The reduced basis is unique, so linear algebra and Buchberger's algorithm must arrive at the same one.
                var order = new VariableOrder([], s_xyz);
                Assert.Equal(
                    bases[0],
                    Buchberger
                        .Basis(system.Select(order.Cleared), Exponents.CompareLex)
                        .Select(p => order.Named(p.ToMultivariate(), p.Coefficients[0]))
                );
                Assert.Equal(bases[0].Where(p => p.DegreeIn("x") == 0), bases[0].Eliminate(["x"]));
            });

    [Fact]
    public void EliminationImplicitizes()
    {
        GroebnerBasis curve = GroebnerBasis.Compute(All("x - t^2; y - t^3"), Names("x t y")).Eliminate(["t"]);
        Assert.Equal(("{x^3 - y^2}", "x y"), (curve.ToString(), string.Join(' ', curve.Variables)));
        Assert.False(curve.IdealContains(P("x - y")));
    }

    [Fact]
    public void RealSolutionsAreSharpAtAnyMultiplicityAndSize()
    {
        AssertPoints(
            [
                [-3, 1],
                [0, 1],
                [1, -1],
            ],
            Elimination.RealSolutions(All("x^2+x*y+2x+y-1; x^2+3x-y^2+2y-1"), ["x", "y"])
        );
        AssertPoints(
            [
                [0, 0, 0],
            ],
            Elimination.RealSolutions(All(Squares), s_xyz)
        );
        double x = 5 * Math.Sqrt(7) / 4;
        AssertPoints(
            [
                [-x, -2.25],
                [-x, 2.25],
                [x, -2.25],
                [x, 2.25],
            ],
            Elimination.RealSolutions(All("x^2+y^2-16; 9x^2+25y^2-225"), ["x", "y"])
        );
        AssertPoints(
            [
                [-1e-200, -1e200],
                [1e-200, 1e200],
            ],
            Elimination.RealSolutions(All("(x^2 - 1e-400)^2; (x*y - 1)^3"), ["x", "y"])
        );
        Assert.Empty(Elimination.RealSolutions(All("x^2 + 1; y"), ["x", "y"]));
    }

    [Fact]
    public void PlantedSolutionsAreFound() =>
        Gen.Select(Gen.Int[-2, 2].Array[1, 3], Gen.Int[-2, 2].Array[1, 3], Gen.Int[-2, 2])
            .Holds(60, drawn =>
            {
                (int[] us, int[] vs, int shear) = drawn;
                Polynomial f = us.Aggregate(P("x^2 + 1"), (product, u) => product * P($"x - {u}"));
                Polynomial g = vs.Aggregate(Polynomial.One, (product, v) => product * P($"y - {shear}*x^2 - {v}"));
                double[][] expected =
                [
                    .. from u in us.Distinct().Order()
                    from v in vs.Distinct().Order()
                    select new double[] { u, v + shear * u * u },
                ];
                AssertPoints(
                    expected,
                    Elimination
                        .RealSolutions([f + g, g * P("x") - f, f], ["x", "y"])
                        .Where(p => g.Evaluate(("x", (long)p[0]), ("y", (long)p[1])).IsZero)
                        .ToList()
                );
                AssertPoints(expected, Elimination.RealSolutions([f + g * P("y"), g], ["x", "y"]));
            });

    [Fact]
    public void CyclicFiveHasSeventySolutionsOfWhichTenAreReal()
    {
        Assert.Equal(70, GroebnerBasis.Compute(All(Cyclic5), Names("a b c d e"), MonomialOrder.Lex).SolutionCount);
        Assert.Equal(10, Elimination.RealSolutions(All(Cyclic5), Names("a b c d e")).Count);
    }

    [Fact]
    public void BadSystemsAreRefused()
    {
        Assert.Contains(
            "infinitely many",
            Assert.Throws<ArgumentException>(() => Elimination.RealSolutions(All("x - y"), ["x", "y"])).Message
        );
        Assert.Contains(
            "'z'",
            Assert.Throws<ArgumentException>(() => GroebnerBasis.Compute(All("x - z"), ["x", "y"])).Message
        );
        Assert.Throws<NotSupportedException>(() => Elimination.RealSolutions(All("x^99999 - 1"), ["x"]));
    }

    [Fact]
    public void ALongComputationCanBeCancelled()
    {
        Polynomial[] hopeless = [.. "abcdef".Select((v, i) => P($"(a+2b+3c+{i}d+5e+f+{v}+1)^4 + {v}^3*a - {i}"))];
        using var source = new CancellationTokenSource(50);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            GroebnerBasis.Compute(hopeless, Names("a b c d e f"), MonomialOrder.Lex, source.Token)
        );
    }
}
