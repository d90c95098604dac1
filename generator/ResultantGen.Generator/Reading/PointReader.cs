using Microsoft.CodeAnalysis;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Reading;

/// <summary>Reads <c>Point = typeof(V)</c>.</summary>
internal static class PointReader
{
    /// <summary>The type's coordinates and constructor, or else why it cannot serve as a point of a shape.</summary>
    public static (PointType? Point, string Fault) Read(ITypeSymbol vector, int dimension, INamedTypeSymbol shape)
    {
        if (
            vector
            is not INamedTypeSymbol
            {
                TypeKind: TypeKind.Struct,
                IsUnboundGenericType: false,
                IsRefLikeType: false
            } type
        )
            return (null, "it is not a struct with all its type arguments");
        if (
            TypeReader.WidestAccessibility(shape, type) is not "public" and var access
            && (access == "private" || TypeReader.WidestAccessibility(shape, shape) == "public")
        )
            return (null, "it is less accessible than the shape");

        ISymbol? Coordinate(char axis) =>
            type.GetMembers($"{axis}")
                .Concat(type.GetMembers($"{char.ToLowerInvariant(axis)}"))
                .FirstOrDefault(IsNumber);
        ISymbol?[] coordinates = [.. "XYZW".Take(dimension + 1).Select(Coordinate)];
        if (Array.IndexOf(coordinates, null) != dimension)
            return (
                null,
                $"it does not have exactly the {dimension} coordinates {Axes(dimension)}, as public floats or doubles"
            );

        IMethodSymbol? constructor = type
            .InstanceConstructors.Where(c =>
                c.DeclaredAccessibility == Accessibility.Public
                && c.Parameters.Length == dimension
                && c.Parameters.All(p => p.RefKind is RefKind.None or RefKind.In && IsReal(p.Type))
            )
            .OrderBy(TakesFloats)
            .FirstOrDefault();
        if (constructor is not null && !KeepsOrder(constructor))
            return (null, $"its constructor does not take {Axes(dimension)} in that order");
        return constructor is null
            ? (null, $"it has no public constructor that takes {dimension} floats or doubles")
            : (
                new(
                    TypeReader.FullName(type),
                    new(coordinates.Take(dimension).Select(member => member!.Name)),
                    TakesFloats(constructor) ? "(float)" : "",
                    TakesFloats(constructor)
                        || coordinates.Any(member => TypeOf(member)?.SpecialType == SpecialType.System_Single)
                ),
                ""
            );
    }

    private static bool TakesFloats(IMethodSymbol constructor) =>
        constructor.Parameters.Any(p => p.Type.SpecialType == SpecialType.System_Single);

    private static bool IsReal(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    private static bool IsNumber(ISymbol member) => TypeOf(member) is { } type && IsReal(type);

    /// <summary>The type of a field or property that anyone can read from a value.</summary>
    private static ITypeSymbol? TypeOf(ISymbol? member) =>
        member switch
        {
            not { DeclaredAccessibility: Accessibility.Public, IsStatic: false } => null,
            IFieldSymbol field => field.Type,
            IPropertySymbol { GetMethod.DeclaredAccessibility: Accessibility.Public } property => property.Type,
            _ => null,
        };

    private static string Axes(int dimension) => dimension == 2 ? "X and Y" : "X, Y and Z";

    /// <summary>Whether every parameter that is named after an axis stands in that axis's place.</summary>
    private static bool KeepsOrder(IMethodSymbol constructor) =>
        constructor.Parameters.All(p =>
            p.Name.ToUpperInvariant() is not ("X" or "Y" or "Z") || char.ToUpperInvariant(p.Name[0]) == "XYZ"[p.Ordinal]
        );
}
