using ResultantGen.Algebra;
using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Generator;

/// <summary>A Bézier control polygon, with the steps of subdivision unrolled. Both bases share it.</summary>
internal sealed record PolygonKernel : KernelFile
{
    private readonly CurveShape _shape;

    public PolygonKernel(CurveShape shape) => _shape = shape with { IsBezier = true };

    public override string Name => $"Plane{(_shape.IsRational ? "Rational" : "")}Polygon{_shape.Degree}";

    protected override string Summary => $"The control polygon of a {_shape.Description}.";

    protected override string Interface => $"IPolygonKernel<{Name}>";

    protected override void WriteMembers(CodeWriter writer)
    {
        int n = _shape.Degree;
        ShapeKernel.WriteFields(writer, Name, _shape);
        writer.Line($"public int Degree => {n};");

        // A point is a sum of n + 1 products. Rounded weights add up over all levels, of which there are at most 20.
        writer.Line($"public double SplitError => {(n + 3) * (_shape.IsRational ? 44 : 1)} * 1.2e-16;");
        writer.Line("public Point2 First => P0;");
        writer.Line($"public Point2 Chord => P{n} - P0;");

        ShapeKernel.WriteBox(writer, _shape, "Box");
        writer.Gap();
        writer.Line(Inline);
        writer.Block("public void CopyLegs(Span<Point2> legs)", () =>
            writer.Lines(Enumerable.Range(0, n).Reverse().Select(i => $"legs[{i}] = P{i + 1} - P{i};"))
        );
        WriteRows(writer);
        WriteQuarterOfRow(writer);
        WriteRanges(writer);
    }

    private int Length => _shape.Count;

    /// <summary>Small methods are inlined; large ones would take their caller past what the JIT optimises.</summary>
    private string Head => _shape.Degree <= 3 ? Inline + " " : Outline + " ";

    private void WriteRows(CodeWriter writer)
    {
        string[] fields = _shape.IsRational ? ["P#.X", "P#.Y", "W#"] : ["P#.X", "P#.Y"];
        string Field(int row, int i) => fields[row].Replace("#", $"{i}");
        string Homogeneous(int row) =>
            string.Join(
                ", ",
                _shape.Indices.Select(i => (_shape.IsRational && row < 2 ? $"W{i} * " : "") + Field(row, i))
            );
        writer.Document("Four parts side by side: a row of x, one of y, and one of any weights.");
        writer.Line(Inline);
        writer.Block("public void Quarter(Span<Double4> rows)", () =>
        {
            writer.Lines(
                fields.Select((_, row) => $"Quarter({Homogeneous(row)}, rows.Slice({row * Length}, {Length}));")
            );
            if (_shape.IsRational)
                writer.Block($"for (int i = 0; i < {Length}; i++)", () =>
                    writer.Lines([
                        $"Double4 reciprocal = 1 / rows[{2 * Length} + i];",
                        "rows[i] *= reciprocal;",
                        $"rows[{Length} + i] *= reciprocal;",
                    ])
                );
        });
        writer.Gap();
        writer.Block("public void Repeat(Span<Double4> rows)", () =>
            writer.Lines(
                fields
                    .SelectMany((_, row) => _shape.Indices.Select(i => $"rows[{row * Length + i}] = {Field(row, i)};"))
                    .Reverse()
            )
        );
        writer.Gap();
        writer.Line(Inline);
        string Lane(int row, int i) => $"rows[{4 * (row * Length + i)}]";
        writer.Line(
            $"public void Pick(ReadOnlySpan<double> rows, out {Name} polygon) => polygon = new {Name}({_shape.List(i => $"new Point2({Lane(0, i)}, {Lane(1, i)})", i => Lane(2, i))});"
        );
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
        Expr Lanes(int i, int j) =>
            routine.Parameter(
                $"new Double4({string.Join(", ", shares[j].Select(part => ExpressionPrinter.Nearest(part[i])))})"
            );
        routine.Store(
            "row",
            _shape.Indices.Select(i => Determinant.Dot<Expr>([.. _shape.Indices.Select(j => Lanes(i, j))], row))
        );
        RoutinePrinter.Write(
            writer,
            "The Bernstein coefficients of four parts of one polynomial.",
            "De Casteljau's scheme as a constant matrix, with a part in each lane.",
            $"{Head}private static void Quarter({string.Join(", ", _shape.Indices.Select(j => $"Double4 c{j}"))}, Span<Double4> row)",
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
