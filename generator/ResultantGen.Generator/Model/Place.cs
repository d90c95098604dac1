using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultantGen.Generator.Model;

/// <summary>A stretch of the user's source.</summary>
internal sealed record Place(string Path, TextSpan Span, LinePositionSpan Lines)
{
    private static readonly Regex s_regularCharacter = new(
        @"\\u\w{4}|\\U\w{8}|\\x[0-9A-Fa-f]{1,4}|\\.|.",
        RegexOptions.Singleline
    );
    private static readonly Regex s_verbatimCharacter = new("\"\"|.", RegexOptions.Singleline);

    public static Place Of(SyntaxNode syntax) => Of(syntax.SyntaxTree, syntax.Span);

    /// <summary>Some characters of a string's value, where a literal spells them; otherwise the whole expression.</summary>
    public static Place InString(SyntaxNode expression, int index, int length)
    {
        if (
            expression is not LiteralExpressionSyntax { Token: { Value: string value } token }
            || Offsets(token.Text, value) is not { } offsets
        )
            return Of(expression);

        // Past the end of the value, the closing quote is marked.
        int start = offsets[Math.Min(index, value.Length)];
        int end = Math.Max(offsets[Math.Min(index + length, value.Length)], start + 1);
        return Of(expression.SyntaxTree, TextSpan.FromBounds(token.SpanStart + start, token.SpanStart + end));
    }

    private static Place Of(SyntaxTree tree, TextSpan span) => new(tree.FilePath, span, tree.GetLineSpan(span).Span);

    /// <summary>Where each character of a literal's value starts in its text, and where the last ends.</summary>
    private static int[]? Offsets(string text, string value)
    {
        if (text.StartsWith("\"\"\"", StringComparison.Ordinal))
            return text.IndexOf(value, 3, StringComparison.Ordinal) is >= 0 and var first
                ? [.. Enumerable.Range(first, value.Length + 1)]
                : null;
        Regex character = text[0] == '@' ? s_verbatimCharacter : s_regularCharacter;
        int[] offsets = [.. character.Matches(text, text.IndexOf('"') + 1).Cast<Match>().Select(match => match.Index)];
        return offsets.Length == value.Length + 1 ? offsets : null;
    }
}
