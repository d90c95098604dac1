using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>What lets a partner call the type that names it.</summary>
/// <remarks>These are extension methods, as a new overload would make a call such as <c>a.Intersect(new(p, q))</c> ambiguous.
/// They are in the global namespace, so they need no using.</remarks>
internal static class MirroredMembers
{
    private const string Swapped = Services + "OtherSide.Of";

    public static string Of(ShapeDeclaration shape) =>
        shape.Mirrored.Count == 0
            ? ""
            : $$"""

                /// <summary>The members of <see cref="{{shape.Type.FullName}}"/> from the side of its partners.</summary>
                {{(
                    shape.Mirrored.Any(partner => partner.Accessibility == "public") ? "public" : "internal"
                )}} static class PartnersOf{{shape.Type.FileName.Replace('-', '_')}}
                {
                    {{Each(shape.Mirrored, partner => For(partner, shape.Self with { Name = shape.Type.FullName }))}}
                }
                """;

    private static string For(ShapeType self, ShapeType other)
    {
        string receiver = other.IsClass ? $"{Services}OtherSide.Receiver(other)" : "other";
        string Member(string summary, string head, string more, string body, string pair = "") =>
            $"""
                /// <summary>{summary}</summary>
                {self.Accessibility} static {head}({(
                    pair.Length > 0 ? pair : $"this {If(!self.IsClass, "in ")}{self} shape, in {other} other"
                )}{more}) => {body};
                """;
        const string Room = "The other's MaxHits is room enough. Returns their number.";
        if (self.Shape is PatchShape)
            return Member(
                "Each branch along which the patches meet.",
                $"{Library}PatchBranch[] Intersect",
                ", double tolerance",
                $"{Swapped}({receiver}.Intersect(shape, tolerance))"
            );
        if (other.Shape is PatchShape)
            return $"""
                {Member(
                    "The stretches of the curve near the patch. " + Room,
                    "int Intersect",
                    $", {Span}<{Library}CurvePatchHit> hits, double tolerance",
                    $"{receiver}.Intersect(shape, hits, tolerance)"
                )}
                {Member(
                    "The stretches of the curve near the patch.",
                    $"{Library}CurvePatchHit[] Intersect",
                    ", double tolerance",
                    $"{receiver}.Intersect(shape, tolerance)"
                )}
                """;

        string tolerance = ", double tolerance" + If(self.Shape.Dimension == 2, " = 0");
        string splines = Member(
            "Where the splines meet, with S on this one.",
            $"{CurveHit}[] Intersect",
            tolerance,
            $"{Swapped}({Services}OtherSide.Receiver(other).Intersect(shape, tolerance))",
            $"this {self}.BSpline shape, {other}.BSpline other"
        );
        return $"""
            {Member(
                "Where the segments meet, with S on this one. " + Room,
                "int Intersect",
                $", {Span}<{CurveHit}> hits{tolerance}",
                $"{Swapped}(hits, {receiver}.Intersect(shape, hits, tolerance))"
            )}
            {Member(
                "Where the segments meet, with S on this one.",
                $"{CurveHit}[] Intersect",
                tolerance,
                $"{Swapped}({receiver}.Intersect(shape, tolerance))"
            )}
            {Member(
                "The parameters at which the segments are nearest, with S on this one.",
                "(double S, double T) ClosestApproach",
                "",
                $"{Swapped}({receiver}.ClosestApproach(shape))"
            )}
            {If(self.Shape.IsBezier && other.Shape.IsBezier, splines)}
            """;
    }
}
