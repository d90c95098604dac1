using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Facades;

/// <summary>Members that are new since 0.1.0, with any interface that they implement. They come or give way together.</summary>
/// <remarks>They may use each other, released members, helpers and kernels. Nothing else may use them.</remarks>
internal sealed record Addition(string Members, string? Interface = null);

/// <summary>The generated part of a user's type: documented members that forward to kernels.</summary>
internal abstract record Facade(TypeDeclaration Type)
{
    private static readonly CSharpParseOptions s_withoutDocumentation = new(documentationMode: DocumentationMode.None);

    /// <summary>Those of the user's names that an addition gives way to, or that a helper avoids.</summary>
    private EquatableArray<string> Taken { get; init; }

    /// <summary>The members of version 0.1.0. One of the user's that clashes with them is an error.</summary>
    public abstract string Released();

    /// <summary>Every later member. It is left out if the user has taken its name, whatever the parameters.</summary>
    public virtual IEnumerable<Addition> Additions() => [];

    public abstract IEnumerable<KernelFile> Kernels();

    /// <summary>The names that private helpers would like. They are always needed, so they step aside and do not go.</summary>
    protected virtual IEnumerable<string> HelperNames => [];

    /// <summary>An attribute that the type needs.</summary>
    protected virtual string? Attribute => null;

    /// <summary>This facade as it fits beside a user's names. It holds only those that matter, so others change nothing.</summary>
    public Facade Beside(Scope scope)
    {
        IEnumerable<string> added = Additions().SelectMany(addition => NamesIn(addition.Members));
        IEnumerable<string> helpers = scope.Taken.Where(name => HelperNames.Contains(name.TrimEnd('_')));
        return this with { Taken = new(added.Intersect(scope.Taken).Union(helpers)) };
    }

    /// <summary>The members that some C# declares, named as <see cref="Scope"/> names the user's.</summary>
    public IEnumerable<Member> MembersIn(string text) =>
        Parse(text)
            .Select(member =>
                member switch
                {
                    // An explicit implementation takes no name, and nor does a constructor for a serializer.
                    MethodDeclarationSyntax { ExplicitInterfaceSpecifier: not null }
                    or ConstructorDeclarationSyntax { Modifiers: [{ Text: "private" }] }
                    or PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: not null } => new("", null),
                    MethodDeclarationSyntax method => new(method.Identifier.ValueText, Signature(method, method.Arity)),
                    ConstructorDeclarationSyntax constructor => new(".ctor", Signature(constructor, 0)),
                    OperatorDeclarationSyntax symbol => new($"operator {symbol.OperatorToken}", null),
                    ConversionOperatorDeclarationSyntax cast => new($"operator {cast.ImplicitOrExplicitKeyword}", null),
                    PropertyDeclarationSyntax property => new(property.Identifier.ValueText, null),
                    IndexerDeclarationSyntax => new("this[]", null),
                    BaseFieldDeclarationSyntax field => new(field.Declaration.Variables[0].Identifier.ValueText, null),
                    BaseTypeDeclarationSyntax nested => new(nested.Identifier.ValueText, null),

                    // The user's own names may not parse, which has errors of its own.
                    _ => new Member($"{member.Kind()}", null),
                }
            );

    public string Print()
    {
        List<Addition> additions = [.. Additions().Where(addition => !NamesIn(addition.Members).Any(Taken.Contains))];
        string interfaces = Commas(additions.Select(addition => addition.Interface).OfType<string>());
        List<string> around = [.. Type.Headers.Take(Type.Headers.Count - 1)];
        if (Type.Namespace is { } name)
            around.Insert(0, "namespace " + name);

        var writer = new CodeWriter();
        writer.Line(
            $$"""
            #pragma warning disable CS0108, CS0114 // A member may hide an inherited one.
            #pragma warning disable CS0612, CS0618 // A type may be obsolete.
            #pragma warning disable CS0436 // A friend assembly may have a kernel of the same name.

            {{Each(around, header => header + "\n{")}}
            {{Attribute}}
            {{Type.Headers.Last()}}{{If(interfaces.Length > 0, " : " + interfaces)}}
            {
                {{Released()}}
                {{Each(additions, addition => addition.Members)}}
                {{Helpers()}}
            }
            """
        );
        around.ForEach(_ => writer.Line("}"));
        if (Outside() is { Length: > 0 } outside)
            writer.Line(outside);
        return writer.ToString();
    }

    /// <summary>The private members that are new since 0.1.0, each named by <see cref="Helper"/>.</summary>
    protected virtual string Helpers() => "";

    /// <summary>Types that follow in the global namespace.</summary>
    protected virtual string Outside() => "";

    /// <summary>One of the <see cref="HelperNames"/>, with underscores until it is neither the user's nor hides one of
    /// theirs.</summary>
    protected string Helper(string name) => Taken.Contains(name) ? Helper(name + "_") : name;

    private static SyntaxList<MemberDeclarationSyntax> Parse(string members) =>
        (
            (TypeDeclarationSyntax)
                SyntaxFactory.ParseMemberDeclaration(
                    $"class C {{\n{SpanAndArray.Expand(members)}\n}}",
                    options: s_withoutDocumentation
                )!
        ).Members;

    private IEnumerable<string> NamesIn(string text) =>
        Parse(text)
            .OfType<BaseTypeDeclarationSyntax>()
            .Select(nested => Scope.AsType(nested.Identifier.ValueText))
            .Concat(MembersIn(text).Select(member => member.Name));

    private string Signature(BaseMethodDeclarationSyntax method, int arity) =>
        Member.SignatureOf(Type, arity, method.ParameterList.Parameters.Select(p => (p.Modifiers.Any(), $"{p.Type}")));
}
