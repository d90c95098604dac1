using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>The way between an engine's vectors and the library's points, rays, lines, planes and boxes.</summary>
internal static class VectorMembers
{
    /// <summary>The library's <c>CopyTo</c>, for the engine's vectors.</summary>
    public static string CopyTo(ShapeType type) =>
        $$"""
            /// <summary>Writes the points P0 to P{{type.Shape.Count - 1}},
            /// and the weights if there is a span for them.</summary>
            /// <param name="points">Room for the points.</param>
            /// <param name="weights">As much room, or empty.</param>
            /// {{Refuses("A span is too short.")}}
            public void CopyTo({{Span}}<{{type.Point}}> points, {{Span}}<double> weights = default)
            {
                {{Span}}<{{Point3}}> copy = stackalloc {{Point3}}[{{type.Shape.Count}}];
                {{Check}}.Capacity(points.Length, copy.Length, nameof(points));
                {{ShapeFacade.Own}}.CopyTo(copy, weights);
                for (int i = 0; i < copy.Length; i++)
                    points[i] = {{type.Point.Make("copy[i]", 3)}};
            }
            """;

    public static string Of(ShapeType type)
    {
        (PointType vector, int dimension) = (type.Point, type.Shape.Dimension);
        string Factory(string kind, string second, string documentation) =>
            $"""
                /// <summary>A {kind.ToLowerInvariant()} from two vectors.</summary>
                /// <param name="origin">Its origin.</param>
                /// <param name="{second}">{documentation}, of any length.</param>
                public static {Library}{kind}{dimension} Create{kind}({vector} origin, {vector} {second}) =>
                    new {Library}{kind}{dimension}(ToPoint(origin), ToPoint({second}));
                """;
        string Straight(string kind) => Factory(kind, "direction", "The step from T = 0 to T = 1");
        bool meetsPlanes = type.Shape is CurveShape { Dimension: 3 };
        return $$"""
            /// <summary>The library's point with the same coordinates.</summary>
            /// <param name="vector">Any vector.</param>
            public static {{PointType.Own(dimension)}} ToPoint({{vector}} vector) => {{vector.Read("vector")}};

            /// <summary>The vector nearest to one of the library's points.</summary>
            /// <param name="point">Any point.</param>
            public static {{vector}} ToVector({{PointType.Own(dimension)}} point) => {{vector.Make("point")}};

            /// <summary>The corners of a box, rounded outward.</summary>
            /// <param name="bounds">Any box.</param>
            public static ({{vector}} Min, {{vector}} Max) ToVectors(in {{Library}}Bounds{{dimension}} bounds)
            {
                var box = {{(vector.HasFloats ? $"{Generated}{type.Shape.Name}.RoundOutToFloats(bounds)" : "bounds")}};
                return (ToVector(box.Min), ToVector(box.Max));
            }

            {{(meetsPlanes ? Factory("Plane", "normal", "A vector at right angles to it") : Straight("Ray"))}}
            {{If(dimension == 2, Straight("Line"))}}
            """;
    }
}
