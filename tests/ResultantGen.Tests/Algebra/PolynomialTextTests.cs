using System.Globalization;
using System.Numerics;
using ResultantGen.Algebra.Polynomials;

namespace ResultantGen.Tests;

public class PolynomialTextTests
{
    /// <summary>Version 1 of the stored format. These texts must read as they do here in every later release.</summary>
    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("-x")]
    [InlineData("x^2 - 3/4*x*y + y^2 + x - 123456789012345678901234567891/7")]
    [InlineData("B*a_1*e3*θ₂^1000 + 2*e")]
    [InlineData("x^1000000")]
    [InlineData("O*Rational*S*Subscript*_1*sin*x_ + 3/2*Eq*d1*x_1x_2")]
    public void StoredTextReadsAndWritesUnchanged(string text) => Assert.Equal(text, Polynomial.Parse(text).ToString());

    [Theory]
    [InlineData("3(x+1)", "3*x + 3")]
    [InlineData("2x y", "2*x*y")]
    [InlineData("xy", "xy")]
    [InlineData("(x+1)(x-1)", "x^2 - 1")]
    [InlineData("x(x+1)", "x^2 + x")]
    [InlineData("x**2 = 0.1", "x^2 - 1/10")]
    [InlineData("1e-3x + .5 + 2.E2", "1/1000*x + 401/2")]
    [InlineData("2e", "2*e")]
    [InlineData("x² − α¹⁰ × 2", "-2*α^10 + x^2")]
    [InlineData("-x^2", "-x^2")]
    [InlineData("2^3^2", "512")]
    [InlineData("1/2x", "1/2*x")]
    [InlineData("x/(1+2) - -1", "1/3*x + 1")]
    [InlineData("\uFEFF x\r\n+\u00A01", "x + 1")]
    [InlineData("2x(x + 1) + a(b + c) + 2d-3", "a*b + a*c + 2*x^2 + 2*d + 2*x - 3")]
    [InlineData("x--y + --z", "x + y + z")]
    [InlineData("x(1)^2 + x(2)^2 - 4", "x_1^2 + x_2^2 - 4")]
    [InlineData("x[1] x[[2]] == Subscript[x, 1, 2];", "x_1*x_2 - x_1_2")]
    [InlineData("a_(1,2) + theta(1, 2) + b(1)(2)(c + 1),", "b_1_2*c + a_1_2 + b_1_2 + theta_1_2")]
    [InlineData("2.*x.^3 - x./4 + (x - 1).*y1.^2", "2*x^3 + x*y1^2 - y1^2 - 1/4*x")]
    [InlineData("0.5` x + 1.25`15.95 y + 2.5`*^-2 + 6.*^2 \\[Alpha]", "600*alpha + 1/2*x + 5/4*y + 1/40")]
    [InlineData("1_000*x + 2*10^(-3)", "1000*x + 1/500")]
    [InlineData("Eq(x**2, Rational(-1, 4) + Integer(2))", "x^2 - 7/4")]
    [InlineData(@"$\frac{x^{2}}{9} + \tfrac12 y &= 1.5 \times 10^{-3}$", "1/9*x^2 + 1/2*y - 3/2000")]
    [InlineData(@"2\left[x_{1}x_2 - \alpha_{i,j}\right] + 3\,xy \\", "3*x*y + 2*x_1*x_2 - 2*alpha_i_j")]
    [InlineData(@"\mathit{rate} \cdot x_1(y + 1) - \lambda(y + 1)", "rate*x_1*y - lambda*y + rate*x_1 - lambda")]
    public void WhatPeopleTypeIsRead(string text, string expected) =>
        Assert.Equal(expected, Polynomial.Parse(text).ToString());

    [Theory]
    [InlineData("", 1, "the text ends")]
    [InlineData("x +", 4, "the text ends")]
    [InlineData("(x", 3, "')'")]
    [InlineData("1,5", 2, "found ','")]
    [InlineData("2 3", 3, "an operator")]
    [InlineData("x = y = z", 7, "an operator")]
    [InlineData("1/x", 2, "divisor")]
    [InlineData("x/0", 2, "divisor")]
    [InlineData("x^-1", 2, "whole number")]
    [InlineData("x^y", 2, "whole number")]
    [InlineData("x^0.5", 2, "whole number")]
    [InlineData("2 + sin(x)", 5, "function")]
    [InlineData("1e99999", 1, "limited")]
    [InlineData("x^1000001", 2, "whole number")]
    [InlineData("x^1000000*x", 10, "degree is limited")]
    [InlineData("(a+b+c+d+e)^500", 12, "too large")]
    [InlineData("(9^99999)^99999", 10, "too large")]
    [InlineData("S(1)/2*x", 1, "may make a number")]
    [InlineData("1.5d-3*x", 1, "Fortran")]
    [InlineData("x + 1D0", 5, "Fortran")]
    [InlineData("0x10", 1, "hexadecimal")]
    [InlineData("0b101", 1, "binary")]
    [InlineData("0.(3)", 1, "repeating")]
    [InlineData("x + O(x^3)", 5, "order of a series")]
    [InlineData("x^2 -- comment", 5, "comment")]
    [InlineData("x^2 --comment", 5, "comment")]
    [InlineData("sqrt(2) x", 1, "function")]
    [InlineData("Sqrt[2] x", 1, "function")]
    [InlineData("x[i]", 1, "index")]
    [InlineData(@"\sqrt{2} x", 1, "no part of a polynomial")]
    [InlineData("speed^{2}", 1, "product of letters")]
    [InlineData("x_{i+1}", 5, "'}'")]
    [InlineData(@"\frac{1}{x}", 1, "divisor")]
    [InlineData("0^-1", 2, "divisor")]
    [InlineData("x; y", 2, "an operator")]
    public void AnErrorGivesItsPositionAndCause(string text, int position, string cause)
    {
        string message = Assert.Throws<FormatException>(() => Polynomial.Parse(text)).Message;
        Assert.StartsWith($"At position {position}:", message);
        Assert.Contains(cause, message);
        Assert.False(Polynomial.TryParse(text, out _));
    }

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("2^")]
    [InlineData("x(")]
    [InlineData(@"\frac{")]
    public void DeepNestingIsRefused(string opener) =>
        Assert.Contains(
            "nesting",
            Assert
                .Throws<FormatException>(() =>
                    Polynomial.Parse(string.Concat(Enumerable.Repeat(opener, 100_000)) + "1")
                )
                .Message
        );

    [Fact]
    public void AVariableMayBeNamedInAnySpelling()
    {
        Polynomial p = Polynomial.Parse(@"x[1]^2 = 4") * Polynomial.Variable(@"\beta");
        Assert.Equal(2, p.DegreeIn("x(1)"));
        Assert.Equal(10, p.Evaluate(("x_{1}", 3), ("beta", 2)));
        Assert.Equal(
            [
                [-2.0],
                [2.0],
            ],
            Elimination.RealSolutions([p.Substitute(@"\beta", 1)], ["x[1]"])
        );
    }

    [Theory]
    [InlineData("0.5d1 + O(x)", "O*x + 1/2*d1")]
    [InlineData("speed^{2} + S(1)", "speed^2 + S_1")]
    public void DeclaredNamesSettleADoubt(string text, string expected) =>
        Assert.Equal(expected, new PolynomialParser(text, ["d1", "O", "x", "speed", "S_1"]).Expand().ToString());

    [Fact]
    public void TheCultureDoesNotMatter()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            Assert.Equal("-3/2*x", Polynomial.Parse("-1.5x").ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void WrittenTextOfAnySizeReadsBack()
    {
        Polynomial wide = new(
            Enumerable
                .Range(0, 30_000)
                .Select(i => (new NamedMonomial("x", i) * new NamedMonomial("y", 999), new Rational(i, 7)))
        );
        Polynomial deep = Polynomial.Variable("x") * new Rational(BigInteger.Pow(3, 30_000), BigInteger.Pow(7, 20_000));
        Assert.All([wide, deep], p => Assert.Equal(p, Polynomial.Parse(p.ToString())));
    }

    [Fact]
    public void RandomTextIsRefusedOrRoundTrips() =>
        Gen.Char[@"xyed012.+-*/^()= ²−_[]{}\`,"]
            .Array[0, 9]
            .Select(characters => new string(characters))
            .Holds(20_000, text =>
                Assert.True(!Polynomial.TryParse(text, out Polynomial p) || p == Polynomial.Parse(p.ToString()))
            );
}
