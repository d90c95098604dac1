using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

public partial class DocumentationTests
{
    private const string SnapshotPage = "docs/generated-code.md";

    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Harness.Root, "docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path))
                .Append("README.md")
                .Where(page => page is not ("docs/diagnostics.md" or SnapshotPage) && Blocks(Read(page)).Length > 0),
        ];

    public static string Read(string page) => File.ReadAllText(Path.Combine(Harness.Root, page));

    public static string[] Blocks(string markdown) =>
        [.. CodeBlock().Matches(markdown).Select(match => match.Groups[1].Value)];

    /// <summary>Each block is a whole program. A comment after a WriteLine is the line printed, or its start before "...".</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void ExamplesRunAndPrintWhatTheySay(string page)
    {
        foreach (string block in Blocks(Read(page)))
        {
            const string Prelude = """
                global using System;
                global using System.Linq;
                public static class Console
                {
                    public static System.Collections.Generic.List<string> Lines = [];
                    public static void WriteLine(object value) => Lines.Add(Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture));
                }
                """;
            CSharpCompilation compilation = Harness.Compile(block.Replace("using ResultantGen;", ""));
            compilation = compilation
                .AddSyntaxTrees(
                    CSharpSyntaxTree.ParseText(
                        Prelude,
                        (CSharpParseOptions)compilation.SyntaxTrees[0].Options,
                        "User.cs"
                    )
                )
                .WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication));
            var program = System.Reflection.Assembly.Load(Harness.Build(compilation));
            program.EntryPoint.Invoke(null, [Array.Empty<string>()]);

            var printed = (List<string>)program.GetType("Console").GetField("Lines").GetValue(null);
            Assert.NotEmpty(printed);
            foreach (string claim in Claim().Matches(block).Select(match => match.Groups[1].Value))
                Assert.True(
                    printed.Any(line =>
                        claim.EndsWith("...", StringComparison.Ordinal)
                            ? line.StartsWith(claim[..^3], StringComparison.Ordinal)
                            : line == claim
                    ),
                    $"{claim} is not among {string.Join(" | ", printed)}"
                );
        }
    }

    [Fact]
    public void TheSnapshotExampleIsATestOfThisProject() =>
        Assert.Equal(
            Read("tests/ResultantGen.Generator.Tests/GeneratedCodeTests.cs"),
            Assert.Single(Blocks(Read(SnapshotPage)))
        );

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("WriteLine.*; +// (.*)")]
    private static partial Regex Claim();
}
