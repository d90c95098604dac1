namespace ResultantGen.Generator;

/// <summary>The data of a plane curve and all the formulas that depend on its shape alone.</summary>
internal sealed record CurveKernel(CurveShape Shape) : KernelFile
{
    public override string Name => "Plane" + Shape.Name;

    protected override string Summary => $"The formulas of a {Shape.Description}.";

    protected override string Interface => $"IPlaneCurveKernel<{Name}>";

    protected override void WriteMembers(CodeWriter writer)
    {
        WriteData(writer);
        var evaluation = new EvaluationFormulas(Shape, writer);
        evaluation.WriteBounds();
        evaluation.WriteEvaluate();
        evaluation.WriteSplit(Name);
        var motion = new MotionFormulas(Shape, writer);
        motion.WriteJet();
        motion.WritePreciseOffset();
        motion.WriteHeights();
        motion.WriteDistanceSlope();
        var elimination = new EliminationFormulas(Shape, writer);
        elimination.WriteInvert();
        elimination.WriteImplicitize();
    }

    private void WriteData(CodeWriter writer)
    {
        writer.Line($"public readonly Point2 {string.Join(", ", Shape.Indices.Select(i => $"P{i}"))};");
        if (Shape.IsRational)
            writer.Line($"public readonly double {string.Join(", ", Shape.Indices.Select(i => $"W{i}"))};");
        writer.Gap();
        writer.Line(Inline);
        writer.Block($"public {Name}({Shape.List(i => $"Point2 p{i}", i => $"double w{i}")})", () =>
            writer.Lines(Shape.Indices.Select(i => $"P{i} = p{i};" + (Shape.IsRational ? $" W{i} = w{i};" : "")))
        );

        writer.Gap();
        writer.Line($"public int Degree => {Shape.Degree};");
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
