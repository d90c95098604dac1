using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Curves;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using ResultantGen.Generator.Shapes;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Plane;

/// <summary>The implicit polynomial of the curve of lower degree along the other: its roots are the candidate hits.</summary>
internal sealed record EliminantKernel(CurveShape First, CurveShape Second) : KernelFile
{
    /// <summary>Larger matrices lose so many digits that subdivision is both faster and more often decisive.</summary>
    private const int MaxMatrixSize = 3;

    public override string Name => $"{First.Name}With{Second.KindAndDegree}";

    public int Degree => First.Degree * Second.Degree;

    public bool IsWorthGenerating =>
        Math.Min(First.Degree, Second.Degree) <= MaxMatrixSize && Degree <= BernsteinKernel.MaxDegree;

    protected override string Summary => $"The eliminant of a, a {First.Description}, and b, a {Second.Description}.";

    protected override string Interface => $"IEliminantKernel<{First.Name}, {Second.Name}>";

    // Between equals the second is implicitized, so that the roots come in the order of S.
    private bool ImplicitizesFirst => First.Degree < Second.Degree;

    protected override void WriteMembers(CodeWriter writer)
    {
        string curves = $"in {First.Name} a, in {Second.Name} b";
        string formula = ImplicitizesFirst ? "det Bezout_a(b(t))" : "det Bezout_b(a(s))";
        formula = $"{formula}, of degree {Degree}, expanded by minors.";
        writer.Line($"public bool ImplicitizesFirst => {Literal(ImplicitizesFirst)};");
        RoutinePrinter.Write(
            writer,
            "The Bernstein coefficients.",
            formula,
            $"public Bound Eliminate({curves}, Span<double> bernstein)",
            Eliminate(new Routine())
        );
        RoutinePrinter.Write(
            writer,
            "The Bernstein coefficients, for where doubles cannot separate the roots.",
            formula,
            $"public Bound EliminatePrecisely({curves}, Span<DoubleDouble> bernstein)",
            Eliminate(new Routine(Precision.DoubleDouble))
        );
    }

    private Routine Eliminate(Routine routine)
    {
        (var a, var b) = (new SymbolicCurve(routine, First, "a"), new SymbolicCurve(routine, Second, "b"));
        (SymbolicCurve fixedCurve, SymbolicCurve movingCurve) = ImplicitizesFirst ? (a, b) : (b, a);
        var lines = fixedCurve.MovingLines(fixedCurve.Centred(fixedCurve.Offsets()));
        CoefficientRows moving = movingCurve.Centred(
            movingCurve.Offsets(routine.Point("origin", fixedCurve.AnchorText), "offset")
        );

        routine.Stage("The matrix along the other curve: row, column, and after the underscore the power.", "term");
        var point = new Homogeneous<Univariate<Expr>>(new(moving.X), new(moving.Y), new(moving.W));
        Univariate<Expr>[][] matrix = PlaneElimination.MatrixAt(lines, point, c => new Univariate<Expr>(c));
        routine.Measure(
            "bezout",
            [
                .. matrix.SelectMany(
                    (row, i) =>
                        row.SelectMany((entry, j) => j < i ? [] : routine.Name($"bezout{i}{j}_", entry.Span.ToArray()))
                ),
            ]
        );

        routine.Stage("Its determinant.", "minor");
        Expr[] determinant = routine.Name("determinant", Determinant.Of(matrix).ToArray(Degree + 1));
        routine.Measure("determinant", determinant);

        routine.Stage("In the Bernstein basis, from its even and odd parts.", "part");
        Expr[] bernstein = CurveForms.CentredToBernstein(determinant);
        routine.Store("bernstein", bernstein);
        routine.Statement($"return {routine.Estimate("bernstein", bernstein).Bound};");
        return routine;
    }
}
