using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Curves;

/// <summary>The nested class <c>BSpline</c> of a Bézier curve type, and a cubic's Hermite and Catmull-Rom constructors.</summary>
/// <remarks>Segments in the power basis could not share their ends exactly, so they get none of these.</remarks>
internal sealed class CurveSplineMembers(ShapeDeclaration curve)
{
    private const string Alpha =
        """<param name="alpha">From 0 to 1: the parameter advances by this power of the distance. 0 is uniform, 0.5 centripetal and 1 chordal.</param>""";

    private const string BadAlpha = "A point is not finite, alpha is out of range, or alpha is positive and ";
    private const string Segment = "KernelOf(segment, null)";

    private CurveShape Shape => curve.Self.Curve;

    private ShapeType Self => curve.Self;

    private PointType Point => curve.Point;

    private SplineStorageMembers Stored => new(curve);

    public string Text(string shapeOf) =>
        $$"""
            {{If(Shape.Degree == 3, SegmentFactories(shapeOf))}}

            /// <summary>A {{(Shape.IsRational ? "NURBS" : "B-spline")}} curve of degree up to {{Shape.Degree}},
            /// held as segments of this type.</summary>
            {{Stored.OnType}}public sealed class BSpline : {{Library}}SplineCurve<{{Self}}, {{Point}}, BSpline>
            {
                {{Constructors()}}

                private BSpline({{Services}}SplineNet net)
                    : base({{Shape.Degree}}, net) { }

                {{Stored.Members($"base({Shape.Degree}, info)")}}

                {{If(Shape.Degree == 3, SplineFactories())}}
                {{If(Shape is { IsRational: true, Degree: > 1 }, new ArcMembers(Self).OfSpline())}}
                {{Each(curve.Partners.Where(partner => partner.Shape.IsBezier), WithSpline)}}
                {{If(Shape.Dimension == 2, WithStraight("Ray2", "ray") + "\n" + WithStraight("Line2", "line"))}}
                {{If(Shape.Dimension == 2, FitMembers.OfSpline(Self, "Segments"))}}

                /// <inheritdoc/>
                protected override {{Point3}} Widen({{Point}} point) => {{Point.Read("point", 3)}};

                /// <inheritdoc/>
                protected override {{Point}} Narrow({{Point3}} point) => {{Point.Make("point", 3)}};

                /// <inheritdoc/>
                protected override {{Self}} Create({{Point}}[] points, double[] weights) =>
                    new {{Self}}({{Shape.List(i => $"points[{i}]", i => $"weights[{i}]")}});

                /// <inheritdoc/>
                protected override BSpline Create({{Services}}SplineNet net) => new BSpline(net);

                /// <inheritdoc/>
                protected override {{Point3}} At(in {{Self}} segment, double t, bool derivative) =>
                    {{Segment}}.At(t, derivative);

                /// <inheritdoc/>
                protected override int Near(in {{Self}} segment, {{Point3}} point, {{Span}}<double> parameters, double tolerance) =>
                    {{Segment}}.InvertAll({{PointType.Own(Shape.Dimension).Make("point", 3)}}, parameters, tolerance);

                /// <inheritdoc/>
                protected override double Closest(in {{Self}} segment, {{Point}} point) =>
                    segment.ClosestParameter(point);
            }
            """;

    private static string WithStraight(string type, string name) =>
        $$"""
            /// <summary>Where the spline meets a {{name}}, exactly, with a hit on a knot once.</summary>
            /// <param name="{{name}}">The {{name}}, which T belongs to.</param>
            /// <returns>The hits, ascending by the spline's parameter S.</returns>
            /// {{Refuses($"The {name} is not finite, or its direction is zero.")}}
            public {{CurveHit}}[] Intersect(in {{Library}}{{type}} {{name}})
            {
                var copy = {{name}};
                return Join(copy.Origin, copy.Direction, segment => segment.Intersect(copy));
            }
            """;

