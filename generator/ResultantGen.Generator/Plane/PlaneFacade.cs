using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Plane;

/// <summary>The members that <c>[PlaneCurve]</c> generates.</summary>
internal sealed record PlaneFacade(ShapeDeclaration Declaration) : CurveFacade(Declaration)
{
    private const string Source = "KernelOf(Curve, null)";

    protected override CurveQueries Work => new PlaneQueries(Shape);

    protected override CurveBatch Batch => new PlaneBatch(Shape, Type.HasGenericMath);

    private ImplicitKernel Polynomial => new(Shape.Degree);

    private ImplicitBatch PolynomialBatch => new(Polynomial, Type.HasGenericMath);

    public override IEnumerable<KernelFile> Kernels() =>
        [
            .. base.Kernels(),
            Polynomial,
            .. Point.IsOwn ? [PolynomialBatch] : Array.Empty<KernelFile>(),
            new BernsteinKernel(Shape.Degree),
            .. Declaration.Partners.SelectMany(partner => PlaneKernel.WithPolygon(partner.Curve)),
            .. Declaration.Partners.Select(partner => new PairKernel(Shape, partner.Curve)).Where(pair => pair.Exists),
            .. Declaration
                .Partners.Select(partner => new EliminantKernel(Shape, partner.Curve))
                .Where(eliminant => eliminant.IsWorthGenerating)
                .SelectMany(eliminant => BernsteinKernel.For(eliminant.Degree).Prepend(eliminant)),
        ];

    public override IEnumerable<Addition> Additions() => [.. base.Additions(), FitMembers.Of(Self)];

    protected override string Method(CurveShape partner) =>
        new EliminantKernel(Shape, partner) is var eliminant && eliminant.IsWorthGenerating
            ? $"subdivision and the roots of a Bézout eliminant of degree {eliminant.Degree} (<c>{eliminant.Name}</c>)"
            : $"subdivision, as an eliminant of degree {eliminant.Degree} is too large to unroll";

    protected override string Intersections() =>
        $"""
            {WithStraight("Ray2", "ray")}
            {RayBatch.Member("Ray2", "CurveHit")}
            {WithStraight("Line2", "line")}
            {WithEquation("Conic2", "conic")}
            {Each(Declaration.Partners, WithImplicit)}
            """;

