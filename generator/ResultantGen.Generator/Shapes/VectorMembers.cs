using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The way between an engine's vectors and the library's points, rays, lines, planes and boxes.</summary>
internal sealed class VectorMembers(ShapeDeclaration shape)
{
    private PointType Vector => shape.Point;

    private int Dimension => shape.Self.Shape.Dimension;

    private string Point => PointType.Own(Dimension).FullName;

    public IEnumerable<Member> All() => Vector.IsOwn ? [] : [.. Conversions(), .. Factories()];

    private IEnumerable<Member> Conversions() =>
        [
            Member.Method(
                $"public static {Point} ToPoint",
                [new(Vector.FullName, "vector", "Any vector.")],
                new("The library's point with the same coordinates."),
                [$"return {Vector.Read("vector")};"]
            ),
            Member.Method(
                $"public static {Vector.FullName} ToVector",
                [new(Point, "point", "Any point.")],
                new("The vector nearest to one of the library's points."),
                [$"return {Vector.Make("point")};"]
            ),
            Member.Method(
                $"public static ({Vector.FullName} Min, {Vector.FullName} Max) ToVectors",
                [new($"{Library}Bounds{Dimension}", "bounds", "Any box.", "in")],
                new("The corners of a box, rounded outward."),
                Vector.HasFloats
                    ?
                    [
                        $"var box = {Services}Singles.Enclose(bounds);",
                        "return (ToVector(box.Min), ToVector(box.Max));",
                    ]
                    : ["return (ToVector(bounds.Min), ToVector(bounds.Max));"]
            ),
        ];

    /// <summary>One for each type of a point and a vector that the shape intersects.</summary>
    private IEnumerable<Member> Factories()
    {
        Parameter direction = new(Vector.FullName, "direction", "The step from T = 0 to T = 1, of any length.");
        Member Factory(string type, Parameter second) =>
            Member.Method(
                $"public static {Library}{type}{Dimension} Create{type}",
                [new(Vector.FullName, "origin", "Its origin."), second],
                new($"A {type.ToLowerInvariant()} from two vectors."),
                [$"return new {Library}{type}{Dimension}(ToPoint(origin), ToPoint({second.Name}));"]
            );
        return Dimension == 2 ? [Factory("Ray", direction), Factory("Line", direction)]
            : shape.Self.Shape is PatchShape ? [Factory("Ray", direction)]
            : [Factory("Plane", new(Vector.FullName, "normal", "A vector at right angles to it, of any length."))];
    }
}
