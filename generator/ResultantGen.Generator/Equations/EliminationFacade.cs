using ResultantGen.Generator.Batches;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>The members that <c>[Eliminate]</c> generates.</summary>
internal sealed record EliminationFacade(TypeDeclaration Type, EliminationKernel Kernel) : Facade(Type)
{
    private EliminationBatch Batch => new(Kernel, Type.HasGenericMath);

    public override IEnumerable<KernelFile> Kernels() => [Kernel, Batch];

    public override string Released()
    {
        (EquationSystem system, ValueParameters values) = (Kernel.System, Kernel.Values);
        string Method(string type, string name, string refuses = "") =>
            $"""
                {values.Documentation()}
                /// {Refuses($"A value is not finite{refuses}.")}
                public static {type} {name}({values}) => {Kernel.FullName}.{name}({values.Arguments});
                """;
        string Many(string type, string name) =>
            $"""
                {Batch.Describe(name)}
                {Batch.Spans.Documentation("values")}
                {BatchKernel.Results}
                public static void {name}Many({Batch.Spans}, {Span}<{type}> results) =>
                    {Kernel.FullName}.{name}Many({Batch.Spans.Arguments}, results);
                """;
        return $"""
            /// <summary>The polynomial that vanishes where some {Commas(system.Unknowns)} solve
            /// {system.Prose}.</summary>
            /// <remarks>It is square-free, and each factor belongs to solutions that are finite,
            /// though perhaps complex. Method: {Kernel.Method}.</remarks>
            public const string Polynomial = {Literal(Kernel.Text)};

            /// <summary>The rounded value of the polynomial.</summary>
            {Method("double", "Evaluate")}

            /// <summary>Its rounded partial derivatives.</summary>
            {Method(TupleType(system.Parameters), "Gradient")}

            /// <summary>Its exact sign: -1, 0 or 1.</summary>
            {Method("int", "Sign")}

            {Many("double", "Evaluate")}
            {Many("int", "Sign")}

            /// <summary>A real solution {Commas(system.Unknowns)},
            /// for values at which the polynomial vanishes up to rounding.</summary>
            {Method(
                TupleType(system.Unknowns),
                "Invert",
                ", or no isolated real solution satisfies each equation to 1e-6 of its terms"
            )}
            """;
    }
}
