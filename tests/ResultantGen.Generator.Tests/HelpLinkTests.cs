using Microsoft.CodeAnalysis;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Tests;

public class HelpLinkTests
{
    [Fact]
    public void EveryDiagnosticLinksToItsOwnHeading()
    {
        const string Page = "docs/diagnostics.md";
        static string Anchor(string heading) =>
            string.Concat(heading.ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));
        IEnumerable<string> headings = DocumentationTests
            .Read(Page)
            .Split('\n')
            .Where(line => line.StartsWith("## RG", StringComparison.Ordinal))
            .Select(line => $"{line[3..9]} {Page}#{Anchor(line[3..])}");
        IEnumerable<string> links = typeof(Diagnostics)
            .GetFields()
            .Select(field => (DiagnosticDescriptor)field.GetValue(null))
            .Select(descriptor => $"{descriptor.Id} {descriptor.HelpLinkUri}");

        Assert.NotEmpty(links);
        Assert.Equal(headings.Order(), links.Order());
    }
}
