using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

/// <summary>How the code for parameterizations looks, that it compiles, and what is refused.</summary>
public class VarietyTests
{
    private const string Sphere =
        """[Parameterize("x^2 + y^2 + z^2 - 1", Variables = "x, y, z")] public static partial class Sphere { }""";

    [Fact]
    public Task Parameterize() => Verify(Harness.Run(Sphere));

    [Fact]
    public Task ImplicitCurve() => Verify(Harness.Run("[ImplicitCurve(2)] static partial class Conics { }"));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.Latest)]
    public void EveryKindCompiles(LanguageVersion language)
    {
        const string Source = """
            [Parameterize("y = x^2", "z = x^3", Variables = "x, y, z")] public partial struct A { }
            [Parameterize("x^3 + y^3 + x y + z = z^2", Variables = "x, y, z", Through = "0, 0, 0; 0, 0, 1")] public partial class B<T> { }
            [Parameterize("a + b = c d", Variables = "a, b, c, d, e, f, g, h, i")] public static partial class C { }
            [Parameterize("class^2 + θ₁^2\n = Item1", Variables = "class, θ₁, Item1")] public static partial class D { }
            [Parameterize("u^2 + v^2 = 1", Variables = "u, v, u_")] public static partial class E { }
            [Parameterize("0", Variables = "x")] public static partial class F { }
            [Parameterize("(3x - y + 2z + 1)^3 + (x + 5y - z)^3 + 7x y z + 4z^3 - 9y^2 + 2x = 1", Variables = "x, y, z")] public static partial class Dense { }
            [ImplicitCurve(2)] public static partial class G { }
            [ImplicitCurve(2, Basis = PolynomialBasis.Power)] public partial struct H { }
            [ImplicitSurface(2)] public partial class I { }
            [ImplicitSurface(2, Basis = PolynomialBasis.Power)] public static partial class J { }
            """;
        Assert.NotEmpty(Harness.Build(Harness.Compile(Source + Sphere, language)));
    }

    [Theory]
    [InlineData("""Parameterize("y^2 = x^3 - x", Variables = "x, y")""", "RG0018", "genus 1")]
    [InlineData("""Parameterize("x^2 = y^2", Variables = "x, y")""", "RG0018", "reducible")]
    [InlineData("""Parameterize("x^2 + y^2 = 3", Variables = "x, y")""", "RG0018", "property Through")]
    [InlineData("""Parameterize("5x^3 + 9y^3 + 10z^3 + 12", Variables = "x, y, z")""", "RG0018", "two in general")]
    [InlineData("""Parameterize("x^4 + y^4 = 1", Variables = "x, y")""", "RG0018", "degree 4")]
    [InlineData("""Parameterize("x = 1", "y = 2", Variables = "x, y")""", "RG0018", "single point (1, 2)")]
    [InlineData("""Parameterize("x y = 1", Variables = "x, y", Through = "1, 2")""", "RG0018", "does not satisfy")]
    [InlineData("""Parameterize("x y = 1", Variables = "x, y", Through = "1")""", "RG0018", "one coordinate for each")]
    [InlineData("""Parameterize("x y = 1", Variables = "x, y", Through = "1, x")""", "RG0018", "not a list of points")]
    [InlineData("""Parameterize(Variables = "x, y")""", "RG0018", "at least one")]
    [InlineData("""Parameterize("x^1000 = y", Variables = "x, y")""", "RG0015", "degree over 200")]
    [InlineData("""Parameterize("1e300 x = y", Variables = "x, y")""", "RG0015", "too large for doubles")]
    [InlineData("""Parameterize("x y = 1")""", "RG0011", "Variables")]
    [InlineData("""Parameterize("x y = z", Variables = "x, y")""", "RG0010", "'z'")]
    [InlineData("""Parameterize("x y < 1", Variables = "x, y")""", "RG0009", "not a polynomial")]
    [InlineData("""Parameterize(null, Variables = "x, y")""", "RG0009", "not a polynomial")]
    [InlineData("ImplicitCurve(3)", "RG0018", "not degree 3")]
    [InlineData("ImplicitSurface(2, Basis = (PolynomialBasis)5)", "RG0006", "basis 5")]
    public void ARefusalNamesItsCause(string attribute, string id, string cause)
    {
        Diagnostic diagnostic = Assert.Single(
            Harness.Run($"[{attribute}] partial class A {{ }}").GetRunResult().Diagnostics
        );
        Assert.Equal(id, diagnostic.Id);
        Assert.Contains(cause, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void AUsersMemberOfAGeneratedNameIsReported() =>
        Assert.Equal(
            ["RG0004", "RG0004"],
            Harness
                .Run(
                    Sphere.Replace("{ }", "{ static int Jacobian; }")
                        + "[ImplicitCurve(2)] partial class A { int Count; }"
                )
                .GetRunResult()
                .Diagnostics.Select(diagnostic => diagnostic.Id)
        );
}
