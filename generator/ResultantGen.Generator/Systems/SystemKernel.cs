using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using static System.FormattableString;
using static ResultantGen.Generator.EliminationKernel;

namespace ResultantGen.Generator;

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
/// <param name="Count">The greatest number of isolated solutions.</param>
/// <param name="Last">The unknown that the template keeps to the last.</param>
/// <param name="Method">Which formulas are needed.</param>
internal sealed record SystemKernel(string TypeName, EquationSystem System, int Count, int Last, SystemMethod Method)
    : KernelFile
{
    public override string Name => TypeName;

    protected override string Summary =>
        $"The solver of {string.Join(", ", System.Equations)} for {string.Join(", ", System.Unknowns)}.";

    protected override string? Interface =>
        Method switch
        {
            SystemMethod.Unrolled => "IUnrolledSystemKernel",
            SystemMethod.Loops => "ISystemKernel",
            _ => null,
        };

    protected override void WriteMembers(CodeWriter writer)
    {
        string kernel = Method == SystemMethod.Exact ? "null" : $"default({Name})";
        writer.Unbroken(
            Invariant(
                $"public static readonly SystemSolver Solver = new SystemSolver({kernel}, {Strings(System.Unknowns)}, {Strings(System.Parameters)}, {Strings(System.Equations)}, {Count}, {Last});"
            )
        );
        if (Method == SystemMethod.Exact)
            return;

        var system = new ParametricSystem(System.Cleared(), System.Unknowns.Count);
        WriteFill(writer, system);
        if (Method == SystemMethod.Unrolled)
            UnrolledElimination
                .Of(Formulation.Of(Template.Of(system, Last), isGeneral: false)!)!
                .Write(
                    writer,
                    "Eliminate",
                    "A polynomial with a root for each solution, those that give the unknowns there, and the doubt in the pivots.",
                    "Gaussian elimination, with the pivots of a random instance."
                );
    }

    private void WriteFill(CodeWriter writer, ParametricSystem system)
    {
        var code = new StraightLine();
        Expr[] values = code.Input("parameters", System.Parameters.Count);
        Expr[] magnitudes = Array.ConvertAll(values, value => code.Graph.Call("Math.Abs", value));
        code.Output(
            "coefficients",
            [
                .. system.Coefficients.Select(p => p.Evaluate(values, c => Expr.Of(c.Value))),
                .. system.Coefficients.Select(p => Magnitudes(p).Evaluate(magnitudes, c => Expr.Of(c.Value))),
            ]
        );
        var unknowns = new VariableOrder([], System.Unknowns);
        IEnumerable<string> supports = system.Supports.Select(support =>
            string.Join(", ", support.Select(m => unknowns.Named(new Multivariate(new Integer(1), m))))
        );
        code.Write(
            writer,
            "Fill",
            $"The coefficients of {string.Join("; ", supports)}. Their terms' magnitudes follow.",
            "Horner's rule in one parameter after another."
        );
    }
}
