using ResultantGen.Algebra.Formulas;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Patches;

/// <summary>What the members of a patch forward to.</summary>
internal sealed record PatchQueries(PatchShape Patch) : ShapeQueries(Patch)
{
    public NetKernel Net => new(Layout.DegreeU, Layout.DegreeV);

    public int MaxRayHits => Layout.Order + 2;

    /// <summary>The library's way to the implicit form, and how that works.</summary>
    public (string Factory, string Method) Implicitization =>
        new PatchKernel(Patch).IsQuadric
            ? (
                "OfQuadric",
                $"the resultant, unrolled in <c>{Patch.Name}.Implicitize</c>, or exact arithmetic where its bound cannot rule out a degeneracy"
            )
        : Layout.IsTriangle && Layout.Order <= 4
            ? ("Expand", "exact arithmetic, as the expanded resultant is too large to unroll")
        : (
            "AsMatrix",
            "a matrix of moving planes from a library loop, as the resultant is too large to unroll. Base points do no harm"
        );

    protected override string Queries =>
        $$"""
            /// <summary>The formula <see cref="Evaluate(double, double)"/>,
            /// guarded against bad input and overflow.</summary>
            public Point3 PointAt(double u, double v) => PatchQueries.Evaluate({{This}}, u, v);

            /// <summary>The formula <see cref="Derivatives"/>, guarded likewise.</summary>
            public (Point3 U, Point3 V) DerivativesAt(double u, double v) => PatchQueries.Derivatives({{This}}, u, v);

            public Point3 NormalAt(double u, double v) => PatchQueries.Normal({{This}}, u, v);
            {{(Layout.IsTriangle ? Split("Split", "t") : Split("SplitU", "u") + "\n" + Split("SplitV", "v"))}}

            /// <summary>A search by subdivision of the net from <see cref="Project"/>.
            /// No closed formula serves a patch.</summary>
            public PatchPoint Invert(Point3 point) => PatchQueries.Invert({{This}}, point);

            public bool TryInvert(Point3 point, double tolerance, out double u, out double v) =>
                PatchQueries.TryInvert({{This}}, point, tolerance, out u, out v);

            [AndArrayByStack({{MaxHits(1)}})]
            public int InvertAll(Point3 point, Span<PatchPoint> parameters, double tolerance) =>
                PatchQueries.InvertAll({{This}}, point, parameters, tolerance);

            [AndArrayByStack({{MaxRayHits}})]
            public int Intersect(in Ray3 ray, Span<RayHit> hits) =>
                PatchRays.Intersect<{{Patch.Name}}, {{Net.Name}}>({{This}}, ray, hits);

            public bool TryIntersectFirst(in Ray3 ray, double limit, out RayHit hit) =>
                PatchRays.TryIntersectFirst<{{Patch.Name}}, {{Net.Name}}>({{This}}, ray, limit, out hit);

            {{RayBatch.Method("Ray3", "RayHit", "TryIntersectFirst(rays[i], double.PositiveInfinity, out hits[i])")}}

            public PatchImplicit Implicitize() => PatchImplicit.{{Implicitization.Factory}}(this);
            """;

    private PatchLayout Layout => Patch.Layout;

    public int MaxHits(int curveDegree) => (Layout.Order + 2 * (Layout.DegreeU + Layout.DegreeV) + 2) * curveDegree;

    /// <summary>The part of the kernel that takes a partner.</summary>
    public PartnerQueries With(Shape partner) =>
        new(
            Patch,
            partner,
            partner is CurveShape curve
                ? $"""
                [AndArrayByStack({MaxHits(curve.Degree)})]
                public int Intersect(in {curve.Name} other, Span<CurvePatchHit> hits, double tolerance) =>
                    PatchQueries.Intersect({This}, ref InPlace(other), hits, tolerance);
                """
                : $"""
                public PatchBranch[] Intersect(in {partner.Name} other, double tolerance) =>
                    PatchQueries.Intersect({This}, ref InPlace(other), tolerance);
                """
        );
}
