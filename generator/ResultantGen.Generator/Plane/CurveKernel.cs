namespace ResultantGen.Generator;

/// <summary>The data of a plane curve and all the formulas that depend on its shape alone.</summary>
internal sealed record CurveKernel(CurveShape Shape) : KernelFile
{
    public override string Name => "Plane" + Shape.Name;

    protected override string Summary => $"The formulas of a {Shape.Description}.";

    protected override string Interface =>
        $"IPlaneCurveKernel<{Name}>, IPolygonSource<{new PolygonKernel(Shape).Name}>";

    protected override void WriteMembers(CodeWriter writer)
    {
        WriteData(writer);
        var evaluation = new EvaluationFormulas(Shape, writer);
        evaluation.WriteBounds();
        evaluation.WriteControlPolygon();
        evaluation.WriteEvaluate();
        evaluation.WriteSplit(Name, exactAtEnds: true);
        var motion = new MotionFormulas(Shape, writer);
        motion.WriteJet();
        motion.WritePreciseOffset();
        motion.WriteHeights();
        motion.WriteDistanceSlope();
        var elimination = new EliminationFormulas(Shape, writer);
        elimination.WriteInvert();
        elimination.WriteImplicitize();
    }

    /// <summary>The points and weights of a struct, its constructor and its degree.</summary>
    public static void WriteFields(CodeWriter writer, string name, CurveShape shape)
    {
        writer.Line($"public readonly Point2 {string.Join(", ", shape.Indices.Select(i => $"P{i}"))};");
        if (shape.IsRational)
            writer.Line($"public readonly double {string.Join(", ", shape.Indices.Select(i => $"W{i}"))};");
        writer.Gap();
        writer.Line(Inline);
        writer.Block($"public {name}({shape.List(i => $"Point2 p{i}", i => $"double w{i}")})", () =>
            writer.Lines(shape.Indices.Select(i => $"P{i} = p{i};" + (shape.IsRational ? $" W{i} = w{i};" : "")))
        );
        writer.Gap();
        writer.Line($"public int Degree => {shape.Degree};");
    }

    private void WriteData(CodeWriter writer)
    {
        WriteFields(writer, Name, Shape);
        writer.Line($"public bool IsRational => {(Shape.IsRational ? "true" : "false")};");
        writer.Line($"public PolynomialBasis Basis => PolynomialBasis.{(Shape.IsBezier ? "Bezier" : "Power")};");
        writer.Line(
            $"public Point2 Anchor => {(Shape.IsBezier || !Shape.IsRational ? "P0" : "PlaneBounds.Anchor(this)")};"
        );

        string Choice(string field) =>
            string.Concat(Shape.Indices.Take(Shape.Degree).Select(i => $"index == {i} ? {field}{i} : "))
            + field
            + Shape.Degree;
        writer.Gap();
        writer.Lines([Inline, $"public Point2 Point(int index) => {Choice("P")};"]);
        writer.Gap();
        writer.Line(
            $"public double Weight(int index) => {(Shape.IsRational ? Choice("W") : Shape.IsBezier ? "1" : "index == 0 ? 1 : 0")};"
        );

        string point = Shape.IsBezier || !Shape.IsRational ? "scale * P{0}" : "scale * (weightScale * P{0})";
        writer.Gap();
        writer.Line(
            $"public {Name} Scale(double scale, double weightScale) => new {Name}({Shape.List(i => point.Replace("{0}", $"{i}"), i => $"weightScale * W{i}")});"
        );
    }
}
