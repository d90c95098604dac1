using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[PlaneCurve]</c> generates.</summary>
internal sealed record CurveFacade(CurveDeclaration Curve) : Facade(Curve.Type)
{
    /// <summary>The statement with which an instance member starts.</summary>
    public const string Own = "var curve = KernelOf(this, null);";

    private const string Interop = "global::System.Runtime.InteropServices.";

    private static readonly Parameter s_point = new(Point2, "point", "A finite point.");

    private CurveShape Shape => Curve.Shape;

    protected override string? Attribute =>
        Type.NeedsLayout ? $"[{Interop}StructLayout({Interop}LayoutKind.Auto)]" : null;

    public override IEnumerable<KernelFile> Kernels()
    {
        List<EliminantKernel> eliminants =
        [
            .. Curve.Partners.Select(p => new EliminantKernel(Curve.Shape, p.Shape)).Where(e => e.IsWorthGenerating),
        ];
        int[] degrees =
        [
            Curve.Shape.Degree,
            Curve.Shape.DistanceSlopeDegree,
            .. eliminants.Select(eliminant => eliminant.Degree),
        ];
        return
        [
            .. Curve.Partners.Select(partner => new CurveKernel(partner.Shape)),
            .. Curve.Partners.Select(partner => new PolygonKernel(partner.Shape)),
            new ImplicitKernel(Curve.Shape.Degree),
            .. eliminants,
            .. degrees
                .Where(degree => degree <= BernsteinKernel.MaxDegree)
                .Select(degree => new BernsteinKernel(degree)),
        ];
    }

    public override IEnumerable<Member> Members() =>
        [
            .. Data(),
            .. Constructors(),
            .. Evaluation(),
            .. Inversion(),
            .. new IntersectionMembers(Curve).All(),
            .. new ImplicitMembers(Curve).All(),
            .. Curve.Partners.Select(KernelOf),
        ];

    private static string HasWeight(CurveShape shape, string owner) =>
        string.Join(" || ", shape.Indices.Take(shape.IsBezier ? 1 : int.MaxValue).Select(i => $"{owner}W{i} != 0"));

    private static Member KernelOf(CurveType type)
    {
        string kernel = new CurveKernel(type.Shape).FullName;
        string?[] body =
        [
            type.IsClass ? $"{Check}.NotNull(curve, name);" : null,
            type.Shape.IsRational ? $"{Check}.Initialized({HasWeight(type.Shape, "curve.")}, name);" : null,
            $"return new {kernel}({type.Shape.List(i => $"curve.P{i}", i => $"curve.W{i}")});",
        ];
        return Member.Method(
            $"private static {kernel} KernelOf",
            [
                new(type.FullName, "curve", "The curve.", "in"),
                new("string", "name", "The argument to blame, or null for this instance."),
            ],
            new("The curve's data in the struct that has its formulas."),
            body.OfType<string>()
        );
    }

    private IEnumerable<Member> Data()
    {
        // A curve of degree m meets the offset of one of degree n at most m (6n - 4) times, twice for each stretch.
        int greatest = Math.Max(2, Curve.Partners.Max(partner => partner.Shape.Degree));
        yield return Member.Line("Degree", "The declared degree.", $"public const int Degree = {Shape.Degree};");
        yield return Member.Line(
            "MaxHits",
            "Room for the results of any one call, with any declared partner and any tolerance.",
            $"public const int MaxHits = {(3 * Shape.Degree + 2) * greatest};"
        );
        foreach (int i in Shape.Indices)
            yield return Member.Line($"P{i}", PointDoc(i), $"public {Point2} P{i} {{ get; }}");
        foreach (int i in Shape.Indices.Where(_ => Shape.IsRational))
            yield return Member.Line($"W{i}", WeightDoc(i), $"public double W{i} {{ get; }}");
    }

    private string PointDoc(int i) =>
        Shape.IsBezier
            ? $"Control point {i}."
            : $"The coefficient of t^{i}{(Shape.IsRational ? " in the numerators" : "")}.";