    protected override string Implicitization()
    {
        (int n, string point, string frame) = (Shape.Degree, Point.In("point"), Services + "ImplicitFrame");
        string expansion =
            n <= BezoutFormulas.MaxExpandedDegree
                ? $". {Formula("Implicitize")}"
                : $". Its entries are <c>{Shape.Name}.MovingLines</c>, and a library loop expands it.";
        string sideMany = FromImplicit(Self, $"_polynomial.SideMany({Source}, Frame, points, results)", returns: false);
        string doublePoint = $"""
            /// <summary>The node, cusp or isolated point of the whole cubic, decided in exact arithmetic.</summary>
            public {Library}DoublePoint FindDoublePoint() => {Own}.FindDoublePoint();
            """;
        return $$"""
            {{If(n == 3, doublePoint)}}

            /// <summary>The irreducible polynomial F of the true degree that vanishes on the curve.</summary>
            /// <remarks>Method: the determinant of the {{n}}×{{n}} Bézout matrix{{expansion}}</remarks>
            /// <exception cref="global::System.InvalidOperationException">The curve is a single point.</exception>
            public Implicit Implicitize() => new Implicit(this, {{Own}}.Implicitize(out var polynomial), polynomial);

            /// <summary>The equation F = 0 of the whole algebraic curve.
            /// F is positive to the left of the curve just after t = 1/2.</summary>
            /// <remarks>F is the sum of Coefficient(i, j) u^i v^j, where (u, v) = Scale * (point - Origin).</remarks>
            public readonly struct Implicit
            {
                private readonly {{Polynomial.FullName}} _polynomial;

                internal Implicit({{Self}} curve, {{frame}} frame, {{Polynomial.FullName}} polynomial)
                {
                    Curve = curve;
                    Frame = frame;
                    _polynomial = polynomial;
                }

                /// <summary>The curve that was implicitized.</summary>
                public {{Self}} Curve { get; }

                /// <summary>For generated code only.</summary>
                [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
                public {{frame}} Frame { get; }

                /// <summary>The true degree, which is lower for a straight or degree-raised curve.</summary>
                public int Degree => Frame.Degree;

                /// <summary>The origin of the local coordinates.</summary>
                public {{Point2}} Origin => Frame.Origin;

                /// <summary>The power of two that brings the curve to about unit size.</summary>
                public double Scale => Frame.Scale;

                /// <summary>A coefficient in local coordinates. The largest is from 1 to 2 in magnitude,
                /// and each is good to 1e-9 of it.</summary>
                /// <param name="xPower">The power of u.</param>
                /// <param name="yPower">The power of v.</param>
                /// {{Refuses("A power is negative.")}}
                public double Coefficient(int xPower, int yPower) =>
                    _polynomial.Coefficient(Frame.IndexOf(xPower, yPower));

                /// <summary>The rounded value of F.</summary>
                /// {{PointParameter}}
                public double Evaluate({{Point}} point) => _polynomial.Evaluate(Frame.ToLocal({{point}}));

                /// <summary>The rounded gradient of F.</summary>
                /// {{PointParameter}}
                public {{Point}} Gradient({{Point}} point) =>
                    {{Point.Out($"Scale * _polynomial.Gradient(Frame.ToLocal({point}))")}};

                /// <summary>The exact sign of F.</summary>
                /// {{PointParameter}}
                /// <returns>1 or -1, or 0 if the point is exactly on the algebraic curve.</returns>
                public int Side({{Point}} point)
                {
                    int sign = _polynomial.Sign(Frame.ToLocal({{point}}), Frame.Error);
                    return sign != 0 ? sign : {{Source}}.ExactSide(Frame, {{point}});
                }

                {{OverPoints("Evaluate", "double", " => _polynomial.EvaluateMany(Frame, points, results);")}}
                {{OverPoints("Side", "int", sideMany)}}

                /// <summary>The exact polynomial in x and y:
                /// the positive multiple of F that has coprime integer coefficients.</summary>
                public {{Library}}Algebra.Polynomial ToPolynomial(){{FromImplicit(
                Self,
                $"{Source}.ToPolynomial(Frame)"
            )}}

                /// <summary>The text of ToPolynomial; empty for the default value.</summary>
                public override string ToString() => Degree > 0 ? ToPolynomial().ToString() : string.Empty;
            }
            """;
    }

    private static string WithStraight(string type, string name) =>
        $"""
            /// <summary>Where the segment meets a {name}, exactly.</summary>
            /// <param name="{name}">The {name}, which T belongs to.</param>
            [AndArray(MaxHits)]
            public int Intersect(in {Library}{type} {name}, {Span}<{CurveHit}> hits) => {Own}.Intersect({name}, hits);
            """;

    private static string WithImplicit(ShapeType partner)
    {
        const string Call = $"{Own}.IntersectImplicit(KernelOf(other.Curve, nameof(other)), other.Frame, hits)";
        return $"""
            /// <summary>Where the segment meets the whole algebraic curve of an implicit form, exactly.</summary>
            /// <param name="other">The implicit form.</param>
            [AndArray(MaxHits)]
            {partner.Accessibility} int Intersect(in {partner}.Implicit other,
                {Span}<{ImplicitHit}> hits){FromImplicit(partner, Call, isOther: true)}
            """;
    }

    private string OverPoints(string method, string result, string body)
    {
        string loop = ScalarLoop(method, ["points"], $"{Check}.Initialized(Degree > 0, null);");
        return $"""
            {PolynomialBatch.Describe(method, Point.IsOwn)}
            /// <param name="points">Finite points.</param>
            {BatchKernel.Results}
            public void {method}Many({ReadOnlySpan}<{Point}> points, {Span}<{result}> results){(
                Point.IsOwn ? body : loop
            )}
            """;
    }
}
