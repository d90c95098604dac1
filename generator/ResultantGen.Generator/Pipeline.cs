using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Reading;

namespace ResultantGen.Generator;

/// <summary>The incremental steps that every attribute goes through.</summary>
internal readonly struct Pipeline(IncrementalGeneratorInitializationContext context)
{
    public const string DerivationStep = "Derivation";
    public const string KernelsStep = "Kernels";

    /// <summary>Reads each use of an attribute, and reports its problems.</summary>
    public IncrementalValuesProvider<AttributeUse<T>> Read<T>(string attribute, Func<AttributeReader, T?> read)
        where T : class
    {
        IncrementalValuesProvider<AttributeUse<T>> uses = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            static (node, _) => node is TypeDeclarationSyntax,
            (syntax, cancellation) => AttributeReader.Read(syntax, read, cancellation)
        );
        Report(uses.SelectMany(static (use, _) => use.Problems));
        return uses;
    }

    public IncrementalValuesProvider<Facade> Facades(string attribute, Func<AttributeReader, Facade?> read) =>
        Derive(attribute, reader => read(reader) is { } facade ? new Immediate(facade) : null);

    /// <summary>The costly step. The place and the user's own names join in after it, so that editing them does not repeat it.</summary>
    public IncrementalValuesProvider<Facade> Derive(string attribute, Func<AttributeReader, Derivation?> read)
    {
        IncrementalValuesProvider<AttributeUse<Derivation>> uses = Read(attribute, read);
        IncrementalValuesProvider<(AttributeUse<Derivation> Use, Outcome Outcome)> results = uses.Select(
                static (use, _) => use.Model
            )
            .Where(static derivation => derivation is not null)
            .Select(
                static (derivation, cancellation) => (Derivation: derivation, Outcome: derivation!.Run(cancellation))
            )
            .WithTrackingName(DerivationStep)
            .Combine(uses.Collect())
            .Select(
                static (pair, _) => (Use: pair.Right.First(use => use.Model == pair.Left.Derivation), pair.Left.Outcome)
            )
            .Select(static (result, _) => (result.Use, result.Outcome.Beside(result.Use.Scope!)));
        Report(
            results.SelectMany(
                static (result, _) =>
                    result.Outcome.Details.Select(detail => new Problem(
                        result.Outcome.Failure!,
                        result.Use.Place!,
                        new([result.Use.Model!.Type.Name.TrimStart('@'), detail])
                    ))
            )
        );
        return results.Select(static (result, _) => result.Outcome.Facade).Where(static facade => facade is not null)!;
    }

    public void Emit(params IncrementalValuesProvider<Facade>[] sources)
    {
        foreach (IncrementalValuesProvider<Facade> facades in sources)
            context.RegisterSourceOutput(facades, static (output, facade) =>
                output.AddSource(facade.Type.FileName + ".g.cs", facade.Print())
            );

        // A kernel is printed once, however many types share it.
        IncrementalValuesProvider<KernelFile> kernels = sources
            .Select(facades => facades.Collect())
            .Aggregate((all, more) => all.Combine(more).Select(static (pair, _) => pair.Left.AddRange(pair.Right)))
            .SelectMany(static (all, _) => all.SelectMany(facade => facade.Kernels()).Distinct())
            .WithTrackingName(KernelsStep);
        context.RegisterSourceOutput(kernels, static (output, kernel) =>
            output.AddSource($"Kernel-{kernel.Name}.g.cs", kernel.Print())
        );
    }

    private void Report(IncrementalValuesProvider<Problem> problems) =>
        context.RegisterSourceOutput(problems, static (output, problem) =>
            output.ReportDiagnostic(problem.ToDiagnostic())
        );
}
