using Microsoft.CodeAnalysis;
using ResultantGen.Generator.Reading;

namespace ResultantGen.Generator;

/// <summary>Generates the members of types with ResultantGen's attributes, and the kernels that they call.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SourceGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var pipeline = new Pipeline(context);
        pipeline.Read(AttributeReader.IntersectsWith, PartnerReader.ReportWithoutShape);
        pipeline.Read(StorageReader.JsonSerializable, StorageReader.ReportUnseenShapes);
        pipeline.Emit(
            pipeline.Facades(AttributeReader.PlaneCurve, ShapeReader.Read),
            pipeline.Facades(AttributeReader.SpaceCurve, ShapeReader.Read),
            pipeline.Facades(AttributeReader.TensorPatch, ShapeReader.Read),
            pipeline.Facades(AttributeReader.TrianglePatch, ShapeReader.Read),
            pipeline.Facades(AttributeReader.Resultant, EquationReader.ReadResultant),
            pipeline.Facades(AttributeReader.DixonResultant, EquationReader.ReadDixonResultant),
            pipeline.Derive(AttributeReader.Eliminate, EquationReader.ReadElimination),
            pipeline.Derive(AttributeReader.PolynomialSystem, EquationReader.ReadPolynomialSystem),
            pipeline.Derive(AttributeReader.Parameterize, VarietyReader.ReadParameterize),
            pipeline.Facades(AttributeReader.ImplicitCurve, VarietyReader.ReadImplicitCurve),
            pipeline.Facades(AttributeReader.ImplicitSurface, VarietyReader.ReadImplicitSurface)
        );
    }
}
