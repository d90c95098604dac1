using ResultantGen.Algebra.Formulas;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[Resultant(3, 3, 3)]</c> generates for one variable.</summary>
internal sealed record ResolventFacade(TypeDeclaration Type) : Facade(Type)
{
    private const string Solver = Services + "ResolventSolver";
    private const string Refuses = "A count is wrong, or a coefficient is not finite";

    public override IEnumerable<KernelFile> Kernels() => [new ResolventKernel()];

    public override IEnumerable<Member> Members()
    {
        string kernel = new ResolventKernel().FullName;
        Parameter[] inputs =
        [
            .. "fgh".Select(name => new Parameter(
                ReadOnlySpan("double"),
                $"{name}",
                "The 4 coefficients of a cubic, lowest power first."
            )),
        ];
        string[] counts =
        [
            .. inputs.Select(input => $"{Check}.Coefficients({input.Name}.Length, 4, nameof({input.Name}));"),
        ];
        string[] Ladder(string part) =>
            [
                .. counts,
                $"var rounded = {kernel}.Expand(f, g, h, out double error);",
                $"return {Solver}.{part}(f, g, h, rounded, error);",
            ];

        yield return Member.Method(
            "public static (double R1, double R2, double R3) Evaluate",
            inputs,
            new(
                "Goldman's resolvents AC - B², AE - BC and BE - C², which all vanish if the cubics share a root.",
                "Values good to 1e-8 of the greatest.",
                "If the cubics are linearly independent the converse holds too, with a root at infinity allowed. If they are dependent the resolvents always vanish; CommonRoots is right even then.",
                Refuses + "."
            ),
            Ladder("Evaluate")
        );
        yield return Member.Method(
            "public static (int R1, int R2, int R3) Sign",
            inputs,
            new("The exact signs of the resolvents.", Refuses: Refuses + "."),
            Ladder("Sign")
        );
        yield return Member.Method(
            "public static double[] Matrix",
            inputs,
            new(
                "The rounded rows (A, B, C) and (B, C, E), whose minors are the resolvents. At a common root t, the second is -t times the first.",
                Refuses: Refuses + "."
            ),
            [
                .. counts,
                $"{Solver}.CheckFinite(f, g, h);",
                "var matrix = new double[6];",
                $"{kernel}.Fill(f, g, h, matrix);",
                "return matrix;",
            ]
        );
        yield return Member.Line(
            "MaxRoots",
            "The most common roots that there can be, if they are finitely many.",
            "public const int MaxRoots = 3;"
        );
        foreach (
            Member member in Twins.Of(
                "public static",
                "CommonRoots",
                inputs,
                new("double", "roots", ""),
                tolerance: null,
                "The distinct real roots that the cubics share exactly.",
                [$"return Sign(f, g, h).Equals((0, 0, 0)) ? {Solver}.CommonRoots(f, g, h, roots) : 0;"],
                room: "MaxRoots"
            )
        )
            yield return member;
    }
}

/// <summary>Goldman's resolvents of three cubics.</summary>
internal sealed record ResolventKernel : KernelFile
{
    private const string Parameters = "ReadOnlySpan<double> f, ReadOnlySpan<double> g, ReadOnlySpan<double> h";
    private const string Formula =
        "With u_k = (f_k, g_k, h_k): A = |u3, u2, u1|, B = |u3, u2, u0|, C = |u3, u1, u0|, E = |u2, u1, u0|.";

    public override string Name => "Resolvents";

    protected override string Summary => "Goldman's resolvents of three cubics in one variable.";

    protected override string? Interface => null;

    protected override void WriteMembers(CodeWriter writer)
    {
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
