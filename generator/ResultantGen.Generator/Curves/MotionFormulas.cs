using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Curves;

/// <summary>What Newton's method and root finding need of a curve: jets, and polynomials along it.</summary>
internal sealed class MotionFormulas(CurveShape shape, CodeWriter writer)
{
    public void WriteJet()
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, shape);

        // Powers of t are the cheapest, but past a cubic their bounds are too wide to certify with.
        bool isCentred = shape.Degree > 3;
        CoefficientRows power = isCentred ? curve.Centred(curve.Offsets()) : curve.Power(curve.Offsets());
        routine.Stage("Horner's rule. The second derivative is only bounded.", "horner");
        routine.Declare("u", "2 * t - 1");
        routine.Declare("uError", "1.2e-16");
        Expr at = isCentred ? routine.Input("u", Routine.ParameterSize, "uError") : routine.Parameter("t");
        int rate = isCentred ? 2 : 1;
        Expr[] Derivatives(string name, Expr[] row)
        {
            var p = new Univariate<Expr>(row);
            Expr second = rate * rate * p.Derivative().Derivative().Evaluate(at);
            return
            [
                routine.Name(name, p.Evaluate(at)),
                routine.Name("d" + name, rate * p.Derivative().Evaluate(at)),
                second,
            ];
        }
        (Expr[] x, Expr[] y) = (Derivatives("x", power.X), Derivatives("y", power.Y));
        string position = routine.Estimate("position", x[0], y[0]).Error;
        string velocity = routine.Estimate("velocity", x[1], y[1]).Error;
        string acceleration = routine.Estimate("acceleration", x[2], y[2]).Size;
        string jet =
            $"new Jet(new Point2({{0}}, {{1}}), {position}, new Point2({{2}}, {{3}}), {velocity}, {acceleration})";
        if (shape.IsRational)
        {
            Expr[] w = Derivatives("w", power.W);
            string over =
                $"{{4}}, {routine.Estimate("w", w[0]).Error}, {{5}}, {routine.Estimate("dw", w[1]).Error}, {routine.Estimate("ddw", w[2]).Size}";
            routine.Statement($"return {jet}.Over({over});", x[0], y[0], x[1], y[1], w[0], w[1]);
        }
        else
            routine.Statement($"return {jet};", x[0], y[0], x[1], y[1]);
        RoutinePrinter.Write(
            writer,
            "The offset from the anchor and the velocity, with bounds.",
            "For t in [0, 1].",
            "public Jet JetAt(double t)",
            routine
        );
    }

    public void WritePreciseOffset()
    {
        var routine = new Routine(Precision.DoubleDouble);
        var curve = new SymbolicCurve(routine, shape);
        CoefficientRows power = curve.Power(curve.Offsets());
        Expr t = routine.Parameter("t");

        routine.Stage("Horner's rule.", "horner");
        Expr At(string name, Expr[] row) => routine.Name(name, Coefficients.Evaluate<Expr>(row, t));
        (Expr x, Expr y, Expr w) = (At("x", power.X), At("y", power.Y), At("w", power.W));
        string over = shape.IsRational ? $".Over({{2}}, {routine.Estimate("w", w).Error})" : "";
        routine.Statement(
            $"return new PrecisePoint({{0}}, {{1}}, {routine.Estimate("position", x, y).Error}){over};",
            x,
            y,
            w
        );
        RoutinePrinter.Write(
            writer,
            "The offset from the anchor, for the residual of Newton's method.",
            "For t in [0, 1].",
            KernelFile.NeverInline + "\npublic PrecisePoint PreciseOffsetAt(double t)",
            routine
        );
    }

    public void WriteHeights()
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, shape);
        Expr[] direction = routine.Point("direction", "direction");
        CoefficientRows rows = curve.Bernstein(curve.Offsets(routine.Point("origin", "origin"), "offset"));

        routine.Stage("The height of each control point above the line.", "term");
        Expr[] heights = routine.Name("height", rows.Terms.Select(p => direction[0] * p.Y - direction[1] * p.X));
        BoundText measured = routine.Measure("height", heights);
        routine.Store("bernstein", heights);
        routine.Statement($"return {measured.Bound};");
        RoutinePrinter.Write(
            writer,
            "The polynomial whose roots are the hits on a line.",
            "direction × (P(t) - origin) W(t).",
            "public Bound Heights(Point2 origin, Point2 direction, Span<double> bernstein)",
            routine
        );
    }

    public void WriteDistanceSlope()
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, shape);
        Expr[] point = routine.Point("target", "point", dimension: shape.Dimension);
        CoefficientRows Forms(CoefficientRows rows) =>
            rows.Map(row => CurveForms.BernsteinToForm(shape.IsBezier ? row : CurveForms.PowerToBernstein(row)));
        CoefficientRows near = Forms(curve.Offsets(point, "from"));

        // A rational curve's velocity is taken about its anchor, where it does not cancel however far the point is.
        CoefficientRows own = shape.IsRational ? Forms(curve.Offsets()) : curve.Fields;
        routine.Stage("The numerator of the velocity.", "bracket");
        Expr[][] velocity =
        [
            .. own.Axes.Zip(shape.Axes, (row, axis) => routine.Name("velocity" + axis, Velocity(row, own.W))),
        ];
        routine.Stage("Its dot product with the offset.", "term");
        var slope = new Expr[shape.DistanceSlopeDegree + 1];
        for (int axis = 0; axis < shape.Dimension; axis++)
            Coefficients.AddProduct<Expr>(near.Axes[axis], velocity[axis], slope);
        Coefficients.FormToBernstein<Expr>(slope);
        routine.Store("bernstein", slope);
        RoutinePrinter.Write(
            writer,
            "The polynomial whose roots are the stationary points of the distance from a point.",
            $"(P(t) - point) · P'(t){(shape.IsRational ? " W(t)³" : "")}, up to a positive factor.",
            "public void DistanceSlope(Point3 point, Span<double> bernstein)",
            routine
        );
    }

    /// <summary>The binary form of a multiple of the velocity, from a rational curve's forms or a polynomial one's fields.</summary>
    private Expr[] Velocity(Expr[] x, Expr[] w)
    {
        if (shape.IsRational)
        {
            var wronskian = new Expr[2 * shape.Degree - 1];
            Coefficients.Wronskian<Expr>(x, w, wronskian);
            return wronskian;
        }
        return CurveForms.BernsteinToForm(
            shape.IsBezier
                ? CurveForms.Legs(x)
                : CurveForms.PowerToBernstein(new Univariate<Expr>(x).Derivative().ToArray(shape.Degree))
        );
    }
}
