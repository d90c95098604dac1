using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Plane;

/// <summary>A plane curve's methods over spans. Its inversion too runs in lanes.</summary>
internal sealed record PlaneBatch(CurveShape Shape, bool HasGenericMath) : CurveBatch(Shape, HasGenericMath)
{
    /// <summary>A quartic's formula has more operators than the JIT inlines.</summary>
    private const int MaxInvertedDegree = 3;

    protected override IEnumerable<LaneLoop> Loops =>
        Shape.Degree > MaxInvertedDegree
            ? base.Loops
            :
            [
                .. base.Loops,
                new(
                    "Invert",
                    $"in {Scalar} curve, ReadOnlySpan<Point2> points",
                    "double",
                    "The parameters of points on the segment.",
                    Invert
                ),
            ];

    private void Invert(LaneLoop.Body body)
    {
        Routine routine = body.Routine;
        var curve = new SymbolicCurve(routine, Shape, "curve");
        CoefficientRows centred = curve.Centred(curve.Offsets());
        Func<Expr[], (Expr, Expr)> formula = BezoutFormulas.Inverter(routine, curve, centred);
        routine.Declare("anchor", "curve.Anchor", "Point2");
        routine.Declare("extent", "Batch.Extent(curve)", "T");
        body.Begin();
        routine.Statement("T.Load(points, i, out T x, out T y);");
        routine.Declare("rounding", $"{Shape.Degree + 1} * 1.2e-16 * Max(extent, MaxAbs(x, y))");
        routine.Declare("uncertainty", "10 * rounding");
        routine.Declare("targetX", "x - anchor.X");
        routine.Declare("targetY", "y - anchor.Y");
        Expr[] target = routine.Inputs("target", ["targetX", "targetY"], "uncertainty");
        (Expr numerator, Expr denominator) = formula(target);
        string error = routine
            .Estimate("fraction", routine.Name("numerator", numerator), routine.Name("denominator", denominator))
            .Error;

        routine.Stage(
            "The formula confines u = 2t - 1 to a short arc. One step along it must reach the point.",
            "horner"
        );
        Expr u = routine.Name("u", routine.Call("ClampToUnit<T>", numerator.Divide(denominator)));
        Expr At(Expr[] row, bool slope) =>
            (slope ? new Univariate<Expr>(row).Derivative() : new Univariate<Expr>(row)).Evaluate(u);
        Expr[] point = [.. centred.Axes.Select(row => At(row, false).Divide(At(centred.W, false)))];
        Expr[] velocity = routine.Name(
            "velocity",
            centred.Axes.Select(
                (row, axis) => (At(row, true) - point[axis] * At(centred.W, true)).Divide(At(centred.W, false))
            )
        );
        Expr[] gap = routine.Name("gap", target.Zip(point, (a, b) => a - b));
        Expr next = routine.Name(
            "next",
            routine.Call(
                "ClampToUnit<T>",
                u + Determinant.Dot<Expr>(gap, velocity).Divide(Determinant.Dot<Expr>(velocity, velocity))
            )
        );
        Expr step = routine.Name("step", next - u);
        routine.Statement("T miss = T.Abs({0}) + T.Abs({1});", [.. gap.Zip(velocity, (g, v) => g - step * v)]);
        routine.Statement(
            "T t = T.IfBelow(T.Abs({0}), 1e-9, T.IfBelow(miss, 4 * rounding, {1}, double.NaN), double.NaN);",
            step,
            Ring.Ratio<Expr>(1, 2) * next + Ring.Ratio<Expr>(1, 2)
        );
        routine.Statement($"t = T.IfBelow(1e5 * {error}, T.Abs({{0}}), t, double.NaN);", denominator);
        body.Store([routine.Parameter("t")]);
    }
}
