using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;

namespace ResultantGen.Generator.Plane;

/// <summary>What the Bézout matrix of one curve gives: its inversion formula and its implicit polynomial.</summary>
internal sealed class BezoutFormulas(CurveShape shape, CodeWriter writer)
{
    /// <summary>A quintic's expanded determinant would be past the size that the JIT optimises.</summary>
    public const int MaxExpandedDegree = 4;

    /// <summary>A quartic's binomials would leave its bound too wide. Below that, the zeros of its own basis save work.</summary>
    private bool IsCentred => shape.Degree >= 4;

    /// <summary>In double-double a quartic's is past what the JIT inlines, so from that degree on the entries are generated.</summary>
    public static bool HasMovingLines(CurveShape shape) => shape.Degree >= MaxExpandedDegree;

    public void WriteInvert()
    {
        var routine = new Routine();
        var curve = new SymbolicCurve(routine, shape);
        CoefficientRows centred = curve.Centred(curve.Offsets());
        Expr[] point = routine.Point("target", "point", "uncertainty");
        int n = shape.Degree;
        if (n <= MaxExpandedDegree)
            Return(routine, Inverter(routine, curve, centred)(point));
        else
        {
            (Expr[][] matrix, BoundText entries) = MatrixAt(routine, curve.MovingLines(centred), point);
            routine.Statement($"Span<double> matrix = stackalloc double[{n * n}];");
            routine.Store("matrix", matrix.SelectMany(row => row));
            routine.Statement($"return Inversion.FromMatrix(matrix, {n}, {entries.Bound});");
        }
        string formula = n switch
        {
            1 => "The quotient of two linear forms.",
            2 => "The quotient of two linear forms: one row of the Bézout matrix.",
            3 => "The quotient of two linear forms, which both vanish at the double point.",
            _ =>
                $"The kernel of the {n}×{n} Bézout matrix{(n > MaxExpandedDegree ? ", which at this size the library finds in a loop" : "")}.",
        };
        RoutinePrinter.Write(
            writer,
            "The parameter u = 2t - 1 of a point relative to the anchor, with a bound that allows for its error.",
            formula,
            "public Inversion Invert(Point2 point, double uncertainty)",
            routine
        );
    }

    public void WriteImplicitize()
    {
        writer.Gap();
        writer.Line("public bool CanImplicitize => true;");
        if (HasMovingLines(shape))
            WriteMovingLines();
        foreach (
            (Precision precision, string name, string type) in new[]
            {
                (Precision.Double, "Implicitize", "double"),
                (Precision.DoubleDouble, "ImplicitizePrecisely", "DoubleDouble"),
            }
        )
        {
            string signature = $"public Bound {name}(Span<{type}> graded, out int leftSide)";
            if (precision == Precision.Double ? shape.Degree > MaxExpandedDegree : HasMovingLines(shape))
            {
                writer.Document(
                    """The determinant of <see cref="MovingLines"/>, which at this size the library expands in a loop."""
                );
                writer.Line($"{signature} => PlaneImplicitization.Expand(this, graded, out leftSide);");
                continue;
            }
            RoutinePrinter.Write(
                writer,
                "The coefficients of 1, x, y, x², xy, y², and so on, about the anchor.",
                $"F(x, y) = det of the {shape.Degree}×{shape.Degree} Bézout matrix in {(IsCentred ? "centred" : shape.IsBezier ? "Bézier" : "power")} form, expanded by minors.",
                signature,
                Implicitize(new Routine(precision))
            );
        }
    }

    public void WriteMovingLines()
    {
        var routine = new Routine(Precision.DoubleDouble);
        var curve = new SymbolicCurve(routine, shape);
        CoefficientRows centred = curve.Centred(curve.Offsets());
        Expr[] middle = [.. centred.Points.Take(2).SelectMany(point => point)];
        BoundText middleBound = routine.Estimate("middle", middle);

        routine.Stage(SymbolicCurve.Bezout, "bracket");
        (Expr[][] x, Expr[][] y, Expr[][] w) = PlaneElimination.MovingLines(centred.Terms);
        Expr[][] parts = [routine.Name("lineX", x), routine.Name("lineY", y), routine.Name("lineW", w)];
        Expr[] lines = [.. parts[0].SelectMany((_, k) => parts.Select(part => part[k]))];
        BoundText lineBound = routine.Estimate("line", lines);
        routine.Store("values", lines.Concat(middle));
        routine.Statement($"return ({lineBound.Bound}, {middleBound.Bound});");
        RoutinePrinter.Write(
            writer,
            "The factors of x, y and 1 in the upper triangle of the matrix, and then the point and velocity at t = 1/2.",
            $"The {shape.Degree}×{shape.Degree} Bézout matrix in powers of 2t - 1, about the anchor.",
            "public (Bound Lines, Bound Middle) MovingLines(Span<DoubleDouble> values)",
            routine
        );
    }

