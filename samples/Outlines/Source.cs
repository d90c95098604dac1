using System.Buffers;
using SkiaSharp;

namespace Outlines;

/// <summary>Where an outline comes from: an option of the command line, and its value.</summary>
internal sealed record Source(string Option, string Value)
{
    private static readonly SearchValues<char> s_pathCharacters = SearchValues.Create(
        "MmLlHhVvCcSsQqTtAaZzEe0123456789+-., "
    );

    public SKPath Load(string? font) =>
        Option switch
        {
            "--text" => Set(font ?? throw new InputException("--text needs a font. Give one with --font FILE.")),
            "--path-file" => Parse(File.ReadAllText(Value), $"'{Value}'"),
            _ => Parse(Value, "--path"),
        };

    private static SKPath Parse(string data, string origin)
    {
        // Skia names no cause when it fails, and would take a NUL for the end of the data.
        data = string.Join(' ', data.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        int stray = data.AsSpan().IndexOfAnyExcept(s_pathCharacters);
        if (stray >= 0)
            throw new InputException(
                $"{origin} is not SVG path data: it has the character U+{(int)data[stray]:X4}. Give only the value of a d attribute."
            );

        SKPath? path = data.StartsWith("M", StringComparison.OrdinalIgnoreCase) ? SKPath.ParseSvgPathData(data) : null;
        if (path is null || path.SegmentMasks == 0)
            throw new InputException(
                $"{origin} is not SVG path data with at least one segment, such as \"M0 0 L10 10\"."
            );
        return path.Points.All(point => Math.Abs(point.X) < 1e30 && Math.Abs(point.Y) < 1e30)
            ? path
            : throw new InputException($"{origin} has a coordinate beyond 1e30.");
    }

    private SKPath Set(string fontFile)
    {
        using var data = SKData.CreateCopy(File.ReadAllBytes(fontFile));
        using SKTypeface typeface = SKTypeface.FromData(data)
            ?? throw new InputException($"'{fontFile}' is not a font that Skia can read.");
        using var font = new SKFont(typeface, 200);
        if (!font.ContainsGlyphs(Value))
            throw new InputException($"'{fontFile}' lacks a glyph of '{Value}'.");
        return font.GetTextPath(Value) is { IsEmpty: false } path
            ? path
            : throw new InputException($"'{Value}' has no outline in '{fontFile}'.");
    }
}
