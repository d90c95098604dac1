using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Plane;

/// <summary>The coefficients of a polynomial in x and y, with its value, gradient and bounded sign.</summary>
internal sealed record ImplicitKernel(int Degree) : KernelFile
{
    public override string Name => $"PlaneImplicit{Degree}";

    public int Count => PlaneElimination.GradedIndex(0, Degree) + 1;

    protected override string Summary => $"A polynomial of degree at most {Degree}: the sum of Cij x^i y^j.";

    public IEnumerable<string> Fields =>
        PlaneElimination.GradedPowers(Degree).Select(power => CoefficientName(power.X, power.Y, Degree));

    public static string CoefficientName(int xPower, int yPower, int degree) =>
        "C" + Routine.Indices(xPower, yPower, degree + 1);

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line(
            $$"""
            public readonly double {{Commas(Fields)}};

            public {{Name}}(ReadOnlySpan<double> graded)
            {
                {{string.Join("\n", Fields.Select((name, i) => $"{name} = graded[{i}];").Reverse())}}
            }

            public double Coefficient(int gradedIndex)
            {
                switch (gradedIndex)
                {
                    {{string.Join("\n", Fields.Select((name, i) => $"case {i}: return {name};"))}}
                    default: return 0;
                }
            }
            """
        );
        Write(writer, "The rounded value.", "public double Evaluate(Point2 local)", (routine, point) =>
            routine.Statement("return {0};", Value(routine, Fields, point, measures: false))
        );
        Write(writer, "The rounded gradient.", "public Point2 Gradient(Point2 local)", (routine, point) =>
        {
            (Expr x, Expr y) = PlaneElimination.Gradient<Expr>(Graded(routine, Fields), Degree, Homogenize(point));
            routine.Statement("return new Point2({0}, {1});", routine.NameAxes("slope", [x, y]));
        });
        Write(
            writer,
            "The sign at a point that was rounded once, or 0 if it is not certain.",
            "public int Sign(Point2 local, double error)",
            (routine, point) =>
            {
                Expr value = Value(routine, Fields, point, measures: true);
                routine.Statement($"return CertainSign({{0}}, {routine.Estimate("value", value).Error});", value);
            }
        );
    }

    /// <summary>Records the value; if it measures, for a point that was rounded once and coefficients within "error".</summary>
    public Expr Value(Routine routine, IEnumerable<string> coefficients, Expr[] point, bool measures)
    {
        if (measures)
            routine.Measure("rounded", point);
        Expr[] graded = Graded(routine, coefficients);
        Expr value = PlaneElimination.Evaluate<Expr>(graded, Degree, Homogenize(point));

        // The graph finds these again among the nodes of the value, which are then named by their power of y.
        Expr Row(int j) =>
            Enumerable
                .Range(0, Degree - j + 1)
                .Reverse()
                .Select(i => graded[PlaneElimination.GradedIndex(i, j)])
                .Aggregate((row, c) => row * point[0] + c);
        routine.Name("y", Enumerable.Range(0, Degree).Select(Row));
        return measures ? routine.Name("value", value) : value;
    }

    // Implicitize scales the coefficients to below 2.
    private static Expr[] Graded(Routine routine, IEnumerable<string> names) =>
        [.. names.Select(name => routine.Input(name, 2, "error"))];

    private static Homogeneous<Expr> Homogenize(Expr[] point) => new(point[0], point[1], Ring.Integer<Expr>(1));

    private static void Write(CodeWriter writer, string summary, string signature, Action<Routine, Expr[]> body)
    {
        var routine = new Routine();
        body(routine, routine.Point("local", "local"));
        RoutinePrinter.Write(writer, summary, "Horner's rule in x, and then in y.", signature, routine);
    }
}
