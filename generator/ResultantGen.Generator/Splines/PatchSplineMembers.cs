namespace ResultantGen.Generator;

/// <summary>The conversion of spline surfaces into a Bézier tensor patch type.</summary>
internal sealed class PatchSplineMembers(ShapeDeclaration patch)
{
    private PatchShape Shape => (PatchShape)patch.Self.Shape;

    public IEnumerable<Member> All() =>
        Shape.IsBezier && !Shape.Layout.IsTriangle
            ? SplineData
                .Forms(
                    patch,
                    "The control points, not multiplied by their weights, with (i, j) at i * knotsV.PointCount + j."
                )
                .Select(form => FromBSpline(form.Parameters, form.Arguments))
            : [];

    private Member FromBSpline(Parameter[] data, string arguments)
    {
        (string self, PointType point) = (patch.Self.FullName, patch.Point);
        (int degreeU, int degreeV) = (Shape.Layout.DegreeU, Shape.Layout.DegreeV);
        string net = point.IsOwn ? "net" : $"global::System.Array.ConvertAll(net, p => {point.Make("p")})";
        return Member.Method(
            $"public static {self}[,] FromBSpline",
            [
                .. data,
                new(SplineData.Knots, "knotsU", $"The knots along u, of a degree up to {degreeU}."),
                new(SplineData.Knots, "knotsV", $"The knots along v, of a degree up to {degreeV}."),
            ],
            new(
                "Converts a spline surface to Bézier patches, which share their edges exactly.",
                "The patches, indexed by their spans along u and v.",
                SplineData.Accuracy,
                SplineData.Refuses
            ),
            [
                $"global::System.Func<{point.FullName}, {Names.Point3}> widen = p => {point.Read("p")};",
                $"{self} Create({Names.Point3}[] net, double[] netWeights) => new {self}({net}{(Shape.IsRational ? ", netWeights" : "")});",
                $"return {SplineData.Conversion}.Patches(({degreeU}, {degreeV}), {arguments}, knotsU, knotsV, widen, Create);",
            ]
        );
    }
}
