using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Plane;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Space;

/// <summary>The formulas of a space curve. Most are those of its shadows; a cubic also has Goldman's.</summary>
internal sealed record SpaceKernel(CurveShape Shape) : CurveKernel(Shape)
{
    protected override string Interface =>
        $"ISpaceCurveKernel<{Name}, {Shadow}>" + (Shape.Degree == 3 ? ", IResolventKernel" : "");

    private string Shadow => Shape.Shadow.Name;

    /// <summary>The kernels that any use of a space curve needs.</summary>
    public static KernelFile[] WithShadow(CurveShape shape) =>
        [new SpaceKernel(shape), .. PlaneKernel.WithPolygon(shape.Shadow)];

    protected override void WriteMembers(CodeWriter writer)
    {
        base.WriteMembers(writer);
        string Projection(string u, string v) =>
            $"new {Shadow}({Shape.List(i => $"new Point2(P{i}.{u}, P{i}.{v})", i => $"W{i}")})";
        string own =
            Shape.Degree == 3 ? "Invert(point - Anchor, Inversion.Uncertainty(point - Anchor, tolerance))" : "default";
        writer.Line(
            $$"""
            /// <summary>The projection along an axis.</summary>
            public {{Shadow}} Shadow(int axis)
            {
                if (axis == 0)
                    return {{Projection("Y", "Z")}};
                if (axis == 1)
                    return {{Projection("Z", "X")}};
                return {{Projection("X", "Y")}};
            }

            {{If(!Shape.IsBezier, "public Bounds3 Box => CurveBounds.InSpace(Shadow(2).Bounds, Shadow(1).Bounds);")}}
            public SpaceJet JetAbout(Point3 origin, double t, bool precise) =>
                SpaceJet.Of(Shadow(2), Shadow(1), origin, t, precise);

            /// <summary>The first inversion formula that is not 0/0.
            /// The moving lines of a shadow are moving planes of the curve.</summary>
            public Inversion Locate(Point3 point, double tolerance) =>
                Inversion.Of<{{Name}}, {{Shadow}}>(this, point, tolerance, {{own}});
            """
        );
        if (Shape.IsBezier)
            ShapeFormulas.WriteBox(writer, Shape, "Box");
        if (Shape.Degree == 3)
        {
            WriteInvert(writer);
            WriteResolvents(writer);
        }
    }

    /// <summary>Records the first of the planes A, B, C and E.</summary>
    private static (Expr[][] Planes, BoundText Bound) Planes(Routine routine, CoefficientRows rows, int count)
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
        Expr[] point = routine.Point("target", "point", "uncertainty", 3);
        routine.Stage("On the curve, A u + B = 0.", "term");
        BezoutFormulas.Return(routine, (-Resolvents.At(planes[1], point), Resolvents.At(planes[0], point)));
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
        CoefficientRows power = curve.Power(curve.Offsets());
        (Expr[][] planes, BoundText bound) = Planes(routine, power, 4);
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
