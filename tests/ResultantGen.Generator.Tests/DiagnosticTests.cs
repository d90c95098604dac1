using System.Globalization;
using Microsoft.CodeAnalysis;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Tests;

public class DiagnosticTests
{
    private static readonly Dictionary<string, string> s_cases = new()
    {
        ["NotPartial"] = """
            [PlaneCurve(3)] struct A { }
            class Outer { [PlaneCurve(3)] partial struct B { } }
            """,
        ["DegreeOutOfRange"] = """
            [PlaneCurve(0)] partial struct A { }
            [PlaneCurve(13)] partial struct B { }
            [PlaneCurve(int.MinValue)] partial struct C { }
            [TensorPatch(3, 10)] partial struct D { }
            [TrianglePatch(5)] partial struct E { }
            """,
        ["UnfitPartner"] = """
            [PlaneCurve(1), IntersectsWith(typeof(string), typeof(int[]), null)] partial struct A { }
            [PlaneCurve(1), IntersectsWith(typeof(Open<>))] partial struct B { }
            [PlaneCurve(1), IntersectsWith(null)] partial struct Open<T> { }
            [SpaceCurve(1), IntersectsWith(typeof(A), typeof(D))] partial struct C { }
            [TensorPatch(1, 1)] partial struct D { }
            """,
        ["MemberClash"] = """
            [PlaneCurve(1)] partial struct A { public Point2 Evaluate(double x) => default; int P0; class Implicit { } }
            [PlaneCurve(1)] partial class B { B(Point2 a, Point2 b) { } int Split => 0; void Bounds() { } }
            [PlaneCurve(1)] partial struct Invert<Degree> { }
            """,
        ["UnfitType"] = """
            [PlaneCurve(1)] static partial class A { }
            [PlaneCurve(1)] abstract partial class B { protected B(int id) { } }
            [PlaneCurve(1)] ref partial struct C { }
            [PlaneCurve(1)] file partial struct D { }
            [PlaneCurve(1)] partial record E(int Id);
            [PlaneCurve(1)] partial class F : B { F() : base(1) { } }
            [PlaneCurve(1)] partial class G { public required int Id { get; init; } }
            [PlaneCurve(1)] partial class H { } [PlaneCurve(2)] partial class I : H { }
            """,
        ["UnknownBasis"] = "[PlaneCurve(1, Basis = (PolynomialBasis)7)] partial struct A { }",
        ["PartnersWithoutShape"] = "[IntersectsWith(typeof(A))] partial struct A { }",
        ["SeveralAttributes"] = "[PlaneCurve(1), Resultant(1, 1)] partial struct A { }",
        ["SyntaxError"] = """"
            [Eliminate("x - t", "y - t^^2", Unknowns = "t", Parameters = "x, y")] static partial class A { }
            [Eliminate("x\t-\u0074 < 1", @"y - ""t""", Unknowns = "t", Parameters = "x, y")] static partial class B { }
            [Eliminate(new[] { "x - (t", """y & t""" }, Unknowns = "t", Parameters = "x, y")] static partial class C { }
            """",
        ["UndeclaredSymbol"] =
            """[Eliminate("x - rt", "y - t^2 - rt", Unknowns = "t", Parameters = "x, y")] static partial class A { }""",
        ["BadVariables"] = """
            [Eliminate("x - t", "y - t", Parameters = "x, y")] static partial class A { }
            [Eliminate("x - t", "y - t", Unknowns = "t", Parameters = "x, y, t")] static partial class B { }
            [Eliminate("x", "y", Unknowns = "t", Parameters = "x, y")] static partial class C { }
            [Resultant(1, 1, 1, Variables = "x, <\"&\n")] static partial class D { }
            """,
        ["WrongCount"] = """
            [Eliminate("x - t", Unknowns = "t", Parameters = "x")] static partial class A { }
            [Resultant(2, 2, Variables = "x, y")] static partial class B { }
            """,
        ["AlwaysSolvable"] = """
            [Eliminate("(t - 1)(t - x)", "(t - 1)(t - y)", Unknowns = "t", Parameters = "x, y")] static partial class A { }
            [Eliminate("s - x", "t - x", "s - t", Unknowns = "s, t", Parameters = "x")] static partial class B { }
            """,
        ["NoSingleCondition"] =
            """[Eliminate("x t - 1", "x t - 2", Unknowns = "t", Parameters = "x")] static partial class A { }""",
        ["NoSolution"] = """
            [PolynomialSystem("x + y = a", "x + y = b", Unknowns = "x, y", Parameters = "a, b")] static partial class A { }
            [PolynomialSystem("x = a b", "x = a b + 1", Unknowns = "x", Parameters = "a, b")] static partial class B { }
            """,
        ["InfinitelyMany"] = """
            [PolynomialSystem("x^2 + y^2 = a b", Unknowns = "x, y", Parameters = "a, b")] static partial class A { }
            [PolynomialSystem("(x - y)(x - a)", "(x - y)(y - b)", Unknowns = "x, y", Parameters = "a, b")] static partial class B { }
            """,
        ["NotParameterizable"] = """
            [Parameterize("y^2 = x^3 - x", Variables = "x, y")] static partial class A { }
            [Parameterize("x^2 = y^2", Variables = "x, y")] static partial class B { }
            [Parameterize("x^2 + y^2 = 3", Variables = "x, y")] static partial class C { }
            [ImplicitCurve(3)] static partial class D { }
            """,
        ["UnfitPoint"] = """
            [PlaneCurve(1, Point = typeof(string))] partial struct A { }
            [PlaneCurve(1, Point = typeof(System.Numerics.Vector3))] partial struct B { }
            [SpaceCurve(1, Point = typeof(System.Numerics.Vector2))] partial struct C { }
            [PlaneCurve(1, Point = typeof(V))] public partial struct D { }
            [PlaneCurve(1, Point = typeof(V))] partial struct E { }
            struct V { public float x, y; }
            """,
        ["UnseenShape"] = """
            [PlaneCurve(1)] partial struct A { }
            [PlaneCurve(1)] partial struct B { }
            [PlaneCurve(1), System.Text.Json.Serialization.JsonConverter(typeof(ShapeJsonConverter<C>))] partial struct C { }
            class Level { public System.Collections.Generic.List<B[]> Walls { get; set; } public C Floor; public Level Next; }
            [System.Text.Json.Serialization.JsonSerializable(typeof(A))]
            [System.Text.Json.Serialization.JsonSerializable(typeof(Level))]
            partial class Context { }
            """,
        ["OverBudget"] = """
            [Resultant(9, 9, 9, 9, Variables = "x, y, z")] static partial class A { }
            [Eliminate("(a + b t + c t^2 + d)^6 - 1", "(e + f t + g t^3 + a)^6 - t", Unknowns = "t", Parameters = "a, b, c, d, e, f, g")] static partial class B { }
            [Eliminate("t^100000 - x", "t - y", Unknowns = "t", Parameters = "x, y")] static partial class C { }
            """,
    };

    public static TheoryData<string> Cases => [.. s_cases.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public Task Reports(string name) =>
        Verify(Harness.Run(s_cases[name])).IgnoreGeneratedResult(_ => true).UseTextForParameters(name);

    [Fact]
    public void EveryDiagnosticHasACaseAndDocumentedCodeThatRaisesAndCuresIt()
    {
        string page = DocumentationTests.Read("docs/diagnostics.md");
        IEnumerable<string> reported = [.. s_cases.Values.SelectMany(Ids)];

        foreach (
            DiagnosticDescriptor descriptor in typeof(Diagnostics)
                .GetFields()
                .Select(field => field.GetValue(null))
                .Cast<DiagnosticDescriptor>()
        )
        {
            Assert.Contains(descriptor.Id, reported);
            string section = page.Split("\n## ")
                .Single(part => part.StartsWith(descriptor.Id, StringComparison.Ordinal));
            string[] blocks = DocumentationTests.Blocks(section);
            Assert.Equal([descriptor.Id], Ids(blocks[0]));
            Harness.Build(Harness.Compile(blocks[1]));
        }
    }

    [Theory]
    [InlineData("[PlaneCurve] partial struct A { }")]
    [InlineData("[PlaneCurve(\"3\")] partial struct A { }")]
    [InlineData("[PlaneCurve(new[] { 1 })] partial struct A { }")]
    [InlineData("[PlaneCurve(missing, Rational = 7, Basis = new[] { 1 })] partial struct A { }")]
    [InlineData(
        "[PlaneCurve(1, Rational = 7, Basis = null), IntersectsWith(3, typeof(Missing), missing)] partial struct A { }"
    )]
    [InlineData("[PlaneCurve(1)] partial struct A { } [PlaneCurve(2)] partial struct A { }")]
    [InlineData("[PlaneCurve(1), PlaneCurve(2)] partial struct A { }")]
    [InlineData("[PlaneCurve(1)] partial struct A { } [PlaneCurve(1)] partial class A { }")]
    [InlineData("[PlaneCurve(1)] partial interface I { } [PlaneCurve(1)] enum E { }")]
    [InlineData("[PlaneCurve(1)] partial struct { }")]
    [InlineData(
        "[Resultant] partial class A { } [Resultant(null)] partial class B { } [DixonResultant(1)] partial class C { }"
    )]
    [InlineData(
        "[Resultant(1, missing, Variables = 3)] partial class A { } [DixonResultant(int.MaxValue, -1)] partial class B { }"
    )]
    [InlineData(
        "[Eliminate] partial class A { } [Eliminate(null, Unknowns = \"t\", Parameters = \"x\")] partial class B { }"
    )]
    [InlineData("[Eliminate(null, 3, Unknowns = \"t\", Parameters = \"x\")] partial class A { }")]
    [InlineData("[PlaneCurve(1)] partial class A : Missing {")]
    [InlineData("[method: PlaneCurve(1)] partial record A(int B);")]
    public void CodeThatDoesNotCompileNeverMakesTheGeneratorThrow(string source)
    {
        GeneratorRunResult result = Harness.Run(source).GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        Assert.All(result.Diagnostics, diagnostic => Assert.StartsWith("RG", diagnostic.Id));
    }

    [Fact]
    public void AWrongPartnerIsReportedOnlyWhereItStands()
    {
        var compilation = Harness.Compile(
            "[PlaneCurve(1), IntersectsWith(typeof(B), typeof(C))] partial struct A { } [PlaneCurve(1)] struct B { } [PlaneCurve(99)] partial struct C { }"
        );
        Harness
            .Driver(compilation)
            .RunGeneratorsAndUpdateCompilation(compilation, out Compilation output, out var reported);
        Assert.Equal(["RG0001", "RG0002"], reported.Select(diagnostic => diagnostic.Id));
        Assert.Empty(
            output
                .GetDiagnostics()
                .Where(d => d.Severity == DiagnosticSeverity.Error)
                .Select(d => d.GetMessage(CultureInfo.InvariantCulture))
        );
    }

    private static IEnumerable<string> Ids(string source) =>
        Harness.Run(source).GetRunResult().Diagnostics.Select(diagnostic => diagnostic.Id);
}
