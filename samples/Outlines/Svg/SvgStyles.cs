using System.Collections.Immutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Outlines;

/// <summary>The properties of elements: from attributes, from rules for one name, class or id, and from style attributes.</summary>
internal sealed partial class SvgStyles
{
    private static readonly string[] s_inherited =
    [
        "fill",
        "fill-rule",
        "fill-opacity",
        "stroke",
        "visibility",
        "marker-start",
        "marker-mid",
        "marker-end",
    ];
    private static readonly string[] s_own = ["display", "opacity", "clip-path", "mask", "filter"];

    private readonly ILookup<string, (int Order, string Declarations)> _rules;

    public SvgStyles(XElement root, ISet<string> leftOut)
    {
        var rules = new List<(string Selector, string Declarations)>();
        foreach (XElement sheet in root.Descendants(root.Name.Namespace + "style"))
        foreach (Match rule in Rule().Matches(Comment().Replace(sheet.Value, "")))
        foreach (string selector in rule.Groups[1].Value.Split(',', StringSplitOptions.TrimEntries))
        {
            if (SimpleSelector().IsMatch(selector))
                rules.Add((selector, rule.Groups[2].Value));
            else
                leftOut.Add($"the style rule for '{selector}'");
        }
        _rules = rules.Index().ToLookup(rule => rule.Item.Selector, rule => (rule.Index, rule.Item.Declarations));
    }

    public ImmutableDictionary<string, string> Of(XElement element, ImmutableDictionary<string, string> parent)
    {
        ImmutableDictionary<string, string> style = parent.RemoveRange(s_own).Remove("transform");
        foreach (string name in s_inherited.Concat(s_own))
            Set(name, (string?)element.Attribute(name));

        string[] classes = ((string?)element.Attribute("class") ?? "").Split();
        IEnumerable<string> blocks = _rules["*"]
            .Concat(_rules[element.Name.LocalName])
            .Concat(classes.SelectMany(name => _rules[$".{name}"]).Order())
            .Concat(_rules[$"#{(string?)element.Attribute("id")}"])
            .Select(rule => rule.Declarations)
            .Append((string?)element.Attribute("style") ?? "");
        foreach (string declaration in blocks.SelectMany(block => Comment().Replace(block, "").Split(';')))
        {
            if (declaration.Split([':', '!'], StringSplitOptions.TrimEntries) is [var name, var value, ..])
                Set(name.ToLowerInvariant(), value);
        }
        return style;

        void Set(string name, string? value)
        {
            value = value?.Trim().ToLowerInvariant();
            if (value == "inherit")
                style = style.SetItem(name, parent.GetValueOrDefault(name, name is "fill" or "display" ? "" : "none"));
            else if (value is not null)
                style = style.SetItem(name, value);
        }
    }

    [GeneratedRegex(@"/\*.*?\*/", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Comment();

    /// <summary>A rule, or a block of rules such as @media as one.</summary>
    [GeneratedRegex(@"([^{};]+)\{((?:[^{}]|\{[^{}]*\})*)\}", RegexOptions.NonBacktracking)]
    private static partial Regex Rule();

    [GeneratedRegex(@"^(\*|[.#]?[\w-]+)$")]
    private static partial Regex SimpleSelector();
}
