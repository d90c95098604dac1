using System.Globalization;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>An eliminant with its gradient, sign and inverse. Variables are numbered, so that no name of the user's can clash.</summary>
/// <param name="TypeName">The kernel's name.</param>
/// <param name="System">The equations.</param>
/// <param name="Text">The eliminant.</param>
/// <param name="Method">How it was found.</param>
/// <param name="Inverse">The denominator and the numerators of the unknowns; empty if there is no formula.</param>
internal sealed record EliminationKernel(
    string TypeName,
    EquationSystem System,
    string Text,
    string Method,
    EquatableArray<string> Inverse
) : KernelFile
{
    public override string Name => TypeName;

    protected override string Summary =>
        $"The eliminant of {Commas(System.Equations)}, where {Commas(System.Parameters.Select((name, i) => $"x{i} is {name}"))}.";

    protected override string Interface => "IEquationsKernel";

    public Multivariate Eliminant => InParameters(Text);

    public ValueParameters Values => new(System.Parameters);

    private IEnumerable<string> Arguments => System.Parameters.Select((_, i) => $"x{i}");

    private string Declared => Commas(Arguments.Select(name => "double " + name));

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line(
            $"private static readonly EliminantSolver Solver = new EliminantSolver({Strings(System.Variables)}, {Strings(System.Equations)}, {Literal(Text)});"
        );

        Multivariate eliminant = Eliminant;
        Write(writer, "The rounded value.", $"public static double Evaluate({Declared})", Arguments, (routine, at) =>
            routine.Statement("return {0};", at(eliminant))
        );
        Write(
            writer,
            "The rounded gradient.",
            $"public static {Tuple(Arguments.Select(_ => "double"))} Gradient({Declared})",
            Arguments,
            (routine, at) =>
                routine.Statement(
                    $"return {Tuple(Arguments.Select((_, i) => $"{{{i}}}"))};",
                    [.. Arguments.Select((_, i) => at(eliminant.Derivative(i)))]
                )
        );
        WriteSign(writer, eliminant);
        WriteInvert(writer);
        WriteEquations(writer);
    }

    public static Multivariate Magnitudes(Multivariate p) => p.Map(c => c.Sign * c);

    /// <summary>C# for the least magnitude that covers underflow, and for the error relative to the sum of the terms' magnitudes.</summary>
    public (string Floor, string Factor) Rounding()
    {
        // A term is rounded once as a coefficient, once for each factor, and in at most one sum for each factor and variable.
        int degree = Eliminant.Degree;
        return (
            "1e" + (-280.0 / degree).ToString("F0", CultureInfo.InvariantCulture),
            $"{2 * degree + System.Parameters.Count + 2} * 1.2e-16"
        );
    }

    /// <summary>Writes a method in the variables. One that the user's type forwards to checks them first.</summary>
    private void Write(
        CodeWriter writer,
        string summary,
        string signature,
        IEnumerable<string> inputs,
        Action<Routine, Func<Multivariate, Expr>> body
    )
    {
        var routine = new Routine();
        if (signature.StartsWith("public static", StringComparison.Ordinal))
            routine.Statement(Values.Checks("x"));
        Expr[] point = routine.Inputs("point", inputs);
        body(routine, p => p.Evaluate(point, c => Expr.Of(c.Value)));
        RoutinePrinter.Write(writer, summary, "Horner's rule in one variable after another.", signature, routine);
    }

    private Multivariate InParameters(string text) =>
        new VariableOrder([], System.Parameters).Cleared(Polynomial.Parse(text));

    private void WriteSign(CodeWriter writer, Multivariate eliminant)
    {
        Write(
            writer,
            "The sum of the terms' magnitudes, for arguments that are not negative.",
            $"private static double Size({Declared})",
            Arguments,
            (routine, at) => routine.Statement("return {0};", at(Magnitudes(eliminant)))
        );

        (string floor, string factor) = Rounding();
        string arguments = Commas(Arguments);
        writer.Document(
            "The exact sign. The floor on the magnitudes covers underflow, and overflow makes the bound infinite."
        );
        writer.Block($"public static int Sign({Declared})", () =>
            writer.Lines([
                $"double error = {factor} * Size({Commas(Arguments.Select(x => $"Max(Math.Abs({x}), {floor})"))});",
                $"int sign = CertainSign(Evaluate({arguments}), error);",
                $"return sign != 0 ? sign : Solver.Sign({arguments});",
            ])
        );
    }

    private void WriteInvert(CodeWriter writer)
    {
        int unknowns = System.Unknowns.Count;
        IEnumerable<string> results = Enumerable.Range(0, unknowns).Select(i => $"values[{i}]");
        Write(
            writer,
            Inverse.Count > 0
                ? "The unknowns: a guess from the resultant's derivatives, which the solver polishes or replaces."
                : "The unknowns, from the solver alone: no small formula gives them.",
            $"public static {Tuple(results.Select(_ => "double"))} Invert({Declared})",
            Arguments,
            (routine, at) =>
            {
                Expr[] parts = [.. Inverse.Select(InParameters).Select(at)];
                Expr[] guess =
                [
                    .. parts.Skip(1).Select(numerator => numerator.Divide(routine.Name("denominator", parts[0]))),
                ];
                IEnumerable<string> values = results
                    .Select((_, i) => guess.Length > 0 ? $"{{{i}}}" : "double.NaN")
                    .Concat(Arguments);
                (string open, string close) = guess.Length > 0 ? ("{{", "}}") : ("{", "}");
                routine.Statement($"Span<double> values = stackalloc double[] {open} {Commas(values)} {close};", guess);
                routine.Statement($"Solver.Invert<{Name}>(values);");
                routine.Statement($"return {Tuple(results)};");
            }
        );
    }

    private void WriteEquations(CodeWriter writer)
    {
        Multivariate[] equations = System.Cleared();
        IEnumerable<string> Items(string span) => System.Variables.Select((_, i) => $"{span}[{i}]");
        Write(
            writer,
            "For each equation, its derivatives by the unknowns and then its value.",
            "public void Linearize(ReadOnlySpan<double> values, Span<double> rows)",
            Items("values"),
            (routine, at) =>
                routine.Store(
                    "rows",
                    equations.SelectMany(p => System.Unknowns.Select((_, i) => p.Derivative(i)).Append(p)).Select(at)
                )
        );
        Write(
            writer,
            "For each equation, the sum of its terms' magnitudes.",
            "public void Sizes(ReadOnlySpan<double> magnitudes, Span<double> sizes)",
            Items("magnitudes"),
            (routine, at) => routine.Store("sizes", equations.Select(Magnitudes).Select(at))
        );
    }
}
