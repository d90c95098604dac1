using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultantGen.Algebra;
using ResultantGen.Algebra.Polynomials;
using ResultantGen.Algebra.Resultants;
using ResultantGen.Generator.Equations;
using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using ResultantGen.Generator.Systems;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Reading;

/// <summary>Reduces the attributes of resultants, eliminants and systems to plain values, or to diagnostics.</summary>
internal static class EquationReader
{
    private const string CommaOutsideBrackets = @",(?![^(\[{]*[)\]}])";

    public static Facade? ReadResultant(AttributeReader reader)
    {
        bool isGiven = AttributeReader.Named(reader.Data, "Variables") is not null;
        if (
            (isGiven ? Names(reader, "Variables", []) : ["t"]) is not { } variables
            || reader.Positional() is not { } degrees
        )
            return null;
        if (isGiven && variables.Length == 1 && degrees is [3, 3, 3])
            return reader.IsExtensible(needsInstances: false) ? new ResolventFacade(reader.Declaration) : null;
        if (degrees.Length == variables.Length + 1)
            return ReadDegrees(reader, variables, isDixon: false);
        reader.Report(Diagnostics.WrongCount, degrees.OfType<int>().Count(), "degrees", variables.Length, "Variables");
        return null;
    }

    public static Facade? ReadDixonResultant(AttributeReader reader) => ReadDegrees(reader, ["s", "t"], isDixon: true);

    public static Derivation? ReadElimination(AttributeReader reader) =>
        ReadSystem(reader, isElimination: true) is { } system
            ? new EliminationDerivation(reader.Declaration, system)
            : null;

    public static Derivation? ReadPolynomialSystem(AttributeReader reader) =>
        ReadSystem(reader, isElimination: false) is { } system
            ? new SystemDerivation(reader.Declaration, system)
            : null;

    /// <summary>The equations and their variables. Elimination needs parameters, and one more equation than unknowns.</summary>
    private static EquationSystem? ReadSystem(AttributeReader reader, bool isElimination)
    {
        bool isExtensible = reader.IsExtensible(needsInstances: false);
        string[]? unknowns = Names(reader, "Unknowns", []);
        bool hasParameters =
            isElimination || !string.IsNullOrWhiteSpace(AttributeReader.Named(reader.Data, "Parameters") as string);
        if (
            (hasParameters ? Names(reader, "Parameters", unknowns ?? []) : []) is not { } parameters
            || unknowns is null
            || reader.Positional() is not { } texts
        )
            return null;

        // A solver keeps the sums and products as they were written.
        var used = new HashSet<string>();
        string Text(PolynomialParser parser)
        {
            Polynomial? expanded = isElimination ? parser.Expand() : null;
            string text = expanded?.ToString() ?? parser.Read().ToString();
            used.UnionWith(expanded?.Variables.AsEnumerable() ?? parser.Variables);
            return text;
        }
        string?[] equations =
        [
            .. texts.Select((text, i) => Parse(reader, text as string ?? "", i, [.. unknowns, .. parameters], Text)),
        ];
        if (isElimination && equations.Length != unknowns.Length + 1)
            reader.Report(Diagnostics.WrongCount, equations.Length, "equations", unknowns.Length, "Unknowns");
        if (reader.Problems.Count > 0 || !isExtensible)
            return null;
        if (unknowns.FirstOrDefault(name => !used.Contains(name)) is { } absent)
        {
            reader.Report(
                NamedPlace(reader, "Unknowns"),
                Diagnostics.BadVariables,
                "Unknowns",
                $"'{absent}' occurs in no equation"
            );
            return null;
        }
        return new(new(equations.OfType<string>()), new(unknowns), new(parameters));
    }

    private static ResultantFacade? ReadDegrees(AttributeReader reader, string[] variables, bool isDixon)
    {
        int[] degrees = [.. reader.Positional()?.OfType<int>() ?? []];
        foreach (int degree in degrees.Where(degree => degree is < 1 or > ResultantKernel.MaxSize).Take(1))
            reader.Report(
                Diagnostics.DegreeOutOfRange,
                degree,
                ResultantKernel.MaxSize,
                "For other degrees call ResultantGen.Algebra.Elimination at run time"
            );
        if (!reader.IsExtensible(needsInstances: false) || reader.Problems.Count > 0 || degrees.Length < 2)
            return null;

        var kernel = new ResultantKernel(new(degrees), isDixon, reader.Declaration.HasGenericMath);
        if (degrees.Length > ResultantFormula.MaxNames || !Fits(kernel))
        {
            reader.Report(
                Diagnostics.OverBudget,
                $"the resultant has over {ResultantFormula.MaxNames} polynomials or a matrix of over {ResultantKernel.MaxSize} rows"
            );
            return null;
        }
        return new(reader.Declaration, kernel, new(variables));
    }

    private static bool Fits(ResultantKernel kernel)
    {
        try
        {
            return kernel.Formula().Size <= ResultantKernel.MaxSize;
        }
        catch (NotSupportedException)
        {
            return false;
        }
    }

    /// <summary>The names in a list, or null after reporting what is wrong with it.</summary>
    public static string[]? Names(AttributeReader reader, string property, string[] taken)
    {
        string[] names =
        [
            .. Regex
                .Split(AttributeReader.Named(reader.Data, property) as string ?? "", CommaOutsideBrackets)
                .Select(name => PolynomialScanner.Name(name.Trim()) ?? name.Trim()),
        ];
        string? fault =
            names is [""] ? "it is missing or empty"
            : names.FirstOrDefault(name =>
                PolynomialScanner.Name(name) is null || !SyntaxFacts.IsIdentifierStartCharacter(name[0])
            )
                is { } bad
                ? $"{Literal(bad)} is not a letter followed by letters and digits"
            : names.Where((name, i) => taken.Contains(name) || Array.IndexOf(names, name) < i).FirstOrDefault()
                is { } twice
                ? $"'{twice}' is declared twice"
            : null;
        if (fault is null)
            return names;
        reader.Report(NamedPlace(reader, property), Diagnostics.BadVariables, property, fault);
        return null;
    }

    public static T? Parse<T>(
        AttributeReader reader,
        string text,
        int index,
        string[] declared,
        Func<PolynomialParser, T> read
    )
        where T : class
    {
        // With an array in place of separate arguments, the strings stand in its initializer.
        ExpressionSyntax[] arguments =
        [
            .. reader
                .Syntax.ArgumentList?.Arguments.Where(argument => argument.NameEquals is null)
                .Select(argument => argument.Expression)
                ?? [],
        ];
        SyntaxNode argument = (
            arguments is [{ } only]
            && only.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault() is { } array
                ? [.. array.Expressions]
                : arguments
        ).ElementAtOrDefault(index) ?? (SyntaxNode)reader.Syntax;

        var reported = new HashSet<string>(declared);
        try
        {
            return read(new(text, declared, (name, position, length) =>
                {
                    if (reported.Add(name))
                        reader.Report(Place.InString(argument, position, length), Diagnostics.UndeclaredSymbol, name);
                }));
        }
        catch (FormatException error)
        {
            reader.Report(
                Place.InString(argument, (int)error.Data["position"], 1),
                Diagnostics.SyntaxError,
                error.Data["cause"]
            );
            return null;
        }
    }

    private static Place NamedPlace(AttributeReader reader, string property) =>
        Place.Of(
            reader.Syntax.ArgumentList?.Arguments.FirstOrDefault(argument =>
                argument.NameEquals?.Name.Identifier.ValueText == property
            ) ?? (SyntaxNode)reader.Syntax
        );
}
