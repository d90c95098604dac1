using ResultantGen.Algebra.Formulas;
using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using ResultantGen.Generator.Space;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Patches;

/// <summary>The members that <c>[TensorPatch]</c> and <c>[TrianglePatch]</c> generate.</summary>
internal sealed record PatchFacade(ShapeDeclaration Declaration) : ShapeFacade(Declaration)
{
    private const string DistanceParameter = """<param name="tolerance">A positive distance.</param>""";

    protected override (string, string) Interface
    {
        get
        {
            const string Name = Library + "IPatch";
            string inDoubles = $"""
                {Point3} {Name}.Evaluate(double u, double v) => {Own}.PointAt(u, v);
                ({Point3} U, {Point3} V) {Name}.Derivatives(double u, double v) => {Own}.DerivativesAt(u, v);
                {Point3} {Name}.Normal(double u, double v) => {Own}.NormalAt(u, v);
                {Library}PatchPoint {Name}.Invert({Point3} point) => {Own}.Invert(point);
                """;
            string members = $"""
                bool {Name}.IsTriangle => {Literal(Layout.IsTriangle)};
                (int U, int V) {Name}.Degrees => ({Layout.DegreeU}, {Layout.DegreeV});
                int {Name}.MaxRayHits => MaxRayHits;
                {If(!Point.IsOwn, inDoubles)}
                """;
            return ("IPatch", members);
        }
    }

    private PatchShape Shape => (PatchShape)Self.Shape;

    private PatchLayout Layout => Shape.Layout;

    /// <summary>Other patches could not share their edges exactly.</summary>
    private bool HasSplines => Shape.IsBezier && !Layout.IsTriangle;

    private PatchQueries Work => new(Shape);

    private PatchBatch Batch => new(Shape, Type.HasGenericMath);

    public override IEnumerable<KernelFile> Kernels() =>
        [
            Work,
            Work.Net,
            .. Point.IsOwn ? [Batch] : Array.Empty<KernelFile>(),
            .. Declaration.Partners.Select(partner => Work.With(partner.Shape)),
            .. Declaration.Partners.SelectMany(partner =>
                partner.Shape is PatchShape patch ? [new PatchKernel(patch)] : SpaceKernel.WithShadow(partner.Curve)
            ),
        ];

    public override IEnumerable<Addition> Additions() =>
        [
            .. base.Additions(),
            FitMembers.Of(Self),
            .. HasSplines ? [new SurfaceSplineMembers(Declaration).BSpline()] : Array.Empty<Addition>(),
        ];

    protected override string Queries()
    {
        static string Degree(string name, int value, string along) =>
            $"/// <summary>The declared degree{along}.</summary>\npublic const int {name} = {value};\n";
        return $"""
            {(
                Layout.IsTriangle
                    ? Degree("Degree", Layout.DegreeU, "")
                    : Degree("DegreeU", Layout.DegreeU, " in u") + Degree("DegreeV", Layout.DegreeV, " in v")
            )}
            /// <summary>Room for the hits of any ray.</summary>
            public const int MaxRayHits = {Work.MaxRayHits};

            /// <summary>Room for the results of InvertAll, and for the hits of any declared curve.</summary>
            public const int MaxHits = {Work.MaxHits(Declaration.Partners.Max(p => p.Shape is CurveShape curve ? curve.Degree : 1))};

            {Evaluation()}
            {Splits()}
            {Inversion()}
            {Rays()}
            {Each(Declaration.Partners, With)}
            {If(HasSplines, new SurfaceSplineMembers(Declaration).FromBSpline())}
            {Implicitization()}
            """;
    }

    private static string With(ShapeType partner) =>
        partner.Shape is CurveShape
            ? $"""
                /// <summary>One result for each stretch over which a curve stays within a tolerance
                /// of the patch.</summary>
                /// <param name="other">The curve that S belongs to.</param>
                /// {DistanceParameter}
                [AndArray(MaxHits)]
                {partner.Accessibility} int Intersect(in {partner} other, {Span}<{Library}CurvePatchHit> hits,
                    double tolerance) => {Own}.Intersect({Other}, hits, tolerance);
                """
            : $"""
                /// <summary>Each branch and closed loop along which two patches meet,
                /// as a polyline within a tolerance of both.</summary>
                /// <param name="other">The second patch.</param>
                /// {DistanceParameter}
                /// {Refuses("The tolerance is not positive.")}
                /// <exception cref="global::System.NotSupportedException">The patches coincide over an
                /// area, which TryIntersect reports without throwing.</exception>
                {partner.Accessibility} {Library}PatchBranch[] Intersect(in {partner} other, double tolerance) =>
                    {Own}.Intersect({Other}, tolerance);
                """;

