using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Reading;

/// <summary>Reads the names that generated members must not clash with, or must give way to.</summary>
internal static class ScopeReader
{
    public static Scope Read(AttributeReader reader)
    {
        INamedTypeSymbol type = reader.Type;
        IEnumerable<ISymbol> declared = type.GetMembers().Where(member => !member.IsImplicitlyDeclared);
        IEnumerable<ISymbol> acquired =
        [
            .. type.GetMembers().Where(member => member.IsImplicitlyDeclared),
            .. type.AllInterfaces.SelectMany(parent => parent.GetMembers()).Where(member => !member.IsAbstract),
            .. TypeReader
                .Ancestors(type)
                .Where(parent => parent.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))
                .SelectMany(parent => parent.GetMembers())
                .Where(member => reader.Compilation.IsSymbolAccessibleWithin(member, type)),
        ];
        IEnumerable<SyntaxToken> tokens = TypeReader.Syntax(type).SelectMany(syntax => syntax.DescendantTokens());
        return new(
            new(declared.Concat([type, .. type.TypeParameters]).Select(symbol => Read(symbol, reader.Declaration))),
            new(acquired.Select(NameOf).Where(name => name != WellKnownMemberNames.InstanceConstructorName).Distinct()),
            new(
                tokens
                    .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                    .Select(token => token.ValueText)
                    .Distinct()
            )
        );
    }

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
