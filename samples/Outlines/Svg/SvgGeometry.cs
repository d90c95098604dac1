using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Outlines;

/// <summary>Reads the shapes, lengths and maps of an element. Percentages are of the size of its viewport.</summary>
internal sealed partial class SvgGeometry(XElement element, Point2 viewport)
{
    private const string Number = @"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?";

    public Point2 Point(string x, string y) => new(Length(x, viewport.X) ?? 0, Length(y, viewport.Y) ?? 0);

    /// <summary>The element's outline, or null if it is no shape.</summary>
    public Path2? Shape(FillRule rule)
    {
        (double? rx, double? ry) = (Length("rx", viewport.X), Length("ry", viewport.Y));
        Point2 radii = new(rx ?? ry ?? 0, ry ?? rx ?? 0);
        if (element.Name.LocalName == "circle")
            radii = new Point2(1, 1) * (Length("r", viewport.Length() / Math.Sqrt(2)) ?? 0);
        return element.Name.LocalName switch
        {
            "path" => Path2.Parse(Text("d") is "none" ? "" : Text("d"), rule),
            "polygon" or "polyline" => Polygon(Numbers(Text("points")), rule),
            "rect" => Rectangle(Point("x", "y"), Point("width", "height"), radii),
            "circle" or "ellipse" => Ellipse(Point("cx", "cy"), radii),
            "line" => Path2.Empty,
            _ => null,
        };
    }

    public Affine2 Transform()
    {
        Affine2 product = Affine2.Identity;
        foreach (string step in Text("transform").Split(')').Where(step => step.Trim() is not ("" or "none")))
        {
            string[] parts = step.Split('(');
            product *= (parts[0].Replace(',', ' ').Trim(), parts.Length == 2 ? Numbers(parts[1]) : []) switch
            {
                ("matrix", [var a, var b, var c, var d, var e, var f]) => new(a, c, e, b, d, f),
                ("translate", [var x]) => Affine2.Translation(new(x, 0)),
                ("translate", [var x, var y]) => Affine2.Translation(new(x, y)),
                ("scale", [var x]) => Affine2.Scaling(x, x),
                ("scale", [var x, var y]) => Affine2.Scaling(x, y),
                ("rotate", [var degrees]) => Turn(degrees),
                ("rotate", [var degrees, var x, var y]) => Affine2.Translation(new(x, y))
                    * Turn(degrees)
                    * Affine2.Translation(new(-x, -y)),
                ("skewX", [var degrees]) => new(1, double.TanPi(degrees / 180), 0, 0, 1, 0),
                ("skewY", [var degrees]) => new(1, 0, 0, double.TanPi(degrees / 180), 1, 0),
                _ => throw new FormatException($"'{step.Trim()})' is not a transform."),
            };
        }
        return product;

        // Exact at right angles, where shapes are meant to abut.
        static Affine2 Turn(double degrees) =>
            double.SinCosPi(degrees / 180) is var (sin, cos) ? new(cos, -sin, 0, sin, cos, 0) : default;
    }

    /// <summary>The map from the view box of an svg or symbol to its width and height, or to those of the use that shows it.</summary>
    public (Affine2 Map, Point2 Viewport) View(SvgGeometry? use)
    {
        double[] box = Numbers(Text("viewBox"));
        if (box is not ([] or [_, _, > 0, > 0]))
            throw new FormatException($"'{Text("viewBox")}' is not a view box.");

        // The outermost element has no viewport but its own view box.
        bool isRoot = element.Parent is null;
        Point2 whole = isRoot && box.Length > 0 ? new(box[2], box[3]) : viewport;
        double? width = use?.Length("width", whole.X) ?? Length("width", whole.X);
        double? height = use?.Length("height", whole.Y) ?? Length("height", whole.Y);
        Point2 size =
            isRoot && box.Length > 0
                ? new(width ?? height * whole.X / whole.Y ?? whole.X, height ?? width * whole.Y / whole.X ?? whole.Y)
                : new(width ?? whole.X, height ?? whole.Y);
        Point2 corner = isRoot ? default : Point("x", "y");
        if (box.Length == 0)
            return (Affine2.Translation(corner), size);

        string fit = Text("preserveAspectRatio");
        (double x, double y) = (size.X / box[2], size.Y / box[3]);
        if (!fit.Contains("none"))
            x = y = fit.Contains("slice") ? Math.Max(x, y) : Math.Min(x, y);
        corner += new Point2(Share('x') * (size.X - x * box[2]), Share('Y') * (size.Y - y * box[3]));
        return (new(x, 0, corner.X - x * box[0], 0, y, corner.Y - y * box[1]), new(box[2], box[3]));

        double Share(char axis) =>
            fit.Contains($"{axis}Min") ? 0
            : fit.Contains($"{axis}Max") ? 1
            : 0.5;
    }

