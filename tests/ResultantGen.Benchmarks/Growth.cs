extern alias generator;

using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Benchmarks;

/// <summary>Time against the degree, and against the number of annotated types.</summary>
internal static partial class Growth
{
    private const int Count = 300;

    private static readonly CurveHit[] s_hits = new CurveHit[Degree12.MaxHits];

    public static void Print()
    {
        Console.WriteLine("| Degree | Hits a pair | Intersect |");
        Row(1, points => new Degree1(points), (a, b) => a.Intersect(b, s_hits));
        Row(2, points => new Degree2(points), (a, b) => a.Intersect(b, s_hits));
        Row(3, points => new Degree3(points), (a, b) => a.Intersect(b, s_hits));
        Row(5, points => new Degree5(points), (a, b) => a.Intersect(b, s_hits));
        Row(7, points => new Degree7(points), (a, b) => a.Intersect(b, s_hits));
        Row(9, points => new Degree9(points), (a, b) => a.Intersect(b, s_hits));
        Row(12, points => new Degree12(points), (a, b) => a.Intersect(b, s_hits));

        Console.WriteLine("| 50 types | Generating | Compiling too | Lines |");
        Build("All cubics", _ => "PlaneCurve(3)");
        Build("All different", i => i < 24 ? $"PlaneCurve({1 + i / 2}, Rational = {(i % 2 == 1 ? "true" : "false")})"
            : i < 32 ? $"SpaceCurve({i - 23})"
            : i < 44 ? $"TensorPatch({1 + (i - 32) / 4}, {1 + i % 4})"
            : $"Resultant({i - 42}, {i - 42})");
    }

    private static void Row<T>(int degree, Func<Point2[], T> create, Func<T, T, int> intersect)
    {
        var random = new Random(1);
        T[] curves =
        [
            .. Enumerable
                .Range(0, Count + 1)
                .Select(_ =>
                    create([
                        .. Enumerable
                            .Range(0, degree + 1)
                            .Select(_ => new Point2(random.NextDouble(), random.NextDouble())),
                    ])
                ),
        ];
        int hits = 0;
        double time = Stopwatches.Race(Count, () =>
            hits = Enumerable.Range(0, Count).Sum(i => intersect(curves[i], curves[i + 1]))
        )[0];
        Console.WriteLine($"| {degree} | {(double)hits / Count:F1} | {time:F0} ns |");
    }

    /// <summary>In a warm process with nothing cached, as in the compiler's server.</summary>
    private static void Build(string name, Func<int, string> attribute)
    {
        CSharpCompilation project = CSharpCompilation.Create(
            "User",
            [
                CSharpSyntaxTree.ParseText(
                    string.Concat(
                        Enumerable
                            .Range(0, 50)
                            .Select(i => $"[ResultantGen.{attribute(i)}] partial struct Type{i} {{ }}")
                    )
                ),
            ],
            [
                .. Net100.References.All,
                .. new[] { typeof(Point2), typeof(Polynomial) }.Select(type =>
                    MetadataReference.CreateFromFile(type.Assembly.Location)
                ),
            ],
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)
        );
        Compilation whole = null;
        void Generate() =>
            CSharpGeneratorDriver
                .Create(new generator::ResultantGen.Generator.SourceGenerator())
                .RunGeneratorsAndUpdateCompilation(project, out whole, out _);
        double building = Stopwatches.Best(20, () =>
        {
            Generate();
            if (!whole.Emit(new MemoryStream()).Success)
                throw new InvalidOperationException("The generated code does not compile.");
        });
        Console.WriteLine(
            $"| {name} | {Stopwatches.Best(4, Generate) / 1e6:F2} s | {building / 1e6:F2} s | {whole.SyntaxTrees.Sum(tree => tree.GetText().Lines.Count):N0} |"
        );
    }

    [PlaneCurve(1)]
    private readonly partial struct Degree1;

    [PlaneCurve(2)]
    private readonly partial struct Degree2;

    [PlaneCurve(3)]
    private readonly partial struct Degree3;

    [PlaneCurve(5)]
    private readonly partial struct Degree5;

    [PlaneCurve(7)]
    private readonly partial struct Degree7;

    [PlaneCurve(9)]
    private readonly partial struct Degree9;

    [PlaneCurve(12)]
    private readonly partial struct Degree12;
}
