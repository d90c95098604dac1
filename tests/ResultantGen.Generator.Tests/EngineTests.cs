using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

/// <summary><c>Point = typeof(V)</c> with the engines' own assemblies.</summary>
public class EngineTests
{
    /// <summary>As in Unity: mutable, with lower-case fields and a constructor for fewer of them.</summary>
    private const string Unity = """
        namespace UnityEngine
        {
            public struct Vector2 { public float x, y; public Vector2(float x, float y) { this.x = x; this.y = y; } }
            public struct Vector3
            {
                public float x, y, z;
                public Vector3(float x, float y) : this(x, y, 0) { }
                public Vector3(float x, float y, float z) { this.x = x; this.y = y; this.z = z; }
            }
        }
        """;

    /// <summary>One use of every member that takes or returns a vector. All inputs are exact as floats.</summary>
    private const string Use = """
        namespace Use#
        {
            using V2 = global::$2;
            using V3 = global::$3;
            [PlaneCurve(3, Point = typeof(V2))] public partial struct Flat { }
            [SpaceCurve(2, Rational = true, Point = typeof(V3))] public partial struct Arc { }
            [TensorPatch(1, 1, Point = typeof(V3)), IntersectsWith(typeof(Arc))] public partial struct Quad { }
            [TrianglePatch(1, Point = typeof(V3))] public partial class Triangle { }
            public static class Results
            {
                public static double[] All()
                {
                    V2[] plane = { new V2(1, 0), new V2(5, 0), new V2(5, 2), new V2(4, 3) };
                    V3[] space = { new V3(0, 0, 0), new V3(0, 1, 0), new V3(1, 0, 0), new V3(1, 1, 1) };
                    var flat = new Flat(plane);
                    var path = Flat.BSpline.FromCatmullRom(plane, 0.5);
                    var arc = new Arc(new V3(0, 0, 1), new V3(0.5f, 1, 0), new V3(1, 0.5f, -1), 1, 2, 1);
                    var rail = new Arc.BSpline(space, KnotVector.Uniform(2, 4));
                    var quad = Quad.FromBSpline(space, KnotVector.Clamped(1, 2), KnotVector.Clamped(1, 2))[0, 0];
                    var triangle = new Triangle(space[0], space[1], space[3]);
                    V3 above = new V3(0.25f, 0.5f, 2), down = new V3(0, 0, -1);
                    return new[]
                    {
                        flat.Invert(flat.Evaluate(0.3)), flat.ClosestParameter(new V2(3, 1)),
                        Of(flat.Derivative(0.3)), Of(flat.Split(0.3).Right.P1), Of(flat.Implicitize().Gradient(plane[1])),
                        flat.Implicitize().Side(plane[1]), flat.Intersect(Flat.CreateRay(new V2(0, 1), new V2(2, 0)))[0].T,
                        flat.Intersect(Flat.CreateLine(new V2(9, 1), new V2(2, 0)))[0].T, Of(Flat.ToVectors(flat.TightBounds()).Max),
                        Of(Flat.FromHermite(plane[0], plane[1], plane[2], plane[3]).P2), path.Invert(path.Evaluate(2.5)),
                        arc.Invert(arc.Evaluate(0.3)), arc.Intersect(Arc.CreatePlane(space[0], down))[0].S,
                        arc.Implicitize().Evaluate(above), Of(rail.Derivative(1.25)), rail.ClosestParameter(above),
                        quad.Intersect(Quad.CreateRay(above, down))[0].T, quad.Invert(quad.Evaluate(0.3, 0.6)).V,
                        Of(quad.Normal(0.3, 0.6)), Of(quad.Derivatives(0.3, 0.6).U), Of(quad.SplitU(0.3).First.P3),
                        quad.Intersect(arc, 1e-9)[0].S, quad.Implicitize().Evaluate(above),
                        triangle.Intersect(Triangle.CreateRay(above, down))[0].T, Of(triangle.Split(0.3).First.P0),
                    };
                }
                static double Of(V2 v) { return Point2.Dot(Flat.ToPoint(v), new Point2(1, 2)); }
                static double Of(V3 v) { return Point3.Dot(Arc.ToPoint(v), new Point3(1, 2, 4)); }
            }
        }
        """;

    private static readonly Type[] s_engines =
    [
        typeof(Godot.Vector2),
        typeof(Microsoft.Xna.Framework.Vector2),
        typeof(Rhino.Geometry.Point2d),
        typeof(Silk.NET.Maths.Vector2D<>),
        typeof(Stride.Core.Mathematics.Vector2),
    ];

    /// <summary>The vector types, with {0} for the dimension, and how closely each can follow doubles.</summary>
    private static readonly (string Name, double Accuracy)[] s_vectors =
    [
        ("System.Numerics.Vector{0}", 1e-5),
        ("Godot.Vector{0}", 1e-5),
        ("Microsoft.Xna.Framework.Vector{0}", 1e-5),
        ("Stride.Core.Mathematics.Vector{0}", 1e-5),
        ("Silk.NET.Maths.Vector{0}D<float>", 1e-5),
        ("Silk.NET.Maths.Vector{0}D<double>", 0),
        ("Rhino.Geometry.Point{0}d", 0),
        ("Rhino.Geometry.Point{0}f", 1e-5),
        ("UnityEngine.Vector{0}", 1e-5),
    ];

