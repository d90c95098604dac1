using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Reading;

/// <summary>Chooses how a shape is stored, from the serializers in reach and from what the user has told them already.</summary>
internal static class StorageReader
{
    private const string Json = "System.Text.Json.Serialization.";
    private const string Newtonsoft = "Newtonsoft.Json.";

    public const string JsonSerializable = Json + "JsonSerializableAttribute";

    public static Storage Read(AttributeReader reader) =>
        ForSystemTextJson(reader.Type, reader.Compilation, reader.Declaration.HasJson)
        | ForNewtonsoft(reader.Type, reader.Compilation)
        | (HasNewtonsoft(reader.Compilation) ? Storage.HasNewtonsoft : Storage.None)
        | (IsUnity(reader.Compilation) ? Storage.InUnity : Storage.None);

    /// <summary>Generators do not see each other's output, so to a context beside them the shapes have no members.</summary>
    public static Facade? ReportUnseenShapes(AttributeReader reader)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        foreach (AttributeData attribute in AttributeReader.Attributes(reader.Type, JsonSerializable))
            Visit(attribute.ConstructorArguments.FirstOrDefault().Value as ITypeSymbol, attribute, depth: 0);
        return null;

        // The depth ends a generic type that holds ever larger ones.
        void Visit(ITypeSymbol? type, AttributeData root, int depth)
        {
            if (type is null || depth > 16 || !seen.Add(type) || Has(type, Json + "JsonConverterAttribute"))
                return;
            if (!type.DeclaringSyntaxReferences.IsEmpty && ShapeReader.AttributeOf(type) is not null)
                reader.Report(
                    Place.Of(root.ApplicationSyntaxReference!.GetSyntax()),
                    Diagnostics.UnseenShape,
                    type.Name
                );
            foreach (ITypeSymbol? part in Parts(type))
                Visit(part, root, depth + 1);
        }
    }

    private static IEnumerable<ITypeSymbol?> Parts(ITypeSymbol type) =>
        [
            (type as IArrayTypeSymbol)?.ElementType,
            .. (type as INamedTypeSymbol)?.TypeArguments ?? Enumerable.Empty<ITypeSymbol>(),
            type.BaseType,
            .. from member in type.DeclaringSyntaxReferences.IsEmpty ? Enumerable.Empty<ISymbol>() : type.GetMembers()
            where member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            where !Has(member, Json + "JsonIgnoreAttribute")
            select (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type,
        ];

    private static Storage ForSystemTextJson(INamedTypeSymbol type, Compilation compilation, bool hasConverter)
    {
        if (
            !Exists(Json + "JsonConstructorAttribute", compilation)
            || Has(type, Json + "JsonConverterAttribute")
            || type.InstanceConstructors.Any(constructor => Has(constructor, Json + "JsonConstructorAttribute"))
        )
            return Storage.None;

        // The converter knows two of the serializer's attributes, and an attribute cannot name a type parameter.
        INamedTypeSymbol[] kinds = [type, .. TypeReader.Ancestors(type), .. type.AllInterfaces];
        bool asksMore =
            kinds.Any(kind => kind.ToDisplayString().StartsWith(Json, StringComparison.Ordinal))
            || kinds
                .SelectMany(kind => kind.GetMembers().Add(kind))
                .SelectMany(symbol => symbol.GetAttributes())
                .Select(attribute => attribute.AttributeClass?.ToDisplayString() ?? "")
                .Except([Json + "JsonIgnoreAttribute", Json + "JsonPropertyNameAttribute"])
                .Any(name => name.StartsWith(Json, StringComparison.Ordinal));
        return asksMore || type.IsGenericType || !hasConverter ? Storage.JsonConstructor : Storage.JsonConverter;
    }

    private static Storage ForNewtonsoft(INamedTypeSymbol type, Compilation compilation)
    {
        if (HasNewtonsoft(compilation))
            return type.InstanceConstructors.Any(constructor =>
                Has(constructor, Newtonsoft + "JsonConstructorAttribute")
            )
                ? Storage.None
                : Storage.NewtonsoftConstructor;

        bool isTaken =
            type.IsSerializable
            || Has(type, "System.Runtime.Serialization.DataContractAttribute")
            || type.AllInterfaces.Any(kind => kind.Name == "ISerializable")
            || type.InstanceConstructors.Any(constructor =>
                constructor.Parameters is [{ Type.Name: "SerializationInfo" }, _]
            )
            || IsUnity(compilation);
        return isTaken || TypeReader.Syntax(type).Any(HasUntypedPair) ? Storage.None : Storage.Serializable;
    }

    /// <summary>Whether there is a call like <c>new Line(new(0, 0), default)</c>, which would fit the serializer's constructor too.</summary>
    private static bool HasUntypedPair(TypeDeclarationSyntax type) =>
        type.DescendantNodes()
            .OfType<ArgumentListSyntax>()
            .Where(list => list.Arguments.Count == 2 && list.Parent is not InvocationExpressionSyntax)
            .Any(list =>
                list.Arguments.All(argument =>
                    argument.Expression.Kind()
                        is SyntaxKind.ImplicitObjectCreationExpression
                            or SyntaxKind.DefaultLiteralExpression
                            or SyntaxKind.NullLiteralExpression
                )
            );

    private static bool HasNewtonsoft(Compilation compilation) =>
        Exists(Newtonsoft + "JsonConstructorAttribute", compilation);

    private static bool IsUnity(Compilation compilation) => Exists("UnityEngine.Object", compilation);

    private static bool Has(ISymbol symbol, string attribute) => AttributeReader.Attributes(symbol, attribute).Any();

    /// <summary>Whether a name from <c>global::</c> means exactly one public type.</summary>
    private static bool Exists(string name, Compilation compilation) =>
        name.Split('.')
            .Aggregate<string, IEnumerable<ISymbol>>([compilation.GlobalNamespace], (scopes, part) =>
                scopes.OfType<INamespaceSymbol>().SelectMany(scope => scope.GetMembers(part))
            )
            .Count(type => type.DeclaredAccessibility == Accessibility.Public) == 1;
}
