using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Plane;

/// <summary>All the formulas of a plane curve that depend on its shape alone.</summary>
internal sealed record PlaneKernel(CurveShape Shape) : CurveKernel(Shape)
{
    protected override string Interface =>
        $"IPlaneCurveKernel<{Name}>, IPolygonSource<{new PolygonKernel(Shape).Name}>"
        + If(BezoutFormulas.HasMovingLines(Shape), ", IBezoutKernel");

    /// <summary>The kernels that any use of a plane curve needs.</summary>
    public static KernelFile[] WithPolygon(CurveShape shape) => [new PlaneKernel(shape), new PolygonKernel(shape)];

    protected override void WriteMembers(CodeWriter writer)
    {
        base.WriteMembers(writer);
        writer.Line(
            """

            // The curve as it lies in space, for the code that serves both dimensions.
            public Bounds3 Box => CurveBounds.InSpace(Bounds);
            public Point3 Coordinates(int index) => new Point3(Point(index).X, Point(index).Y, 0);
            public SpaceJet JetAbout(Point3 origin, double t, bool precise) => SpaceJet.Of(this, origin, t, precise);
            public Inversion Locate(Point3 point, double tolerance) => Inversion.Of(this, point, tolerance);
            """
        );
        WriteBounds(writer);
        WriteControlPolygon(writer);

        var motion = new MotionFormulas(Shape, writer);
        motion.WriteJet();
        motion.WritePreciseOffset();
        motion.WriteHeights();

        var elimination = new BezoutFormulas(Shape, writer);
        elimination.WriteInvert();
        elimination.WriteImplicitize();
    }

    private void WriteBounds(CodeWriter writer)
    {
        if (Shape.IsBezier)
        {
            ShapeFormulas.WriteBox(writer, Shape, "Bounds");
            return;
        }
        writer.Document("The box of the Bézier control points, rounded outward.");
        writer.Line(
            "public Bounds2 Bounds => CurveBounds.Widen(ControlPolygon(Anchor, out var polygon), polygon.Box, Anchor);"
        );
    }

    private void WriteControlPolygon(CodeWriter writer)
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, Shape);
        Expr[] origin = routine.Point("origin", "origin");
        CoefficientRows rows = curve.Bernstein(curve.Offsets(origin, "offset", weighted: false));
        BoundText points = routine.Estimate("control", [.. rows.X, .. rows.Y]);
        string polygon = new PolygonKernel(Shape).Name;
        if (!Shape.MayHavePoles)
        {
            // Subdivision divides weights by each other.
            string guard = If(
                Shape.IsRational,
                "{0} < 1e-100 || {1} > 1e100 ? new Bound(double.PositiveInfinity, 0) : "
            );
            Expr[] weights = Shape.IsRational
                ?
                [
                    routine.Name("lightest", routine.Fold("Min", curve.Fields.W)),
                    routine.Name("heaviest", routine.Fold("Max", curve.Fields.W)),
                ]
                : [];
            ShapeFormulas.Construct(routine, Shape, "polygon", polygon, rows.Points);
            routine.Statement($"return {guard}{points.Bound};", weights);
        }
        else
        {
            routine.Statement($"Span<double> control = stackalloc double[{3 * rows.X.Length}];");
            routine.Store("control", rows.Terms.SelectMany(term => new[] { term.X, term.Y, term.W }));
            routine.Statement(
                $"Bound bound = CurveBounds.Project(control, {points.Error}, {routine.Estimate("controlW", rows.W).Error});"
            );
            routine.Statement(
                $"polygon = new {polygon}({Shape.List(i => $"new Point2(control[{3 * i}], control[{3 * i + 1}])", i => $"control[{3 * i + 2}]")});"
            );
            routine.Statement("return bound;");
        }
        RoutinePrinter.Write(
            writer,
            "The Bézier control polygon about an origin.",
            "P_i - origin, in the Bernstein basis.",
            $"public Bound ControlPolygon(Point2 origin, out {polygon} polygon)",
            routine
        );
    }
}
