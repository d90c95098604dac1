using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The nested class <c>BSpline</c> of a Bézier curve type, and a cubic's Hermite and Catmull-Rom constructors.</summary>
internal sealed class CurveSplineMembers(ShapeDeclaration curve)
{
    private const string Name = "BSpline";
    private const string Kernel = "var shape = KernelOf(segment, null);";

    private static readonly Parameter s_alpha = new(
        "double",
        "alpha",
        "From 0 to 1: the parameter advances by this power of the distance. 0 is uniform, 0.5 centripetal and 1 chordal.",
        Default: "0"
    );

    private CurveShape Shape => curve.Self.Curve;

    private string Self => curve.Self.FullName;

    private PointType Point => curve.Point;

    /// <summary>Segments in the power basis could not share their ends exactly, so they get none of these.</summary>
    public IEnumerable<Member> All() =>
        !Shape.IsBezier ? []
        : Shape.Degree == 3 ? [.. SegmentFactories(), Class()]
        : [Class()];

    private static string Arguments(IEnumerable<Parameter> parameters) =>
        string.Join(", ", parameters.Select(parameter => parameter.Argument));

    private static Member WithStraight(string type, string name) =>
        Member.Method(
            $"public {CurveHit}[] Intersect",
            [new(Library + type, name, $"The {name}, which T belongs to.", "in")],
            new(
                $"Where the spline meets a {name}, exactly, with a hit on a knot once.",
                "The hits, ascending by the spline's parameter S.",
                Refuses: $"The {name} is not finite, or its direction is zero."
            ),
            [$"var copy = {name};", "return Join(copy.Origin, copy.Direction, segment => segment.Intersect(copy));"]
        );

    private Member Class() => new(Name, null, writer =>
        {
            Member[] members =
            [
                .. Constructors(),
                .. Shape.Degree == 3 ? SplineFactories() : [],
                .. curve.Partners.Where(partner => partner.Shape.IsBezier).Select(WithSpline),
                .. Shape.Dimension == 2
                    ? [WithStraight("Ray2", "ray"), WithStraight("Line2", "line")]
                    : Array.Empty<Member>(),
            ];
            writer.Document(
                $"A {(Shape.IsRational ? "NURBS" : "B-spline")} curve of degree up to {Shape.Degree}, held as segments of this type."
            );
            writer.Block($"public sealed class {Name} : {Library}SplineCurve<{Self}, {Point.FullName}>", () =>
            {
                Array.ForEach(members, member => member.Write(writer));
                foreach ((string head, string[] body) in Overrides())
                {
                    writer.Gap();
                    writer.Line("/// <inheritdoc/>");
                    writer.Block("protected override " + head, () => writer.Lines(body));
                }
            });
        });

    private IEnumerable<Member> Constructors() =>
        SplineData
            .Forms(curve, "The control points, not multiplied by their weights.")
            .Select(form =>
                Member.Method(
                    "public " + Name,
                    [
                        .. form.Parameters,
                        new(SplineData.Knots, "knots", $"The knots, of a degree up to {Shape.Degree}."),
                    ],
                    new(
                        "Converts a spline to Bézier segments.",
                        Remarks: SplineData.Accuracy,
                        Refuses: SplineData.Refuses
                    ),
                    [],
                    $" : base({Shape.Degree}, {form.Arguments}, knots)"
                )
            );

