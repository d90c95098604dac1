using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;

namespace ResultantGen.Generator.Tests;

/// <summary>Which additions a type gets, tried on a facade that has one of each kind.</summary>
public class GivingWayTests
{
    private static readonly string[] s_additions = ["Area", "Length", "Same", "Spline"];

    [Theory]
    [InlineData("", "[A] partial class C { }")]
    [InlineData("Length", "[A] partial class C { internal int Length => 0; }")]
    [InlineData("Length", "[A] partial class C { internal int Length(string other) => 0; }")]
    [InlineData("Length", "[A] partial class C { } partial class C { enum Length { } }")]
    [InlineData("Area Spline", "[A] partial class C { internal void Area() { } internal const int Spline = 0; }")]
    [InlineData("Length", "class B { protected int Length => 0; } class D : B { } [A] partial class C : D { }")]
    [InlineData("", "class B { private int Length => 0; } [A] partial class C : B { }")]
    [InlineData("Length", "interface I { int Length() => 0; } [A] partial class C : I { }")]
    [InlineData("Length", "interface I { int Length(); } [A] partial class C : I { int I.Length() => 0; }")]
    [InlineData("", "interface I { int Length(); } [A] partial class C : I { }")]
    [InlineData(
        "Length",
        "[A] partial class C { } namespace N { static class E { static void Length(this C c) { } } }"
    )]
    [InlineData("", "[A] partial class C { } static class E { static void Length(this string s) { } }")]
    [InlineData("Same", "[A] partial class C { public override int GetHashCode() => 1; }")]
    [InlineData("Same", "[A] partial record C;")]
    [InlineData(
        "Same",
        "#pragma warning disable\n[A] partial class C { public static bool operator ==(C a, int b) => true; public static bool operator !=(C a, int b) => true; }"
    )]
    [InlineData("", "[A] partial class C { int Own() => Length() + Area + GetHashCode() + \"\".Length; }")]
    public void AnAdditionGivesWayToTheUsersMember(string missing, string source) => AssertMissing(missing, source);

    [Theory]
    [InlineData(
        "Length",
        "using static B; class B { public static string Length() => null; } [A] partial class C { string Own() => Length(); }"
    )]
    [InlineData("", "using static B; class B { public static string Length() => null; } [A] partial class C { }")]
    [InlineData("Length", "enum Length { Metre } [A] partial class C { object Own() => Length.Metre; }")]
    [InlineData("", "class Length { } [A] partial class C { int Own(Length other) => Length(); }")]
    [InlineData("Spline", "class Spline { public int X => 0; } [A] partial class C { int Own(Spline s) => s.X; }")]
    public void AnAdditionHidesNoNameThatTheTypeUses(string missing, string source) => AssertMissing(missing, source);

    [Fact]
    public void AReleasedMemberStillClashes()
    {
        CSharpCompilation compilation = Compile("[A] partial class C { int Degree => 0; }");
        GeneratorDriver driver = Harness.Driver(compilation, new Generator()).RunGenerators(compilation);
        Assert.Equal("RG0004", Assert.Single(driver.GetRunResult().Diagnostics).Id);
    }

    private static CSharpCompilation Compile(string source) =>
        Harness.Compile(source.Replace("[A]", "[ImplicitCurve(2)]"));

    private static void AssertMissing(string missing, string source)
    {
        Type type = Assembly.Load(Harness.Build(Compile(source), new Generator())).GetType("C");
        IEnumerable<string> marked = type.GetMembers()
            .Where(member => member.IsDefined(typeof(System.ComponentModel.DescriptionAttribute)))
            .Select(member => member.Name);
        Assert.Equal(missing, string.Join(" ", s_additions.Except(marked)));
        Assert.Equal(!missing.Contains("Same"), type.IsAssignableTo(typeof(ICloneable)));
        Assert.NotNull(type.GetField("Degree"));
    }

    private sealed record Sample(TypeDeclaration Type) : Facade(Type)
    {
        private const string Mark = "[System.ComponentModel.Description]";

        public override string Released() => "public const int Degree = 1;";

        public override IEnumerable<KernelFile> Kernels() => [];

        public override IEnumerable<Addition> Additions() =>
            [
                new(Mark + "public int Length() => Degree;"),
                new(Mark + "public int Area => Degree;"),
                new(Mark + "public class Spline { }"),
                new(
                    $"""
                    {Mark} public static bool Same(object a, object b) => true;
                    public object Clone() => this;
                    public override bool Equals(object other) => Same(this, other);
                    public override int GetHashCode() => 0;
                    public static bool operator ==(C a, C b) => Same(a, b);
                    public static bool operator !=(C a, C b) => !Same(a, b);
                    """,
                    "System.ICloneable"
                ),
            ];
    }

    private sealed class Generator : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context)
        {
            var pipeline = new Pipeline(context);
            pipeline.Emit(
                pipeline.Facades("ResultantGen.ImplicitCurveAttribute", reader => new Sample(reader.Declaration))
            );
        }
    }
}
