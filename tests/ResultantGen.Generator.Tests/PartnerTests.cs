using System.Reflection;

namespace ResultantGen.Generator.Tests;

/// <summary>That a partner which is named from one side is there on both.</summary>
public class PartnerTests
{
    [Fact]
    public void ACurveMeetsTheCurvesAndPatchesThatNameIt()
    {
        const string Source = """
            [PlaneCurve(1)] partial struct Line { }
            [PlaneCurve(2), IntersectsWith(typeof(Line))] partial class Arch { }
            [SpaceCurve(1)] partial struct Wire { }
            [TensorPatch(1, 1), IntersectsWith(typeof(Wire))] partial class Floor { }
            static class User
            {
                public static string Text()
                {
                    var arch = new Arch(new(0, 0), new(1, 2), new(2, 0));
                    var floor = new Floor(new(0, 0, 0), new(0, 4, 0), new(4, 0, 0), new(4, 4, 0));
                    CurvePatchHit hit = new Wire(new(1, 2, -3), new(1, 2, 1)).Intersect(floor, 1e-9)[0];
                    return new Line(new(0, 1), new(4, 1)).Intersect(arch)[0] + " " + (int)(100 * hit.S + 0.5);
                }
            }
            """;
        Assert.Equal(
            "Tangent at (0.25, 0.5), crossing None 75",
            Build(Source).GetType("User").GetMethod("Text").Invoke(null, null)
        );
    }

    [Theory]
    [InlineData(
        "static class E { public static string ClosestApproach(this A a, B b) => null; }",
        "string s = a.ClosestApproach(b);"
    )]
    [InlineData(
        "namespace N { static class E { public static string Intersect(this A a, B b) => null; } }",
        "string s = a.Intersect(b);"
    )]
    [InlineData("namespace N { }", "a.ClosestApproach(new(new(0, 0), new(1, 1))); A.IntersectAll([a], [], 0);")]
    public void ACallThatBuiltBeforeMeansTheSame(string own, string call) =>
        Assert.NotNull(
            Build(
                    $$"""
                    using N;
                    [PlaneCurve(1)] partial struct A { }
                    [PlaneCurve(1), IntersectsWith(typeof(A))] partial struct B { }
                    namespace N { }
                    static class User { static void Call(A a, B b) { {{call}} } }
                    {{own}}
                    """
                )
                .GetType("User")
        );

    [Fact]
    public void ATypeOutOfReachIsLeftOutAndAnInternalOneStaysSo()
    {
        const string Source = """
            [PlaneCurve(1)] public partial struct A { }
            [PlaneCurve(1), IntersectsWith(typeof(A))] partial struct Open<T> { }
            partial class Outer { [PlaneCurve(1), IntersectsWith(typeof(A))] partial struct Hidden { } }
            [PlaneCurve(1), IntersectsWith(typeof(A))] partial struct B { }
            """;
        Type partners = Assert.Single(Build(Source).GetTypes(), type =>
            type.Name.StartsWith("PartnersOf", StringComparison.Ordinal)
        );
        Assert.False(partners.IsPublic);
    }

    private static Assembly Build(string source) => Assembly.Load(Harness.Build(Harness.Compile(source)));
}
