using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultantGen.Generator;

/// <summary>Generates the members of types with a shape attribute, and the kernels that they call.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ShapeGenerator : IIncrementalGenerator
{
    internal const string DeclarationsStep = "Declarations";
    internal const string KernelsStep = "Kernels";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Reading> Read(
            string attribute,
            Func<GeneratorAttributeSyntaxContext, CancellationToken, Reading> read
        )
        {
            IncrementalValuesProvider<Reading> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
                attribute,
                static (node, _) => node is TypeDeclarationSyntax,
                read
            );
            context.RegisterSourceOutput(
                readings.SelectMany(static (reading, _) => reading.Problems),
                static (output, problem) => output.ReportDiagnostic(problem.ToDiagnostic())
            );
            return readings;
        }

        Read(CurveReader.IntersectsWith, CurveReader.ReadPartnersAlone);
        IncrementalValuesProvider<CurveDeclaration> declarations = Read(CurveReader.PlaneCurve, CurveReader.Read)
            .Where(static reading => reading.Declaration is not null)
            .Select(static (reading, _) => reading.Declaration!)
            .WithTrackingName(DeclarationsStep);
        context.RegisterSourceOutput(declarations, static (output, curve) =>
            output.AddSource(curve.Type.FileName + ".g.cs", new CurveFacade(curve).Print())
        );

        // The algebra depends on degrees and bases alone, so it is done once however many types share them.
        IncrementalValuesProvider<KernelFile> kernels = declarations
            .Collect()
            .SelectMany(static (curves, _) => curves.SelectMany(CurveFacade.Kernels).Distinct())
            .WithTrackingName(KernelsStep);
        context.RegisterSourceOutput(kernels, static (output, kernel) =>
            output.AddSource($"Kernel-{kernel.Name}.g.cs", kernel.Print())
        );
    }
}
