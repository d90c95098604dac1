using static System.FormattableString;

namespace ResultantGen.Generator;

/// <summary>A nested struct with a property for each unknown, and no other state, so that the solver can fill it as doubles.</summary>
internal sealed class SolutionStruct(string name, string coordinate, EquatableArray<string> unknowns)
{
    private static readonly string[] s_reserved =
    [
        .. "Solution ComplexSolution Item Deconstruct Equals GetHashCode GetType MemberwiseClone ReferenceEquals ToString".Split(
            ' '
        ),
    ];

    private readonly string[] _properties =
    [
        .. EliminationFacade.Respell(unknowns, text => char.ToUpperInvariant(text[0]) + text.Substring(1), s_reserved),
    ];

    public Member Declare(string summary) => new(name, null, writer =>
        {
            writer.Document(summary);
            writer.Block("public readonly struct " + name, () =>
                Members().ToList().ForEach(member => member.Write(writer))
            );
        });

    private IEnumerable<Member> Members()
    {
        Parameter[] values =
        [
            .. EliminationFacade
                .Identifiers(unknowns)
                .Zip(unknowns, (identifier, unknown) =>
                    new Parameter(coordinate, identifier, $"The value of {unknown}.")
                ),
        ];
        yield return Member.Method(
            "public " + name,
            values,
            new("Makes one from its coordinates."),
            values.Select((value, i) => $"this.{_properties[i]} = {value.Name};"),
            initializer: ""
        );
        for (int i = 0; i < values.Length; i++)
            yield return Member.Line(_properties[i], values[i].Doc, $"public {coordinate} {_properties[i]} {{ get; }}");

        string message = Invariant($"The index of an unknown is from 0 to {values.Length - 1}.");
        yield return new("Item", null, writer =>
        {
            writer.Document($"The value of an unknown, counting {string.Join(", ", unknowns)} from 0.");
            writer.Block($"public {coordinate} this[int index]", () =>
                writer.Block("get", () => writer.Block("switch (index)", () =>
                    {
                        writer.Lines(
                            _properties.Select((property, i) => Invariant($"case {i}: return this.{property};"))
                        );
                        writer.Unbroken(
                            $"default: throw new global::System.ArgumentOutOfRangeException(\"index\", index, \"{message}\");"
                        );
                    }))
            );
        });
        if (values.Length > 1)
            yield return Member.Method(
                "public void Deconstruct",
                [.. values.Select(value => value with { Modifier = "out" })],
                new("Splits it into its coordinates."),
                values.Select((value, i) => $"{value.Name} = this.{_properties[i]};")
            );
        yield return Member.Line(
            "ToString",
            "The coordinates in brackets, the same in every culture.",
            $"public override string ToString() => {Names.Services}SystemSolver.Format({string.Join(", ", _properties)});"
        );
    }
}
