using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Plane;

/// <summary>What the members of a plane curve forward to.</summary>
internal sealed record PlaneQueries(CurveShape Curve) : CurveQueries(Curve)
{
    protected override string Ladder => "PlaneIntersection";

    protected override string InversionFormula => """<see cref="Invert(Point2, double)"/>""";

    protected override string OwnQueries
    {
        get
        {
            var polynomial = new ImplicitKernel(Curve.Degree);
            string source =
                Curve.Degree <= BezoutFormulas.MaxExpandedDegree
                    ? """The formula <see cref="Implicitize(Span{double}, out int)"/>"""
                    : """The determinant of <see cref="MovingLines"/>""";
            return $$"""
                {{WithStraight("Ray2", "ray")}}
                {{WithStraight("Line2", "line")}}
                {{WithEquation("Conic2", "conic", "PlaneImplicitization")}}
                {{RayBatch.Method(
                    "Ray2",
                    "CurveHit",
                    "Batch.TryFirst(all.Slice(0, Intersect(rays[i], all)), out hits[i])",
                    $"Span<CurveHit> all = stackalloc CurveHit[{MaxHits(Curve)}];"
                )}}

                /// <summary>{{source}}, in as much precision as the coefficients need.</summary>
                public ImplicitFrame Implicitize(out {{polynomial.Name}} polynomial)
                {
                    Span<double> graded = stackalloc double[{{polynomial.Count}}];
                    ImplicitFrame frame = PlaneImplicitization.Implicitize({{This}}, graded);
                    polynomial = new {{polynomial.Name}}(graded);
                    return frame;
                }

                {{TryImplicitize}}

                /// <summary>The sign of the implicit polynomial, where doubles could not tell.</summary>
                public int ExactSide(in ImplicitFrame frame, Point2 point) =>
                    PlaneImplicitization.Side({{This}}, frame, point);

                public Algebra.Polynomial ToPolynomial(in ImplicitFrame frame)
                {
                    Check.Initialized(frame.Degree > 0, null);
                    return PlaneImplicitization.ToPolynomial({{This}});
                }

                {{If(
                    Curve.Degree == 3,
                    $"public DoublePoint FindDoublePoint() => PlaneIntersection.FindDoublePoint({This});"
                )}}
                """;
        }
    }

    protected override string TypeArguments(CurveShape shape) =>
        Commas(PlaneKernel.WithPolygon(shape), kernel => kernel.Name);

    protected override string Meeting(CurveShape partner)
    {
        (var pair, var eliminant) = (new PairKernel(Curve, partner), new EliminantKernel(Curve, partner));
        bool eliminates = eliminant.IsWorthGenerating;
        string last = eliminates
            ? $"{eliminant.Name}, {new BernsteinKernel(eliminant.Degree).Name} // The eliminant, and the search for its roots."
            : $"{pair.Argument} // {pair.Role}";
        return $$"""
            /// <summary>The ladder, given the formulas of its rungs.</summary>
            {{AndArray(partner)}}
            {{Inline}}
            public int Intersect(in {{partner.Name}} other, Span<CurveHit> hits, double tolerance) =>
                PlaneIntersection.Intersect<
                    {{TypeArguments(Curve)}}, // This curve, and its polygon for subdivision.
                    {{TypeArguments(partner)}}, // Those of the other.
                    {{If(eliminates, $"{pair.Argument}, // {pair.Role}")}}
                    {{last}}
                >({{This}}, ref InPlace(other), hits, tolerance);

            {{AndArray(partner)}}
            public int IntersectImplicit(in {{partner.Name}} other, in ImplicitFrame frame, Span<ImplicitHit> hits)
            {
                Check.Initialized(frame.Degree > 0, nameof(other));
                return PlaneImplicitization.Intersect({{This}}, ref InPlace(other), frame, hits);
            }
            """;
    }

    private string WithStraight(string type, string name) =>
        $"""
            /// <summary>The roots of <see cref="Heights"/>.</summary>
            {AndArray(Curve)}
            public int Intersect(in {type} {name}, Span<CurveHit> hits) =>
                PlaneIntersection.Intersect<{Curve.Name},
                    {new BernsteinKernel(Curve.Degree).Name}>({This}, {name}, hits);
            """;
}