    public static void Return(Routine routine, (Expr Numerator, Expr Denominator) fraction)
    {
        Expr[] parts =
        [
            routine.Name("numerator", fraction.Numerator),
            routine.Name("denominator", fraction.Denominator),
        ];
        routine.Statement(
            $"return new Inversion({{0}}, {{1}}, 2 * {routine.Estimate("fraction", parts).Error});",
            parts
        );
    }

    /// <summary>Records what does not depend on the point, and returns the rest of the formula for u = 2t - 1.</summary>
    public static Func<Expr[], (Expr Numerator, Expr Denominator)> Inverter(
        Routine routine,
        SymbolicCurve curve,
        CoefficientRows centred
    )
    {
        if (curve.Shape.Degree == 1)
            return point =>
            {
                routine.Stage("The projection on the line.", "term");
                return PlaneElimination.InvertLine(centred.Terms, point[0], point[1]);
            };
        var lines = curve.MovingLines(centred);
        if (curve.Shape.Degree != 3)
            return point =>
            {
                Expr[][] matrix = MatrixAt(routine, lines, point).Matrix;
                routine.Stage("Its kernel is (..., u, 1), by Cramer's rule.", "minor");
                return PlaneElimination.InvertByKernel(matrix);
            };

        routine.Stage("The relation among the coefficients combines the rows into one that is linear in u.", "minor");
        Expr[] relation = routine.Name("relation", PlaneElimination.Relation(centred.Terms).Take(3));
        routine.Measure("relation", relation);
        return point => PlaneElimination.InvertCubic(MatrixAt(routine, lines, point).Matrix, relation);
    }

    private static (Expr[][] Matrix, BoundText Entries) MatrixAt(
        Routine routine,
        (Expr[][] X, Expr[][] Y, Expr[][] W) lines,
        Expr[] point
    )
    {
        routine.Stage("The matrix at the point.", "term");
        Expr[][] matrix = PlaneElimination.MatrixAt(
            lines,
            new Homogeneous<Expr>(point[0], point[1], Ring.Integer<Expr>(1)),
            c => c
        );
        return (matrix, routine.Measure("bezout", routine.Name("bezout", matrix)));
    }

    private Routine Implicitize(Routine routine)
    {
        var curve = new SymbolicCurve(routine, shape);
        CoefficientRows offsets = curve.Offsets();
        CoefficientRows? centred = IsCentred ? curve.Centred(offsets) : null;
        var lines = curve.MovingLines(centred ?? curve.Native(offsets));

        routine.Stage("Its determinant.", "minor");
        Expr[] graded = PlaneElimination.Graded(PlaneElimination.Implicit(lines), shape.Degree);
        foreach (
            ((int i, int j), Expr c) in PlaneElimination
                .GradedPowers(shape.Degree)
                .Zip(graded, (power, c) => (power, c))
        )
            routine.Name(ImplicitKernel.CoefficientName(i, j, shape.Degree).ToLowerInvariant(), c);
        BoundText measured = routine.Measure("coefficient", graded);

        Homogeneous<Expr>[] middle = (centred ?? curve.Centred(offsets)).Terms;
        routine.Stage("The slope of F across the curve at t = 1/2. It is zero if F is zero or a power.", "gradient");
        Expr slope = routine.Name("slope", PlaneElimination.LeftSide<Expr>(graded, shape.Degree, middle[0], middle[1]));
        string error = routine.Estimate("slope", slope).Error;
        routine.Statement(
            $"leftSide = CertainSign({{0}}{(routine.Precision == Precision.Double ? "" : ".High")}, {error});",
            slope
        );
        routine.Store("graded", graded);
        routine.Statement($"return {measured.Bound};");
        return routine;
    }
}
