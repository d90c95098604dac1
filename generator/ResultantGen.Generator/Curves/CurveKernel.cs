using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Curves;

/// <summary>The data of a curve, and the formulas that do not depend on its dimension.</summary>
internal abstract record CurveKernel(CurveShape Shape) : KernelFile
{
    public override string Name => Shape.Name;

    protected override string Summary => $"The formulas of a {Shape.Description}.";

    protected override void WriteMembers(CodeWriter writer)
    {
        string anchor =
            Shape.Dimension == 2 ? "CurveBounds.InPlane(CurveBounds.Anchor(this))" : "CurveBounds.Anchor(this)";
        writer.Line(
            $"""
            {ShapeFormulas.Fields(Name, Shape)}
            public int Dimension => {Shape.Dimension};
            public int Degree => {Shape.Degree};
            public {Shape.Point} Anchor => {(Shape.MayHavePoles ? anchor : "P0")};
            {ShapeFormulas.Access(Shape)}
            {ShapeFormulas.Scale(Shape)}
            """
        );

        var evaluation = new EvaluationFormulas(Shape, writer);
        evaluation.WriteEvaluate();
        evaluation.WriteSplit(Name);
        new MotionFormulas(Shape, writer).WriteDistanceSlope();
    }
}
