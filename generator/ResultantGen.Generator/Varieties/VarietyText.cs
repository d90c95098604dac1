using Microsoft.CodeAnalysis.CSharp;

namespace ResultantGen.Generator;

/// <summary>The user's text in <c>[Parameterize]</c>: reading it, and spelling its names in C#.</summary>
internal static class VarietyText
{
    /// <summary>The names in a list, or null after reporting what is wrong with it.</summary>
    public static string[]? Names(AttributeReader reader, string property)
    {
        string[] names = [.. $"{AttributeReader.Named(reader.Data, property)}".Split(',').Select(name => name.Trim())];
        if (
            names.All(name => PolynomialScanner.IsName(name) && SyntaxFacts.IsIdentifierStartCharacter(name[0]))
            && names.Distinct().Count() == names.Length
        )
            return names;
        reader.Report(
            Diagnostics.BadVariables,
            property,
            "it is missing, repeats a name, or has an item that is no name"
        );
        return null;
    }

    /// <summary>An equation, or null after reporting what is wrong with it.</summary>
    public static Polynomial? Parse(AttributeReader reader, string text, int index, string[] declared)
    {
        Place place = Place.Of(
            reader.Syntax.ArgumentList!.Arguments.ElementAtOrDefault(index) ?? reader.Syntax.ArgumentList.Arguments[0]
        );
        try
        {
            var equation = Polynomial.Parse(text);
            foreach (string name in equation.Variables.Except(declared))
                reader.Report(place, Diagnostics.UndeclaredSymbol, name);
            return equation;
        }
        catch (FormatException error)
        {
            reader.Report(place, Diagnostics.SyntaxError, error.Data["cause"]);
            return null;
        }
    }

    /// <summary>The names, if C# takes them all as parameters and as elements of a tuple; otherwise x0, x1 and so on.</summary>
    public static IEnumerable<string> Identifiers(IEnumerable<string> names) =>
        names.All(name =>
            SyntaxFacts.IsValidIdentifier(name)
            && SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None
            && (name.Length < 4 || !char.IsUpper(name[0]))
        )
            ? names
            : names.Select((_, i) => $"x{i}");

    public static string TupleType(IEnumerable<string> names) =>
        names.Count() == 1 ? "double" : EliminationKernel.Tuple(Identifiers(names).Select(name => "double " + name));
}
