// Compiles a source file as Unity 6 does: with Roslyn 4.3, as C# 9, against netstandard2.1, and with plain DLLs in the
// place of packages. The arguments are the folder of packages, the product's version and the source.
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

(string packages, string product, string source) = (Path.GetFullPath(args[0]), $"resultantgen/{args[1]}", args[2]);
string[] Assemblies(string folder) => Directory.GetFiles(Path.Combine(packages, folder), "*.dll");

var generator = new AnalyzerFileReference(
    Path.Combine(packages, product, "analyzers/dotnet/cs/ResultantGen.Generator.dll"),
    new Loader()
);
generator.AnalyzerLoadFailed += (_, failure) => Console.Error.WriteLine($"{failure.ErrorCode}: {failure.Message}");

string[] libraries = Assemblies($"{product}/lib/netstandard2.0");
var language = new CSharpParseOptions(LanguageVersion.CSharp9);
var game = CSharpCompilation.Create(
    "Game",
    [CSharpSyntaxTree.ParseText(File.ReadAllText(source), language, source)],
    Assemblies("netstandard.library.ref/2.1.0/ref/netstandard2.1")
        .Concat(libraries)
        .Select(path => MetadataReference.CreateFromFile(path)),
    new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        // Any netstandard2.0 library raises this against netstandard2.1, and the SDK silences it by default too.
        specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]
    )
);
CSharpGeneratorDriver
    .Create(generator.GetGenerators(LanguageNames.CSharp), parseOptions: language)
    .RunGeneratorsAndUpdateCompilation(game, out Compilation generated, out var reported);

using var image = new MemoryStream();
Diagnostic[] faults =
[
    .. reported.Concat(generated.Emit(image).Diagnostics).Where(d => d.Severity >= DiagnosticSeverity.Warning),
];
Array.ForEach(faults, Console.Error.WriteLine);
if (faults.Length > 0)
    return 1;

// It runs here, as Debian's Mono cannot bind netstandard2.1's indexer of ReadOnlySpan.
Array.ForEach(libraries, library => Assembly.LoadFrom(library));
Console.Write(Assembly.Load(image.ToArray()).GetType("Consumer.Report").GetMethod("Text").Invoke(null, null));
return 0;

internal sealed class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
