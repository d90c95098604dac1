using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Curves;

/// <summary>A curve's points, derivative and halves.</summary>
internal sealed class EvaluationFormulas(CurveShape shape, CodeWriter writer)
{
    private static Expr One => Ring.Integer<Expr>(1);

    public void WriteEvaluate()
    {
        foreach (bool derivative in new[] { false, true })
        {
            var routine = new Routine();
            var curve = new SymbolicCurve(routine, shape);
            Expr t = routine.Parameter("t");
            Expr[] result = At(routine, curve, t, derivative);
            if (derivative)
                routine.NameAxes("velocity", result);
            routine.Statement("return new Point3({0}, {1}, {2});", [.. result, default]);
            string formula = (shape.IsBezier, shape.IsRational) switch
            {
                (true, false) => "P(t) = Σ B_i(t) P_i.",
                (true, true) => "P(t) = Σ B_i(t) w_i P_i / Σ B_i(t) w_i.",
                (false, false) => "P(t) = Σ t^i P_i.",
                (false, true) => "P(t) = Σ t^i P_i / Σ t^i w_i.",
            };
            RoutinePrinter.Write(
                writer,
                derivative ? "The rounded derivative." : "The rounded point.",
                formula,
                $"public Point3 {(derivative ? "Derivative" : "Evaluate")}(double t)",
                routine
            );
        }
    }

    public void WriteSplit(string kernel)
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, shape);
        Expr t = routine.Parameter("t");
        (Expr[][] left, Expr[][] right) = shape.IsBezier
            ? CurveForms.Split(curve.Fields.Points, ShapeFormulas.Blender(routine, shape, t))
            : SplitPower(routine, curve, t);
        ShapeFormulas.Construct(routine, shape, "left", kernel, left);
        ShapeFormulas.Construct(routine, shape, "right", kernel, right);
        RoutinePrinter.Write(
            writer,
            "The parts before and after a parameter, each on [0, 1].",
            shape.IsBezier ? "De Casteljau's scheme." : "P(t u) and P(t + (1 - t) u).",
            $"public void Split(double t, out {kernel} left, out {kernel} right)",
            routine
        );
    }

    public static Expr[] At(Routine routine, SymbolicCurve curve, Expr t, bool derivative) =>
        curve.Shape.IsBezier ? Bezier(routine, curve, t, derivative) : Power(routine, curve, t, derivative);

    private static Expr[] Basis(int degree, Expr t, Expr s) =>
        CurveForms.BernsteinToForm([
            .. Enumerable.Range(0, degree + 1).Select(i => Ring.Power(t, i) * Ring.Power(s, degree - i)),
        ]);

    private static Expr Dot(Expr[] left, IEnumerable<Expr> right) => Determinant.Dot<Expr>(left, right.ToArray());

    private static Expr[] Bezier(Routine routine, SymbolicCurve curve, Expr t, bool derivative)
    {
        CurveShape shape = curve.Shape;
        int n = shape.Degree;
        Expr[][] axes = curve.Fields.Axes;
        Expr s = routine.Name("s", One - t);
        routine.Stage("The share of each control point.", "power");
        Expr[] lower = Basis(n - 1, t, s);
        if (derivative && !shape.IsRational)
        {
            routine.Name("basis", lower);
            return [.. axes.Select(row => n * Dot(lower, CurveForms.Legs(row)))];
        }

        Expr[] basis = [.. Basis(n, t, s).Zip(curve.Fields.W, (b, w) => b * w)];
        routine.Name("basis", basis);
        Expr total = shape.IsRational ? routine.Name("total", basis.Aggregate((a, b) => a + b)) : One;
        Expr[] shares = routine.Name("share", basis.Select(b => b.Divide(total)));

        routine.Stage("Measured from the nearer end, the ends and any constant coordinate come out exactly.", "offset");
        Expr[] end = ShapeFormulas.Choose(routine, shape, "end", choose =>
            choose("t", curve.Field("P0"), curve.Field($"P{n}"))
        );
        Expr[][] offsets =
        [
            .. axes.Select((row, axis) => routine.Name("offset" + shape.Axes[axis], row.Select(c => c - end[axis]))),
        ];
        Expr[] offset = [.. offsets.Select((row, axis) => routine.Name("xyz".Substring(axis, 1), Dot(shares, row)))];
        if (!derivative)
            return [.. end.Zip(offset, (a, b) => a + b)];

        routine.Stage("P' = Σ B_i' w_i (P_i - P) / W.", "slope");
        Expr[] rates = routine.Name(
            "rate",
            shape.Indices.Select(i =>
                (n * (lower.ElementAtOrDefault(i - 1) - lower.ElementAtOrDefault(i)) * curve.Fields.W[i]).Divide(total)
            )
        );
        return [.. offsets.Select((row, axis) => Dot(rates, row.Select(c => c - offset[axis])))];
    }

    private static Expr[] Power(Routine routine, SymbolicCurve curve, Expr t, bool derivative)
    {
        Expr At(Expr[] row, bool slope) =>
            (slope ? new Univariate<Expr>(row).Derivative() : new Univariate<Expr>(row)).Evaluate(t);
        Expr w = curve.Shape.IsRational ? ShapeFormulas.Denominator(routine, At(curve.Fields.W, false), t) : One;
        Expr Coordinate(Expr[] row) =>
            derivative
                ? (At(row, true) - At(row, false).Divide(w) * At(curve.Fields.W, true)).Divide(w)
                : At(row, false).Divide(w);
        return [.. curve.Fields.Axes.Select(Coordinate)];
    }

    private static (Expr[][] Left, Expr[][] Right) SplitPower(Routine routine, SymbolicCurve curve, Expr t)
    {
        Expr s = routine.Name("s", One - t);
        Expr[] Stretch(Expr[] row, Expr factor) => [.. row.Select((c, i) => c * Ring.Power(factor, i))];
        var rows = curve.Fields;
        return (
            rows.Map(row => Stretch(row, t)).Points,
            rows.Map(row => Stretch(new Univariate<Expr>(row).Shift(t).ToArray(row.Length), s)).Points
        );
    }
}
