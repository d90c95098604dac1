using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Reading;

/// <summary>One attribute on one type, and the problems found with it so far.</summary>
internal sealed class AttributeReader
{
    public const string PlaneCurve = "ResultantGen.PlaneCurveAttribute";
    public const string IntersectsWith = "ResultantGen.IntersectsWithAttribute";
    public const string Resultant = "ResultantGen.ResultantAttribute";
    public const string DixonResultant = "ResultantGen.DixonResultantAttribute";
    public const string Eliminate = "ResultantGen.EliminateAttribute";
    public const string SpaceCurve = "ResultantGen.SpaceCurveAttribute";
    public const string TensorPatch = "ResultantGen.TensorPatchAttribute";
    public const string TrianglePatch = "ResultantGen.TrianglePatchAttribute";
    public const string PolynomialSystem = "ResultantGen.PolynomialSystemAttribute";
    public const string Parameterize = "ResultantGen.ParameterizeAttribute";
    public const string ImplicitCurve = "ResultantGen.ImplicitCurveAttribute";
    public const string ImplicitSurface = "ResultantGen.ImplicitSurfaceAttribute";

    private static readonly string[] s_exclusive =
    [
        PlaneCurve,
        Resultant,
        DixonResultant,
        Eliminate,
        SpaceCurve,
        TensorPatch,
        TrianglePatch,
        PolynomialSystem,
        Parameterize,
        ImplicitCurve,
        ImplicitSurface,
    ];

    private AttributeReader(
        INamedTypeSymbol type,
        AttributeData attribute,
        Compilation compilation,
        CancellationToken cancellation
    ) =>
        (Type, Data, Compilation, Syntax) = (
            type,
            attribute,
            compilation,
            (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(cancellation)
        );

    public INamedTypeSymbol Type { get; }

    public AttributeData Data { get; }

    public AttributeSyntax Syntax { get; }

    public Compilation Compilation { get; }

    public TypeDeclaration Declaration => field ??= TypeReader.Read(Type, Compilation);

    public List<Problem> Problems { get; } = [];

    /// <summary>Reads an attribute into a model, unless it is one that the compiler itself reports as repeated or misplaced.</summary>
    public static AttributeUse<T> Read<T>(
        GeneratorAttributeSyntaxContext context,
        Func<AttributeReader, T?> read,
        CancellationToken cancellation
    )
        where T : class
    {
        string name = context.Attributes[0].AttributeClass!.ToDisplayString();
        if (
            context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || !IsFirst(type, context.TargetNode, name)
        )
            return new(null, default, null, null);

        var reader = new AttributeReader(
            type,
            Attributes(type, name).First(),
            context.SemanticModel.Compilation,
            cancellation
        );
        if (s_exclusive.Contains(name) && s_exclusive.First(other => Attributes(type, other).Any()) != name)
            reader.Report(Diagnostics.SeveralAttributes);
        T? model = reader.Problems.Count == 0 ? read(reader) : null;
        return new(
            model,
            new(reader.Problems),
            Place.Of(reader.Syntax),
            model is null ? null : ScopeReader.Read(reader)
        );
    }

    public static IEnumerable<AttributeData> Attributes(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass?.ToDisplayString() == name);

    public static object? Named(AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value
            is { Kind: not TypedConstantKind.Array } constant
            ? constant.Value
            : null;

    /// <summary>The positional arguments, with any array spread out; null if some do not compile.</summary>
    public object?[]? Positional()
    {
        TypedConstant[] constants =
        [
            .. Data.ConstructorArguments.SelectMany(argument =>
                argument is { Kind: TypedConstantKind.Array, IsNull: false } ? [.. argument.Values] : new[] { argument }
            ),
        ];
        return Data.AttributeConstructor is null || constants.Any(constant => constant.Kind == TypedConstantKind.Error)
            ? null
            : [.. constants.Select(constant => constant.IsNull ? null : constant.Value)];
    }

    public void Report(DiagnosticDescriptor descriptor, params object[] details) =>
        Report(Place.Of(Syntax), descriptor, details);

    /// <summary>The type's name is the first argument of every message.</summary>
    public void Report(Place place, DiagnosticDescriptor descriptor, params object[] details) =>
        Problems.Add(
            new(
                descriptor,
                place,
                new([Type.Name, .. details.Select(detail => Convert.ToString(detail, CultureInfo.InvariantCulture))])
            )
        );

    /// <summary>Reports why no members can be added to the type, and returns whether some can.</summary>
    public bool IsExtensible(bool needsInstances)
    {
        List<(DiagnosticDescriptor Descriptor, string[] Details)> faults =
        [
            .. TypeReader.Faults(Type, Compilation, needsInstances),
        ];
        faults.ForEach(fault => Report(fault.Descriptor, fault.Details));
        return faults.Count == 0;
    }

    /// <summary>Whether this is the first such attribute on the first type of its name.</summary>
    private static bool IsFirst(INamedTypeSymbol type, SyntaxNode declaration, string attribute) =>
        Attributes(type, attribute).FirstOrDefault()?.ApplicationSyntaxReference is { } first
        && first.SyntaxTree == declaration.SyntaxTree
        && declaration.Span.Contains(first.Span)
        && SymbolEqualityComparer.Default.Equals(
            type,
            ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity).FirstOrDefault()
        );
}
