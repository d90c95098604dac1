using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>What the conversions of spline curves and surfaces have in common.</summary>
internal static class SplineConversions
{
    public const string Accuracy =
        "<remarks>Each Bézier point and weight is computed exactly and then rounded. A lower degree is raised.</remarks>";

    public static string Refusals =>
        Refuses(
            "The degree is too high, a count does not fit the knots, a point is not finite, or a weight is not positive."
        );

    /// <summary>A member for control points alone and, if the type is rational, one for points with weights.</summary>
    public static string Overloads(
        ShapeType type,
        Func<(string Documentation, string Parameters, string Arguments), string> member
    )
    {
        string points = $"{ReadOnlySpan}<{type.Point}> points";
        (string, string, string) weighted = (
            """/// <param name="weights">Their positive weights.</param>""",
            $"{points}, {ReadOnlySpan}<double> weights",
            "points, weights, isRational: true"
        );
        return member(("", points, "points, default, isRational: false"))
            + If(type.Shape.IsRational, "\n" + member(weighted));
    }
}
