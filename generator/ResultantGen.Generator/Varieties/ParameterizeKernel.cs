using ResultantGen.Algebra;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Graph;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Printing;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Varieties;

/// <summary>A rational map with its Jacobian and inverse. Arguments are numbered, so that no name of the user's can clash.</summary>
/// <param name="TypeName">The kernel's name.</param>
/// <param name="Variables">The coordinates.</param>
/// <param name="Parameters">The parameters.</param>
/// <param name="Map">The numerators and then the denominator.</param>
/// <param name="Inverse">Likewise; empty unless the map is one to one.</param>
internal sealed record ParameterizeKernel(
    string TypeName,
    EquatableArray<string> Variables,
    EquatableArray<string> Parameters,
    EquatableArray<string> Map,
    EquatableArray<string> Inverse
) : KernelFile
{
    private const string Horner = "Horner's rule in one variable after another.";

    public override string Name => TypeName;

    protected override string Summary =>
        $"A rational map, where {Commas(Parameters.Select((name, i) => $"u{i} is {name}").Concat(Variables.Select((name, i) => $"x{i} is {name}")))}.";

    protected override void WriteMembers(CodeWriter writer)
    {
        writer.Line(
            "private const string Pole = \"these parameters are a pole of the map, and give no point. Move them a little.\";"
        );
        if (Inverse.Count > 0)
            writer.Line(
                "private const string Centre = \"the inverse is undefined here, as at the centre of projection. Move the point a little along the variety.\";"
            );

        (RationalMap map, string point) = (Read(Map, Parameters), DoubleTuple(Variables.Count));
        Write(writer, "The point.", Horner, $"{point} Evaluate", map, "u", Parameters, "Pole", (fractions, _) =>
            [fractions]
        );
        Write(
            writer,
            "The derivative by each parameter.",
            "(n / w)' = (n' - w' n / w) / w.",
            $"{Tuple(Parameters.Select(_ => point))} Jacobian",
            map,
            "u",
            Parameters,
            "Pole",
            (fractions, at) =>
                [
                    .. Parameters.Select(
                        (_, u) =>
                            fractions
                                .Select(
                                    (x, i) => (at(map[i].Derivative(u)) - at(map.W.Derivative(u)) * x).Divide(at(map.W))
                                )
                                .ToArray()
                    ),
                ]
        );
        if (Inverse.Count > 0)
            Write(
                writer,
                "The parameters.",
                Horner,
                $"{DoubleTuple(Parameters.Count)} Invert",
                Read(Inverse, Variables),
                "x",
                Variables,
                "Centre",
                (fractions, _) => [fractions]
            );
    }

    private static string DoubleTuple(int count) => Tuple(Enumerable.Repeat("double", count));

    private static RationalMap Read(IEnumerable<string> texts, IEnumerable<string> variables) =>
        RationalMap.Of(new([], variables), [.. texts.Select(Polynomial.Parse)]);

    /// <summary>Writes a method that returns rows of values, which follow from a map's fractions and other polynomials.</summary>
    private static void Write(
        CodeWriter writer,
        string summary,
        string formula,
        string head,
        RationalMap map,
        string prefix,
        EquatableArray<string> names,
        string pole,
        Func<Expr[], Func<Multivariate, Expr>, Expr[][]> rows
    )
    {
        var routine = new Routine();
        string[] arguments = [.. names.Select((_, i) => prefix + i)];
        routine.Statement(new ValueParameters(names).Checks(prefix));
        Expr[] point = routine.Inputs("point", arguments);
        Expr At(Multivariate p) => p.Evaluate(point, c => Expr.Of(c.Value));

        Expr w = routine.Name("denominator", At(map.W));
        if (!map.W.IsConstant)
            routine.Statement($"MapCheck.Denominator({{0}}, {pole});", w);
        Expr[][] results = rows(
            routine.Name("fraction", map.Coordinates.Take(map.Count).Select(p => At(p).Divide(w))),
            At
        );

        // Constants and arguments cannot overflow.
        string Item(int row, int i) =>
            results[row][i].Node is { IsLeaf: false }
                ? $"MapCheck.Result({{{row * map.Count + i}}})"
                : $"{{{row * map.Count + i}}}";
        routine.Statement(
            $"return {Tuple(results.Select((values, row) => Tuple(values.Select((_, i) => Item(row, i)))))};",
            [.. results.SelectMany(row => row)]
        );
        RoutinePrinter.Write(
            writer,
            summary,
            formula,
            $"public static {head}({Commas(arguments.Select(name => "double " + name))})",
            routine
        );
    }
}
