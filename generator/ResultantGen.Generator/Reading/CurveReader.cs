using System.Globalization;
using Microsoft.CodeAnalysis;

namespace ResultantGen.Generator;

/// <summary>Reduces <c>[PlaneCurve]</c> and <c>[IntersectsWith]</c> to plain values, or to diagnostics.</summary>
internal static class CurveReader
{
    public const string PlaneCurve = "ResultantGen.PlaneCurveAttribute";
    public const string IntersectsWith = "ResultantGen.IntersectsWithAttribute";

    public static Reading Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        // The compiler reports a repeated type, and a repeated or misplaced attribute, itself.
        if (
            context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || !IsFirst(type, context.TargetNode, PlaneCurve)
        )
            return new(null, default);

        Compilation compilation = context.SemanticModel.Compilation;
        SyntaxNode attribute = Syntax(context.Attributes[0], cancellation);
        List<Problem> problems = [.. TypeReader.Problems(type, attribute, compilation)];
        CurveShape? shape = Shape(context.Attributes[0], (descriptor, details) =>
            problems.Add(Problem.At(attribute, descriptor, [type.Name, .. details]))
        );
        List<CurveType> partners = [.. Partners(type, compilation, problems, cancellation)];
        if (shape is null || problems.Any(problem => problem.Descriptor.Id != Diagnostics.PartnerIsNoShape.Id))
            return new(null, new(problems));

        // A bad partner leaves the rest of the type to be generated, so that its one error is not buried in others.
        var self = new CurveType(TypeReader.FullName(type), shape, type.IsReferenceType, "public");
        var declaration = new CurveDeclaration(
            TypeReader.Read(type, compilation),
            new(partners.Where(p => p.FullName != self.FullName).Prepend(self))
        );
        List<string> clashes = [.. TypeReader.Clashes(type, new CurveFacade(declaration).Members())];
        problems.AddRange(clashes.Select(name => Problem.At(attribute, Diagnostics.MemberClash, type.Name, name)));
        return new(clashes.Count == 0 ? declaration : null, new(problems));
    }

    /// <summary>Reports <c>[IntersectsWith]</c> on a type that nothing will be generated for.</summary>
    public static Reading ReadPartnersAlone(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        Attributes(context.TargetSymbol, PlaneCurve).Any()
            ? new(null, default)
            : new(
                null,
                new([
                    Problem.At(
                        Syntax(context.Attributes[0], cancellation),
                        Diagnostics.PartnersWithoutShape,
                        context.TargetSymbol.Name
                    ),
                ])
            );

    private static IEnumerable<AttributeData> Attributes(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass?.ToDisplayString() == name);

    /// <summary>Whether this is the first such attribute on the first type of its name.</summary>
    private static bool IsFirst(INamedTypeSymbol type, SyntaxNode declaration, string attribute) =>
        Attributes(type, attribute).FirstOrDefault()?.ApplicationSyntaxReference is { } first
        && first.SyntaxTree == declaration.SyntaxTree
        && declaration.Span.Contains(first.Span)
        && SymbolEqualityComparer.Default.Equals(
            type,
            ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity).FirstOrDefault()
        );

    private static SyntaxNode Syntax(AttributeData attribute, CancellationToken cancellation) =>
        attribute.ApplicationSyntaxReference!.GetSyntax(cancellation);

    private static CurveShape? Shape(AttributeData attribute, Action<DiagnosticDescriptor, string[]> report)
    {
        object? Named(string name) =>
            attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value
                is { Kind: not TypedConstantKind.Array } constant
                ? constant.Value
                : null;
        static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

        // Arguments that do not compile have errors of their own.
        if (attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Primitive, Value: int degree }])
            return null;
        int basis = Named("Basis") as int? ?? 0;
        (bool isDegree, bool isBasis) = (degree is >= 1 and <= CurveShape.MaxDegree, basis is 0 or 1);
        if (!isDegree)
            report(Diagnostics.DegreeOutOfRange, [Text(degree), Text(CurveShape.MaxDegree)]);
        if (!isBasis)
            report(Diagnostics.UnknownBasis, [Text(basis)]);
        return isDegree && isBasis ? new(degree, Named("Rational") is true, basis == 0) : null;
    }

    private static IEnumerable<CurveType> Partners(
        INamedTypeSymbol type,
        Compilation compilation,
        List<Problem> problems,
        CancellationToken cancellation
    )
    {
        var seen = new HashSet<string>();
        foreach (AttributeData attribute in Attributes(type, IntersectsWith))
        {
            SyntaxNode syntax = Syntax(attribute, cancellation);
            foreach (
                ITypeSymbol? partner in attribute
                    .ConstructorArguments.SelectMany(Types)
                    .Where(p => p?.TypeKind != TypeKind.Error)
            )
            {
                if (
                    partner is not INamedTypeSymbol { IsUnboundGenericType: false } named
                    || Attributes(named, PlaneCurve).FirstOrDefault() is not { } curve
                )
                {
                    problems.Add(
                        Problem.At(
                            syntax,
                            Diagnostics.PartnerIsNoShape,
                            type.Name,
                            partner?.ToDisplayString() ?? "null"
                        )
                    );
                    continue;
                }

                // A partner that is declared wrongly is reported where it stands.
                bool isFit =
                    named.DeclaringSyntaxReferences.IsEmpty
                    || !TypeReader.Problems(named.OriginalDefinition, syntax, compilation).Any();
                if (isFit && Shape(curve, (_, _) => { }) is { } shape && seen.Add(TypeReader.FullName(named)))
                    yield return new(
                        TypeReader.FullName(named),
                        shape,
                        named.IsReferenceType,
                        TypeReader.WidestAccessibility(type, named)
                    );
            }
        }

        static IEnumerable<ITypeSymbol?> Types(TypedConstant argument) =>
            argument.Kind == TypedConstantKind.Error ? []
            : argument.IsNull ? [null]
            : argument.Kind == TypedConstantKind.Array ? argument.Values.SelectMany(Types)
            : [argument.Value as ITypeSymbol];
    }
}
