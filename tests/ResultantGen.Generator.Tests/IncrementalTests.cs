using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

public class IncrementalTests
{
    private const string Source = """
        [PlaneCurve(3), IntersectsWith(typeof(Line))] partial struct Cubic { }
        [PlaneCurve(1)] partial struct Line { }
        """;

    [Theory]
    [InlineData("[PlaneCurve(3)", "// The declarations move down.\nclass Unrelated { }\n[PlaneCurve(3)")]
    [InlineData("Cubic { }", "Cubic { int Twice(int x) => 2 * x; }")]
    public void AnUnrelatedEditRecomputesNothing(string before, string after) =>
        Assert.Empty(Recomputed(Source.Replace(before, after)));

    [Fact]
    public void AnotherTypeOfAKnownShapeRedoesNoAlgebra() =>
        Assert.StartsWith("Second-", Assert.Single(Recomputed(Source + "[PlaneCurve(3)] partial class Second { }")));

    [Fact]
    public void AChangedPartnerIsNoticed() =>
        Assert.Contains("Kernel-PlaneBezier3WithBezier2.g.cs", Recomputed(Source.Replace("(1)", "(2)")));

    /// <summary>The files whose text was made anew after an edit.</summary>
    private static List<string> Recomputed(string edited)
    {
        CSharpCompilation compilation = Harness.Compile(Source);
        GeneratorDriver driver = Harness.Driver(compilation).RunGenerators(compilation);
        GeneratorRunResult first = driver.GetRunResult().Results.Single();
        compilation = compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], Harness.Compile(edited).SyntaxTrees[0]);
        GeneratorRunResult second = driver.RunGenerators(compilation).GetRunResult().Results.Single();

        Assert.NotEmpty(second.TrackedSteps[Pipeline.KernelsStep]);
        return
        [
            .. second
                .GeneratedSources.Where(now =>
                    !first.GeneratedSources.Any(old => ReferenceEquals(old.SourceText, now.SourceText))
                )
                .Select(now => now.HintName),
        ];
    }
}
