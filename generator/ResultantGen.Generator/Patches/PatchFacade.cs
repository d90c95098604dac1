using ResultantGen.Algebra.Formulas;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[TensorPatch]</c> and <c>[TrianglePatch]</c> generate.</summary>
internal sealed record PatchFacade(ShapeDeclaration Declaration) : ShapeFacade(Declaration)
{
    private const string Queries = Services + "PatchQueries";
    private const string Partner = "var partner = KernelOf(other, nameof(other));";

    private static readonly Parameter s_distance = new("double", "tolerance", "A positive distance.");

    private PatchShape Shape => (PatchShape)Declaration.Self.Shape;

    private PatchLayout Layout => Shape.Layout;

    private NetKernel Net => new(Layout.DegreeU, Layout.DegreeV);

    private string Self => Declaration.Self.FullName;

    public override IEnumerable<KernelFile> Kernels() =>
        [
            Net,
            .. Declaration.HasLanes ? [new PatchBatch(Shape)] : Array.Empty<KernelFile>(),
            .. Declaration.Partners.SelectMany(partner =>
                partner.Shape is CurveShape curve ? CurveFacade.KernelsOf(curve) : [partner.Shape.Kernel]
            ),
        ];

    protected override IEnumerable<Member> OwnMembers() =>
        [
            .. Constants(),
            .. Evaluation(),
            .. Splits(),
            .. Inversion(),
            .. Rays(),
            .. new PatchBatch(Shape).Members(Declaration),
            .. Declaration.Partners.SelectMany(With),
            .. new PatchSplineMembers(Declaration).All(),
            .. new PatchImplicitMembers(Declaration).All(),
        ];

    private IEnumerable<Member> Constants()
    {
        static Member Constant(string name, int value, string summary) =>
            Member.Line(name, summary, $"public const int {name} = {value};");
        int curveDegree = Declaration.Partners.Max(partner => partner.Shape is CurveShape curve ? curve.Degree : 1);
        return
        [
            .. Layout.IsTriangle
                ? [Constant("Degree", Layout.DegreeU, "The declared degree.")]
                : new[]
                {
                    Constant("DegreeU", Layout.DegreeU, "The declared degree in u."),
                    Constant("DegreeV", Layout.DegreeV, "The declared degree in v."),
                },
            Constant("MaxRayHits", Layout.Order + 2, "Room for the hits of any ray."),
            Constant(
                "MaxHits",
                (Layout.Order + 2 * (Layout.DegreeU + Layout.DegreeV) + 2) * curveDegree,
                "Room for the results of InvertAll, and for the hits of any declared curve."
            ),
        ];
    }

    private IEnumerable<Member> Evaluation()
    {
        Parameter[] parameters =
        [
            new("double", "u", "Any finite parameter."),
            new("double", "v", "Any finite parameter."),
        ];
        string refuses =
            "A parameter is not finite"
            + (Shape.IsRational && !Shape.IsBezier ? ", or the denominator is zero there." : ".");
        yield return Member.Line(
            "Bounds",
            "The box of the Bézier control points, which contains the patch"
                + (Shape.IsRational && !Shape.IsBezier ? "; infinite if their weights differ in sign." : "."),
            $"public {Library}Bounds3 Bounds => KernelOf(this, null).Box;"
        );
        yield return Member.Method(
            $"public {Point.FullName} Evaluate",
            parameters,
            new(
                $"The rounded point. The patch is the image of {(Layout.IsTriangle ? "the triangle u, v ≥ 0, u + v ≤ 1" : "the unit square")}.",
                Refuses: refuses
            ),
            [Own, .. Point.Return($"{Queries}.Evaluate(ref shape, u, v)")]
        );
        yield return Member.Method(
            $"public ({Point.FullName} U, {Point.FullName} V) Derivatives",
            parameters,
            new("The rounded partial derivatives.", Refuses: refuses),
            [
                Own,
                $"var along = {Queries}.Derivatives(ref shape, u, v);",
                $"return ({Point.Make("along.U")}, {Point.Make("along.V")});",
            ]
        );
        yield return Member.Method(
            $"public {Point.FullName} Normal",
            parameters,
            new(
                "The unit vector along the cross product of the partial derivatives.",
                Remarks: "On a collapsed edge it is the limit from inside the patch.",
                Refuses: refuses
            ),
            [Own, .. Point.Return($"{Queries}.Normal(ref shape, u, v)")]
        );
    }

