extern alias generator;

using Basic.Reference.Assemblies;
using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Benchmarks;

/// <summary>The generator's own time for one type, in a warm process but with nothing cached.</summary>
public class GeneratorBenchmarks
{
    private CSharpCompilation _compilation;

    [Params("3", "3, Rational = true", "12, Rational = true")]
    public string Arguments { get; set; }

    [GlobalSetup]
    public void Parse() =>
        _compilation = CSharpCompilation.Create(
            "User",
            [CSharpSyntaxTree.ParseText($"[ResultantGen.PlaneCurve({Arguments})] partial struct Curve {{ }}")],
            [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Point2).Assembly.Location)]
        );

    [Benchmark]
    public GeneratorDriver Generate() =>
        CSharpGeneratorDriver
            .Create(new generator::ResultantGen.Generator.SourceGenerator())
            .RunGenerators(_compilation);
}
