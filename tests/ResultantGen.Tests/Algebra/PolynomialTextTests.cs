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
        Gen.Char["xye012.+-*/^()= ²−"]
            .Array[0, 9]
            .Select(characters => new string(characters))
            .Holds(20_000, text =>
                Assert.True(!Polynomial.TryParse(text, out Polynomial p) || p == Polynomial.Parse(p.ToString()))
            );
}
