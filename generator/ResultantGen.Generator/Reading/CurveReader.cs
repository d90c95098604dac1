using Microsoft.CodeAnalysis;

namespace ResultantGen.Generator;

/// <summary>Reduces <c>[PlaneCurve]</c> and <c>[IntersectsWith]</c> to plain values, or to diagnostics.</summary>
internal static class CurveReader
{
    public static Facade? Read(AttributeReader reader)
    {
        bool isExtensible = reader.IsExtensible(needsInstances: true);
        CurveShape? shape = Shape(reader.Data, reader.Report);
        List<CurveType> partners = [.. Partners(reader)];
        if (shape is null || !isExtensible)
            return null;

        // A bad partner leaves the rest of the type to be generated, so that its one error is not buried in others.
        var self = new CurveType(TypeReader.FullName(reader.Type), shape, reader.Type.IsReferenceType, "public");
        var facade = new CurveFacade(
            new(
                TypeReader.Read(reader.Type, reader.Compilation),
                new(partners.Where(p => p.FullName != self.FullName).Prepend(self))
            )
        );
        return reader.HasRoomFor(facade) ? facade : null;
    }

    /// <summary>Reports <c>[IntersectsWith]</c> on a type that nothing will be generated for.</summary>
    public static Facade? ReadPartnersAlone(AttributeReader reader)
    {
        if (!AttributeReader.Attributes(reader.Type, AttributeReader.PlaneCurve).Any())
            reader.Report(Diagnostics.PartnersWithoutShape);
        return null;
    }

    private static CurveShape? Shape(AttributeData attribute, Action<DiagnosticDescriptor, object[]> report)
    {
        // Arguments that do not compile have errors of their own.
        if (attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Primitive, Value: int degree }])
            return null;
        int basis = AttributeReader.Named(attribute, "Basis") as int? ?? 0;
        (bool isDegree, bool isBasis) = (degree is >= 1 and <= CurveShape.MaxDegree, basis is 0 or 1);
        if (!isDegree)
            report(
                Diagnostics.DegreeOutOfRange,
                [
                    degree,
                    CurveShape.MaxDegree,
                    "Give the number of control points less one, and use several segments for a longer curve",
                ]
            );
        if (!isBasis)
            report(Diagnostics.UnknownBasis, [basis]);
        return isDegree && isBasis
            ? new(degree, AttributeReader.Named(attribute, "Rational") is true, basis == 0)
            : null;
    }

    private static IEnumerable<CurveType> Partners(AttributeReader reader)
    {
        var seen = new HashSet<string>();
        foreach (AttributeData attribute in AttributeReader.Attributes(reader.Type, AttributeReader.IntersectsWith))
        foreach (
            ITypeSymbol? partner in attribute
                .ConstructorArguments.SelectMany(Types)
                .Where(p => p?.TypeKind != TypeKind.Error)
        )
        {
            if (
                partner is not INamedTypeSymbol { IsUnboundGenericType: false } named
                || AttributeReader.Attributes(named, AttributeReader.PlaneCurve).FirstOrDefault() is not { } curve
            )
            {
                reader.Report(
                    Place.Of(attribute.ApplicationSyntaxReference!.GetSyntax()),
                    Diagnostics.PartnerIsNoShape,
                    partner?.ToDisplayString() ?? "null"
                );
                continue;
            }

            // A partner that is declared wrongly is reported where it stands.
            bool isFit =
                named.DeclaringSyntaxReferences.IsEmpty
                || !TypeReader.Faults(named.OriginalDefinition, reader.Compilation, needsInstances: true).Any();
            if (isFit && Shape(curve, (_, _) => { }) is { } shape && seen.Add(TypeReader.FullName(named)))
                yield return new(
                    TypeReader.FullName(named),
                    shape,
                    named.IsReferenceType,
                    TypeReader.WidestAccessibility(reader.Type, named)
                );
        }

        static IEnumerable<ITypeSymbol?> Types(TypedConstant argument) =>
            argument.Kind == TypedConstantKind.Error ? []
            : argument.IsNull ? [null]
            : argument.Kind == TypedConstantKind.Array ? argument.Values.SelectMany(Types)
            : [argument.Value as ITypeSymbol];
    }
}
