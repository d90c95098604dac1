using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Plane;

/// <summary>A Bézier control polygon, with the steps of subdivision unrolled. Both bases share it.</summary>
internal sealed record PolygonKernel : KernelFile
{
    private readonly CurveShape _shape;

    public PolygonKernel(CurveShape shape) => _shape = shape with { IsBezier = true };

    public override string Name => $"Plane{(_shape.IsRational ? "Rational" : "")}Polygon{_shape.Degree}";

    protected override string Summary => $"The control polygon of a {_shape.Description}.";

    protected override string Interface => $"IPolygonKernel<{Name}>";

    private int Length => _shape.Count;

    /// <summary>Small methods are inlined; large ones would take their caller past what the JIT optimises.</summary>
    private string Head => (_shape.Degree <= 3 ? Inline : NeverInline) + "\n";

    /// <summary>The roundings that one quartering adds to a coordinate, in units of the greatest coordinate M.</summary>
    /// <remarks>
    /// <para>A new coefficient is a sum of n + 1 terms whose shares are positive and add up to 1. A term is rounded as
    /// a share, as a product and in at most n sums, so the error is at most n + 2 units. Later quarterings take convex
    /// combinations of it, which are no greater, so the errors of successive levels only add.</para>
    /// <para>With weights, the numerator has n + 3 roundings, since it starts with the product by the weight, the new
    /// weight has n + 2, and the reciprocal and the quotient have 2. Weights that are off by a factor within 1 ± d move
    /// any convex combination of the points by at most d M, however many quarterings it takes to make it. So the new
    /// weights cost their n + 2 once more, which makes 3n + 9.</para>
    /// </remarks>
    private int SplitRoundings => _shape.IsRational ? 3 * _shape.Degree + 9 : _shape.Degree + 2;

    protected override void WriteMembers(CodeWriter writer)
    {
        int n = _shape.Degree;
        string[] rows = _shape.IsRational ? ["P#.X", "P#.Y", "W#"] : ["P#.X", "P#.Y"];
        IEnumerable<int> all = Enumerable.Range(0, rows.Length * Length);
        string Field(int k) => rows[k / Length].Replace("#", $"{k % Length}");
        string Homogeneous(int row) =>
            Commas(_shape.Indices, i => If(_shape.IsRational && row < 2, $"W{i} * ") + Field(row * Length + i));
        string Lane(int row, int i) => $"rows[{4 * (row * Length + i)}]";
        string divide = $$"""
            for (int i = 0; i < {{Length}}; i++)
            {
                Double4 reciprocal = 1 / rows[{{2 * Length}} + i];
                rows[i] *= reciprocal;
                rows[{{Length}} + i] *= reciprocal;
            }
            """;

        // A unit is 1.11e-16. The rest covers products of errors, and what errors add to M.
        writer.Line(
            $$"""
            {{ShapeFormulas.Fields(Name, _shape)}}
            public int Degree => {{n}};
            public double SplitError => {{SplitRoundings}} * 1.2e-16;
            public Point2 First => P0;
            public Point2 Chord => P{{n}} - P0;

            {{Inline}}
            public void CopyLegs(Span<Point2> legs)
            {
                {{Each(Enumerable.Range(0, n).Reverse(), i => $"legs[{i}] = P{i + 1} - P{i};")}}
            }

            /// <summary>Four parts side by side: a row of x, one of y, and one of any weights.</summary>
            {{Inline}}
            public void Quarter(Span<Double4> rows)
            {
                {{Each(Enumerable.Range(0, rows.Length), row =>
                $"Quarter({Homogeneous(row)}, rows.Slice({row * Length}, {Length}));"
            )}}
                {{If(_shape.IsRational, divide)}}
            }

            public void Repeat(Span<Double4> rows)
            {
                {{Each(all.Reverse(), k => $"rows[{k}] = {Field(k)};")}}
            }

            {{Inline}}
            public void Pick(ReadOnlySpan<double> rows, out {{Name}} polygon) =>
                polygon = new {{Name}}({{_shape.List(i => $"new Point2({Lane(0, i)}, {Lane(1, i)})", i => Lane(2, i))}});
            """
        );
        ShapeFormulas.WriteBox(writer, _shape, "Box");
        WriteQuarterOfRow(writer);
        WriteRanges(writer);
    }

    private void WriteQuarterOfRow(CodeWriter writer)
    {
        // The share of coefficient j in each coefficient of a part, from de Casteljau's scheme on a unit vector.
        Rational[] Shares(int part, int j)
        {
            (Rational start, Rational end) = (
                Rational.FromDouble(CurveForms.QuarterCuts[part]),
                Rational.FromDouble(CurveForms.QuarterCuts[part + 1])
            );
            Rational[] head = CurveForms
                .Split<Rational>([.. _shape.Indices.Select(i => i == j ? Rational.One : Rational.Zero)], (a, b) =>
                    a + end * (b - a)
                )
                .Left;
            return CurveForms.Split(head, (a, b) => a + start / end * (b - a)).Right;
        }
        Rational[][][] shares =
        [
            .. _shape.Indices.Select(j => Enumerable.Range(0, 4).Select(part => Shares(part, j)).ToArray()),
        ];
        var routine = new Routine(Precision.Double4);
        Expr[] row = [.. _shape.Indices.Select(j => routine.Parameter($"c{j}"))];
        Expr Share(int i, int j)
        {
            string name = "share" + Routine.Indices(i, j, Length);
            routine.Declare(
                name,
                $"new Double4({Commas(shares[j], part => ExpressionPrinter.Nearest(part[i]))})",
                "Double4"
            );
            return routine.Parameter(name);
        }

        // The last index comes first, so that one range check serves for all.
        foreach (int i in _shape.Indices.Reverse())
            routine.Statement(
                $"row[{i}] = {{0}};",
                Determinant.Dot<Expr>([.. _shape.Indices.Select(j => Share(i, j))], row)
            );
        RoutinePrinter.Write(
            writer,
            "The Bernstein coefficients of four parts of one polynomial.",
            "De Casteljau's scheme as a constant matrix, with a part in each lane.",
            $"{Head}private static void Quarter({Commas(_shape.Indices.Select(j => $"Double4 c{j}"))}, Span<Double4> row)",
            routine
        );
    }

    private void WriteRanges(CodeWriter writer)
    {
        const string Results = "out Double4 low, out Double4 high";
        var range = new Routine(Precision.Double4);
        range.StoreRange("low", "high", range.Load("row", "Double4", _shape.Indices.Select(i => $"c{i}")));
        RoutinePrinter.Write(
            writer,
            "The least and the greatest of a row.",
            "They enclose the values.",
            $"{Head}public void Range(ReadOnlySpan<Double4> row, {Results})",
            range
        );

        var heights = new Routine(Precision.Double4);
        Expr[] rows = heights.Load(
            "rows",
            "Double4",
            "xy".SelectMany(axis => _shape.Indices.Select(i => $"{axis}{i}"))
        );
        (Expr x, Expr y) = (heights.Parameter("x"), heights.Parameter("y"));
        heights.StoreRange(
            "low",
            "high",
            heights.Name("height", _shape.Indices.Select(i => x * rows[i] + y * rows[Length + i]))
        );
        RoutinePrinter.Write(
            writer,
            "The range of heights along a normal.",
            "(x, y) · P_i.",
            $"{Head}public void Heights(ReadOnlySpan<Double4> rows, Double4 x, Double4 y, {Results})",
            heights
        );
    }
}
