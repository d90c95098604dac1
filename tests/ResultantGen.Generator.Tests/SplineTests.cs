using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Newtonsoft.Json;

namespace ResultantGen.Generator.Tests;

public class SplineTests
{
    private const string Stored =
        """{"Points":[{"X":0.1,"Y":-0.0},{"X":2.0,"Y":3.0}],"Knots":{"Degree":1,"Values":[0.0,0.0,1.5,1.5]}}""";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NewtonsoftStoresASplineThatUnityLeavesAlone(bool isUnity)
    {
        string source = "[PlaneCurve(3)] partial struct A { }";
        CSharpCompilation compilation = isUnity
            ? Harness
                .Compile(source + "namespace UnityEngine { public class Object { } }", LanguageVersion.CSharp7_3)
                .AddReferences(MetadataReference.CreateFromFile(typeof(JsonConvert).Assembly.Location))
                .WithOptions(
                    new(
                        OutputKind.DynamicallyLinkedLibrary,
                        specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]
                    )
                )
            : Harness.Compile(source);
        Type type = Assembly.Load(Harness.Build(compilation)).GetType("A+BSpline");
        Assert.Equal(!isUnity, type.IsDefined(typeof(SerializableAttribute)));
        string list = $"[{Stored},null]";
        Assert.Equal(list, JsonConvert.SerializeObject(JsonConvert.DeserializeObject(list, type.MakeArrayType())));
    }

    [Fact]
    public void AUsersOwnExtensionsWinFromAnImportedNamespace()
    {
        const string Source = """
            using Own;
            [PlaneCurve(1)] public partial struct Line { }
            public static class Program
            {
                public static string Run()
                {
                    var path = new Line.BSpline(new Point2[2], KnotVector.Clamped(1, 2));
                    return path.Length() + path.Reverse() + path.SelfIntersect();
                }
            }
            namespace Own
            {
                public static class Extensions
                {
                    public static string Length<S, P>(this SplineCurve<S, P> spline) => "a";
                    public static string Reverse(this Line.BSpline spline) => "b";
                    public static string SelfIntersect(this SplineCurve<Line, Point2> spline) => "c";
                }
            }
            """;
        Type program = Assembly.Load(Harness.Build(Harness.Compile(Source))).GetType("Program");
        Assert.Equal("abc", program.GetMethod("Run").Invoke(null, null));
    }
}
