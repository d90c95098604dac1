using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Printing;

/// <summary>Gives a marked method, which fills a span and returns a count, the overload that returns an array.</summary>
/// <remarks>In a user's type the mark is <c>[AndArray(MaxHits)]</c>: both forward, and their documentation is completed.
/// In a kernel it is <c>[AndArrayByStack(33)]</c>: the overload calls the method, with that much room.</remarks>
internal static class SpanAndArray
{
    private static readonly Regex s_mark = new(
        @"\G\[AndArray(?<stack>ByStack)?\((?<room>\w+)\)\]\s*",
        RegexOptions.CultureInvariant
    );

    public static string Expand(string text)
    {
        int at = text.IndexOf("[AndArray", StringComparison.Ordinal);
        if (at < 0 || s_mark.Match(text, at) is not { Success: true } mark)
            return text;

        // The documentation is the lines above the mark.
        int LineStart(int index) => index == 0 ? 0 : text.LastIndexOf('\n', index - 1) + 1;
        (int start, int end) = (LineStart(at), LineStart(at));
        while (
            start > 0
            && LineStart(start - 1) is var above
            && text.Substring(above, start - above).TrimStart(' ') is ['/', '/', '/', ..]
        )
            start = above;
        (string documentation, Group room) = (text.Substring(start, end - start), mark.Groups["room"]);
        string rest = text.Substring(mark.Index + mark.Length);

        // The parser would lex all that it is given. The method ends before the next documentation.
        string head = rest.IndexOf("///", StringComparison.Ordinal) is > 0 and var next
            ? rest.Substring(0, next)
            : rest;
        var method = (MethodDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration(head, consumeFullText: false)!;
        ParameterSyntax buffer = method.ParameterList.Parameters.Single(parameter => SpanOf(parameter) is not null);
        (string name, string item) = (buffer.Identifier.Text, $"{SpanOf(buffer)!.TypeArgumentList.Arguments}");
        MethodDeclarationSyntax array = method
            .RemoveNodes(
                [buffer, .. method.DescendantNodes().OfType<ArgumentSyntax>().Where(a => a.ToString() == name)],
                SyntaxRemoveOptions.KeepNoTrivia
            )!
            .WithReturnType(SyntaxFactory.ParseTypeName(item + "[] "));

        string arguments = Commas(method.ParameterList.Parameters, parameter => parameter.Identifier.Text);
        string described = $"/// <param name=\"{name}\">Room for the results. {room} is always enough.</param>\n";
        int place = documentation.IndexOf("/// <param name=\"tolerance\"", StringComparison.Ordinal);
        string both = mark.Groups["stack"].Success
            ? $$"""

                {{documentation}}{{method}}

                {{array.Modifiers}} {{item}}[] {{array.Identifier}}{{array.ParameterList}}
                {
                    Span<{{item}}> {{name}} = stackalloc {{item}}[{{room}}];
                    return {{name}}.Slice(0, {{array.Identifier}}({{arguments}})).ToArray();
                }

                """
            : $"""
                {documentation.Insert(place < 0 ? documentation.Length : place, described).TrimEnd()}
                /// <returns>The number of results, which are in ascending order.</returns>
                /// {Refuses("An argument is out of its range, or the results do not fit.")}
                {method}

                {documentation}/// <returns>The results, in ascending order.</returns>
                /// {Refuses("An argument is out of its range.")}
                {array}
                """;
        return text.Substring(0, start) + both + Expand(rest.Substring(method.Span.End));
    }

    private static GenericNameSyntax? SpanOf(ParameterSyntax parameter) =>
        parameter.DescendantNodes().OfType<GenericNameSyntax>().FirstOrDefault(name => name.Identifier.Text == "Span");
}