    private string Evaluation()
    {
        string parameters = $"""
            /// <param name="u">Any finite parameter.</param>
            /// <param name="v">Any finite parameter.</param>
            /// {Refuses($"A parameter is not finite{If(Shape.MayHavePoles, ", or the denominator is zero there")}.")}
            """;
        string derivatives = Point.IsOwn
            ? $" => {Own}.DerivativesAt(u, v);"
            : $"\n{{\nvar along = {Own}.DerivativesAt(u, v);\nreturn (ToVector(along.U), ToVector(along.V));\n}}";
        return $"""
            /// <summary>The box of the Bézier control points, which contains the
            /// patch{If(Shape.MayHavePoles, "; infinite if their weights differ in sign")}.</summary>
            public {Library}Bounds3 Bounds => {Own}.Box;

            /// <summary>The rounded point. The patch is the image of
            /// {(Layout.IsTriangle ? "the triangle u, v ≥ 0, u + v ≤ 1" : "the unit square")}.</summary>
            {parameters}
            public {Point} Evaluate(double u, double v) => {Point.Out($"{Own}.PointAt(u, v)")};

            {Batch.Describe("Evaluate", Point.IsOwn)}
            /// <param name="u">Finite parameters.</param>
            /// <param name="v">Finite parameters.</param>
            {BatchKernel.Results}
            public void EvaluateMany({ReadOnlySpan}<double> u, {ReadOnlySpan}<double> v,
                {Span}<{Point}> results){Many("Evaluate", "u", "v")}

            /// <summary>The rounded partial derivatives.</summary>
            {parameters}
            public ({Point} U, {Point} V) Derivatives(double u, double v){derivatives}

            /// <summary>The unit vector along the cross product of the partial derivatives.</summary>
            /// <remarks>On a collapsed edge it is the limit from inside the patch.</remarks>
            {parameters}
            public {Point} Normal(double u, double v) => {Point.Out($"{Own}.NormalAt(u, v)")};
            """;
    }

    private string Splits()
    {
        string refuses = Refuses("A parameter is not in [0, 1].");
        string Split(string method, string parameter) =>
            $"""
                /// <param name="{parameter}">A parameter in [0, 1].</param>
                /// {refuses}
                public ({Self} First, {Self} Second) {method}(double {parameter}) =>
                    {ShapeOf}({Own}.{method}({parameter}));
                """;
        return Layout.IsTriangle
            ? $"""
                /// <summary>The rounded triangles on either side of the line from (0, 0) to (1 - t, t).</summary>
                /// <remarks>Each has its first corner at (1 - t, t),
                /// so that splitting again cuts another edge.</remarks>
                {Split("Split", "t")}
                """
            : $$"""
                /// <summary>The rounded parts before and after a value of u, each over the unit square.</summary>
                {{Split("SplitU", "u")}}

                /// <summary>The rounded parts before and after a value of v, each over the unit square.</summary>
                {{Split("SplitV", "v")}}

                /// <summary>The four rounded parts around a point, each named after the corner that it keeps.</summary>
                /// <param name="u">A parameter in [0, 1].</param>
                /// <param name="v">A parameter in [0, 1].</param>
                /// {{refuses}}
                public ({{Self}} Part00, {{Self}} Part01, {{Self}} Part10, {{Self}} Part11) Split(double u, double v)
                {
                    var halves = SplitU(u);
                    var before = halves.First.SplitV(v);
                    var after = halves.Second.SplitV(v);
                    return (before.First, before.Second, after.First, after.Second);
                }
                """;
    }

    private string Inversion() =>
        $"""
            /// <summary>The parameters of a point on the patch, up to rounding;
            /// one pair of them if there are several.</summary>
            /// <remarks>For a point off the patch, the result is that of the nearest point.
            /// TryInvert tells the two apart. {If(
                new PatchInversionFormula(Shape).Exists,
                Formula("Locate") + " "
            )}Newton's method serves a
            /// point on the patch, and a search by subdivision any other.</remarks>
            /// {PointParameter}
            /// {Refuses("The point is not finite.")}
            public {Library}PatchPoint Invert({Point} point) => {Own}.Invert({Point.In("point")});

            /// <summary>Whether the patch passes within a tolerance of a point, and where it is nearest.</summary>
            /// {PointParameter}
            /// {ToleranceParameter}
            /// <param name="u">The first parameter, or 0.</param>
            /// <param name="v">The second parameter, or 0.</param>
            /// {Refuses("The point is not finite, or the tolerance is negative.")}
            public bool TryInvert({Point} point, double tolerance, out double u, out double v) =>
                {Own}.TryInvert({Point.In("point")}, tolerance, out u, out v);

            /// <summary>All parameters that give a point exactly,
            /// or the nearest of each connected part within a tolerance of it.</summary>
            /// <remarks>One pair stands for the whole of a collapsed edge.</remarks>
            /// {PointParameter}
            /// {ToleranceParameter}
            [AndArray(MaxHits)]
            public int InvertAll({Point} point, {Span}<{Library}PatchPoint> parameters, double tolerance = 0) =>
                {Own}.InvertAll({Point.In("point")}, parameters, tolerance);
            """;

