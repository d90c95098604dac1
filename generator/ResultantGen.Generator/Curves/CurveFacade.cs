using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[PlaneCurve]</c> and <c>[SpaceCurve]</c> generate.</summary>
internal sealed record CurveFacade(ShapeDeclaration Declaration) : ShapeFacade(Declaration)
{
    private CurveShape Shape => Declaration.Self.Curve;

    private bool IsPlane => Shape.Dimension == 2;

    /// <summary>A curve's own kernel, and those that it calls.</summary>
    public static IEnumerable<KernelFile> KernelsOf(CurveShape shape) =>
        [shape.Kernel, shape.Shadow.Kernel, new PolygonKernel(shape.Shadow)];

    public override IEnumerable<KernelFile> Kernels()
    {
        List<EliminantKernel> eliminants =
        [
            .. Declaration
                .Partners.Select(p => new EliminantKernel(Shape, p.Curve))
                .Where(e => IsPlane && e.IsWorthGenerating),
        ];
        int[] degrees =
        [
            Shape.DistanceSlopeDegree,
            .. IsPlane ? [Shape.Degree] : Array.Empty<int>(),
            .. eliminants.Select(eliminant => eliminant.Degree),
        ];
        return
        [
            .. Declaration.Partners.SelectMany(partner => KernelsOf(partner.Curve)),
            .. IsPlane ? [new ImplicitKernel(Shape.Degree)] : Array.Empty<KernelFile>(),
            .. eliminants,
            .. !Declaration.HasLanes ? []
            : IsPlane ? [new CurveBatch(Shape), new ImplicitBatch(new(Shape.Degree))]
            : new KernelFile[] { new CurveBatch(Shape) },
            .. Declaration.Partners.Select(p => new PairKernel(Shape, p.Curve)).Where(pair => pair.Exists),
            .. degrees
                .Where(degree => degree <= BernsteinKernel.MaxDegree)
                .Select(degree => new BernsteinKernel(degree)),
        ];
    }

    protected override IEnumerable<Member> OwnMembers() =>
        [
            .. Constants(),
            .. Evaluation(),
            .. Inversion(),
            .. new CurveBatch(Shape).Members(Declaration),
            .. new IntersectionMembers(Declaration).All(),
            .. new CurveSplineMembers(Declaration).All(),
            .. IsPlane ? new ImplicitMembers(Declaration).All() : new SpaceImplicitMembers(Declaration).All(),
        ];

    private IEnumerable<Member> Constants()
    {
        // A curve of degree m meets the offset of one of degree n at most m (6n - 4) times, twice for each stretch.
        int greatest = Math.Max(2, Declaration.Partners.Max(partner => partner.Curve.Degree));
        yield return Member.Line("Degree", "The declared degree.", $"public const int Degree = {Shape.Degree};");
        yield return Member.Line(
            "MaxHits",
            "Room for the results of any one call, with any declared partner and any tolerance.",
            $"public const int MaxHits = {(3 * Shape.Degree + 2) * greatest};"
        );
    }

    private IEnumerable<Member> Evaluation()
    {
        string self = Declaration.Self.FullName;
        yield return Member.Line(
            "Bounds",
            "The box of the Bézier control points, which contains the segment"
                + (Shape.IsRational && !Shape.IsBezier ? "; infinite if their weights differ in sign." : "."),
            $"public {Library}Bounds{Shape.Dimension} Bounds => KernelOf(this, null).{(IsPlane ? "Bounds" : "Box")};"
        );
        yield return Member.Method(
            $"public {Library}Bounds{Shape.Dimension} TightBounds",
            [],
            new("The least box that contains the segment, rounded outward; infinite if it has a pole."),
            [
                Own,
                $"return {Services}CurveBounds.{(IsPlane ? $"InPlane({Services}CurveBounds.Tight(ref shape))" : "Tight(ref shape)")};",
            ]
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
                $"public {Point.FullName} {name}",
                [new("double", "t", "Any finite parameter; the segment is [0, 1].")],
                new(
                    summary + " at a parameter.",
                    Refuses: "The parameter is not finite"
                        + (Shape.IsRational && !Shape.IsBezier ? ", or is a pole." : ".")
                ),
                [
                    Own,
                    .. Point.Return(
                        $"{Services}CurveEvaluation.At(ref shape, t, derivative: {(name == "Derivative" ? "true" : "false")})",
                        3
                    ),
                ]
            );
        }

