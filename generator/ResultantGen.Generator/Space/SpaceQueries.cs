using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Space;

/// <summary>What the members of a space curve forward to.</summary>
internal sealed record SpaceQueries(CurveShape Curve) : CurveQueries(Curve)
{
    protected override string Ladder => "SpaceIntersection";

    protected override string InversionFormula => """<see cref="Locate"/>""";

    protected override string OwnQueries =>
        $$"""
            {{WithEquation("Plane3", "plane", Ladder)}}
            {{WithEquation("Quadric3", "quadric", Ladder)}}

            /// <summary>{{Implicitization.Formula}}</summary>
            public SpaceImplicit Implicitize() =>
                SpaceImplicit.{{Implicitization.Factory}}<{{Curve.Name}}, {{Curve.Shadow.Name}}>({{This}});

            public bool Satisfies(in SpaceImplicit form, Point3 point) => form.Contains({{This}}, point);

            public Algebra.Polynomial[] ToPolynomials(in SpaceImplicit form)
            {
                Check.Initialized(form.Degree > 0, null);
                return form.ToPolynomials({{This}});
            }
            """;

    private (string Factory, string Formula) Implicitization =>
        Curve.Degree switch
        {
            1 => ("OfFlat", "Two planes through the line."),
            2 => (
                "OfFlat",
                $$"""The curve's plane, and <see cref="{{Curve.Shadow.Name}}.Implicitize(Span{double}, out int)"/> of a shadow."""
            ),
            3 => ("OfCubic", """The formula <see cref="Resolvents"/>, unless the curve is in or near a plane."""),
            _ => (
                "OfCylinders",
                $"""Determinants of <see cref="{Curve.Shadow.Name}.MovingLines"/>, from two shadows."""
            ),
        };

    protected override string TypeArguments(CurveShape shape) =>
        Commas(SpaceKernel.WithShadow(shape), kernel => kernel.Name);

    protected override string Meeting(CurveShape partner) =>
        $"""
            /// <summary>The ladder, given the formulas of its rungs.</summary>
            {AndArray(partner)}
            public int Intersect(in {partner.Name} other, Span<CurveHit> hits, double tolerance) =>
                SpaceIntersection.Intersect<
                    {TypeArguments(Curve)}, // This curve, its shadow and its polygon.
                    {TypeArguments(partner)} // Those of the other.
                >({This}, ref InPlace(other), hits, tolerance);
            """;
}
