using static ResultantGen.Generator.EliminationFacade;
using static ResultantGen.Generator.EliminationKernel;

namespace ResultantGen.Generator;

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

    private static readonly string[] s_names =
    [
        "Formula",
        "Dimension",
        "Correspondence",
        "Evaluate",
        "Jacobian",
        "Invert",
    ];

    /// <summary>The names of all members that any map can have.</summary>
    public static IEnumerable<Member> Reserved => s_names.Select(name => Member.Line(name, "", ""));

    public override IEnumerable<KernelFile> Kernels() => [Kernel];

    public override IEnumerable<Member> Members()
    {
        string point = TupleType(Kernel.Variables);
        yield return new("Formula", null, writer =>
        {
            writer.Document(
                $"The exact map onto the solutions ({string.Join(", ", Kernel.Variables)}) of {string.Join(" and ", Equations.Select(text => text + " = 0"))}."
            );
            writer.Unbroken($"public const string Formula = {Literal(Formula)};");
        });
        yield return Member.Line(
            "Dimension",
            "The number of parameters.",
            $"public const int Dimension = {Kernel.Parameters.Count};"
        );
        yield return Member.Line(
            "Correspondence",
            "How many complex values of the parameters give a general point. Only a map with 1 has <c>Invert</c>.",
            $"public const int Correspondence = {Correspondence};"
        );
        yield return Method(point, "Evaluate", Kernel.Parameters, new("The rounded point.", Refuses: AtAPole));
        yield return Method(
            Kernel.Parameters.Count == 1
                ? point
                : Tuple(Identifiers(Kernel.Parameters).Select(name => $"{point} {name}")),
            "Jacobian",
            Kernel.Parameters,
            new("The rounded derivative of the point by each parameter.", Refuses: AtAPole)
        );
        if (Kernel.Inverse.Count > 0)
            yield return Method(
                TupleType(Kernel.Parameters),
                "Invert",
                Kernel.Variables,
                new(
                    "The rounded parameters of a point on the variety.",
                    Remarks: "The point is not tested. One off the variety gives the parameters of a projection onto it.",
                    Refuses: "A coordinate is not finite, the formula overflows, or its denominator is zero, as at the centre of projection."
                )
            );
    }

    private Member Method(string type, string name, IEnumerable<string> arguments, Documentation doc)
    {
        Parameter[] parameters =
        [
            .. Identifiers(arguments)
                .Zip(arguments, (identifier, own) => new Parameter("double", identifier, $"The value of {own}.")),
        ];
        return Member.Method(
            $"public static {type} {name}",
            parameters,
            doc,
            [
                .. parameters.Select(p =>
                    $"{Generator.Names.Check}.Finite({p.Name}, {Literal(p.Name.TrimStart('@'))});"
                ),
                $"return {Kernel.FullName}.{name}({string.Join(", ", parameters.Select(p => p.Name))});",
            ]
        );
    }
}
