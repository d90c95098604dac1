using System.IO.Compression;
using SkiaSharp;

namespace Outlines;

/// <summary>Where an outline comes from: an option of the command line, and its value.</summary>
internal sealed record Source(string Option, string Value)
{
    private const int MostBytes = 100_000_000;

    public Path2 Load(string? font)
    {
        string name = Option == "--path" ? Option : $"'{Value}'";
        try
        {
            Path2 path = Option switch
            {
                "--text" => Set(font ?? throw new InputException("--text needs a font. Give one with --font FILE.")),
                "--path-file" => Read(),
                _ => Path2.Parse(Value),
            };
            return path.IsEmpty ? throw new FormatException("There is no outline in it.") : path;
        }
        catch (Exception error) when (error is FormatException or InvalidDataException)
        {
            throw new InputException($"{name}: {error.Message}");
        }
    }

    private Path2 Read()
    {
        if (Directory.Exists(Value))
            throw new FormatException("It is a folder.");
        using FileStream file = File.OpenRead(Value);
        byte[] bytes = Drain(file);
        if (bytes is [0x1F, 0x8B, ..])
            bytes = Drain(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress));
        string text = SvgText.Decode(bytes);
        if (!text.TrimStart().StartsWith('<'))
            return Path2.Parse(text);

        var drawing = new SvgDrawing(SvgText.Parse(text));
        if (drawing.LeftOut.Count > 0)
            Console.Error.WriteLine($"warning: '{Value}': left out: {string.Join(", ", drawing.LeftOut)}.");
        return drawing.Shapes is [var shape] ? shape : Path2.UnionAll(drawing.Shapes);
    }

    private static byte[] Drain(Stream stream)
    {
        using var copy = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0; copy.Write(block, 0, count))
        {
            if (copy.Length + count > MostBytes)
                throw new FormatException($"It has over {MostBytes} bytes.");
        }
        return copy.ToArray();
    }

    private Path2 Set(string fontFile)
    {
        using var data = SKData.CreateCopy(File.ReadAllBytes(fontFile));
        using SKTypeface typeface = SKTypeface.FromData(data)
            ?? throw new InputException($"'{fontFile}' is not a font that Skia can read.");
        using var font = new SKFont(typeface, 200);
        if (!font.ContainsGlyphs(Value))
            throw new InputException($"'{fontFile}' lacks a glyph of '{Value}'.");
        using SKPath glyphs = font.GetTextPath(Value);
        return Path2.Parse(glyphs.ToSvgPathData());
    }
}
