using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Facades;

/// <summary>A parameter for each of the user's variables.</summary>
/// <remarks>Their names have been parsed, so they hold nothing that XML or C# would read as markup.</remarks>
internal sealed class ValueParameters(IEnumerable<string> variables, string type = "double", params string[] reserved)
{
    public string[] Names { get; } = [.. Identifiers(variables, reserved)];

    public string Arguments => Commas(Names);

    /// <summary>The names as an exception gives them.</summary>
    public string[] Literals => [.. Names.Select(name => Literal(name.TrimStart('@')))];

    /// <summary>Statements that check these values in a kernel, where they are numbered after a prefix.</summary>
    public string Checks(string prefix) =>
        string.Join("\n", Literals.Select((name, i) => $"Check.Finite({prefix}{i}, {name});"));

    public string Documentation(string noun = "value") =>
        string.Join(
            "\n",
            Literals.Zip(variables, (name, variable) => $"/// <param name={name}>The {noun} of {variable}.</param>")
        );

    public override string ToString() => Commas(Names, name => $"{type} {name}");
}
