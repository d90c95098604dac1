using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Curves;

/// <summary>Circles, ellipses and their arcs, for rational Bézier curves and their splines.</summary>
internal sealed class ArcMembers(ShapeType curve)
{
    private const string Arc = Services + "EllipticArc";
    private const string WholeTurn = "2 * global::System.Math.PI";

    private static readonly Dictionary<string, string> s_parameters = new()
    {
        ["center"] = "The centre.",
        ["radius"] = "A positive distance.",
        ["radiusX"] = "The semi-axis from which angles count.",
        ["radiusY"] = "The other semi-axis.",
        ["xAxis"] = "From the centre to the point at angle 0.",
        ["yAxis"] = "From the centre to the point at angle π/2.",
        ["startAngle"] = "In radians, from the first axis towards the second.",
        ["sweepAngle"] = "In radians, and negative for the other way round.",
        ["rotation"] = "The angle from the x axis to the first semi-axis.",
    };

    private bool IsPlane => curve.Shape.Dimension == 2;

    /// <summary>For a quadratic.</summary>
    public string OfSegment(string from) =>
        Arcs(curve.Name, "less than half a turn", from)
        + $$"""

            private static {{curve}} {{from}}({{Arc}} arc)
            {
                var (points, weights) = arc.AsSegment();
                return new {{curve}}({{Points}}, weights);
            }
            """;

    /// <summary>For a spline of degree 2 or more.</summary>
    public string OfSpline()
    {
        string ellipse = IsPlane
            ? Factory(
                "A circle, anticlockwise from its right",
                "BSpline FromCircle",
                "center radius",
                $"FromArc(center, radius, 0, {WholeTurn})"
            )
                + Factory(
                    "An ellipse",
                    "BSpline FromEllipse",
                    "center radiusX radiusY rotation",
                    $"FromArc(center, radiusX, radiusY, 0, {WholeTurn}, rotation)"
                )
            : Factory(
                "An ellipse or a circle",
                "BSpline FromEllipse",
                "center xAxis yAxis",
                $"FromArc(center, xAxis, yAxis, 0, {WholeTurn})"
            );
        return $$"""
            {{ellipse}}
            {{Arcs("BSpline", "up to a whole turn", "From")}}
            private static BSpline From({{Arc}} arc)
            {
                var (points, weights, knots) = arc.AsSpline();
                return new BSpline({{Points}}, weights, knots);
            }
            """;
    }

    private string Points => $"global::System.Array.ConvertAll(points, point => {curve.Point.Make("point", 3)})";

    private string Arcs(string type, string limit, string from)
    {
        string Of(string kind, string parameters, string create) =>
            Factory(
                $"An arc of {kind}, of {limit}",
                type + " FromArc",
                parameters,
                $"{from}({create}({Commas(parameters.Split(' '), name => IsPoint(name) ? curve.Point.In(name) : name)}))"
            );
        return IsPlane
            ? Of("a circle", "center radius startAngle sweepAngle", Arc + ".InPlane")
                + Of("an ellipse", "center radiusX radiusY startAngle sweepAngle rotation", Arc + ".InPlane")
            : Of("an ellipse or a circle", "center xAxis yAxis startAngle sweepAngle", "new " + Arc);
    }

    private static bool IsPoint(string parameter) => parameter is "center" or "xAxis" or "yAxis";

    private string Factory(string summary, string method, string parameters, string body)
    {
        string[] names = parameters.Split(' ');
        string Declare(string name) =>
            IsPoint(name) ? $"{curve.Point} {name}" : $"double {name}{If(name == "rotation", " = 0")}";
        return $"""
            /// <summary>{summary}.</summary>
            {Each(names, name => $"/// <param name=\"{name}\">{s_parameters[name]}</param>")}
            /// {Refuses("A value is not finite, or is out of its range.")}
            public static {method}({Commas(names, Declare)}) => {body};


            """;
    }
}
