using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>What the conversions of spline curves and surfaces have in common.</summary>
internal static class SplineData
{
    public const string Knots = Library + "KnotVector";
    public const string Conversion = Services + "SplineConversion";

    public const string Accuracy =
        "Each Bézier point and weight is computed exactly and then rounded. A lower degree is raised.";

    public const string Refuses =
        "The degree is too high, a count does not fit the knots, a point is not finite, or a weight is not positive.";

    /// <summary>Control points without weights and, for a rational type, with them; and how to hand each form on.</summary>
    public static IEnumerable<(Parameter[] Parameters, string Arguments)> Forms(ShapeDeclaration shape, string doc)
    {
        Parameter points = new(ReadOnlySpan(shape.Point.FullName), "points", doc);
        yield return ([points], "points, default, isRational: false");
        if (shape.Self.Shape.IsRational)
            yield return (
                [points, new(ReadOnlySpan("double"), "weights", "Their positive weights.")],
                "points, weights, isRational: true"
            );
    }
}