    private string Constructors() => SplineConversions.Overloads(Self, form => $$"""
                /// <summary>Converts a spline to Bézier segments.</summary>
                /// {{SplineConversions.Accuracy}}
                /// <param name="points">The control points, not multiplied by their weights.</param>
                {{form.Documentation}}
                /// <param name="knots">The knots, of a degree up to {{Shape.Degree}}.</param>
                /// {{SplineConversions.Refusals}}
                public BSpline({{form.Parameters}}, {{Library}}KnotVector knots)
                    : base({{Shape.Degree}}, {{form.Arguments}}, knots) { }
                """);

    private string SplineFactories()
    {
        string points = $"{ReadOnlySpan}<{Point}>";
        string hermite = $"{points} points, {points} derivatives, {ReadOnlySpan}<double> parameters";
        return $$"""
            private BSpline({{hermite}})
                : base(points, derivatives, parameters) { }

            private BSpline({{points}} points, double alpha, bool closed)
                : base(points, alpha, closed) { }

            /// <summary>The cubic spline with given points and derivatives at given parameters.</summary>
            /// <param name="points">At least two points to pass through.</param>
            /// <param name="derivatives">The derivative by the spline's parameter at each.</param>
            /// <param name="parameters">The parameter at each, strictly ascending.</param>
            /// {{Refuses("A count is wrong, a value is not finite, or the parameters do not ascend.")}}
            public static BSpline FromHermite({{hermite}}) => new BSpline(points, derivatives, parameters);

            /// <summary>The Catmull-Rom spline through all the points. Its parameter starts at 0.</summary>
            /// <remarks>An open spline leaves its ends along their chords.</remarks>
            /// <param name="points">At least two points to pass through.</param>
            /// {{Alpha}}
            /// <param name="closed">Whether to return smoothly to the first point.</param>
            /// {{Refuses(BadAlpha + "a point follows itself.")}}
            public static BSpline FromCatmullRom({{points}} points, double alpha = 0, bool closed = false) =>
                new BSpline(points, alpha, closed);
            """;
    }

    private string SegmentFactories(string shapeOf)
    {
        string Factory(string name, string[] points, bool hasAlpha) =>
            $"public static {Self} {name}({Commas(points, point => $"{Point} {point}")}{If(hasAlpha, ", double alpha = 0")}) => "
            + $"{shapeOf}({Generated}{Shape.Name}.{name}({Commas(points, Point.In)}{If(hasAlpha, ", alpha")}));";
        return $"""
            /// <summary>The cubic with given ends and derivatives.</summary>
            /// <param name="start">The point at 0.</param>
            /// <param name="startDerivative">The derivative at 0.</param>
            /// <param name="end">The point at 1.</param>
            /// <param name="endDerivative">The derivative at 1.</param>
            /// {Refuses("A value is not finite.")}
            {Factory("FromHermite", ["start", "startDerivative", "end", "endDerivative"], hasAlpha: false)}

            /// <summary>The segment of a Catmull-Rom spline between the middle two of four points.</summary>
            /// <param name="before">The point before the start.</param>
            /// <param name="start">The point at 0.</param>
            /// <param name="end">The point at 1.</param>
            /// <param name="after">The point after the end.</param>
            /// {Alpha}
            /// {Refuses(BadAlpha + "the start is the end.")}
            {Factory("FromCatmullRom", ["before", "start", "end", "after"], hasAlpha: true)}
            """;
    }

    private string WithSpline(ShapeType partner) =>
        $$"""
            /// <summary>Where two splines meet, in their own parameters. A hit on a knot, or an overlap across knots,
            /// comes once.</summary>
            /// <param name="other">The spline that T belongs to.</param>
            /// {{ShapeFacade.ToleranceParameter}}
            /// <returns>The hits, ascending by S.</returns>
            /// {{Refuses("The other spline is null, or the tolerance is negative.")}}
            {{partner.Accessibility}} {{CurveHit}}[] Intersect({{partner}}.BSpline other,
                {{CurveFacade.ToleranceOf(Shape)}})
            {
                {{Check}}.NotNull(other, nameof(other));
                return Join(other, IntersectAll(Segments, other.Segments, tolerance),
                    tolerance{{If(Shape.Dimension == 2, ", (a, b) => a.Intersect(b)")}});
            }
            """;
}
