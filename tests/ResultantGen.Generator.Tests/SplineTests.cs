using System.Reflection;

namespace ResultantGen.Generator.Tests;

public class SplineTests
{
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
