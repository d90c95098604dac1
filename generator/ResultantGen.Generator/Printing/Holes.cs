using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator.Printing;

/// <summary>What fills the holes of templates.</summary>
internal static class Holes
{
    private static readonly Regex s_reservedInTuples = new(
        @"^(Item\d+|Rest|CompareTo|Deconstruct|Equals|GetHashCode|ToString)$",
        RegexOptions.CultureInvariant
    );

    /// <summary>Some text, or else an empty hole.</summary>
    public static string If(bool condition, string text) => condition ? text : "";

    /// <summary>Some lines for each item.</summary>
    public static string Each<T>(IEnumerable<T> items, Func<T, string> lines) => string.Join("\n", items.Select(lines));

    public static string Commas<T>(IEnumerable<T> items) => string.Join(", ", items);

    public static string Commas<T>(IEnumerable<T> items, Func<T, string> text) => Commas(items.Select(text));

    /// <summary>The documentation of the arguments that a member refuses.</summary>
    public static string Refuses(string cause) =>
        $"<exception cref=\"global::System.ArgumentException\">{cause}</exception>";

    public static string Uncapitalize(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Strings(IEnumerable<string> texts) =>
        texts.Any() ? $"new[] {{ {Commas(texts, Literal)} }}" : "new string[0]";

    /// <summary>One item as it is, and several as a tuple.</summary>
    public static string Tuple(IEnumerable<string> items) => items.Count() == 1 ? items.First() : $"({Commas(items)})";

    /// <summary>The type of one double, or of several with their names.</summary>
    public static string TupleType(IEnumerable<string> names) =>
        names.Count() == 1
            ? "double"
            : Tuple(Identifiers(names).Select(name => s_reservedInTuples.IsMatch(name) ? "double" : "double " + name));

    /// <summary>Distinct identifiers: subscripts become digits, keywords are escaped, and reserved words get an underscore.</summary>
    public static IEnumerable<string> Identifiers(
        IEnumerable<string> names,
        string[]? reserved = null,
        Func<string, string>? respell = null
    )
    {
        var taken = new HashSet<string>(names.Concat(reserved ??= []));
        foreach (string name in names)
        {
            string identifier = string.Concat(name.Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : c));
            identifier = respell?.Invoke(identifier) ?? identifier;
            while ((identifier != name || reserved.Contains(name)) && !taken.Add(identifier))
                identifier += "_";
            yield return SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;
        }
    }
}