    [Fact]
    public void EveryShapeAnswersInEveryEnginesVectorsAsInItsOwn()
    {
        // The library's own points get no conversions, so a plain struct of doubles is the reference.
        const string Plain = """
            public struct Plain2 { public double X, Y; public Plain2(double x, double y) { X = x; Y = y; } }
            public struct Plain3 { public double X, Y, Z; public Plain3(double x, double y, double z) { X = x; Y = y; Z = z; } }
            """;
        IEnumerable<string> uses = s_vectors
            .Select(vector => vector.Name)
            .Prepend("Plain{0}")
            .Select(
                (name, i) =>
                    Use.Replace("#", $"{i}")
                        .Replace("$2", name.Replace("{0}", "2"))
                        .Replace("$3", name.Replace("{0}", "3"))
            );
        Assembly assembly = Assembly.Load(
            Harness.Build(Compile(Unity + Plain + string.Concat(uses), LanguageVersion.CSharp7_3))
        );
        double[] Results(int i) => (double[])assembly.GetType($"Use{i}.Results").GetMethod("All").Invoke(null, null);

        double[] expected = Results(0);
        Assert.Equal(
            [0.3, 2.5, 0.3, 1.875, 0.6, 1.75],
            [expected[0], expected[10], expected[11], expected[16], expected[17], expected[23]],
            (a, b) => Math.Abs(a - b) < 1e-10
        );
        for (int i = 0; i < s_vectors.Length; i++)
        {
            (string name, double accuracy) = s_vectors[i];
            Assert.All(expected.Zip(Results(i + 1)), pair =>
                Assert.True(Math.Abs(pair.First - pair.Second) <= accuracy, name)
            );
        }
    }

    [Theory]
    [InlineData("Godot.Vector2I", "coordinates X and Y")]
    [InlineData("Silk.NET.Maths.Vector2D<int>", "coordinates X and Y")]
    [InlineData("Rhino.Geometry.Point3d", "coordinates X and Y")]
    [InlineData("Godot.Node2D", "not a struct")]
    [InlineData("Swapped", "X and Y in that order")]
    public void AnUnfitTypeIsRefusedWithItsCause(string type, string cause)
    {
        CSharpCompilation compilation = Compile(
            $$"""
            [PlaneCurve(1, Point = typeof({{type}}))] partial struct A { }
            struct Swapped(float y, float x) { public float X = x, Y = y; }
            """
        );
        Diagnostic diagnostic = Assert.Single(
            Harness.Driver(compilation).RunGenerators(compilation).GetRunResult().Diagnostics
        );
        Assert.Equal("RG0019", diagnostic.Id);
        Assert.Contains(cause, diagnostic.ToString());
    }

    [Fact]
    public void NoPublicNameIsAmbiguousBesideAnEnginesUsings()
    {
        // Unity's assemblies are not published as packages. These are its names in and around geometry.
        const string UnityNames = """
            AnimationCurve Bounds BoundsInt BoundingSphere Collider Collision ColliderHit Color ContactPoint ContactPoint2D
            Gradient Grid Keyframe LineRenderer LineUtility Mathf Matrix4x4 Mesh Object Plane Pose Quaternion Random
            RangeAttribute RangeInt Ray Ray2D RaycastHit RaycastHit2D Rect RectInt Space Transform Vector2 Vector2Int
            Vector3 Vector3Int Vector4
            """;
        static IEnumerable<string> Names(INamespaceSymbol root, string name) =>
            name.Split('.')
                .Aggregate(root, (space, part) => space.GetNamespaceMembers().Single(inner => inner.Name == part))
                .GetTypeMembers()
                .Where(type => type.DeclaredAccessibility == Accessibility.Public)
                .Select(type => type.MetadataName);

        // An attribute also goes by its name without the suffix.
        static IEnumerable<string> Spellings(string name) => [name, name.Replace("Attribute", "")];
        INamespaceSymbol global = Compile("").GlobalNamespace;
        string[] engines =
        [
            "System",
            "System.Numerics",
            "Godot",
            "Rhino.Geometry",
            "Microsoft.Xna.Framework",
            "Silk.NET.Maths",
            "Stride.Core.Mathematics",
        ];
        string[] theirs =
        [
            .. engines.SelectMany(space => Names(global, space)).Concat(UnityNames.Split()).SelectMany(Spellings),
        ];
        string[] ours =
        [
            .. Names(global, "ResultantGen").Concat(Names(global, "ResultantGen.Algebra")).SelectMany(Spellings),
        ];

        Assert.Contains("NurbsCurve", theirs);
        Assert.Contains("PlaneCurve", ours);
        Assert.Empty(ours.Intersect(theirs));
    }

    private static CSharpCompilation Compile(string source, LanguageVersion language = LanguageVersion.Latest)
    {
        // The engines target older frameworks. The SDK silences the warning about that too.
        CSharpCompilation compilation = Harness.Compile(source, language);
        return compilation
            .WithOptions(compilation.Options.WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]))
            .AddReferences(s_engines.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)));
    }
}
