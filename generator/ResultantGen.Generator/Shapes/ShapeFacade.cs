using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>The members that curves and patches share: their points, their constructors and the way to their kernels.</summary>
internal abstract record ShapeFacade(ShapeDeclaration Declaration) : Facade(Declaration.Type)
{
    /// <summary>The kernel of the instance, to which a member forwards.</summary>
    public const string Own = "KernelOf(this, null)";

    /// <summary>The kernel of the argument "other".</summary>
    protected const string Other = "KernelOf(other, nameof(other))";

    protected const string PointParameter = """<param name="point">A finite point.</param>""";

    public const string ToleranceParameter =
        """<param name="tolerance">A distance, or 0 for the answer of exact arithmetic.</param>""";

    private const string Interop = "global::System.Runtime.InteropServices.";

    protected ShapeType Self => Declaration.Self;

    protected PointType Point => Declaration.Point;

    /// <summary>The helper that makes a value of the user's type from a kernel, or two from two.</summary>
    protected string ShapeOf => Helper(nameof(ShapeOf));

    protected override IEnumerable<string> HelperNames => [nameof(ShapeOf), nameof(DataOf)];

    /// <summary>The interface for the type, such as <c>IPlaneCurve</c>, and the members that do not implement it as they are.</summary>
    protected abstract (string Name, string Members) Interface { get; }

    protected override string? Attribute =>
        (Stored.OnType + If(Type.NeedsLayout, $"[{Interop}StructLayout({Interop}LayoutKind.Auto)]")).TrimEnd();

    private StorageMembers Stored => new(Declaration);

    /// <summary>The helper that gives the kernel of a rational shape even for the default value, which KernelOf refuses.</summary>
    private string DataOf => Helper(nameof(DataOf));

    private Shape Shape => Self.Shape;

    private IEnumerable<int> Weights => Shape.Indices.Where(_ => Shape.IsRational);

    public sealed override string Released() =>
        $$"""
            {{Each(Shape.Indices, i =>
                $"/// <summary>{PointDoc(i)}</summary>\n{Stored.OnProperty}public {Point} P{i} {{ get; }}"
            )}}
            {{Each(Weights, i =>
                $"/// <summary>{WeightDoc(i)}</summary>\n{Stored.OnProperty}public double W{i} {{ get; }}"
            )}}
            {{Constructors()}}
            {{Queries()}}
            {{If(!Point.IsOwn, VectorMembers.Of(Self))}}
            {{Each(Declaration.Partners, KernelOf)}}
            """;

    public override IEnumerable<Addition> Additions() =>
        [
            .. ValueMembers.Of(Declaration, value =>
                Shape.IsRational ? $"{DataOf}({value})" : $"KernelOf({value}, null)"
            ),
            .. Point.IsOwn ? [] : new Addition[] { new(VectorMembers.CopyTo(Self)) },
            new(
                $"""

                // What generic code sees. The library extends these interfaces with Length, Transform and the like.
                int {Library}IControlNet.PointCount => {Shape.Count};
                bool {Library}IControlNet.IsRational => {Literal(Shape.IsRational)};
                {Library}PolynomialBasis {Library}IControlNet.Basis =>
                    {Library}PolynomialBasis.{(Shape.IsBezier ? "Bezier" : "Power")};
                void {Library}IControlNet.CopyTo({Span}<{Point3}> points, {Span}<double> weights) =>
                    {Own}.CopyTo(points, weights);
                {Self} {Library}IControlNet<{Self}>.WithPoints({ReadOnlySpan}<{Point3}> points, {ReadOnlySpan}<double> weights) =>
                    {ShapeOf}({Generated}{Shape.Name}.From(points, weights));
                {Interface.Members}
                """,
                $"{Library}{Interface.Name}<{Self}>"
            ),
            .. Stored.Interface is null ? [] : new Addition[] { new(Stored.Members(), Stored.Interface) },
        ];

    protected abstract string Queries();

    protected sealed override string Outside() => MirroredMembers.Of(Declaration);

    protected override string Helpers() =>
        $"""
            /// <summary>The shape with the data of a kernel.</summary>
            private static {Self} {ShapeOf}(in {Generated}{Shape.Name} k) =>
                new {Self}({Shape.List(i => Point.Out($"k.P{i}"), i => $"k.W{i}")});

            /// <summary>The shapes with the data of two kernels.</summary>
            private static ({Self}, {Self}) {ShapeOf}(in ({Generated}{Shape.Name}, {Generated}{Shape.Name}) parts) =>
                ({ShapeOf}(parts.Item1), {ShapeOf}(parts.Item2));
            {If(Shape.IsRational, $"""

            /// <summary>The numbers of a shape, or of the default value.</summary>
            private static {Generated}{Shape.Name} {DataOf}(in {Self} shape) => {Copy(Self)};
            """)}
            """;

    /// <summary>A sentence that names the unrolled method behind a member.</summary>
    protected string Formula(string method) => $"The formula is <c>{Shape.Name}.{method}</c>.";

    /// <summary>The body of a method over spans. A kernel cannot take spans of an engine's vectors, so those get a loop.</summary>
    protected string Many(string scalar, params string[] inputs) =>
        Point.IsOwn ? $" => {Own}.{scalar}Many({Commas(inputs)}, results);" : ScalarLoop(scalar, inputs);

    protected static string ScalarLoop(string scalar, string[] inputs, string check = "") =>
        $$"""

            {
                {{Each(inputs, input => $"{Services}Batch.Match({input}, 1, results, nameof({input}));")}}
                {{check}}
                for (int i = 0; i < results.Length; i++)
                    results[i] = {{scalar}}({{Commas(inputs, input => input + "[i]")}});
            }
            """;

