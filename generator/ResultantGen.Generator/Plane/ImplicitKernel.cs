namespace ResultantGen.Generator;

/// <summary>The coefficients of a polynomial in x and y, with its value, gradient and bounded sign.</summary>
internal sealed record ImplicitKernel(int Degree) : KernelFile
{
    public override string Name => $"PlaneImplicit{Degree}";

    public int Count => PlaneElimination.GradedIndex(0, Degree) + 1;

    protected override string Summary => $"A polynomial of degree at most {Degree}: the sum of Cij x^i y^j.";

    protected override string? Interface => null;

    private IEnumerable<string> Fields =>
        PlaneElimination.GradedPowers(Degree).Select(power => CoefficientName(power.X, power.Y, Degree));

    public static string CoefficientName(int xPower, int yPower, int degree) =>
        "C" + Routine.Indices(xPower, yPower, degree + 1);

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line($"private readonly double {string.Join(", ", Fields)};");
        writer.Gap();
        writer.Block($"public {Name}(ReadOnlySpan<double> graded)", () =>
            writer.Lines(Fields.Select((name, i) => $"{name} = graded[{i}];").Reverse())
        );
        writer.Gap();
        writer.Block("public double Coefficient(int gradedIndex)", () =>
            writer.Block("switch (gradedIndex)", () =>
                writer.Lines([.. Fields.Select((name, i) => $"case {i}: return {name};"), "default: return 0;"])
            )
        );

        Write(writer, "The rounded value.", "public double Evaluate(Point2 local)", (routine, graded, point) =>
            routine.Statement("return {0};", PlaneElimination.Evaluate<Expr>(graded, Degree, point))
        );
        Write(writer, "The rounded gradient.", "public Point2 Gradient(Point2 local)", (routine, graded, point) =>
        {
            (Expr x, Expr y) = PlaneElimination.Gradient(graded, Degree, point);
            routine.Statement("return new Point2({0}, {1});", x, y);
        });
        Write(
            writer,
            "The sign at a point that was rounded once, or 0 if it is not certain.",
            "public int Sign(Point2 local, double error)",
            (routine, graded, point) =>
            {
                routine.Measure("rounded", [point.X, point.Y]);
                Expr value = routine.Name("value", PlaneElimination.Evaluate<Expr>(graded, Degree, point));
                routine.Statement($"return CertainSign({{0}}, {routine.Estimate("value", value).Error});", value);
            }
        );
    }

    private void Write(
        CodeWriter writer,
        string summary,
        string signature,
        Action<Routine, Expr[], Homogeneous<Expr>> body
    )
    {
        // Implicitize scales the coefficients to below 2.
        var routine = new Routine();
        Expr[] graded = [.. Fields.Select(field => routine.Input(field, 2, "error"))];
        Expr[] point = SymbolicCurve.Point(routine, "local", "local");
        body(routine, graded, new(point[0], point[1], Ring.Integer<Expr>(1)));
        RoutinePrinter.Write(writer, summary, "Horner's rule in x, and then in y.", signature, routine);
    }
}
