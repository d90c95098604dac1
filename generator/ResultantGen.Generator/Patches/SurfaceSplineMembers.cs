using ResultantGen.Algebra.Formulas;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Patches;

/// <summary>The ways from a spline surface to a Bézier tensor patch type: <c>FromBSpline</c>, and the nested class <c>BSpline</c>.</summary>
internal sealed class SurfaceSplineMembers(ShapeDeclaration patch)
{
    private const string Knots = $"{Library}KnotVector knotsU, {Library}KnotVector knotsV";

    private ShapeType Self => patch.Self;

    private SplineStorageMembers Stored => new(patch);

    private PatchLayout Layout => ((PatchShape)Self.Shape).Layout;

    private PointType Point => Self.Point;

    private string Degrees => $"({Layout.DegreeU}, {Layout.DegreeV})";

    private string Create =>
        $"(net, netWeights) => new {Self}({(Point.IsOwn ? "net" : "global::System.Array.ConvertAll(net, ToVector)")}{If(Self.Shape.IsRational, ", netWeights")})";

    private string Conversions => $"point => {Point.In("point")}, point => {Point.Out("point")}, {Create}";

    public string FromBSpline() => SplineConversions.Overloads(Self, form => $"""
                /// <summary>Converts a spline surface to Bézier patches, which share their edges exactly.</summary>
                /// {SplineConversions.Accuracy}
                {Parameters(form.Documentation)}
                /// <returns>The patches, indexed by their spans along u and v.</returns>
                /// {SplineConversions.Refusals}
                public static {Self}[,] FromBSpline({form.Parameters}, {Knots}) =>
                    {Services}SplineConversion.Patches({Degrees}, {form.Arguments},
                        knotsU, knotsV, point => {Point.In("point")}, {Create});
                """);

    public Addition BSpline() =>
        new(
            $$"""
            /// <summary>A whole {{(
                Self.Shape.IsRational ? "NURBS" : "B-spline"
            )}} surface of degrees up to {{Degrees}}.
            /// It works at the degrees of its knots.</summary>
            {{Stored.OnType}}public sealed class BSpline : {{Library}}SplineSurface<{{Self}}, {{Point}}>
            {
                {{Constructors()}}
                {{FitMembers.OfSpline(Self, "Patches")}}

                private BSpline({{Services}}StoredSpline data)
                    : base({{Degrees}}, {{(Point.IsOwn ? "data.Points" : "global::System.Array.ConvertAll(data.Points, ToVector)")}},
                        data.WeightsFor({{Literal(Self.Shape.IsRational)}}), {{Literal(Self.Shape.IsRational)}}, data.Knots[0], data.Knots[1], {{Conversions}}) { }

                {{Stored.Members("this(Read(info))")}}

                /// <inheritdoc/>
                protected override bool HasWeights => {{Literal(Self.Shape.IsRational)}};

                /// <inheritdoc/>
                protected override {{Library}}SplineSurface<{{Self}}, {{Point}}> Restore({{Services}}StoredSpline data) => new BSpline(data);
            }
            """
        );

    private string Constructors() => SplineConversions.Overloads(Self, form => $$"""
                /// <summary>Converts a spline surface to Bézier patches, and builds a hierarchy of boxes over them.</summary>
                {{Parameters(form.Documentation)}}
                /// {{SplineConversions.Refusals}}
                public BSpline({{form.Parameters}}, {{Knots}})
                    : base({{Degrees}}, {{form.Arguments}}, knotsU, knotsV, {{Conversions}}) { }
                """);

    private string Parameters(string weights) =>
        $"""
            /// <param name="points">The control points, not multiplied by their weights,
            /// with (i, j) at i * knotsV.PointCount + j.</param>
            {weights}
            /// <param name="knotsU">The knots along u, of a degree up to {Layout.DegreeU}.</param>
            /// <param name="knotsV">The knots along v, of a degree up to {Layout.DegreeV}.</param>
            """;
}
