using System.Runtime.CompilerServices;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Shapes.Tests;

public class GeneratedCodeTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
    }

    [Fact]
    public Task Bicubic()
    {
        const string Source = "[ResultantGen.TensorPatch(3, 3)] public readonly partial struct Bicubic { }";
        var runtime = MetadataReference.CreateFromFile(typeof(ResultantGen.Point3).Assembly.Location);
        var compilation = CSharpCompilation.Create(
            "Shapes",
            [CSharpSyntaxTree.ParseText(Source)],
            [.. Net100.References.All, runtime]
        );
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new ResultantGen.Generator.SourceGenerator());

        // Without the last call, the formulas are kept too.
        return Verify(driver.RunGenerators(compilation))
            .IgnoreGeneratedResult(file => file.HintName.StartsWith("Kernel-", StringComparison.Ordinal));
    }
}
