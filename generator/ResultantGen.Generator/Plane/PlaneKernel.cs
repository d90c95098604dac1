namespace ResultantGen.Generator;

/// <summary>All the formulas of a plane curve that depend on its shape alone.</summary>
internal sealed record PlaneKernel(CurveShape Shape) : CurveKernel(Shape)
{
    public override string Name => "Plane" + Shape.Name;

    protected override string Interface =>
        $"IPlaneCurveKernel<{Name}>, IPolygonSource<{new PolygonKernel(Shape).Name}>";

    protected override void WriteMembers(CodeWriter writer)
    {
        base.WriteMembers(writer);
        writer.Gap();
        writer.Comment("The curve as it lies in space, for the code that serves both dimensions.");
        writer.Lines([
            "public Bounds3 Box => CurveBounds.InSpace(Bounds);",
            "public Point3 Coordinates(int index) => new Point3(Point(index).X, Point(index).Y, 0);",
            "public SpaceJet JetAbout(Point3 origin, double t, bool precise) => SpaceJet.Of(this, origin, t, precise);",
            "public Inversion Locate(Point3 point, double tolerance) => Inversion.Of(this, point, tolerance);",
        ]);

        var evaluation = new EvaluationFormulas(Shape, writer);
        evaluation.WriteBounds();
        evaluation.WriteControlPolygon();

        var motion = new MotionFormulas(Shape, writer);
        motion.WriteJet();
        motion.WritePreciseOffset();
        motion.WriteHeights();

        var elimination = new EliminationFormulas(Shape, writer);
        elimination.WriteInvert();
        elimination.WriteImplicitize();
    }
}
