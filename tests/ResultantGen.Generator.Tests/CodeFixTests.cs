using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultantGen.CodeFixes;

namespace ResultantGen.Generator.Tests;

public class CodeFixTests
{
    /// <summary>Each ^ marks where the fix must put the modifier.</summary>
    [Theory]
    [InlineData("[PlaneCurve(1)]\n/* kept */ ^struct A { }")]
    [InlineData("[PlaneCurve(1)] public readonly ^record struct A { } class Other { }")]
    [InlineData(
        "static ^class O { partial class P { ^interface Q { [Resultant(1, 1)] static ^class A { class Inner { } } } } }"
    )]
    [InlineData("^record O { [PlaneCurve(1)] partial struct A { } }")]
    public async Task PartialIsAddedWhereverItIsMissing(string marked)
    {
        Compilation compilation = Harness.Compile(marked.Replace("^", ""));
        Diagnostic diagnostic = Harness.Driver(compilation).RunGenerators(compilation).GetRunResult().Diagnostics[0];
        var provider = new AddPartialCodeFix();
        Assert.Contains(diagnostic.Id, provider.FixableDiagnosticIds);

        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddDocument(
            workspace.AddProject("User", LanguageNames.CSharp).Id,
            "User.cs",
            await compilation.SyntaxTrees.Single().GetTextAsync()
        );
        List<CodeAction> actions = [];
        await provider.RegisterCodeFixesAsync(
            new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default)
        );
        var change = (ApplyChangesOperation)Assert.Single(await Assert.Single(actions).GetOperationsAsync(default));

        Compilation expected = Harness.Compile(marked.Replace("^", "partial "));
        Assert.Equal(
            $"{expected.SyntaxTrees.Single()}",
            $"{await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()}"
        );
        Assert.Empty(Harness.Driver(expected).RunGenerators(expected).GetRunResult().Diagnostics);
    }
}