    private string Text(string attribute) => ((string?)element.Attribute(attribute) ?? "").Trim();

    private double? Length(string attribute, double whole)
    {
        if (Text(attribute) is "" or "auto")
            return null;
        Match match = Dimension().Match(Text(attribute));
        double? unit = match.Groups[2].Value.ToLowerInvariant() switch
        {
            "" or "px" => 1,
            "%" => whole / 100,
            "in" => 96,
            "cm" => 96 / 2.54,
            "mm" => 96 / 25.4,
            "pt" => 96 / 72.0,
            "pc" or "em" or "rem" => 16,
            _ => null,
        };
        return match.Success && unit is not null
            ? double.Parse(match.Groups[1].ValueSpan, provider: null) * unit
            : throw new FormatException($"{attribute}=\"{Text(attribute)}\" is not a length.");
    }

    private static double[] Numbers(string text) =>
        Numeral().Replace(text, "").FirstOrDefault(c => c != ',' && !char.IsWhiteSpace(c)) is not '\0' and var stray
            ? throw new FormatException($"A list of numbers has the character '{stray}'.")
            : [.. Numeral().Matches(text).Select(match => double.Parse(match.ValueSpan, provider: null))];

    private static Path2 Polygon(double[] numbers, FillRule rule)
    {
        if (numbers.Length % 2 == 1)
            throw new FormatException("The last point has no y.");
        var builder = new PathBuilder().MoveTo(numbers.Length > 0 ? new(numbers[0], numbers[1]) : default);
        foreach (double[] point in numbers.Chunk(2))
            builder.LineTo(new(point[0], point[1]));
        return builder.Close().ToPath(rule);
    }

    private static Path2 Rectangle(Point2 corner, Point2 size, Point2 radii)
    {
        if (size.X <= 0 || size.Y <= 0)
            return Path2.Empty;
        radii =
            radii.X > 0 && radii.Y > 0 ? new(Math.Min(radii.X, size.X / 2), Math.Min(radii.Y, size.Y / 2)) : default;

        // Where the radii are half the sides, the two inner corners are one point and not two that rounding parted.
        return Rounded(corner, corner + size, corner + radii, corner + (size - radii), radii);
    }

    private static Path2 Ellipse(Point2 centre, Point2 radii) =>
        radii.X > 0 && radii.Y > 0 ? Rounded(centre - radii, centre + radii, centre, centre, radii) : Path2.Empty;

    private static Path2 Rounded(Point2 min, Point2 max, Point2 innerMin, Point2 innerMax, Point2 radii) =>
        new PathBuilder()
            .MoveTo(new(innerMin.X, min.Y))
            .LineTo(new(innerMax.X, min.Y))
            .ArcTo(radii.X, radii.Y, 0, false, true, new(max.X, innerMin.Y))
            .LineTo(new(max.X, innerMax.Y))
            .ArcTo(radii.X, radii.Y, 0, false, true, new(innerMax.X, max.Y))
            .LineTo(new(innerMin.X, max.Y))
            .ArcTo(radii.X, radii.Y, 0, false, true, new(min.X, innerMax.Y))
            .LineTo(new(min.X, innerMin.Y))
            .ArcTo(radii.X, radii.Y, 0, false, true, new(innerMin.X, min.Y))
            .Close()
            .ToPath();

    [GeneratedRegex(Number)]
    private static partial Regex Numeral();

    [GeneratedRegex($"^({Number})([a-zA-Z%]*)$", RegexOptions.NonBacktracking)]
    private static partial Regex Dimension();
}
