using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Reading;

/// <summary>What any attribute needs to know of the type that it is on.</summary>
internal static class TypeReader
{
    /// <summary>C# 11, which has generic math, and from which a struct's constructor zeroes the fields that it does not assign.</summary>
    public const LanguageVersion CSharp11 = (LanguageVersion)1100;

    private static readonly SymbolDisplayFormat s_nameFormat = new(
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers
    );

    public static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static TypeDeclaration Read(INamedTypeSymbol type, Compilation compilation)
    {
        bool hasFields = type.IsValueType && HasFields(type);

        // Only a type nested in a base class could take the short name.
        bool isHidden = Ancestors(type).Any(parent => parent.GetTypeMembers(type.Name).Length > 0);
        return new(
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            new(Nesting(type).Reverse().Select(Header)),
            type.ToDisplayString(s_nameFormat),
            isHidden
                ? FullName(type)
                : type.ToDisplayString(
                    s_nameFormat.WithGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeParameters)
                ),
            FullName(type),
            FileName(type),
            hasFields && ((CSharpCompilation)compilation).LanguageVersion < CSharp11,
            hasFields && !HasLayout(type),
            ((CSharpCompilation)compilation).LanguageVersion >= CSharp11
                && compilation.GetTypeByMetadataName("ResultantGen.CompilerServices.ILanes`1") is not null,
            compilation.GetTypeByMetadataName("ResultantGen.ShapeJsonConverter`1") is not null
        );
    }

    /// <summary>The reasons why members cannot be added to a type, or why it cannot be constructed from points.</summary>
    public static IEnumerable<(DiagnosticDescriptor Descriptor, string[] Details)> Faults(
        INamedTypeSymbol type,
        Compilation compilation,
        bool needsInstances
    )
    {
        foreach (INamedTypeSymbol part in Nesting(type).Where(part => !HasModifier(part, "partial")))
            yield return (Diagnostics.NotPartial, [part.Name]);
        if (Nesting(type).Any(part => HasModifier(part, "file")))
            yield return (
                Diagnostics.UnfitType,
                ["a file-local type cannot be continued in a generated file", "Remove the 'file' modifier"]
            );
        if (needsInstances && Unfitness(type, compilation) is var (cause, remedy))
            yield return (Diagnostics.UnfitType, [cause, remedy]);
    }

    /// <summary>The widest accessibility of a member of one type that takes another as a parameter.</summary>
    public static string WidestAccessibility(INamedTypeSymbol owner, INamedTypeSymbol parameter)
    {
        List<INamedTypeSymbol> parts = [.. Parts(parameter)];
        INamedTypeSymbol[] scopes =
        [
            .. Nesting(owner).Where(part => part.DeclaredAccessibility == Accessibility.Private),
        ];
        bool Confines(INamedTypeSymbol part) =>
            part.DeclaredAccessibility
                is Accessibility.Private
                    or Accessibility.Protected
                    or Accessibility.ProtectedAndInternal
            && !Nesting(owner).Contains(part, SymbolEqualityComparer.Default)
            && !scopes.Any(scope =>
                Nesting(scope.ContainingType).Contains(part.ContainingType, SymbolEqualityComparer.Default)
            );
        return parts.Any(Confines) ? "private"
            : parts.All(part => part.DeclaredAccessibility == Accessibility.Public) ? "public"
            : "internal";

        static IEnumerable<INamedTypeSymbol> Parts(INamedTypeSymbol type) =>
            Nesting(type)
                .SelectMany(part => part.TypeArguments.OfType<INamedTypeSymbol>().SelectMany(Parts).Prepend(part));
    }

    /// <summary>The type and those around it, from the inside out.</summary>
    private static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? part = type; part is not null; part = part.ContainingType)
            yield return part;
    }

    /// <summary>The base classes, from the nearest on.</summary>
    public static IEnumerable<INamedTypeSymbol> Ancestors(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? parent = type.BaseType; parent is not null; parent = parent.BaseType)
            yield return parent;
    }

    public static IEnumerable<TypeDeclarationSyntax> Syntax(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();

    // By text, because the oldest supported Roslyn has no syntax kinds for the newer modifiers.
    private static bool HasModifier(INamedTypeSymbol type, string modifier) =>
        Syntax(type).Any(syntax => syntax.Modifiers.Any(token => token.Text == modifier));

    private static (string Cause, string Remedy)? Unfitness(INamedTypeSymbol type, Compilation compilation)
    {
        if (type.IsStatic || type.IsAbstract)
            return (
                $"it is {(type.IsStatic ? "static" : "abstract")}, and a shape needs instances",
                "Remove that modifier"
            );
        if (type.IsRefLikeType)
            return ("a ref struct cannot be kept in a span or a tuple", "Remove the 'ref' modifier");

        if (Syntax(type).Any(syntax => syntax.ChildNodes().OfType<ParameterListSyntax>().Any()))
            return ("the generated constructors cannot call its primary constructor", "Remove the parameter list");
        if (
            type.BaseType is { IsReferenceType: true, TypeKind: not TypeKind.Error } parent
            && type.IsReferenceType
            && !parent.InstanceConstructors.Any(IsCallable)
        )
            return ($"its base class '{parent.Name}' has no accessible constructor without parameters", "Add one");
        return
            Ancestors(type)
                .Prepend(type)
                .SelectMany(part => part.GetMembers())
                .FirstOrDefault(member =>
                    member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }
                )
                is { } required
            ? ($"Split cannot set its required member '{required.Name}'", "Remove the 'required' modifier")
            : null;

        bool IsCallable(IMethodSymbol constructor) =>
            !(constructor.IsImplicitlyDeclared && ShapeReader.AttributeOf(constructor.ContainingType) is not null)
            && constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams)
            && compilation.IsSymbolAccessibleWithin(constructor, type);
    }

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        IEnumerable<string> parameters = type.TypeParameters.Select(parameter =>
            parameter.Variance switch
            {
                VarianceKind.In => "in ",
                VarianceKind.Out => "out ",
                _ => "",
            } + parameter.ToDisplayString(s_nameFormat)
        );
        return $"partial {keyword} {type.ToDisplayString(s_nameFormat)}{(type.Arity == 0 ? "" : $"<{Commas(parameters)}>")}";
    }

    /// <summary>File names ignore case and allow few characters, so a hash of the full name keeps them apart.</summary>
    private static string FileName(INamedTypeSymbol type)
    {
        uint hash = FullName(type).Aggregate(2166136261u, (fnv, c) => unchecked((fnv ^ c) * 16777619));
        return string.Concat(type.Name.Where(char.IsLetterOrDigit))
            + "-"
            + hash.ToString("x8", CultureInfo.InvariantCulture);
    }

    /// <summary>The layout of a type from another assembly cannot be seen.</summary>
    public static bool IsBareStruct(INamedTypeSymbol type) =>
        type.IsValueType && !type.DeclaringSyntaxReferences.IsEmpty && !HasLayout(type) && !HasFields(type);

    /// <summary>The members that hold a struct's own data, or null if one cannot be read by a name and compared.</summary>
    public static EquatableArray<string>? FieldNames(INamedTypeSymbol type)
    {
        ISymbol?[] members = [.. Fields(type).Where(_ => type.IsValueType).Select(Readable)];
        return members.Any(member => member is null)
            ? null
            : new(members.Select(member => member!.ToDisplayString(s_nameFormat)));

        static ISymbol? Readable(ISymbol member) =>
            member switch
            {
                IFieldSymbol { Type.TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Dynamic } =>
                    null,
                IFieldSymbol { AssociatedSymbol: IPropertySymbol property } => IsAutomatic(property) ? property : null,
                _ => member,
            };
        static bool IsAutomatic(IPropertySymbol property) =>
            property.ExplicitInterfaceImplementations.IsEmpty
            && property.GetMethod?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
                is AccessorDeclarationSyntax { Body: null, ExpressionBody: null };
    }

    /// <summary>An event with no accessors has a field, which is not among the members.</summary>
    private static IEnumerable<ISymbol> Fields(INamedTypeSymbol type) =>
        type.GetMembers()
            .Where(member =>
                !member.IsStatic && member is IFieldSymbol or IEventSymbol { AddMethod.IsImplicitlyDeclared: true }
            );

    private static bool HasFields(INamedTypeSymbol type) => Fields(type).Any();

    private static bool HasLayout(INamedTypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "StructLayoutAttribute");
}
