using Microsoft.CodeAnalysis;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Reading;

/// <summary>Reads <c>[IntersectsWith]</c>.</summary>
internal static class PartnerReader
{
    /// <summary>Reports <c>[IntersectsWith]</c> on a type that nothing will be generated for.</summary>
    public static Facade? ReportWithoutShape(AttributeReader reader)
    {
        if (ShapeReader.AttributeOf(reader.Type) is null)
            reader.Report(Diagnostics.PartnersWithoutShape);
        return null;
    }

    /// <summary>The partners that a type names.</summary>
    public static IEnumerable<ShapeType> Named(AttributeReader reader, Shape? own)
    {
        var seen = new HashSet<string>();
        foreach (AttributeData attribute in AttributeReader.Attributes(reader.Type, AttributeReader.IntersectsWith))
        foreach (
            ITypeSymbol? partner in attribute
                .ConstructorArguments.SelectMany(Types)
                .Where(p => p?.TypeKind != TypeKind.Error)
        )
        {
            void Refuse(string cause) =>
                reader.Report(
                    Place.Of(attribute.ApplicationSyntaxReference!.GetSyntax()),
                    Diagnostics.UnfitPartner,
                    partner?.ToDisplayString() ?? "null",
                    cause
                );
            if (
                partner is not INamedTypeSymbol { IsUnboundGenericType: false } named
                || ShapeReader.AttributeOf(named) is null
            )
            {
                Refuse("is not a type with a shape attribute and all its type arguments. Add the attribute to it");
                continue;
            }

            if (own is null || TypeOf(named, reader) is not { } type)
                continue;
            if (type.Shape.Dimension != own.Dimension)
                Refuse(
                    $"has {type.Shape.Dimension} coordinates and not {own.Dimension}. Declare both in the plane or both in space"
                );
            else if (own is CurveShape && type.Shape is not CurveShape)
                Refuse("is a patch. Name the curve in the patch's [IntersectsWith] instead");
            else if (seen.Add(type.Name))
                yield return type;
        }
    }

    /// <summary>Those of the partners that do not name the type in turn, and for which the user has no such extension.</summary>
    public static IEnumerable<ShapeType> Mirrored(AttributeReader reader, IEnumerable<ShapeType> partners)
    {
        bool IsInReach(INamedTypeSymbol type) =>
            !type.IsGenericType && reader.Compilation.IsSymbolAccessibleWithin(type, reader.Compilation.Assembly);
        bool Means(ITypeSymbol? type, ITypeSymbol shape) =>
            type is not null
            && (TypeReader.FullName(type) == TypeReader.FullName(shape) || Means(type.ContainingType, shape));
        return from other in NamedBy(reader.Type)
                .OfType<INamedTypeSymbol>()
                .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
            where
                IsInReach(reader.Type)
                && IsInReach(other)
                && !NamedBy(other).Contains(reader.Type, SymbolEqualityComparer.Default)
            where
                !ScopeReader
                    .Extensions(reader.Compilation.Assembly.GlobalNamespace)
                    .Any(method =>
                        method is { Name: "Intersect" or "ClosestApproach", Parameters: [var first, var second, ..] }
                        && Means(first.Type, other)
                        && Means(second.Type, reader.Type)
                    )
            join partner in partners on TypeReader.FullName(other) equals partner.Name
            select TypeReader.WidestAccessibility(other, reader.Type) == "public"
                ? partner
                : partner with
                {
                    Accessibility = "internal",
                };
    }

    /// <summary>Null for a partner that is declared wrongly, which is reported where it stands.</summary>
    private static ShapeType? TypeOf(INamedTypeSymbol partner, AttributeReader reader) =>
        ShapeReader.AttributeOf(partner) is { } declared
        && (
            partner.DeclaringSyntaxReferences.IsEmpty
            || !TypeReader.Faults(partner.OriginalDefinition, reader.Compilation, needsInstances: true).Any()
        )
            ? ShapeReader.TypeOf(partner, declared, TypeReader.WidestAccessibility(reader.Type, partner), (_, _) => { })
            : null;

    private static IEnumerable<ITypeSymbol?> NamedBy(INamedTypeSymbol type) =>
        AttributeReader
            .Attributes(type, AttributeReader.IntersectsWith)
            .SelectMany(attribute => attribute.ConstructorArguments.SelectMany(Types));

    private static IEnumerable<ITypeSymbol?> Types(TypedConstant argument) =>
        argument.Kind == TypedConstantKind.Error ? []
        : argument.IsNull ? [null]
        : argument.Kind == TypedConstantKind.Array ? argument.Values.SelectMany(Types)
        : [argument.Value as ITypeSymbol];
}
