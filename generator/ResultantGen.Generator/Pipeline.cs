using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultantGen.Generator;

/// <summary>The incremental steps that every attribute goes through.</summary>
internal readonly struct Pipeline(IncrementalGeneratorInitializationContext context)
{
    public const string DerivationStep = "Derivation";
    public const string KernelsStep = "Kernels";

    /// <summary>Reads each use of an attribute, and reports its problems.</summary>
    public IncrementalValuesProvider<Reading<T>> Read<T>(string attribute, Func<AttributeReader, T?> read)
        where T : class
    {
        IncrementalValuesProvider<Reading<T>> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            static (node, _) => node is TypeDeclarationSyntax,
            (syntax, cancellation) => AttributeReader.Read(syntax, read, cancellation)
        );
        Report(readings.SelectMany(static (reading, _) => reading.Problems));
        return readings;
    }

    public IncrementalValuesProvider<Facade> Facades(string attribute, Func<AttributeReader, Facade?> read) =>
        Models(Read(attribute, read));

    /// <summary>The costly step. Places join in only after it, so that moving a declaration does not repeat it.</summary>
    public IncrementalValuesProvider<Facade> Derive(string attribute, Func<AttributeReader, Derivation?> read)
    {
        IncrementalValuesProvider<Reading<Derivation>> readings = Read(attribute, read);
        IncrementalValuesProvider<(Derivation Derivation, Outcome Outcome)> results = Models(readings)
            .Select(static (derivation, cancellation) => (derivation, derivation.Run(cancellation)))
            .WithTrackingName(DerivationStep);
        Report(
            results
                .Where(static result => result.Outcome.Failure is not null)
                .Combine(readings.Collect())
                .Select(
                    static (pair, _) =>
                    {
                        (Derivation derivation, Outcome outcome) = pair.Left;
                        Place place = pair.Right.First(reading => reading.Model == derivation).Place!;
                        return new Problem(
                            outcome.Failure!,
                            place,
                            new([derivation.Type.Name.TrimStart('@'), outcome.Detail])
                        );
                    }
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

    private static IncrementalValuesProvider<T> Models<T>(IncrementalValuesProvider<Reading<T>> readings)
        where T : class =>
        readings.Where(static reading => reading.Model is not null).Select(static (reading, _) => reading.Model!);

    private void Report(IncrementalValuesProvider<Problem> problems) =>
        context.RegisterSourceOutput(problems, static (output, problem) =>
            output.ReportDiagnostic(problem.ToDiagnostic())
        );
}
