extern alias algebra;

using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using algebra::ResultantGen.Algebra;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Tests;

/// <summary>That what was written, compiled or stored with version 0.1.0 still works. Its files are in tests/Releases.</summary>
public class ReleaseTests
{
    private static readonly Lazy<byte[]> s_rebuilt = new(() => Harness.Build(Compile(releasedOutput: false)));

    private static readonly Lazy<byte[]> s_released = new(() => Harness.Emit(Compile(releasedOutput: true)));

    [Fact]
    public void ARebuiltProgramPrintsTheSame() => Assert.Equal(Read("expected.txt"), Run(s_rebuilt.Value));

    [Fact]
    public void TheReleasedGeneratorsOutputPrintsTheSame() => Assert.Equal(Read("expected.txt"), Run(s_released.Value));

    /// <summary>The names are found by comparing the two builds, so this covers members that are still to come.</summary>
    [Fact]
    public void AUserMayOwnEveryNameThatIsNew()
    {
        static IEnumerable<(string Type, MemberInfo Member)> Members(byte[] image) =>
            from type in new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(image)).GetTypes()
            where type.Namespace == "Released" && !type.IsNested
            from member in type.GetTypeInfo().DeclaredMembers
            where SyntaxFacts.IsValidIdentifier(member.Name) && member is not MethodInfo { IsSpecialName: true }
            select (type.Name, member);
        var released = Members(s_released.Value).Select(old => (old.Type, old.Member.Name)).ToHashSet();
        var added = Members(s_rebuilt.Value).Where(now => !released.Contains((now.Type, now.Member.Name))).ToList();
        Assert.Contains(added, now => now.Member.Name == "ShapeOf");

        CSharpCompilation compilation = Compile(releasedOutput: false);
        IEnumerable<string> parts =
            from now in added
            where typeof(object).GetMember(now.Member.Name).Length == 0
            let type = compilation.GetTypeByMetadataName("Released." + now.Type)
            let keyword = type.IsRecord
                ? type.IsValueType
                    ? "record struct"
                    : "record"
                : type.IsValueType
                    ? "struct"
                    : "class"
            select $"partial {keyword} {now.Type} {{ internal const int {now.Member.Name} = 0; }}";
        SyntaxTree own = CSharpSyntaxTree.ParseText(
            "namespace Released;" + string.Concat(parts.Distinct()),
            (CSharpParseOptions)compilation.SyntaxTrees[0].Options
        );
        Assert.Equal(Read("expected.txt"), Run(Harness.Build(compilation.AddSyntaxTrees(own))));
    }

    [Fact]
    public void AReleasedShapeServesAsAPartner()
    {
        const string Source = """
            [PlaneCurve(1), IntersectsWith(typeof(Released.Cubic), typeof(Released.Segment))] partial struct Line;
            [TensorPatch(1, 1), IntersectsWith(typeof(Released.Rail), typeof(Released.Quad))] partial struct Wall;
            namespace Released
            {
                static class User
                {
                    public static CurveHit[] Hits() => new Line(new(0, 3), new(3, 3)).Intersect(Program.Arch);
                }
            }
            """;
        byte[] user = Harness.Build(
            Harness.Compile(Source).AddReferences(MetadataReference.CreateFromImage(s_released.Value))
        );
        Assert.Equal(
            [new CurveHit(0.5, 0.5, HitKind.Tangent, Crossing.None)],
            Call<CurveHit[]>("User", "Hits", s_released.Value, user)
        );
    }

    /// <summary>The build holds the libraries to these lists, so their binary signatures stand as long as the lists do.</summary>
    [Fact]
    public void NoReleasedSignatureHasLeftTheLists()
    {
        string[] folders =
        [
            "ResultantGen/PublicApi",
            "ResultantGen/PublicApi/Modern",
            "ResultantGen.Algebra/PublicApi",
        ];
        string Lists(string kind) =>
            string.Concat(folders.Select(folder => DocumentationTests.Read($"src/{folder}/PublicAPI.{kind}.txt")));
        Assert.DoesNotContain("*REMOVED*", Lists("Unshipped"));
        Assert.Equal(
            "14ca632e1327ef0411793bd2e354482ce07b21a2f5de9bbe6a3e552ada84c25f",
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Lists("Shipped"))))
        );
    }

    [Fact]
    public void StoredPolynomialsOpenWhole() =>
        Assert.Equal(Stored("Polynomials"), Lines("polynomials.txt").Select(Polynomial.Parse));

    [Fact]
    public void ValuesAreWrittenAsTheyWere() =>
        Assert.Equal(Lines("values.jsonl"), Stored("Values").Select(value => JsonSerializer.Serialize(value)));

    [Fact]
    public void StoredValuesOpenWhole() =>
        Assert.All(
            Lines("values.jsonl").Zip(Stored("Values"), (line, value) => (Line: line, Type: value.GetType())),
            stored =>
                Assert.Equal(
                    stored.Line,
                    JsonSerializer.Serialize(JsonSerializer.Deserialize(stored.Line, stored.Type))
                )
        );

    private static string Read(string file) => DocumentationTests.Read("tests/Releases/0.1.0/" + file);

    private static string[] Lines(string file) => Read(file).TrimEnd().Split('\n');

    private static CSharpCompilation Compile(bool releasedOutput)
    {
        var options = new CSharpParseOptions(preprocessorSymbols: releasedOutput ? ["RELEASED_OUTPUT"] : []);
        string[] files =
        [
            "Declarations.cs",
            "Program.cs",
            "Stored.cs",
            .. releasedOutput ? ["Output.g.cs"] : Array.Empty<string>(),
        ];
        return Harness
            .Compile("", name: "Released")
            .RemoveAllSyntaxTrees()
            .AddSyntaxTrees(files.Select(file => CSharpSyntaxTree.ParseText(Read(file), options, "User.cs")));
    }

    private static string Run(byte[] image) => Call<string>("Program", "Text", image);

    private static IEnumerable<object> Stored(string method) =>
        Call<IEnumerable<object>>("Stored", method, s_rebuilt.Value);

    /// <summary>Loads some assemblies, and calls a static method of the last.</summary>
    private static T Call<T>(string type, string method, params byte[][] images)
    {
        var context = new AssemblyLoadContext(null);
        Assembly[] assemblies = Array.ConvertAll(images, image => context.LoadFromStream(new MemoryStream(image)));
        return (T)assemblies[^1].GetType("Released." + type).GetMethod(method).Invoke(null, null);
    }
}