    private IEnumerable<Member> SplineFactories()
    {
        Parameter points = new(ReadOnlySpan(Point.FullName), "points", "At least two points to pass through.");
        static IEnumerable<Member> Factory(string name, Parameter[] parameters, Documentation doc) =>
            [
                Member.Method(
                    "private " + Name,
                    [.. parameters.Select(parameter => parameter with { Default = null })],
                    new($"The constructor behind {name}."),
                    [],
                    $" : base({Arguments(parameters)})"
                ),
                Member.Method(
                    $"public static {Name} {name}",
                    parameters,
                    doc,
                    [$"return new {Name}({Arguments(parameters)});"]
                ),
            ];
        return
        [
            .. Factory(
                "FromHermite",
                [
                    points,
                    new(points.Type, "derivatives", "The derivative by the spline's parameter at each."),
                    new(ReadOnlySpan("double"), "parameters", "The parameter at each, strictly ascending."),
                ],
                new(
                    "The cubic spline with given points and derivatives at given parameters.",
                    Refuses: "A count is wrong, a value is not finite, or the parameters do not ascend."
                )
            ),
            .. Factory(
                "FromCatmullRom",
                [
                    points,
                    s_alpha,
                    new("bool", "closed", "Whether to return smoothly to the first point.", Default: "false"),
                ],
                new(
                    "The Catmull-Rom spline through all the points. Its parameter starts at 0.",
                    Remarks: "An open spline leaves its ends along their chords.",
                    Refuses: "A point is not finite, alpha is out of range, or alpha is positive and a point follows itself."
                )
            ),
        ];
    }

    private IEnumerable<Member> SegmentFactories()
    {
        Parameter Vector(string name, string doc) => new(Point.FullName, name, doc);
        (Parameter start, Parameter end) = (Vector("start", "The point at 0."), Vector("end", "The point at 1."));
        Member Factory(string name, Parameter[] parameters, Documentation doc) =>
            Member.Method(
                $"public static {Self} From{name}",
                parameters,
                doc,
                [
                    $"var net = {SplineData.Conversion}.{name}({string.Join(", ", parameters.Select(p => p == s_alpha ? p.Name : Point.Read(p.Name)))});",
                    $"return new {Self}({Shape.List(i => Point.Make($"net.P{i}"), _ => "1")});",
                ]
            );
        return
        [
            Factory(
                "Hermite",
                [
                    start,
                    Vector("startDerivative", "The derivative at 0."),
                    end,
                    Vector("endDerivative", "The derivative at 1."),
                ],
                new("The cubic with given ends and derivatives.", Refuses: "A value is not finite.")
            ),
            Factory(
                "CatmullRom",
                [
                    Vector("before", "The point before the start."),
                    start,
                    end,
                    Vector("after", "The point after the end."),
                    s_alpha,
                ],
                new(
                    "The segment of a Catmull-Rom spline between the middle two of four points.",
                    Refuses: "A point is not finite, alpha is out of range, or alpha is positive and the start is the end."
                )
            ),
        ];
    }

    private Member WithSpline(ShapeType partner) =>
        Member.Method(
            $"{partner.Accessibility} {CurveHit}[] Intersect",
            [
                new($"{partner.FullName}.{Name}", "other", "The spline that T belongs to."),
                Shape.Dimension == 2 ? Twins.Tolerance : Twins.Tolerance with { Default = null },
            ],
            new(
                "Where two splines meet, in their own parameters. A hit on a knot, or an overlap across knots, comes once.",
                "The hits, ascending by S.",
                Refuses: "The other spline is null, or the tolerance is negative."
            ),
            [
                $"{Check}.NotNull(other, nameof(other));",
                $"return Join(other, IntersectAll(Segments, other.Segments, tolerance), tolerance{(Shape.Dimension == 2 ? ", (a, b) => a.Intersect(b)" : "")});",
            ]
        );

    private (string Head, string[] Body)[] Overrides() =>
        [
            ($"{Point3} Widen({Point.FullName} point)", [$"return {Point.Read("point", 3)};"]),
            ($"{Point.FullName} Narrow({Point3} point)", [$"return {Point.Make("point", 3)};"]),
            (
                $"{Self} Create({Point.FullName}[] points, double[] weights)",
                [$"return new {Self}({Shape.List(i => $"points[{i}]", i => $"weights[{i}]")});"]
            ),
            (
                $"{Point3} At(in {Self} segment, double t, bool derivative)",
                [Kernel, $"return {Services}CurveEvaluation.At(ref shape, t, derivative);"]
            ),
            (
                $"int Near(in {Self} segment, {Point3} point, {Span("double")} parameters, double tolerance)",
                [Kernel, $"return {Services}CurveInversion.InvertAll(ref shape, point, parameters, tolerance);"]
            ),
            ($"double Closest(in {Self} segment, {Point.FullName} point)", ["return segment.ClosestParameter(point);"]),
        ];
}