    private IEnumerable<Member> Splits()
    {
        const string Refuses = "A parameter is not in [0, 1].";
        static Parameter Cut(string name) => new("double", name, "A parameter in [0, 1].");
        Member Split(string name, string parameter, string summary, string? remarks = null) =>
            Member.Method(
                $"public ({Self} First, {Self} Second) {name}",
                [Cut(parameter)],
                new(summary, Remarks: remarks, Refuses: Refuses),
                [
                    $"KernelOf(this, null).{name}({Check}.Parameter({parameter}, nameof({parameter})), out var first, out var second);",
                    $"return ({FromKernel("first")}, {FromKernel("second")});",
                ]
            );
        return Layout.IsTriangle
            ?
            [
                Split(
                    "Split",
                    "t",
                    "The rounded triangles on either side of the line from (0, 0) to (1 - t, t).",
                    "Each has its first corner at (1 - t, t), so that splitting again cuts another edge."
                ),
            ]
            :
            [
                Split("SplitU", "u", "The rounded parts before and after a value of u, each over the unit square."),
                Split("SplitV", "v", "The rounded parts before and after a value of v, each over the unit square."),
                Member.Method(
                    $"public ({Self} Part00, {Self} Part01, {Self} Part10, {Self} Part11) Split",
                    [Cut("u"), Cut("v")],
                    new(
                        "The four rounded parts around a point, each named after the corner that it keeps.",
                        Refuses: Refuses
                    ),
                    [
                        "var halves = SplitU(u);",
                        "var first = halves.First.SplitV(v);",
                        "var second = halves.Second.SplitV(v);",
                        "return (first.First, first.Second, second.First, second.Second);",
                    ]
                ),
            ];
    }

    private IEnumerable<Member> Inversion()
    {
        string point = Point.Read("point");
        return
        [
            Member.Method(
                $"public {Library}PatchPoint Invert",
                [PointParameter],
                new(
                    "The parameters of a point on the patch, up to rounding; one pair of them if there are several.",
                    Remarks: "For a point off the patch, the result is that of the nearest point. TryInvert tells the two apart.",
                    Refuses: "The point is not finite."
                ),
                [Own, $"return {Queries}.Invert(ref shape, {point});"]
            ),
            Member.Method(
                "public bool TryInvert",
                [
                    PointParameter,
                    Twins.Tolerance with
                    {
                        Default = null,
                    },
                    new("double", "u", "The first parameter, or 0.", "out"),
                    new("double", "v", "The second parameter, or 0.", "out"),
                ],
                new(
                    "Whether the patch passes within a tolerance of a point, and where it is nearest.",
                    Refuses: "The point is not finite, or the tolerance is negative."
                ),
                [Own, $"return {Queries}.TryInvert(ref shape, {point}, tolerance, out u, out v);"]
            ),
            .. Twins.Of(
                "public",
                "InvertAll",
                [PointParameter],
                new(Library + "PatchPoint", "parameters", ""),
                Twins.Tolerance,
                "All parameters that give a point exactly, or the nearest of each connected part within a tolerance of it.",
                [Own, $"return {Queries}.InvertAll(ref shape, {point}, parameters, tolerance);"],
                "One pair stands for the whole of a collapsed edge."
            ),
        ];
    }

    private IEnumerable<Member> Rays()
    {
        const string Method =
            "Method: unrolled subdivision in the ray's frame, with a certified Newton step. What error bounds cannot decide goes on to exact arithmetic.";
        (string ladder, string kernels) = (Services + "PatchRays", $"<{Shape.Kernel.FullName}, {Net.FullName}>");
        Parameter ray = new(Library + "Ray3", "ray", "The ray, which T belongs to.", "in"),
            hit = new(Library + "RayHit", "hit", "The hit, or the default value.", "out");
        const string Refuses = "The ray is not finite, or its direction is zero";
        return
        [
            .. Twins.Of(
                "public",
                "Intersect",
                [ray],
                new(Library + "RayHit", "hits", ""),
                tolerance: null,
                "Every hit of a ray, as exact arithmetic finds them, with parameters within 1e-10.",
                [Own, $"return {ladder}.Intersect{kernels}(ref shape, ray, hits);"],
                Method,
                "MaxRayHits"
            ),
            Member.Method(
                "public bool TryIntersectFirst",
                [ray, hit],
                new("Whether a ray hits the patch, and where it first does.", Remarks: Method, Refuses: Refuses + "."),
                ["return TryIntersectFirst(ray, double.PositiveInfinity, out hit);"]
            ),
            Member.Method(
                "public bool TryIntersectFirst",
                [ray, new("double", "limit", "The greatest T of interest."), hit],
                new(
                    "Whether a ray hits the patch up to a limit, and where it first does.",
                    Remarks: Method,
                    Refuses: Refuses + ", or the limit is negative."
                ),
                [Own, $"return {ladder}.TryIntersectFirst{kernels}(ref shape, ray, limit, out hit);"]
            ),
        ];
    }

    private IEnumerable<Member> With(ShapeType partner) =>
        partner.Shape is CurveShape
            ? Twins.Of(
                partner.Accessibility,
                "Intersect",
                [new(partner.FullName, "other", "The curve that S belongs to.", "in")],
                new(Library + "CurvePatchHit", "hits", ""),
                s_distance,
                "One result for each stretch over which a curve stays within a tolerance of the patch.",
                [Own, Partner, $"return {Queries}.Intersect(ref shape, ref partner, hits, tolerance);"]
            )
            :
            [
                Member.Method(
                    $"{partner.Accessibility} {Library}PatchBranch[] Intersect",
                    [new(partner.FullName, "other", "The second patch.", "in"), s_distance],
                    new(
                        "Each branch and closed loop along which two patches meet, as a polyline within a tolerance of both.",
                        Remarks: "Patches that coincide over an area throw NotSupportedException.",
                        Refuses: "The tolerance is not positive."
                    ),
                    [Own, Partner, $"return {Queries}.Intersect(ref shape, ref partner, tolerance);"]
                ),
            ];
}
