using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Curves;

/// <summary>The members that <c>[PlaneCurve]</c> and <c>[SpaceCurve]</c> both generate.</summary>
internal abstract record CurveFacade(ShapeDeclaration Declaration) : ShapeFacade(Declaration)
{
    protected const string OtherParameter = """<param name="other">The curve that T belongs to.</param>""";

    protected CurveShape Shape => Self.Curve;

    protected abstract CurveQueries Work { get; }

    protected abstract CurveBatch Batch { get; }

    protected override IEnumerable<string> HelperNames => [.. base.HelperNames, nameof(KernelsOf)];

    protected sealed override (string, string) Interface
    {
        get
        {
            (string name, PointType point) = ($"I{Kind}Curve", PointType.Own(Shape.Dimension));
            string inDoubles = $"""
                {point} {Library}{name}.Evaluate(double t) => {Own}.PointAt(t);
                {point} {Library}{name}.Derivative(double t) => {Own}.DerivativeAt(t);
                double {Library}{name}.Invert({point} point) => {Own}.Invert(point);
                double {Library}{name}.ClosestParameter({point} point) => {Own}.ClosestParameter(point);
                """;
            string members = $"""
                int {Library}IParametricCurve.Degree => Degree;
                int {Library}IParametricCurve.MaxHits => MaxHits;
                {If(!Point.IsOwn, inDoubles)}
                """;
            return (name, members);
        }
    }

    private string Kind => Shape.Dimension == 2 ? "Plane" : "Space";

    /// <summary>The helper that gives the kernels of a span of curves.</summary>
    private string KernelsOf => Helper(nameof(KernelsOf));

    private string Tolerance => ToleranceOf(Shape);

    /// <summary>Space curves meet only up to rounding, so their caller must choose a tolerance.</summary>
    public static string ToleranceOf(CurveShape shape) => "double tolerance" + If(shape.Dimension == 2, " = 0");

    public override IEnumerable<KernelFile> Kernels() =>
        [
            Work,
            .. Declaration.Partners.Select(partner => Work.With(partner.Curve)),
            .. Point.IsOwn ? [Batch] : Array.Empty<KernelFile>(),
            .. BernsteinKernel.For(Shape.DistanceSlopeDegree),
        ];

    public override IEnumerable<Addition> Additions() =>
        [
            .. Shape is { IsBezier: true, IsRational: true, Degree: 2 }
                ? [new(new ArcMembers(Self).OfSegment("FromEllipticArc"))]
                : Array.Empty<Addition>(),
            .. Point.IsOwn ? [] : InVectors().Select(member => new Addition(member)),
            .. base.Additions(),
        ];

    /// <summary>The members of this dimension alone that intersect the curve with something else.</summary>
    protected abstract string Intersections();

    /// <summary><c>Implicitize</c> and the nested struct that it returns.</summary>
    protected abstract string Implicitization();

    /// <summary>How a partner is intersected, up to the Newton step.</summary>
    protected abstract string Method(CurveShape partner);

    protected sealed override string Queries() =>
        $$"""
            /// <summary>The declared degree.</summary>
            public const int Degree = {{Shape.Degree}};

            /// <summary>Room for the results of any one call, with any declared partner and any tolerance.</summary>
            public const int MaxHits = {{CurveQueries.MaxHits(Shape, [.. Declaration.Partners.Select(p => p.Curve)])}};

            {{Evaluation()}}
            {{Inversion()}}
            {{Each(Declaration.Partners, WithCurve)}}
            {{WithItself()}}
            {{Intersections()}}
            {{If(Shape.IsBezier, new CurveSplineMembers(Declaration).Text(ShapeOf))}}
            {{Implicitization()}}
            """;

    protected override string Helpers() => base.Helpers() + Each(Declaration.Partners, type =>
        {
            // A rational curve may be a default value, which only KernelOf would notice.
            string kernel = Generated + type.Shape.Name;
            string inPlace = $"""
                if ({kernel}.HasLayoutOf<{type}>())
                    return {kernel}.ViewAll(curves);
                """;
            return $$"""

                /// <summary>The kernels of some curves.</summary>
                private static {{ReadOnlySpan}}<{{kernel}}> {{KernelsOf}}({{ReadOnlySpan}}<{{type}}> curves, string name)
                {
                    {{If(type.IsReadInPlace && !type.Shape.IsRational, inPlace)}}
                    var kernels = new {{kernel}}[curves.Length];
                    for (int i = 0; i < kernels.Length; i++)
                        kernels[i] = KernelOf(curves[i], name);
                    return kernels;
                }
                """;
        });

