using ResultantGen.Algebra.Polynomials;

namespace ResultantGen.Tests;

public class PolynomialTests
{
    public static readonly Gen<Polynomial> Small = Gen.Select(
            Gen.Int[0, 2],
            Gen.Int[0, 2],
            Gen.Int[0, 1],
            Gen.Int[-9, 9],
            Gen.Int[1, 3]
        )
        .Array[0, 5]
        .Select(terms => new Polynomial(
            terms.Select(t =>
                (
                    new NamedMonomial("x", t.Item1) * new NamedMonomial("y", t.Item2) * new NamedMonomial("z", t.Item3),
                    new Rational(t.Item4, t.Item5)
                )
            )
        ));

    private static readonly (string, Rational)[] s_point = [("x", new(2, 3)), ("y", -5), ("z", 7)];

    [Fact]
    public void EvaluationCommutesWithArithmetic() =>
        Gen.Select(Small, Small)
            .Holds(300, (f, g) =>
            {
                (Rational a, Rational b) = (f.Evaluate(s_point), g.Evaluate(s_point));
                Assert.Equal(a * a * b - a + 2, (f.Pow(2) * g - f + 2).Evaluate(s_point));
                Assert.Equal(f.Evaluate(("x", b), s_point[1], s_point[2]), f.Substitute("x", g).Evaluate(s_point));
            });

    [Fact]
    public void DerivativesObeyTheProductRule() =>
        Gen.Select(Small, Small)
            .Holds(200, (f, g) => Assert.Equal(f.Derivative("y") * g + f * g.Derivative("y"), (f * g).Derivative("y")));

    [Fact]
    public void APolynomialDescribesItself()
    {
        var p = Polynomial.Parse("y^2*x + b - b + a^2");
        Assert.Equal((3, 2, 0, 2), (p.Degree, p.DegreeIn("y"), p.DegreeIn("b"), p.TermCount));
        Assert.Equal(["a", "x", "y"], p.Variables);
        Assert.Equal("2*x*y", p.Derivative("y").ToString());
        Assert.Equal(-1, Polynomial.Zero.Degree);
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.Throws<ArgumentException>(() => Polynomial.Variable("2x"));
        Assert.Throws<ArgumentException>(() => Polynomial.Variable("x").Evaluate(("y", 1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Polynomial.One.Pow(-1));
        Assert.Throws<OverflowException>(() => Polynomial.Variable("x").Pow(int.MaxValue));
    }
}
