using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

/// <summary>How the code for polynomial systems looks, that it compiles whatever the user's names, and what is refused.</summary>
public class SystemTests
{
    internal const string Chord =
        """[PolynomialSystem("x^2 + y^2 = r^2", "y = m x + b", Unknowns = "x, y", Parameters = "r, m, b")] public static partial class Chord { }""";

    [Fact]
    public Task PolynomialSystem() => Verify(Harness.Run(Chord));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.Latest)]
    public void EveryMethodCompiles(LanguageVersion language)
    {
        const string Source = """
            [PolynomialSystem("(x + y + a)^2 = b z^2", "(y + z + c)^2 = d x y", "(z + x + e)^2 = y", Unknowns = "x, y, z", Parameters = "a, b, c, d, e")]
            partial struct InParts { }
            [PolynomialSystem("(x + y + a)^5 = x^4", "(x - y + b)^6 = y^5 + x", Unknowns = "x, y", Parameters = "a, b")]
            partial class InLoops<T> { }
            [PolynomialSystem("(x - a)^2", Unknowns = "x", Parameters = "a")] static partial class Exact { }
            [PolynomialSystem("x / 3 = 0.1", Unknowns = "x", Parameters = "")] static partial class NoParameters { }
            """;
        CSharpCompilation compilation = Harness.Compile(Source + Chord, language);
        Assert.NotEmpty(Harness.Build(compilation));

        GeneratorRunResult result = Harness.Driver(compilation).RunGenerators(compilation).GetRunResult().Results[0];
        string Text(string file) =>
            result
                .GeneratedSources.Single(source => source.HintName.StartsWith(file, StringComparison.Ordinal))
                .SourceText.ToString();
        Assert.Contains("Eliminate2(", Text("Kernel-SystemInParts"));
        Assert.Contains("loops", Text("InLoops"));
        Assert.Contains("slow", Text("Exact"));
    }

    [Fact]
    public void AwkwardNamesStayDistinct()
    {
        const string Source = """
            [PolynomialSystem("x = count", "X = solutions", "item = parameters", "int = θ₁ + class", "index = Solution",
                Unknowns = "x, X, item, int, index", Parameters = "count, solutions, parameters, θ₁, class, Solution")]
            public static partial class A { }
            """;
        Type type = Assembly.Load(Harness.Build(Harness.Compile(Source, LanguageVersion.CSharp7_3))).GetType("A");
        MethodInfo solve = type.GetMethod("Solve", [.. Enumerable.Repeat(typeof(double), 6)]);
        dynamic solution = ((Array)solve.Invoke(null, [1.0, 2.0, 3.0, 4.0, 5.0, 6.0])).GetValue(0);
        Assert.Equal(
            [1, 2, 3, 9, 6],
            new double[] { solution.X_, solution.X, solution.Item_, solution.Int, solution.Index }
        );
    }

    [Theory]
    [InlineData("x + y = a; x + y = b", "x, y", "RG0016", "contradict")]
    [InlineData("x = a; x = a + 1", "x", "RG0016", "contradict")]
    [InlineData("x^2 + y^2 = a b", "x, y", "RG0017", "fewer equations than unknowns")]
    [InlineData("(x - y)(x - a); (x - y)(y - b)", "x, y", "RG0017", "(x - y)")]
    [InlineData("x - y = a; y - z = b; x - z = a + b", "x, y, z", "RG0017", "follows from the others")]
    [InlineData("x^9 = a y + 1; y^9 = b x + 1", "x, y", "RG0015", "81 solutions")]
    [InlineData("x^200 = a; y^200 = b; z^200 = x", "x, y, z", "RG0015", "8000000 solutions")]
    [InlineData(
        "(x + y + z + w + a)^6 = x; (x - y + 2z + w + b)^6 = y^5; (x + 3y - z - w + 1)^6 = z^5; (x + y - 5z + 2w)^6 = w^5 + 1",
        "x, y, z, w",
        "RG0015",
        "too many products"
    )]
    public void RefusalsNameTheirCause(string equations, string unknowns, string id, string cause)
    {
        string source =
            $$"""[PolynomialSystem("{{equations.Replace("; ", "\", \"")}}", Unknowns = "{{unknowns}}", Parameters = "a, b")] partial class A { }""";
        GeneratorDriverRunResult result = Harness.Run(source).GetRunResult();
        Assert.Equal(id, Assert.Single(result.Diagnostics).Id);
        Assert.Contains(cause, result.Diagnostics[0].GetMessage(CultureInfo.InvariantCulture));
        Assert.Empty(result.GeneratedTrees);
    }

    [Theory]
    [InlineData("[PolynomialSystem] partial class A { }")]
    [InlineData("""[PolynomialSystem(Unknowns = "x")] partial class A { }""")]
    [InlineData("""[PolynomialSystem("x - x", Unknowns = "x")] partial class A { }""")]
    [InlineData("""[PolynomialSystem("x - a", Unknowns = "x")] partial class A { }""")]
    [InlineData("""[PolynomialSystem("x", "1", Unknowns = "x")] partial class A { }""")]
    [InlineData("""[PolynomialSystem("x", Unknowns = "x")] partial class A { class Solution { } }""")]
    public void BadDeclarationsAreReported(string source)
    {
        GeneratorRunResult result = Harness.Run(source).GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        Assert.StartsWith("RG", Assert.Single(result.Diagnostics).Id);
    }
}
