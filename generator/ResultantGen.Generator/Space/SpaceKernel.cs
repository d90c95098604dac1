using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Generator;

/// <summary>The formulas of a space curve. Most are those of its shadows; a cubic also has Goldman's.</summary>
internal sealed record SpaceKernel(CurveShape Shape) : CurveKernel(Shape)
{
    public override string Name => "Space" + Shape.Name;

    protected override string Interface =>
        $"ISpaceCurveKernel<{Name}, {Shadow}>" + (Shape.Degree == 3 ? ", IResolventKernel" : "");

    private string Shadow => Shape.Shadow.Kernel.Name;

    protected override void WriteMembers(CodeWriter writer)
    {
        base.WriteMembers(writer);
        string Projection(string u, string v) =>
            $"new {Shadow}({Shape.List(i => $"new Point2(P{i}.{u}, P{i}.{v})", i => $"W{i}")})";
        writer.Document("The projection along an axis.");
        writer.Block($"public {Shadow} Shadow(int axis)", () =>
            writer.Lines([
                $"if (axis == 0) return {Projection("Y", "Z")};",
                $"if (axis == 1) return {Projection("Z", "X")};",
                $"return {Projection("X", "Y")};",
            ])
        );

        if (Shape.IsBezier)
            ShapeKernel.WriteBox(writer, Shape, "Box");
        writer.Gap();
        if (!Shape.IsBezier)
            writer.Line("public Bounds3 Box => CurveBounds.InSpace(Shadow(2).Bounds, Shadow(1).Bounds);");
        writer.Line(
            "public SpaceJet JetAbout(Point3 origin, double t, bool precise) => SpaceJet.Of(Shadow(2), Shadow(1), origin, t, precise);"
        );

        string own =
            Shape.Degree == 3 ? "Invert(point - Anchor, Inversion.Uncertainty(point - Anchor, tolerance))" : "default";
        writer.Document(
            "The first inversion formula that is not 0/0. The moving lines of a shadow are moving planes of the curve."
        );
        writer.Line(
            $"public Inversion Locate(Point3 point, double tolerance) => Inversion.Of<{Name}, {Shadow}>(this, point, tolerance, {own});"
        );
        if (Shape.Degree == 3)
        {
            WriteInvert(writer);
            WriteResolvents(writer);
        }
    }

    /// <summary>Records the first of the planes A, B, C and E.</summary>
    private static (Expr[][] Planes, Measured Bound) Planes(Routine routine, Rows rows, int count)
    {
        routine.Stage("Goldman's determinants, each a plane in x, y and z.", "minor");
        Expr[][] planes =
        [
            .. Resolvents
                .Planes(rows.All)
                .Take(count)
                .Select((plane, k) => routine.Name("abce".Substring(k, 1), plane)),
        ];
        return (planes, routine.Measure("plane", planes.SelectMany(plane => plane)));
    }

    private void WriteInvert(CodeWriter writer)
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, Shape);
        Expr[][] planes = Planes(routine, curve.Centred(curve.Offsets()), 2).Planes;
        Expr[] point = SymbolicCurve.Point(routine, "target", "point", "uncertainty", 3);
        routine.Stage("On the curve, A u + B = 0.", "term");
        EliminationFormulas.Return(routine, (-Resolvents.At(planes[1], point), Resolvents.At(planes[0], point)));
        RoutinePrinter.Write(
            writer,
            "The parameter u = 2t - 1 of a point relative to the anchor, with a bound that allows for its error.",
            "Goldman's linear formula -B / A, which is 0/0 for a planar curve.",
            "private Inversion Invert(Point3 point, double uncertainty)",
            routine
        );
    }

    private void WriteResolvents(CodeWriter writer)
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, Shape);
        Rows power = curve.Power(curve.Offsets());
        (Expr[][] planes, Measured bound) = Planes(routine, power, 4);
        routine.Store("planes", planes.SelectMany(plane => plane));
        routine.Statement($"return ({bound.Bound}, {{0}});", Determinant.Dot<Expr>(planes[0], power.Points[0]));
        RoutinePrinter.Write(
            writer,
            "The planes whose quadrics AC - B², AE - BC and BE - C² cut out the curve.",
            "With u_k the coefficients of t^k and q = (x, y, z, 1): A = |u3, u2, u1, q|, B = |u3, u2, u0, q|, C = |u3, u1, u0, q|, E = |u2, u1, u0, q|.",
            "public (Bound Bound, double Twist) Resolvents(Span<double> planes)",
            routine
        );
    }
}
