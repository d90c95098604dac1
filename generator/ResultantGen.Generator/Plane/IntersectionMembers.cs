using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The generated <c>Intersect</c> family of a curve type.</summary>
internal sealed class IntersectionMembers(CurveDeclaration curve)
{
    public static readonly Parameter Tolerance = new(
        "double",
        "tolerance",
        "A distance, or 0 for the answer of exact arithmetic.",
        Default: "0"
    );

    private const string Ladder = Services + "PlaneIntersection";
    private const string Outlines = Services + "PlaneOutlines";

    private static readonly Parameter s_curveHits = new(CurveHit, "hits", "");
    private static readonly Parameter s_implicitHits = new(ImplicitHit, "hits", "");

    private string Kernel => new CurveKernel(curve.Shape).FullName;

    /// <summary>A method that fills a span with items of the buffer's type, and its twin that returns an array.</summary>
    public static IEnumerable<Member> Twins(
        string accessibility,
        string name,
        Parameter[] inputs,
        Parameter item,
        bool hasTolerance,
        string summary,
        string[] body,
        string? remarks = null
    )
    {
        Parameter buffer = item with
        {
            Type = Span(item.Type),
            Doc = "Room for the results. MaxHits is always enough.",
        };
        Parameter[] options = hasTolerance ? [Tolerance] : [];
        Parameter[] all = [.. inputs, buffer, .. options];
        const string Refuses = "An argument is out of its range";
        yield return Member.Method(
            $"{accessibility} int {name}",
            all,
            new(
                summary,
                "The number of results, which are in ascending order.",
                remarks,
                Refuses + ", or the results do not fit."
            ),
            body
        );
        yield return Member.Method(
            $"{accessibility} {item.Type}[] {name}",
            [.. inputs, .. options],
            new(summary, "The results, in ascending order.", remarks, Refuses + "."),
            [
                $"{buffer.Type} {buffer.Name} = stackalloc {item.Type}[MaxHits];",
                $"return {buffer.Name}.Slice(0, {name}({string.Join(", ", all.Select(parameter => parameter.Argument))})).ToArray();",
            ]
        );
    }

    public IEnumerable<Member> All() =>
        [
            .. curve.Partners.SelectMany(WithCurve),
            .. Twins(
                "public",
                "SelfIntersect",
                [],
                s_curveHits,
                hasTolerance: true,
                "Where the segment meets itself, with S below T. A retraced stretch is an overlap.",
                [CurveFacade.Own, $"return {Ladder}.SelfIntersect<{Kernels(curve.Shape)}>(ref curve, hits, tolerance);"]
            ),
            .. WithStraight("Ray2", "ray"),
            .. WithStraight("Line2", "line"),
            .. Twins(
                "public",
                "Intersect",
                [new(Library + "Conic2", "conic", "The equation.", "in")],
                s_implicitHits,
                hasTolerance: false,
                "Where the segment meets a conic, exactly.",
                [CurveFacade.Own, $"return {Services}PlaneImplicitization.Intersect(ref curve, conic, hits);"]
            ),
            .. curve.Partners.SelectMany(WithImplicit),
            .. curve.Partners.Select(WithOutline),
            WithOwnOutline(),
        ];

    private static string Kernels(CurveShape shape) =>
        $"{new CurveKernel(shape).FullName}, {new PolygonKernel(shape).FullName}";

    private static string Bounder(CurveType type) =>
        $"(in {type.FullName} curve, string name) => KernelOf(curve, name).Bounds";

    private IEnumerable<Member> WithCurve(CurveType partner)
    {
        var eliminant = new EliminantKernel(curve.Shape, partner.Shape);
        string kernels = $"{Kernels(curve.Shape)}, {Kernels(partner.Shape)}";
        if (eliminant.IsWorthGenerating)
            kernels += $", {eliminant.FullName}, {new BernsteinKernel(eliminant.Degree).FullName}";
        string method = eliminant.IsWorthGenerating
            ? $"subdivision and the roots of a Bézout eliminant of degree {eliminant.Degree}"
            : $"subdivision, as an eliminant of degree {eliminant.Degree} is too large to unroll";
        return Twins(
            partner.Accessibility,
            "Intersect",
            [new(partner.FullName, "other", "The curve that T belongs to.", "in")],
            s_curveHits,
            hasTolerance: true,
            "Where the segments meet: each point and each shared stretch once, or each stretch within the tolerance.",
            [
                CurveFacade.Own,
                "var partner = KernelOf(other, nameof(other));",
                $"return {Ladder}.Intersect<{kernels}>(ref curve, ref partner, hits, tolerance);",
            ],
            $"Method: {method}, with a certified Newton step. What error bounds cannot decide goes on to exact arithmetic."
        );
    }

    private IEnumerable<Member> WithStraight(string type, string name) =>
        Twins(
            "public",
            "Intersect",
            [new(Library + type, name, $"The {name}, which T belongs to.", "in")],
            s_curveHits,
            hasTolerance: false,
            $"Where the segment meets a {name}, exactly.",
            [
                CurveFacade.Own,
                $"return {Ladder}.Intersect<{Kernel}, {new BernsteinKernel(curve.Shape.Degree).FullName}>(ref curve, {name}, hits);",
            ]
        );

    private static IEnumerable<Member> WithImplicit(CurveType partner) =>
        Twins(
            partner.Accessibility,
            "Intersect",
            [new(partner.FullName + ".Implicit", "other", "The implicit form.", "in")],
            s_implicitHits,
            hasTolerance: false,
            "Where the segment meets the whole algebraic curve of an implicit form, exactly.",
            [
                $"{Check}.Initialized(other.Degree > 0, nameof(other));",
                CurveFacade.Own,
                "var partner = KernelOf(other.Curve, nameof(other));",
                $"return {Services}PlaneImplicitization.Intersect(ref curve, ref partner, other.Frame, hits);",
            ]
        );

    private string Intersector(CurveType partner, string call) =>
        $"(in {curve.Self.FullName} a, in {partner.FullName} b, {Span(CurveHit)} hits, double distance) => a.{call}hits, distance)";

    private Member WithOutline(CurveType partner) =>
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

    private static Member Outline(string accessibility, string name, Parameter[] spans, string summary, string call) =>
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
