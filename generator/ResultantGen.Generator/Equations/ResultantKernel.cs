using ResultantGen.Algebra.Formulas;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>The matrix of a resultant, and where that is small its determinant, for some degrees.</summary>
/// <param name="Degrees">The total degrees, or the one bidegree.</param>
/// <param name="IsDixon">Whether the degrees are a bidegree.</param>
/// <param name="HasGenericMath">Whether the user's target and language have it.</param>
internal sealed record ResultantKernel(EquatableArray<int> Degrees, bool IsDixon, bool HasGenericMath) : KernelFile
{
    /// <summary>The matrix lives on the stack.</summary>
    public const int MaxSize = 64;

    /// <summary>More products or stores would take a method past the size that the JIT optimises.</summary>
    private const int MaxOperations = 1200;

    public override string Name => (IsDixon ? "Dixon" : "Resultant") + string.Join("x", Degrees);

    public ResultantFormula Formula() =>
        IsDixon ? new DixonFormula(Degrees.First(), Degrees.Last()) : ResultantFormula.ForDegrees([.. Degrees]);

    protected override string Summary =>
        $"The resultant for {(IsDixon ? "bidegree" : "degrees")} ({Commas(Degrees)}): the determinant of {Formula().Description}.";

    protected override string Interface => "IResultantKernel";

    protected override void WriteMembers(CodeWriter writer)
    {
        ResultantFormula formula = Formula();
        writer.Line(
            $"private static readonly ResultantSolver Solver = ResultantSolver.For{(IsDixon ? "Bidegree" : "Degrees")}({Commas(Degrees)});"
        );
        if (formula.IsExpanded())
        {
            WriteExpanded(writer, formula, Precision.Double);
            if (HasGenericMath)
                WriteExpanded(writer, formula, Precision.Generic);
        }
        WriteJoin(writer, formula);
        WriteFill(writer, formula);
    }

    /// <summary>Loads the coefficients into locals, and records the matrix.</summary>
    private static (Expr[][] Matrix, BoundText Entries) Matrix(
        Routine routine,
        ResultantFormula formula,
        string type,
        Func<int, int, string> source
    )
    {
        Expr[] Load(Exponents[] support, int i)
        {
            string name = ResultantFormula.NameOf(i);
            routine.Statement($"{type} {Commas(support.Select((_, k) => $"{name}{k} = {source(i, k)}").Reverse())};");
            return routine.Inputs(name, support.Select((_, k) => name + k));
        }
        Expr[][] matrix = formula.Matrix([.. formula.Supports.Select(Load)]);

        routine.Stage("The entries that are not coefficients themselves.", "term");
        var entries = matrix.SelectMany(
            (row, i) => row.Select((entry, j) => (entry, name: "entry" + Routine.Indices(i, j, row.Length)))
        );
        return (
            matrix,
            routine.Measure(
                "entry",
                [.. entries.Where(e => e.entry.Node is { IsLeaf: false }).Select(e => routine.Name(e.name, e.entry))]
            )
        );
    }

    public static Expr Expand(Routine routine, ResultantFormula formula, string type, Func<int, int, string> source)
    {
        Expr[][] matrix = Matrix(routine, formula, type, source).Matrix;
        routine.Stage("The determinant, by minors.", "minor");
        return Determinant.Of(matrix);
    }

    private static void WriteExpanded(CodeWriter writer, ResultantFormula formula, Precision precision)
    {
        var routine = new Routine(precision);
        bool isGeneric = precision == Precision.Generic;
        Expr determinant = Expand(routine, formula, isGeneric ? "T" : "double", (i, k) =>
            $"{ResultantFormula.NameOf(i)}[{k}]"
        );
        if (!isGeneric)
            routine.Statement($"error = {routine.Estimate("determinant", determinant).Error};");
        routine.Statement("return {0};", determinant);
        RoutinePrinter.Write(
            writer,
            isGeneric ? "The resultant in any commutative ring." : "The rounded resultant, and a bound on its error.",
            $"The determinant of {formula.Description}.",
            isGeneric
                ? $"public static T Expand<T>({formula.Parameters("T")}) where T : System.Numerics.INumberBase<T>"
                : $"public static double Expand({formula.Parameters("double")}, out double error)",
            routine
        );
    }

    private static int Start(ResultantFormula formula, int polynomial) =>
        formula.Supports.Take(polynomial).Sum(support => support.Length);

    private static void WriteJoin(CodeWriter writer, ResultantFormula formula) =>
        writer.Line(
            $$"""
            /// <summary>Copies all coefficients into one span, as the solver takes them.</summary>
            private static ReadOnlySpan<double> Join({{formula.Parameters("double")}}, Span<double> all)
            {
                {{formula.Lines(p => $"{p.Name}.CopyTo(all.Slice({Start(formula, p.Index)}));")}}
                return all;
            }
            """
        );

    private static void WriteFill(CodeWriter writer, ResultantFormula formula)
    {
        const string Signature =
            "public bool TryFill(ReadOnlySpan<double> coefficients, Span<double> matrix, out double entryBound)";
        if (TryRecordFill(formula) is { } routine)
        {
            RoutinePrinter.Write(
                writer,
                "Writes the matrix by rows.",
                $"This is {formula.Description}.",
                Signature,
                routine
            );
            return;
        }
        writer.Document(
            "Leaves the matrix to a library loop: unrolled, it would be past the size that the JIT optimises."
        );
        writer.Block(Signature, () => writer.Lines(["entryBound = 0;", "return false;"]));
    }

    private static Routine? TryRecordFill(ResultantFormula formula)
    {
        var routine = new Routine();
        try
        {
            using var work = new Work(default, 100 * MaxOperations);
            (Expr[][] matrix, BoundText entries) = Matrix(routine, formula, "double", (i, k) =>
                $"coefficients[{Start(formula, i) + k}]"
            );
            var nonzero = matrix
                .SelectMany(row => row)
                .Select((entry, index) => (entry, index))
                .Where(e => !e.entry.IsZero)
                .Reverse()
                .ToList();
            if (nonzero.Count < formula.Size * formula.Size)
                routine.Statement($"matrix.Slice(0, {formula.Size * formula.Size}).Clear();");
            nonzero.ForEach(e => routine.Statement($"matrix[{e.index}] = {{0}};", e.entry));
            routine.Statement($"entryBound = {entries.Error};");
            routine.Statement("return true;");
            return nonzero.Count <= MaxOperations && RoutinePrinter.CostOf(routine).Multiplications <= MaxOperations
                ? routine
                : null;
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }
}
