using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static ResultantGen.Generator.Facades.TypeNames;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Facades;

/// <summary>From a method that fills a span and returns a count, makes the overload that returns an array.</summary>
internal sealed class SpanAndArray
{
    private readonly MethodDeclarationSyntax _method;
    private readonly ParameterSyntax _buffer;

    private SpanAndArray(string spanForm)
    {
        _method = (MethodDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration(spanForm)!;
        _buffer = _method.ParameterList.Parameters.Single(parameter => SpanOf(parameter) is not null);
    }

    private string Buffer => _buffer.Identifier.Text;

    private string Item => SpanOf(_buffer)!.TypeArgumentList.Arguments.ToString();

    /// <summary>The method without its buffer, as a parameter and as an argument.</summary>
    private MethodDeclarationSyntax ArrayForm =>
        _method
            .RemoveNodes(
                [_buffer, .. _method.DescendantNodes().OfType<ArgumentSyntax>().Where(a => a.ToString() == Buffer)],
                SyntaxRemoveOptions.KeepNoTrivia
            )!
            .WithReturnType(SyntaxFactory.ParseTypeName(Item + "[] "));

    /// <summary>Both members of a user's type, each with the rest of its documentation. Both forward to a kernel.</summary>
    public static string Members(string spanForm, string room = "MaxHits")
    {
        var forms = new SpanAndArray(spanForm);
        string documentation = forms._method.GetLeadingTrivia().ToFullString();
        string buffer = $"/// <param name=\"{forms.Buffer}\">Room for the results. {room} is always enough.</param>\n";
        int place = documentation.IndexOf("/// <param name=\"tolerance\"", StringComparison.Ordinal);
        return $"""
            {documentation.Insert(place < 0 ? documentation.Length : place, buffer).TrimEnd()}
            /// <returns>The number of results, which are in ascending order.</returns>
            /// {Refuses("An argument is out of its range, or the results do not fit.")}
            {forms._method}

            {documentation}/// <returns>The results, in ascending order.</returns>
            /// {Refuses("An argument is out of its range.")}
            {forms.ArrayForm}
            """;
    }

    /// <summary>Both methods of a kernel. The second calls the first, with room for some results on the stack.</summary>
    public static string Methods(string spanForm, int room)
    {
        var forms = new SpanAndArray(spanForm);
        (MethodDeclarationSyntax array, string buffer) = (forms.ArrayForm, forms.Buffer);
        string arguments = Commas(forms._method.ParameterList.Parameters, parameter => parameter.Identifier.Text);
        return $$"""

            {{spanForm}}

            {{array.Modifiers}} {{forms.Item}}[] {{array.Identifier}}{{array.ParameterList}}
            {
                Span<{{forms.Item}}> {{buffer}} = stackalloc {{forms.Item}}[{{room}}];
                return {{buffer}}.Slice(0, {{array.Identifier}}({{arguments}})).ToArray();
            }

            """;
    }

    private static GenericNameSyntax? SpanOf(ParameterSyntax parameter) =>
        parameter.DescendantNodes().OfType<GenericNameSyntax>().FirstOrDefault(name => name.Identifier.Text == "Span");
}
