using ResultantGen.Generator.Equations;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Systems;

/// <summary>The members that <c>[PolynomialSystem]</c> generates.</summary>
internal sealed record SystemFacade(TypeDeclaration Type, SystemKernel Kernel, int MaxSolutions, string Method)
    : Facade(Type)
{
    private static readonly string[] s_reservedInSolutions =
        "Solution ComplexSolution Item Deconstruct Equals GetHashCode GetType MemberwiseClone ReferenceEquals ToString".Split(
            ' '
        );

    private EquationSystem System => Kernel.System;

    public override IEnumerable<KernelFile> Kernels() => [Kernel];

    public override string Released() =>
        $"""
            /// <summary>{(
                System.Equations.Count > System.Unknowns.Count ? "Short of making a surplus equation idle, no" : "No"
            )} parameters give more isolated solutions, real and complex together.</summary>
            public const int MaxSolutions = {MaxSolutions};

            {Solvers(isComplex: false, isSpan: false)}
            {Solvers(isComplex: false, isSpan: true)}
            {Solvers(isComplex: true, isSpan: false)}
            {Solvers(isComplex: true, isSpan: true)}

            /// <summary>A real solution of {System.Prose}.</summary>
            {SolutionStruct("Solution", "double")}

            /// <summary>A complex solution of {System.Prose}.</summary>
            {SolutionStruct("ComplexSolution", "global::System.Numerics.Complex")}
            """;

    public override IEnumerable<Addition> Additions() =>
        [
            new(
                Solvers(isComplex: false, isSpan: false, isTolerant: true)
                    + "\n"
                    + Solvers(isComplex: false, isSpan: true, isTolerant: true)
            ),
        ];

    /// <summary>Three methods, which take the values of the parameters one by one or in a span.</summary>
    private string Solvers(bool isComplex, bool isSpan, bool isTolerant = false)
    {
        var values = new ValueParameters(
            System.Parameters,
            "double",
            ["parameters", "solutions", "count", .. isTolerant ? ["tolerance"] : Array.Empty<string>()]
        );
        (string name, string type) = isComplex ? ("SolveComplex", "ComplexSolution") : ("Solve", "Solution");
        (string inputs, string arguments, string solver, string refuses) = isSpan
            ? (
                $"{ReadOnlySpan}<double> parameters",
                "parameters",
                Kernel.FullName + ".Solver",
                "The number of values is wrong, one is not finite"
            )
            : ($"{values}", values.Arguments, Kernel.FullName, "A value is not finite");
        (string comma, string flag) = (
            If(inputs.Length > 0, ", "),
            isTolerant ? "tolerance" : $"isComplex: {Literal(isComplex)}"
        );
        string tolerance = If(isTolerant, ", double tolerance");
        refuses += If(isTolerant, ", the tolerance is negative or not finite");
        string spanDocumentation =
            $"""/// <param name="parameters">{(System.Parameters.Count == 0 ? "No values" : $"The values of {Commas(System.Parameters)}")}.</param>""";
        string exact = $"""
            /// <summary>Finds every distinct
            /// {(isComplex ? "complex solution, the real ones included" : "real solution")},
            /// sorted by their rounded coordinates.</summary>
            /// <remarks>The number is exact for the values given,
            /// and no coordinate errs by more than 1e-10 times the solution's largest. Method: {Method}</remarks>
            """;
        const string Tolerant = """
            /// <summary>Finds one real point for each cluster of solutions that is real within a tolerance,
            /// such as a double root that rounding broke. They are sorted by their coordinates.</summary>
            """;
        string documentation =
            $"{(isTolerant ? Tolerant : exact)}\n{(isSpan ? spanDocumentation : values.Documentation())}";
        string toleranceDocumentation = If(
            isTolerant,
            "\n/// <param name=\"tolerance\">How large an equation's value may be, as a share of the sum of its terms' magnitudes.</param>"
        );
        const string Buffer =
            """<param name="solutions">Takes them. <see cref="MaxSolutions"/> is always enough room.</param>""";
        return $"""
            {documentation}
            /// {Buffer}{toleranceDocumentation}
            /// <returns>Their number.</returns>
            /// {Refuses(refuses + ", the buffer is too short, or the complex solutions are infinitely many.")}
            public static int {name}({inputs}{comma}{Span}<{type}> solutions{tolerance}) =>
                {solver}.Solve({arguments}{comma}solutions, {flag});

            {documentation}{toleranceDocumentation}
            /// {Refuses(refuses + ", or the complex solutions are infinitely many.")}
            public static {type}[] {name}({inputs}{If(
                isTolerant,
                comma + "double tolerance"
            )}) => {solver}.Solve<{type}>({arguments}{comma}{flag});

            {documentation}
            /// {Buffer}{toleranceDocumentation}
            /// <param name="count">Their number, or 0 if it is not finite.</param>
            /// <returns>False if the complex solutions are infinitely many.</returns>
            /// {Refuses(refuses + ", or the buffer is too short.")}
            public static bool Try{name}({inputs}{comma}{Span}<{type}> solutions{tolerance}, out int count) =>
                {solver}.TrySolve({arguments}{comma}solutions, {flag}, out count);
            """;
    }

    /// <summary>A property for each unknown, and no other state, so that the solver can fill it as doubles.</summary>
    private string SolutionStruct(string name, string coordinate)
    {
        var values = new ValueParameters(System.Unknowns, coordinate);
        string[] properties =
        [
            .. Identifiers(System.Unknowns, s_reservedInSolutions, text =>
                char.ToUpperInvariant(text[0]) + text.Substring(1)
            ),
        ];
        IEnumerable<int> indices = Enumerable.Range(0, properties.Length);
        string stored = If(
            Type.HasJson && coordinate != "double",
            $"[{Json}JsonConverter(typeof({Services}ComplexJsonConverter))]\n"
        );
        string deconstruct = $$"""
            /// <summary>Splits it into its coordinates.</summary>
            {{values.Documentation()}}
            public void Deconstruct({{new ValueParameters(System.Unknowns, "out " + coordinate)}})
            {
                {{Each(indices, i => $"{values.Names[i]} = this.{properties[i]};")}}
            }
            """;
        return $$"""
            public readonly struct {{name}}
            {
                /// <summary>Makes one from its coordinates.</summary>
                {{values.Documentation()}}
                {{If(Type.HasJson, $"[{Json}JsonConstructor]\n")}}public {{name}}({{values}})
                {
                    {{Each(indices, i => $"this.{properties[i]} = {values.Names[i]};")}}
                }

                {{Each(indices, i =>
                $"/// <summary>The value of {System.Unknowns.ElementAt(i)}.</summary>\n{stored}public {coordinate} {properties[i]} {{ get; }}"
            )}}

                /// <summary>The value of an unknown, counting {{Commas(System.Unknowns)}} from 0.</summary>
                public {{coordinate}} this[int index] =>
                    {{string.Concat(indices.Select(i => $"index == {i} ? {properties[i]} : "))}}throw {{Kernel.FullName}}.NoSuchUnknown(index);

                {{If(properties.Length > 1, deconstruct)}}

                /// <summary>The coordinates in brackets, the same in every culture.</summary>
                public override string ToString() => {{Services}}SystemSolver.Format({{Commas(properties)}});
            }
            """;
    }
}
