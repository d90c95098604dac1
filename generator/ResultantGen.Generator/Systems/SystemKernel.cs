using System.Numerics;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Generator.Equations;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Systems;

/// <summary>How a solver finds its first guesses.</summary>
internal enum SystemMethod
{
    Unrolled,
    Loops,
    Exact,
}

/// <summary>The formulas of a system, and the solver that runs them.</summary>
/// <param name="TypeName">The kernel's name.</param>
/// <param name="System">The equations.</param>
/// <param name="Solved">Those that the formulas solve: the same, or combinations if they agree only within a tolerance.</param>
/// <param name="Count">The number of their solutions for general parameters.</param>
/// <param name="Mirror">The symmetry that the formulas use, with the unknown that the template keeps to the last.</param>
/// <param name="Method">Which formulas are needed.</param>
internal sealed record SystemKernel(
    string TypeName,
    EquationSystem System,
    EquatableArray<string> Solved,
    int Count,
    Mirror Mirror,
    SystemMethod Method
) : KernelFile
{
    /// <summary>Past this many products, fetching straight-line code takes longer than a loop over a table.</summary>
    private const int MaxUnrolledProducts = 300;

    public override string Name => TypeName;

    protected override string Summary => $"The solver of {System.Prose} for {Commas(System.Unknowns)}.";

    protected override string? Interface =>
        Method switch
        {
            SystemMethod.Unrolled => "IUnrolledSystemKernel",
            SystemMethod.Loops => "ISystemKernel",
            _ => null,
        };

    protected override void WriteMembers(CodeWriter writer)
    {
        var system = new ParametricSystem(Solved, [.. System.Unknowns], [.. System.Parameters]);
        string measured = Solved.Equals(System.Equations) ? "null" : Strings(System.Equations);
        string kernel = Method == SystemMethod.Exact ? "null" : $"default({Name})";
        IEnumerable<string> names = System.Parameters.Select((_, i) => $"p{i}");
        string values = string.Concat(names.Select(name => $"double {name}, "));
        string span = names.Any() ? $"stackalloc double[] {{ {Commas(names)} }}" : "default";
        string Solve(string head, string parameters, string call) =>
            $$"""
                public static {{head}}<T>({{values}}{{parameters}}) where T : struct
                {
                    ReadOnlySpan<double> parameters = {{span}};
                    return Solver.{{call}};
                }
                """;
        writer.Line(
            $"""
            public static readonly SystemSolver Solver = new SystemSolver({kernel}, unknowns: {Strings(System.Unknowns)},
                parameters: {Strings(System.Parameters)}, equations: {Strings(Solved)}, measured: {measured},
                count: {Count}, last: {Mirror.Last}, mirrored: {Mirror.Odd}, roundings: {system.CoefficientRoundings});

            {Solve("int Solve", "Span<T> solutions, bool isComplex", "Solve(parameters, solutions, isComplex)")}

            {Solve("T[] Solve", "bool isComplex", "Solve<T>(parameters, isComplex)")}

            {Solve(
                "bool TrySolve",
                "Span<T> solutions, bool isComplex, out int count",
                "TrySolve(parameters, solutions, isComplex, out count)"
            )}

            {Solve("int Solve", "Span<T> solutions, double tolerance", "Solve(parameters, solutions, tolerance)")}

            {Solve("T[] Solve", "double tolerance", "Solve<T>(parameters, tolerance)")}

            {Solve(
                "bool TrySolve",
                "Span<T> solutions, double tolerance, out int count",
                "TrySolve(parameters, solutions, tolerance, out count)"
            )}

            public static Exception NoSuchUnknown(int index) =>
                new ArgumentOutOfRangeException(nameof(index), index, "The index of an unknown is from 0 to {System.Unknowns.Count - 1}.");
            """
        );
        if (Method == SystemMethod.Exact)
            return;

        WriteFill(writer, system);
        if (Method == SystemMethod.Unrolled)
            UnrolledElimination
                .Of(Formulation.Of(Template.Of(system, Mirror.Last), isGeneral: false)!)!
                .Write(
                    writer,
                    "Eliminate",
                    "A polynomial with a root for each solution, those that give the unknowns there, and the doubt in the pivots.",
                    "Gaussian elimination, with the pivots of a random instance."
                );
    }

    private void WriteFill(CodeWriter writer, ParametricSystem system)
    {
        if (system.Coefficients.Products.Length > MaxUnrolledProducts)
        {
            writer.Line(
                $"""
                /// <summary>The coefficients of the monomials in the unknowns. Their terms' magnitudes follow.</summary>
                /// <remarks>The equations as written take {system.Coefficients.Products.Length} products, so a library loop runs them.</remarks>
                public void Fill(ReadOnlySpan<double> parameters, Span<double> coefficients) => Solver.Fill(parameters, coefficients);
                """
            );
            return;
        }
        var code = new LongRoutine();
        Expr[] values = code.Input("parameters", System.Parameters.Count);
        Expr[] magnitudes = Array.ConvertAll(values, value => code.Graph.Call("Math.Abs", value));
        code.Output(
            "coefficients",
            [
                .. system.Coefficients.At(values, c => Expr.Of(c)),
                .. system.Coefficients.At(magnitudes, c => Expr.Of(BigInteger.Abs(c))),
            ]
        );
        var unknowns = new VariableOrder([], System.Unknowns);
        IEnumerable<string> supports = system.Supports.Select(support =>
            Commas(support.Select(m => unknowns.Named(new Multivariate(new Integer(1), m))))
        );
        code.Write(
            writer,
            "Fill",
            $"The coefficients of {string.Join("; ", supports)}. Their terms' magnitudes follow.",
            "The sums and products of the equations as written, each made once."
        );
    }
}