    protected static string WithEquation(string type, string name) =>
        $"""
            /// <summary>Where the segment meets a {name}, exactly.</summary>
            /// <param name="{name}">The equation.</param>
            [AndArray(MaxHits)]
            public int Intersect(in {Library}{type} {name}, {Span}<{ImplicitHit}> hits) =>
                {Own}.Intersect({name}, hits);
            """;

    /// <summary>The body of a member that reads the curve of an implicit form. In a default form, a class has none to read.</summary>
    protected static string FromImplicit(ShapeType type, string call, bool isOther = false, bool returns = true) =>
        !type.IsClass
            ? $" => {call};"
            : $$"""

                {
                    {{Check}}.Initialized({{(isOther ? "other.Degree > 0, nameof(other)" : "Degree > 0, null")}});
                    {{If(returns, "return ")}}{{call}};
                }
                """;

    /// <summary>Those of the library's extension methods that return points, for an engine's vectors.</summary>
    private IEnumerable<string> InVectors()
    {
        string library = $"{Library}{Kind}CurveMembers";
        string Direction(string name, string summary) =>
            $"""
                /// <summary>{summary}</summary>
                /// <param name="t">Any finite parameter. Where the curve stands still, the result is a limit.</param>
                public {Point} {name}(double t) => ToVector({library}.{name}(this, t));
                """;
        yield return Direction("Tangent", "The tangent of length 1.");
        if (Shape.Dimension == 2)
            yield return Direction("Normal", "The unit vector to the left of the tangent, with y upward.");
        yield return $"""
            /// <summary>A polyline from the start to the end, with close to the fewest points.</summary>
            /// <param name="tolerance">Its greatest distance from the segment,
            /// before the points are rounded to vectors.</param>
            public {Point}[] Flatten(double tolerance) =>
                global::System.Array.ConvertAll({library}.Flatten(this, tolerance), point => ToVector(point));
            """;
    }

    private string Evaluation()
    {
        string parameter = $"""
            /// <param name="t">Any finite parameter; the segment is [0, 1].</param>
            /// {Refuses($"The parameter is not finite{If(Shape.MayHavePoles, ", or is a pole")}.")}
            """;
        return $"""
            /// <summary>The box of the Bézier control points, which contains the
            /// segment{If(Shape.MayHavePoles, "; infinite if their weights differ in sign")}.</summary>
            public {Library}Bounds{Shape.Dimension} Bounds => {Own}.{(Shape.Dimension == 2 ? "Bounds" : "Box")};

            /// <summary>The least box that contains the segment, rounded outward; infinite if it has a pole.</summary>
            public {Library}Bounds{Shape.Dimension} TightBounds() => {Own}.TightBounds();

            /// <summary>The rounded point at a parameter.</summary>
            {parameter}
            public {Point} Evaluate(double t) => {Point.Out($"{Own}.PointAt(t)")};

            /// <summary>The rounded derivative at a parameter.</summary>
            {parameter}
            public {Point} Derivative(double t) => {Point.Out($"{Own}.DerivativeAt(t)")};

            {Batch.Describe("Evaluate", Point.IsOwn)}
            /// <param name="parameters">Finite parameters.</param>
            {BatchKernel.Results}
            public void EvaluateMany({ReadOnlySpan}<double> parameters,
                {Span}<{Point}> results){Many("Evaluate", "parameters")}

            /// <summary>The rounded parts before and after a parameter, each on [0, 1].</summary>
            /// <param name="t">A parameter in [0, 1].</param>
            /// {Refuses("The parameter is not in [0, 1].")}
            public ({Self} Left, {Self} Right) Split(double t) => {ShapeOf}({Own}.Split(t));
            """;
    }