    /// <summary>The start of the nested struct <c>Implicit</c> of a shape in space, which wraps a form of the library.</summary>
    protected string ImplicitData(string source, string form) =>
        $$"""
            private readonly {{Services}}{{form}} _form;

            internal Implicit({{Self}} source, {{Services}}{{form}} form)
            {
                {{source}} = source;
                _form = form;
            }

            /// <summary>What was implicitized.</summary>
            public {{Self}} {{source}} { get; }

            /// <summary>The origin of the local coordinates.</summary>
            public {{Point3}} Origin => _form.Origin;

            /// <summary>The power of two that brings the shape to about unit size.</summary>
            public double Scale => _form.Scale;
            """;

    private static string HasWeight(Shape shape, string owner) =>
        string.Join(" || ", shape.Indices.Take(shape.IsBezier ? 1 : int.MaxValue).Select(i => $"{owner}W{i} != 0"));

    private static string Copy(ShapeType type) =>
        $"new {Generated}{type.Shape.Name}({type.Shape.List(i => type.Point.Read($"shape.P{i}"), i => $"shape.W{i}")})";

    /// <summary>Most intersections are so short that copying the curves would be a good part of them.</summary>
    private static string KernelOf(ShapeType type)
    {
        string kernel = Generated + type.Shape.Name;
        string copy = Copy(type);
        string read = $$"""
            if ({{kernel}}.HasLayoutOf<{{type}}>())
                return ref {{kernel}}.View(shape);

            // Only if another generator has added a field.
            return ref new[] { {{copy}} }[0];
            """;
        return $$"""
            /// <summary>The shape as the struct of its formulas. The name is the argument to blame,
            /// or null for this.</summary>
            [global::System.Runtime.CompilerServices.MethodImpl(256)] // AggressiveInlining
            private static {{If(type.IsReadInPlace, "ref readonly ")}}{{kernel}} KernelOf(in {{type}} shape,
                string name)
            {
                {{If(type.IsClass, $"{Check}.NotNull(shape, name);")}}
                {{If(type.Shape.IsRational, $"{Check}.Initialized({HasWeight(type.Shape, "shape.")}, name);")}}
                {{(type.IsReadInPlace ? read : $"return {copy};")}}
            }
            """;
    }

    private string PointDoc(int i) =>
        Shape.IsBezier
            ? $"Control point {Shape.Label(i)}."
            : $"The coefficient of {Shape.Label(i)}{If(Shape.IsRational, " in the numerators")}.";

    private string WeightDoc(int i) =>
        Shape.IsBezier
            ? $"The positive weight of control point {Shape.Label(i)}."
            : $"The coefficient of {Shape.Label(i)} in the denominator.";

    private string Constructors()
    {
        (string chain, int count) = (If(Type.MustZeroFields, " : this()"), Shape.Count);
        string refusal =
            "is not finite"
            + If(Shape.IsRational, Shape.IsBezier ? ", or a weight is not positive" : ", or the denominator is zero");
        const string Weighted = $", {ReadOnlySpan}<double> weights";
        string weightsDoc =
            $"""/// <param name="weights">{(Shape.IsBezier ? "Their weights." : "Those of the denominator.")}</param>""";
        return $$"""
            /// <summary>Creates a {{Shape.Description}}.</summary>
            {{Each(Shape.Indices, i => $"/// <param name=\"p{i}\">{PointDoc(i)}</param>")}}
            {{Each(Weights, i => $"/// <param name=\"w{i}\">{WeightDoc(i)}</param>")}}
            /// {{Refuses($"A value {refusal}.")}}
            {{Stored.OnConstructor}}public {{Type.Name}}({{Shape.List(
                i => $"{Point} p{i}",
                i => $"double w{i}"
            )}}){{chain}}
            {
                {{Assignments(i => $"p{i}", i => $"w{i}")}}
            }

            /// <summary>Creates a {{Shape.Description}}.</summary>
            /// <param name="points">The {{count}} {{(Shape.IsBezier ? "control points" : "coefficients")}},
            /// in the order of the properties P0 to P{{count - 1}}.</param>
            {{If(Shape.IsRational, weightsDoc)}}
            /// {{Refuses($"A count is wrong, or a value {refusal}.")}}
            public {{Type.Name}}({{ReadOnlySpan}}<{{Point}}> points{{If(Shape.IsRational, Weighted)}}){{chain}}
            {
                {{Check}}.Count(points.Length, {{count}}, nameof(points));
                {{If(Shape.IsRational, $"{Check}.Count(weights.Length, {count}, nameof(weights));")}}
                {{Assignments(i => $"points[{i}]", i => $"weights[{i}]")}}
            }
            """;
    }

    private string Assignments(Func<int, string> point, Func<int, string> weight)
    {
        static string Blame(string argument) => $"nameof({argument.Split('[')[0]})";
        string Assign(int i) =>
            Point.IsOwn
                ? $"P{i} = {Check}.Finite({point(i)}, {Blame(point(i))});"
                : $"{Check}.Finite(ToPoint(P{i} = {point(i)}), {Blame(point(i))});";
        string check = Shape.IsBezier ? "Weight" : "Finite";
        return string.Join(
            "\n",
            [
                .. Shape.Indices.Select(Assign),
                .. Weights.Select(i => $"W{i} = {Check}.{check}({weight(i)}, {Blame(weight(i))});"),
                .. Weights
                    .Take(Shape.IsBezier ? 0 : 1)
                    .Select(i => $"{Check}.Denominator({HasWeight(Shape, "")}, {Blame(weight(i))});"),
            ]
        );
    }
}
