using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Reading;

/// <summary>Reads the names that generated members must not clash with, or must give way to.</summary>
internal static class ScopeReader
{
    public static Scope Read(AttributeReader reader)
    {
        (INamedTypeSymbol type, Compilation compilation) = (reader.Type, reader.Compilation);
        IEnumerable<ISymbol> declared = type.GetMembers().Where(member => !member.IsImplicitlyDeclared);
        INamedTypeSymbol[] kinds = [type, .. TypeReader.Ancestors(type).Where(IsSpecific), .. type.AllInterfaces];
        IEnumerable<ISymbol> members = kinds
            .SelectMany(kind => kind.GetMembers())
            .Where(member => member is not { IsAbstract: true, ContainingType.TypeKind: TypeKind.Interface })
            .Where(member => compilation.IsSymbolAccessibleWithin(member, type));
        IEnumerable<ISymbol> extensions = Extensions(compilation.Assembly.GlobalNamespace)
            .Where(method => kinds.Any(kind => IsSameDefinition(kind, method.Parameters[0].Type)));

        // An explicit implementation has its interface before its name. Of constructors, only the user's own count.
        IEnumerable<string> taken = members
            .Concat([type, .. type.TypeParameters, .. extensions])
            .Select(symbol => NameOf(symbol).Split('.').Last())
            .Concat(declared.Select(NameOf))
            .Concat(TypeReader.Syntax(type).SelectMany(syntax => Borrowed(syntax, compilation)));
        return new(
            new(declared.Concat([type, .. type.TypeParameters]).Select(symbol => Read(symbol, reader.Declaration))),
            new(taken.Distinct())
        );
    }

    /// <summary>The names that a type's own code takes from outside it, and that a new member would hide.</summary>
    private static IEnumerable<string> Borrowed(TypeDeclarationSyntax type, Compilation compilation)
    {
        SemanticModel model = compilation.GetSemanticModel(type.SyntaxTree);
        return type
            .Members.SelectMany(member => member.DescendantNodes().OfType<SimpleNameSyntax>())
            .Where(name => !name.Identifier.GetPreviousToken().IsKind(SyntaxKind.DotToken))
            .Select(name =>
                (
                    Text: name.Identifier.ValueText,
                    IsType: SyntaxFacts.IsInNamespaceOrTypeContext(name),
                    IsCalled: name.Parent is InvocationExpressionSyntax
                )
            )
            .Distinct()
            .Where(name =>
                model
                    .LookupSymbols(type.OpenBraceToken.Span.End, name: name.Text)
                    .Any(symbol => IsSpecific(symbol.ContainingType) && !(name.IsCalled && symbol is ITypeSymbol))
            )
            .Select(name => name.IsType ? Scope.AsType(name.Text) : name.Text);
    }

    public static IEnumerable<IMethodSymbol> Extensions(INamespaceSymbol space) =>
        space
            .GetTypeMembers()
            .Where(type => type.MightContainExtensionMethods)
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>().Where(method => method.IsExtensionMethod))
            .Concat(space.GetNamespaceMembers().SelectMany(Extensions));

    private static bool IsSameDefinition(ITypeSymbol a, ITypeSymbol b) =>
        SymbolEqualityComparer.Default.Equals(a.OriginalDefinition, b.OriginalDefinition);

    /// <summary>The members of every object are there to be overridden.</summary>
    private static bool IsSpecific(INamedTypeSymbol? type) =>
        type?.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType);

    private static Member Read(ISymbol symbol, TypeDeclaration owner) =>
        new(
            NameOf(symbol),
            symbol is IMethodSymbol method
                ? Member.SignatureOf(
                    owner,
                    method.Arity,
                    method.Parameters.Select(p => (p.RefKind != RefKind.None, TypeReader.FullName(p.Type)))
                )
                : null,
            symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat)
        );

    private static string NameOf(ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion }
            ? "operator " + SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(symbol.Name))
            : symbol.Name;
}
