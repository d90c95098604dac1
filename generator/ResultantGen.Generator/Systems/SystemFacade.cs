using static System.FormattableString;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[PolynomialSystem]</c> generates.</summary>
/// <remarks>All the user's text that gets here has been parsed, so it holds nothing that XML or C# would read as markup.</remarks>
internal sealed record SystemFacade(TypeDeclaration Type, SystemKernel Kernel, string Method) : Facade(Type)
{
    public override IEnumerable<KernelFile> Kernels() => [Kernel];

    public override IEnumerable<Member> Members()
    {
        EquationSystem system = Kernel.System;
        string of = $"solution of {string.Join(" and ", system.Equations.Select(text => text + " = 0"))}.";
        return
        [
            Member.Line(
                "MaxSolutions",
                "No parameters give more isolated solutions, real and complex together.",
                Invariant($"public const int MaxSolutions = {Kernel.Count};")
            ),
            .. Solvers(isComplex: false),
            .. Solvers(isComplex: true),
            new SolutionStruct("Solution", "double", system.Unknowns).Declare("A real " + of),
            new SolutionStruct("ComplexSolution", "global::System.Numerics.Complex", system.Unknowns).Declare(
                "A complex " + of
            ),
        ];
    }

    /// <summary>Three methods for the values one by one, and three for them in a span.</summary>
    private IEnumerable<Member> Solvers(bool isComplex)
    {
        EquatableArray<string> names = Kernel.System.Parameters;
        Parameter[] values =
        [
            .. EliminationFacade
                .Respell(names, name => name, "parameters", "solutions", "count")
                .Zip(names, (identifier, name) => new Parameter("double", identifier, $"The value of {name}.")),
        ];
        string gather =
            values.Length == 0
                ? "default"
                : $"stackalloc double[] {{ {string.Join(", ", values.Select(value => value.Name))} }}";
        var span = new Parameter(
            ReadOnlySpan("double"),
            "parameters",
            values.Length == 0 ? "No values." : $"The values of {string.Join(", ", names)}."
        );
        return
        [
            .. Solvers(isComplex, values, [$"{span.Type} parameters = {gather};"], "A value is not finite"),
            .. Solvers(isComplex, [span], [], "The number of values is wrong, one is not finite"),
        ];
    }

    private IEnumerable<Member> Solvers(bool isComplex, Parameter[] inputs, string[] prelude, string refuses)
    {
        (string name, string type, string flag) = isComplex
            ? ("SolveComplex", "ComplexSolution", "isComplex: true")
            : ("Solve", "Solution", "isComplex: false");
        string what = isComplex
            ? "every distinct complex solution, the real ones included"
            : "every distinct real solution";
        string solver = Kernel.FullName + ".Solver";
        var buffer = new Parameter(
            Span(type),
            "solutions",
            "Takes them. <see cref=\"MaxSolutions\"/> is always enough room."
        );
        var doc = new Documentation(
            $"Finds {what}, sorted by their rounded coordinates.",
            Remarks: $"The number is exact for the values given, and no coordinate errs by more than 1e-10 times the solution's largest. Method: {Method}"
        );

        yield return Member.Method(
            "public static int " + name,
            [.. inputs, buffer],
            doc with
            {
                Returns = "Their number.",
                Refuses = refuses + ", the buffer is too short, or the complex solutions are infinitely many.",
            },
            [.. prelude, $"return {solver}.Solve(parameters, solutions, {flag});"]
        );
        yield return Member.Method(
            $"public static {type}[] {name}",
            inputs,
            doc with
            {
                Refuses = refuses + ", or the complex solutions are infinitely many.",
            },
            [.. prelude, $"return {solver}.Solve<{type}>(parameters, {flag});"]
        );
        yield return Member.Method(
            "public static bool Try" + name,
            [.. inputs, buffer, new("int", "count", "Their number, or 0 if it is not finite.", "out")],
            doc with
            {
                Returns = "False if the complex solutions are infinitely many.",
                Refuses = refuses + ", or the buffer is too short.",
            },
            [.. prelude, $"return {solver}.TrySolve(parameters, solutions, {flag}, out count);"]
        );
    }
}
