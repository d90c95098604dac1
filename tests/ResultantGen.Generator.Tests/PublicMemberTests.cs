using Microsoft.CodeAnalysis;

namespace ResultantGen.Generator.Tests;

/// <summary>The signatures that users compile against. A line that changes or goes in a snapshot is a breaking change.</summary>
public class PublicMemberTests
{
    private static readonly Dictionary<string, string> s_declarations = new()
    {
        ["PlaneCurve"] =
            "[PlaneCurve(3), IntersectsWith(typeof(B))] public partial struct A { } [PlaneCurve(1)] public partial struct B { }",
        ["PlaneCurveWithVectors"] =
            "[PlaneCurve(1, Rational = true, Basis = PolynomialBasis.Power, Point = typeof(System.Numerics.Vector2))] public partial struct A { }",
        ["SpaceCurve"] =
            "[SpaceCurve(3, Rational = true, Point = typeof(System.Numerics.Vector3))] public partial struct A { }",
        ["TensorPatch"] =
            "[TensorPatch(1, 1, Rational = true), IntersectsWith(typeof(B))] public partial struct A { } [SpaceCurve(1)] public partial struct B { }",
        ["TrianglePatch"] = "[TrianglePatch(1, Point = typeof(System.Numerics.Vector3))] public partial struct A { }",
        ["Resultant"] = "[Resultant(2, 1)] public static partial class A { }",
        ["Macaulay"] = """[Resultant(1, 1, 1, Variables = "x, y")] public static partial class A { }""",
        ["Resolvents"] = """[Resultant(3, 3, 3, Variables = "t")] public static partial class A { }""",
        ["PolynomialSystem"] =
            """[PolynomialSystem("x^2 = a", "y = x + b", Unknowns = "x, y", Parameters = "a, b")] public static partial class A { }""",
        ["Parameterize"] =
            """[Parameterize("x^2 + y^2 + z^2 = 1", Variables = "x, y, z")] public static partial class A { }""",
        ["ImplicitCurve"] = "[ImplicitCurve(2)] public static partial class A { }",
        ["ImplicitSurface"] = "[ImplicitSurface(2)] public static partial class A { }",
        ["DixonResultant"] = "[DixonResultant(1, 1)] public static partial class A { }",
        ["Eliminate"] =
            """[Eliminate("x - t", "y - t^2", Unknowns = "t", Parameters = "x, y")] public static partial class A { }""",
    };

    private static readonly SymbolDisplayFormat s_format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters
            | SymbolDisplayGenericsOptions.IncludeTypeConstraints,
        memberOptions: SymbolDisplayMemberOptions.IncludeType
            | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeContainingType
            | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeConstantValue,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeDefaultValue,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        kindOptions: SymbolDisplayKindOptions.IncludeTypeKeyword | SymbolDisplayKindOptions.IncludeMemberKeyword,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
    );

    public static TheoryData<string> Names => [.. s_declarations.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public Task Of(string name)
    {
        Compilation input = Harness.Compile(s_declarations[name]);
        Harness.Driver(input).RunGeneratorsAndUpdateCompilation(input, out Compilation output, out var reported);
        Assert.Empty(reported);
        return Verify(string.Join("\n", Lines(output.GetTypeByMetadataName("A")))).UseTextForParameters(name);
    }

    [Fact]
    public void EveryAttributeIsListed() =>
        Assert.All(
            typeof(PlaneCurveAttribute)
                .Assembly.GetExportedTypes()
                .Where(type => type.IsSubclassOf(typeof(Attribute)) && !type.IsAbstract),
            type => Assert.Contains(type.Name.Replace("Attribute", "("), string.Concat(s_declarations.Values))
        );

    private static IEnumerable<string> Lines(INamedTypeSymbol type) =>
        type.GetMembers()
            .Where(member =>
                member
                    is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false }
                        and not IMethodSymbol { AssociatedSymbol: not null }
            )
            .OrderBy(member => member.Name + member.ToDisplayString(s_format), StringComparer.Ordinal)
            .SelectMany(member =>
                member is INamedTypeSymbol nested
                    ? Lines(nested).Prepend($"{nested.ToDisplayString(s_format)} : {nested.BaseType}")
                    : [member.ToDisplayString(s_format)]
            );
}
