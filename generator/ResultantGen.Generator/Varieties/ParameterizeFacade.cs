using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Varieties;

/// <summary>The members that <c>[Parameterize]</c> generates.</summary>
internal sealed record ParameterizeFacade(
    TypeDeclaration Type,
    ParameterizeKernel Kernel,
    EquatableArray<string> Equations,
    string Formula,
    int Correspondence
) : Facade(Type)
{
    private const string AtAPole = "A parameter is not finite, the denominator is zero, or the formula overflows.";

    public override IEnumerable<KernelFile> Kernels() => [Kernel];

    public override string Released()
    {
        string point = TupleType(Kernel.Variables);
        string jacobian =
            Kernel.Parameters.Count == 1
                ? point
                : Tuple(Identifiers(Kernel.Parameters).Select(name => $"{point} {name}"));
        string invert = $"""
            /// <summary>The rounded parameters of a point on the variety.</summary>
            /// <remarks>The point is not tested. One off the variety gives the parameters of a projection onto
            /// it.</remarks>
            {Method(
                TupleType(Kernel.Parameters),
                "Invert",
                new(Kernel.Variables),
                "A coordinate is not finite, the formula overflows, or its denominator is zero, as at the centre of projection."
            )}
            """;
        return $"""
            /// <summary>The exact map onto the solutions ({Commas(Kernel.Variables)}) of
            /// {string.Join(" and ", Equations.Select(text => text + " = 0"))}.</summary>
            public const string Formula = {Literal(Formula)};

            /// <summary>The number of parameters.</summary>
            public const int Dimension = {Kernel.Parameters.Count};

            /// <summary>How many complex values of the parameters give a general point.
            /// Only a map with 1 has <c>Invert</c>.</summary>
            public const int Correspondence = {Correspondence};

            /// <summary>The rounded point.</summary>
            {Method(point, "Evaluate", new(Kernel.Parameters), AtAPole)}

            /// <summary>The rounded derivative of the point by each parameter.</summary>
            {Method(jacobian, "Jacobian", new(Kernel.Parameters), AtAPole)}

            {If(Kernel.Inverse.Count > 0, invert)}
            """;
    }

    private string Method(string type, string name, ValueParameters values, string refuses) =>
        $"""
            {values.Documentation()}
            /// {Refuses(refuses)}
            public static {type} {name}({values}) => {Kernel.FullName}.{name}({values.Arguments});
            """;
}
