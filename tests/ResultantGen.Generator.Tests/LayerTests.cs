extern alias algebra;

using System.Text.RegularExpressions;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultantGen.Generator.Tests;

/// <summary>That a folder uses only the rows below its own in the picture of docs/architecture.md.</summary>
public partial class LayerTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading;";

    private static readonly CSharpParseOptions s_options = new(
        LanguageVersion.Preview,
        preprocessorSymbols: ["NET", "NET8_0_OR_GREATER", "NET9_0_OR_GREATER", "NET10_0_OR_GREATER"]
    );

    /// <summary>The heading of the picture, and then its rows from the top.</summary>
    private static readonly string[][] s_picture =
    [
        .. DocumentationTests
            .Read("docs/architecture.md")
            .Split("## The layers")[1]
            .Split('\n')
            .SkipWhile(line => !line.StartsWith('|'))
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Trim('|').Split('|')),
    ];

    public static TheoryData<string> Projects => [.. s_picture[0].Select(cell => Names(cell).Single())];

    [Theory]
    [MemberData(nameof(Projects))]
    public void AFolderUsesOnlyThoseBelowIt(string project)
    {
        int column = Array.FindIndex(s_picture[0], cell => Names(cell).Single() == project);
        Dictionary<string, int> depths = s_picture
            .Skip(1)
            .SelectMany((row, depth) => Names(row[column]).Select(folder => (folder, depth)))
            .ToDictionary();
        string root = Path.Combine(Harness.Root, project);
        SyntaxTree[] trees =
        [
            .. from file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            let tree = Parse(File.ReadAllText(file), Path.GetRelativePath(root, file))
            where FolderOf(tree) is not ("obj" or "bin")
            select tree,
        ];
        Assert.Equal(depths.Keys.Order(), trees.Select(FolderOf).Where(folder => folder != "").Distinct().Order());
        string breaches = string.Join("\n", Breaches(Path.GetFileName(project), depths, trees).Distinct());
        Assert.True(breaches == "", breaches);
    }

    [Theory]
    [InlineData("class Low { High.Part part; }", true)]
    [InlineData("class Low { int Use() => 1.Twice(); }", true)]
    [InlineData("using static High; class Low { int Use() => Twice(1); }", true)]
    [InlineData("class Low { int High => 0; int Twice() => High; }", false)]
    public void AUseIsToldFromANamesake(string low, bool isUse)
    {
        const string High = "static class High { public class Part { } public static int Twice(this int x) => 2 * x; }";
        SyntaxTree[] trees = [Parse(High, Path.Combine("A", "High.cs")), Parse(low, Path.Combine("B", "Low.cs"))];
        Assert.Equal(isUse, Breaches("Sample", new() { ["A"] = 0, ["B"] = 1 }, trees).Any());
        Assert.Empty(Breaches("Sample", new() { ["A"] = 1, ["B"] = 0 }, trees));
    }

    /// <summary>Binding is slow, so only names that a forbidden folder declares are bound. The root is above all folders.</summary>
    private static IEnumerable<string> Breaches(string assembly, Dictionary<string, int> depths, SyntaxTree[] trees)
    {
        Type[] libraries =
        [
            typeof(algebra::ResultantGen.Algebra.Polynomial),
            typeof(SyntaxTree),
            typeof(CSharpSyntaxTree),
        ];
        var compilation = CSharpCompilation.Create(
            assembly,
            [.. trees, Parse(ImplicitUsings, "")],
            [
                .. Net100.References.All,
                .. libraries.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
            ]
        );
        bool IsForbidden(SyntaxTree user, ISymbol used) =>
            used is not (null or INamespaceSymbol)
            && used.Locations.All(place =>
                place.SourceTree is { } home
                && FolderOf(home) != FolderOf(user)
                && depths.GetValueOrDefault(FolderOf(home), -1) <= depths[FolderOf(user)]
            );
        ILookup<string, ISymbol> declared = compilation
            .GetSymbolsWithName(_ => true, SymbolFilter.TypeAndMember)
            .Where(symbol => symbol.ContainingType is null or { IsStatic: true })
            .ToLookup(symbol => symbol.Name);
        return from tree in trees
            where FolderOf(tree) != ""
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where declared[name.Identifier.ValueText].Any(symbol => IsForbidden(tree, symbol))
            let found = model.GetSymbolInfo(name)
            where IsForbidden(tree, found.Symbol ?? found.CandidateSymbols.FirstOrDefault())
            select $"{tree.FilePath} uses {name.Identifier}";
    }

    private static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, s_options, path);

    private static string FolderOf(SyntaxTree tree) =>
        tree.FilePath.Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : "";

    private static IEnumerable<string> Names(string cell) => Code().Matches(cell).Select(name => name.Groups[1].Value);

    [GeneratedRegex("`(.+?)`")]
    private static partial Regex Code();
}
