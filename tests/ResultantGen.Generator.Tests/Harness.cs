extern alias algebra;

using System.Runtime.CompilerServices;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

/// <summary>Runs the generator on source text.</summary>
internal static class Harness
{
    private static readonly MetadataReference[] s_references =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(PlaneCurveAttribute).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Paths.Path2).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(algebra::ResultantGen.Algebra.Polynomial).Assembly.Location),
    ];

    public static string Root { get; } = Path.GetFullPath(Path.Combine(ThisFile(), "..", "..", ".."));

    public static CSharpCompilation Compile(
        string source,
        LanguageVersion language = LanguageVersion.Latest,
        string name = "User"
    ) =>
        CSharpCompilation.Create(
            name,
            [
                CSharpSyntaxTree.ParseText(
                    "using ResultantGen;\n" + source,
                    new(language, DocumentationMode.Diagnose),
                    "User.cs"
                ),
            ],
            s_references,
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999)
        );

    public static GeneratorDriver Driver(Compilation compilation, IIncrementalGenerator generator = null) =>
        CSharpGeneratorDriver.Create(
            [(generator ?? new SourceGenerator()).AsSourceGenerator()],
            parseOptions: (CSharpParseOptions)compilation.SyntaxTrees.First().Options,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    public static GeneratorDriver Run(string source) =>
        Compile(source) is var compilation ? Driver(compilation).RunGenerators(compilation) : null;

    /// <summary>Generates and compiles, and asserts that nothing is reported but the user's own missing documentation.</summary>
    public static byte[] Build(Compilation compilation, IIncrementalGenerator generator = null)
    {
        Driver(compilation, generator)
            .RunGeneratorsAndUpdateCompilation(compilation, out Compilation output, out var reported);
        Assert.Empty(reported);
        return Emit(output);
    }

    /// <summary>The same without the generator.</summary>
    public static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.Empty(
            compilation
                .Emit(image, xmlDocumentationStream: Stream.Null)
                .Diagnostics.Where(d =>
                    d.Severity >= DiagnosticSeverity.Warning
                    && !(d.Id == "CS1591" && d.Location.SourceTree.FilePath == "User.cs")
                )
                .Select(d => d.ToString())
        );
        return image.ToArray();
    }

    private static string ThisFile([CallerFilePath] string path = "") => path;
}