    private string WeightDoc(int i) =>
        Shape.IsBezier ? $"The positive weight of control point {i}." : $"The coefficient of t^{i} in the denominator.";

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
                    .. Shape.Indices.Select(i => $"P{i} = {Check}.Finite({Checked(point(i))});"),
                    .. weights.Select(i =>
                        $"W{i} = {Check}.{(Shape.IsBezier ? "Weight" : "Finite")}({Checked(weight(i))});"
                    ),
                    .. weights
                        .Take(Shape.IsBezier ? 0 : 1)
                        .Select(i => $"{Check}.Denominator({HasWeight(Shape, "")}, nameof({weight(i).Name}));"),
                ],
                Type.MustZeroFields ? " : this()" : ""
            );
        static string Checked((string Value, string Name) argument) => $"{argument.Value}, nameof({argument.Name})";

        yield return Constructor(
            [
                .. Shape.Indices.Select(i => new Parameter(Point2, $"p{i}", PointDoc(i))),
                .. weights.Select(i => new Parameter("double", $"w{i}", WeightDoc(i))),
            ],
            $"A value {refusal}.",
            [],
            i => ($"p{i}", $"p{i}"),
            i => ($"w{i}", $"w{i}")
        );

        string items = Shape.IsBezier ? "control points" : "coefficients, lowest power first";
        Parameter[] spans =
        [
            new(ReadOnlySpan(Point2), "points", $"The {Shape.Degree + 1} {items}."),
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
            spans.Select(span => $"{Check}.Count({span.Name}.Length, {Shape.Degree + 1}, nameof({span.Name}));"),
            i => ($"points[{i}]", "points"),
            i => ($"weights[{i}]", "weights")
        );
    }

    private IEnumerable<Member> Evaluation()
    {
        string self = Curve.Self.FullName;
        yield return Member.Line(
            "Bounds",
            "The box of the Bézier control points, which contains the segment"
                + (Shape.IsRational && !Shape.IsBezier ? "; infinite if their weights differ in sign." : "."),
            $"public {Library}Bounds2 Bounds => KernelOf(this, null).Bounds;"
        );
        yield return Member.Method(
            $"public {Library}Bounds2 TightBounds",
            [],
            new("The least box that contains the segment, rounded outward; infinite if it has a pole."),
            [Own, $"return {Services}PlaneBounds.Tight(ref curve);"]
        );
        foreach (
            (string name, string summary) in new[]
            {
                ("Evaluate", "The rounded point"),
                ("Derivative", "The rounded derivative"),
            }
        )
        {
            yield return Member.Method(
                $"public {Point2} {name}",
                [new("double", "t", "Any finite parameter; the segment is [0, 1].")],
                new(
                    summary + " at a parameter.",
                    Refuses: "The parameter is not finite"
                        + (Shape.IsRational && !Shape.IsBezier ? ", or is a pole." : ".")
                ),
                [
                    Own,
                    $"return {Services}PlaneEvaluation.At(ref curve, t, derivative: {(name == "Derivative" ? "true" : "false")});",
                ]
            );
        }

        string Half(string half) => $"new {self}({Shape.List(i => $"{half}.P{i}", i => $"{half}.W{i}")})";
        yield return Member.Method(
            $"public ({self} Left, {self} Right) Split",
            [new("double", "t", "A parameter in [0, 1].")],
            new(
                "The rounded parts before and after a parameter, each on [0, 1].",
                Refuses: "The parameter is not in [0, 1]."
            ),
            [
                $"KernelOf(this, null).Split({Check}.Parameter(t, nameof(t)), out var left, out var right);",
                $"return ({Half("left")}, {Half("right")});",
            ]
        );
    }

    private IEnumerable<Member> Inversion()
    {
        const string Ladder = Services + "PlaneInversion";
        const string NotFinite = "The point is not finite.";
        yield return Member.Method(
            "public double Invert",
            [s_point],
            new(
                "The parameter of a point on the curve, up to rounding; at a double point, the least one in [0, 1].",
                "A parameter that lies outside [0, 1] if the point is on the curve's continuation.",
                "For a point off the curve, the result is that of the nearest point. TryInvert tells the two apart.",
                NotFinite
            ),
            [Own, $"return {Ladder}.Invert(ref curve, point);"]
        );
        yield return Member.Method(
            "public bool TryInvert",
            [
                s_point,
                IntersectionMembers.Tolerance with
                {
                    Default = null,
                },
                new("double", "t", "The first result of InvertAll, or 0.", "out"),
            ],
            new(
                "Whether the segment passes within a tolerance of a point, and where.",
                Refuses: "The point is not finite, or the tolerance is negative."
            ),
            [Own, $"return {Ladder}.TryInvert(ref curve, point, tolerance, out t);"]
        );
        foreach (
            Member member in IntersectionMembers.Twins(
                "public",
                "InvertAll",
                [s_point],
                new("double", "parameters", ""),
                hasTolerance: true,
                "Every parameter in [0, 1] that gives a point exactly, or the nearest one of each stretch within a tolerance of it.",
                [Own, $"return {Ladder}.InvertAll(ref curve, point, parameters, tolerance);"]
            )
        )
            yield return member;

        int degree = Shape.DistanceSlopeDegree;
        string roots =
            degree <= BernsteinKernel.MaxDegree
                ? $"default({new BernsteinKernel(degree).FullName})"
                : $"new {Services}BernsteinLoops({degree})";
        yield return Member.Method(
            "public double ClosestParameter",
            [s_point],
            new(
                "The parameter in [0, 1] of the segment's nearest point to a point.",
                Remarks: $"The global minimum, up to rounding, among the ends and all roots of a polynomial of degree {degree}.",
                Refuses: NotFinite
            ),
            [Own, $"return {Ladder}.ClosestParameter(ref curve, {roots}, point);"]
        );
    }
}
