using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[Resultant]</c> and <c>[DixonResultant]</c> generate.</summary>
internal sealed record ResultantFacade(TypeDeclaration Type, ResultantKernel Kernel, EquatableArray<string> Variables)
    : Facade(Type)
{
    private const string Solver = Services + "ResultantSolver";
    private const string Refuses = "A count is wrong, or a coefficient is not finite";

    public override IEnumerable<KernelFile> Kernels() =>
        Kernel.HasGenericMath ? [Kernel, new ResultantBatch(Kernel)] : [Kernel];

    public override IEnumerable<Member> Members()
    {
        ResultantFormula formula = Kernel.Formula();
        (bool isExpanded, int size, string kernel) = (
            ResultantKernel.IsExpanded(formula),
            formula.Size,
            Kernel.FullName
        );
        Parameter[] Polynomials(string type) =>
            [
                .. formula.Supports.Select(
                    (support, i) => new Parameter(ReadOnlySpan(type), ResultantFormula.NameOf(i), Describe(support))
                ),
            ];
        Parameter[] inputs = Polynomials("double");
        string arguments = string.Join(", ", inputs.Select(input => input.Name));
        string[] counts =
        [
            .. inputs.Select(
                (input, i) =>
                    $"{Check}.Coefficients({input.Name}.Length, {formula.Supports[i].Length}, nameof({input.Name}));"
            ),
        ];
        string[] Solve(string call) =>
            [
                $"{Span("double")} all = stackalloc double[{formula.Supports.Sum(support => support.Length)}];",
                call.Replace("@", $"<{kernel}>({kernel}.Join({arguments}, all)"),
            ];

        // The slow path has a method of its own, so that the fast one sets up no stack space.
        yield return Member.Method(
            "private static (double Value, int Sign) Climb",
            [.. inputs, new("double", "accuracy", "The relative error to stay below.")],
            new("The resultant by elimination, in as much precision as it takes."),
            Solve($"return {kernel}.Solver.Evaluate@, accuracy);")
        );
        string[] Ladder(string accuracy, string fast, string part)
        {
            string climb = $"Climb({arguments}, {Solver}.{accuracy}).{part}";
            return isExpanded
                ?
                [
                    .. counts,
                    $"double value = {kernel}.Expand({arguments}, out double error);",
                    $"return error < {Solver}.{accuracy} * global::System.Math.Abs(value) ? {fast} : {climb};",
                ]
                : [.. counts, $"return {climb};"];
        }

        string method =
            $"Method: the determinant of {formula.Description}, {(isExpanded ? "expanded" : "by a library loop, as it is too large to expand")}.";
        yield return Member.Method(
            "public static double Evaluate",
            inputs,
            new(
                "The resultant, which is zero exactly when the polynomials have a common complex root, at infinity too.",
                "A value good to 1e-8 of itself, and as a rule to 1e-14.",
                method,
                Refuses + "."
            ),
            Ladder("ValueAccuracy", "value", "Value")
        );
        yield return Member.Method(
            "public static int Sign",
            inputs,
            new("The exact sign of the resultant: -1, 0 or 1.", Refuses: Refuses + "."),
            Ladder("SignAccuracy", "(value < 0 ? -1 : 1)", "Sign")
        );
        foreach (Member member in new ResultantBatch(Kernel).Members())
            yield return member;
        if (Kernel.HasGenericMath)
        {
            string call = isExpanded
                ? $"Expand({arguments})"
                : $"Solver.Evaluate({string.Join(", ", inputs.Select(input => input.Name + ".ToArray()"))})";
            yield return Member.Method(
                "public static TNumber Evaluate<TNumber>",
                Polynomials("TNumber"),
                new(
                    "The resultant in a type such as BigInteger, Int128 or Complex, with no division.",
                    Remarks: "A type with checked operators throws if a step overflows.",
                    Refuses: "A count is wrong."
                ),
                [.. counts, $"return {kernel}.{call};"],
                constraint: " where TNumber : struct, global::System.Numerics.INumberBase<TNumber>"
            );
        }

        string minor =
            formula.Minor.Length == 0 ? "" : $" times that of its rows and columns {string.Join(", ", formula.Minor)}";
        string matrix = $"The rounded matrix, by rows. Its determinant is the resultant{minor}.";
        yield return Member.Line(
            "MatrixSize",
            "The number of rows of the matrix, and of its columns.",
            $"public const int MatrixSize = {size};"
        );
        yield return Member.Method(
            "public static void Matrix",
            [.. inputs, new(Span("double"), "matrix", "Room for MatrixSize squared entries.")],
            new(matrix, Refuses: Refuses + ", or the matrix does not fit."),
            [.. counts, .. Solve($"{kernel}.Solver.Matrix@, matrix);")]
        );
        yield return Member.Method(
            "public static double[] Matrix",
            inputs,
            new(matrix, Refuses: Refuses + "."),
            ["var matrix = new double[MatrixSize * MatrixSize];", $"Matrix({arguments}, matrix);", "return matrix;"]
        );

        long maxRoots = Enumerable.Range(0, inputs.Length).Max(formula.DegreeIn);
        string roots =
            "The distinct real roots that the polynomials share exactly, in ascending order"
            + (Variables.Count == 1 ? "." : $", each as {string.Join(", ", Variables)} in a row.");
        string room = Variables.Count == 1 ? "MaxRoots" : $"{Variables.Count} * MaxRoots";
        const string Infinite = Refuses + ", or the common roots are infinitely many";
        yield return Member.Line(
            "MaxRoots",
            "The most common roots that there can be, if they are finitely many.",
            $"public const int MaxRoots = {maxRoots};"
        );
        yield return Member.Method(
            "public static int CommonRoots",
            [.. inputs, new(Span("double"), "roots", $"Room for the coordinates. {room} is always enough.")],
            new(roots, "The number of roots.", Refuses: Infinite + " or do not fit."),
            [.. counts, .. Solve($"return {kernel}.Solver.CommonRoots@, roots);")]
        );
        yield return Member.Method(
            "public static double[] CommonRoots",
            inputs,
            new(roots, Refuses: Infinite + "."),
            [
                $"{Span("double")} roots = stackalloc double[{room}];",
                $"return roots.Slice(0, {(Variables.Count == 1 ? "" : $"{Variables.Count} * ")}CommonRoots({arguments}, roots)).ToArray();",
            ]
        );
    }

    private string Describe(Exponents[] support)
    {
        string Monomial(Exponents m) =>
            m.Degree == 0
                ? "1"
                : string.Join(
                    "*",
                    Variables
                        .Select(
                            (name, i) =>
                                m[i] == 0 ? null
                                : m[i] == 1 ? name
                                : $"{name}^{m[i]}"
                        )
                        .OfType<string>()
                );
        IEnumerable<string> shown =
            support.Length <= 10
                ? support.Select(Monomial)
                : [.. support.Take(7).Select(Monomial), "...", Monomial(support.Last())];
        return $"The {support.Length} coefficients of {string.Join(", ", shown)}.";
    }
}
