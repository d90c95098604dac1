using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that curves and patches share: their points, their constructors and the way to their kernels.</summary>
internal abstract record ShapeFacade(ShapeDeclaration Declaration) : Facade(Declaration.Type)
{
    /// <summary>The statement with which an instance member starts.</summary>
    public const string Own = "var shape = KernelOf(this, null);";

    private const string Interop = "global::System.Runtime.InteropServices.";

    protected PointType Point => Declaration.Point;

    protected Parameter PointParameter => new(Point.FullName, "point", "A finite point.");

    protected override string? Attribute =>
        Type.NeedsLayout ? $"[{Interop}StructLayout({Interop}LayoutKind.Auto)]" : null;

    private Shape Shape => Declaration.Self.Shape;

    public sealed override IEnumerable<Member> Members() =>
        [
            .. Data(),
            .. Constructors(),
            .. OwnMembers(),
            .. new VectorMembers(Declaration).All(),
            .. Declaration.Partners.Select(KernelOf),
        ];

    protected abstract IEnumerable<Member> OwnMembers();

    /// <summary>C# that makes a value of the user's type from a kernel.</summary>
    protected string FromKernel(string kernel) =>
        $"new {Declaration.Self.FullName}({Shape.List(i => Point.Make($"{kernel}.P{i}"), i => $"{kernel}.W{i}")})";

    private static string HasWeight(Shape shape, string owner) =>
        string.Join(" || ", shape.Indices.Take(shape.IsBezier ? 1 : int.MaxValue).Select(i => $"{owner}W{i} != 0"));

    private static Member KernelOf(ShapeType type)
    {
        string kernel = type.Shape.Kernel.FullName;
        string?[] body =
        [
            type.IsClass ? $"{Check}.NotNull(shape, name);" : null,
            type.Shape.IsRational ? $"{Check}.Initialized({HasWeight(type.Shape, "shape.")}, name);" : null,
            type.MayMatch ? $"if ({type.Match}) return {type.AsKernel("shape")};" : null,
            $"return new {kernel}({type.Shape.List(i => type.Point.Read($"shape.P{i}"), i => $"shape.W{i}")});",
        ];
        return Member.Method(
            $"private static {kernel} KernelOf",
            [
                new(type.FullName, "shape", "The shape.", "in"),
                new("string", "name", "The argument to blame, or null for this instance."),
            ],
            new("The shape's data in the struct that has its formulas."),
            body.OfType<string>(),
            attribute: "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]"
        );
    }

    private IEnumerable<Member> Data()
    {
        foreach (int i in Shape.Indices)
            yield return Member.Line($"P{i}", PointDoc(i), $"public {Point.FullName} P{i} {{ get; }}");
        foreach (int i in Shape.Indices.Where(_ => Shape.IsRational))
            yield return Member.Line($"W{i}", WeightDoc(i), $"public double W{i} {{ get; }}");
    }

    private string PointDoc(int i) =>
        Shape.IsBezier
            ? $"Control point {Shape.Label(i)}."
            : $"The coefficient of {Shape.Label(i)}{(Shape.IsRational ? " in the numerators" : "")}.";

    private string WeightDoc(int i) =>
        Shape.IsBezier
            ? $"The positive weight of control point {Shape.Label(i)}."
            : $"The coefficient of {Shape.Label(i)} in the denominator.";

    private IEnumerable<Member> Constructors()
    {
        IEnumerable<int> weights = Shape.Indices.Where(_ => Shape.IsRational);
        string refusal =
            "is not finite"
            + (
                !Shape.IsRational ? ""
                : Shape.IsBezier ? ", or a weight is not positive"
                : ", or the denominator is zero"
            );
        Member Constructor(
            Parameter[] parameters,
            string refuses,
            IEnumerable<string> counts,
            Func<int, (string, string)> point,
            Func<int, (string Value, string Name)> weight
        ) =>
            Member.Method(
                "public " + Type.Name,
                parameters,
                new($"Creates a {Shape.Description}.", Refuses: refuses),
                [
                    .. counts,
                    .. Shape.Indices.Select(i => Assign(i, point(i))),
                    .. weights.Select(i =>
                        $"W{i} = {Check}.{(Shape.IsBezier ? "Weight" : "Finite")}({Checked(weight(i))});"
                    ),
                    .. weights
                        .Take(Shape.IsBezier ? 0 : 1)
                        .Select(i => $"{Check}.Denominator({HasWeight(Shape, "")}, nameof({weight(i).Name}));"),
                ],
                Type.MustZeroFields ? " : this()" : ""
            );
        string Assign(int i, (string Value, string Name) argument) =>
            Point.IsOwn
                ? $"P{i} = {Check}.Finite({Checked(argument)});"
                : $"{Check}.Finite({Checked((Point.Read(argument.Value), argument.Name))}); P{i} = {argument.Value};";
        static string Checked((string Value, string Name) argument) => $"{argument.Value}, nameof({argument.Name})";

        yield return Constructor(
            [
                .. Shape.Indices.Select(i => new Parameter(Point.FullName, $"p{i}", PointDoc(i))),
                .. weights.Select(i => new Parameter("double", $"w{i}", WeightDoc(i))),
            ],
            $"A value {refusal}.",
            [],
            i => ($"p{i}", $"p{i}"),
            i => ($"w{i}", $"w{i}")
        );

        string items = Shape.IsBezier ? "control points" : "coefficients";
        Parameter[] spans =
        [
            new(
                ReadOnlySpan(Point.FullName),
                "points",
                $"The {Shape.Count} {items}, in the order of the properties P0 to P{Shape.Count - 1}."
            ),
            .. weights
                .Take(1)
                .Select(_ => new Parameter(
                    ReadOnlySpan("double"),
                    "weights",
                    Shape.IsBezier ? "Their weights." : "Those of the denominator."
                )),
        ];
        yield return Constructor(
            spans,
            $"A count is wrong, or a value {refusal}.",
            spans.Select(span => $"{Check}.Count({span.Name}.Length, {Shape.Count}, nameof({span.Name}));"),
            i => ($"points[{i}]", "points"),
            i => ($"weights[{i}]", "weights")
        );
    }
}
