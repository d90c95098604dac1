using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The generated <c>Intersect</c> family of a curve type.</summary>
internal sealed class IntersectionMembers(ShapeDeclaration curve)
{
    private const string Outlines = Services + "Outlines";

    private static readonly Parameter s_curveHits = new(CurveHit, "hits", "");
    private static readonly Parameter s_implicitHits = new(ImplicitHit, "hits", "");

    private CurveShape Shape => curve.Self.Curve;

    private bool IsPlane => Shape.Dimension == 2;

    private string Ladder => Services + (IsPlane ? "PlaneIntersection" : "SpaceIntersection");

    /// <summary>Space curves meet only up to rounding, so their caller must choose.</summary>
    private Parameter Tolerance => IsPlane ? Twins.Tolerance : Twins.Tolerance with { Default = null };

    public IEnumerable<Member> All() =>
        [
            .. curve.Partners.SelectMany(WithCurve),
            .. Twins.Of(
                "public",
                "SelfIntersect",
                [],
                s_curveHits,
                Tolerance,
                "Where the segment meets itself, with S below T. A retraced stretch is an overlap.",
                [CurveFacade.Own, $"return {Ladder}.SelfIntersect<{Kernels(Shape)}>(ref shape, hits, tolerance);"]
            ),
            .. IsPlane
                ?
                [
                    .. WithStraight("Ray2", "ray"),
                    .. WithStraight("Line2", "line"),
                    .. WithEquation("Conic2", "conic", "PlaneImplicitization"),
                    .. curve.Partners.SelectMany(WithImplicit),
                ]
                : WithEquation("Plane3", "plane", "SpaceIntersection")
                    .Concat(WithEquation("Quadric3", "quadric", "SpaceIntersection")),
            .. curve.Partners.Select(WithOutline),
            WithOwnOutline(),
        ];

    private static string Kernels(CurveShape shape) =>
        string.Join(", ", CurveFacade.KernelsOf(shape).Distinct().Select(kernel => kernel.FullName));

    private static string Bounder(ShapeType type) =>
        $"(in {type.FullName} curve, string name) => KernelOf(curve, name).Box";

    private static IEnumerable<Member> WithEquation(string type, string name, string ladder) =>
        Twins.Of(
            "public",
            "Intersect",
            [new(Library + type, name, "The equation.", "in")],
            s_implicitHits,
            tolerance: null,
            $"Where the segment meets a {name}, exactly.",
            [CurveFacade.Own, $"return {Services}{ladder}.Intersect(ref shape, {name}, hits);"]
        );

    private IEnumerable<Member> WithCurve(ShapeType partner)
    {
        var eliminant = new EliminantKernel(Shape, partner.Curve);
        string kernels =
            $"{Kernels(Shape)}, {Kernels(partner.Curve)}"
            + (IsPlane ? $", {new PairKernel(Shape, partner.Curve).Argument}" : "");
        if (IsPlane && eliminant.IsWorthGenerating)
            kernels += $", {eliminant.FullName}, {new BernsteinKernel(eliminant.Degree).FullName}";
        // Most calls are so short that copying the curves would be a good part of them.
        string[] inPlace =
            new PairKernel(Shape, partner.Curve).Exists && curve.Self.MayMatch && partner.MayMatch
                ?
                [
                    $"if ({string.Join(" && ", new[] { curve.Self.Match, partner.Match }.Distinct())}) return {Ladder}.Intersect<{kernels}>(ref {curve.Self.AsKernel("this")}, ref {partner.AsKernel("other")}, hits, tolerance);",
                ]
                : [];
        string method =
            !IsPlane ? "subdivision of a projection"
            : eliminant.IsWorthGenerating
                ? $"subdivision and the roots of a Bézout eliminant of degree {eliminant.Degree}"
            : $"subdivision, as an eliminant of degree {eliminant.Degree} is too large to unroll";
        return Twins.Of(
            partner.Accessibility,
            "Intersect",
            [new(partner.FullName, "other", "The curve that T belongs to.", "in")],
            s_curveHits,
            Tolerance,
            "Where the segments meet: each point and each shared stretch once, or each stretch within the tolerance.",
            [
                .. inPlace,
                CurveFacade.Own,
                "var partner = KernelOf(other, nameof(other));",
                $"return {Ladder}.Intersect<{kernels}>(ref shape, ref partner, hits, tolerance);",
            ],
            $"Method: {method}, with a certified Newton step. What error bounds cannot decide goes on to exact arithmetic."
        );
    }

    private IEnumerable<Member> WithStraight(string type, string name) =>
        Twins.Of(
            "public",
            "Intersect",
            [new(Library + type, name, $"The {name}, which T belongs to.", "in")],
            s_curveHits,
            tolerance: null,
            $"Where the segment meets a {name}, exactly.",
            [
                CurveFacade.Own,
                $"return {Ladder}.Intersect<{Shape.Kernel.FullName}, {new BernsteinKernel(Shape.Degree).FullName}>(ref shape, {name}, hits);",
            ]
        );

    private static IEnumerable<Member> WithImplicit(ShapeType partner) =>
        Twins.Of(
            partner.Accessibility,
            "Intersect",
            [new(partner.FullName + ".Implicit", "other", "The implicit form.", "in")],
            s_implicitHits,
            tolerance: null,
            "Where the segment meets the whole algebraic curve of an implicit form, exactly.",
            [
                $"{Check}.Initialized(other.Degree > 0, nameof(other));",
                CurveFacade.Own,
                "var partner = KernelOf(other.Curve, nameof(other));",
                $"return {Services}PlaneImplicitization.Intersect(ref shape, ref partner, other.Frame, hits);",
            ]
        );

    private string Intersector(ShapeType partner, string call) =>
        $"(in {curve.Self.FullName} a, in {partner.FullName} b, {Span(CurveHit)} hits, double distance) => a.{call}hits, distance)";

    private Member WithOutline(ShapeType partner) =>
        Outline(
            partner.Accessibility,
            "IntersectAll",
            [
                new(ReadOnlySpan(curve.Self.FullName), "first", "The segments that S belongs to."),
                new(ReadOnlySpan(partner.FullName), "second", "The segments that T belongs to."),
            ],
            "Intersects every segment of one outline with every segment of another.",
            $"Intersect(first, second, tolerance, {Bounder(curve.Self)}, {Bounder(partner)}, {Intersector(partner, "Intersect(b, ")}, buffer)"
        );

    private Member WithOwnOutline() =>
        Outline(
            "public",
            "SelfIntersectAll",
            [new(ReadOnlySpan(curve.Self.FullName), "curves", "The segments.")],
            "Intersects every segment of an outline with itself and with every later one. Neighbours meet at their joints.",
            $"SelfIntersect(curves, tolerance, {Bounder(curve.Self)}, {Intersector(curve.Self, "Intersect(b, ")}, {Intersector(curve.Self, "SelfIntersect(")}, buffer)"
        );

    private Member Outline(string accessibility, string name, Parameter[] spans, string summary, string call) =>
        Member.Method(
            $"{accessibility} static {Library}OutlineHit[] {name}",
            [.. spans, Tolerance],
            new(
                summary,
                "The hits, ordered by First, Second and S.",
                "A hierarchy of boxes makes the time about n log n, plus the pairs whose boxes meet.",
                "A segment is null or a default value, or the tolerance is negative."
            ),
            [$"{Span(CurveHit)} buffer = stackalloc {CurveHit}[MaxHits];", $"return {Outlines}.{call};"]
        );
}
