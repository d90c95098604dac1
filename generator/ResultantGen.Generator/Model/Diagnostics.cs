using Microsoft.CodeAnalysis;

namespace ResultantGen.Generator.Model;

/// <summary>Every diagnostic. Each has a section in docs/diagnostics.md, and its id never changes.</summary>
internal static class Diagnostics
{
    private const string Category = "ResultantGen";

    /// <summary>Relative to the root of the package, which carries the docs, and to that of the repository.</summary>
    private const string Page = "docs/diagnostics.md";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "RG0001",
        "The type is not partial",
        "Members cannot be generated for '{0}', because '{1}' is not partial. Add the 'partial' modifier to it.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0001-the-type-is-not-partial"
    );

    public static readonly DiagnosticDescriptor DegreeOutOfRange = new(
        "RG0002",
        "The degree is out of range",
        "'{0}' has degree {1}, but a degree here is from 1 to {2}. {3}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0002-the-degree-is-out-of-range"
    );

    public static readonly DiagnosticDescriptor UnfitPartner = new(
        "RG0003",
        "The partner cannot be intersected",
        "'{0}' cannot intersect '{1}', which {2}. Or remove it from [IntersectsWith].",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0003-the-partner-cannot-be-intersected"
    );

    public static readonly DiagnosticDescriptor MemberClash = new(
        "RG0004",
        "A name clashes with a generated member",
        "'{1}' clashes with a member that is generated for '{0}'. Rename or remove it; a method or constructor may instead take other parameters.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0004-a-name-clashes-with-a-generated-member"
    );

    public static readonly DiagnosticDescriptor UnfitType = new(
        "RG0005",
        "The type is of the wrong kind",
        "Members cannot be generated for '{0}', because {1}. {2}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0005-the-type-is-of-the-wrong-kind"
    );

    public static readonly DiagnosticDescriptor UnknownBasis = new(
        "RG0006",
        "The basis is unknown",
        "'{0}' has the basis {1}, which does not exist. Use PolynomialBasis.Bezier or PolynomialBasis.Power.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0006-the-basis-is-unknown"
    );

    public static readonly DiagnosticDescriptor PartnersWithoutShape = new(
        "RG0007",
        "[IntersectsWith] is on a type that is not a shape",
        "'{0}' has [IntersectsWith] but is not a shape. Add an attribute such as [PlaneCurve(degree)] to it, or remove [IntersectsWith].",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0007-intersectswith-is-on-a-type-that-is-not-a-shape"
    );

    public static readonly DiagnosticDescriptor SeveralAttributes = new(
        "RG0008",
        "The type has more than one generating attribute",
        "'{0}' has more than one attribute that generates members, and theirs would clash. Give each a type of its own.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0008-the-type-has-more-than-one-generating-attribute"
    );

    public static readonly DiagnosticDescriptor SyntaxError = new(
        "RG0009",
        "An equation is not a polynomial",
        "An equation of '{0}' is not a polynomial: {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0009-an-equation-is-not-a-polynomial"
    );

    public static readonly DiagnosticDescriptor UndeclaredSymbol = new(
        "RG0010",
        "An equation has an undeclared symbol",
        "An equation of '{0}' has the symbol '{1}', which is not declared. Add it to Unknowns, Parameters or Variables, or write a product with '*'.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0010-an-equation-has-an-undeclared-symbol"
    );

    public static readonly DiagnosticDescriptor BadVariables = new(
        "RG0011",
        "A list of variables is wrong",
        "The list {1} of '{0}' is wrong, because {2}. Give distinct names, parted by commas.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0011-a-list-of-variables-is-wrong"
    );

    public static readonly DiagnosticDescriptor WrongCount = new(
        "RG0012",
        "The equations are not one more than the unknowns",
        "'{0}' has {1} {2} and {3} {4}, but elimination needs exactly one more of the first. Change one of the lists.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0012-the-equations-are-not-one-more-than-the-unknowns"
    );

    public static readonly DiagnosticDescriptor AlwaysSolvable = new(
        "RG0013",
        "The resultant vanishes identically",
        "The equations of '{0}' have a solution for all values of the parameters. The cause: {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0013-the-resultant-vanishes-identically"
    );

    public static readonly DiagnosticDescriptor NoSingleCondition = new(
        "RG0014",
        "No one polynomial is the condition for a solution",
        "The equations of '{0}' have no solution, or have one only where several conditions on the parameters hold at once. Check them, or use GroebnerBasis.Eliminate at run time.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0014-no-one-polynomial-is-the-condition-for-a-solution"
    );

    public static readonly DiagnosticDescriptor OverBudget = new(
        "RG0015",
        "The problem is over the budget",
        "'{0}' is too large to generate: {1}. Lower its degrees or its number of variables, or use ResultantGen.Algebra at run time.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0015-the-problem-is-over-the-budget"
    );

    public static readonly DiagnosticDescriptor NoSolution = new(
        "RG0016",
        "The system has no solution",
        "The equations of '{0}' have no solution for general parameters. The cause: {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0016-the-system-has-no-solution"
    );

    public static readonly DiagnosticDescriptor InfinitelyMany = new(
        "RG0017",
        "The system has infinitely many solutions",
        "The equations of '{0}' have infinitely many solutions for general parameters. The cause: {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0017-the-system-has-infinitely-many-solutions"
    );

    public static readonly DiagnosticDescriptor NotParameterizable = new(
        "RG0018",
        "The variety cannot be parameterized",
        "The equations of '{0}' cannot be parameterized: {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0018-the-variety-cannot-be-parameterized"
    );

    public static readonly DiagnosticDescriptor UnfitPoint = new(
        "RG0019",
        "The point type is unfit",
        "'{0}' cannot use '{1}' for its points, because {2}. Name another type, or remove Point to use the library's.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0019-the-point-type-is-unfit"
    );

    /// <summary>A warning, as programs that have the fault built before.</summary>
    public static readonly DiagnosticDescriptor UnseenShape = new(
        "RG0020",
        "A JSON context cannot see a shape's members",
        "'{0}' would store '{1}' without its points, because one source generator cannot see what another adds. Put [JsonConverter(typeof(ShapeJsonConverter<{1}>))] on '{1}', or move '{0}' to another project.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: Page + "#rg0020-a-json-context-cannot-see-a-shapes-members"
    );
}
