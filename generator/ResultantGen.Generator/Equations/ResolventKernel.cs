using ResultantGen.Algebra.Formulas;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>Goldman's resolvents of three cubics.</summary>
internal sealed record ResolventKernel : KernelFile
{
    public const int MaxRoots = 3;

    private const string Parameters = "ReadOnlySpan<double> f, ReadOnlySpan<double> g, ReadOnlySpan<double> h";
    private const string Formula =
        "With u_k = (f_k, g_k, h_k): A = |u3, u2, u1|, B = |u3, u2, u0|, C = |u3, u1, u0|, E = |u2, u1, u0|.";

    public override string Name => "Resolvents";

    protected override string Summary => "Goldman's resolvents of three cubics in one variable.";

    protected override void WriteMembers(CodeWriter writer)
    {
        static string Ladder(string type, string name) =>
            $$"""
                public static ({{type}}, {{type}}, {{type}}) {{name}}({{Parameters}})
                {
                    CheckCounts(f, g, h);
                    var rounded = Expand(f, g, h, out double error);
                    return ResolventSolver.{{name}}(f, g, h, rounded, error);
                }
                """;
        writer.Line(
            $$"""
            {{Ladder("double", "Evaluate")}}

            {{Ladder("int", "Sign")}}

            public static double[] Matrix({{Parameters}})
            {
                CheckCounts(f, g, h);
                ResolventSolver.CheckFinite(f, g, h);
                var matrix = new double[6];
                Fill(f, g, h, matrix);
                return matrix;
            }

            [AndArrayByStack({{MaxRoots}})]
            public static int CommonRoots({{Parameters}}, Span<double> roots) =>
                Sign(f, g, h).Equals((0, 0, 0)) ? ResolventSolver.CommonRoots(f, g, h, roots) : 0;

            {{Inline}}
            private static void CheckCounts({{Parameters}})
            {
                {{Each("fgh", name => $"Check.Coefficients({name}.Length, 4, nameof({name}));")}}
            }
            """
        );

        var routine = new Routine();
        Expr[] quadrics = routine.Name("resolvent", Resolvents.Quadrics(Determinants(routine)));
        routine.Statement($"error = {routine.Estimate("resolvent", quadrics).Error};");
        routine.Statement("return ({0}, {1}, {2});", quadrics);
        RoutinePrinter.Write(
            writer,
            "The rounded AC - B², AE - BC and BE - C², and a bound on their errors.",
            Formula,
            $"public static (double, double, double) Expand({Parameters}, out double error)",
            routine
        );

        routine = new();
        Expr[] determinants = Determinants(routine);
        routine.Store("matrix", [.. determinants.Take(3), .. determinants.Skip(1)]);
        RoutinePrinter.Write(
            writer,
            "Writes the rows (A, B, C) and (B, C, E).",
            Formula,
            $"public static void Fill({Parameters}, Span<double> matrix)",
            routine
        );
    }

    private static Expr[] Determinants(Routine routine)
    {
        Expr[][] cubics =
        [
            .. "fgh".Select(name => routine.Inputs($"{name}", Enumerable.Range(0, 4).Select(k => $"{name}[{k}]"))),
        ];
        routine.Stage("The four determinants.", "minor");
        Expr[] determinants =
        [
            .. Resolvents.Determinants(cubics).Zip("abce", (value, name) => routine.Name($"{name}", value)),
        ];
        routine.Measure("determinant", determinants);
        return determinants;
    }
}
