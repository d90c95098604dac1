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

        // Each of n levels rounds a blend. With weights, each also has a rounded share, which later levels inherit.
        writer.Line($"public double SplitError => {(_shape.IsRational ? 40 * n * n : 4 * n)} * 1.2e-16;");
        writer.Line("public Point2 First => P0;");
        writer.Line($"public Point2 Chord => P{n} - P0;");

        var evaluation = new EvaluationFormulas(_shape, writer);
        ShapeKernel.WriteBox(writer, _shape, "Box");
        writer.Gap();
        writer.Line(Inline);
        string Extreme(string name) => ShapeKernel.Fold(name, [.. _shape.Indices.Select(i => $"height{i}")]);
        writer.Block("public (double Low, double High) Heights(Point2 axis)", () =>
            writer.Lines([
                .. _shape.Indices.Select(i => $"double height{i} = Fma(axis.X, P{i}.Y, -axis.Y * P{i}.X);"),
                $"return ({Extreme("Min")}, {Extreme("Max")});",
            ])
        );
        writer.Gap();
        writer.Line(Inline);
        writer.Block("public void CopyLegs(Span<Point2> legs)", () =>
            writer.Lines(Enumerable.Range(0, n).Reverse().Select(i => $"legs[{i}] = P{i + 1} - P{i};"))
        );
        evaluation.WriteSplit(Name, exactAtEnds: false);
    }
}
