namespace ResultantGen.Generator;

/// <summary>A parameter of a generated member.</summary>
internal sealed record Parameter(string Type, string Name, string Doc, string Modifier = "", string? Default = null)
{
    public string Argument => Modifier == "out" ? "out " + Name : Name;

    public override string ToString() =>
        $"{Modifier} {Type} {Name}{(Default is null ? "" : " = " + Default)}".TrimStart();
}

/// <summary>A member to add to a user's type. The same record is printed, and checked against the user's own members.</summary>
/// <param name="Name">The name as Roslyn has it: <c>.ctor</c> for a constructor.</param>
/// <param name="Signature">The parameter types of a method or constructor, which may be overloaded; else null.</param>
/// <param name="Write">Prints the member.</param>
internal sealed record Member(string Name, string? Signature, Action<CodeWriter> Write)
{
    public static Member Line(string name, string summary, string code) => new(name, null, writer =>
        {
            writer.Document(summary);
            writer.Line(code);
        });

    /// <summary>A method or constructor. The head is all that stands before the parameters, and ends in the name.</summary>
    public static Member Method(
        string head,
        Parameter[] parameters,
        Documentation doc,
        IEnumerable<string> body,
        string? initializer = null,
        string constraint = "",
        string? attribute = null
    ) =>
        new(
            initializer is null ? head.Substring(head.LastIndexOf(' ') + 1).Split('<')[0] : ".ctor",
            string.Join(
                ", ",
                parameters.Select(parameter => (parameter.Modifier.Length == 0 ? "" : "ref ") + parameter.Type)
            ),
            writer =>
            {
                writer.Document(
                    doc.Summary,
                    [
                        .. parameters.Select(p => $"<param name=\"{p.Name.TrimStart('@')}\">{p.Doc}</param>"),
                        .. doc.Elements,
                    ]
                );
                if (attribute is not null)
                    writer.Line(attribute);
                writer.Block($"{head}({string.Join(", ", parameters.AsEnumerable())}){initializer}{constraint}", () =>
                    writer.Lines(body)
                );
            }
        );
}

/// <summary>The XML documentation of a method, apart from its parameters.</summary>
internal sealed record Documentation(
    string Summary,
    string? Returns = null,
    string? Remarks = null,
    string? Refuses = null
)
{
    public IEnumerable<string> Elements =>
        new[]
        {
            Returns is null ? null : $"<returns>{Returns}</returns>",
            Remarks is null ? null : $"<remarks>{Remarks}</remarks>",
            Refuses is null ? null : $"<exception cref=\"global::System.ArgumentException\">{Refuses}</exception>",
        }.OfType<string>();
}
