using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultantGen.Generator;

/// <summary>Generates the members of types with ResultantGen's attributes, and the kernels that they call.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SourceGenerator : IIncrementalGenerator
{
    internal const string EliminationStep = "Elimination";
    internal const string KernelsStep = "Kernels";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        Read(context, AttributeReader.IntersectsWith, CurveReader.ReadPartnersAlone);
        Emit(context, Models(Read(context, AttributeReader.PlaneCurve, CurveReader.Read)));
        Emit(context, Models(Read(context, AttributeReader.Resultant, EquationReader.ReadResultant)));
        Emit(context, Models(Read(context, AttributeReader.DixonResultant, EquationReader.ReadDixonResultant)));
        Emit(context, Eliminate(context, Read(context, AttributeReader.Eliminate, EquationReader.ReadElimination)));
    }

    private static IncrementalValuesProvider<Reading<T>> Read<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<AttributeReader, T?> read
    )
        where T : class
    {
        IncrementalValuesProvider<Reading<T>> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            static (node, _) => node is TypeDeclarationSyntax,
            (syntax, cancellation) => AttributeReader.Read(syntax, read, cancellation)
        );
        Report(context, readings.SelectMany(static (reading, _) => reading.Problems));
        return readings;
    }

    private static IncrementalValuesProvider<T> Models<T>(IncrementalValuesProvider<Reading<T>> readings)
        where T : class =>
        readings.Where(static reading => reading.Model is not null).Select(static (reading, _) => reading.Model!);

    private static void Report(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Problem> problems
    ) =>
        context.RegisterSourceOutput(problems, static (output, problem) =>
            output.ReportDiagnostic(problem.ToDiagnostic())
        );

    /// <summary>The costly step. Places join in only after it, so that moving a declaration does not repeat it.</summary>
    private static IncrementalValuesProvider<Facade> Eliminate(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Reading<EliminationDeclaration>> readings
    )
    {
        IncrementalValuesProvider<(EliminationDeclaration Declaration, Outcome Outcome)> results = Models(readings)
            .Select(
                static (declaration, cancellation) =>
                    (
                        declaration,
                        declaration.System.Eliminate(
                            declaration.Type.FileName.Replace('-', '_').Insert(0, "Eliminant"),
                            cancellation
                        )
                    )
            )
            .WithTrackingName(EliminationStep);
        Report(
            context,
            results
                .Where(static result => result.Outcome.Failure is not null)
                .Combine(readings.Collect())
                .Select(
                    static (pair, _) =>
                    {
                        (EliminationDeclaration declaration, Outcome outcome) = pair.Left;
                        Place place = pair.Right.First(reading => reading.Model == declaration).Place!;
                        return new Problem(outcome.Failure!, place, new([declaration.DisplayName, outcome.Detail]));
                    }
                )
        );
        return results
            .Where(static result => result.Outcome.Kernel is not null)
            .Select(
                static Facade (result, _) => new EliminationFacade(result.Declaration.Type, result.Outcome.Kernel!)
            );
    }

    private static void Emit(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Facade> facades
    )
    {
        context.RegisterSourceOutput(facades, static (output, facade) =>
            output.AddSource(facade.Type.FileName + ".g.cs", facade.Print())
        );

        // A kernel is printed once, however many types share it.
        IncrementalValuesProvider<KernelFile> kernels = facades
            .Collect()
            .SelectMany(static (all, _) => all.SelectMany(facade => facade.Kernels()).Distinct())
            .WithTrackingName(KernelsStep);
        context.RegisterSourceOutput(kernels, static (output, kernel) =>
            output.AddSource($"Kernel-{kernel.Name}.g.cs", kernel.Print())
        );
    }
}
