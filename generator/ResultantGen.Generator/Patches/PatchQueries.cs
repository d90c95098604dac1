using ResultantGen.Algebra.Formulas;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Patches;

/// <summary>What the members of a patch forward to.</summary>
internal sealed record PatchQueries(PatchShape Patch) : ShapeQueries(Patch)
{
    private const string Locate = """The formula <see cref="Locate"/>, and then """;

    public NetKernel Net => new(Layout.DegreeU, Layout.DegreeV);

    public int MaxRayHits => Layout.Order + 2;

    protected override string Queries =>
        $$"""
            /// <summary>The formula <see cref="Evaluate(double, double)"/>,
            /// guarded against bad input and overflow.</summary>
            public Point3 PointAt(double u, double v) => PatchQueries.Evaluate({{This}}, u, v);

            /// <summary>The formula <see cref="Derivatives"/>, guarded likewise.</summary>
            public (Point3 U, Point3 V) DerivativesAt(double u, double v) => PatchQueries.Derivatives({{This}}, u, v);

            public Point3 NormalAt(double u, double v) => PatchQueries.Normal({{This}}, u, v);
            {{(Layout.IsTriangle ? Split("Split", "t") : Split("SplitU", "u") + "\n" + Split("SplitV", "v"))}}

            /// <summary>{{If(HasFormula, Locate)}}Newton's method
            /// until the patch is at the point. Failing that, a search for the nearest point.</summary>
            public PatchPoint Invert(Point3 point) => PatchInversion.Invert<{{Patch.Name}}, {{Net.Name}}>({{This}}, point, {{Guess}});

            public bool TryInvert(Point3 point, double tolerance, out double u, out double v) =>
                PatchInversion.TryInvert<{{Patch.Name}}, {{Net.Name}}>({{This}}, point, {{Guess}}, tolerance, out u, out v);

            [AndArrayByStack({{MaxHits(1)}})]
            public int InvertAll(Point3 point, Span<PatchPoint> parameters, double tolerance) =>
                PatchQueries.InvertAll({{This}}, point, parameters, tolerance);

            [AndArrayByStack({{MaxRayHits}})]
            public int Intersect(in Ray3 ray, Span<RayHit> hits) =>
                PatchRays.Intersect<{{Patch.Name}}, {{Net.Name}}>({{This}}, ray, hits);

            public bool TryIntersectFirst(in Ray3 ray, double limit, out RayHit hit) =>
                PatchRays.TryIntersectFirst<{{Patch.Name}}, {{Net.Name}}>({{This}}, ray, limit, out hit);

            {{RayBatch.Method("Ray3", "RayHit", "TryIntersectFirst(rays[i], double.PositiveInfinity, out hits[i])")}}

            public PatchImplicit Implicitize() => PatchImplicit.{{new PatchElimination(
                Patch
            ).Implicitization.Factory}}({{This}});

            public Algebra.RationalSurface ExactSurface(in PatchImplicit form) => form.Surface({{This}});

            public int Side(in PatchImplicit form, Point3 point, System.Threading.CancellationToken cancellationToken) =>
                form.Side({{This}}, point, cancellationToken);

            {{TryImplicitize}}
            """;

    private PatchLayout Layout => Patch.Layout;

    private bool HasFormula => new PatchInversionFormula(Patch).Exists;

    private string Guess => HasFormula ? "Locate(point)" : "PatchInversion.NoGuess";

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