    private string Inversion()
    {
        string point = Point.In("point");
        return $"""
            /// <summary>The parameter of a point on the curve, up to rounding;
            /// at a double point, the least one in [0, 1].</summary>
            /// <remarks>For a point off the curve, the result is that of the nearest point.
            /// TryInvert tells the two apart. {Formula(Shape.Dimension == 2 ? "Invert" : "Locate")}</remarks>
            /// {PointParameter}
            /// <returns>A parameter that lies outside [0, 1] if the point is on the curve's continuation.</returns>
            /// {Refuses("The point is not finite.")}
            public double Invert({Point} point) => {Own}.Invert{If(Point.HasFloats, "FromFloats")}({point});

            {Batch.Describe("Invert", Point.IsOwn)}
            /// <param name="points">Points on the curve, up to rounding.</param>
            {BatchKernel.Results}
            public void InvertMany({ReadOnlySpan}<{Point}> points, {Span}<double> results){Many("Invert", "points")}

            /// <summary>Whether the segment passes within a tolerance of a point, and where.</summary>
            /// {PointParameter}
            /// {ToleranceParameter}
            /// <param name="t">The first result of InvertAll, or 0.</param>
            /// {Refuses("The point is not finite, or the tolerance is negative.")}
            public bool TryInvert({Point} point, double tolerance, out double t) =>
                {Own}.TryInvert({point}, tolerance, out t);

            /// <summary>Every parameter in [0, 1] that gives a point exactly,
            /// or the nearest one of each stretch within a tolerance of it.</summary>
            /// {PointParameter}
            /// {ToleranceParameter}
            [AndArray(MaxHits)]
            public int InvertAll({Point} point, {Span}<double> parameters, double tolerance = 0) =>
                {Own}.InvertAll({point}, parameters, tolerance);

            /// <summary>The parameter in [0, 1] of the segment's nearest point to a point.</summary>
            /// <remarks>The global minimum, up to rounding, among the ends and all roots of a polynomial of degree
            /// {Shape.DistanceSlopeDegree}.</remarks>
            /// {PointParameter}
            /// {Refuses("The point is not finite.")}
            public double ClosestParameter({Point} point) => {Own}.ClosestParameter({point});
            """;
    }

    private string WithCurve(ShapeType partner) =>
        $"""
            /// <summary>Where the segments meet: each point and each shared stretch once,
            /// or each stretch within the tolerance.</summary>
            /// <remarks>Method: {Method(partner.Curve)}, with a certified Newton step.
            /// What error bounds cannot decide goes on to exact arithmetic.</remarks>
            /// {OtherParameter}
            /// {ToleranceParameter}
            [AndArray(MaxHits)]
            {partner.Accessibility} int Intersect(in {partner} other, {Span}<{CurveHit}> hits, {Tolerance}) =>
                {Own}.Intersect({Other}, hits, tolerance);

            /// <summary>Intersects every segment of one outline with every segment of another.</summary>
            /// <remarks>A hierarchy of boxes makes the time about n log n, plus the pairs whose boxes meet.</remarks>
            /// <param name="first">The segments that S belongs to.</param>
            /// <param name="second">The segments that T belongs to.</param>
            {OutlineResults}
            {partner.Accessibility} static {Library}OutlineHit[] IntersectAll({ReadOnlySpan}<{Self}> first,
                {ReadOnlySpan}<{partner}> second, {Tolerance}) =>
                {Generated}{Shape.Name}.IntersectAll({KernelsOf}(first, nameof(first)),
                    {KernelsOf}(second, nameof(second)), tolerance);

            /// <summary>The parameters in [0, 1] at which the segments are nearest to each other.</summary>
            /// <remarks>The global minimum, up to rounding, by branch and bound.
            /// Of several equal ones it gives any.</remarks>
            /// {OtherParameter}
            {partner.Accessibility} (double S, double T) ClosestApproach(in {partner} other) =>
                {Own}.ClosestApproach({Other});
            """;

    private string WithItself() =>
        $"""
            /// <summary>Where the segment meets itself, with S below T. A retraced stretch is an overlap.</summary>
            /// {ToleranceParameter}
            [AndArray(MaxHits)]
            public int SelfIntersect({Span}<{CurveHit}> hits, {Tolerance}) => {Own}.SelfIntersect(hits, tolerance);

            /// <summary>Intersects every segment of an outline with itself and with every later one.
            /// Neighbours meet at their joints.</summary>
            /// <remarks>A hierarchy of boxes makes the time about n log n, plus the pairs whose boxes meet.</remarks>
            /// <param name="curves">The segments.</param>
            {OutlineResults}
            public static {Library}OutlineHit[] SelfIntersectAll({ReadOnlySpan}<{Self}> curves, {Tolerance}) =>
                {Generated}{Shape.Name}.SelfIntersectAll({KernelsOf}(curves, nameof(curves)), tolerance);
            """;

    private static string OutlineResults =>
        $"""
            /// {ToleranceParameter}
            /// <returns>The hits, ordered by First, Second and S.</returns>
            /// {Refuses("A segment is null or a default value, or the tolerance is negative.")}
            """;
}
