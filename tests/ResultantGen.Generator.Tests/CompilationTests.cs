using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

/// <summary>That generated code compiles without a warning wherever the attribute is allowed.</summary>
public class CompilationTests
{
    [Fact]
    public void EveryShapeCompilesAsCSharp7AndInvertsItsOwnPoints()
    {
        IEnumerable<string> shapes =
            from degree in Enumerable.Range(1, 12)
            from rational in new[] { "false", "true" }
            from basis in new[] { "Bezier", "Power" }
            select $"[PlaneCurve({degree}, Rational = {rational}, Basis = PolynomialBasis.{basis})] public partial struct {basis}{rational}{degree} {{ }}";
        Type[] types =
        [
            .. Assembly
                .Load(Harness.Build(Harness.Compile(string.Join("\n", shapes), LanguageVersion.CSharp7_3)))
                .GetExportedTypes()
                .Where(type => !type.IsNested),
        ];

        Assert.Equal(48, types.Length);
        foreach (Type type in types)
        {
            ParameterInfo[] parameters = type.GetConstructors()[0].GetParameters();
            object[] arguments =
            [
                .. parameters.Select(
                    (p, i) => p.ParameterType == typeof(double) ? (object)(2.0 + i % 3) : new Point2(i * i + 1, i % 2)
                ),
            ];
            dynamic curve = Activator.CreateInstance(type, arguments);
            Assert.Equal(0.3, (double)curve.Invert(curve.Evaluate(0.3)), 1e-12);
            Assert.Equal(0.3, (double)curve.ClosestParameter(curve.Evaluate(0.3)), 1e-12);
        }
    }

    [Theory]
    [InlineData(
        "[PlaneCurve(2)] partial class A { } [PlaneCurve(2)] partial record B; [PlaneCurve(2)] readonly partial record struct C;"
    )]
    [InlineData("namespace @event.@class { [PlaneCurve(1)] partial struct @struct<@int> { } }")]
    [InlineData(
        "[PlaneCurve(1)] partial struct Curve { } [PlaneCurve(1)] partial struct CURVE { } namespace N { [PlaneCurve(1)] partial struct Curve { } }"
    )]
    [InlineData(
        "[PlaneCurve(1)] partial struct Kurve { } [PlaneCurve(1)] partial struct Kurve<T> where T : class { } [PlaneCurve(1)] partial struct 曲线 { }"
    )]
    [InlineData(
        "partial interface I<out T> { } partial struct S { partial record R { partial interface J { [PlaneCurve(1)] partial class A { } } } }"
    )]
    [InlineData(
        "class Point2 { } class Math { } class Span<T> { } class Jet { } namespace N { class System { } class Check { } [PlaneCurve(3)] partial struct A { } }"
    )]
    [InlineData(
        "[PlaneCurve(1)] partial struct A { public int Id { get; set; } public A(int id) : this(default, default) { Id = id; } public int Evaluate(int t) => t; }"
    )]
    [InlineData(
        "class Base { public virtual Point2 Evaluate(double t) => default; public int Degree => 0; } [PlaneCurve(1)] partial class A : Base { }"
    )]
    [InlineData(
        "interface ICurve { Point2 Evaluate(double t); } [PlaneCurve(1), System.Obsolete] partial struct A : ICurve { }"
    )]
    [InlineData(
        "[PlaneCurve(1), IntersectsWith(typeof(B), typeof(A), typeof(B)), IntersectsWith(typeof(B))] public partial struct A { } [PlaneCurve(2)] internal partial class B { }"
    )]
    [InlineData(
        "[PlaneCurve(1), IntersectsWith(typeof(B<int>), typeof(B<string>))] public partial struct A { } [PlaneCurve(2)] public partial class B<T> { }"
    )]
    [InlineData(
        "partial class O { [PlaneCurve(1), IntersectsWith(typeof(B))] private partial struct A { } [PlaneCurve(2)] private partial struct B { } object M(A a, B b) => a.Intersect(b); }"
    )]
    [InlineData(
        "public partial class O { [PlaneCurve(1), IntersectsWith(typeof(B))] public partial struct A { } [PlaneCurve(2)] protected partial struct B { } }"
    )]
    [InlineData("#nullable enable\n[PlaneCurve(1, Rational = true)] partial class A { public string Name = \"\"; }")]
    public void DeclarationsOfEveryKindCompile(string source) =>
        Assert.NotEmpty(Harness.Build(Harness.Compile(source)));

    [Fact]
    public void SpaceCurvesCompileAsCSharp7()
    {
        const string Source = """
            [SpaceCurve(1), IntersectsWith(typeof(B), typeof(C), typeof(D))] public partial struct A { }
            [SpaceCurve(3, Rational = true, Basis = PolynomialBasis.Power)] public partial class B { }
            [SpaceCurve(3, Rational = true, Point = typeof(System.Numerics.Vector3))] public partial struct C { }
            [SpaceCurve(12, Basis = PolynomialBasis.Power)] public partial struct D { }
            """;
        Assert.NotEmpty(Harness.Build(Harness.Compile(Source, LanguageVersion.CSharp7_3)));
    }

    [Fact]
    public void PatchesOfEveryKindCompileAsCSharp7()
    {
        IEnumerable<string> patches =
            from attribute in new[]
            {
                "TensorPatch(1, 1",
                "TensorPatch(1, 3",
                "TensorPatch(5, 5",
                "TrianglePatch(1",
                "TrianglePatch(4",
            }
            from rational in new[] { "false", "true" }
            from basis in new[] { "Bezier", "Power" }
            select $"[{attribute}, Rational = {rational}, Basis = PolynomialBasis.{basis})]";
        const string Partners = """
            [SpaceCurve(2, Rational = true)] public partial class Arc { }
            [TensorPatch(2, 2, Point = typeof(System.Numerics.Vector3)), IntersectsWith(typeof(Arc), typeof(A19))] public partial class B { }
            """;
        string source = string.Concat(
            patches.Select((attribute, i) => $"{attribute} public partial struct A{i} {{ }}\n")
        );
        Assert.NotEmpty(Harness.Build(Harness.Compile(source + Partners, LanguageVersion.CSharp7_3)));
    }

    [Fact]
    public void AStructWithFieldsOfItsOwnCompilesAsCSharp7() =>
        Assert.NotEmpty(
            Harness.Build(
                Harness.Compile("[PlaneCurve(1)] public partial struct A { public int Id; }", LanguageVersion.CSharp7_3)
            )
        );

    [Fact]
    public void APartnerMayComeFromAFriendAssembly()
    {
        const string Library =
            """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("User")] [PlaneCurve(2, Rational = true)] public partial class Arc { }""";
        var reference = MetadataReference.CreateFromImage(Harness.Build(Harness.Compile(Library, name: "Library")));
        const string User =
            "[PlaneCurve(3), IntersectsWith(typeof(Arc))] partial struct A { object M(Arc arc) => (Intersect(arc), Intersect(arc.Implicitize())); }";
        Assert.NotEmpty(Harness.Build(Harness.Compile(User).AddReferences(reference)));
    }

    [Fact]
    public void TheOutputIsTheSameInEveryCulture()
    {
        static string Output() =>
            string.Concat(
                Harness.Run("[PlaneCurve(3, Rational = true)] partial struct A { }").GetRunResult().GeneratedTrees
            );
        (string expected, CultureInfo before) = (Output(), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            Assert.Equal(expected, Output());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
