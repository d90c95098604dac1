using System.Collections.Immutable;
using System.Xml;
using System.Xml.Linq;

namespace Outlines;

/// <summary>The filled shapes of an SVG file, in pixels and whatever their colour, and the names of what else it draws.</summary>
internal sealed class SvgDrawing
{
    private const int MostVisits = 200_000;
    private const int MostSegments = 2_000_000;
    private const int Deepest = 250;

    private static readonly XName s_oldHref = XName.Get("href", "http://www.w3.org/1999/xlink");

    /// <summary>Elements that draw nothing where they stand.</summary>
    private static readonly string[] s_unseen =
        "defs symbol style title desc metadata script view clipPath mask marker pattern filter linearGradient radialGradient".Split();

    private readonly XNamespace _namespace;
    private readonly ILookup<string, XElement> _byId;
    private readonly SvgStyles _styles;
    private int _visits;
    private int _segments;

    public SvgDrawing(XElement root)
    {
        (_namespace, _styles) = (root.Name.Namespace, new(root, LeftOut));
        _byId = root.Descendants().ToLookup(element => $"#{(string?)element.Attribute("id")}");
        Draw(root, new(Affine2.Identity, new(300, 150), [], 0), null);
    }

    public List<Path2> Shapes { get; } = [];

    public SortedSet<string> LeftOut { get; } = new(StringComparer.Ordinal);

    private void Draw(XElement element, Context context, SvgGeometry? use)
    {
        string name = element.Name.LocalName;
        if (element.Name.Namespace != _namespace || (s_unseen.Contains(name) && (name != "symbol" || use is null)))
            return;
        if (++_visits > MostVisits || context.Depth > Deepest)
            throw new FormatException($"It shows over {MostVisits} elements, or a <use> shows itself.");

        context = context with { Style = _styles.Of(element, context.Style), Depth = context.Depth + 1 };
        if (context.Is("display", "none") || context.Is("opacity", "0"))
            return;
        LeftOut.UnionWith(((string[])["clip-path", "mask", "filter"]).Where(context.Has));
        if (context.Style.Keys.Any(key => key.StartsWith("marker", StringComparison.Ordinal) && context.Has(key)))
            LeftOut.Add("markers");
        if (context.Has("transform"))
            LeftOut.Add("transforms in styles");

        var geometry = new SvgGeometry(element, context.Viewport);
        IEnumerable<XElement> children;
        try
        {
            children = Enter(element, geometry, use, ref context);
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            string cause = error is FormatException ? error.Message : "A coordinate is not within ±1e150.";
            throw new FormatException($"<{name}> on line {((IXmlLineInfo)element).LineNumber}: {cause}");
        }
        foreach (XElement child in children)
            Draw(child, context, name == "use" ? geometry : null);
    }

    /// <summary>Takes the element's own shape, and returns the elements that it shows.</summary>
    private IEnumerable<XElement> Enter(XElement element, SvgGeometry geometry, SvgGeometry? use, ref Context context)
    {
        context.Map *= geometry.Transform();
        switch (element.Name.LocalName)
        {
            case "g" or "a":
                return element.Elements();
            case "switch":
                return element.Elements().Where(child => child.Attribute("requiredExtensions") is null).Take(1);
            case "svg" or "symbol":
                (Affine2 view, context.Viewport) = geometry.View(use);
                context.Map *= view;
                return element.Elements();
            case "use":
                string link = (string?)(element.Attribute("href") ?? element.Attribute(s_oldHref)) ?? "";
                if (link == "#" || !_byId.Contains(link))
                {
                    LeftOut.Add($"<use> of '{link}', which is not in the file");
                    return [];
                }
                context.Map *= Affine2.Translation(geometry.Point("x", "y"));
                return _byId[link].Take(1);
            default:
                Fill(element, geometry, context);
                return [];
        }
    }

    private void Fill(XElement element, SvgGeometry geometry, Context context)
    {
        if (context.Is("visibility", "hidden", "collapse"))
            return;
        Path2? shape = geometry.Shape(context.Is("fill-rule", "evenodd") ? FillRule.EvenOdd : FillRule.NonZero);
        if (shape is null)
            LeftOut.Add($"<{element.Name.LocalName}>");
        else if (context.Has("stroke"))
            LeftOut.Add("strokes");
        if (
            shape is not { IsEmpty: false }
            || context.Is("fill", "none", "transparent")
            || context.Is("fill-opacity", "0")
        )
            return;
        if ((_segments += shape.Contours.Sum(contour => contour.Segments.Count)) > MostSegments)
            throw new FormatException($"The shapes have over {MostSegments} segments.");
        Shapes.Add(shape.Transform(context.Map));
    }

    /// <summary>What an element takes from the one that shows it.</summary>
    private record struct Context(Affine2 Map, Point2 Viewport, ImmutableDictionary<string, string> Style, int Depth)
    {
        public readonly bool Has(string property) => Style.GetValueOrDefault(property, "none") != "none";

        public readonly bool Is(string property, params ReadOnlySpan<string> values) =>
            values.Contains(Style.GetValueOrDefault(property, ""));
    }
}
