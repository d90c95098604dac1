using Microsoft.CodeAnalysis;

namespace ResultantGen.Generator;

/// <summary>Every diagnostic. Each has a section in docs/diagnostics.md, and its id never changes.</summary>
internal static class Diagnostics
{
    private const string Category = "ResultantGen";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "RG0001",
        "The type is not partial",
        "Members cannot be generated for '{0}', because '{1}' is not partial. Add the 'partial' modifier to it.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor DegreeOutOfRange = new(
        "RG0002",
        "The degree is out of range",
        "'{0}' has degree {1}, but a curve's degree is from 1 to {2}. Give the number of control points less one, and use several segments for a longer curve.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor PartnerIsNoShape = new(
        "RG0003",
        "The partner is not a shape",
        "'{0}' cannot intersect '{1}', which is not a type with a [PlaneCurve] attribute and all its type arguments. Add the attribute to it, or remove it from [IntersectsWith].",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor MemberClash = new(
        "RG0004",
        "A name clashes with a generated member",
        "'{1}' clashes with a member that is generated for '{0}'. Rename or remove it; a method or constructor may instead take other parameters.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnfitType = new(
        "RG0005",
        "The type cannot be a shape",
        "'{0}' cannot be a shape, because {1}. {2}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnknownBasis = new(
        "RG0006",
        "The basis is unknown",
        "'{0}' has the basis {1}, which does not exist. Use PolynomialBasis.Bezier or PolynomialBasis.Power.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor PartnersWithoutShape = new(
        "RG0007",
        "[IntersectsWith] is on a type that is not a shape",
        "'{0}' has [IntersectsWith] but is not a shape. Add [PlaneCurve(degree)] to it, or remove [IntersectsWith].",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
}
