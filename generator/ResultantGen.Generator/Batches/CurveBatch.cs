using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>A curve's points, and in the plane its inversion and implicit form, over spans.</summary>
internal sealed record CurveBatch(CurveShape Shape) : BatchKernel(Shape.Kernel)
{
    /// <summary>A quartic's formula has more operators than the JIT inlines.</summary>
    private const int MaxInvertedDegree = 3;

    private const string Points = "ReadOnlySpan<Point2> points";

    protected override IEnumerable<LaneLoop> Loops
    {
        get
        {
            string curve = $"in {Scalar.Name} curve";
            yield return new(
                "Evaluate",
                curve + ", ReadOnlySpan<double> parameters",
                Shape.Point,
                "The rounded points.",
                Evaluate
            );
            if (Shape.Dimension == 2 && Shape.Degree <= MaxInvertedDegree)
                yield return new(
                    "Invert",
                    $"{curve}, {Points}",
                    "double",
                    "The parameters of points on the segment.",
                    Invert
                );
        }
    }

    public IEnumerable<Member> Members(ShapeDeclaration curve)
    {
        (string point, string? lanes) = (curve.Point.FullName, curve.HasLanes ? "KernelOf(this, null), " : null);
        yield return Many(
            "public void Evaluate",
            [(new(ReadOnlySpan("double"), "parameters", "Finite parameters."), 1)],
            point,
            "parameters[i]",
            lanes
        );
        yield return Many(
            "public void Invert",
            [(new(ReadOnlySpan(point), "points", "Points on the curve, up to rounding."), 1)],
            "double",
            "points[i]",
            lanes
        );
        if (Shape.Dimension == 2)
            yield return RayBatch.Member(
                "Ray2",
                CurveHit,
                $"{Services}Batch.TryFirst(all.Slice(0, Intersect(rays[i], all)), out hits[i])",
                $"{Span(CurveHit)} all = stackalloc {CurveHit}[MaxHits];"
            );
    }

    private void Evaluate(LaneLoop.Body body)
    {
        var curve = new SymbolicCurve(body.Routine, Shape, "curve");
        body.Begin();
        body.Routine.Declare("t", "T.Load(parameters, i)");
        body.Store(EvaluationFormulas.At(body.Routine, curve, body.Routine.Parameter("t"), derivative: false));
    }

    private void Invert(LaneLoop.Body body)
    {
        Routine routine = body.Routine;
        var curve = new SymbolicCurve(routine, Shape, "curve");
        Rows centred = curve.Centred(curve.Offsets());
        Func<Expr[], (Expr, Expr)> formula = EliminationFormulas.Inverter(routine, curve, centred);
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

/// <summary>The values and signs of a plane curve's implicit form over spans.</summary>
internal sealed record ImplicitBatch(ImplicitKernel Polynomial) : BatchKernel(Polynomial)
{
    protected override IEnumerable<LaneLoop> Loops
    {
        get
        {
            string parameters = $"in {Scalar.Name} f, in ImplicitFrame frame, ReadOnlySpan<Point2> points";
            yield return new("Evaluate", parameters, "double", "The rounded values.", body =>
                body.Store([Value(body, measures: false)])
            );
            // The bound on a higher degree has more operators than the JIT inlines.
            if (Polynomial.Degree <= 9)
                yield return new("Side", parameters, "int", "The signs that are certain.", body =>
                    body.StoreIfAbove(Value(body, measures: true), "", asSign: true)
                );
        }
    }

    public IEnumerable<Member> Members(ShapeDeclaration curve)
    {
        (Parameter, int)[] points = [(new(ReadOnlySpan(curve.Point.FullName), "points", "Finite points."), 1)];
        (string? lanes, string check) = (
            curve.HasLanes ? "_polynomial, Frame, " : null,
            $"{Check}.Initialized(Degree > 0, null);"
        );
        return
        [
            Many("public void Evaluate", points, "double", "points[i]", lanes, check),
            Many("public void Side", points, "int", "points[i]", lanes, check),
        ];
    }

    private Expr Value(LaneLoop.Body body, bool measures)
    {
        Routine routine = body.Routine;
        foreach (
            (string name, string value) in new[]
            {
                ("originX", "Origin.X"),
                ("originY", "Origin.Y"),
                ("scale", "Scale"),
                ("error", "Error"),
            }
        )
            routine.Declare(name, "frame." + value, "T");
        string[] locals = [.. Polynomial.Fields.Select(field => field.ToLowerInvariant())];
        Array.ForEach(locals, name => routine.Declare(name, "f." + name.ToUpperInvariant(), "T"));
        body.Begin();
        routine.Statement("T.Load(points, i, out T x, out T y);");
        routine.Declare("u", "scale * (x - originX)");
        routine.Declare("v", "scale * (y - originY)");
        return Polynomial.Value(routine, locals, routine.Inputs("local", ["u", "v"]), measures);
    }
}
