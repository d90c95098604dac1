using Microsoft.CodeAnalysis;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Patches;
using ResultantGen.Generator.Plane;
using ResultantGen.Generator.Space;

namespace ResultantGen.Generator.Reading;

/// <summary>Reduces the attributes of curves and patches to plain values or to diagnostics.</summary>
internal static class ShapeReader
{
    private static readonly string[] s_attributes =
    [
        AttributeReader.PlaneCurve,
        AttributeReader.SpaceCurve,
        AttributeReader.TensorPatch,
        AttributeReader.TrianglePatch,
    ];

    public static AttributeData? AttributeOf(ISymbol type) =>
        s_attributes.SelectMany(name => AttributeReader.Attributes(type, name)).FirstOrDefault();

    public static Facade? Read(AttributeReader reader)
    {
        bool isExtensible = reader.IsExtensible(needsInstances: true);
        ShapeType? self = TypeOf(reader.Type, reader.Data, "public", reader.Report);
        List<ShapeType> partners = [.. PartnerReader.Named(reader, self?.Shape)];
        if (self is null || !isExtensible)
            return null;

        // A bad partner leaves the rest of the type to be generated, so that its one error is not buried in others.
        var declaration = new ShapeDeclaration(
            reader.Declaration,
            new(partners.Where(p => p.Name != self.Name).Prepend(self with { Name = reader.Declaration.Reference })),
            TypeReader.FieldNames(reader.Type),
            StorageReader.Read(reader),
            new(PartnerReader.Mirrored(reader, partners))
        );
        return self.Shape switch
        {
            PatchShape => new PatchFacade(declaration),
            { Dimension: 2 } => new PlaneFacade(declaration),
            _ => new SpaceFacade(declaration),
        };
    }

    public static ShapeType? TypeOf(
        INamedTypeSymbol type,
        AttributeData attribute,
        string accessibility,
        Action<DiagnosticDescriptor, object[]> report
    )
    {
        if (ShapeOf(attribute, report) is not { } shape)
            return null;
        (PointType? point, string fault) = (PointType.Own(shape.Dimension), "");
        if (
            AttributeReader.Named(attribute, "Point") is ITypeSymbol { TypeKind: not TypeKind.Error } vector
            && ((point, fault) = PointReader.Read(vector, shape.Dimension, type)).point is null
        )
            report(Diagnostics.UnfitPoint, [vector.ToDisplayString(), fault]);
        return point is null
            ? null
            : new(
                TypeReader.FullName(type),
                shape,
                point,
                type.IsReferenceType,
                accessibility,
                TypeReader.IsBareStruct(type)
            );
    }

    private static Shape? ShapeOf(AttributeData attribute, Action<DiagnosticDescriptor, object[]> report)
    {
        // Arguments that do not compile have errors of their own.
        int[] degrees =
        [
            .. attribute
                .ConstructorArguments.Where(argument => argument.Kind == TypedConstantKind.Primitive)
                .Select(argument => argument.Value)
                .OfType<int>(),
        ];
        if (degrees.Length != attribute.AttributeConstructor?.Parameters.Length)
            return null;

        (int basis, bool isRational) = (
            AttributeReader.Named(attribute, "Basis") as int? ?? 0,
            AttributeReader.Named(attribute, "Rational") is true
        );
        (Shape shape, int limit) = attribute.AttributeClass!.ToDisplayString() switch
        {
            AttributeReader.TensorPatch => (
                new PatchShape(new(degrees[0], degrees[1], false, basis == 0), isRational),
                PatchShape.MaxTensorDegree
            ),
            AttributeReader.TrianglePatch => (
                new PatchShape(new(degrees[0], degrees[0], true, basis == 0), isRational),
                PatchShape.MaxTriangleDegree
            ),
            var name => (
                (Shape)new CurveShape(degrees[0], isRational, basis == 0, name == AttributeReader.PlaneCurve ? 2 : 3),
                CurveShape.MaxDegree
            ),
        };
        int[] wrong = [.. degrees.Where(degree => degree < 1 || degree > limit)];
        if (wrong.Length > 0)
            report(
                Diagnostics.DegreeOutOfRange,
                [
                    wrong[0],
                    limit,
                    shape is CurveShape
                        ? "Give the number of control points less one, and use several segments for a longer curve"
                        : "Give the number of control points along an edge less one, and use several patches for a larger surface",
                ]
            );
        if (basis is not (0 or 1))
            report(Diagnostics.UnknownBasis, [basis]);
        return wrong.Length == 0 && basis is 0 or 1 ? shape : null;
    }
}
