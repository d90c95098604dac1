using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

/// <summary>How the code for resultants and eliminants looks, and that it compiles whatever the user's names.</summary>
public class EquationTests
{
    private const string Parabola =
        """[Eliminate("x - 5*t^2 - t - 3", "y - 5*t^2 + t + 1", Unknowns = "t", Parameters = "x, y")] static partial class Parabola { }""";

    [Fact]
    public Task Resultant() => Verify(Harness.Run("[Resultant(3, 2)] static partial class CubicAndQuadratic { }"));

    [Fact]
    public Task Macaulay() =>
        Verify(Harness.Run("""[Resultant(2, 1, 1, Variables = "x, y")] static partial class ConicAndLines { }"""));

    [Fact]
    public Task Dixon() => Verify(Harness.Run("[DixonResultant(1, 1)] static partial class Bilinear { }"));

    [Fact]
    public Task Resolvents() =>
        Verify(Harness.Run("""[Resultant(3, 3, 3, Variables = "t")] static partial class ThreeCubics { }"""));

    [Fact]
    public Task Eliminate() => Verify(Harness.Run(Parabola));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.Latest)]
    public void EveryKindCompiles(LanguageVersion language)
    {
        const string Source = """
            [Resultant(1, 1)] partial struct A { }
            [Resultant(6, 6)] partial class B<T> { }
            [Resultant(40, 64)] static partial class C { }
            [Resultant(2, 2, 2, 2, Variables = "x, y, z")] static partial class D { }
            [Resultant(1, 1, 1, 1, 1, 1, Variables = "a, b, c, d, e")] static partial class E { }
            [DixonResultant(5, 5)] static partial class F { }
            [Resultant(3, 3, 3, Variables = "t")] static partial class G { }
            """;
        Assert.NotEmpty(Harness.Build(Harness.Compile(Source + Parabola, language)));
    }

    [Fact]
    public void KeywordsAndLineBreaksStayText()
    {
        const string Source = """
            [Eliminate("class = int^2\n + θ₁", "Item1\r\n = 2 int + θ1", Unknowns = "int", Parameters = "class,\nItem1, θ₁, θ1")]
            public static partial class A { }
            """;
        Type type = Assembly.Load(Harness.Build(Harness.Compile(Source, LanguageVersion.CSharp7_3))).GetType("A");
        Assert.Equal(["class", "Item1", "θ1_", "θ1"], type.GetMethod("Invert").GetParameters().Select(p => p.Name));
        Assert.Equal(3.0, type.GetMethod("Invert").Invoke(null, [10.0, 8.0, 1.0, 2.0]));
    }

    [Theory]
    [InlineData(Parabola, "5*t", "5 t", "6*t")]
    [InlineData(SystemTests.Chord, "m x", "m * x", "2 m x")]
    public void AnUnrelatedEditEliminatesNothingAgain(string declaration, string term, string respelt, string changed)
    {
        CSharpCompilation compilation = Harness.Compile(declaration);
        GeneratorDriver driver = Harness.Driver(compilation).RunGenerators(compilation);
        IncrementalStepRunReason After(string source) =>
            driver
                .RunGenerators(
                    compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], Harness.Compile(source).SyntaxTrees[0])
                )
                .GetRunResult()
                .Results[0]
                .TrackedSteps[Pipeline.DerivationStep]
                .Single()
                .Outputs.Single()
                .Reason;

        Assert.Equal(IncrementalStepRunReason.Cached, After("class Other { }\n" + declaration.Replace(term, respelt)));
        Assert.Equal(IncrementalStepRunReason.Modified, After(declaration.Replace(term, changed)));
    }
}
