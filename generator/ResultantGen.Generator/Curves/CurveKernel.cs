namespace ResultantGen.Generator;

/// <summary>The data of a curve, and the formulas that do not depend on its dimension.</summary>
internal abstract record CurveKernel(CurveShape Shape) : KernelFile
{
    protected override string Summary => $"The formulas of a {Shape.Description}.";

    protected override void WriteMembers(CodeWriter writer)
    {
        ShapeKernel.WriteFields(writer, Name, Shape);
        writer.Line($"public int Dimension => {Shape.Dimension};");
        writer.Line($"public int Degree => {Shape.Degree};");
        string anchor =
            Shape.Dimension == 2 ? "CurveBounds.InPlane(CurveBounds.Anchor(this))" : "CurveBounds.Anchor(this)";
        writer.Line($"public {Shape.Point} Anchor => {(Shape.IsBezier || !Shape.IsRational ? "P0" : anchor)};");
        ShapeKernel.WriteAccess(writer, Shape);
        ShapeKernel.WriteScale(writer, Name, Shape);

        var evaluation = new EvaluationFormulas(Shape, writer);
        evaluation.WriteEvaluate();
        evaluation.WriteSplit(Name, exactAtEnds: true);
        new MotionFormulas(Shape, writer).WriteDistanceSlope();
    }
}
