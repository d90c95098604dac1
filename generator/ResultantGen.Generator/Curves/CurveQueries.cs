using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Curves;

/// <summary>The queries of a curve that do not depend on its dimension. The library takes its points in space.</summary>
internal abstract record CurveQueries(CurveShape Curve) : ShapeQueries(Curve)
{
    /// <summary>The part of the kernel that takes a partner.</summary>
    public PartnerQueries With(CurveShape partner) =>
        new(
            Curve,
            partner,
            $$"""
            {{Meeting(partner)}}

            public (double S, double T) ClosestApproach(in {{partner.Name}} other) =>
                CurveInversion.ClosestApproach({{This}}, ref InPlace(other));

            public static OutlineHit[] IntersectAll(ReadOnlySpan<{{Curve.Name}}> first,
                ReadOnlySpan<{{partner.Name}}> second, double tolerance)
            {
                Span<CurveHit> buffer = stackalloc CurveHit[{{MaxHits(Curve, partner)}}];
                return Outlines.Intersect(first, second, tolerance, {{Box(Curve)}}, {{Box(partner)}},
                    {{Call(partner, "Intersect(b, ")}}, buffer);
            }
            """
        );

    /// <summary>A curve of degree m meets the offset of one of degree n at most m (6n - 4) times, twice for each stretch.</summary>
    public static int MaxHits(CurveShape curve, params CurveShape[] partners) =>
        (3 * curve.Degree + 2) * partners.Append(curve).Max(partner => Math.Max(2, partner.Degree));

    protected sealed override string Queries =>
        $$"""
            public Bounds{{Curve.Dimension}} TightBounds() => {{Narrowed($"CurveBounds.Tight({This})")}};

            public {{Curve.Point}} PointAt(double t) => {{Narrowed("At(t, derivative: false)")}};

            public {{Curve.Point}} DerivativeAt(double t) => {{Narrowed("At(t, derivative: true)")}};

            /// <summary>The formula <see cref="Evaluate"/> or <see cref="Derivative"/>,
            /// guarded against bad input and overflow.</summary>
            {{Inline}}
            public Point3 At(double t, bool derivative) => CurveEvaluation.At({{This}}, t, derivative);
            {{Split("Split", "t")}}

            /// <summary>The formula {{InversionFormula}} where its bound allows, and else the nearest point.</summary>
            public double Invert({{Curve.Point}} point) => CurveInversion.Invert({{This}}, {{Widened}});

            /// <summary>The same for a point that was rounded to floats.</summary>
            public double InvertFromFloats({{Curve.Point}} point) => Singles.Invert({{This}}, {{Widened}});

            public bool TryInvert({{Curve.Point}} point, double tolerance, out double t) =>
                CurveInversion.TryInvert({{This}}, {{Widened}}, tolerance, out t);

            {{AndArray(Curve)}}
            public int InvertAll({{Curve.Point}} point, Span<double> parameters, double tolerance) =>
                CurveInversion.InvertAll({{This}}, {{Widened}}, parameters, tolerance);

            /// <summary>The best of the ends and the roots of <see cref="DistanceSlope"/>.</summary>
            public double ClosestParameter({{Curve.Point}} point) =>
                CurveInversion.ClosestParameter({{This}}, {{BernsteinKernel.Value(
                Curve.DistanceSlopeDegree
            )}}, {{Widened}});

            {{AndArray(Curve)}}
            public int SelfIntersect(Span<CurveHit> hits, double tolerance) =>
                {{Ladder}}.SelfIntersect<{{TypeArguments(Curve)}}>({{This}}, hits, tolerance);

            public static OutlineHit[] SelfIntersectAll(ReadOnlySpan<{{Curve.Name}}> curves, double tolerance)
            {
                Span<CurveHit> buffer = stackalloc CurveHit[{{MaxHits(Curve)}}];
                return Outlines.SelfIntersect(curves, tolerance, {{Box(Curve)}}, {{Call(Curve, "Intersect(b, ")}},
                    {{Call(Curve, "SelfIntersect(")}}, buffer);
            }

            {{OwnQueries}}
            {{If(HasFactories, Factory("Hermite", ["start", "startDerivative", "end", "endDerivative"]))}}
            {{If(HasFactories, Factory("CatmullRom", ["before", "start", "end", "after"], hasAlpha: true))}}
            """;

    /// <summary>The queries of this dimension alone.</summary>
    protected abstract string OwnQueries { get; }

    /// <summary>The library's class that intersects such curves.</summary>
    protected abstract string Ladder { get; }

    /// <summary>A link to the formula for the parameter of a point.</summary>
    protected abstract string InversionFormula { get; }

    private bool HasFactories => Curve is { IsBezier: true, Degree: 3 };

    private string Widened => Curve.Dimension == 2 ? "new Point3(point.X, point.Y, 0)" : "point";

    /// <summary>The kernels by which the ladder knows a curve.</summary>
    protected abstract string TypeArguments(CurveShape shape);

    /// <summary>The methods that intersect the curve with a partner.</summary>
    protected abstract string Meeting(CurveShape partner);

    protected string AndArray(CurveShape partner) => $"[AndArrayByStack({MaxHits(Curve, partner)})]";

    protected string WithEquation(string type, string name, string ladder) =>
        $"""
            {AndArray(Curve)}
            public int Intersect(in {type} {name}, Span<ImplicitHit> hits) => {ladder}.Intersect({This}, {name}, hits);
            """;

    private static string Box(CurveShape shape) => $"(in {shape.Name} curve, string name) => curve.Box";

    private string Call(CurveShape partner, string call) =>
        $"(in {Curve.Name} a, in {partner.Name} b, Span<CurveHit> hits, double gap) => a.{call}hits, gap)";

    private string Narrowed(string value) => Curve.Dimension == 2 ? $"CurveBounds.InPlane({value})" : value;

    private string Factory(string name, string[] points, bool hasAlpha = false)
    {
        string parameters = Commas(points, point => $"{Curve.Point} {point}") + If(hasAlpha, ", double alpha");
        return $$"""

            public static {{Curve.Name}} From{{name}}({{parameters}})
            {
                var net = SplineConversion.{{name}}({{Commas(points)}}{{If(hasAlpha, ", alpha")}});
                return new {{Curve.Name}}({{Curve.List(i => $"net.P{i}", _ => "1")}});
            }
            """;
    }
}
