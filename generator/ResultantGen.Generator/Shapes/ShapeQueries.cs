using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;

namespace ResultantGen.Generator.Shapes;

/// <summary>The part of a shape's kernel that the user's type forwards to. It hands the formulas to the library.</summary>
internal abstract record ShapeQueries(Shape Shape) : KernelFile
{
    /// <summary>The kernel itself, as the library takes it.</summary>
    public const string This = "ref InPlace(this)";

    public override string Name => Shape.Name + "Queries";

    protected override string Summary =>
        $"What a {Shape.Description} is asked. Its formulas are in Kernel-{Shape.Name}.g.cs.";

    protected override string Extends => Shape.Name;

    protected abstract string Queries { get; }

    /// <summary>The method that fits one shape, or the pieces of a spline.</summary>
    protected string TryImplicitize =>
        $"""
            public static bool TryImplicitize({Shape.Name}[] pieces, int maxDegree, double tolerance,
                out ImplicitFit{Shape.Dimension} fit) => ImplicitFitting.TryFit(pieces, maxDegree, tolerance, out fit);
            """;

    protected override void WriteMembers(CodeWriter writer) =>
        writer.Line(
            $"""
            {Queries}

            public void CopyTo(Span<Point3> points, Span<double> weights) =>
                ShapeValues.Copy(this, {Shape.Dimension}, points, weights);

            public static {Shape.Name} From(ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights) =>
                ShapeValues.From<{Shape.Name}>({Shape.Dimension}, points, weights);

            public bool IsSameAs(in {Shape.Name} other) => ShapeValues.AreEqual(this, other);

            public int Hash() => ShapeValues.Hash(this);

            public string Describe(string name) => ShapeValues.Describe(this, {Shape.Dimension}, name);

            /// <summary>The least box with float coordinates that contains one.</summary>
            public static Bounds{Shape.Dimension} RoundOutToFloats(in Bounds{Shape.Dimension} box) =>
                Singles.Enclose(box);

            /// <summary>The library takes a kernel by reference to spare a copy, and never writes to it.</summary>
            {Inline}
            private static ref T InPlace<T>(in T kernel) => ref ShapeBits.As<T, T>(kernel);
            """
        );

    /// <summary>The method that checks a parameter and returns the two parts from the formula of the same name.</summary>
    protected string Split(string method, string parameter) =>
        $$"""

            public ({{Shape.Name}}, {{Shape.Name}}) {{method}}(double {{parameter}})
            {
                ({{Shape.Name}} First, {{Shape.Name}} Second) parts;
                {{method}}(Check.Parameter({{parameter}}, nameof({{parameter}})), out parts.First, out parts.Second);
                return parts;
            }
            """;
}

/// <summary>The part of a shape's kernel that takes one partner.</summary>
internal sealed record PartnerQueries(Shape Shape, Shape Partner, string Queries) : KernelFile
{
    public override string Name => $"{Shape.Name}Meets{Partner.Name}";

    protected override string Summary => $"What a {Shape.Description} is asked about a {Partner.Description}.";

    protected override string Extends => Shape.Name;

    protected override void WriteMembers(CodeWriter writer) => writer.Line(Queries);
}