        yield return Member.Method(
            $"public ({self} Left, {self} Right) Split",
            [new("double", "t", "A parameter in [0, 1].")],
            new(
                "The rounded parts before and after a parameter, each on [0, 1].",
                Refuses: "The parameter is not in [0, 1]."
            ),
            [
                $"KernelOf(this, null).Split({Check}.Parameter(t, nameof(t)), out var left, out var right);",
                $"return ({FromKernel("left")}, {FromKernel("right")});",
            ]
        );
    }

    private IEnumerable<Member> Inversion()
    {
        const string Ladder = Services + "CurveInversion";
        string point = Point.Read("point", 3);
        const string NotFinite = "The point is not finite.";
        yield return Member.Method(
            "public double Invert",
            [PointParameter],
            new(
                "The parameter of a point on the curve, up to rounding; at a double point, the least one in [0, 1].",
                "A parameter that lies outside [0, 1] if the point is on the curve's continuation.",
                "For a point off the curve, the result is that of the nearest point. TryInvert tells the two apart.",
                NotFinite
            ),
            [Own, $"return {(Point.HasFloats ? Services + "Singles" : Ladder)}.Invert(ref shape, {point});"]
        );
        yield return Member.Method(
            "public bool TryInvert",
            [
                PointParameter,
                Twins.Tolerance with
                {
                    Default = null,
                },
                new("double", "t", "The first result of InvertAll, or 0.", "out"),
            ],
            new(
                "Whether the segment passes within a tolerance of a point, and where.",
                Refuses: "The point is not finite, or the tolerance is negative."
            ),
            [Own, $"return {Ladder}.TryInvert(ref shape, {point}, tolerance, out t);"]
        );
        foreach (
            Member member in Twins.Of(
                "public",
                "InvertAll",
                [PointParameter],
                new("double", "parameters", ""),
                Twins.Tolerance,
                "Every parameter in [0, 1] that gives a point exactly, or the nearest one of each stretch within a tolerance of it.",
                [Own, $"return {Ladder}.InvertAll(ref shape, {point}, parameters, tolerance);"]
            )
        )
            yield return member;

        foreach (ShapeType partner in Declaration.Partners)
            yield return Member.Method(
                $"{partner.Accessibility} (double S, double T) ClosestApproach",
                [new(partner.FullName, "other", "The curve that T belongs to.", "in")],
                new(
                    "The parameters in [0, 1] at which the segments are nearest to each other.",
                    Remarks: "The global minimum, up to rounding, by branch and bound. Of several equal ones it gives any."
                ),
                [
                    Own,
                    "var partner = KernelOf(other, nameof(other));",
                    $"return {Ladder}.ClosestApproach(ref shape, ref partner);",
                ]
            );

        int degree = Shape.DistanceSlopeDegree;
        string roots =
            degree <= BernsteinKernel.MaxDegree
                ? $"default({new BernsteinKernel(degree).FullName})"
                : $"new {Services}BernsteinLoops({degree})";
        yield return Member.Method(
            "public double ClosestParameter",
            [PointParameter],
            new(
                "The parameter in [0, 1] of the segment's nearest point to a point.",
                Remarks: $"The global minimum, up to rounding, among the ends and all roots of a polynomial of degree {degree}.",
                Refuses: NotFinite
            ),
            [Own, $"return {Ladder}.ClosestParameter(ref shape, {roots}, {point});"]
        );
    }
}
