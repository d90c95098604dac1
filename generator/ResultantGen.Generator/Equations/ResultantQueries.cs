using ResultantGen.Algebra.Resultants;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>The part of a resultant's kernel that the user's type forwards to.</summary>
internal sealed record ResultantQueries(ResultantKernel Kernel) : KernelFile
{
    public override string Name => Kernel.Name + "Queries";

    protected override string Summary => $"What the resultant is asked. Its formulas are in Kernel-{Kernel.Name}.g.cs.";

    protected override string Extends => Kernel.Name;

    protected override void WriteMembers(CodeWriter writer)
    {
        ResultantFormula formula = Kernel.Formula();
        (string inputs, string arguments) = (formula.Parameters("double"), formula.Arguments());
        (bool isExpanded, string factor) = (
            formula.IsExpanded(),
            If(formula.Supports.Length > 2, $"{formula.Supports.Length - 1} * ")
        );
        string counts = formula.Lines(p => $"Check.Coefficients({p.Name}.Length, {p.Terms.Length}, nameof({p.Name}));");
        string all = $"Span<double> all = stackalloc double[{formula.Supports.Sum(support => support.Length)}];";
        string Rounded(string accuracy, string result) =>
            If(
                isExpanded,
                $"""
                double value = Expand({arguments}, out double error);
                if (error < ResultantSolver.{accuracy} * Math.Abs(value))
                    return {result};
                """
            );
        string arrays = formula.List(p => p.Name + ".ToArray()");
        string generic = $$"""
            public static T Evaluate<T>({{formula.Parameters("T")}})
                where T : struct, System.Numerics.INumberBase<T>
            {
                {{counts}}
                return {{(isExpanded ? $"Expand({arguments})" : $"Solver.Evaluate({arrays})")}};
            }
            """;
        writer.Line(
            $$"""
            public static double Evaluate({{inputs}})
            {
                {{counts}}
                {{Rounded("ValueAccuracy", "value")}}
                return Eliminate({{arguments}}, ResultantSolver.ValueAccuracy).Value;
            }

            public static int Sign({{inputs}})
            {
                {{counts}}
                {{Rounded("SignAccuracy", "value < 0 ? -1 : 1")}}
                return Eliminate({{arguments}}, ResultantSolver.SignAccuracy).Sign;
            }

            {{If(Kernel.HasGenericMath, generic)}}

            public static void Matrix({{inputs}}, Span<double> matrix)
            {
                {{counts}}
                {{all}}
                Solver.Matrix<{{Kernel.Name}}>(Join({{arguments}}, all), matrix);
            }

            public static double[] Matrix({{inputs}})
            {
                var matrix = new double[{{formula.Size}} * {{formula.Size}}];
                Matrix({{arguments}}, matrix);
                return matrix;
            }

            public static int CommonRoots({{inputs}}, Span<double> roots)
            {
                {{counts}}
                {{all}}
                return Solver.CommonRoots<{{Kernel.Name}}>(Join({{arguments}}, all), roots);
            }

            public static double[] CommonRoots({{inputs}})
            {
                Span<double> roots = stackalloc double[{{factor}}{{formula.MaxRoots()}}];
                return roots.Slice(0, {{factor}}CommonRoots({{arguments}}, roots)).ToArray();
            }

            /// <summary>The resultant in as much precision as it takes. It stands apart,
            /// so that its callers set up no stack space.</summary>
            private static (double Value, int Sign) Eliminate({{inputs}}, double accuracy)
            {
                {{all}}
                return Solver.Evaluate<{{Kernel.Name}}>(Join({{arguments}}, all), accuracy);
            }
            """
        );
    }
}
