using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Printing;

namespace ResultantGen.Generator.Curves;

/// <summary>The steps of root finding, unrolled for one degree.</summary>
internal sealed record BernsteinKernel(int Degree) : KernelFile
{
    /// <summary>Past this the triangle of de Casteljau spills from the registers, and the library's loop does as well.</summary>
    public const int MaxDegree = 15;

    public override string Name => $"Bernstein{Degree}";

    protected override string Summary =>
        $"Root finding on the Bernstein coefficients of a polynomial of degree {Degree}.";

    protected override string Interface => "IBernsteinKernel<double>";

    private IEnumerable<int> Indices => Enumerable.Range(0, Degree + 1);

    /// <summary>The kernel for a degree, unless the library's loop serves it.</summary>
    public static KernelFile[] For(int degree) => degree <= MaxDegree ? [new BernsteinKernel(degree)] : [];

    /// <summary>C# for a value of either.</summary>
    public static string Value(int degree) =>
        For(degree) is [var kernel] ? $"default({kernel.Name})" : $"new BernsteinLoops({degree})";

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line($"public int Degree => {Degree};");
        WriteVariations(writer);
        WriteHalve(writer);
        WriteEvaluate(writer);
    }

    private Expr[] Coefficients(Routine routine) => routine.Load("bernstein", "double", Indices.Select(i => $"b{i}"));

    private void WriteVariations(CodeWriter writer)
    {
        var routine = new Routine();
        Expr[] magnitudes = Array.ConvertAll(Coefficients(routine), b => routine.Call("Math.Abs", b));
        routine.Statement("double least = {0};", magnitudes.Aggregate((a, b) => routine.Call("Min", a, b)));
        routine.Declare(
            "changes",
            string.Join(" + ", Indices.Skip(1).Select(i => $"SignChange(b{i - 1}, b{i})")),
            "int"
        );
        routine.Statement("return least > noise ? changes : -1;");
        writer.Document(
            "The number of sign changes, which bounds the roots and has their parity; -1 if a sign is uncertain."
        );
        writer.Block("public int Variations(ReadOnlySpan<double> bernstein, double noise)", () =>
            RoutinePrinter.WriteBody(writer, routine)
        );
    }

    private void WriteHalve(CodeWriter writer)
    {
        var routine = new Routine();
        Expr[] bernstein = Coefficients(routine);
        routine.Stage("Sums of neighbours; the halving of each level waits until the end.", "sum");
        (Expr[] left, Expr[] right) = CurveForms.Split(bernstein, (a, b) => a + b);
        routine.Store("right", right.Select((sum, i) => Ring.Ratio<Expr>(1, 1L << (Degree - i)) * sum));
        routine.Store("bernstein", left.Select((sum, i) => Ring.Ratio<Expr>(1, 1L << i) * sum));
        RoutinePrinter.Write(
            writer,
            "Keeps the left half, and writes the right half.",
            "De Casteljau's scheme at 1/2.",
            "public void Halve(Span<double> bernstein, Span<double> right)",
            routine
        );
    }

    private void WriteEvaluate(CodeWriter writer)
    {
        var routine = new Routine();
        Expr[] bernstein = Coefficients(routine);
        Expr t = routine.Parameter("t");
        Expr s = routine.Name("s", Ring.Integer<Expr>(1) - t);
        routine.Stage("The last level of de Casteljau's scheme, each entry in Estrin's order.", "power");
        Expr Level(int skip) =>
            CurveForms.EvaluateForm<Expr>(CurveForms.BernsteinToForm([.. bernstein.Skip(skip).Take(Degree)]), t, s);
        (Expr left, Expr right) = (routine.Name("left", Level(0)), routine.Name("right", Level(1)));
        routine.Statement("slope = {0};", Degree * (right - left));
        routine.Statement("return {0};", s * left + t * right);
        RoutinePrinter.Write(
            writer,
            "The value and the derivative.",
            $"Σ C({Degree}, i) b_i t^i (1 - t)^({Degree} - i).",
            "public double Evaluate(ReadOnlySpan<double> bernstein, double t, out double slope)",
            routine
        );
    }
}