    private string Rays()
    {
        const string Hit = """<param name="hit">The hit, or the default value.</param>""";
        string ray = $"""
            /// <remarks>Method: subdivision in the ray's frame (<c>{Work.Net.Name}</c>), with a certified Newton step.
            /// What error bounds cannot decide goes on to exact arithmetic.</remarks>
            /// <param name="ray">The ray, which T belongs to.</param>
            """;
        return $"""
            /// <summary>Every hit of a ray, as exact arithmetic finds them, with parameters within 1e-10.</summary>
            {ray}
            [AndArray(MaxRayHits)]
            public int Intersect(in {Library}Ray3 ray, {Span}<{Library}RayHit> hits) => {Own}.Intersect(ray, hits);

            /// <summary>Whether a ray hits the patch, and where it first does.</summary>
            {ray}
            /// {Hit}
            /// {Refuses("The ray is not finite, or its direction is zero.")}
            public bool TryIntersectFirst(in {Library}Ray3 ray, out {Library}RayHit hit) =>
                TryIntersectFirst(ray, double.PositiveInfinity, out hit);

            /// <summary>Whether a ray hits the patch up to a limit, and where it first does.</summary>
            {ray}
            /// <param name="limit">The greatest T of interest.</param>
            /// {Hit}
            /// {Refuses("The ray is not finite, or its direction is zero, or the limit is negative.")}
            public bool TryIntersectFirst(in {Library}Ray3 ray, double limit, out {Library}RayHit hit) =>
                {Own}.TryIntersectFirst(ray, limit, out hit);

            {RayBatch.Member("Ray3", "RayHit")}
            """;
    }

    private string Implicitization()
    {
        const string Lazy = "Exact, and computed on first use.";
        const string Token = "global::System.Threading.CancellationToken cancellationToken";
        const string TokenParameter = """<param name="cancellationToken">Stops the computation.</param>""";
        const string Side = $"""
            /// <summary>The exact sign of the irreducible polynomial, which is 1 on the side of Normal(1/3, 1/3).</summary>
            /// <remarks>Method: Dixon's determinant with an error bound. If base points make that zero, or all but,
            /// the first call expands the polynomial, which takes as long as ToPolynomial.</remarks>
            /// {PointParameter}
            """;
        const string Signs = "<returns>1 or -1, or 0 if the point is exactly on the algebraic surface.</returns>";
        var elimination = new PatchElimination(Shape);
        string source = Self.IsClass ? "Source" : "KernelOf(Patch, null)";
        string ofClass = $$"""
            private {{Generated}}{{Shape.Name}} Source
            {
                get
                {
                    {{Check}}.Initialized((object)Patch != null, null);
                    return KernelOf(Patch, null);
                }
            }
            """;
        string value = !elimination.IsPolynomial
            ? "About the least singular value of the matrix: zero on the surface up to rounding, and never negative."
            : "The rounded value of a multiple of the irreducible polynomial.";
        return $$"""
            /// <summary>The implicit form of the whole algebraic surface.</summary>
            /// <remarks>Method: {{elimination.Implicitization.Method}}.</remarks>
            /// <exception cref="global::System.InvalidOperationException">The patch is a curve or a point.</exception>
            public Implicit Implicitize() => new Implicit(this, {{Own}}.Implicitize());

            /// <summary>The implicit form of a patch, in the coordinates Scale * (point - Origin).</summary>
            public readonly struct Implicit
            {
                {{ImplicitData("Patch", "PatchImplicit")}}

                /// <summary>The degree of the irreducible polynomial. {{Lazy}}</summary>
                public int Degree => Surface.Degree;

                /// <summary>How many complex parameter pairs give a general point of the surface. {{Lazy}}</summary>
                public int Correspondence => Surface.Correspondence;

                /// <summary>Whether numerators and denominator vanish together, for complex or infinite parameters too.
                /// {{Lazy}}</summary>
                public bool HasBasePoints => Surface.HasBasePoints;

                /// <summary>{{value}}</summary>
                /// {{PointParameter}}
                public double Evaluate({{Point}} point) => _form.Evaluate({{Point.In("point")}});

                {{Side}}
                /// {{Signs}}
                public int Side({{Point}} point) => Side(point, default);

                {{Side}}
                /// {{TokenParameter}}
                /// {{Signs}}
                public int Side({{Point}} point, {{Token}}) => {{source}}.Side(_form, {{Point.In(
                "point"
            )}}, cancellationToken);

                /// <summary>The irreducible polynomial in x, y and z. {{Lazy}}</summary>
                /// {{TokenParameter}}
                public {{Library}}Algebra.Polynomial ToPolynomial({{Token}} = default) =>
                    Surface.Implicitize(cancellationToken).Polynomial;

                private {{Library}}Algebra.RationalSurface Surface => {{source}}.ExactSurface(_form);

                {{If(Self.IsClass, ofClass)}}
            }
            """;
    }
}
